general_caption: Conditions of the simulation
quantity: Quantity
value: Value
horizon: Service life
interval: Inspection interval
inspection_cost: Cost of one inspection
degradation: Wear model
min_mtbf: Required mean time between failures
spares_confidence: Probability that the spares suffice
lives_caption: Lives and wear thresholds
column_law: Life distribution
column_mean: Mean $μ$, h
column_cv: "$ν$"
column_level: Threshold as specified $u_s$
weibull: "{law}, scale {scale}, shape {shape}"
fitted_note: "* Fitted to the records in Appendix {appendix}."
costs_caption: Prices, and the cost of one event, {money}
column_part_cost: Price $C_0$
column_replacement_cost: Fitting $C_r$
column_failure_loss: Loss $C_l$
column_service_cost: Work $C_m$
column_replace_probability: "$p$"
column_nominal: Nominal $x_0$
column_limit: Limit $x_L$
service: Service at which to inspect
usage_note: "Lives are in calendar hours: one that is given in operating hours is divided by the usage, {usage}."
costs_note: A failure costs $C_f$ = $C_0$ + $C_r$ + $C_l$. Restoring or replacing a worn unit costs $C_s$ = $C_m$ + $p$·($C_0$ + $C_r$), where $p$ is the probability that it needs a new part. A value that is not shown is zero.
searched_note: The search chooses its own thresholds; the specified ones serve only for comparison in Table {table}.
