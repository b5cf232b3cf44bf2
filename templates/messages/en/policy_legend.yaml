age: time since the unit was last renewed, h
life: its life, sampled from its distribution at that renewal, h
mean: mean life, h
cv: coefficient of variation of the life
wiener: standard Wiener process
part: price of the part
replacement: cost of the work of replacing it
loss: further loss from a failure
service: cost of the work of a service
replace_probability: probability that a service needs a new part
nominal: reading of a new element
limit: reading at which it has failed
level: service level
histories: number of histories
horizon: service life, h
total_time: operating time of all the histories, h
confidence: confidence level
failures: failures in all the histories
failure_cost: cost of one failure of element $i$
own_failures: failures of element $i$ in all the histories
service_cost: cost of one service of element $i$
own_services: services of element $i$ in all the histories
interval: inspection interval, h
inspection_cost: cost of one inspection
failures_cost: cost of all the failures
services_cost: cost of all the services
inspections_cost: cost of all the inspections
quantile: Student’s 0.975 quantile with $N$ − 1 degrees of freedom
shift: allowance for rare events
failures_error: standard error of the mean number of failures in a history
cost: cost per hour
cost_error: standard error of the mean cost of a history
dearest: cost of the most expensive single failure or service
covered: histories in which the stock of element $i$ sufficed
outage_share: share of the unit’s failures that stop the equipment
free_cost: cost per hour with inspections apart from the services
solved_failures: mean number of failures over the service life, by the numerical solution
all_services: services in all the histories
real_inspections: the inspections that the calendar of services puts within the horizon
