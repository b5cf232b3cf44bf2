other: "{name}: other parts"
needs_rate: "`{section}` needs the failure rate of “{id}”; give its `failure_rate`, its `mtbf`, its `failures` in an `operating_time` or, for a part, its `life`"
needs_repair_time: "`{section}` needs the repair time of “{id}”; give `repair_time` for it or for its subsystem"
level_needs_life: "a part given by a rate does not wear, so it has no service level; give its `life`, with a `distribution` and its parameters"
needed_above_count: "`needed` is {needed}, but `count` (at {place}) is only {count}; no more units can be needed than are fitted"
id_reserved: the id “{id}” is kept for the parts that a subsystem does not list; choose another
circle: "`after` goes in a circle, so none of these can be checked first: {circle}; take one link out"
parts_exceed: "these parts fail at {parts} in all, which is more than the {own} that the subsystem’s `{key}` (at {place}) gives; correct one of them, or leave the subsystem’s `{key}` out"
diff_mtbf: MTBF of the whole equipment, without maintenance
