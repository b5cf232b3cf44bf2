title: Annual cost
headline: "{cost} for one asset."
headline_mostly: "{cost} for one asset, of which {share} is {item}."
mostly_labour: labour
mostly_visits: visits
mostly_materials: materials
mostly_replacements: preventive replacements
mostly_repairs: repairs
mostly_losses: losses
mostly_holding: holding the stock
incomplete: Some items have no price.
range: "95\_% interval: {low} to {high}."
nothing: Nothing that the plan uses has a price.
see: Table {table} gives the items, and Appendix {appendix} the calculation.
caption: Cost of one asset in a year
column_item: Item
column_cost: Cost, {money}
item_labour: Labour of the scheduled work
item_visits: Visits and inspections
item_materials: Materials
item_replacements: Preventive replacements
item_repairs: Repairs
item_losses: Losses from failures and downtime
item_holding: Holding the stock
unpriced: "These have no price, and are not counted: {items}."
unpriced_labour: labour, or that of some trades
without_elements: The elements that the maintenance policy lists on its own are not counted.
without_downtime: The downtime is not known, so its loss is not counted.
prices: Prices
input_labour: a person-hour costs {cost}
input_trade: a person-hour of the trade “{trade}” costs {cost}
input_downtime: an hour out of use loses {cost}
input_holding: holding the stock for a year costs {share} of its value
input_visit: one visit for “{name}” costs {cost} besides its labour
prices_lead: Table {table} has the prices of the parts.
prices_caption: Prices of the parts, {money}
column_part_cost: New unit
column_replacement_cost: Work of replacing
column_failure_loss: Loss from a failure
appendix: Calculation of the cost
labour_lead: "The labour of the scheduled work, by trade:"
visits_lead: "The visits and inspections:"
replacements_lead: "The preventive replacements, with the parts that tasks replace and do not list as materials:"
losses_lead: "The losses, with those for the hours out of use:"
total_lead: "The annual cost:"
part_replacements_lead: "The preventive work on “{name}”:"
part_repairs_lead: "The repairs of “{name}”:"
part_losses_lead: "The losses from the failures of “{name}”:"
part_holding_lead: "One asset’s share in holding the stock of “{name}”:"
parts_lead: Table {table} gives these for every part.
counted_once: A stated cost of the work stands for its labour; otherwise its person-hours are priced.
parts_caption: Cost of each part in a year, {money}
column_replacements: Preventive $C_{pi}$
column_repairs: Repairs $C_{ri}$
column_losses: Losses $C_{li}$
column_holding: Holding $C_{hi}$
symbol_rate: cost of a person-hour
symbol_hours: scheduled person-hours a year that no stated cost stands for
symbol_times: times a year
symbol_visit: cost of one visit or inspection
symbol_people: people that a repair needs
symbol_search_labour: person-hours of one search, with the repairs that a wrong diagnosis wastes
symbol_outages: times a year that the part stops doing its job
symbol_stock: stock, pcs
symbol_holding_share: yearly cost of holding, as a share of the value
symbol_sets: assets that the store serves
symbol_count: units fitted
symbol_price: price of a new unit
symbol_downtime: downtime in a year, h
symbol_hour_out: loss for an hour out of use
symbol_of_part: cost of one part
symbol_column_sum: total of that column of the table
symbol_task_parts: parts that tasks replace
symbol_labour: labour
symbol_visits: visits and inspections
symbol_materials: materials
symbol_replacements: preventive replacements
symbol_repairs: repairs
symbol_losses: losses
symbol_holding: holding the stock
trade_twice: the trade “{trade}” has two rates
unknown_trade: "no service, task or subsystem names the trade “{trade}”, so its rate is not used; those named are: {known}"
downtime_unknown: the hours out of use are calculated only with `availability`, so this loss is not counted
without_stock: No stock is calculated, so none is paid for.
unpriced_small_parts: minor parts that are not itemised
no_losses: No loss is counted for an outage.
some_losses: "No loss is counted for the outages caused by these parts: {parts}."
total_is: One asset costs {cost} to maintain in an average year.
