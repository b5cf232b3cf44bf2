title: Calculation of the downtime
title_groups: Each part
title_whole: The whole equipment
downtime_lead: "One failure of “{name}”, with the part at hand, takes:"
units: Time to restore each part
column_downtime: "$D$, h"
column_outages: Outages $N_o$
groups: Downtime of each part in a year
numerically: The same probabilities were evaluated numerically for units that wear out together, for uneven gaps between checks, where waits for spares overlap, and where the sums cancel too far for a calculator.
mean_power_lead: "A failure of “{name}” waits for the next check, so the probabilities are averaged over the interval. For $j$ = {j}:"
outages_lead: "The times a year that this group fails:"
value_lead: "The availability:"
year_lead: "The downtime in a year:"
between_outages_lead: "The mean time between outages:"
services_lead: "The availability, counting planned stops:"
fit_range: The range comes from repeating this, with the same stock, for lives drawn according to how well they fit the failure records.
assume_independent: units fail and are repaired independently; a cause that strikes several at once is not counted, and repairs do not queue
assume_calendar: times are calendar hours, and downtime counts whether or not the equipment was meant to run
assume_no_chart: no time is counted for finding a fault, beyond what the repair time includes
assume_redundant: standby units run and age with the others, take over without fail, and are repaired while the equipment works
assume_hidden: a check finds every hidden failure
source: the standard model of a series system of k-out-of-n groups with independent repair.
found_at_check: A failure that a check finds takes only the repair time.
stages: "Table {table} gives the hours a year for which too few units of each part work: $H_0$ while the failure is undetected, $H_1$ with $X$ = $D$, and $H_2$ with the wait for a spare too, $X$ = $D$ + $W$."
evident_series_lead: "For “{name}”, which has no standby unit:"
evident_redundant_lead: "For “{name}”, of which {k} of {n} must work:"
hidden_series_lead: "For “{name}”, whose failure waits for the next check:"
hidden_redundant_lead: "So, as {k} of {n} must work:"
when_lost_redundant_lead: "For “{name}”, the loss of whose group shows at once and has every failed unit repaired:"
dash_note: Where $H_2$ is not given, it equals $H_1$.
column_search: $t_s$, min
column_correct: $P$
column_hours_0: $H_0$, h
column_hours_1: $H_1$, h
column_hours_2: $H_2$, h
column_on_demand: $P_i$
undetected_lead: "Failures lie undetected for:"
repairs_lead: "Repairs take:"
spares_lead: "Waiting for spares adds:"
replacements_lead: "Preventive replacements of parts with no standby unit, outside the services that stop the equipment, take:"
on_demand_lead: "The probability that the equipment starts and completes a run:"
own_lead: "The share of the time in which “{name}” does its job:"
assume_own_path: each fault is found by its own path through its chart, or else by the checks in their order
assume_standby: runs are equal and evenly spaced, and are not timed to the checks; a part whose life is in calendar time fails at rest too
with_unseen: For a part that fails at rest, $X$ also holds $t_u$.
not_stopping: "These parts do not stop the equipment, and are left out of its figures: {names}."
