title: Maintenance policy
question_order: Preventing failures
question_outcome: What to expect
question_spares: Spares

wear_linear: steady wear
wear_wiener: random degradation
strategy_none: Run to failure
strategy_calendar: Replacement by calendar
strategy_age: Replacement by age
strategy_condition: On-condition replacement
case_ordered: Adopted plan
case_given: Plan as specified
at_least: at least {bound}
period: "{hours} ({calendar})"

order_condition: Inspect **every {period}**.
order_calendar: Restore or replace the parts **every {period}**, without inspections.
order_age: Restore or replace each part **at a fixed age**, without inspections.
order_none: "**Do no preventive maintenance**: replace a part when it fails."
thresholds: Restore or replace a part that is past its wear threshold ({list}).
listed: This applies to {list}.
wear_entry: "{name}, wear {threshold}"
many_condition: Measure the wear of {count} {count:part|parts}, and restore or replace those past their threshold.
many_calendar: The schedule covers {count} {count:part|parts}.
many_age: Ages are set for {count} {count:part|parts}.
mtbf_is: The mean time between failures of any part is {value}
cost_is: The cost is {value}
beside_idle: without maintenance, {value}
spares_order: For {horizon}, provide **{stock} {stock:spare part|spare parts}** in all. Each part’s stock suffices with a probability of at least {confidence}.

what_condition: Restore or replace each part that is past its wear threshold in Table {table}.
what_calendar: Do so for all the parts of Table {table} together.
what_age: The ages are in Table {table}.
wear_means: Wear is the share of the way that a reading has gone from the value of a new part to the limit.
service_means: Restore a unit to the state of a new one, or replace it if that cannot be done.
on_failure: Replace a failed unit at once, and keep to the schedule.
on_failure_age: Replace a failed unit at once, and count its age from then.
the_rest: Replace other parts only when they fail, or when a check or a task calls for it.
why_no_levels: No part is given a wear threshold, so no preventive replacement was considered.
why_past_horizon: The given inspection interval is longer than the service life, so no inspection takes place.
why_no_wear: "The parts that have a wear threshold do not wear out: a used one is no likelier to fail than a new one."
why_no_gain: No preventive replacement that was tried saves more on failures than it costs.

thresholds_caption: Wear thresholds
schedule_caption: Scheduled replacements
column_element: Part
column_count: Units
column_parameter: Wear parameter
column_nominal: Nominal
column_threshold: Wear threshold
column_limit: Failure limit
column_due_calendar: Interval
column_due_age: Age since new or restored
wear: Wear

spares_caption: Spares for the whole service life
spares_note: Failures, preventive replacements and parts used are means, for all the units of a part together.
column_failures: Failures
column_services: Preventive
column_parts: Parts used
column_stock: Stock

no_failure_seen: No failure occurred in the simulation, so only a lower bound of the mean time between failures is known.
outcomes_caption: Reliability and cost of each plan
outcomes_note: "Times are calendar hours. In brackets are the 95\_% intervals of the simulation’s random error. Failures and preventive replacements, restorations included, are means over {horizon}."
column_case: Plan
column_mtbf: MTBF, h
column_cost: Cost, {unit}
worse_if_wiener: If the recorded readings do not change steadily, expect a mean time between failures of only {mtbf}.
worse_if_linear: If the recorded readings change steadily, expect a mean time between failures of only {mtbf}.
serviced_failures: Failures of the inspected parts over the service life would then average {other}, against {own}.
then_unmet: The required {required} is then not reached, and the plan must be revised.
dearer_than_idle: The adopted plan costs more than running to failure. It is justified only by the failures that it prevents.

