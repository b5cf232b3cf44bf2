all_zero: this value is zero for every subsystem, so there are no shares to rank them by; give at least one above zero
zero_divisor: "the index divides by this value, so it cannot be zero; give a value above zero, or remove the factor with sequence.weights.{weight}: 0"
extreme_weight: with this weight the index is too large or too small to write down; reduce the weights in proportion, which keeps the order
no_index: every subsystem has a zero among the factors of its index, so there is nothing to rank by; correct the zeros or choose another method
mandatory_too_long: The mandatory checks alone take {time}, which is over the time limit of {limit}.
nothing_fits: "The time limit of {limit} allows no checks in this order: the first takes {time}."
never_met: "The criterion “{wanted}” cannot be met: even a full check gives {value}."
not_in_time: "The criterion “{wanted}” is not met within the time limit of {limit} (reached: {value}).{remedy}"
shortest_fits: " The shortest set (method: shortest) meets every criterion in {time}."
shortest_needs: " The shortest set that meets every criterion takes {time}."
unused_weight: the method {method} does not use this weight
nothing_to_check: the stopping criteria hold before any check, so nothing is checked; make them stricter
not_proven: the search reached its work limit before proving this set the best; the document says how far from the best it can be
some_elements: other subsystems have an element count and this one has none, so coverage by elements is not shown
too_many_prerequisites: "the checks have more than {limit} direct and indirect prerequisites in all; keep only those that are really needed, and use method: listed for a fixed order"
no_check_fits: The time limit of {limit} allows no checks.
not_met: "The criterion “{wanted}” is not met (reached: {value})."
of_service: Service “{service}”. {problem}
thin_evidence: "The plan rests on two failures or fewer for: {thin}. If the true rate is at its lower bound, these must be checked too: {checks}. Make them mandatory, or set stricter criteria until there are more records."
some_rates: other subsystems have a failure rate and this one has none, so coverage by failures is not shown
part_needs_rate: the check sequence needs a rate or a `life` for each part of this subsystem, or a rate for the subsystem itself
nothing_detectable: "no part is hidden, fails at rest on standby or is inspected for wear, so there is no failure that a check could find or forestall; say how the parts fail with `shows`, or use `rates: all`"
ask_detectable: "the planned checks leave out subsystems whose failures a check can find or forestall ({missed}), and take in some whose failures show by themselves ({idle}). `rates: detectable` ranks by the former alone; `rates: all` keeps this order"
