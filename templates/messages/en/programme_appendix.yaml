title: Calculation of the maintenance schedule
calendar: A year is 8760 h, and a month 730 h.
usage: The equipment runs for {share} of the time.
times_in_schedule: The operations’ times are in Table {table}.
column_every: Calendar interval, h
column_every_operating: Operating interval, h
column_max_time: Time allowed, min
column_people: People
column_checks: Checks asked for
checks_default: not stated
checks_none: "none"
checks_planned: the planned checks
checks_all: all
checks_failures: until {share} of failures are covered
checks_elements: until {share} of elements are covered
checks_mtbf: until the mean time between failures of the checked subsystems falls to {time}
checks_reliability: until their reliability over {time} falls to {value}
checks_time: for at most {time}
intervals: Intervals and the number of services
durations: Time and labour of a service
apart: Work with an interval of its own
year: Labour for a year
materials: Materials
basis: Assumptions
step_interval: "The interval of “{name}” in calendar time:"
step_due: "The times that it falls due in a year:"
step_done: "The times that it is done under its own name, and not within a longer service:"
step_time: "The time of “{name}”:"
step_labour: "Its labour:"
step_times: "The times that “{name}” is done in a year:"
step_year: "The labour of an average year:"
step_shutdown: "The time out of use for services in a year:"
step_material: "A year’s use of “{name}”:"
step_cost: "The cost of a year’s materials that have a price:"
all_rows: Table {table} has all the results.
caption_intervals: Intervals and the number of services
caption_times: Time and labour of each service
column_interval: Interval $T$, h
column_due: Due in a year, $V$
column_done: Done in a year, $N$
column_time: Time $t$, min
column_labour: Labour $W$, person-h
column_asked: Asked $T_a$, h
column_real: Scheduled, h
column_times: Times a year, $V_j$
column_used: A year, $Q$
column_price: Price $c$, {money}
apart_lead: Such work joins the longest service that is due as often or more, after as many of its intervals as fit; with no such service it keeps its own interval. It counts in the yearly totals, but not in the service’s time.
by_age: For replacement by age, $V_j$ is the number of units replaced in a year, from the simulation.
trades_lead: Table {table} splits the same sum by who does each operation.
in_turn: the operations of a service are done one after another
timed_steps: a step of preparation or close-out that has no time takes none
no_repairs: travel, repairs and the work that an inspection calls for are not counted
steady_usage: the equipment runs evenly through the year
cycle: On the calendar of visits, “{name}” falls due on {count} {count:occasion|occasions} in {length}; $V$ is that count over the cycle’s length in years.
gaps: The gaps are {gaps}.
column_timing: Due
events: "{event} ({times} a year)"
usage_by_meter: A year’s usage is {amounts}.
allowances: Allowances
allowances_lead: "Table {table} allows for occasional work: the precautions and the downtime that it brings, and the tasks that it supersedes."
allowance_precautions: "{name}: preparation and close-out"
allowance_superseded: "{name}: left out"
column_allowed_labour: Labour each time, person-min
column_allowed_stop: Downtime each time, min
allowance_shutdown: "{name}: during a longer service’s shutdown"
