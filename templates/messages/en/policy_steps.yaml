title: Simulation of the maintenance policy
title_model: The model
title_search: Search for the best plan
title_means: Figures of the adopted plan
title_stock: Spares

model: A run simulates one service life from new. A unit that is replaced or restored is as good as new.
model_inspections: A unit fails when its wear $u$ reaches 1, unless an inspection first finds it past the threshold $u_s$.
lead_linear: "Steady wear grows in a straight line:"
lead_wiener: "Random degradation is the process whose time to reach 1 has the DN distribution:"

column_per_failure: "$C_f$"
column_per_service: "$C_s$"

nothing_to_search: Only a part that has a wear threshold and wears out may be replaced early. There is none, so every strategy comes down to running to failure.
search_goal: Each strategy is set for the least cost per hour.
search_goal_bounded: Each strategy is set for the least cost per hour with a mean time between failures of at least $T_{min}$; where that is out of reach, for the fewest failures.
search_ranges: "The inspection intervals tried were {intervals}\_h, and each part’s thresholds {levels}."
search_own_level: The threshold as specified was tried too.
search_schedules: Periods and ages were tried from 1/30 to three times a part’s mean life.
range: "{count} {count:value|values} from {least} to {most}"
settings_caption: The best setting of each strategy
column_period: By calendar, h
column_age: By age, h
column_level: On condition, $u_s$

lead_reading: "A wear threshold as a reading, for “{name}”:"

sums_caption: Sums over the runs
column_failures: Failures $F_i$
column_services: Preventive $S_i$
column_failure_cost: $C_{fi}$·$F_i$, {money}
column_service_cost: $C_{si}$·$S_i$, {money}
total: Total
lead_mtbf: The mean time between failures is
mtbf_bound: "No failure occurred, so the mean time between failures has only a one-sided lower bound:"
lead_failures_cost: The failures of Table {table} cost
lead_services_cost: The preventive replacements of Table {table} cost
lead_inspections_cost: The inspections cost
lead_cost: The cost per hour is

precision: "The random error is within ±{reached} with 95\_% confidence."
stopped_by_iterations: The precision of {wanted} was not reached.

lead_parts: The mean use of “{name}” over the service life is
lead_covered: The stock is the least that sufficed in a share of the runs of at least $γ$ = {confidence}. For this part it is {stock}, and the share is
column_stock: Stock
column_covered: Sufficed $N_i$

title_outcomes: The plans compared
title_effects: Effect of the interval and the wear threshold
of_parts: The model has all the parts of the equipment; one that is given by a failure rate has an exponential life.
of_listed: The model, and so its figures, cover only the parts that are listed for it.
wiener_clock: For a life with another distribution $F$, the age $τ$ is replaced by $G^{−1}$($F$($τ$)), where $G$ is the DN distribution of the same $μ$ and $ν$.
outage_shares: For a redundant part, $C_l$ counts only for the share of failures that stop the equipment ({shares}).
search_services: All the work falls at the services.
other_wear: With random degradation, which is simulated for comparison, the reading also wanders, and can pass the limit between two inspections.
search_fair: The best settings were then simulated afresh. Scheduled replacement is adopted only if it is clearly cheaper than inspections, or alone meets the requirement.
runs: The adopted plan was simulated in {runs} {runs:run|runs} (seed {seed}).
