observed: "The failure rate of {kind} “{name}” from the observed failures:"
no_failures: "With no failure observed, the rate is that at which such a record has a probability of 0.5. For {kind} “{name}”:"
weighted_by_median: "A record without failures is weighed against a prior rate, the median of the other subsystems’ or units’ own rates. For {kind} “{name}”:"
weighted_by_stated: "A rate that is stated beside observed failures is taken as the prior rate. For {kind} “{name}”:"
observed_caption: Observed failure rates with {confidence} confidence intervals
name_title: Name
failures_title: Failures $r$
operating_time_title: Operating time $θ$, h
prior_title: "Prior $λ_0$, 10$^{−6}$\_h$^{−1}$"
estimate_title: "Estimate $λ$, 10$^{−6}$\_h$^{−1}$"
low_title: "Lower limit $λ_{lo}$, 10$^{−6}$\_h$^{−1}$"
high_title: "Upper limit $λ_{hi}$, 10$^{−6}$\_h$^{−1}$"
item_title: Subsystem and its parts
rate_title: "Failure rate, 10$^{−6}$\_h$^{−1}$"
mtbf: "The mean time between failures of the whole equipment, without maintenance:"
calendar_mtbf: "The mean calendar time between failures of the whole equipment, without maintenance:"
long_run_wear: "This is the long-run figure: equipment that starts new fails less often over a limited service life, because its parts take time to wear."
long_run: "This is the long-run figure: equipment that starts new may fail more or less often over a limited service life."
of_part: "the part"
of_subsystem: "the subsystem"
limits_note: The limits are $χ^2$/(2$θ$), with 2$r$ degrees of freedom for the lower and 2$r$ + 2 for the upper.
prior_note: A prior rate weighs as much as ln 2 failures; an estimate outside its interval is moved to the nearer limit.
