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
unit_km: km
unit_mi: "{n:mile|miles}"
unit_starts: "{n:start|starts}"
unit_cycles: "{n:cycle|cycles}"
of_operation: "{time} of operation"
or: " or "
and: " and "
by_meter: every {amounts}
first_of: "{limits}, whichever comes first"
from_new: at {amounts} from new
once: once, {reading}
first: first {reading}; then {then}
each_year: every year {months}
in_season: "{interval}, in season ({months})"
range: "{first} to {last}"
tolerance: "{when}; at most {share} late"
on_event: "When: {event}."
