title: Simulation of the maintenance policy
title_model: The model
title_events: Cost of a failure and of a service
title_search: Choice of the policy
title_readings: Service thresholds
title_means: Figures of the adopted policy
title_intervals: Confidence intervals
title_stock: Spares
title_fits: Uncertainty of the fitted lives
title_cases: All the simulated cases

model: A history is one simulated service life. Every unit starts new. It is renewed when it fails or is serviced, and each renewal samples a new life from the element’s distribution. The random numbers of an element depend only on the seed and its identifier, so the same inputs and program version give the same figures.
model_inspections: Inspections fall at whole multiples of the interval $T_k$. An inspection services each unit whose wear $u$ has reached its level $u_s$. A unit fails when $u$ reaches 1; a failure at the instant of an inspection comes first.
lead_linear: "Steady wear grows in a straight line:"
lead_wiener: "Random degradation is the process whose time to reach 1 has the DN distribution:"
wiener_exact: It is simulated without time steps. The instant at which wear reaches the level is sampled, then the wear at the next inspection, then whether and when the Brownian bridge between them crossed 1.

lead_failure_cost: One failure of the element “{name}” costs
lead_service_cost: One service of it costs
events_lead: Table {table} gives these values for every element.
events_caption: Cost of one event, {money}
column_per_failure: Failure $C_f$
column_per_service: Service $C_s$

nothing_to_search: Only an element that has a service level and wears out may be serviced; an exponential life, or a Weibull life of shape 1 or less, does not wear out. There is no such element, so every strategy comes down to no maintenance.
search_goal: Each strategy is set for the least cost per hour.
search_goal_bounded: Each strategy is set for the least cost per hour with a mean time between failures of at least $T_{min}$; where that is out of reach, for the fewest failures.
search_ranges: "The inspection intervals tried, in hours: {intervals}. The levels tried for each element: {levels}."
search_own_level: An element’s level in the inputs is tried too.
search_schedules: Calendar periods and ages are round values from 1/30 of an element’s mean life to three mean lives, within the service life. Only elements that have a level and wear out are serviced, and each may be left unserviced.
search_rounds: All the candidates were compared on the same random numbers over {first} {first:history|histories}, and those within three standard errors of the best over up to {last}. A service is taken only if it pays by two standard errors. The winners (Table {table}) were then estimated on fresh random numbers, so that luck in the search does not flatter them. A fixed schedule is adopted only if it beats the best inspection policy beyond their confidence intervals, or meets a requirement that the inspections do not.
range: "{count} {count:value|values} from {least} to {most}"
settings_caption: The best setting of each strategy
settings_note: A dash means that the strategy leaves the element unserviced.
column_period: Calendar period, h
column_age: Age, h
column_interval: Inspection interval, h
column_level: Level $u_s$
column_threshold: Threshold

lead_reading: The threshold of the element “{name}” as a reading is
other_readings: The other thresholds in Table {table} are found in the same way.

ran: The adopted policy was simulated over {histories} {histories:history|histories} with the seed {seed}. Table {table} gives the sums over all of them.
sums_caption: Sums over the histories
column_failures: Failures $F_i$
column_services: Services $S_i$
column_failure_cost: $C_{fi}$·$F_i$, {money}
column_service_cost: $C_{si}$·$S_i$, {money}
total: Total
lead_time: The simulated operating time is
lead_mtbf: The mean time between failures is
mtbf_bound: "No failure occurred, so the mean time between failures has only a one-sided lower bound:"
lead_failures_cost: The failures of Table {table} cost
lead_services_cost: The services of Table {table} cost
lead_inspections_cost: The inspections cost
lead_cost: The cost per hour is

intervals_lead: The 95 % intervals show the random error of the simulation, and not any error in the inputs. The standard errors come from the scatter between histories; elements are independent, so their variances add.
lead_shift: "An allowance keeps the intervals valid when events are rare:"
lead_mtbf_low: The lower bound of the mean time between failures is
lead_mtbf_high: Its upper bound is
lead_cost_low: The lower bound of the cost per hour is
lead_cost_high: Its upper bound, which allows for an expensive event too rare to have been seen, is
precision: The wider of the intervals has a half-width of {reached} of its estimate.
stopped_fixed: The simulation ran the given number of histories.
stopped_by_precision: The simulation stopped on reaching the precision of {wanted}.
stopped_by_iterations: The simulation stopped at the largest number of histories, without reaching the precision of {wanted}.

lead_parts: The mean number of parts of the element “{name}” that are used over the service life is
lead_covered: The stock is the least number of parts that sufficed in a share of the histories of at least $γ$ = {confidence}. For this element it is {stock}, and the share is
column_stock: Stock
column_covered: Sufficed $N_i$
other_spares: Table {table} gives the stock and $N_i$ of every element.

runs_lead: Every case in Table {table} is worked out by the same formulas, with the same seed.
runs_other_wear: The second wear model is a cross-check, so it may have fewer histories.
runs_curves: For each point of the plotted curves, the serviced elements were simulated over {histories} {histories:history|histories}.
runs_caption: Results of the simulation
runs_note: $C$ is the cost of all the histories. $C$ and $s_C$ are in {money}; $c_e$ is in {per_hour}.
column_case: Case
column_histories: $N$
column_all_failures: $F$
column_failures_error: $s_f$
column_mtbf: $T_0$, h
column_all_costs: $C$
column_cost_error: $s_C$
column_cost: $c_e$
title_strategies: The strategies compared
title_outcomes: Reliability and cost compared
title_check: Check without random numbers
title_sample: A sample history
title_effects: Effect of the interval and the level
of_parts: The elements of the model are all the parts of the equipment; a part that is given by a failure rate has an exponential life.
of_listed: The elements of the model are the parts that are listed for it in the inputs, and its figures cover those alone.
wiener_clock: For a life with another distribution $F$, the age $τ$ is replaced by $G^{−1}$($F$($τ$)), where $G$ is the DN distribution of the same $μ$ and $ν$. The life without service then has exactly the distribution $F$.
outage_shares: "Where a part has spare units, the loss counts only for the share $q$ of its failures that stop the equipment. It is the group’s outages per hour over its units’ failures per hour, without preventive renewal: {shares}."
search_services: "All the work is evaluated as it will really be done: inspections at a service; a calendar renewal at the longest service that falls often enough; a renewal by age at the last service before that age."
lead_free_saving: "Inspections every {interval}, apart from the services and at the same price, would save this share of the cost:"
lead_solved_mtbf: By this solution, the mean time between failures is
