title: Calculation of the fault isolation tree
nothing_to_calculate: No check separates one fault from another, so there is no tree and no search time.
method_title: Choice of the steps
exact: For every set of suspected faults, each check was tried (dynamic programming), and the one with the least mean time to the fault was kept.
look_ahead: Where the orders of the checks are too many to try, each step takes the best of the checks that divide the suspects most evenly for their time.
paths_caption: Time to find each fault
paths_note: "$T_i$ is the sum of the times of its steps."
mean: The mean time of the steps is
total_weight: sum of the weights $w_i$
assume_one_fault: the equipment has failed, and exactly one of the listed faults is present
assume_chain: the output of a unit in a chain fails its check exactly when that unit or one before it is faulty, and it is always judged rightly
assume_table: a check fails for exactly the faults listed for it, and it is always judged rightly
assume_times: a check takes the same time whatever was checked before it; the repair is not counted
source: the conditional diagnostic algorithm as described in {paper}.
departure: the source estimates the number of checks for equally likely elements and equal check times. Here the tree itself is built, for the given weights and times
checks_of_tree: The check of a subsystem fails for a fault in any of its parts, and the check of a part for that part alone.
prerequisites: A check’s prerequisites are made before it, and their time is counted.
by_subsystem: Where the parts are too many to try every order, the subsystems and then their parts are checked by falling ratio of probability to check time.
method_of: "This applies to: {names}."
symptoms_caption: Mean time to find the fault for each symptom
symptoms_note: "$W_j$ is the sum of the symptom’s weights, $s_j$ its share of that column, and $T_j$ the sum of $w_i$·$T_i$ divided by $W_j$."
share: share of symptom $j$ among all the symptoms
symptom_time_own: mean time to find the fault for symptom $j$, min
uncovered: The share of the failures that no chart covers is
uncovered_weight: sum of the weights of the faults that are under no symptom
all_weight: sum of the weights of all the faults, each counted once
assume_units: the time of a part’s check covers all its units
assume_hidden: a redundant or hidden part has its full weight, although not every failure of it gives a symptom
assume_symptoms: a fault that is listed under several symptoms has its full weight in each
alone_title: Steps for one specialist working alone
steps_column: Steps
weights_given: "$w_i$ is the weight or failure rate of the fault;"
weights_rates: "$w_i$ is the failure rate of all the part’s units, per operating hour;"
weights_call_outs: "$w_i$ is the number of call-outs for the part in an operating hour, with the maintenance done as planned;"
products: sum of the products $w_i$·$T_i$
tests_note: "$t_i$ is the time of the symptom’s first steps and of any test before the replacement."
test_time: mean of the times $t_i$, with the same weights, min
on_chart: mean time of the chart’s steps, min
whole: With the first steps and the last test, troubleshooting takes
