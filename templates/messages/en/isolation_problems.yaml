too_many: the list has {count} entries and the limit is {most}; divide the equipment into parts with a description each
unknown_fault: there is no fault “{fault}”; use an id from `faults`
no_weight: the weights of the faults add up to zero; give at least one a weight or failure rate above zero
overflow: the weights or times are too large to calculate with; check their units
ambiguous: no check tells the faults {ids} apart; another test point is needed to separate them
more_ambiguous: "{count} more {count:group|groups} of faults cannot be told apart; the fault isolation chapter lists them all"
useless: "checks that separate no faults, or only repeat a check that is no slower: {ids}"
and_more: "{ids} and {n} more"