column_meets: MTBF met
setting_none: no replacement pays
setting_calendar: every {interval}
setting_condition: inspection every {interval}
setting_age: at {age}
setting_ages: at {least} to {most}
idle_is_best: "**Running to failure is best.**"
schedule_is_best: “{strategy}” is adopted, because it does better than any plan of inspections that was tried.
saves: The adopted plan costs {share} less than running to failure.
price_of_requirement: Running to failure would cost less, but does not give the required mean time between failures.
edge_lowest: The best inspection interval is the shortest one tried; a shorter one may be better.
edge_highest: The best inspection interval is the longest one tried; a longer one may be better.
edge_levels: For {count} {count:part|parts} the best wear threshold lies at an end of the range tried.
edge_schedule: For the strategy “{strategy}” the best period is the shortest one tried.
false_gain: "The figures of the plan as specified are too good: it inspects parts that, by their life distribution, do not wear out. Such a failure gives no warning; the gain comes only from the wear model and will not occur in service."
of_operation: "{hours} of operation"
case_free: On condition, apart from the services
quoted: “{name}”
and_more: "{names} and {count} more"
one_in: one “{service}” in {every}
diff_service: Service at which parts are inspected or replaced
order_condition_at: Inspect **at {when}**, every {period}.
order_calendar_at: Restore or replace the parts **at {when}**, every {period}, without inspections.
order_no_renewal: "**Replace a part when it fails**: replacing it earlier does not pay. The scheduled services still apply."
order_unweighed: "**Replace a part when it fails.** Whether earlier replacement would pay has not been assessed."
mtbf_of_listed: The mean time between failures of the listed parts is {value}
brief_unconfirmed: A second calculation does not confirm this.
brief_wear_model: The gain rests on the wear model alone.
brief_met_by_model: The requirement is met under only one wear model.
brief_while_new: This holds only while the parts are new.
none_for_services: Some worn parts are taken to be restored without a spare.
no_part_needed: "Restoring {names} is taken to need no spare part, so none is counted in the stock or the cost. If a worn unit is replaced, give “replace_probability: 1” in the description and build the instruction again."
order_age_at: Restore or replace each unit **at the last service before it reaches its age limit**, without inspections.
why_no_costs: Failures are given no cost, so no preventive replacement could be shown to pay. This is no evidence that maintenance is needless.
column_part: Part
spares_together: The probability that none of them runs out is about {share}.
spares_take_fits: Where a life was fitted to observations, the stock allows for the uncertainty of that fit.
gain_in_doubt: The failure rate of {names} hardly grows with age, so the gain from inspections rests on the wear model alone. Count on it only if the recorded readings do drift before a failure.
idle_inspections: Within the service life these inspections will hardly ever find a worn part. Check the interval, the thresholds and the lives.
subsystems_total: "These are not the figures of the whole equipment: its subsystems together fail every {mtbf} without maintenance."
while_new: The figures hold for the first {horizon} of new equipment. As its parts age, the mean time between failures without maintenance tends to {mtbf}.
unpriced: The cost leaves out the failures of {names}, for which no prices are given.
dominant: “{name}” is not inspected or replaced early and causes {share} of the failures, so more maintenance of the other parts can gain little.
free_meets: No service’s interval gives the required mean time between failures, but inspections every {interval} would. A service at that interval can be added to the schedule.
always_replaced: "When worn, these are replaced and never restored: {names}."
order_condition_when: Inspect **{when}**.
order_calendar_when: Restore or replace the parts **{when}**, without inspections.
mtbf_is_calendar: The mean time between failures of any part is {value}
mtbf_of_listed_calendar: The mean time between failures of the listed parts is {value}
span: "{low} to {high}"
fit_range: "As some lives are fitted to a limited number of records, its 95\_% range is {span}."
measure_and_restore: Measure every unit and record the reading. Bring a unit that is past its threshold back to its nominal reading, or replace it if that cannot be done. A unit past its failure limit has failed.
measure_and_replace: Measure every unit, record the reading, and replace a unit that is past its threshold.
no_resupply: The stock is for one asset, with no resupply.
free_saves: Inspections every {interval}, apart from the services and at the same price, would save {share} of the cost.
