title: Calculation of the fleet assessment

size: assets in the fleet
sample: sample size
count: faulty assets in the sample
faulty_share: assumed faulty share
faulty: faulty assets in the fleet
term: probability of exactly $m$ faulty assets in the sample
binomial_term: the same probability by the binomial distribution
earlier_terms: sum of the terms for all smaller $m$
mtbf: mean calendar time between failures anywhere in the fleet, h
restore_time: mean outage duration, h
failure_rate: failure intensity of the fleet, 1/$T_0$, h$^{−1}$
restore_rate: restoration rate, 1/$T_r$, h$^{−1}$
unavailability: steady unavailability
required: required availability
monitored: assets under monitoring

term_lead: "The probability of exactly $m$ faulty assets in the sample follows the hypergeometric distribution:"
term_lead_worked: "The probability of exactly $m$ faulty assets in the sample follows the hypergeometric distribution. For $m$ = {m}:"
binomial_term_lead: "The binomial approximation of the term for $m$ = {m}:"
binomial_lead: "The probability of acceptance in that approximation:"
binomial_range: The source allows the approximation when $n/N$ is below 0.1; here it is {share}. The exact value is used throughout.

no_plan: The two fleets hold the same number of faulty assets, so every sample accepts them equally often and no plan exists.
miss_lead: "The risk of accepting an unacceptable fleet, for $n$ = {sample} and $c$ = {accept}:"

beyond_lead: "For {units} it is no longer above {risk}:"

unavailability_lead: "The long-run probability that some asset is down:"
steady_lead: "After a check, availability falls from 1 towards its steady value:"
no_limit: The required availability, {required}, is not above this value, so availability never falls below it and the interval has no limit.
interval_lead: "After a check, the probability that every asset works falls to the required value in this time, which is rounded down for use:"
completeness_lead: "Completeness is the share of the fleet that is monitored:"

assume_random: the sample is drawn at random, without replacement, from the whole fleet, and the fleet does not change while it is checked
assume_no_error: a check tells a faulty asset from a working one without error
assume_exponential: times between failures and times to restore are exponential, and every asset is working at the moment of a check
assume_series: the fleet counts as available only when all its assets are working
assume_equal: every asset counts equally towards completeness
source: the confidence, timeliness and completeness indices of Donchak and others {paper}.
departs_accept: the faulty share is rounded to whole assets, halves upward
departs_plan: the sampling plan and the upper bound are additions, built on the source’s hypergeometric distribution
departs_terms: $T_k$ is read as the longest time for which a report that every asset works stays true with probability $P$
outage_mtbf: mean time between outages of one asset, h
unit_availability: availability of one asset
mtbf_lead: "The mean time between outages anywhere in the fleet, from {formula}:"
restore_time_lead: "The mean outage duration, from {formula}:"
calendar_lead: "The fleet’s mean time between failures in calendar time:"
operating_mtbf: mean operating time between failures anywhere in the fleet, as given, h
alarm_lead: "The risk of rejecting an acceptable one, with $D$ = {units}:"
given_lead: "The probability of acceptance at the assumed faulty share ($D$ = {units}), for $n$ = {sample} and $c$ = {accept}:"
bound_lead: "The upper bound is the largest $D$ for which finding no more than $x$ = {found} faulty has a probability above 1 − $γ$ = {risk}. For $D$ = {units}:"
title_sample: Confidence of the sample check
title_monitoring: Timeliness and completeness
