other: "{name}: other parts"
needs_rate: "`{section}` needs the failure rate of “{id}”; give its `failure_rate`, its `mtbf`, its `failures` in an `operating_time` or, for a part, its `life`"
needs_repair_time: "`{section}` needs the repair time of “{id}”; give `repair_time` for it or for its subsystem"
level_needs_life: a part given by a rate does not wear, so it has no wear threshold (`level`); give its `life`, with a `distribution` and its parameters
needed_above_count: "`needed` is {needed}, but `count` (at {place}) is only {count}; no more units can be needed than are fitted"
id_reserved: the id “{id}” is kept for the parts that a subsystem does not list; choose another
circle: "`after` goes in a circle, so none of these can be checked first: {circle}; take one link out"
parts_exceed: "these parts fail at {parts} in all, which is more than the {own} that the subsystem’s `{key}` (at {place}) gives; correct one of them, or leave the subsystem’s `{key}` out"
diff_mtbf: MTBF of the whole equipment, without maintenance
zero_prior: a rate of zero cannot be weighed against failures seen; give the rate that is expected, or leave it out
conflict: The rate stated for “{name}”, {stated}, conflicts with its records, which allow {low} to {high}. The rate used is {used}; check both.
no_prior: “{name}” has had no failure, and there is no other rate to weigh that against, so its rate shows only how long it was watched. Give the `failure_rate` or `mtbf` that is expected as well.
mtbf_question: Reliability
mtbf_answer: Without maintenance, the mean time between failures is **{mtbf}**.
calendar_mtbf_answer: Without maintenance, the mean time between failures is **{mtbf}** of calendar time ({operating} of operation).
thin_question: Few failure data
thin_answer: The failure rate of {names} rests on two failures or fewer, and the true one may be very different.
