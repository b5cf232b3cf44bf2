"""What a column may be called, beside its field's own name: in Ukrainian, English and Russian, and by its symbol.

The first name of each field is the one that the manual gives. A dot leads into a section.
"""

_COMMON = {
    "id": "Позначення; ідентифікатор; ід; код; шифр; code; identifier",
    "name": "Назва; найменування; ім’я; title",
}
_RATE = {
    "failure_rate": "Інтенсивність відмов; параметр потоку відмов; частота відмов; z; z_i; λ; λ_i; lambda; λ_p; λ_b; "
    "λ_g; λ_0; λ_0i; λ_б; λ_е; λ_э; failure rates; fail rate; hazard rate; failure frequency; "
    "интенсивность отказов; интенсивность отказа; параметр потока отказов; частота отказов; інтенсивність відмови",
    "mtbf": "Наробіток на відмову; середній наробіток на відмову; напрацювання на відмову; наробіток між відмовами; "
    "середній наробіток між відмовами; середнє напрацювання на відмову; mean time between failures; "
    "mean time between failure; time between failures; наработка на отказ; наработка между отказами",
    "failures": "Кількість відмов; відмови; число відмов; number of failures; no of failures; failure count; "
    "количество отказов; число отказов; кол-во отказов; отказы",
    "operating_time": "Сумарний наробіток; сумарне напрацювання; час роботи; наробіток; напрацювання; "
    "суммарная наработка; наработка; время работы",
}
_TIMES = {
    "check_time": "Час перевірки; тривалість перевірки; час контролю; t; t_i; тривалість контролю; час огляду; "
    "час діагностування; check duration; test time; test duration; inspection time; inspection duration; "
    "checkout time; time to check; time to test; diagnostic time; время проверки; длительность проверки; "
    "продолжительность проверки; время контроля; время диагностирования",
    "repair_time": "Час відновлення; тривалість відновлення; час ремонту; тривалість ремонту; "
    "час усунення несправності; t_в; t_вi; t_r; t_ri; mttr; repair duration; time to repair; time to restore; "
    "replacement time; restore time; restoration time; mct; время восстановления; время ремонта; длительность ремонта; "
    "продолжительность ремонта",
}
_COUNT = (
    "Кількість; quantity; qty; к-сть; к-ть; кільк; number of units; no of units; number off; no off; qpa; "
    "nos; multiplicity; instances; "
    "number used; no used; number per system; number per unit; number required; no per unit; "
    "number of parts; number of items; number of components; part count; parts count; units; pcs; шт; "
    "количество; кол-во; кол; к-во; n_i; # of parts; # of units; кількість елементів n; кількість елементів n_i; "
    "кількість елементів даного типу; кількість однотипних елементів; количество элементов n; "
    "количество элементов n_i; количество элементов данного типа; количество однотипных элементов"
)
_PART_NUMBER = (
    "Номер за каталогом; каталожний номер; номер деталі; артикул; децимальний номер; part no; p/n; mpn; "
    "catalogue number; catalog number; номер по каталогу; каталожный номер; номер детали; децимальный номер"
)
_OF_PARTS = {
    "count": _COUNT,
    "needed": "Потрібно справних; мінімум справних; units needed; required units; units required; "
    "minimum required; min required; required working; требуется исправных",
    "hidden": "Прихована відмова; hidden failure; скрытый отказ",
    "part_number": _PART_NUMBER,
    "remedy": "Спосіб усунення; усунення; corrective action; способ устранения",
}
_PART_COST = (
    "Вартість елемента; вартість запасної частини; materials cost; material cost; parts cost; spare cost; "
    "стоимость элемента; стоимость запасной части"
)
_SAFETY = "Заходи безпеки; безпека; попередження; меры безопасности"
_AFTER = "Після; prerequisites; после"
_SERVICE = "Вид ТО; вид обслуговування; вид обслуживания"
SUBSYSTEM_NAMES = {
    **_COMMON,
    "name": _COMMON["name"] + "; назва підсистеми; найменування підсистеми; subsystem name",
    **_RATE,
    "mtbf": _RATE["mtbf"] + "; mttf; mean time to failure; наробіток до відмови; наработка до отказа",
    **_TIMES,
    "elements": "Кількість елементів; число елементів; елементи; елементів; number of elements; L; L_i; "
    "количество элементов; число элементов; кол-во элементов",
    "importance": "Важливість; коефіцієнт важливості; значущість; вагомість; v; v_i; ν; ν_i; важность; "
    "коэффициент важности; значимость",
    "error_probability": "Імовірність помилки; імовірність помилкової оцінки; імовірність помилки оцінки; q; q_i; "
    "вероятность ошибки",
    "instruments": "Прилади; засоби вимірювання; засоби вимірювань; засоби вимірювальної техніки; ЗВТ; instrument; "
    "приборы; средства измерений",
    "instrument_cost": "Вартість приладів; вартість ЗВТ; вартість засобів вимірювання; вартість засобів вимірювань; "
    "вартість; cost; c; c_i; стоимость приборов; стоимость средств измерений",
    "instrument_reliability": "Метрологічна надійність; метрологічна надійність ЗВТ; надійність приладів; "
    "надійність ЗВТ; metrological reliability; P_z; P_zi; P_з; P_зi; метрологическая надежность",
    "mandatory": "Обов’язкова; обов’язково; обов’язковий; обов’язкова перевірка; обязательная; обязательно",
    "picture": "Рисунок; зображення; фото",
    "safety": _SAFETY,
    "part_number": _PART_NUMBER,
    "after": _AFTER,
    "service": _SERVICE,
}
ELEMENT_NAMES = _COMMON | {
    "name": _COMMON["name"] + "; назва елемента; найменування елемента; element name",
    "count": _COUNT,
    "life.distribution": "Закон розподілу; розподіл; закон; distribution; law; закон распределения",
    "life.mean": "Середній наробіток; середній наробіток до відмови; середнє напрацювання; середній ресурс; "
    "mean; mean life; mttf; μ; средняя наработка; средняя наработка до отказа; средний ресурс",
    "life.cv": "Коефіцієнт варіації; cv; coefficient of variation; ν; v; коэффициент вариации",
    "life.scale": "Параметр масштабу; масштаб; scale; η; параметр масштаба",
    "life.shape": "Параметр форми; форма; shape; β; параметр формы",
    "life.records": "Журнал відмов; записи; records; журнал отказов",
    "life.unit": "Одиниця наробітку; records unit",
    "level": "Рівень обслуговування; рівень; рівень ТО; рівень зношення; уровень обслуживания",
    "parameter.name": "Параметр; визначальний параметр; parameter",
    "parameter.nominal": "Номінальне значення; номінал; nominal; номинальное значение; номинал",
    "parameter.limit": "Граничне значення; межа; limit; предельное значение",
    "parameter.unit": "Одиниця; одиниця вимірювання; unit; единица измерения",
    "part_cost": f"{_PART_COST}; ціна; price; unit price; unit cost; цена",
    "replacement_cost": "Вартість заміни; стоимость замены",
    "failure_loss": "Збитки від відмови; втрати від відмови; ущерб от отказа",
    "service_cost": "Вартість обслуговування; вартість ТО; стоимость обслуживания; стоимость ТО",
    "replace_probability": "Імовірність заміни; вероятность замены",
}
PART_NAMES = {**ELEMENT_NAMES, **_OF_PARTS, **_RATE, **_TIMES} | {
    # In a list of parts these short names are more often something else: a rating, a level of the tree, a unit.
    "life.cv": "Коефіцієнт варіації; cv; coefficient of variation; ν; коэффициент вариации",
    "life.shape": "Параметр форми; shape; weibull shape; параметр формы",
    "life.mean": ELEMENT_NAMES["life.mean"].replace("mttf; ", ""),
    "mtbf": SUBSYSTEM_NAMES["mtbf"].replace("наробіток до відмови; ", ""),
    "level": "Рівень обслуговування; рівень ТО; рівень зношення; service level; уровень обслуживания",
    "parameter.nominal": "Номінальне значення; nominal; номинальное значение",
    "parameter.unit": "Одиниця параметра; единица параметра",
}
_UNIT = "Одиниця; одиниця вимірювання; од. вим; од; units; uom; unit of measure; единица; единица измерения; ед. изм"
_DURATION = "Тривалість; час; час виконання; норма часу; duration; время; длительность; продолжительность"
STEP_NAMES = {
    "id": _COMMON["id"],
    "action": "Операція; дія; зміст операції; зміст роботи; що зробити; operation; instruction; procedure; "
    "step description; description; операция; действие; содержание операции; содержание работы",
    "parameter": "Параметр; контрольований параметр; measurement; контролируемый параметр",
    "nominal": "Номінал; номінальне значення; nominal value; номинал; номинальное значение",
    "min": "Мін.; мінімум; не менше; нижня межа; minimum; lower limit; low limit; low; lower; lsl; мин; минимум; "
    "не менее; нижний предел",
    "max": "Макс.; максимум; не більше; верхня межа; maximum; upper limit; high limit; high; upper; usl; не более; "
    "верхний предел",
    "unit": _UNIT,
    "instrument": "Прилад; ЗВТ; засіб вимірювання; test equipment; прибор; средство измерений",
    "on_deviation": "При відхиленні; у разі відхилення; в разі відхилення; дії при відхиленні; if out of limits; "
    "if out of tolerance; if out of range; if failed; action if failed; якщо не в нормі; "
    "if not; on failure; corrective action; при отклонении",
    "safety": _SAFETY,
    "part": "Складова частина; деталь; составная часть",
    "time": _DURATION,
}
TASK_NAMES = _COMMON | {
    "name": _COMMON["name"] + "; найменування роботи; назва роботи; task name; наименование работы; "
    "task description; task title; найменування робіт; наименование работ",
    "service": _SERVICE,
    "every": "Періодичність; інтервал; interval; frequency; calendar interval; периодичность; интервал",
    "every_operating": "Періодичність за наробітком; наробіток; operating interval; operating time; running time; "
    "периодичность по наработке; наработка",
    "subsystem": "Підсистема; подсистема",
    "time": _DURATION,
    "people": "Виконавців; кількість виконавців; осіб; persons; crew; crew size; исполнителей; "
    "no of persons; number of persons; no of people; number of people; personnel; men; technicians; workers; "
    "количество исполнителей; человек",
    "trade": "Фах; спеціальність; професія; виконавець; skill; craft; специальность; профессия; исполнитель",
    "tools": "Інструмент; інструменти; tool; инструмент; инструменты",
    "materials": "Матеріали; витратні матеріали; consumables; материалы; расходные материалы",
    "safety": _SAFETY,
}
SERVICE_NAMES = _COMMON | {
    "every": TASK_NAMES["every"],
    "every_operating": TASK_NAMES["every_operating"],
    "checks": "Перевірки; обсяг перевірок; проверки",
    "shutdown": "Із зупиненням; зупинення; с остановкой; остановка",
    "max_time": "Найбільша тривалість; допустима тривалість; time limit; maximum time; допустимая продолжительность",
    "trade": TASK_NAMES["trade"],
    "safety": _SAFETY,
}
_PRICE = "Ціна; вартість; price; unit price; unit cost; цена; стоимость"
MATERIAL_NAMES = _COMMON | {"unit": _UNIT, "part_number": _PART_NUMBER, "cost": _PRICE}
TOOL_NAMES = _COMMON | {"part_number": _PART_NUMBER}
INSTRUMENT_NAMES = _COMMON | {
    "cost": _PRICE,
    "reliability": "Метрологічна надійність; надійність; metrological reliability; метрологическая надежность",
}

