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
