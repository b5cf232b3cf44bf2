title: Check sequence
and: " and "
yes: yes
no: no
unnamed: Subsystem {id}
mandatory_name: "{name} (mandatory)"
of_failures: "{share} of failures"
of_elements: "{share} of elements"
in_hours: "{time} ({hours})"

method_importance: By importance
method_cost: By instrument cost
method_rate_per_time: By failures per minute of checking
method_shortest: Shortest set
method_listed: As listed

factor_metrology: metrological reliability
factor_importance: importance
factor_failures: failure rate
factor_check_time: check time
factor_repair_time: repair time
factor_cost: instrument cost
factor_error: error probability

rank_title: No.
id_title: Subsystem code
subsystem_title: Subsystem
check_time_title: Check time, min
running_time_title: Elapsed time, min
coverage_failures_title: "Coverage by failures, %"
coverage_elements_title: "Coverage by elements, %"

wanted_failures: coverage by failures of at least {target}
wanted_elements: coverage by elements of at least {target}
wanted_mtbf: mean time between failures of the checked subsystems at most {target}
wanted_reliability: reliability of the checked subsystems over {over} at most {target}
unbounded: infinity

order_question: Order of checks
order_table_name: the table of checks
order_none: No checks are scheduled.
order_single: "Check one subsystem: {names}."
order_whole: "Check the subsystems in this order: {names}."
order_start: "Check in this order: {names}, then {more} more {more:subsystem|subsystems} by {table}."
order_by_table: Check the subsystems in the order of {table}.
stop_question: Planned checks
stop_all: "Do a full check: **{count} {count:check|checks}**, **{time}**."
stop_after: Do **checks 1 to {count}** of {total}. They take **{time}** and cover {covered}.
criteria_unmet: The criteria are not met.
limit_passed: The time limit is exceeded.

line_criteria: "End of the planned checks: the criteria are met in {time}."
line_time_limit: "End of the planned checks, after {time}: the next check would exceed the limit of {limit}."
line_mandatory: "End of the planned checks: the mandatory checks are done in {time}."
line_all: "End of the planned checks: everything is checked in {time}."
line_nothing_fits: "No planned checks: the first check alone would exceed the limit of {limit}."
line_nothing_needed: "No planned checks: the criteria hold without any check."

decision: Do **checks 1 to {count}** in the order of Table {table}. They take **{time}** and cover {covered}.
decision_all: Check **every subsystem** in the order of Table {table}. This takes **{time}**.
by_cards: Work by the task card of the same number (Section {section}), and read its precautions first.
mandatory_rule: Never leave out a mandatory check.
order_caption: Order of checks

why_at_most: "The limit on the checked subsystems is an upper one on purpose: the less reliable they are together, the fewer failures remain in the unchecked part."
limit_rule: The planned checks may take {limit} in all, without troubleshooting and repairs. Do not start a check that would exceed this limit.
limit_exception: "Mandatory checks are the exception: always do them."
unchecked_advice: Do not record an unchecked subsystem as fault-free. If there are signs of a fault and no check has found it, do the remaining checks too.

stop_single: Do **check {count}** of {total}. It takes **{time}** and covers {covered}.
decision_single: Do **check {count}** of Table {table}. It takes **{time}** and covers {covered}.
unlisted_names: "{count} {count:item|items}"
more_names: "{names} and {more} more"
of_subsystems: "{share} of the subsystems"
after_rule: Do a check marked “after” only when the checks named have passed.
after_name: "{name} (after No.\_{ranks})"
doubt: The failure rate of {thin} rests on two failures or fewer and may be far too high, so **also check {checks}**.
weakest_left_out: "**Check No.\_{rank} is not among them, though its subsystem fails most** ({share} of failures)."
planned_cover: "The planned checks, which are those that the criteria call for (No.\_{ranks}), take {time} and cover {covered}."
only_detectable: Only failures that a check can find or forestall are counted.
not_detectable: The planned checks leave out subsystems whose failures a check can find or forestall ({missed}), and take in some whose failures show by themselves ({idle}).
do_scheduled: "A service may include further checks: do all those on its checklist."
limit_above_line: The time limit of {limit} applies only to the planned checks, without repairs.
unscheduled: "{count:Check|Checks} No.\_{ranks} {count:is|are} not scheduled."
on_fault: If a check fails, record the reading, repair or replace the faulty part and repeat the check.
on_fault_by_card: If a check fails, record the reading, take the action on its task card (or else repair or replace the faulty part) and repeat the check.
locate: If the faulty part is not evident, locate it by Section {section}.
go_on: "Then go on with the checks: one fault does not rule out another."
of_found: "{share} of the failures that a check can find or forestall"
add_no_coverage: "{count:Check|Checks} No.\_{ranks} {count:adds|add} no coverage, as a failure there shows by itself: {count:it confirms|they confirm} that the equipment is within its limits."
