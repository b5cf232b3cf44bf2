title: Calculation of the availability
title_unit: One unit
title_groups: Groups of like units
title_whole: The whole equipment
input_delay: the time from noticing a failure to the start of work is {time}
input_required: the required availability is {required}
downtime_lead: "The time for which one failure keeps a unit out of use, for “{name}”:"
unit_lead: "The probability that this unit works:"
units_lead: Table {table} gives these figures for every part.
units: Downtime and availability of one unit
simulated_note: "* $U$ is from the simulation of the ordered maintenance policy."
column_mtbf: "$U$, h"
column_repair: "$t_r$, min"
column_downtime: "$D$, h"
column_unit: "$r$"
column_needed: "$k$ of $n$"
column_interval: "$T$, h"
column_group: "$A_i$"
column_outages: "$w_i$, h$^{−1}$"
column_share: Share of downtime, %
never: never
groups: Availability and outages of each group
groups_lead: Table {table} gives every group. A group’s share of the downtime is its 1 − $A_i$ over the sum of these.
numerically: Where the sums are too long or cancel too far for a calculator, the same probabilities were evaluated numerically.
hidden_lead: A failure of “{name}” shows only at a check. At a time $t$ after the check a unit works with the probability $r$·exp(−$t$/$U$), so the figures are averaged over the interval.
mean_power_lead: "For $j$ = {j}:"
series_lead: "The availability of “{name}”, which has no standby unit ({k} of {n}):"
redundant_lead: "The availability of “{name}”, of which {k} of {n} must work:"
outages_lead: "The rate at which this group stops the equipment:"
failures_lead: "The mean time between failures of any part, whether or not they stop the equipment:"
value_lead: "The equipment works when every group does:"
year_lead: "The downtime in a year:"
between_outages_lead: "The mean time between outages:"
services_lead: "Counting the services during which the equipment is out of use:"
fit_range: The same calculation was repeated for lives drawn according to how well they fit the failure records. In 95 % of the draws the availability lay between {low} and {high}.
downtime_figure_lead: Figure {figure} shows where the downtime comes from.
downtime_caption: The parts that cost the most downtime
downtime_axis: Downtime, h a year
downtime_alternative: Bars of the yearly downtime by part; the longest is that of “{name}”.
assume_independent: units fail and are repaired independently, and every group is needed; a cause that strikes several units at once is not counted
assume_calendar: times are calendar hours, and downtime counts whether or not the equipment was meant to run
assume_policy: parts that have a life fail as under the ordered policy, on average over its horizon from new; no credit is taken for servicing a life that does not wear out
assume_policy_apart: "the maintenance policy has its own list of elements, so no credit is taken for it: each unit runs to failure"
assume_no_service: each unit runs to failure, and its rate is the long-run mean
assume_bound: where the simulation saw no failure, the lower confidence bound of the mean time between failures is used
assume_chart: every fault takes the mean search time of the fault isolation procedure, even one that it does not cover
assume_no_chart: no time is counted for finding a fault, beyond what the repair time includes
assume_spares: people and spare parts are at hand once the delay has passed
assume_redundant: standby units run and age with the others, take over without fail, and are repaired while the equipment works
assume_hidden: a check finds every hidden failure, and such failures come at a constant rate between checks
source: the standard model of a series system of k-out-of-n groups with independent repair.
bound_note: "* $U$ is from the simulation of the ordered maintenance policy. Where no unit failed in it, $U$ is a lower confidence bound."
