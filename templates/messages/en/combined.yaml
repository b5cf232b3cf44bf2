title: The figures with all the orders in force
question: Failures that remain
remaining: "The checks and search above are rated without preventive work. For the failures that it leaves: {figures}."
coverage: coverage, {share}
uncovered: on no chart, {share}
search: mean search, {time}
restore: mean time to restore, {time}
restore_too_long: "**mean time to restore, {time}, which is over the {limit} allowed**"
diff_with_stock: Availability counting the waits for spares
remaining_title: Failures that the policy does not prevent
remaining_lead: The checks and the search were chosen for the failure rates without maintenance. The adopted policy prevents most failures of the parts that it services, so the other parts weigh more among those that remain. Table {table} gives the rates under that policy. The checks and the steps of the search stay the same.
column_rate: "$λ_j$, h$^{−1}$"
column_planned: Planned check
column_charts: "$k_j$"
column_search: "$T_j$, min"
column_repair: "$t_j$, min"
column_correct: "$P_j$"
note_rate: "$λ_j$ – failures of all the units in a calendar hour"
note_charts: "$k_j$ – number of charts that list the part"
note_search: "$T_j$ – its mean search time on them"
note_repair: "$t_j$ – repair time"
note_correct: "$P_j$ – probability of a correct diagnosis"
sum_all: sum of $λ_j$ over all the parts
sum_planned: sum of $λ_j$ over the parts that the planned checks cover
sum_uncovered: sum of $λ_j$ over the parts with $k_j$ = 0
sum_weights: sum of $k_j$·$λ_j$
sum_search: sum of $k_j$·$λ_j$·$T_j$
sum_repair: sum of $k_j$·$λ_j$·$t_j$
sum_correct: sum of $k_j$·$λ_j$·$P_j$
lead_coverage: "The share of these failures that the planned checks cover:"
lead_uncovered: "The share that is on no chart:"
lead_search: "The mean search time:"
lead_restore: "The mean time to restore:"
stock_title: Waiting for spares
stock_lead: Appendix {availability} takes every spare to be at hand, but the stock of Table {table} meets only a share of the demands at once. The others wait for a part that is on order. Nothing is borrowed from another set or delivered sooner.
lead_backorders: "The mean number of demands that are waiting; for a fitted life, it is averaged over the lives that the records allow:"
lead_wait: "The mean wait over all the demands for the part “{name}”:"
waits_lead: Each wait is added to the downtime $D$, and the availability of each group is worked out again (Table {table}).
lead_value: "The availability with these waits:"
column_backorders: "$B$"
column_wait: "$t_w$, h"
column_downtime: "$D$ + $t_w$, h"
column_group: "$A_i$"
symbol_demand: mean demand within the lead time, pcs
symbol_stock: stock, pcs
symbol_on_order: number of parts on order
symbol_backorders: mean number of demands that are waiting
symbol_lead_time: lead time, h
symbol_group: availability of a group
symbol_value: availability with the waits for spares
coverage_below: "coverage, {share} (below the {asked} that the checks were chosen for)"
coverage_in_body: "The planned checks are chosen and rated for the failures without preventive work. Of the failures that this work does not prevent, they cover {share}."
restore_in_body: "For the failures that preventive work leaves, the mean time to restore is {time}."
diff_with_renewals: "Availability counting preventive renewals"
renewals_title: "Stops for preventive renewals"
renewals_lead: "The time of a service holds the inspection, but not the renewal that it calls for. Each such renewal is taken to stop the equipment for the part’s repair time, unless a standby unit takes over."
lead_renewal_hours: "The time of these stops in a year:"
lead_renewals: "The availability with these stops:"
symbol_services: "services on condition of one unit in a calendar hour, from the simulation"
symbol_renewal_hours: "time of the stops for renewals in a year, h"
symbol_before: "availability without them"
