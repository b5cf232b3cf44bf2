settings: "The calculation is set as follows:"
method: the order is “{method}”
weights: "weights other than 1: {weights}"
criterion: "stopping criterion: {wanted}"
time_limit: "time limit: {limit}"
main_intro: Table {table} gives the subsystems as listed in the description.
observed: The rates that come from observed failures are worked out in Table {table}.
main_caption: Subsystems
factors_intro: Table {table} gives their other figures.
factors_caption: Repair, importance and instruments of the subsystems
id_title: Code
name_title: Name
mtbf_title: MTBF $T_i$, h
rate_title: "Failure rate $z_i$, 10$^{−6}$\_h$^{−1}$"
elements_title: Elements $L_i$
check_time_title: Check time $t_i$, min
repair_time_title: Repair time $t_{r,i}$, min
importance_title: Importance $V_i$
error_title: Error probability $q_i$
cost_title: Instrument cost $c_i$, {money}
metrology_title: Metrological reliability $P_{z,i}$
instruments_intro: Where a subsystem’s instrument cost or metrological reliability is not given directly, it is worked out from Table {table}.
instruments_caption: Figures of the instruments
price_title: Cost $c_j$, {money}
reliability_title: Metrological reliability $P_j$
users_title: Subsystems
operating_hours: rates and targets are in operating hours; a target given in calendar time is multiplied by $k_u$ = {usage}
from_parts: The rates are summed over their parts in Table {table}.
conditions_intro: "Table {table} gives the conditions set for single checks."
conditions_caption: "Conditions of the checks"
after_title: "Checked only after"
service_title: "Checked at this service and the longer ones"
from_detectable: A subsystem with parts has the sum of the rates of those that are hidden, fail at rest or are inspected for wear (Table {table}).
