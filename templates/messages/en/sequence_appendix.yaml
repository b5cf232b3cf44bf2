title: Calculation of the check sequence
long_sum: "{lead} (the terms are in {count:Table|Tables} {tables}):"

ranking_title: Ranking
importance_share: "The relative importance:"
failure_share: "The subsystem’s share of failures:"
check_time_share: "The relative check time:"
repair_time_share: "The relative repair time:"
cost_share: "The relative instrument cost:"
index: "The index of the subsystem:"
weighted_index: "The index of the subsystem, each factor raised to its weight:"
preference: "The preference probability:"
rule_index: The subsystems are checked by falling index $u_i$; equal ones keep the order of the list.
rule_shortest: The subsystems of the shortest set, which meets the criteria in the least time or covers most within the time limit, come first. Within it and after it they go by falling index $u_i$.
rule_listed: The subsystems are checked as listed, with no index.
rule_mandatory: Mandatory checks come first.
index_caption: Ranking of the subsystems
shares_caption: Shares of failures

stop_title: End of the planned checks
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
reason_from: the criterion “{wanted}” first holds at $n$ = {count} ({value}; one check earlier, {before})
reason_first: the criterion “{wanted}” holds from the first check ({value})
reason_at_once: the criterion “{wanted}” holds before any check
reason_never: the criterion “{wanted}” fails even after a full check ({value})
reason_mandatory: "{count} {count:check is|checks are} mandatory"
reason_limit: the next check would end at {time}, past the limit of {limit}
reason_in_time: the limit of {limit} is kept
reason_late: the mandatory checks alone pass the limit of {limit}
reason_none: no criterion is set, so everything is checked

orders_caption: The orders compared

gain_full_checks: "The gain in checks against a full check:"
gain_full_time: "The gain in time against a full check:"
gain_listed_checks: "The gain in checks against the order as listed (a loss is negative):"
gain_listed_time: "The gain in time against the order as listed:"
mean_time: The mean time to find a single fault over the whole order
rule_prerequisites: A check is preceded by its prerequisites.
mean_index: "A check and its prerequisites that are still to be done form a group $G$, which is ranked by its mean index. For “{name}”, before any check:"
after_title: Only after $i$
prerequisites_caption: Checks that have prerequisites
doubt: The rates for $i$ = {thin} rest on two failures or fewer, so the stop was found again with each at its lower limit from Table {table}, and with all of them there. The checks $i$ = {checks} are then needed too.
worked_for: A relative value is the subsystem’s share of the sum in Table {table}. The working is for “{name}”.
stop_reasons: "The planned checks end at $n$ = {count}: {reasons}."