# Columns that are no field of an item, but say how its rows are to be put together.
RATE_HELPERS = {
    "total_rate": "Сумарна інтенсивність відмов; nλ; n*λ; λ*n; n_iλ_i; n_i*λ_i; λ_i*n_i; n*λ_i; n x λ; qty*λ; "
    "qty*fit; qty x fit; qty x λ; λ x qty; λ*qty; σλ; λ_σ",
    "factor": "Поправковий коефіцієнт; поправочний коефіцієнт; коефіцієнт експлуатації; коефіцієнт використання; "
    "correction factor; adjustment factor; environment factor; environmental factor; quality factor; stress factor; "
    "multiplier; duty cycle; duty; utilisation; utilization; π; π_e; π_q; π_t; π_s; π_l; pi_e; pi_q; pi_t; k_е; k_э; "
    "a_i; α_i; k_i; "
    "поправочный коэффициент; коэффициент эксплуатации; коэффициент использования",
    "mode": "Вид відмови; відмова; характер відмови; failure mode; failure modes; potential failure mode; failure; "
    "fault; fault mode; вид отказа; отказ; характер отказа; тип відмови; тип отказа; failure type",
    "ratio": "Частка виду відмови; частка відмов; частка; mode ratio; failure mode ratio; mode share; mode fraction; "
    "mode distribution; failure mode distribution; failure distribution; mode probability; "
    "mode %; failure mode %; % of failures; percent of failures; mode percentage; failure mode percentage; "
    "failure mode probability; fmd; α; alpha; share; fraction; apportionment; доля вида отказа; доля отказов; доля",
    "mode_rate": "Інтенсивність виду відмови; mode failure rate; failure mode rate; modal failure rate; λ_m; λ_mode; "
    "интенсивность вида отказа",
    "parent": "Входить до; куди входить; входить в; батьківський елемент; parent id; parent item; parent assembly; "
    "part of; belongs to; next higher assembly; nha; входит в; куда входит; родитель; родительский элемент",
    "indenture": "Рівень ієрархії; рівень вкладеності; рівень розукрупнення; indenture level; indent level; "
    "bom level; assembly level; hierarchy level; lvl; depth; уровень иерархии; уровень вложенности; "
    "уровень разукрупнения",
}
_COSTS_OF_PARTS = {
    "part_cost": _PART_COST,
    "replacement_cost": ELEMENT_NAMES["replacement_cost"],
    "failure_loss": ELEMENT_NAMES["failure_loss"],
}
SUBSYSTEM_HELPERS = {
    **_OF_PARTS,
    **_COSTS_OF_PARTS,
    **RATE_HELPERS,
    "indenture": RATE_HELPERS["indenture"] + "; level; рівень; уровень",
}
PART_HELPERS = RATE_HELPERS | {"subsystem": "Підсистема; subsystem id; подсистема"}
TASK_HELPERS = {"labour": "Трудомісткість; labor; трудоемкость"}
STEP_HELPERS = {
    "subsystem": "Підсистема; subsystem id; блок; lru; подсистема",
    "task": "Робота; task id; работа",
    "preparation": "Підготовка до; preparation for; подготовка к",
    "close_up": "Завершення; close-up of; завершение",
    "tolerance": "Допуск; допустиме відхилення; допустимое отклонение",
    "limits": "Норма; межі; допустимі значення; limit; range; acceptance criteria; пределы; допустимые значения; "
    "expected value; expected reading; required value; допустиме значення; допустимое значение",
}

