title: Maintenance policy
lead: This section says which parts to service before they fail, and when. The calculation is in Appendix {appendix}.
title_work: What to do
title_spares: Spares
title_outcomes: Expected reliability and cost
question_order: Preventing failures
question_outcome: What to expect
question_spares: Spares

wear_linear: steady wear
wear_wiener: random degradation
strategy_none: No maintenance
strategy_calendar: By calendar
strategy_age: By age
strategy_condition: By condition
case_ordered: Adopted policy
case_given: Policy in the inputs
at_least: at least {bound}
period: "{hours} ({calendar})"

order_condition: Inspect **every {period}**.
order_calendar: Service **every {period}**, without inspections.
order_age: Service each part **at a fixed age**, without inspections.
order_none: "**Do no preventive maintenance**: replace a part when it fails."
thresholds: "Service each part that is past its threshold: {list}."
listed: "Parts: {list}."
wear_entry: "{name}, wear {threshold}"
many_condition: Measure {count} {count:part|parts} and service those that are past the threshold.
many_calendar: The schedule covers {count} {count:part|parts}.
many_age: Ages are set for {count} {count:part|parts}.
mtbf_is: "Mean time between failures of any part: {value}"
cost_is: "Cost: {value}"
beside_wear: with {wear}, {value}
beside_idle: without maintenance, {value}
spares_order: For {horizon}, provide **{stock} {stock:spare part|spare parts}** in all. Each part’s stock suffices with a probability of at least {confidence}.

what_condition: Service each part that is past its threshold in Table {table}.
what_calendar: Service all the parts of Table {table} together.
what_age: The ages are in Table {table}.
steps_lead: "At each inspection:"
step_measure: measure the wear parameter of every unit of each part in the table, and record the reading
step_leave: if the reading is not past the threshold, leave the unit in use
step_service: if it is past the threshold but not the limit, bring the unit back to the reading of a new one; if that cannot be done, replace it
step_failed: "if it is past the limit, the unit has failed: replace it"
wear_means: Wear is the share of the way that a reading has gone from the value of a new part to the limit.
service_means: At a service, restore the unit to the state of a new one; if that cannot be done, replace it.
on_failure: Replace a failed unit at once, and keep to the schedule.
on_failure_age: Replace a failed unit at once, and count its age from then.
the_rest: Replace the parts that are not in the table only when they fail, or when a check or a scheduled task calls for it.
why_no_levels: The inputs give no part a service level, so no preventive renewal was considered.
why_past_horizon: The given inspection interval is longer than the service life, so no inspection takes place.
why_no_wear: "The parts that could be serviced do not wear out: a used one is no likelier to fail than a new one."
why_no_gain: No service that was tried saves more on failures than it costs.

thresholds_caption: Service thresholds
schedule_caption: Parts to service
column_element: Element
column_count: Units
column_parameter: Wear parameter
column_nominal: New
column_threshold: Service if
column_limit: Limit
column_due_calendar: Service every
column_due_age: Age since the last service or replacement
wear: Wear

spares_lead: Table {table} gives the stock of each part for one set of equipment, with no resupply.
spares_caption: Spares for the whole service life
spares_note: Failures, services and parts used are means, for all the units of a part together.
column_failures: Failures
column_services: Services
column_parts: Parts used
column_stock: Stock

outcomes_lead: Table {table} gives the simulated figures for all the elements together.
given_is: "The policy in the inputs, which has its own levels and an interval of {interval}, is shown only for comparison."
no_failure_seen: No failure occurred in the simulation, so only a lower bound of the mean time between failures is known.
outcomes_caption: Reliability and cost
outcomes_note: MTBF is the mean time between failures. Failures and services are means over {horizon}.
column_case: Case
column_mtbf: MTBF, h
column_bounds: 95 % interval
column_cost: Cost, {unit}
two_models: With steady wear a reading drifts at a constant rate, so it foretells a failure exactly. With random degradation it also wanders, and can pass the limit between two inspections without warning.
model_used: This instruction assumes {wear}.
worse_if_wiener: If the recorded readings do not change steadily, expect a mean time between failures of only {mtbf}.
worse_if_linear: If the recorded readings change steadily, expect a mean time between failures of only {mtbf}.
serviced_failures: Failures of the serviced parts over the service life would then average {other}, against {own}.
then_unmet: The required {required} is then not reached, and the policy must be revised.
dearer_than_idle: The adopted policy costs more than no maintenance. It is justified only by the failures that it prevents.

