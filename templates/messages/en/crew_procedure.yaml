title: Search procedure
about_independent: One specialist makes every check.
about_joint: In joint search all the specialists measure at once, each at a different output, and choose the next step together.
about_zone: In zone search the specialists work at the same time, each in their own zones.
numbering: The elements are numbered from 1 to {last} in the order of the signal.
rules: "Work as follows:"
rule_zones: share out the zones as in Table {table}. Apply a known good signal to the input of the zone being searched. Take your zones one after another
rule_groups: check the outputs of the groups in Table {table} in order, until one fails. That group has a defect
rule_groups_together: check {n} consecutive group outputs at once, one for each specialist, and take the first that fails
rule_walk: check the outputs of the elements in order. The first element whose output fails is defective
rule_walk_group: check the outputs of that group’s elements in order. The first element whose output fails is defective
rule_walk_together: check {n} consecutive outputs at once, one for each specialist
rule_base_zone: write down the base number $N$, which is one less than the number of the zone’s first element.
rule_base_group: write down the base number $N$, which is the number of that group’s output less the number of elements in the group.
rule_start: follow Table {table}, starting at step {step}
rule_start_listed: follow Table {table}, starting at the step that Table {stretches} gives
rule_round: at each step, measure all its outputs at once. If several fail, act on the one with the lowest number
rule_many_outcomes: a step with several outputs is one check that covers them all. If several fail, act on the one with the lowest number
rule_confirm: repair or replace the defective element, and confirm that the equipment works
rule_next_group: repair or replace the defective element. Check the same group’s output again, and go on until every group’s output passes
zones_caption: Zones and who searches them
groups_caption: Groups of elements
specialist_column: Specialist
zone_column: Zone
elements_column: Elements
group_size_column: Elements in a group
group_outputs_column: "Group outputs: at elements"
start_column: Search
group_of_one: The group’s only element is defective
outputs_onward: "{first} and on in steps of {step} to {last}"
steps_caption: Search steps
output_column: Check the output of element
found: "**{element}**: defective"
zone_sound: The zone has no defect
closing_check: The last check of a zone tells a defect in its last element from a zone with no defect. The calculated time does not include it.
shift: Increase $N$ by {shift}. {order}
from_base: "$N$\_+\_{offset}"
named: "No.\_{number} “{name}”"
span: "{first} to {last}"
element: Element {element}
failed_at: "{element} fails"
rule_walk_zone: a zone whose outputs all pass has no defect
rule_base_whole: write down the base number $N$ = 0.
rule_fixed_base: The steps count the elements from it
rule_moving_base: The steps count the elements from it, and say when to increase it
all_passed_column: If all pass
first_failed_column: For the first output that fails
probe: "Specialist\_{specialist} – {output}"
output: Output {output}
numbered: "No.\_{number}"
tree_of_group: "{n} {n:element|elements} after $N$"
tree_of_elements: elements {first}–{last}
tree_of_zone: zone {zone}, specialist {specialist}
rule_signal: "apply the normal input signal"
rule_way_out: if the equipment still fails, see Section {section}
rule_refer: if the equipment still fails, search once more. If that ends at the same element, refer the equipment for repair