# These give way to a column that is called the id, or the name, outright.
LESSER_NAMES = {
    "id": "№; № з/п; № п/п; номер; номер підсистеми; no; number; n; #; i",
    "name": "підсистема; елемент; блок; subsystem; element",
}
MATRIX_NAMES = _COMMON | {
    "name": _COMMON["name"] + "; description; опис; наименование; название; описание",
    "number": LESSER_NAMES["id"],
    "fault": "Несправність; faults; failure; failure mode; part; unit; component; element; lru; відмова; дефект; "
    "елемент; блок; неисправность; отказ; элемент",
    "check": "Перевірка; checks; test; tests; перевірки; проверка; проверки",
    "weight": "Вага; probability; likelihood; share; frequency; p; імовірність; частка; вес; вероятность; доля",
    "failure_rate": _RATE["failure_rate"],
    "remedy": _OF_PARTS["remedy"],
    "mtbf": SUBSYSTEM_NAMES["mtbf"],
    "count": _COUNT,
    "time": f"{_DURATION}; check time; {_TIMES['check_time']}",
}
# And these to the lesser names. An `item` holds ids or names, whichever is lacking; a `group` may also gather rows.
OTHER_LABELS = {
    "id": "ref; ref des; reference; reference designator; designator; tag; item no; item number; item id; item #; "
    "identification number; id no; id number; component id; unit id; failure mode id; failure mode no; fm id; "
    "task no; task id; task number; "
    "part id; lru id; lcn; wbs; step; step no; поз; позиція; позиційне позначення; крок; обозначение; "
    "позиционное обозначение; позиция; идентификатор; шаг",
    "name": "nomenclature; item name; part name; component name; unit name; lru name; наименование; название; "
    "назва елемента; найменування елемента; наименование элемента; наименование подсистемы; наименование блока; "
    "назва блока; найменування блока; назва вузла; найменування вузла; наименование узла",
    "group": "level 1; level 2; level 3; level 4; level 5; "
    "system; assembly; subassembly; module; equipment; group; система; вузол; модуль; агрегат; обладнання; "
    "підсистема; subsystem; блок; подсистема; узел; оборудование",
    "item": "lru; sru; item; item/function; item/functional identification; functional identification; fru; "
    "component; part; unit; device; part type; component type; деталь; "
    "компонент; виріб; пристрій; складова частина; тип елемента; элемент; изделие; устройство; составная часть; "
    "тип элемента",
    "description": "item description; part description; опис; описание",
}
