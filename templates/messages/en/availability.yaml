title: Availability
chapter: Keeping the equipment available
question_mtbf: MTBF of the whole equipment
failures: "{time} of calendar time between failures of any part."
with_required: "{value} (required: {required})"
value: "{value}: failures put the equipment out of use for {hours} a year."
outages: "Mean time between outages, allowing for redundancy: {time}."
with_services: "Counting the services that stop it: {value}."
fit_range: "Its 95\_% range, from the fitted lives, is {low} to {high}."
unknown: "Not known: some failures are hidden, and no service looks for them."
never_fails: Every failure rate is zero, so there is no downtime to calculate.
lead: "Availability:"
see: Appendix {appendix} has the calculation.
orders: "For this figure to hold:"
start_within: start the repair within {time} of a failure being noticed, on average
start_at_once: "start the repair as soon as a failure is noticed: no time is allowed for travel or waiting"
keep_stock: keep the spares of Section {section} at hand; a part that is out of stock adds the wait for its delivery
keep_parts: "keep spare parts at hand: no time is allowed for their delivery"
restore_reserve: repair a failed standby unit just as promptly, although the equipment still works
find_failures: look for the failures of the parts in Table {table} as it says
reserves: Redundant parts and hidden failures
part: Part
must_work: Must work
shows: A failure is noticed
k_of_n: "{k} of {n}"
at_once: at once
at_service: "only by a check: test every unit at “{service}”"
never_found: "never: no service checks it"
worst: The most downtime comes from {parts}.
share: “{name}” ({share})
quoted: “{name}”
and_more: "{names} and {count} more"
or: " or "
unchecked: "No service checks {parts}. Their failures are hidden and would never be found, so the availability is not known. Add a service that checks their subsystem, or set `hidden: false` if an alarm shows a failure."
unmet: The availability is {value}, below the required {required}. The most downtime comes from {parts}. {advice}
would_meet: It would be met by {ways}.
shorter_delay: starting each repair within {time}
shorter_interval: checking for hidden failures at least every {time}
needs_both: Neither a shorter delay nor more frequent checks are enough alone.
needs_design: "Even with no delay and no hidden failures it would be {value}: it takes standby units, more reliable parts or quicker repairs."
unmet_with_services: the required availability of {required} is met only if the services that stop the equipment are not counted; with them it is {value}
uncertain: "the failure records are too few to tell whether the availability reaches {required}: it may be from {low} to {high}"
diff_met: Required availability met
diff_outages: Mean time between outages
diff_with_services: Availability counting services
diff_worst: Parts that cost the most downtime
less_than: less than {time}
thin: "the required availability of {required} is met on two failures or fewer of {parts}; those records also allow a rate at which it is not"
while_new: "This holds for {horizon} from new, before some parts wear out."
failures_unserviced: "{time} of calendar time between failures of any part, without preventive renewals."
at_inspection: "only by a check: test every unit at each inspection, every {time}"
without_services: No downtime is counted for services.
with_stock: "Counting the waits for spares: {value}."
with_stock_too: "With the waits for spares too: {value}."
stock_too_small: "**This stock of spares is too small for the requirement.**"
group_unnoticed: Even the failure of all the units of such a part is taken to go unnoticed until the check. If that would show at once, the downtime is less than calculated.
with_renewals: "With the stops for preventive renewals too: {value}."
with_stock_and_renewals: "With the waits for spares and the preventive renewals too: {value}."
unmet_with_renewals: "**The requirement is then not met.**"
standby_needs_meters: "standby equipment needs both its running hours and its starts, as in `usage: [96 h/year, 12 starts/year]`"
standby_never_rests: "standby equipment waits to be needed, but by its `usage` this runs all the time"
replaced_twice: the part “{id}” is named twice
may_replace: "this task uses the part “{id}” as a material, but earns nothing for replacing it. If it does replace it, add `replaces: [{id}]`; if not, `replaces: []`"
