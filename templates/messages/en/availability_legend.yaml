delay: time from noticing a failure to the start of work, h
search_time: time to find this fault, with the test before replacement, min
correct: probability of a correct diagnosis
repair_time: repair time, min
count: number of units fitted
needed: number of units that must work
mtbf: mean time between failures of one unit, calendar h
downtime: time from noticing a failure to the end of its repair, h
interval: time between checks, h
working_units: number of working units
mean_power: probability that $j$ given units all work, averaged over the interval
outages: times a year that too few units work
all_failures: sum of $n$/$U$ over the parts, h$^{−1}$
all_outages: sum of $N_o$/(1 − $H_2$/8760) over the parts that stop the equipment
rest: time at rest between two runs, h
period: time from one start to the next, h
shorter: the shorter of $R$ and the time between checks or test runs, h
longer: the longer of these two, h
unseen: mean time for which a failure at rest goes unseen, h
working: mean share of the time in which a unit works
failures: failures a year
repairs: repairs a year
call_outs: call-outs a year
services: on-condition replacements or restorations a year
renewals: scheduled replacements or restorations under the policy, a year
replaced_every: time between scheduled replacements, h
renewal_function: mean number of failures of a new unit within that time, by its life distribution
replace_probability: probability that such work takes a new part
part_cost: price of a new unit
replacement_cost: cost of the work of replacing it
service_cost: cost of the preventive work on one unit
failure_loss: loss each time that the part stops doing its job
call_out_share: share of the failures that a start reveals before a check does
wait: mean wait for a spare, h
out_for: time for which a noticed failure keeps a unit out of use, h
hours_0: hours a year for which the group has failed undetected
hours_1: hours a year for which the group does not work, with spares at hand
hours_2: hours a year for which the group does not work
losses: losses of the whole group an hour, h$^{−1}$
down_0: 1 − Π(1 − $H_0$/8760) over the parts that stop the equipment
down_1: 1 − Π(1 − $H_1$/8760) over the parts that stop the equipment
down_2: 1 − Π(1 − $H_2$/8760) over the parts that stop the equipment
undetected_h: time undetected, h
repairs_h: time for repairs, h
spares_h: time waiting for spares, h
services_h: time for services that stop the equipment, h
replacements_h: time for preventive replacements outside those services, h
total_h: downtime in a year, h
stops_a_year: such replacements in a year
stop_time: time of one, min
all_stops: their time in a year, min
on_demand: probability that enough units of a part work at a start and through the run
