no_calculation: there is nothing to calculate; add at least one of {sections}
unsafe_id: “{id}” cannot name a folder; use letters, digits and hyphens, with no dot at either end
device_id: Windows reserves the name “{id}” for a device, so it cannot name a folder; choose another id
id_twice: the id “{id}” appears twice, first at {first}; give each its own
ids_alike: the id “{id}” differs from the one at {first} only by Cyrillic and Latin letters that look alike; rename one
declare_it: correct it, or add it there
unknown_id: there is no “{id}” in `{among}`; {advice}
one_of: give only one of {keys}
needs: this also needs {keys}
above: "{value} is more than `{key}`, which is {limit}"
nominal_outside: the nominal {value} is outside `min` and `max`; give the limits as readings, not as deviations
none_has: "{problem} (no subsystem has it)"
sequence_needs: the check sequence needs `{key}` for every subsystem
no_rate: the check sequence needs every subsystem’s `failure_rate`, or its `mtbf`, or its `failures` in an `operating_time`
criterion_needs_rates: this criterion needs the subsystems’ failure rates; give `failure_rate` or `mtbf` for each
method_needs: "the method `{method}` needs `{key}` for every subsystem; give it, choose another method, or set `{weight}: 0` in `sequence.weights`"
method_fell_back: this value is missing, so the subsystems are ranked by `{method}` and not by `{wanted}`; give it, or state `sequence.method`
zero_divisor: "the method `{method}` divides by this value, so it cannot be zero; give a value above zero, or set `{weight}: 0` in `sequence.weights`"
too_few_rates: there are {rates} rates for {specialists} {specialists:specialist|specialists}; give one rate for all, or one for each
chain_needs_time: without `checks` the faults are a chain, and each but the last needs the time of a check at its output
time_outside_chain: a fault’s `check_time` is for a chain, and is not used when there are `checks`
weights_differ: other faults have `{key}`; give it for every fault or for none
no_weight: every fault’s `{key}` is zero, so the total weight is zero; give at least one above zero
limit_is_nominal: the limit equals the nominal, so wear cannot be measured; give the reading at which the element has failed
level_needs_interval: "an element has a `level`, so inspections are needed; add `interval: 3000 h`, or `optimize` to have it chosen"
auto_needs_records: "`auto` chooses a distribution from `records`; give the records, or name a distribution with its parameters"
law_takes: the distribution `{law}` is defined by {keys}; give only these
unit_without_records: "`unit` is the unit of `records`; write a mean or a scale with its own unit, as in `mean: 10000 h`"
fleet_asks_nothing: there is nothing to assess; give `monitored`, `required_availability`, `faulty_share`, `found_faulty` or `plan`
shares_reversed: "`bad_share` ({bad}) must be above `good_share` ({good})"
two_currencies: this cost is in {found}, but the description’s currency is {expected}; convert the costs to one currency
