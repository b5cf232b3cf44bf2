title: Fault isolation
question: On a fault
answer_groups: "{n} {n:group|groups} of faults cannot be told apart."
single_fault: Only one fault is possible, so no search is needed.
inseparable: No check tells any of the faults apart. Try the remedies in turn, starting with the likeliest fault.
decision: When the equipment has failed, find the fault by the steps of Table {table}, starting at step {step}.
procedure_title: Steps
rule_chain: apply the normal input signal and measure at the output that the step names
rule_follow: make the check, and do what the step says for its result
steps_caption: Fault isolation steps
check_column: Check
time_column: Time, min
output_of: "Output: {name}"
found: "Fault: **{name}**."
default_remedy: Repair or replace.
go_to_group: Go to fault group {group}
group: Fault group {group}
groups_caption: Groups of faults that no check separates
group_column: Group
fault_column: Fault
probability_column: Probability
remedy_column: Remedy
time_title: Troubleshooting time
optimal: "The steps are proven optimal: no other order of these checks finds the fault sooner on average."
heuristic: The steps are not proven optimal. No order of the checks takes less than {bound} on average; these steps take {gap} longer than that bound.
comparison_caption: Time to find a fault
search_column: Way to search
mean_column: Mean time, min
worst_column: Worst time, min
saving_column: Mean time saved by the steps
by_steps: By the steps
listed: Checks in listed order
halving: Halving the suspects
idle_lead: The steps do not use the checks in Table {table}.
idle_caption: Checks left out of the search
reason_column: Reason
idle_detects_none: "Useless: it detects no fault"
idle_detects_all: "Useless: it fails with every fault"
idle_duplicate: "Useless: it tells the same as “{name}” and is no faster"
idle_not_needed: Other checks are enough to isolate the faults
output_column: Check the output of
chapter: Troubleshooting
answer_steps: Follow the fault isolation steps.
answer_times: Troubleshooting takes {mean} on average and {worst} at worst.
answer_crew_time: Troubleshooting by the crew takes {mean} on average.
answer_uncovered: The charts leave out {share} of the failures.
own_faults: This covers only the listed faults ({n}).
own_faults_rate: "This covers only the listed faults ({n}): {own}, against {all} for all the subsystems."
follow_crew: When the equipment has failed, find the fault as Section {section} says.
symptoms_title: Symptoms
index_caption: Index of symptoms
symptom_column: Symptom
symptom_title: "Symptom: {name}"
for_symptom: "{title}: {name}"
go_to_section: "Go to Section\_{section}"
other_symptom: Any other symptom
other_symptom_order: "There is no chart: {order}"
uncovered: "No chart covers these parts, which cause {share} of the failures: {names}. If one of them is suspected, {order}."
check_sequence: do all the checks of Section {section} in order, until one fails
check_subsystems: check every subsystem in turn, until one fails
check_everything: inspect the whole equipment, with its supply, cables and connectors
rules_title: How to use the steps
rules_lead: "When troubleshooting:"
rule_start: start at step 1, and then go only to the step that the result names
rule_outputs: where a step names an output, apply the normal input signal and measure there
rule_together: "make all the checks of a step at the same time: specialist 1 makes check 1, and so on"
rule_first_line: read the step’s results from the top, and act on the first that applies
rule_passes: a check passes only if all its requirements are met
rule_several: "several faults are expected: after each remedy, start again until no symptom is left"
when_alone: A specialist who has to work alone takes the steps for one from Appendix {appendix}.
way_out_title: If the symptom persists
way_out_lead: "If the remedy has not restored the equipment:"
way_out_refit: keep the new part if the check that failed now passes; otherwise put the old part back
way_out_repeat: "go through the steps once more from the start: a reading may have been misjudged, or there may be a second fault"
way_out_check: if they lead to the same remedy, do not repeat it; {order}
way_out_refer: if the fault is still not found, take the equipment out of service. Record the symptom, the readings and the parts replaced, and refer it for repair
other_items_title: Search by element numbers
other_items: The crew and its time are calculated for this search, whose elements are not the faults named above. Use it only for a failure that the steps above do not cover.
groups_order: No check separates the faults within a group of Table {table}. Apply its remedies in the order listed, and after each see whether the symptom is gone. If it persists after the last, see Section {way_out}.
units_lead: Table {table} says how to check each element’s output, and what to replace.
units_caption: Checks and remedies of the elements
outside_chart: Repair this first
diff_checks: Checks for the symptom {symptom}
diff_uncovered: Parts that no chart covers
diff_uncovered_share: Share of failures that no chart covers
safety_in: Before starting, read the precautions of Section {section}, and observe them throughout.
rule_close: at the end, remove the instruments, undo any temporary connections and settings, and return the equipment to its working state
close: After the repair, restore the connections and settings, and return the equipment to its working state.
answer_index: Look up the symptom and follow its steps.
rule_confirm: "if a check that is repeated after a remedy passes, go no further by the table: see whether the symptom has gone"
