years: "{n} {n:year|years}"
months: "{n} {n:month|months}"
weeks: "{n} {n:week|weeks}"
days: "{n} {n:day|days}"
every: every {span}
every_one_of_years: every year
every_one_of_months: every month
every_one_of_weeks: every week
every_one_of_days: every day
operating: every {time} of operation
either: "{calendar} or {operating}, whichever comes first"
either_briefly: "{calendar}, or sooner after {time} of operation"
at_usual_usage: "{operating} (at the usual usage, {calendar})"