strategies_caption: The strategies compared
strategies_lead: Table {table} shows four strategies, each at its best setting. By calendar, elements are serviced together at a fixed period; by age, each after its own operating time; by condition, when an inspection finds it worn. Only the last pays for inspections.
required: The mean time between failures must be at least {required}.
column_strategy: Strategy
column_setting: Best setting
column_meets: Meets the MTBF
meets: yes
fails: no
setting_failure: replace on failure
setting_none: no service pays
setting_calendar: service every {interval}
setting_condition: inspect every {interval}
setting_age: service at {age}
setting_ages: service at {least} to {most}
idle_is_best: "**No maintenance is best.**"
schedule_is_best: The strategy “{strategy}” is adopted, because it does better than any inspection policy that was tried.
saves: The adopted policy costs {share} less than no maintenance.
price_of_requirement: No maintenance would cost less, but does not give the required mean time between failures.
edge_lowest: The best inspection interval is the shortest one tried; a shorter one may be better.
edge_highest: The best inspection interval is the longest one tried; a longer one may be better.
edge_levels: For {count} {count:element|elements} the best service level lies at an end of the range tried.
edge_schedule: For the strategy “{strategy}” the best period is the shortest one tried.
false_gain: "The figures of the policy in the inputs are too good: it services elements that, by their life distribution, do not wear out. Such a failure gives no warning; the gain comes only from the wear model and will not occur in service."
operating_hours: Times are operating hours.
calendar_hours: Times are calendar hours, unless they are said to be of operation.
of_operation: "{hours} of operation"
case_free: By condition, apart from the services
quoted: “{name}”
and_more: "{names} and {count} more"
one_in: one “{service}” in {every}
diff_service: Service at which parts are inspected or renewed
order_condition_at: Inspect **at {when}**, every {period}.
order_calendar_at: Renew **at {when}**, every {period}, without inspections.
order_no_renewal: "**Replace a part when it fails**: renewing it earlier does not pay. The scheduled services still apply."
order_unweighed: "**Replace a part when it fails.** Whether earlier renewal would pay has not been assessed."
mtbf_of_listed: "Mean time between failures of the listed parts: {value}"
range: "95\_% range: {low} to {high}"
range_from: "95\_% range: at least {low}"
range_means: The ranges allow for the lives that are fitted to a limited number of records; the other inputs are taken as exact.
brief_unconfirmed: A second calculation does not confirm this.
brief_wear_model: The gain rests on the wear model alone.
brief_met_by_model: The requirement is met under only one wear model.
brief_while_new: This holds only while the parts are new.
none_for_services: Some services are taken to need no part.
no_part_needed: "A service of {names} is taken to need no spare part, so none is counted for it in the stock or the cost. If a service means a replacement, give “replace_probability: 1” in the description and build the instruction again."
order_age_at: Service each unit **at the last scheduled service before it passes its age**, without inspections.
why_no_costs: The inputs give failures no cost, so no service could be shown to pay. This is no evidence that maintenance is needless.
column_part: Part
spares_together: The probability that none of them runs out is about {share}.
spares_take_fits: Where a life was fitted to observations, the stock allows for the uncertainty of that fit.
noise_only: The intervals show only the random error of the simulation.
compared_in: The cases are compared in Table {table}.
gain_in_doubt: The failure rate of {names} hardly grows with age, so the gain from inspections rests on the wear model alone. Count on it only if the recorded readings do drift before a failure.
idle_inspections: Within the service life these inspections will hardly ever lead to a service. Check the interval, the levels and the lives.
subsystems_total: "These are not the figures of the whole equipment: its subsystems together fail every {mtbf} without maintenance."
while_new: The figures hold for the first {horizon} of new equipment. As its parts age, the mean time between failures without maintenance tends to {mtbf}.
unpriced: The cost leaves out the failures of {names}, for which no prices are given.
dominant: The part “{name}” is not serviced and causes {share} of the failures, so more maintenance of the others can gain little.
free_meets: No service’s interval gives the required mean time between failures, but inspections every {interval} would. A service at that interval can be added to the schedule.
free_saves_nothing: Inspections at an interval of their own, apart from the services, would save nothing beyond the random error of the simulation.
step_replace: if it is past the threshold, replace the unit
always_replaced: A service of {names} always means replacing the unit.
order_condition_when: Inspect **{when}**.
order_calendar_when: Renew **{when}**, without inspections.
mtbf_is_calendar: "Mean time between failures of any part: {value}"
mtbf_of_listed_calendar: "Mean time between failures of the listed parts: {value}"
mtbf_in_operation: "That is {hours} of operation."
