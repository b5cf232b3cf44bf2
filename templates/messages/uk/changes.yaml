group_safety: Заходи безпеки
group_limits: Допустимі значення
group_intervals: Періодичність
group_steps: Операції та кроки
group_parts: Складові частини, матеріали, інструмент
group_figures: Розрахункові показники
group_data: Вихідні дані
group_document: Реквізити документа
operation: Операція
what: Що змінено
same_work: Роботи, передбачені документом, не змінилися.
clock: "{field} (спосіб відліку часу)"
step: Крок {number}
step_named: Крок {number} «{action}»
step_of_part: Крок {number} ({name})
a_year: "{amount} на рік"
when: Коли виконують
inspections: Коли оцінюють зношування
threshold: Поріг ТО
includes: Вилучені та додані операції
order: Порядок операцій
planned: Кількість планових перевірок
job_inspection: "{name} (контроль стану)"
job_replacement: "{name} (планова заміна)"
not_done: не заплановано
apart: окремо від ТО
one_in: "{service}, один раз із {every}"
requirement_of: "{name} ({id})"
other_content: змінено вміст
