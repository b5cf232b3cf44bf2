title: "{name} ({id})"
versions: "Calculated by different versions of reportgen: {old} and {new}."
nothing: No changes.
new_warnings: New warnings
gone_warnings: Resolved warnings
old: Was
new: Now
remark: Remark
more: And {count} more.
yes: yes
no: no
none: none
item_count: "{count} {count:item|items}"
listed_order: "{field} (order in the list)"
estimate: "{value} ({low} to {high})"
at_least: at least {low}
order: Order of checks
stop_count: Number of planned checks
checked: Subsystems checked
stop_time: Duration of the planned checks
coverage: Coverage
criteria_met: Criteria of the planned checks met
time_to_fault: Mean time to find a fault
shortest: Shortest set of checks
shortest_time: Duration of the shortest set
crew: Crew
crew_choice: "{search}, {size} {size:specialist|specialists}"
no_crew: no option meets the requirements
independent: independent search
joint: joint search
zone: zone search
restore_time: Mean time to restore
labour: Labour
restore_cost: Cost of one repair
isolation_checks: "Fault isolation: checks in step order"
other_branches: the same checks, but their results lead elsewhere
isolation_time: "Fault isolation: mean time"
ambiguous: Faults that cannot be told apart
best_law: Best life distribution for “{element}”
interval: Recommended inspection interval
level: Recommended wear threshold of “{element}”, as a share of the way to the limit
better_schedule: Scheduled replacement that is cheaper than inspection
period: Calendar interval of scheduled replacement
service_age: Replacement age of “{element}”
calendar: by the calendar
age: by age
no_service: no preventive replacement
recommended: recommended policy
current: stated policy
no_maintenance: no maintenance
mtbf: MTBF, {case}
cost: Cost per hour, {case}
plan: Sampling plan
plan_choice: sample {sample}, acceptance number {accept}
acceptance: Probability of accepting the fleet
fleet_interval: Interval between fleet assessments
longest_interval: Longest permissible interval
no_limit: no limit
completeness: Completeness
upper_bound: Upper bound on faulty assets
accepted: Fleet accepted
too_large: the file exceeds the limit of {limit} MB.
not_json: this is not valid JSON. Give a results.json made by reportgen, or a description.
not_results: this is missing, or is not as in a results.json of format 1. Give a results.json made by reportgen, or a description.
added: New descriptions
removed: Removed descriptions
