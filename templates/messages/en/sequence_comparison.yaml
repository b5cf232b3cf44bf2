title: Comparison with other orders
caption: The planned checks in each order
order_title: Order
checks_title: Checks
time_title: Time, min
mean_time_title: Mean time to the fault, min
met_title: Criteria met
mean_time_note: The mean time to the fault is for one fault, with the checks going on until it is found.

against_full: Against a full check, the order adopted takes {checks} and {time}.
against_listed: Against the order as listed, the order adopted takes {checks} and {time}.
listed_covers: Within the same time limit, the order as listed covers {covered}.
with_share: "{change} ({share})"
same_checks: as many checks
fewer_checks: "{count} {count:check|checks} fewer"
more_checks: "{count} {count:check|checks} more"
same_time: the same time
less_time: "{time} less"
more_time: "{time} more"

shortest_is_all: Nothing allows an early stop, so the shortest set is the full check.
none_faster: It is proven that no set of checks meets the criteria in less time.
none_fuller: It is proven that no permitted set of checks covers more within the time limit.
none_better_found: No better set of checks was found.
shortest_saves: The shortest set meets the same criteria in **{time}**, which is {saved} less, and covers {covered}.
shortest_meets: Unlike the order adopted, the shortest set meets the criteria within the limit. It takes **{time}** and covers {covered}.
shortest_covers_more: "Another set of checks covers more within the limit: **{covered}**, in {time}."
set_drops: "It leaves out {count:check|checks} No.\_{ranks}."
set_adds: "It adds {count:check|checks} No.\_{ranks}."
set_drops_weak: “{name}”, with {share} of all failures, would then stay unchecked.
to_adopt: Use that set only after it has been adopted in a new revision of this instruction.
unproven_time: The search reached its work limit, so the set is not proven the shortest; no set can take less than {bound}.
unproven_coverage: The search reached its work limit, so the set is not proven the best; no set within the time limit can cover more than {bound}.

failures_caption: Coverage by failures against time
elements_caption: Coverage by elements against time
coverage_alternative: A rising curve for each order. The order adopted stops at {time} with a coverage of {share}.
mtbf_caption: Mean time between failures of the checked subsystems
reliability_caption: Reliability of the checked subsystems over {over}
falling_alternative: "{caption}: a curve for each order, falling as the number of checks grows."
mtbf_axis: $T(n)$, h
reliability_axis: $R(n)$
count_axis: Number of checks $n$
target: Criterion, {value}
limit: Time limit, {limit}
stop_point: End of the planned checks
orders_note: The planned checks are in bold.
