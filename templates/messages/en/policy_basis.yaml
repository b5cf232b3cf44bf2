series: "the elements are in series and independent: any failure is a failure of the equipment, and harms no other element"
renewal: a failure is found at once; a replacement or a service takes no time and makes the unit as good as new
time: the equipment starts new; hours are turned into days, months (720 h) and years (8760 h) for operation round the clock
exact_readings: a measurement has no error, and a parameter wears towards one limit only
prices: prices are constant and are not discounted
known_laws: the life laws and their parameters are known exactly
source: the simulation model of condition-based maintenance by Protsenko {paper}.
departs_mtbf: the source leaves out the time after the last failure, which understates the mean time between failures when they are rare; here all the time counts
departs_wear: the source has steady wear only. In its own example noisy wear lets a serviced element fail twice ($ν$ = 1) to 16 times ($ν$ = 0.5) as often, so both models are shown
departs_costs: the source prints costs of 0.01705 and 0.01664 per hour for its example, which need 17 per failure; its stated prices give 2 per failure, and so 0.00200 and 0.00196. The failure loss and the inspection cost are additions
departs_calendar: each element is simulated on its own and not in a common event calendar; for independent elements the process is the same
departs_search: the source evaluates a given policy; the search for the best one and the comparison of strategies are additions
departs_additions: the confidence intervals, the spares and the life laws other than DN are additions
