title: The equipment and its parts
usage: The equipment runs {hours} a year, which is $k_u$ = {share} of the calendar time.
caption: Failure and repair data
count_title: Units
given_title: Data of one unit
calendar_title: Calendar time per failure, h
mtbf: MTBF {time}
observed: "{count} {count:failure|failures} in {time}"
weibull: scale {scale}, shape {shape}
mean: mean {time}
cv: $ν$ = {cv}
fitted: fitted to records
by_calendar: "{given} (calendar time)"
repair_title: "Repair time, min"
hidden: hidden until a check
when_lost: hidden until a check or the loss of the whole group
note_rate: Rates are per operating hour, without maintenance.
note_parts: Rates are per operating hour, without maintenance; a part’s is for all its units, and a subsystem’s for all its parts.
note_times: A mean life or MTBF $T$ gives the rate 1/$T$.
note_weibull: The mean of a Weibull life is its scale times Γ(1 + 1/shape).
note_calendar: A rate in calendar time is divided by $k_u$.
note_remainder: “Other parts” have what is left of the subsystem’s own rate.
must_work: "{k}\_of\_{n} must work"
