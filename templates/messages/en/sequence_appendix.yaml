title: Calculation of the check sequence
long_sum: "{lead} (the terms are in {count:Table|Tables} {tables}):"

derived_title: Derived inputs
rate_from_mtbf: "The failure rate from a given mean time between failures for the subsystem “{name}”:"
metrology: "The metrological reliability of all the instruments of the subsystem “{name}”:"
instrument_cost: "The cost of all the instruments of the subsystem “{name}”:"

ranking_title: Ranking
numbering: The subsystems are numbered by their checks, $i$ = 1 … $M$, where $M$ = {size}. A formula that applies to each is worked for $i$ = 1, the subsystem “{name}”.
total_rate: The failure rate of all the subsystems
total_elements: The total number of elements
total_check_time: The time of a full check
total_repair_time: The sum of the repair times
total_importance: The sum of the importances
total_cost: The sum of the instrument costs
total_index: The sum of the indexes
importance_share: "The relative importance:"
failure_share: "The subsystem’s share of failures:"
check_time_share: "The relative check time:"
repair_time_share: "The relative repair time:"
cost_share: "The relative instrument cost:"
index: "The index of the subsystem:"
weighted_index: "The index of the subsystem, each factor raised to its weight:"
preference: "The preference probability:"
rule_index: The subsystems are checked by falling $U_i$; equal ones keep the order of the list.
rule_shortest: The subsystems of the shortest set come first, by falling $U_i$, and the others follow in the same way.
rule_listed: The subsystems are checked as listed, with no index.
rule_mandatory: Mandatory subsystems come before all others.
index_intro: Table {table} gives the values for every subsystem.
index_caption: Indexes and preference probabilities
shares_caption: Shares of failures

stop_title: Stopping point
progress_intro: Table {table} gives the state after each number of checks $n$.
worked_count: The formulas below it are worked for the stopping point, $n$ = {count}.
progress_caption: The state after each check
time_title: $t(n)$, min
checked_rate_title: "$Z(n)$, 10$^{−6}$\_h$^{−1}$"
mtbf_title: $T(n)$, h
unbounded_note: A dash stands where the checked subsystems have a failure rate of zero, so that $T(n)$ is not finite.
time: The time of the checks
checked_rate: The failure rate of the checked subsystems
checked_elements: The number of elements checked
coverage_failures: "The coverage by failures:"
coverage_elements: "The coverage by elements:"
mtbf: "The mean time between failures of the checked subsystems:"
reliability: "The reliability of the checked subsystems:"
reasons: "The checks stop at $n$ = {count} on these grounds:"
reason_from: the criterion “{wanted}” first holds at $n$ = {count} ({value}; one check earlier, {before})
reason_first: the criterion “{wanted}” holds from the first check ({value})
reason_at_once: the criterion “{wanted}” holds before any check
reason_never: the criterion “{wanted}” fails even after a full check ({value})
reason_mandatory: "{count} {count:check is|checks are} mandatory"
reason_limit: the next check would end at {time}, past the limit of {limit}
reason_in_time: the limit of {limit} is kept
reason_late: the mandatory checks alone pass the limit of {limit}
reason_none: no criterion is set, so everything is checked

shortest_title: Shortest set and the other orders
goal_least_time: Of all the sets of checks that include the mandatory ones and meet every criterion, the shortest set $S$ takes the least time.
goal_most_coverage: Here the time limit decides, so the shortest set $S$ is the one of most coverage that includes the mandatory checks and adds no check past the limit.
search: It is sought as a knapsack problem, by dynamic programming with bounds, and then tested against the criteria like any other order.
proven: The search proved that no better set exists.
orders_intro: Table {table} gives the subsystems in each order; those before the stopping point are in bold.
orders_caption: The orders compared
shortest_time: The time of the shortest set

gains_title: Gains
gain_full_checks: "The gain in checks against a full check:"
gain_full_time: "The gain in time against a full check:"
gain_listed_checks: "The gain in checks against the order as listed (a loss is negative):"
gain_listed_time: "The gain in time against the order as listed:"
mean_time_title: Mean time to the fault
mean_time: The mean time to find a single fault over the whole order
default_period: "The inputs set no period for the reliability, so it is shown over {period} of operation; no decision depends on it."
with_prerequisites: With each check it holds that check’s prerequisites.
rule_prerequisites: A check is preceded by those of its prerequisites that are not yet done.
mean_index: "A check and its undone prerequisites form a group $G$, which competes by its time-weighted mean index. The best group goes next, and the means are then found again without it. For the subsystem “{name}”, before any check is done:"
after_title: Only after $i$
prerequisites_caption: Checks that have prerequisites
prerequisites_intro: Table {table} gives this first mean for every check that has prerequisites; for the others it is their own index.
doubt: The rates for $i$ = {thin} rest on two failures or fewer, so the stop was found again with each at its lower limit from Table {table}, and with all of them there. The checks $i$ = {checks} are then needed too.
