title: Calculation of the fleet assessment
title_confidence: Confidence of the specified sample
title_plan: Smallest sampling plan
title_bound: Upper bound on the faulty units
title_timeliness: Timeliness

size: units in the fleet
sample: sample size
count: faulty units in the sample
faulty_share: assumed faulty share
faulty: faulty units in the fleet
good_share: acceptable faulty share
bad_share: unacceptable faulty share
bad_units: faulty units in an unacceptable fleet
bound_units: upper bound on the faulty units in the fleet
term: probability of exactly $m$ faulty units in the sample
binomial_term: the same probability by the binomial distribution
earlier_terms: sum of the terms for all smaller $m$
mtbf: mean time between failures anywhere in the fleet, h
restore_time: mean time to restore, h
failure_rate: failure rate of the fleet, h$^{−1}$
restore_rate: restoration rate, h$^{−1}$
unavailability: steady unavailability
required: required availability
working: working interval, which is $T_k$ rounded down, h
monitored: units under monitoring

faulty_lead: "The number of faulty units in the fleet, to the nearest whole unit:"
term_lead: "The probability of exactly $m$ faulty units in the sample follows the hypergeometric distribution:"
term_lead_worked: "The probability of exactly $m$ faulty units in the sample follows the hypergeometric distribution. For $m$ = {m}:"
acceptance_lead: "The probability of acceptance is the sum of these up to the acceptance number $c$ = {accept}:"
binomial_term_lead: "The binomial approximation of the term for $m$ = {m}:"
binomial_lead: "The probability of acceptance in that approximation:"
binomial_range: The source allows the approximation when $n/N$ is below 0.1; here it is {share}. The exact value is used throughout.

good_lead: "The number of faulty units in an acceptable fleet, to the nearest whole unit:"
bad_lead: "The same for an unacceptable fleet:"
no_plan: The two fleets hold the same number of faulty units, so every sample accepts them equally often and no plan exists.
search: The plan must have $α$ ≤ {alpha} and $β$ ≤ {beta}. For each acceptance number $c$, Table {table} gives the smallest sample that meets the limit on $β$. A larger sample only raises $α$, and a larger $c$ needs a larger sample, so the first row that also meets the limit on $α$ is the smallest plan.
candidates_caption: Last candidates in the search for the plan
miss_lead: "The miss risk for $n$ = {sample} and $c$ = {accept}:"
false_alarm_lead: "The false alarm risk, from the same terms with $D_0$ in place of $D_1$:"

bound_rule: In a sample of $n$ = {sample}, the number of faulty units was $x$ = {found}. The bound $D_U$ is the largest number of faulty units in the fleet for which the probability of finding no more than $x$ still exceeds 1 − $γ$ = {risk}.
at_bound_lead: "With $D_U$ = {units} that probability exceeds {risk}:"
beyond_lead: "With {units} faulty {units:unit|units} it no longer exceeds {risk}:"
bound_share_lead: "The bound as a share of the fleet:"

failure_rate_lead: "The failure rate of the fleet as a whole:"
restore_rate_lead: "The restoration rate:"
unavailability_lead: "The steady unavailability:"
steady_lead: "After a check, availability falls from 1 towards its steady value:"
no_limit: The required availability, {required}, is not above this value, so availability never falls below it and the interval has no limit.
interval_lead: "It reaches the required value after the time:"
reached_lead: "The availability at the end of the working interval:"
completeness_lead: "Completeness is the share of the fleet that is monitored:"

assume_random: the sample is drawn at random, without replacement, from the whole fleet, and the fleet does not change while it is checked
assume_no_error: a check tells a faulty unit from a working one without error
assume_exponential: times between failures and times to restore are exponential, and every unit is working at the moment of a check
assume_series: the fleet counts as available only when all its units are working
assume_equal: every unit counts equally towards completeness
source: the confidence, timeliness and completeness indices of Donchak and others {paper}.
departs_accept: the faulty share is rounded to whole units, halves upward
departs_plan: the sampling plan and the upper bound are additions, built on the source’s hypergeometric distribution
departs_terms: $T_k$ is read as the longest time for which a report that every unit works stays true with probability $P$
outage_mtbf: mean time between outages of one unit, h
unit_availability: availability of one unit
mtbf_lead: "The mean time between outages anywhere in the fleet, from {formula}:"
restore_time_lead: "The mean length of an outage, from {formula}:"
calendar_lead: "The fleet’s mean time between failures in calendar time:"
operating_mtbf: mean operating time between failures anywhere in the fleet, as given, h
