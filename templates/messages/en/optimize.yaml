help_vary: "What may change, separated by commas: checks, replacements, levels, stock, intervals. Default: all but intervals."
help_write: Save the changes in this new file, as a description that extends the first.
searching: Searching
saves: The proposed plan meets every requirement and costs {amount} a year less ({share}).
meets_for_less: The present plan misses a requirement. The proposed one meets them all and costs {amount} a year less ({share}).
meets_for_more: The present plan misses a requirement. The cheapest that meets them all costs {amount} a year more.
present_is_best: The present plan meets every requirement, and no change is worth making.
nearest: No plan meets every requirement. This one comes nearest.
present_is_nearest: No plan meets every requirement, and none comes nearer than the present one.
bound: "Lower bound: {bound} a year. The proposed plan is within {gap} of the cheapest among the options tried."
at_bound: "Lower bound: {bound} a year. None of the options tried gives a cheaper plan."
column_figure: For one asset
column_before: Present plan
column_after: Proposed plan
cost: Cost, {money} a year
downtime: Downtime, {hours} a year
coverage: Share of the failures that its checks cover
column_item: Item
column_change: Change
column_saving: Saves, {money} a year
column_downtime: Downtime saved, {hours} a year
changes_note: Each saving is on top of the changes above it. A negative one is a cost.
changes_sum: They add up to {estimate}; the full calculation, which includes their interaction, gives {real}.
inspections: Wear inspections
reading: "{share} ({reading})"
on_thin: "{change} Based on few failures."
change_interval: Do it {now} instead of {was}.
add_check: Check it at “{now}”.
change_check: Move its check from “{was}” to “{now}”.
add_inspection: Measure wear at “{now}”.
drop_inspection: Stop measuring wear at “{was}”.
change_inspection: Move them from “{was}” to “{now}”.
add_replacement: Replace it {now}.
drop_replacement: Stop replacing it {was}.
change_replacement: Replace it {now} instead of {was}.
add_level: Set a wear threshold of {now}.
drop_level: Drop its wear threshold of {was}.
change_level: Move its wear threshold from {was} to {now}.
change_stock: Keep {now} in stock instead of {was}.
task_name: "{name}, scheduled replacement"
choice_checks: The checks
choice_replacements: The scheduled replacements
choice_levels: The wear thresholds
choice_stock: The stocks
choice_intervals: The intervals
and_more: "{names} and {count} more"
unknown_choice: "“{typed}” cannot be varied. Use any of these, with commas between them: {known}."
no_subsystems: there is nothing to choose without subsystems.
no_prices: plans are compared by their cost, so prices are needed. Give costs.labour and each part's part_cost.
unpriced: "{choice} of {ids} cannot be chosen without {key}. Give it, even if it is 0, or leave this choice out of --vary."
downtime_is_free: The proposal adds downtime, which has no price and no limit. Give costs.downtime or availability.required.
thin: "The changes for {ids} are based on few data: a fitted life, or a rate from two failures or fewer."
withheld: A change for {ids} is not proposed, since its saving is within the uncertainty of the failure data.
keeps_policy_search: The parts that have a wear threshold are left to this search, since it has a min_mtbf or prescribes scheduled replacement.
ends_policy_search: The proposal states the thresholds and their service in place of this search.
no_plan: No plan that may be chosen meets {requirements}.
binds: A plan would come nearer without the limit of {limits}.
left_fixed: "These are fixed, and were left as they are: {ids}."
