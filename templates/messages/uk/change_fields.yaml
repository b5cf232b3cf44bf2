format: Формат опису
proposal: Є пропозицією
currency: Валюта
document: Документ
id: Ідентифікатор
name: Найменування
purpose: Призначення
usage: Інтенсивність використання
usage_by_meter: Використання за рік
designation: Позначення
organization: Організація
revision: Редакція
date: Дата
layout: Оформлення
appendices: Додатки
signatures: Підписи
changes: Аркуш реєстрації змін
logo: Логотип
illustrative: Дані ілюстративні
baseline: Остання випущена редакція
developed: Розробив
checked: Перевірив
norm_control: Нормоконтроль
approved: Затвердив
note: Зміст зміни
description_accept: Прийняті зауваження
code: Код
reason: Підстава
safety: Заходи безпеки
text: Захід безпеки
safetynote_level: Вид застереження
instruments: Засоби вимірювальної техніки
instrument: Засіб вимірювальної техніки
tools: Інструмент
materials: Матеріали
mandatory: Обов’язкова перевірка
after: Виконують після
before: Виконують перед
service: Вид ТО
subsystem: Підсистема
part: Складова частина
part_number: Номер за каталогом
picture: Рисунок
steps: Кроки
hidden: Відмову виявляють лише під час перевірки
life: Наробіток до відмови
remedy: Спосіб усунення
test: Перевірка
parameter: Параметр
distribution: Закон розподілу наробітку
records: Дані про відмови
readings: Результати вимірювання зношування
unit: Одиниця вимірювання
action: Дія
on_deviation: Дії в разі відхилення
on_threshold: Дії в разі досягнення порога ТО
age_h: Строк служби до заміни
min: Нижня межа
max: Верхня межа
nominal: Номінальне значення
checks: Перевірки
shutdown: Виріб виводять з експлуатації
trade: Виконавець
preparation: Підготовка
close_up: Завершальні операції
basis: Основа розрахунку
reliability: Імовірність безвідмовної роботи
scope: Обсяг
method: Метод
weights: Вагові показники
stop: Кінець планової перевірки
faults: Несправності
symptoms: Ознаки несправностей
detects: Несправності, які виявляє
chain: Тракт сигналу
form: Форма алгоритму пошуку
minimize: Критерій вибору
degradation: Модель зношування
optimize: Пошук найкращої стратегії
plan: План вибіркового контролю
source: Джерело даних
every_by_meter: Періодичність за лічильником
first: Уперше виконують
once: Виконують одноразово
months: Місяці
when: Подія, після якої виконують
includes: Включає
state: Стан виробу
isolates: Приводить виріб у безпечний стан
restores: Відновлює робочий стан виробу
repair_people: Кількість виконавців ремонту
critical: Критичний крок
supersedes: Замінює операції
replaces: Замінювані складові частини
ages: Вік виробів
shows: Як виявляється відмова
standby: Виріб у режимі очікування
stops: Відмова зупиняє виріб
costs: Витрати
trades: Ставки за спеціальностями
rates: Відмови, які враховують
fixed: Не підлягає зміні
assets: Вироби парку
asset: Виріб
site: Місце експлуатації
in_service: Дата введення в експлуатацію
log_from: Журнал повний із
log_until: Журнал повний до
retired: Дата виведення з експлуатації
log: Дані з журналу
clock: Одиниця відліку
one_assets: Виріб
one_safety: Захід безпеки
one_subsystems: Підсистема
one_parts: Складова частина
one_services: Вид ТО
one_tasks: Робота
one_steps: Крок
one_materials: Матеріал
one_tools: Інструмент
one_instruments: Засіб вимірювальної техніки
one_faults: Несправність
one_checks: Перевірка
one_symptoms: Ознака несправності
one_elements: Елемент
is_warning: Попередження
is_caution: Увага
is_note: Примітка
is_report: звіт
is_framed: з рамкою
is_included: в одному томі
is_separate: окремим томом
is_dn: DN
is_dm: DM
is_weibull: Вейбулла
is_exponential: експоненційний
is_auto: найкращий за даними
is_failures: відмови
is_elements: елементи
is_none: немає
is_planned: планові
is_all: усі
is_cost: вартість
is_time: тривалість
is_importance: значущість
is_rate_per_time: інтенсивність відмов на хвилину перевірки
is_listed: за переліком
is_shortest: найкоротший набір
is_minimal: мінімальна
is_maximal: максимальна
is_linear: рівномірне зношування
is_wiener: випадкова деградація
is_calendar: за календарем
is_running: працює
is_isolated: зупинено й приведено в безпечний стан
is_as_failure: як у разі відмови
is_replace: замінити
is_restore: відновити
is_at_once: одразу
is_at_check: під час перевірки
is_when_lost: після відмови всієї групи
is_same: однаковий
is_mixed: різний
is_total: з плановими простоями
is_unplanned: лише непланові простої
is_detectable: ті, які виявляє перевірка
is_readings: результати вимірювань
is_hours: години
is_h: години
is_km: кілометри
is_mi: милі
is_starts: пуски
is_cycles: цикли
