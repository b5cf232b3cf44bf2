age: time since the unit was new, h
life: its life, sampled from its distribution, h
mean: mean life, h
cv: coefficient of variation of the life
wiener: standard Wiener process
part: price of the part
replacement: cost of the work of replacing it
loss: further loss from a failure
service: cost of the work on a worn unit
replace_probability: probability that a worn unit needs a new part
nominal: nominal reading
limit: failure limit
level: wear threshold, as a share of the way from $x_0$ to $x_L$
histories: number of runs
horizon: service life, calendar h
confidence: confidence level
failures: failures in all the runs
failure_cost: cost of one failure of part $i$
own_failures: failures of part $i$ in all the runs
service_cost: cost of one preventive replacement of part $i$
own_services: its preventive replacements in all the runs
interval: inspection interval, h
inspection_cost: cost of one inspection
failures_cost: cost of all the failures
services_cost: cost of all the preventive replacements
inspections_cost: cost of all the inspections
covered: runs in which its stock sufficed
outage_share: share of the unit’s failures that stop the equipment
real_inspections: inspections that the services give within the service life
