building: Збирання
simulating: Моделювання
expected_seconds: "{path}: розрахунок триватиме близько {seconds} с."
expected_minutes: "{path}: розрахунок триватиме близько {minutes} хв."
waiting: У цю теку записує інше збирання; очікування його завершення.
built: зібрано {folder} з опису {path}
drafted: HTML у {folder} готовий; решта форматів ще збирається
outdated: "залишилося від попередньої версії опису; зберіть або видаліть: {files}"
tally: "Зібрано: {built}; без змін: {current}; з помилками: {failed}; попереджень: {warnings}."
checked: "Застарілих файлів: {stale}. Описів без змін: {current}; з помилками: {failed}; попереджень: {warnings}."
validated: "Правильних описів: {valid}; неправильних: {failed}; попереджень: {warnings}."
watching: Стеження за змінами. Щоб зупинити, натисніть Ctrl-C.
written: записано {path}
next_step: "Відредагуйте опис і виконайте: reportgen build {path}"
plot_kind: графік є вебсторінкою, тому назва файлу має закінчуватися на .html.
unknown_command: "команди «{typed}» немає. Спробуйте: {known}."
unknown_option: параметра {option} немає.
misspelt_option: параметра {option} немає. Можливо, {nearest}?
bad_value: значення параметра {option} пропущено або воно недопустиме.
missing_argument: не вказано аргумент {name}.
extra_arguments: аргументів більше, ніж приймає команда. Шлях із пробілами візьміть у лапки.
see_help: "{cause} Довідка: «{command} --help»."
