ambiguous: no check tells the faults {ids} apart; another test point is needed to separate them
more_ambiguous: "{count} more {count:group|groups} of faults cannot be told apart; the fault isolation chapter lists them all"
useless: "checks that separate no faults, or only repeat a check that is no slower: {ids}"
and_more: "{ids} and {n} more"
