title: Fault isolation
question: How to find a fault
answer: Follow the fault isolation steps from step {step}.
answer_groups: "{n} {n:group|groups} of faults cannot be told apart."
times: The search takes {mean} on average and {worst} at worst, with no more than {checks} {checks:check|checks}.
single_fault: Only one fault is possible, so no search is needed.
inseparable: No check tells any of the faults apart. Try the remedies in turn, starting with the likeliest fault.
decision: When the equipment has failed, find the fault by the steps of Table {table}, starting at step {step}.
procedure_title: Steps
rules: "To use Table {table}:"
rule_chain: apply the normal input signal and measure at the output that the step names
rule_table: make the check that the step names
rule_follow: do what the column for the result says. Do not take the steps in numerical order
rule_confirm: after the remedy, test the equipment. If it still fails, start again at step 1
steps_caption: Fault isolation steps
check_column: Check
time_column: Time, min
output_of: "Output: {name}"
found: "Fault: **{name}**."
default_remedy: Repair or replace
go_to_group: Go to fault group {group}
group: Fault group {group}
groups_title: Faults that cannot be told apart
groups_lead: The faults within each group of Table {table} give the same result in every check. Apply the group’s remedies in the order listed, testing the equipment after each. Each group shows where the equipment needs another test point.
groups_caption: Groups of faults that no check separates
group_column: Group
fault_column: Fault
probability_column: Share of all faults
remedy_column: Remedy
time_title: Search time
optimal: "These steps are proven optimal: no other order of these checks finds the fault sooner on average."
heuristic: These steps come from a heuristic and are not proven optimal, because the table of checks is too large to search in full. No order of the checks takes less than {bound} on average; these steps take {gap} longer than that bound.
comparison_lead: Table {table} compares them with two plain ways to search.
comparison_caption: Time to find a fault
search_column: Way to search
mean_column: Mean time, min
worst_column: Worst time, min
saving_column: Mean time saved by the steps
by_steps: By the steps
listed: Checks in listed order
halving: Halving the suspects
idle_title: Checks that are not used
idle_lead: The steps do not use the checks in Table {table}. Do not make them during the search.
idle_caption: Checks left out of the search
reason_column: Reason
idle_detects_none: "Useless: it detects no fault"
idle_detects_all: "Useless: it fails with every fault"
idle_duplicate: "Useless: it tells the same as “{name}” and is no faster"
idle_not_needed: Other checks are enough to isolate the faults
output_column: Check the output of
for_one: The steps are for one specialist. Section {section} says when a crew is needed and how it searches.
