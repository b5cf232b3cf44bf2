work: "the number of steps in the simulation would be about {work}, and the work limit is {limit}; lower iterations, the horizon or the elements’ count, or give optimize shorter lists"
renewals: "one unit would be replaced up to {renewals} times over the horizon, and the simulation’s limit is {limit}; check the units of the life, the interval and the horizon"
inspections: "the interval is so short that the horizon holds more than the limit of {limit} inspections; check its unit"
cv: "a coefficient of variation of {cv} is past the simulation’s limit of {limit} for this distribution; it is a ratio, usually from 0.3 to 1.5"
shape: "a Weibull shape of {shape} is below the simulation’s limit of {limit}; it is usually from 0.5 to 5"
pairs: "intervals and levels make {pairs} {pairs:pair|pairs}, and the limit is {limit}; shorten the lists"
candidates: "the search would compare {count} {count:setting|settings} of single elements, and the limit is {limit}; shorten the lists, give fewer elements a level, or join equal elements with count"
no_wear: "by its life distribution, “{id}” does not wear out, so no reading can foretell its failure: any gain shown for its level rests on the wear model alone, and optimize runs it to failure; remove the level or choose another distribution"
no_levels: "no element has a level, so nothing is inspected or replaced early; give a level to each element whose wear can be measured"
past_horizon: "no inspection falls within the horizon, so nothing is replaced on condition"
free_failures: "failures cost nothing here, so no preventive replacement can pay for itself; give part_cost, replacement_cost or failure_loss"
imprecise: "after {histories} {histories:run|runs} the precision is {reached}, short of the {wanted} asked for; raise iterations"
too_few_events: "too few failures were seen in {histories} {histories:run|runs} to reach a precision of {wanted}; raise iterations"
few_histories: "with fewer than {least} runs the intervals and the spares are rough; raise iterations"
barely_met: "the estimated MTBF meets the required {required}, but its 95 % interval does not lie wholly above that; raise iterations or widen the ranges"
mtbf_unmet: "The required mean time between failures of {required} is not reached: no plan that was tried meets it, and the adopted one gives about {reached}."
mtbf_unproven: "The required mean time between failures of {required} is not proven: no failure was seen in the simulation, but its runs show only that the figure is at least {low}."
shortest_interval: "the best interval, {interval}, is the shortest one tried, and a shorter one may be better; list shorter intervals"
free_inspections: "the best interval, {interval}, is the shortest one tried, as is usual when inspections cost nothing; give inspection_cost"
longest_interval: "the best interval, {interval}, is the longest one tried, and a longer one may be better; list longer intervals"
level_edge: "the best level of {count} {count:element|elements} is at an end of the list, and one beyond it may be better; widen the list"
little_wear: the failure rate of “{id}” hardly grows with age (Weibull shape {shape}), so the gain from inspecting it rests on the wear model alone; keep the level only if its readings are known to drift before it fails
free_services: restoring or replacing “{id}” costs nothing here, so the search calls for it more often than would really pay; give service_cost, or replace_probability if it takes a spare part
disagrees: "the simulation and the solution without random numbers differ by more than chance explains: failures {failures} against {solved_failures}, replacements {services} against {solved_services}; do not rely on these figures until another seed and more iterations bring them together"
met_on_thin_records: the estimated MTBF meets the required {required}, but the records allow it to be as low as {low}; collect more records, or leave a margin
interval_moved: no service falls every {asked}, so the inspections are made at “{service}”, every {real}, and are evaluated so; write `service` in place of `interval`, or add such a service
interval_alone: no service falls as often as every {asked}, so the inspections stand apart from the schedule; write `service` in place of `interval`, or add such a service
level_needs_service: "a part has a `level`, so inspections are needed; add `service: {service}`, or `optimize` to have the service chosen"
replacements: tasks replace this part more than {limit} times within `policy.horizon`, which is too many to simulate
