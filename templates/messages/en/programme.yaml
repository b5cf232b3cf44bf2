and_more: "{names}; and {count} more"
unscheduled: "No service checks these subsystems: {names}. Give the longest service `checks: all`, or give each subsystem its `service`."
too_long: "“{name}” takes {time}, and {limit} is allowed. Move some of its work to a less frequent service, or allow more time."
sometimes_too_long: "“{name}” takes up to {time} when the work that has an interval of its own falls on it, and {limit} is allowed"
never_alone: "“{name}” has the same interval as the next service, which includes it, so it is never done under its own name; merge the two, or change an interval"
untimed: "the time of “{name}” is incomplete, and its `max_time` or `shutdown` rests on it; there is no time for: {ids}"
diff_check: When “{id}” is checked
diff_task: When the task “{id}” is done
diff_inspection: When the wear of “{id}” is measured
diff_renewal: When “{id}” is replaced on schedule
diff_renewal_by_age: When the age of “{id}” is reviewed
diff_every: "{service}, one time in {every}"
diff_unscheduled: Subsystems that no service checks
diff_time: Time of the service “{id}”
diff_people: People at the service “{id}”
diff_labour: Labour a year
diff_material: Use of “{id}” a year
title: Maintenance schedule
question: When to service
question_tasks: Scheduled work
question_year: Annual labour
no_services: Nothing schedules the checks. To say when they are due, add `services` to the description.
summary_service: "{name}: {interval}; {time}; {who}."
summary_many: There {count:is|are} {count} {count:service|services}. The most frequent is due {first}, and the least frequent {last}.
summary_apart: "Operations with an interval of their own, outside any service: {count}."
yearly_labour: "Labour: {labour}."
yearly_labour_untimed: "Labour: at least {labour}, as some operations have no time."
yearly_cost: "Materials: {cost}."
yearly_cost_in_part: "Materials: at least {cost}, as some have no price."
yearly_shutdown: "Scheduled downtime: {time}."
when_routine: at “{name}” and every less frequent service
when_longest: at every “{name}”
when_nth: "{period}, at one “{name}” out of every {nth}"
when_age: at the age of {age}
when_or_sooner: "{when}, or sooner after {time} of operation"
not_scheduled: not scheduled
time_unknown: time not given
at_least: at least {value}
people: "{count} {count:person|people}"
of_trade: "{trade} ({count} {count:person|people})"
any_trade: Trade not stated
check_of: "{name}: check"
checks: Checks
tasks: Tasks
kinds_title: Services
nesting: Each service includes all the work of the more frequent ones. Count their intervals again from it.
usage: The plan and the yearly figures assume {hours} of operation a year.
untimed_note: Some operations have no time, so these services take longer than shown.
operations_title: Operations
marks: "+ done; – not done."
marks_with_occasional: "+ done; (+) done when it is due; – not done."
plan_title: Annual plan
plan_lead: This is the first year, with the months counted from entry into service. Do the work in its month, and within its interval.
plan_often: "Throughout the year:"
plan_later: "Less often than once a year:"
year_title: Annual labour and materials
year_lead: These are averages over the years, without repairs; Appendix {appendix} works them out.
trades_caption: Labour by trade
materials_caption: Annual use of materials
column_service: Service
column_interval: Interval
column_duration: Time
column_who: People
column_minutes: Time, min
column_when: When
column_month: Month
column_due: What is due
column_trade: Trade
column_labour_a_year: Person-hours per year
column_material: Material
column_a_year: Per year
column_cost: Cost per year, {money}
order_title: Order of work
order_lead: Each service has a checklist, issued with this instruction, which holds all its steps in order. Work from it and record the results on it.
interval_is: Due {interval}.
longest_is: "With the work that has an interval of its own: up to {time}."
allowed_is: "Time allowed: {time}."
shutdown: "**The equipment is out of use during this service.**"
shutdown_in_part: "**The equipment is out of use during the work of “{name}”.**"
when_at_least: "{when}, and at least {period}"
up_to: "{time}, or {longest} with the occasional work"
pieces: "{n:pc|pcs}"
fills_interval: “{name}” takes {time}, which is no less than its interval; check the units of both
and_people: "{crew} and {count} more {count:person|people}"
hardly_ever: "at the stated usage “{name}” is not due even once in {limit} years, though equipment also ages while it stands; add a calendar interval, `every`"
when_once: at “{name}”
when_included: at “{name}” and the services that include it
when_or_by_meter: "{when}, or sooner after {amounts}"
nesting_as_listed: After a service, restart the intervals of the services that it includes.
own_rhythm: "The exception is {names}, which {count:keeps its|keep their} dates: a longer service replaces the nearest visit."
waits: A service waits for a longer one that falls due within its tolerance.
usage_by_meter: The plan and the yearly figures assume {amounts} a year.
summary_count: There {count:is|are} {count} {count:service|services}.
without_once: Work that is done only once is not counted.
without_events: Work that waits for an event of unknown frequency is not counted.
without_meters: Limits by {meters} are not counted, as the usage is not stated.
by_h: operating time
by_km: distance
by_mi: mileage
by_starts: starts
by_cycles: cycles
column_includes: Includes
plan_lead_seasons: This is the first year of equipment that enters service on 1 January. With another date the periodic work moves with it, and seasonal work stays in its months.
plan_season: "Throughout its season:"
plan_undated: "On no fixed date:"
summary_tasks: "{count} {count:operation|operations}, at the {count:interval|intervals} that the schedule gives."
shutdown_while_isolated: "**The equipment is out of use for as long as it is isolated.**"
column_order: Operations and steps, in order
by_numbers: The operations are done in the order of their numbers.
note_of: "{name}, and any service that includes it. {text}"
out_of_use: out of use
partly_out_of_use: partly out of use
with_occasional: up to {time}
