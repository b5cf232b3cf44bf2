title: Spares
headline: For {sets} {sets:set|sets} keep {quantity} of {kinds} {kinds:kind|kinds}, and reorder each part when it is taken (delivery takes {time}).
order: Keep the stock of Table {table} in one store. Order a new part as soon as one is taken.
effect: With delivery in {time}, at least {share} of the demands for each part are then met from stock (Appendix {appendix}).
stock_caption: Stock for {sets} {sets:set|sets}
part_number: Part number
fitted: In one set
per_year: Expected use a year
stock: Stock
planned_lead: "This stock is for failures, and for units that reach a service threshold. It does not hold the items of Table {table}: order those at least {time} before each time that their work is due."
planned_caption: Parts and materials for each scheduled job
item: Part or material
work: Work
for_one: For one set
for_all: For {sets} {sets:set|sets}
renewal: Scheduled renewal (Section {section})
up_to: up to {quantity}
wear_together: "Like parts of one age wear out together. The stock is for the average demand: if the sets entered service together, order more as their parts near the mean life."
unlisted: Nothing is stocked for the parts that the description does not list. Their expected number of failures a year is {count}.
thin: "The rates of these parts rest on two failures or fewer, so their real use may be several times higher: {parts}. Review the stock as failures are recorded."
own_items: This stock covers the subsystems and their parts. Items that the fault isolation or the maintenance policy lists on its own are not in it.
too_many: the demand for “{name}” within this time is over {limit} units; check the unit of the time and of the part’s life
diff_stock: Stock of “{id}”
diff_renewal: Parts for a scheduled renewal of “{id}”
appendix: Calculation of the spares
input_sets: the number of sets that one store serves is {sets}
input_lead_time: the lead time is {time}
input_confidence: the share of demands to be met from stock is {share}
per_year_lead: "The expected use of the part “{name}” in a year:"
demand_lead: "The mean demand within the lead time:"
fill_lead: A demand is met at once if fewer than $s$ parts are on order, $s$ being the stock. By the Poisson distribution, with Γ($j$ + 1) = $j$!, that has the probability $F$.
fill_worked: "For $s$ = {stock}:"
fill_general: "In general:"
table_lead: The stock is the least $s$ at which $F$ reaches the required share (Table {table}).
demand_caption: Demand and stock
mixed_note: "* The life is fitted to records, so $F$ is the mean over the lives that the records allow, and differs from what $m$ alone would give."
column_count: "$n$"
column_rate: Use of one unit, h$^{−1}$
column_per_year: "$Y$"
column_demand: "$m$"
column_stock: "$s$"
column_fill: "$F$"
symbol_sets: number of sets
symbol_lead_time: lead time, h
symbol_failures: failures of one unit in a calendar hour
symbol_services: services on condition of one unit in a calendar hour
symbol_replaced: probability that such a service needs a new part
symbol_count: number of units in one set
symbol_per_year: expected use in a year, pcs
symbol_demand: mean demand within the lead time, pcs
symbol_on_order: number of parts on order
assume_poisson: demands come independently and at a steady mean rate; each failure takes one new part, and a service on condition does so with its probability $p$
assume_store: one store serves all the sets; parts do not spoil in it, and none is used up by a wrong diagnosis
assume_renewals: where a scheduled renewal needs a part only with some probability, the quantity is the binomial quantile at the same required share
source: the standard model of a stock that is reordered one for one under Poisson demand.
past_horizon: "the lead time is longer than `policy.horizon`, and parts wear out after that horizon, so the stock is too small; set the horizon to the whole service life"
young: "The stock is for {horizon} from new, in which these parts have hardly begun to wear out. Without maintenance their use a year will later tend to: {parts}. Review the stock before then."
renewals_apart: "Order the parts for scheduled renewals separately."
parts: "{n:part|parts}"
