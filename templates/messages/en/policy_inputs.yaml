lead: The inputs of the simulation are in Tables {tables}.
general_caption: Conditions of the simulation
quantity: Quantity
symbol: Symbol
value: Value
horizon: Service life
interval: Inspection interval
inspection_cost: Cost of one inspection
degradation: Wear model
min_mtbf: Required mean time between failures
spares_confidence: Probability that the spares suffice
iterations: Largest number of histories
precision: Precision asked for
seed: Seed of the random numbers
lives_caption: Lives of the elements
column_law: Life distribution
column_mean: Mean life $μ$, h
column_cv: Coefficient of variation $ν$
column_level: Service level $u_s$
weibull: "{law}, scale {scale}, shape {shape}"
fitted_note: "* Fitted to the records in Appendix {appendix}."
costs_caption: Costs of the elements, {money}
column_part_cost: Part $C_0$
column_replacement_cost: Replacing $C_r$
column_failure_loss: Failure loss $C_l$
column_service_cost: Service $C_m$
column_replace_probability: Probability of replacing $p$
parameters_caption: Wear parameters
column_nominal: New $x_0$
column_limit: Limit $x_L$
service: Service at which to inspect
usage_note: "Lives are in calendar hours: one that is given in operating hours is divided by the usage, {usage}."
