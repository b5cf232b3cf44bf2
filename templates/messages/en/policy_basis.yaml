series: "the elements are in series and independent: every failure counts, and harms no other element"
renewal: a failure is found at once; a replacement or a service takes no time and makes the unit as good as new
time: the equipment starts new and runs round the clock; a year is 8760 h
exact_readings: a measurement has no error, and a parameter wears towards one limit only
prices: prices are constant and are not discounted
known_laws: the life distributions and their parameters are known exactly
source: the simulation model of condition-based maintenance by Protsenko {paper}.
departs_mtbf: the time after the last failure of a history counts towards the mean time between failures too
departs_wear: the source has steady wear only; random degradation is an addition
departs_calendar: each element is simulated on its own and not in a common event calendar; for independent elements the process is the same
departs_search: the source evaluates a given policy; the search for the best one and the comparison of strategies are additions
departs_additions: the confidence intervals, the check without random numbers, the spares and the life distributions other than DN are additions
every_part: the parts are independent; the failure of every unit counts, even of a spare one that does not stop the equipment
usage: the equipment starts new, and its operating time is spread evenly over the calendar; a year is 8760 h
departs_losses: the failure loss and the inspection cost are additions
