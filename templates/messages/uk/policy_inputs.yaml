general_caption: Умови моделювання
quantity: Величина
value: Значення
horizon: Строк експлуатації
interval: Періодичність контролю
inspection_cost: Вартість одного контролю
degradation: Модель зношування
min_mtbf: Потрібний середній наробіток між відмовами
spares_confidence: Імовірність достатності ЗІП
lives_caption: Закони розподілу й пороги ТО
column_law: Закон розподілу наробітку
column_mean: Середнє $μ$, год
column_cv: "$ν$"
column_level: Заданий поріг ТО $u_s$
weibull: "{law}, масштаб {scale}, форма {shape}"
fitted_note: "* Закон підібрано за даними експлуатації в додатку {appendix}."
costs_caption: Ціни та вартість однієї події, {money}
column_part_cost: Ціна $C_0$
column_replacement_cost: Монтаж $C_r$
column_failure_loss: Збитки $C_l$
column_service_cost: Робота $C_m$
column_replace_probability: "$p$"
column_nominal: Номінал $x_0$
column_limit: Граничне значення $x_L$
service: Вид ТО, під час якого проводять контроль
usage_note: "Значення подано в календарних годинах: наробіток поділено на коефіцієнт використання {usage}."
costs_note: Вартість відмови $C_f$ = $C_0$ + $C_r$ + $C_l$. Вартість відновлення чи заміни зношеного екземпляра $C_s$ = $C_m$ + $p$·($C_0$ + $C_r$), де $p$ – імовірність того, що потрібна нова частина. Не наведені величини дорівнюють нулю.
searched_note: Прийняті пороги ТО визначено пошуком; задані використано лише для порівняння в таблиці {table}.
