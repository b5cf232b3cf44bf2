no_assets: у жодному з цих описів немає `assets`; потрібно перелічити вироби, вказавши `asset` і дату `in_service`
too_many: на цей період припадає понад {limit} ТО одного виробу; потрібно задати коротший період
heading: Прострочене станом на {on} і заплановане до {until}
nothing: Станом на {on} прострочених робіт немає, і до {until} жоден строк не настає.
column_date: Дата
column_equipment: Тип
column_asset: Виріб
column_site: Місце
column_work: Робота
column_by: Підстава
column_state: Стан
unit: "{name}, позиція {position}"
name_critical: "Критичний крок не пройдено: {name}"
name_inspection: "Контроль стану: {name}"
name_replacement: "Планова заміна: {name}"
name_wear: "Поріг ТО: {name}"
by_calendar: календар
by_hours: наробіток
by_km: пробіг
by_mi: пробіг у милях
by_starts: пуски
by_cycles: цикли
by_wear: зношування
by_critical: невідповідність
not_to_be_used: НЕ ВИКОРИСТОВУВАТИ
overdue: прострочено
unknown: дата останнього виконання невідома
at_latest: не пізніше {date}
labour: Трудомісткість за період з урахуванням повторюваних робіт – {labour}.
labour_at_least: Трудомісткість за період з урахуванням повторюваних робіт – щонайменше {labour}, бо тривалість деяких робіт не задано.
materials: "Матеріали: {materials}."
