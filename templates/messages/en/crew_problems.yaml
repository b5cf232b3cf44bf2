walk_too_long: "the limit for the maximal form is {most} {most:element|elements}; use `form: minimal`"
option_independent: independent search by one specialist
option_joint: joint search by {n} {n:specialist|specialists}
option_zone: zone search by {n} {n:specialist|specialists}
breach_restore_time: the time to restore of {value} is {excess} over the limit ({allowed})
breach_cost: the cost of {value} is {excess} over the limit ({allowed})
breach_deviation: the mean fault location error, {value} {value:element|elements}, is {excess} over the limit ({allowed})
breach_deviation_max: the largest fault location error, {value} {value:element|elements}, is {excess} over the limit ({allowed})
none_feasible: "No repair crew meets every limit. The nearest option is {option}: {breaches}."
too_damaged: With {damage} of the elements damaged, no search by groups applies. Check every element in turn.
no_diagnosis: Readings are misjudged so often that no search gives a right diagnosis. Use more reliable checks.
damage_range: the damaged share {value} is outside the range of the formulas for several defects ({low} to {high}), so the crew’s figures are rough
confidence_range: the check confidence {value} is outside the range of the formulas for several defects (from {low} to below {high}), so the crew’s figures are rough
maximal_with_several: with several defects the number of checks is that of the minimal form; a search in the maximal form takes longer than the time given
single_element_zones: each zone is a single element, for which the method counts no checks, so the time to restore of zone search is too short
no_tree: these leaves make no tree whose checks have at most {outcomes} outcomes; count them by depth from 1, as in `[0, 2, 3, 2]`
leaves_differ: the leaves add up to {count}, but `elements` (at {place}) is {elements}; correct one of them, or leave `elements` out
leaves_with_several: the given tree is for one defect; with several, the elements are searched in groups and it is not used
needs_elements: "`{key}` is for equal elements, and without `elements` the crew follows the fault isolation charts; give `elements`, or leave `{key}` out"
check_time_unused: without `elements` each check takes its own time, so this is not used
needs_repair_time: "`crew` needs the repair time of “{id}”; give `repair_time` here, or in `crew` for all that have none"
trials_over_limit: with the remedies that are tried in vain where no check tells the faults apart, a repair takes about {time}, which is over the limit
one_takes_longer: the formulas for several defects assume that a check can halve the suspects, and give too short a time here; on the printed steps one fault alone takes {time}
breach_people: some work needs {value} people, {excess} more than the {allowed} in the crew
