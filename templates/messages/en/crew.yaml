title: Repair crew
who: Repair crew
line: "Repair crew: {option}."
line_nearest: No repair crew meets every limit; the nearest option is {option}.
line_none: No search applies, so no repair crew is recommended.
decision: For troubleshooting and repair, use **{option}**.
decision_nearest: Until the limits or the means of repair are revised, use **{option}**.
choice_title: Choice of crew
one_defect: The options are compared for one defect.
several_defects: The options are compared for an expected {defects} {defects:defect|defects}.
reason_cost: Of those that meet every limit, the recommended one costs least.
reason_labour: Of those that meet every limit, the recommended one takes the least labour.
reason_restore_time: Of those that meet every limit, the recommended one is the fastest.
reason_only: Only the recommended one meets every limit.
reason_alone: With one specialist available there is one option, and it meets every limit.
reason_nearest: None meets every limit; the nearest is the one whose worst excess is the smallest share of its limit.
options_caption: Crew options
kind_column: Search
size_column: Crew
time_column: Time to restore, min
labour_column: Labour, person-h
cost_column: Cost, {money}
verdict_column: Verdict
kind_independent: Independent
kind_joint: Joint
kind_zone: Zone
short_name: "{kind}, {n} {n:specialist|specialists}"
verdict_recommended: Recommended
verdict_rejected: "Rejected: {breaches}"
verdict_cost: Within the limits, but costs {margin} more
verdict_labour: Within the limits, but takes {margin} more labour
verdict_restore_time: Within the limits, but takes {margin} longer
verdict_size: Within the limits, but needs more people for the same result
verdict_tie: Within the limits, and as good as the recommended option
verdict_too_many_groups: "Not applicable: it needs more groups than there are elements"
verdict_no_diagnosis: "Not applicable: it almost never gives a right diagnosis"
size_caption: Time to restore against crew size
size_axis: Specialists in the crew
damage_lead: Figure {figure} shows the time when the damage differs from that expected. A curve is level while the search is for one defect.
damage_caption: Time to restore against damage
damage_axis: Elements damaged, %
time_axis: Mean time to restore, min
limit_mark: Limit, {limit}
chosen_mark: Recommended
nearest_mark: Nearest option
plot_alternative: "{caption}. Marked: {option}, {time}."
who_independent: "{n} {n:specialist|specialists}."
who_joint: "{n} {n:specialist|specialists}, using joint search."
who_zone: "{n} {n:specialist|specialists}, using zone search."
who_nearest: No crew meets every limit. The nearest is {who}
over_restore_time: time over the limit by {excess}
over_cost: cost over the limit by {excess}
over_deviation: mean fault location error over by {excess}
over_deviation_max: largest fault location error over by {excess}
limits: "Limits: {limits}."
limit_time: time {limit}
limit_cost: cost {limit}
limit_deviation: fault location error after one misjudged reading, in elements, {mean} on average and {largest} at most
caveat: "Allow more time: {text}."
damage_maximal: For several defects it assumes that each group is divided evenly; checking its elements in order takes longer.
who_title: Repair crew
why: The options are compared in Section {section}.
answer_time: The mean time to restore is {time}.
answer_time_equal: The mean time to restore, for {n} equal {n:element|elements}, is {time}.
for_defects: The time is for the expected number of defects, {defects}.
for_equal_elements: The figures are for {n} equal {n:element|elements}.
chain_time: With each unit’s own failure rate and check time, one specialist takes {time} on the fault isolation chart.
trial_time: Allow {time} more, on average, for trying remedies in turn where no check tells the faults apart.
for_covered: This leaves out the failures that no chart covers.
correct: Only {share} of searches end at the right part, so confirm every repair; the time allows for searching again.
one_specialist: one specialist
without_delay: "The wait of {time} before work starts is not included."
for_hardest: The crew is large enough for every repair that it may meet.
over_people: some work needs {excess} more
labour_is: Labour is the time multiplied by the crew’s size.
labour_and_cost: Labour is the time multiplied by the crew’s size, and cost is the time multiplied by the sum of their hourly rates.
