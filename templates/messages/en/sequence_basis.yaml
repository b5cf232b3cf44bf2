separate: each subsystem can be checked by itself, and the time of a check does not depend on the order
constant_rates: the subsystems fail independently, at constant rates
elements_for_rates: no failure rates being given, all elements are equally likely to fail
fixed_time: observed failures were counted over an operating time that was fixed beforehand
checks_find: a check finds any fault of its subsystem; the error probability and the metrological reliability affect the order alone, not the coverage
tolerance: a value that differs from its limit by less than one part in 10$^9$ meets it
source: the index with instrument cost, the stopping criteria and the gains follow {sakovych}; the index with importance and error probability follows {hnatiuk}.
shares: the relative check time is calculated by its definition; the values printed in the examples of {sakovych} and {hnatiuk} do not follow from their check times, so their ranks differ from those calculated from the same inputs here
preference: the preference probability is the index over the sum of the indexes, as in the table of {hnatiuk}; its printed formula divides by the number of subsystems
cost_index: the form of the index with instrument cost was recovered from Table 2 of {sakovych}, which it reproduces
direction: the checks stop when $T(n)$ and $R(n)$ have fallen to their limits; the inequality printed in {hnatiuk} is the reverse, and would hold after the first check
plots: "numbers of checks are calculated, not read off plots: in the example of {sakovych} a coverage of 0.8 needs 7 checks, not 6, which give 0.74"
additions: the weights, the mandatory checks, the rule for the time limit, the shortest set and the mean time to the fault are additions to the sources
