title: "{name} ({id})"
versions: "Розраховано різними версіями reportgen: {old} і {new}."
nothing: Змін немає.
new_warnings: Нові зауваження
gone_warnings: Усунені зауваження
old: Було
new: Стало
remark: Примітка
more: І ще {count}.
yes: так
no: ні
none: немає
item_count: "{count} {count:запис|записи|записів}"
listed_order: "{field} (порядок у списку)"
estimate: "{value} (від {low} до {high})"
at_least: не менше ніж {low}
order: Порядок перевірок
stop_count: Кількість планових перевірок
checked: Перевірювані підсистеми
stop_time: Тривалість планової перевірки
coverage: Охоплення
criteria_met: Критерії планової перевірки виконано
time_to_fault: Середній час до виявлення несправності
shortest: Найкоротший набір перевірок
shortest_time: Тривалість найкоротшого набору
crew: Бригада
crew_choice: "{search}, {size} {size:фахівець|фахівці|фахівців}"
no_crew: жоден варіант не відповідає вимогам
independent: незалежний пошук
joint: спільний пошук
zone: зонний пошук
restore_time: Середня тривалість відновлення
labour: Трудомісткість
restore_cost: Вартість відновлення
isolation_checks: "Пошук несправності: перевірки за кроками"
other_branches: перевірки ті самі, але переходи за результатами інші
isolation_time: "Пошук несправності: середня тривалість"
ambiguous: Нерозрізнювані несправності
best_law: Найкращий закон розподілу наробітку, елемент «{element}»
interval: Рекомендована періодичність контролю
level: Рекомендований поріг ТО (частка допустимого відхилення), елемент «{element}»
better_schedule: Планова заміна, вигідніша за контроль стану
period: Періодичність планової заміни за календарем
service_age: Наробіток до планової заміни, елемент «{element}»
calendar: за календарем
age: за наробітком
no_service: без профілактичних замін
recommended: рекомендована стратегія
current: задана стратегія
no_maintenance: без ТО
mtbf: Середній наробіток між відмовами, {case}
cost: Витрати за годину, {case}
plan: План вибіркового контролю
plan_choice: вибірка {sample}, приймальне число {accept}
acceptance: Імовірність приймання парку
fleet_interval: Періодичність оцінювання парку
longest_interval: Найбільший допустимий інтервал
no_limit: без обмеження
completeness: Повнота
upper_bound: Верхня межа кількості несправних виробів
accepted: Парк прийнято
too_large: файл перевищує межу {limit} МБ.
not_json: це не коректний JSON. Укажіть results.json, створений програмою reportgen, або опис.
not_results: відсутнє або не відповідає файлу results.json формату 1. Укажіть results.json, створений програмою reportgen, або опис.
added: Нові описи
removed: Вилучені описи
