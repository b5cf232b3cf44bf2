method: Each option is timed on its own procedure for the equipment’s faults, with their failure rates, check times and repair times. One specialist follows the fault isolation steps.
rounds: In a step of joint search each specialist makes at most one check, and the step lasts as long as its longest check. No check is made in the same step as its prerequisite.
rounds_optimal: The steps were chosen by dynamic programming for the least mean search time, and are optimal.
rounds_merged: Where the work allowed, the steps were chosen by dynamic programming for the least mean search time. Elsewhere, neighbouring steps of the search by one specialist were merged, so a faster joint search may exist.
deviation: This error is tested on chains only, and the worst chain decides.
tables_lead: The figures for each fault are tabulated ({tables}).
caption: Search and repair of each fault
mean_row: Mean
note: "$q_i$ is the fault’s share of the chart’s weight, by which the means are weighted; $T_i$ the search time, with the symptom’s first steps and any test before the replacement; $t_{y,i}$ the repair time; $r_i$ the number of readings; $P_i$ = $p^{r}$ the probability that all are judged rightly."
note_chain: "$d_i$ is the distance and $ρ_i$ = $d_i$·$g$·$p^{r−1}$ the fault location error, whose mean is not weighted."
trials: Where no check tells faults apart, their remedies are tried in turn. The repair times of those tried in vain, weighted in the same way, come to {time}; the time to restore leaves them out.
all_lead: The other sizes of crew are worked in the same way, each on its own steps. Table {table} gives them all.
times_caption: Search and repair times for every option
