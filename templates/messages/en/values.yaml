above_one: a probability or share cannot be above 1, and this is {text}; write it as 0.85 or 85 %
ambiguous: is “{text}” {large} or {small}? Write the one that you mean
certain: this must be less than 1 (100 %)
clock: “{text}” may be hours and minutes or minutes and seconds; write it as 1 h 30 min or 90 min
control: the text holds the control character {code}; remove it, and put a text with a backslash in single quotes
date_order: in “{text}” the order of the day and the month is ambiguous; write it as 2026-03-01 or 01.03.2026
negative: this cannot be negative, and it is {text}
no_rate_unit: give a unit, as in “{text} /h”, “{text} /year” or “{text} FIT”
no_time_unit: give a unit, as in “{text} min” or “{text} h”
no_such_date: there is no such date as {text}
not_choice: “{text}” is not one of the choices; {advice}
not_date: “{text}” is not a date; write it as 2026-03-01 or 01.03.2026
not_finite: “{text}” is not a finite number; give a number, or leave the field out
not_flag: “{text}” is neither yes nor no; write true or false
not_number: “{text}” is not a number; write it as 1500, 0.85 or 4e-6
not_probability: “{text}” is not a probability; write it as 0.85 or 85 %
not_rate: “{text}” is not a failure rate; write it as 4e-6 /h, 0.5 /year or 4000 FIT
not_time: “{text}” is not a time; write a number and one of s, min, h, d, week, month, year
not_whole: “{text}” is not a whole number
power_twice: both “{text}” and its column’s header have a multiplier; keep it in one of them
too_large: "{text} is over the limit of {limit}; check the number and its unit"
too_small: "{text} is under the limit of {limit}; check the number and its unit"
zero: this cannot be zero; give a value above zero
not_usage: “{text}” is not a share of the time; write it as 400 h/year, 8 h/d or 30 %
