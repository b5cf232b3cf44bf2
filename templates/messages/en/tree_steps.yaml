title: Calculation of the failure rates
observed_title: Rates from the failures seen
observed: "The failure rate of {kind} “{name}” from the failures seen:"
no_failures: "Seeing no failure does not show that none can occur. With no other rate to go by, the rate is taken as that at which a run without failures has a probability of 0.5. For {kind} “{name}”:"
weighted_by_median: "A run without failures says little by itself, so it is weighed against a prior rate: the median of the rates of the other subsystems, or for a part, of the other parts’ units. Rates that are weighted themselves, or are zero, do not count. For {kind} “{name}”:"
weighted_by_stated: "Where a rate is stated beside the failures seen, it is the prior rate, and the longer the records, the more they outweigh it. For {kind} “{name}”:"
low: "The lower limit of the exact {confidence} confidence interval for {kind} “{name}”:"
high: "Its upper limit:"
observed_intro: Table {table} gives every rate that comes from observation. The calculations use the estimates; one that falls outside its interval is moved to the nearer limit.
observed_caption: Observed failure rates with {confidence} confidence intervals
name_title: Name
failures_title: Failures $r$
operating_time_title: Operating time $θ$, h
prior_title: "Prior $λ_0$, 10$^{−6}$\_h$^{−1}$"
estimate_title: "Estimate $λ$, 10$^{−6}$\_h$^{−1}$"
low_title: "Lower limit $λ_{lo}$, 10$^{−6}$\_h$^{−1}$"
high_title: "Upper limit $λ_{hi}$, 10$^{−6}$\_h$^{−1}$"
sums_title: From the parts to the whole equipment
weibull_mean: "The mean life of “{name}”:"
unit: "The failure rate of one unit of “{name}”:"
unit_by_calendar: "The data of “{name}” are in calendar time. The failure rate of one unit, per hour of operation:"
part: "The failure rate of all the units of “{name}”:"
subsystem: The failure rate of the subsystem “{name}”, over its parts
remainder: "The subsystem “{name}” has a rate of its own. What its listed parts leave over counts as one more part:"
table_intro: Table {table} gives every rate, per hour of operation.
caption: Failure rates
item_title: Subsystem and its parts
count_title: Units $n_j$
unit_rate_title: "Of one unit $λ_j$, 10$^{−6}$\_h$^{−1}$"
rate_title: "Failure rate, 10$^{−6}$\_h$^{−1}$"
unknown_note: A dash stands where no rate is given, so there is no figure for the whole equipment.
total: The failure rate of the whole equipment
mtbf: "The mean time between failures of the whole equipment, without maintenance:"
calendar_mtbf: "The mean calendar time between failures of the whole equipment, without maintenance:"
basis_title: Assumptions
assume_all_count: the parts fail independently, and every failure counts, whether or not it stops the equipment
assume_long_run: a part with a life distribution is renewed on failure, and its rate is the long-run one; while it is new, a part that wears fails less often
assume_clocks: operation is spread evenly over the calendar, and what is given in operating time does not age at rest
assume_fixed_time: observed failures were counted over an operating time that was fixed beforehand, at a constant rate
assume_prior: "a prior rate weighs as much as ln 2 failures: the estimate is the mean under a gamma prior of that shape"
long_run_wear: "This is the long-run figure: equipment that starts new fails less often over a limited service life, because its parts take time to wear."
long_run: "This is the long-run figure: equipment that starts new may fail more or less often over a limited service life."
of_part: "the part"
of_subsystem: "the subsystem"
