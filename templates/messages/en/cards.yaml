title: Task cards
lead_ranked: "The cards stand in the order of checking: a card’s number is the number of its check in Section {section}."
lead_listed: The cards stand in the order in which the subsystems are listed.
lead: Do the steps in order. Write each reading on its line; tick the remaining steps once they are done and pass.
heading: Card {rank}. {name}
mandatory: "**Mandatory check.**"
last_before_the_stop: "**The last of the planned checks.**"
past_the_stop: "**Not among the planned checks:** do it in a full check, or when there are signs of a fault and the checks above have found none."
duration: "Time: {time}."
instruments: "Instruments: {names}."
number: "No."
operation: Operation
requirement: Requirement
on_deviation: If it fails
reading: Result
signature: Signed
whole_check: Check that the subsystem works
between: "{low} to {high}"
at_least: at least {low}
at_most: at most {high}
with_nominal: "{limits} (nominal {nominal})"
serial: Serial number
date: Date
performer: Done by
inspector: Checked by
for_step: Step {number}. {text}
thresholds: "A reading within its limits may still call for service: compare it with the thresholds of Section {section}."
lead_scheduled: A card has the number of its operation in Table {table}. Record the results on the service’s checklist.
on_failure: If a step fails, record it, correct the fault and repeat the step. If you cannot, tell the person in charge before the equipment returns to use.
when: Done {when}.
unscheduled: "**No service includes this check.**"
thresholds_when: The wear thresholds apply only {when}; at other times, compare the reading with the failure limit.
duration_each: "Time: {time} for each unit."
who: "Crew: {who}."
tools: "Tools: {names}."
materials: "Materials: {names}."
materials_when_due: "For the work that is only sometimes due: {names}."
renewed_parts: "Spares, if a scheduled replacement is due: {names}."
up_to: up to {count}
with_instrument: "Instrument: {name}"
with_part_number: "{name} ({number})"
none_allowed: none allowed
past_limit: Otherwise (failed)
replace: Replace “{name}”
measure: "{name}: measure each unit"
judge_wear: "{name}: estimate the wear of each unit, from 0\_% when new to 100\_% at failure"
check_hidden: "{name}: test {count:the unit|each unit separately}, as a failure does not show in use"
works: working
job_inspection: "Wear inspection: {name}"
job_renewal: "Scheduled replacement: {name}"
job_renewal_by_age: "Replacement by age: {name}"
renew: "{name}: replace {count:the unit|each unit} or restore it to as new, and record which"
renew_by_age: "{name}: record the age of each unit. Replace, or restore to as new, any that would be older than **{age}** at the next service"
renew_at_age: "{name}: replace each unit, or restore it to as new, when it is **{age}** old, and record the date"
unit: No. {number}
units_seen: Done, of {count}
units_failed: Failed
inspected_parts: "Spares for on-condition replacement: {names}."
only_after: Only after {names} {count:has|have} passed.
threshold_and_limit: Wear threshold {threshold}; failure limit {limit}
worn_above: Above {threshold}, up to {limit}
worn_below: Below {threshold}, down to {limit}
critical: Do not run or use the equipment until this is corrected.
restore: Restore the nominal value; if that cannot be done, replace the unit
restore_with_care: Restore the nominal value, taking any precautions given for a failure; if that cannot be done, treat it as failed
replace_with_care: Replace the unit, taking any precautions given for a failure
as_for_a_repair: "Take the precautions of its repair: {remedy}"
step: Step
at_services: "Interval: {names}."
spare: "Spare: {number}"
