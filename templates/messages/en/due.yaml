no_assets: no description here has `assets`; list the machines, each with its `asset` and `in_service` date
too_many: an asset has more than {limit} visits in this period; ask for a shorter one
heading: Overdue on {on}, or due by {until}
nothing: Nothing is overdue on {on}, or due by {until}.
column_date: Date
column_equipment: Equipment
column_asset: Asset
column_site: Site
column_work: Work
column_by: Due by
column_state: Status
unit: "{name}, unit {position}"
name_critical: "Critical step failed: {name}"
name_inspection: "Inspection: {name}"
name_replacement: "Scheduled replacement: {name}"
name_wear: "Wear threshold: {name}"
by_calendar: calendar
by_hours: hours
by_km: km
by_mi: miles
by_starts: starts
by_cycles: cycles
by_wear: wear
by_critical: failed step
not_to_be_used: NOT TO BE USED
overdue: overdue
unknown: last completion unknown
at_latest: "{date} at the latest"
labour: "Labour for the period, including recurring work: {labour}."
labour_at_least: "Labour for the period, including recurring work: at least {labour}, as some work has no stated duration."
materials: "Materials: {materials}."
