usage: share of the calendar time in which the equipment runs
unit_rate: failure rate of one unit of the part, h$^{−1}$
count: number of units of the part
part_rate: failure rate of all the units of the part, h$^{−1}$
scale: scale of the Weibull distribution, h
shape: its shape
mean_life: mean life of one unit, h
mtbf: mean time between failures as given, h
given_rate: failure rate as given, h$^{−1}$
failures_seen: number of failures seen
operating_time: operating time under observation, h
prior: prior failure rate, h$^{−1}$
chi_square_low: the 0.025 quantile of χ² with 2$r$ degrees of freedom, or 0 when no failure was seen
chi_square_high: the 0.975 quantile of χ² with 2$r$ + 2 degrees of freedom
