ambiguous: no check tells the faults {ids} apart; another test point is needed to separate them
more_ambiguous: "{count} more {count:group|groups} of faults cannot be told apart; the fault isolation chapter lists them all"
useless: "checks that separate no faults, or only repeat a check that is no slower: {ids}"
and_more: "{ids} and {n} more"
ambiguous_parts: no check tells the parts {ids} apart, so their remedies are tried in turn; give them a `check_time` to separate them
no_faults: there is nothing to isolate; list `faults` here, or describe the `subsystems`
symptom_needs_faults: "say what can cause this symptom: give its `chain` in signal order, or its `faults`"
twice_in_chain: "“{id}” stands twice in this chain, first at {first}; a subsystem’s id stands for all its parts"
chart_too_large: a chart made from a `chain` or from `checks` may have at most {limit} faults, and this one has {count}; divide them among `symptoms`
symptoms_too_large: the symptoms may name at most {limit} faults in all, and these name {count}
prerequisite_needs_time: "“{id}” can be checked only after this subsystem (`after`, at {place}), so the charts need its `check_time`"
