settings: "The calculation is set as follows:"
method: the order is “{method}”
weights: "weights other than 1: {weights}"
criterion: "stopping criterion: {wanted}"
time_limit: "time limit: {limit}"
main_intro: Table {table} gives the subsystems as listed in the description.
main_caption: Subsystems
factors_intro: Table {table} gives their other figures.
factors_caption: Repair, importance and instruments of the subsystems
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
