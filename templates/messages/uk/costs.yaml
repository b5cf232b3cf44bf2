title: Річні витрати
headline: "{cost} на один виріб."
headline_mostly: "{cost} на один виріб, з них {share} – {item}."
mostly_labour: оплата праці
mostly_visits: виїзди
mostly_materials: матеріали
mostly_replacements: профілактичні заміни
mostly_repairs: ремонти
mostly_losses: збитки
mostly_holding: зберігання ЗІП
incomplete: Для частини позицій ціни не задано.
range: "95-відсотковий довірчий інтервал: від {low} до {high}."
nothing: Цін на те, чого потребує регламент, не задано.
see: Статті витрат наведено в таблиці {table}, розрахунок – у додатку {appendix}.
caption: Витрати на один виріб за рік
column_item: Стаття витрат
column_cost: Сума, {money}
item_labour: Оплата праці за планові роботи
item_visits: Виїзди та контроль стану
item_materials: Матеріали
item_replacements: Профілактичні заміни
item_repairs: Ремонти
item_losses: Збитки від відмов і простою
item_holding: Зберігання ЗІП
unpriced: "Не враховано, бо не задано ціни: {items}."
unpriced_labour: оплата праці (повністю чи частково)
without_elements: Елементів із власного переліку стратегії ТО не враховано.
without_downtime: Простій не визначено, тому збитків від нього не враховано.
prices: Ціни
input_labour: вартість людино-години – {cost}
input_trade: вартість людино-години за фахом «{trade}» – {cost}
input_downtime: збиток за годину простою – {cost}
input_holding: річні витрати на зберігання запасу – {share} його вартості
input_visit: вартість одного виїзду на «{name}» без оплати праці – {cost}
prices_lead: Ціни для складових частин наведено в таблиці {table}.
prices_caption: Ціни для складових частин, {money}
column_part_cost: Новий екземпляр
column_replacement_cost: Роботи із заміни
column_failure_loss: Збиток від відмови
appendix: Розрахунок витрат
labour_lead: "Оплата праці за планові роботи, за фахами:"
visits_lead: "Виїзди та контроль стану:"
replacements_lead: "Профілактичні заміни разом із частинами, які замінюють у планових роботах і не враховано серед матеріалів:"
losses_lead: "Збитки разом зі збитками від простою:"
total_lead: "Річні витрати:"
part_replacements_lead: "Профілактичні роботи зі складовою частиною «{name}»:"
part_repairs_lead: "Ремонти складової частини «{name}»:"
part_losses_lead: "Збитки від відмов складової частини «{name}»:"
part_holding_lead: "Частка одного виробу у витратах на зберігання запасу «{name}»:"
parts_lead: Ці витрати для всіх складових частин наведено в таблиці {table}.
counted_once: Якщо вартість робіт задано, вона охоплює оплату праці; інакше оплату розраховано за трудомісткістю.
parts_caption: Річні витрати за складовими частинами, {money}
column_replacements: Профілактика $C_{pi}$
column_repairs: Ремонти $C_{ri}$
column_losses: Збитки $C_{li}$
column_holding: Зберігання $C_{hi}$
symbol_rate: вартість людино-години
symbol_hours: річна трудомісткість планових робіт, не охоплених заданою вартістю, люд.-год
symbol_times: кількість виконань за рік
symbol_visit: вартість одного виїзду чи контролю
symbol_people: кількість виконавців ремонту
symbol_search_labour: трудомісткість одного пошуку разом із марними ремонтами через помилковий діагноз, люд.-год
symbol_outages: кількість відмов групи за рік
symbol_stock: запас, шт.
symbol_holding_share: річні витрати на зберігання, частка вартості
symbol_sets: кількість виробів, які обслуговує склад
symbol_count: кількість установлених екземплярів
symbol_price: ціна нового екземпляра
symbol_downtime: простій за рік, год
symbol_hour_out: збиток за годину простою
symbol_of_part: витрати на одну складову частину
symbol_column_sum: підсумок відповідного стовпця таблиці
symbol_task_parts: частини, які замінюють у планових роботах
symbol_labour: оплата праці
symbol_visits: виїзди та контроль стану
symbol_materials: матеріали
symbol_replacements: профілактичні заміни
symbol_repairs: ремонти
symbol_losses: збитки
symbol_holding: зберігання ЗІП
trade_twice: для фаху «{trade}» задано дві ставки
unknown_trade: "фах «{trade}» не вказано в жодному виді ТО, роботі чи підсистемі, тому його ставку не використано; указано такі: {known}"
downtime_unknown: час простою розраховують лише за наявності `availability`, тому цих збитків не враховано
without_stock: Запас ЗІП не розраховано, тому витрат на його зберігання не враховано.
unpriced_small_parts: дрібні частини, не внесені до переліку
no_losses: Збитків від простою не враховано.
some_losses: "Не враховано збитків від простою через відмови таких частин: {parts}."
total_is: Утримання одного виробу коштує в середньому {cost} на рік.
