title: Інструкція з технічного обслуговування
full_title: "{name}. Інструкція з технічного обслуговування"
revision: Редакція {revision}
illustrative: "Ілюстративний приклад: дані вигадано. Не застосовувати для обслуговування справжньої техніки."
logo: Логотип організації
approve: ЗАТВЕРДЖУЮ
developed: Розробив
checked: Перевірив
norm_control: Нормоконтроль
post_and_name: (посада, ім’я та прізвище)
signature_and_date: (підпис, дата)
contents: Зміст
edition_uk: Українська
edition_en: English
edition_uk-en: Укр + Eng
summary: Основні рішення
question: Питання
decision: Рішення
summary_safety: Перед початком робіт ознайомитися із заходами безпеки (розділ {section}).
summary_warnings: У додатку {appendix} наведено {count} {count:зауваження|зауваження|зауважень} до вихідних даних і результатів.
notice_decision: "**Рішення.** {text}"
notice_unmet: "**ВИМОГУ НЕ ВИКОНАНО.** {text}"
notice_warning: "⚠\_**ПОПЕРЕДЖЕННЯ!** {text}"
notice_caution: "**УВАГА!** {text}"
notice_note: "**Примітка.** {text}"
table: Таблиця {number} – {caption}
table_continued: Продовження таблиці {number}
figure: Рисунок {number} – {caption}
item: "{marker}\_{text};"
last_item: "{marker}\_{text}."
legend_first: де {symbol} – {meaning}{stop}
legend_next: "{symbol} – {meaning}{stop}"
appendix: ДОДАТОК {letter}
appendix_entry: Додаток {letter}. {title}
appendix_letters: АБВГДЕЖИКЛМНПРСТУФХЦШЩЮЯ
inputs: Вихідні дані
sensitivity: Чутливість до похибок вихідних даних
basis: Припущення та джерело
assumptions: "Прийнято такі припущення:"
source: "Джерело: {text}"
departures: "Відмінності від джерела:"
references: Перелік джерел посилання
change_record: Аркуш реєстрації змін
inputs_apart: "Деякі розрахунки мають власний перелік елементів. Тому однойменні показники, як-от середній наробіток між відмовами, у різних розділах можуть відрізнятися."
volume_instruction: Частина 1. Порядок робіт
volume_calculations: Частина 2. Розрахунки
volume_short_instruction: Частина 1
volume_short_calculations: Частина 2
appendices_elsewhere: Додатки наведено в частині 2 «Розрахунки»
abbreviations: Перелік скорочень
abbreviation: Скорочення
stands_for: Значення
abbreviation_list: |
  ДСТУ = національний стандарт України
  ЄСКД = Єдина система конструкторської документації
  ЗВТ = засіб вимірювальної техніки
  ЗІП = запасні частини, інструменти та приладдя
  ТО = технічне обслуговування
  ЩТО = щоденне технічне обслуговування
  DM = дифузійний монотонний (розподіл наробітку)
  DN = дифузійний немонотонний (розподіл наробітку)
in_brackets: значення в дужках
coincides: "{label} (збігається з {other})"
doubt: "**{title}.** {text}"
coincides_nearly: "{label} (майже збігається з {other})"
thick_line: "товстою лінією"
line: "лінією «{name}»"
serial_short: "Зав. №"
