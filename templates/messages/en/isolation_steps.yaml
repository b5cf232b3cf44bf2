whole_card: Do all the steps of its task card.
each_unit: Check each unit ({n} fitted); the check fails if any does.
instrument: "Instrument: {name}"
for_step: "Step {step}: {text}"
part_number: "Part No.\_{number}."
redundant: "The equipment needs only {needed} of the {count}, so more than one may have failed: check them all."
failed_units: Do so for each unit that failed.
find_unit: "Find which of the {n} has failed:"
check_units: Check each of the {n} to find which has failed.
units_in_turn: "There {n:is|are} {n}: try one at a time, until the symptom is gone."
other_remedy: Inspect the subsystem’s wiring, connectors and unlisted parts, and repair what is faulty.
replace: Replace it.
card_remedy: Correct the deviation as its task card says; failing that, repair or replace.
prerequisite_failed: "Stop: later checks depend on this one. Repair what it has found, then start again at step 1."
by_elimination: "Fault, by elimination: **{name}**."
confirm_by: Confirm by repeating {place}.
confirm: Confirm that the symptom is gone.
step: "step\_{step}"
check_of_step: "check\_{n} of step\_{step}"
round: Step {step} ({time})
check: Check {n}
rounds_caption: Fault isolation steps for the crew
result_column: Check or result
action_column: What to do
if_fails: "If check\_{n} fails"
if_fail: If checks {first} and {last} fail
if_passes: If it passes
if_all_pass: If all pass
otherwise: Otherwise
confirm_test: Confirm by repeating the test.
way_out: "If a suspect passes its test, or the symptom persists after a remedy, see Section\_{way_out}."
other_causes: "First rule out what else fails this check: {names}."
other_parts: First rule out the other parts of “{name}”, which fail this check too.
takes: ({time})
for_remedy: "Step {step}, during the repair: {text}"
or: " or "
if_reading: "**If reading {numbers} fails:** {remedy}"
likely: "Likely fault: {name}."
certain: "Fault: {name}."
readings_of: "By the readings of {place}:"
no_help: "If that does not help: {remedy}"
by_card: Do what the task card gives for the step that failed.
suspect: "Suspect: **{name}**."
test_first: "Test it first:"
if_it_fails: "**Only if it fails:**"
