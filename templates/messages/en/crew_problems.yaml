walk_too_long: "the limit for the maximal form is {most} {most:element|elements}; use `form: minimal`"
option_independent: independent search by one specialist
option_joint: joint search by {n} {n:specialist|specialists}
option_zone: zone search by {n} {n:specialist|specialists}
breach_restore_time: the restore time of {value} is {excess} over the limit ({allowed})
breach_cost: the cost of {value} is {excess} over the limit ({allowed})
breach_deviation: the mean deviation of the diagnosis, {value} {value:element|elements}, is {excess} over the limit ({allowed})
breach_deviation_max: the largest deviation of the diagnosis, {value} {value:element|elements}, is {excess} over the limit ({allowed})
none_feasible: "No repair crew meets every limit. The nearest option is {option}: {breaches}."
too_damaged: With {damage} of the elements damaged, no search by groups applies. Check every element in turn.
no_diagnosis: Readings are misjudged so often that no search gives a right diagnosis. Use more reliable checks.
damage_range: the damaged share {value} is outside the range of the formulas for several defects ({low} to {high}), so the crew’s figures are rough
confidence_range: the check confidence {value} is outside the range of the formulas for several defects (from {low} to below {high}), so the crew’s figures are rough
maximal_with_several: with several defects the number of checks is that of the minimal form; a search in the maximal form takes longer than the time given
single_element_zones: each zone is a single element, for which the method counts no checks, so the restore time of zone search is too short
uneven_zones: the zones do not divide evenly among the crew, as the calculated time assumes; if each specialist keeps to whole zones, the repair takes about {time}
