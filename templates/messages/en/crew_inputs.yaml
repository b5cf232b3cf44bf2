caption: Inputs for the choice of crew
elements: Number of elements
damage: Share of the elements damaged
one_defect: one defect
check_time: Time of one check
repair_time: Time to repair one defect
confidence: Probability that a reading is judged rightly
outcomes: Outcomes of a check, by level from the first; the last value repeats
form: Form of the search tree
form_minimal: minimal
form_maximal: maximal
specialists: Specialists available
zones: Number of separate zones
rates: Hourly rates of the specialists, {unit}
faults: Number of faults on the fault isolation charts
mean_check_time: Time of one check, for several defects
mean_repair_time: Time to repair one defect, for several defects
leaves: Leaves of the given tree, by depth from 1
