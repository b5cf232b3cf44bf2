title: Calculation of the repair crew
common_title: What all the options share
one_defect: No damage is given, so the number of defects is $D$ = 1.
defects: The expected number of defects is
misreading: The probability that a reading is misjudged is
cases: When $D$ ≤ 1, or $D$ < $Z$ in zone search, the search is for one defect, and the figures come from the search tree itself. Otherwise the elements are divided into groups of about one defect each, and the figures come from the formulas for several defects. A check has $m$ outcomes; a round of joint search by $R$ specialists takes $R$ readings and has $R$ + 1 outcomes.
tree_minimal: "The tree has the minimal form: each check divides the suspected elements as evenly as the least mean depth allows, and the depths of any two elements differ by at most one."
tree_maximal: "The tree has the maximal form: the checks go along the chain, and each parts single elements from the rest."
distance: A misjudged reading sends the search into a neighbouring branch, where it ends at the element nearest to the defective one. An element’s distance is the sum of these misses, in elements, over all the checks on its path and both neighbouring branches.
option_title: "Option: {option}"
tree_lead: Table {table} describes the tree over {elements} {elements:element|elements}.
tree_too_deep: The tree spans {elements} {elements:element|elements} and has too many depths to list, so the sums over it are given whole.
tree_caption: The tree for {option}
depth_column: Depth $i$
leaves_column: Elements $l_i$
distance_sum_column: Sum of their distances $d_i$
distance_max_column: Largest distance
step_zone_size: The number of elements in the largest zone is
step_depth: The mean number of checks or rounds on the tree is
step_correct: The probability of a right diagnosis is
step_groups_per_defect: The number of groups for each defect is
step_groups: The number of groups is
step_splitting: The first term of the number of checks is
step_zone_checks: The number of checks in one zone is
step_rounds: The number of rounds for each defect is
step_checks: The number of checks or rounds to find all the defects is
step_group_size: The fault location error is found on the tree of one group, whose number of elements is
step_elapsed: The number of checks that follow one another in time is
step_time: The mean time to restore is
step_labour: The labour is
step_cost: The cost is
step_deviation: The mean fault location error after one misjudged reading, in elements, is
step_deviation_max: The error for the element where it is largest is
step_published: For comparison, the source’s estimate of the mean error is
step_published_max: The source’s estimate of the largest error is
all_title: All the options
times_caption: Checks and time to restore for every option
times_note: "$n$ is the number of groups, given only for several defects; an option with $n$ > $L$ is not applicable. $K_E$ is the number of checks that follow one another in time."
deviations_caption: Fault location error for every option, in elements
deviations_note: "$L_T$ is the number of elements in the tree. The decision rests on the exact values, which must meet $ρ$ ≤ 0.5 and $ρ_{max}$ ≤ 1. The primed values are the source’s estimates; a dash in their place alone means a number too large to print."
step_whole_zones: Each specialist takes whole zones, and the one who has the most sets the mean time to restore, which is
step_search: The mean search time is
step_repair: The mean repair time is
step_even_share: If the work could be shared evenly, as the source takes it, the time to restore would be
elements_of_charts: "For several defects, the faults of the charts are taken as $L$ equal elements, with the plain means of their check times and repair times. The result is an estimate: it is not timed on the printed steps."
tree_given: For independent search of one defect the tree is instead the one given by its leaves at each depth, with the shallower leaves first in signal order.
chain_title: One specialist on the fault isolation chart
chain_lead: The options above take all the elements as alike. The fault isolation chart of the same units allows for their own failure rates and check times. Here the repair time and $p^d$, where $d$ is the number of checks, are averaged with the weights of Table {table}.
step_chain_time: On that chart the mean time to restore is
