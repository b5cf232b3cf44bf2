lead: Вихідні дані для моделювання наведено в таблицях {tables}.
general_caption: Умови моделювання
quantity: Величина
symbol: Позначення
value: Значення
horizon: Строк експлуатації
interval: Періодичність контролю
inspection_cost: Вартість одного контролю
degradation: Модель зношування
min_mtbf: Потрібний середній наробіток між відмовами
spares_confidence: Імовірність достатності ЗІП
iterations: Найбільша кількість реалізацій
precision: Допустима відносна похибка
seed: Початкове число генератора
lives_caption: Безвідмовність елементів
column_law: Закон розподілу наробітку
column_mean: Середній наробіток $μ$, год
column_cv: Коефіцієнт варіації $ν$
column_level: Рівень ТО $u_s$
weibull: "{law}, масштаб {scale}, форма {shape}"
fitted_note: "* Закон підібрано за даними експлуатації в додатку {appendix}."
costs_caption: Вартісні характеристики елементів, {money}
column_part_cost: Вартість елемента $C_0$
column_replacement_cost: Заміна $C_r$
column_failure_loss: Збитки $C_l$
column_service_cost: ТО $C_m$
column_replace_probability: Імовірність заміни $p$
parameters_caption: Визначальні параметри
column_nominal: Номінал $x_0$
column_limit: Граничне значення $x_L$
service: Вид ТО, під час якого проводять контроль
usage_note: "Значення подано в календарних годинах: наробіток поділено на коефіцієнт використання {usage}."
