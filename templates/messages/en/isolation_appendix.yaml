title: Calculation of the fault isolation tree
nothing_to_calculate: No check separates one fault from another, so there is no tree and no search time.
method_title: How the tree was built
recurrence: A check divides the suspected faults into those with which it passes and those with which it fails. Its share of the mean search time is its own time multiplied by the probability of the suspects, plus the least shares of the two parts. A single fault, or a group that no check divides, adds nothing. The tree takes the check with the least share.
chain: In a chain the suspects are always a run of neighbouring units. Every output was tried for every run, from the shortest runs to the whole chain (dynamic programming), so the tree is optimal.
exact: Every check was tried for every set of suspects that the checks can leave, from the smallest sets to the whole list (dynamic programming), so the tree is optimal.
look_ahead: The checks can leave too many different sets of suspects for all of them to be tried, so the tree was built by a look-ahead heuristic. At each step the checks were ranked by the product of the probabilities of their two results, divided by their time. Each of the leading checks was then followed to the end by that same rule, and the one with the least mean time was kept.
path: "Fault {number} of Table {faults} is found by these steps of Table {table}: {steps}. Together they take"
paths_lead: Table {table} gives the time to find each fault by the steps and by two plain searches.
paths_caption: Time to find each fault
paths_note: "$w_i$ is the weight or failure rate of fault $i$, and $d_i$ the number of its checks. $T′_i$ is the time with the checks in listed order and $T″_i$ the time with halving. The bold row is the worst case."
last_step_column: Last step
mean: The mean time to find the fault by the steps is
mean_listed: With the checks made in listed order, skipping any whose result is already known, the mean time is
mean_halving: With halving, where each check divides the suspects as evenly by number as it can, the mean time is
gap: The mean time exceeds the lower bound by
weight: weight or failure rate of fault $i$
total_weight: sum of the weights of the chart’s faults
step_time: time of the check at step $k$, min
fault_time: time to find fault $i$ by the steps, min
time_listed: time to find fault $i$ with the checks in listed order, min
time_halving: time to find fault $i$ by halving, min
weighted_sum: sum of the products $w_i$·{time} over Table {table}
mean_time: mean time to find the fault by the steps, min
mean_time_listed: mean time with the checks in listed order, min
mean_time_halving: mean time with halving, min
lower_bound: lower bound on the mean time of any tree, min
assume_one_fault: the equipment has failed, and exactly one of the listed faults is present
assume_chain: the output of a unit in a chain fails its check exactly when that unit or one before it is faulty, and it is always judged rightly
assume_table: a check fails for exactly the faults listed for it, and it is always judged rightly
assume_times: a check takes the same time whatever was checked before it. The remedy and its confirmation are not counted
source: the conditional diagnostic algorithm as described in {paper}.
departure: the source estimates the number of checks for equally likely elements and equal check times. Here the tree itself is built, for the given weights and times
checks_of_tree: The check of a subsystem fails for a fault in any of its parts, and the check of a part for that part alone. A part’s weight is its failure rate multiplied by the number of its units.
prerequisites: Some subsystems can be checked only after others. Before such a subsystem or any of its parts, the steps make each prerequisite check that the path has not yet made, and count its time.
by_subsystem: There are too many parts for every order of the checks to be tried, so the search goes by subsystem first. The subsystems are ranked by their probability divided by the time of their check, and then the parts of the one that fails are ranked likewise. A part is checked without its subsystem only where that shortens the search.
method_of: "This applies to: {names}."
table_bound: The lower bound is the least time without prerequisites, where that can be found, and otherwise the larger of two. First, the checks that lead to a fault must part it from every other fault, and the sum of $2^{−d}$ over the ends of a tree, $d$ being their depths, is at most 1. Second, the checks must together yield the entropy of the faults. No tree need reach the bound, so the true loss may be much smaller than the distance from it.
tree_bound: For the lower bound, the time of each check is shared among the faults that it detects, and the faults are taken singly in the best order. The bound leaves out prerequisites and the search within a subsystem, so the true loss may be much smaller than the distance from it.
alone_lead: Table {table} gives the steps for one specialist working alone.
overall_title: All the symptoms together
comparison_title: Comparison with plain searches
symptoms_lead: Table {table} gives the mean times for every symptom, worked in the same way.
symptoms_caption: Mean search time for each symptom
symptoms_note: "$W_j$ is the sum of the weights of the symptom’s faults, and $s_j$ its share of that column. $T_j$ is the time by the steps, $T′_j$ in listed order and $T″_j$ by halving."
share: share of symptom $j$ among all the symptoms
symptom_time_own: mean time to find the fault of symptom $j$ by the steps, min
symptom_time_listed: mean time for symptom $j$ with the checks in listed order, min
symptom_time_halving: mean time for symptom $j$ with halving, min
saving_listed: Against the listed order, the steps save
saving_halving: Against halving, the steps save
uncovered: The share of the failures that no chart covers is
uncovered_weight: sum of the weights of the faults that are under no symptom
all_weight: sum of the weights of all the faults, each counted once
assume_units: the time of a part’s check covers all its units. Where the part is found without that check, finding the unit belongs to the repair
assume_hidden: a redundant or hidden part has its full weight, although not every failure of it gives a symptom
assume_symptoms: a fault that is listed under several symptoms has its full weight in each
