title: Spares
headline: For {sets} {sets:asset|assets} keep {quantity} of {kinds} {kinds:kind|kinds}, and reorder each part when it is taken (delivery takes {time}).
order: Keep the stock of Table {table} in one store. Order a new part as soon as one is taken.
effect: With delivery in {time}, at least {share} of the demands for each part are then met from stock (Appendix {appendix}).
stock_caption: Stock for {sets} {sets:asset|assets}
part_number: Part number
fitted: In one asset
per_year: Expected use a year
stock: Stock
planned_lead: That stock is for failures and on-condition replacements. Order the items of Table {table} separately, at least {time} before their work is due.
planned_caption: Parts and materials for each scheduled job
item: Part or material
work: Work
for_one: For one asset
for_all: For {sets} {sets:asset|assets}
renewal: Scheduled replacement (Section {section})
up_to: up to {quantity}
wear_together: "The stock is for assets of mixed ages. If they entered service together, their parts wear out together: order more as those near their mean life."
unlisted: No stock is given for minor parts that are not itemised. About {count} of those are expected to fail in a year.
own_items: This stock covers the subsystems and their parts. Items that the fault isolation or the maintenance policy lists on its own are not in it.
too_many: the demand for “{name}” within this time is over {limit} units; check the unit of the time and of the part’s life
diff_stock: Stock of “{id}”
diff_renewal: Parts for a scheduled replacement of “{id}”
appendix: Calculation of the spares
per_year_lead: "The expected use of the part “{name}” in a year:"
fill_lead: A demand is met at once if fewer than $s$ parts are on order, $s$ being the stock. By the Poisson distribution, with Γ($j$ + 1) = $j$!, that has the probability $F$.
fill_worked: "For $s$ = {stock}:"
fill_general: "In general:"
table_lead: A calculated stock is the least $s$ at which $F$ reaches the required share (Table {table}).
demand_caption: Demand and stock
column_per_year: "$Y$"
column_demand: "$m$"
column_stock: "$s$"
column_fill: "$F$"
symbol_sets: number of assets that the store serves
symbol_lead_time: lead time, h
symbol_per_year: expected use in a year, pcs
symbol_demand: mean demand within the lead time, pcs
symbol_on_order: number of parts on order
assume_poisson: demands come independently of each other
assume_store: one store serves all the assets; parts do not spoil in it, and none is used up by a wrong diagnosis
assume_renewals: where a scheduled replacement needs a part only with some probability, the quantity is the binomial quantile at the same required share
source: the standard model of a stock that is reordered one for one under Poisson demand.
past_horizon: "the lead time is longer than `policy.horizon`, and parts wear out after that horizon, so the stock is too small; set the horizon to the whole service life"
young: "The stock is for {horizon} from new, in which these parts have hardly begun to wear out. Without maintenance their use a year will later tend to: {parts}. Review the stock before then."
renewals_apart: Order the parts for scheduled replacements separately.
parts: "{n:part|parts}"
effect_on_others: With delivery in {time}, a calculated stock meets at least {share} of the demands for its part at once (Appendix {appendix}).
stated: "The stock of these parts is given, not calculated, and is judged for delivery in {time}: {parts}."
met_at_once: Demands met at once
stock_short: the stock of “{name}” meets {share} of the demands at once, where {wanted} is wanted
for_one_age: The assets entered service together, so the parts that wear are stocked for the time when most of them are needed.
demand_of: "The mean demand for “{name}” within the lead time:"
wait_lead: "The mean wait for this part, over all its demands:"
mixed: For a life that is fitted to records, $F$ and $W$ are means over the lives that the records allow.
one_age: For assets of one age the stock is chosen for the demand $m_{max}$ of the worst lead time; $F$ and $W$ are over all the demands.
column_peak: $m_{max}$
column_wait: $W$, h
symbol_stock: stock, pcs
symbol_fill_rate: share of the demands that are met at once
counted: Units that one visit finds failed or worn are asked for together, and a unit that wears is not asked for again soon. Where that tells, $F$ or $W$ comes from a binomial count of the units on order over the calendar, and the stock is no less than the Poisson one.
assume_counted: units fail independently of each other
thin_rates: Some failure rates rest on very few failures, so the real use of those parts may be several times higher. Review the stock as failures are recorded.
