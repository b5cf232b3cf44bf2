every: the calendar interval, h
every_operating: the interval in operating time, h
usage: the share of the time in which the equipment runs
interval: the service’s interval, h
due: the times that the service falls due in a year
due_next: the times a year that a longer service takes its place
due_shared: the times a year that a longer service does this check anyway
done: the times that a service is done in a year
labour: the labour of one service, person-h
steps_time: the time of preparation and close-out, min
operation_time: the time of an operation, min
people: the people who do it
work_time: the sum of the operations’ times, min
work_labour: the sum of each operation’s time by its people, person-min
asked: the interval that was asked for, h
times: the times that an operation is done in a year
renewals: the units replaced in a year, from the simulation
services_labour: the labour of a year’s services, person-h
apart_labour: a year’s labour of the work with an interval of its own, person-min
stopped: the time out of use at one service, min
stopped_a_year: the time out of use at a year’s services, min
apart_time: a year’s time of the work with an interval of its own that falls on those services, min
quantity: the quantity that an operation uses
used: the quantity used in a year
price: the price of one unit
costs: the sum of the costs in the table
every_km: the interval, km
every_mi: the interval, miles
every_starts: the interval, starts
every_cycles: the interval, cycles
usage_km: the distance in a year, km
usage_mi: the distance in a year, miles
usage_starts: the starts in a year
usage_cycles: the cycles in a year
cycle_times: the times that the work falls due in one cycle of the calendar
cycle_length: the time after which the calendar repeats, h
events: the times that the event happens in a year
nth: the work is done at one in so many of the service’s visits
allowances: the sum of the allowances over a year, in minutes
