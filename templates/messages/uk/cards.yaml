title: Технологічні карти
lead_ranked: "Карти розміщено в порядку перевірки: номер карти збігається з номером перевірки в розділі {section}."
lead_listed: Карти розміщено в порядку опису виробу.
lead: Операції виконувати послідовно. Результат кожної операції записати та засвідчити підписом.
heading: "Карта №\_{rank}. {name}"
caption: "Операції карти №\_{rank}"
mandatory: "**Обов’язкова перевірка.**"
last_before_the_stop: "**Остання перевірка перед лінією зупинки.**"
past_the_stop: "**Після лінії зупинки:** виконувати під час повної перевірки або якщо є ознаки несправності, а попередні перевірки її не виявили."
duration: Тривалість – {time}.
instruments: "Засоби вимірювань: {names}."
number: №
operation: Операція
requirement: Вимога
instrument: Засіб вимірювань
on_deviation: Дії в разі відхилення
reading: Результат
signature: Підпис
whole_check: Перевірити працездатність підсистеми
between: від {low} до {high}
at_least: не менше ніж {low}
at_most: не більше ніж {high}
with_nominal: "{limits} (номінал {nominal})"
serial: Заводський номер
date: Дата
performer: Виконав
inspector: Перевірив
for_step: Операція {number}. {text}
