title: Calculation of the fault isolation tree
nothing_to_calculate: No check separates one fault from another, so there is no tree and no search time.
method_title: How the tree was built
recurrence: A check divides the suspected faults into those with which it passes and those with which it fails. Its share of the mean search time is its own time multiplied by the probability of the suspects, plus the least shares of the two parts. A single fault, or a group that no check divides, adds nothing. The tree takes the check with the least share; on a tie, the one with the shorter worst time.
chain: In a chain the suspects are always a run of neighbouring units. Every output was tried for every run, from the shortest runs to the whole chain (dynamic programming), so the tree is optimal.
exact: Every check was tried for every set of suspects that the checks can leave, from the smallest sets to the whole list (dynamic programming), so the tree is optimal.
look_ahead: The checks can leave too many different sets of suspects for all of them to be tried, so the tree was built by a look-ahead heuristic. At each step the checks were ranked by the product of the probabilities of their two results, divided by their time. Each of the leading checks was then followed to the end by that same rule, and the one with the least mean time was kept.
bound: The lower bound, {bound}, is the larger of two. First, the checks that lead to a fault must part it from every other fault, and the sum of $2^{−d}$ over the ends of a tree, $d$ being their depths, is at most 1. Second, the checks must together yield the entropy of the faults, and a check yields little when one of its results is rare. No tree need reach the bound, so the true loss may be much smaller than the distance from it.
bound_reached: The tree reaches this bound, so it is optimal.
path: "Fault {number} of Table {faults} is found by these steps of Table {table}: {steps}. Together they take"
paths_lead: Table {table} gives this time for every fault, and the times of the two plain searches.
paths_caption: Time to find each fault
paths_note: "$w_i$ is the weight or failure rate of fault $i$, and $d_i$ the number of its checks. $T′_i$ is the time with the checks in listed order and $T″_i$ the time with halving. The bold row is the worst case."
last_step_column: Last step
mean: The mean time to find the fault by the steps is
mean_listed: With the checks made in listed order, skipping any whose result is already known, the mean time is
mean_halving: With halving, where each check divides the suspects as evenly by number as it can, the mean time is
saving: The share of that time which the steps save is
gap: The mean time exceeds the lower bound by
weight: weight or failure rate of fault $i$
total_weight: sum of the weights of all the faults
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
assume_chain: the output of a unit is out of tolerance exactly when that unit or one before it is faulty, and it is always judged rightly
assume_table: a check fails for exactly the faults listed for it, and it is always judged rightly
assume_times: a check takes the same time whatever was checked before it. The time of the remedy is not counted
source: the conditional diagnostic algorithm as described in {paper}.
departure: the source estimates the number of checks for equally likely elements and equal check times. Here the tree itself is built, for the given weights and times
