title: Availability
chapter: Availability and downtime
question_mtbf: Mean time between failures
outages: Allowing for redundancy, the mean time between outages is {time}.
fit_range: "95\_% interval: {low} to {high}."
unknown: "Not known: some failures are hidden, and no service looks for them."
see: Appendix {appendix} has the calculation.
orders: "For these figures to hold:"
start_within: start the repair within {time} of a failure being noticed, on average
start_at_once: "start the repair as soon as a failure is noticed: no time is allowed for travel or waiting"
keep_stock: keep the spares of Section {section}
keep_parts: "keep spare parts at hand: no time is allowed for their delivery"
restore_reserve: repair a failed standby unit just as promptly, although the equipment still works
find_failures: test every unit of the parts in Table {table} whose failures are hidden
reserves: Redundant parts and hidden failures
part: Part
must_work: Units needed
shows: A failure is noticed
k_of_n: "{k} of {n}"
at_once: at once
never_found: "never: no service checks it"
worst: The most unplanned downtime comes from {parts}.
share: “{name}” ({share})
quoted: “{name}”
and_more: "{names} and {count} more"
or: " or "
unchecked: "No service checks {parts}. Their failures are hidden and would never be found, so the availability is not known. Add a service that checks their subsystem, or set `hidden: false` if an alarm shows a failure."
unmet: The availability is {value}, below the required {required}. The most downtime comes from {parts}. {advice}
would_meet: It would be met by {ways}.
shorter_delay: starting each repair within {time}
shorter_interval: checking for hidden failures at least every {time}
needs_both: No one of a shorter delay, more frequent checks and more spares is enough alone.
needs_design: "Even with no delay, no wait for spares and no hidden failures it would be {value}: it takes standby units, more reliable parts or quicker repairs."
unmet_with_services: "the required availability of {required} is judged without the planned stops; with them it is {value}. `basis: total` counts them, and `basis: unplanned` confirms that they are not to count"
uncertain: "the failure records are too few to tell whether the availability reaches {required}: it may be from {low} to {high}"
diff_met: Required availability met
diff_worst: Parts that cost the most downtime
thin: "the required availability of {required} is met on two failures or fewer of {parts}; those records also allow a rate at which it is not"
while_new: "This holds for {horizon} from new, before some parts wear out."
without_services: No service stops the equipment.
group_unnoticed: Even the loss of all units of {parts} is taken to go unnoticed until the check. If it would show at once, the downtime is much less than calculated.
standby_needs_meters: "standby equipment needs both its running hours and its starts, as in `usage: [96 h/year, 12 starts/year]`"
standby_never_rests: "standby equipment waits to be needed, but by its `usage` this runs all the time"
replaced_twice: the part “{id}” is named twice
may_replace: "this task uses the part “{id}” as a material, but earns nothing for replacing it. If it does replace it, add `replaces: [{id}]`; if not, `replaces: []`"
title_total: Availability, counting planned stops
title_on_demand: Starting when needed
question_downtime: Annual downtime
downtime: "{hours}."
downtime_mostly: "{hours}, of which {cause} take {share}."
mostly_repairs: repairs
mostly_undetected: undetected failures
mostly_spares: waits for spares
mostly_services: services
mostly_replacements: preventive replacements
is: The availability is {value}.
is_unplanned: The availability, excluding planned stops, is {value}.
is_total: The availability, counting planned stops, is {value}.
on_demand: The equipment starts and completes a run with a probability of {value}.
see_table: Table {table} gives the downtime by cause, and Appendix {appendix} the calculation.
downtime_caption: Downtime of one asset in a year
column_cause: Cause
column_hours: Hours
cause_repairs: Repairs, from noticing the failure
cause_undetected: Failures that lie undetected
cause_spares: Waiting for spares
cause_services: Services that stop the equipment
cause_replacements: Further time for preventive replacements
in_all: Total
column_own: Its own availability
not_stopping: "{name} (the equipment works without it)"
shows_at_check: only by its check {when}
shows_when_lost: one unit’s by its check {when}; the loss of the group at once
at_each: at each “{service}”
at_most_every: at least every {time}
only_when_lost: only when the group is lost
at_a_check: only by a check
unchecked_alone: No service checks {parts}. Their failures are hidden and would never be found. Add a service that checks their subsystem.
unmet_by_stops: "The availability, counting planned stops, is {value}, below the required {required}. Those stops are most of the downtime: make them shorter or rarer."
part_unmet: The availability of “{name}” is {value}, below the required {required}. It takes a quicker repair, more spares or a standby unit.
part_unmet_hidden: "The availability of “{name}” is {value}, below the required {required}. Its failures are hidden: check it more often."
more_spares: holding more spares
ask_when_lost: "much of the downtime is the time for which the loss of all units of {parts} is taken to go unnoticed. If that would show at once, add `shows: when_lost`; if not, `shows: at_check`"
ask_standby: "the equipment is mostly at rest, and failures of {parts} at rest are taken to show at once. If they show only at the next start, add `standby: true` and the starts a year to `usage`; if not, `standby: false`"
at_rest: Failures of {parts} while the equipment is at rest are taken to show at once. If they show only at the next start, the downtime is much more than calculated.
title_unplanned: Availability, excluding planned stops
