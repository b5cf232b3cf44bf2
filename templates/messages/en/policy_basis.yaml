series: "the parts are in series and independent: every failure counts, and harms no other part"
renewal: a failure is found at once, and a replacement takes no time
time: the equipment runs round the clock; a year is 8760 h
exact_readings: a measurement has no error, and a parameter wears towards one limit only
prices: prices are constant and are not discounted
known_laws: the life distributions and their parameters are known exactly
source: the simulation model of condition-based maintenance by Protsenko {paper}.
departs_mtbf: the time after the last failure of a run counts towards the mean time between failures too
departs_additions: random degradation, life distributions other than DN, the failure loss, the inspection cost, the search for the best plan, the intervals and the spares are additions
every_part: the parts are independent; every failure counts, even of a redundant unit
usage: operating time is spread evenly over the calendar; a year is 8760 h
