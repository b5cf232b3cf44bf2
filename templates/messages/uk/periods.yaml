years: "{n} {n:рік|роки|років}"
months: "{n} {n:місяць|місяці|місяців}"
weeks: "{n} {n:тиждень|тижні|тижнів}"
days: "{n} {n:день|дні|днів}"
every: раз на {span}
every_one_of_years: раз на рік
every_one_of_months: раз на місяць
every_one_of_weeks: раз на тиждень
every_one_of_days: щодня
operating: через кожні {time} наробітку
either: "{calendar} або {operating}, залежно від того, що настане раніше"
either_briefly: "{calendar} або раніше, через {time} наробітку"
at_usual_usage: "{operating} (за звичайного використання – {calendar})"
unit_km: км
unit_mi: "{n:миля|милі|миль|милі}"
unit_starts: "{n:пуск|пуски|пусків|пуску}"
unit_cycles: "{n:цикл|цикли|циклів|циклу}"
of_operation: "{time} наробітку"
or: " або "
and: " та "
by_meter: через кожні {amounts}
first_of: "{limits}, залежно від того, що настане раніше"
from_new: через {amounts} від початку експлуатації
once: одноразово, {reading}
first: уперше – {reading}; далі – {then}
each_year: щороку {months}
in_season: "{interval} у сезон ({months})"
range: "{first} – {last}"
tolerance: "{when}; допустиме запізнення – {share}"
on_event: "Коли виконувати: {event}."
