title: The equipment and its parts
usage: The equipment runs {hours} a year, which is $k_u$ = {share} of the calendar time. Operating time is calendar time multiplied by $k_u$.
intro: Table {table} gives the reliability data as described. Those of a part are for one unit.
caption: Reliability data
count_title: Units
given_title: Given
operating_title: Mean operating time per failure, h
calendar_title: The same by the calendar, h
needed: "{n} ({k} needed)"
rate: failure rate {rate}
mtbf: "{time} between failures"
observed: "{count} {count:failure|failures} in {time}"
weibull: scale {scale}, shape {shape}
mean: mean {time}
cv: $ν$ = {cv}
fitted: fitted to records
by_calendar: "{given} (calendar time)"
repairs_intro: "Table {table} gives the data on repair."
repairs_caption: "Repair data"
part_title: "Part"
repair_title: "Repair time, min"
shows_title: "Failure"
hidden: "hidden until a check"
evident: "evident"
inherited: "A part with no repair time of its own has that of its subsystem."
when_lost: by a check, or when the group is lost
