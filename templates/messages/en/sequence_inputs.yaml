main_caption: Subsystems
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
instruments_caption: Instruments that are used together
price_title: Cost $c_j$, {money}
reliability_title: Metrological reliability $P_j$
users_title: Subsystems
from_detectable: A subsystem with parts has the sum of the rates of those that are hidden, fail at rest or are inspected for wear (Table {table}).
order_is: The checks are ranked “{method}”.
weights_are: "The weights that differ from 1 are: {weights}."
hours_are_operating: Rates and targets are in operating hours.
instruments_note: For a subsystem, the costs of its instruments are added and their reliabilities multiplied.
