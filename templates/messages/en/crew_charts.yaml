method: Each option is timed on its own steps, with each fault’s weight and times.
rounds: In joint search, the checks of a step are made at once, and the step lasts as long as the longest.
rounds_merged: Its steps are not proven optimal, so a faster joint search may exist.
caption: Search and repair of each fault
mean_row: Mean
note: "$q_i$ is the fault’s share of the chart’s weight, by which the means are weighted; $T_i$ the search time, with the symptom’s first steps and any test before the replacement; $t_{y,i}$ the repair time; $r_i$ the number of readings; $P_i$ = $p^{r}$ the probability that all are judged rightly."
note_chain: On a chain, $ρ_i$ = $d_i$·(1 − $p$)·$p^{r−1}$ is the fault location error, where $d_i$ adds up how many elements away the search ends after each possible misreading. Its mean is not weighted, and the worst chain decides.
trials: Where no check tells faults apart, their remedies are tried in turn. The repair times of those tried in vain, weighted in the same way, come to {time}; the time to restore leaves them out.
