delay: time from noticing a failure to the start of work, h
search_time: mean time to find a fault, min
correct: probability of a correct diagnosis
repair_time: repair time, min
count: number of units fitted
needed: number of units that must work
mtbf: mean time between failures of one unit, calendar h
downtime: downtime of a unit for one failure, h
unit: probability that one unit works
interval: interval of the service that checks the part, h
working_units: number of working units
mean_power: probability that $j$ given units all work, averaged over the interval
group: availability of a group
outages: rate at which a group stops the equipment, h$^{−1}$
all_failures: sum of $n$/$U$ over the parts, h$^{−1}$
all_outages: sum of $w_i$/$A_i$ over the groups, h$^{−1}$
rest: product over all but the three least available groups
value: availability of the equipment
shutdown: time for which services stop the equipment in a year, h
