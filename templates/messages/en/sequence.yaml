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
running_time_title: Time from the start, min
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

checks_title: Order of checks
decision: Do **checks 1 to {count}** in the order of Table {table}. They take **{time}** and cover {covered}.
decision_all: Check **every subsystem** in the order of Table {table}. This takes **{time}**.
by_cards: Where a check has a task card (Section {section}, under the same number), read its precautions first and work by it.
order_intro: In Table {table}, the time from the start and the coverage are those at the end of each check.
failures_meaning: Coverage by failures is the share of all failures that occur in the subsystems checked so far.
elements_meaning: Coverage by elements is the share of all elements that the checked subsystems contain.
mandatory_rule: Do the mandatory checks first, and never leave them out.
order_caption: Order of checks

when_title: Extent of the planned checks
only_criterion: The planned checks must give {criterion}.
criteria_lead: "The planned checks must give all of these:"
criterion_met: "{wanted} (reached: {value}, met)"
criterion_unmet: "{wanted} (reached: {value}, **not met**)"
why_at_most: "The limit on the checked subsystems is an upper one on purpose: the less reliable they are together, the fewer failures remain in the unchecked part."
limit_rule: The planned checks may take {limit} in all, not counting repairs or the search for a fault that has shown itself. Do not start a check that would exceed this limit.
limit_exception: "Mandatory checks are the exception: always do them."
no_criteria: No criterion allows a shorter check, so the check is a full one.
nothing_unchecked: No subsystem stays unchecked.
unchecked: Below the line in Table {table}, **{count} {count:subsystem is|subsystems are} outside the planned checks**, with {shares}.
weakest: "The largest share of failures among them, {share}, belongs to “{name}” (No.\_{rank})."
unchecked_advice: Do not record an unchecked subsystem as fault-free. If there are signs of a fault and the checks have found none, go on below the line.

fault_title: On finding a fault
fault_lead: "When a check shows a deviation:"
fault_record: record the subsystem and the reading
fault_isolate: if the faulty part is not evident, locate it by Section {section}
fault_mend_by_card: take the action that the task card gives for the deviation, or where it gives none, repair or replace the faulty part
fault_mend: repair or replace the faulty part
fault_recheck: check the same subsystem again
fault_continue: "go on with the next row of Table {table}, to the end of the planned checks: one fault does not rule out another"
fault_time: The times in this section are for checks alone; repairs and repeated checks add to them.
stop_single: Do **check {count}** of {total}. It takes **{time}** and covers {covered}.
decision_single: Do **check {count}** of Table {table}. It takes **{time}** and covers {covered}.
reasons: The order and its extent are calculated in Appendix {appendix}.
rivals: Section {section} compares it with other orders.
unlisted_names: "{count} {count:item|items}"
more_names: "{names} and {more} more"
of_subsystems: "{share} of the subsystems"
unknown_share: an unknown share of the failures
times_intro: In Table {table}, the time from the start is that at the end of each check.
after_rule: A check marked “after” is valid only once the checks named have passed.
after_name: "{name} (after No.\_{ranks})"
doubt: "Two failures or fewer were seen for: {thin}. The rate may be far too high, so **it is advisable to check too: {checks}**."
nothing_schedules: This instruction sets no time for the checks below the line.
schedule_lead: "Each check is done at the service named here and at those that include it:"
at_service: "No.\_{ranks}: **{service}**"
at_no_service: "No.\_{ranks}: **in no service**"
weakest_left_out: "**The subsystem that fails most is left out**: No.\_{rank}, with {share} of failures."
services_question: Checks within the services
services_listed: "By {table}: {checks}."
services_by_table: At each service, do its checks in the order of {table}.
planned_cover: "The planned checks (No.\_{ranks}) take {time} and cover {covered}."
decision_at_services: At each service, do its checks (Section {section}) in the order of Table {table}.
fault_continue_service: "do the rest of this service’s checks by Table {table}: one fault does not rule out another"
line_services: A service that includes checks below this line goes on to do them.
planned: the planned checks
planned_ranks: "the planned checks (No.\_{ranks})"
limit_at_services: "The time limit of {limit} applies only to {checks}, not counting repairs or the search for a fault. It does not limit a service’s further checks: do all that the service includes, even if they exceed it."
below_at_services: Below the line in Table {table} there {count:is|are} **{count} more {count:subsystem|subsystems}**, with {shares}.
advice_at_services: Every check that a service includes must be done, above the line or below it. Do not record an unchecked subsystem as fault-free. If there are signs of a fault and the service’s checks have found none, do the other checks too.
at_one_in: "{service}, one time in {every}"
of_detectable: The order and the shares count only the failures that a check can find or forestall. The others show by themselves.
only_detectable: Only failures that a check can find or forestall are counted.
not_detectable: The planned checks leave out subsystems whose failures a check can find or forestall ({missed}), and take in some whose failures show by themselves ({idle}).
