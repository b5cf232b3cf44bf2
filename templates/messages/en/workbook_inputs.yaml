group_equipment: Equipment
group_instruments: Instruments
group_subsystems: Subsystems
group_parts: Parts
group_services: Services
group_tasks: Tasks
group_materials: Materials
group_sensitivity: Sensitivity
group_sequence: Check sequence
group_isolation: Fault isolation
group_crew: Repair crew
group_policy: Maintenance policy
group_availability: Availability
group_spares: Spares
group_fleet: Fleet
usage: Share of the calendar in operation
uncertainty: Assumed error of each input
cost: Price
instrument_reliability: Metrological reliability
instrument_cost: Cost of instruments
failure_rate: Failure rate
mtbf: Mean time between failures
failures: Failures seen
operating_time: Operating time observed
check_time: Check time
repair_time: Repair time
elements: Number of elements
importance: Importance
error_probability: Probability of misjudging the state
count: Units fitted
needed: Units that must work
mean: Mean life
cv: Coefficient of variation of the life
scale: Weibull scale
shape: Weibull shape
level: Wear at which it is serviced
nominal: Nominal reading
limit: Reading at failure
min: Lowest reading allowed
max: Highest reading allowed
part_cost: Price of a new unit
replacement_cost: Cost of the work of replacing
failure_loss: Further loss from a failure
service_cost: Cost of one service
replace_probability: Probability of replacement at a service
every: Calendar interval
every_operating: Interval in operating time
max_time: Longest time allowed
time: Duration
people: Number of people
quantity: Quantity of the material
weights_failures: Power of the share of failures
weights_check_time: Power of the share of check time
weights_repair_time: Power of the share of repair time
weights_cost: Power of the share of instrument cost
weights_importance: Power of the importance
weights_error: Power of the error probability
weights_metrology: Power of the instruments' reliability
coverage: Stop at this coverage
stop_mtbf: Stop at this MTBF of the checked subsystems
servicechecks_mtbf: Stop at this MTBF of the checked subsystems
reliabilitytarget_value: Stop at this probability of no failure
over: Time for the probability of no failure
time_limit: Time limit of the checks
weight: Weight of the fault
damage: Share of damaged elements
check_confidence: Probability of judging a reading rightly
outcomes: Outcomes of a check, level
leaves: Leaves of the search tree, depth
specialists: Specialists available
zones: Separate zones
hourly_rates: Hourly rate, specialist
max_restore_time: Longest restore time allowed
max_cost: Highest cost allowed
horizon: Service life
interval: Time between inspections
inspection_cost: Cost of one inspection
iterations: Most histories to simulate
precision: Relative error allowed
seed: Seed of the random numbers
spares_confidence: Probability that the spares suffice
intervals: Interval to try
levels: Service level to try
min_mtbf: Least MTBF allowed
required: Required availability
delay: Time from a failure to the start of work
lead_time: Lead time
sets: Sets that one store serves
size: Units in the fleet
monitored: Units monitored
restore_time: Mean time to restore
required_availability: Required availability
sample: Sample size
accept: Acceptance number
faulty_share: Assumed share of faulty units
found_faulty: Faulty units found in the sample
fleet_confidence: Confidence of the upper bound
good_share: Acceptable share of faulty units
false_alarm_risk: Highest risk of a false alarm
bad_share: Unacceptable share of faulty units
miss_risk: Highest risk of a miss
records_times: Age of the units
records_entries: Age at which observation began
records_counts: Number of units
every_by_meter: Interval on a meter
usage_by_meter: Usage in a year
first: First due at
once: Due once at
per_year: Events in a year
tolerance: Tolerance of the interval
group_costs: Costs
part_required: Required availability of the part
stock: Spares held
labour: Cost of a person-hour
traderate_cost: Cost of a person-hour
downtime: Loss for an hour out of use
holding: Yearly cost of holding the stock, as a share of its value
