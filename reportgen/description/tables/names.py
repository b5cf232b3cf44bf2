"""What a column may be called, beside its field's own name: in Ukrainian, in English, and by the papers' symbols.

The first name of each field is the one that a starter table and the manual give. A dot leads into a section.
"""

_COMMON = {
    "id": "Позначення; ідентифікатор; ід; код; шифр; code; identifier",
    "name": "Назва; найменування; ім’я; title",
}
SUBSYSTEM_NAMES = _COMMON | {
    "name": _COMMON["name"] + "; назва підсистеми; найменування підсистеми; subsystem name",
    "failure_rate": "Інтенсивність відмов; параметр потоку відмов; z; z_i; λ; λ_i; lambda",
    "mtbf": "Наробіток на відмову; середній наробіток на відмову; напрацювання на відмову; наробіток між відмовами; "
    "середній наробіток між відмовами; середнє напрацювання на відмову; mean time between failures",
    "failures": "Кількість відмов; відмови; число відмов; number of failures",
    "operating_time": "Сумарний наробіток; сумарне напрацювання; час роботи; наробіток; напрацювання",
    "check_time": "Час перевірки; тривалість перевірки; час контролю; t; t_i",
    "repair_time": "Час відновлення; тривалість відновлення; час ремонту; тривалість ремонту; "
    "час усунення несправності; t_в; t_вi; t_r; t_ri; mttr",
    "elements": "Кількість елементів; число елементів; елементи; елементів; number of elements; L; L_i",
    "importance": "Важливість; коефіцієнт важливості; значущість; вагомість; v; v_i; ν; ν_i",
    "error_probability": "Імовірність помилки; імовірність помилкової оцінки; імовірність помилки оцінки; q; q_i",
    "instruments": "Прилади; засоби вимірювання; засоби вимірювань; засоби вимірювальної техніки; ЗВТ; instrument",
    "instrument_cost": "Вартість приладів; вартість ЗВТ; вартість засобів вимірювання; вартість засобів вимірювань; "
    "вартість; cost; c; c_i",
    "instrument_reliability": "Метрологічна надійність; метрологічна надійність ЗВТ; надійність приладів; "
    "надійність ЗВТ; metrological reliability; P_z; P_zi; P_з; P_зi",
    "mandatory": "Обов’язкова; обов’язково; обов’язковий; обов’язкова перевірка",
    "picture": "Рисунок; зображення; фото",
    "safety": "Заходи безпеки; безпека; попередження",
}
ELEMENT_NAMES = _COMMON | {
    "name": _COMMON["name"] + "; назва елемента; найменування елемента; element name",
    "count": "Кількість; quantity; qty",
    "life.distribution": "Закон розподілу; розподіл; закон; distribution; law",
    "life.mean": "Середній наробіток; середній наробіток до відмови; середнє напрацювання; середній ресурс; "
    "mean; mean life; mttf; μ",
    "life.cv": "Коефіцієнт варіації; cv; coefficient of variation; ν; v",
    "life.scale": "Параметр масштабу; масштаб; scale; η",
    "life.shape": "Параметр форми; форма; shape; β",
    "life.records": "Журнал відмов; записи; records",
    "life.unit": "Одиниця наробітку; records unit",
    "level": "Рівень обслуговування; рівень; рівень ТО; рівень зношення",
    "parameter.name": "Параметр; визначальний параметр; parameter",
    "parameter.nominal": "Номінальне значення; номінал; nominal",
    "parameter.limit": "Граничне значення; межа; limit",
    "parameter.unit": "Одиниця; одиниця вимірювання; unit",
    "part_cost": "Вартість елемента; вартість запасної частини; ціна",
    "replacement_cost": "Вартість заміни",
    "failure_loss": "Збитки від відмови; втрати від відмови",
    "service_cost": "Вартість обслуговування; вартість ТО",
    "replace_probability": "Імовірність заміни",
}
# These give way to a column that is called the id, or the name, outright.
LESSER_NAMES = {
    "id": "№; № з/п; № п/п; номер; номер підсистеми; no; number; n; #; i",
    "name": "підсистема; елемент; блок; subsystem; element",
}
RECORD_NAMES = {
    "time": "Наробіток; напрацювання; час; час роботи; наробіток до відмови; час до відмови; ресурс; t; "
    "operating time; time to failure; ttf; life; lifetime; age; duration; пробіг; distance; mileage",
    "failed": "Відмова; відмовив; відмовила; ознака відмови; стан; подія; відмови; результат; "
    "failure; failures; fail; event; status; state; result",
    "censored": "Цензуровано; цензурування; працює; suspended; running",
    "count": "Кількість; кількість виробів; кількість одиниць; quantity; qty; units; number of units; frequency",
    "label": f"{_COMMON['id']}; {_COMMON['name']}; {LESSER_NAMES['id']}; id; name; serial; serial number; unit id; "
    "unit; item; виріб; "
    "заводський номер; зав. №; серійний номер; дата; date",
}
