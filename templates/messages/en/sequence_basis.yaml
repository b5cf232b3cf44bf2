separate: each subsystem can be checked by itself, and the time of a check does not depend on the order
constant_rates: the subsystems fail independently, at constant rates
elements_for_rates: no failure rates being given, all elements are equally likely to fail
checks_find: a check finds any fault of its subsystem
source: the indexes and the stopping criteria of {sakovych} and {hnatiuk}.
direction: "unlike in {hnatiuk}, the limits on $T(n)$ and $R(n)$ are upper limits: both fall as more subsystems are checked"
additions: the weights, the mandatory checks, the prerequisites, the rule for the time limit, the shortest set and the mean time to the fault are additions to the sources
prerequisites: a subsystem can be checked once its prerequisites are, and the time of a check does not depend on the order
unprevented: the failure rates are those without preventive replacements; for the failures that remain after them, the coverage differs
