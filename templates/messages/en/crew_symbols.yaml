elements: number of elements
damage: share of the elements that are damaged
defects: expected number of defects
size: number of specialists in the crew
zones: number of zones
confidence: probability that a reading is judged rightly
misreading: probability that a reading is misjudged
outcomes: number of outcomes of the first check
checks: mean number of checks, or of rounds in joint search
elapsed: number of checks that follow one another in time
tree_elements: number of elements in the tree
groups: number of groups
groups_per_defect: number of groups for each defect
splitting: first term of the number of checks
zone_checks: number of checks in one zone
rounds: number of rounds for each defect
check_time: time of one check, min
repair_time: time to repair one defect, min
correct: probability of a right diagnosis
time: mean time to restore, min
rate: hourly rate of specialist $j$, {unit}
crew_rate: sum of the crew’s hourly rates, {unit}
depth: depth, the number of checks or rounds that lead to an element
leaves: number of elements at depth $i$
distance_sum: sum of the distances of the elements at depth $i$
worst_distance: distance of the element whose error is largest
worst_depth: depth of that element
span: sum, over the $i$ levels of a path, of the product of the outcomes of the levels below
depth_sum: sum of the depths of all the elements
correct_sum: sum over the elements of $p^r$, where $r$ is the number of readings that lead to the element
deviation_sum: sum over the elements of the distance multiplied by $g$·$p^{r−1}$, where $r$ is the number of readings that lead to the element
published_sum: sum over the elements of ½($H$ + $i$)·$g$·$p^{r−1}$, where $i$ is the depth and $H$ is the sum, over the levels of the path, of the product of the outcomes of the levels below
published_max_sum: sum over the elements of $H$·$g$·$p^{r−1}$
search: mean search time, min
repair: mean repair time, min
even_share: time to restore if the work were shared evenly, min
chain_correct: probability of a right diagnosis on the chart
chart_search: mean search time for symptom $j$, min
chart_repair: mean repair time for symptom $j$, min
chart_correct: probability of a right diagnosis for symptom $j$
readings: number of readings that lead to fault $i$
fault_share: probability of fault $i$
fault_search: time to find fault $i$, min
fault_repair: time to repair fault $i$, min
fault_correct: probability that fault $i$ is diagnosed rightly
last_test: the mean time of the test before a replacement
