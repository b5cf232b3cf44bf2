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
usage: Share of calendar time in operation
uncertainty: Assumed error of each input
cost: Price
instrument_reliability: Metrological reliability
instrument_cost: Cost of instruments
failure_rate: Failure rate
mtbf: Mean time between failures
failures: Failures observed
operating_time: Operating time observed
check_time: Check time
repair_time: Repair time
elements: Number of elements
importance: Importance
error_probability: Probability of a wrong check result
count: Units fitted
needed: Units required to work
mean: Mean life
cv: Coefficient of variation of the life
scale: Weibull scale
shape: Weibull shape
level: Wear threshold
nominal: Nominal reading
limit: Reading at failure
min: Lower limit
max: Upper limit
part_cost: Price of a new unit
replacement_cost: Labour cost of a replacement
failure_loss: Consequential loss per failure
service_cost: Cost of one preventive action
replace_probability: Probability that a preventive action needs a new unit
every: Calendar interval
every_operating: Interval in operating time
max_time: Maximum duration
time: Duration
people: Number of people
repair_people: People needed for a repair
amount_value: Meter reading or age
quantity: Quantity of the material
weights_failures: Exponent of the share of failures
weights_check_time: Exponent of the share of check time
weights_repair_time: Exponent of the share of repair time
weights_cost: Exponent of the share of instrument cost
weights_importance: Exponent of the importance
weights_error: Exponent of the error probability
weights_metrology: Exponent of the instruments' reliability
coverage: Stop at this coverage
stop_mtbf: Stop at this MTBF of the checked subsystems
servicechecks_mtbf: Stop at this MTBF of the checked subsystems
reliabilitytarget_value: Stop at this probability of no failure
over: Time for the probability of no failure
time_limit: Time limit of the checks
weight: Weight of the fault
damage: Share of damaged elements
check_confidence: Probability of judging a reading correctly
outcomes: Outcomes of a check, level
leaves: Leaves of the search tree, depth
specialists: Specialists available
zones: Separate zones
hourly_rates: Hourly rate, specialist
max_restore_time: Maximum mean time to restore
max_cost: Maximum cost
horizon: Service life
interval: Time between inspections
inspection_cost: Cost of one inspection
iterations: Maximum number of simulation runs
precision: Relative error allowed
seed: Random seed
spares_confidence: Probability that the spares suffice
intervals: Interval to try
levels: Wear threshold to try
min_mtbf: Required MTBF
required: Required availability
delay: Time from a failure to the start of work
lead_time: Lead time
sets: Assets served by one store
size: Assets in the fleet
monitored: Assets monitored
restore_time: Mean time to restore
required_availability: Required availability
sample: Sample size
accept: Acceptance number
faulty_share: Assumed share of faulty assets
found_faulty: Faulty assets found in the sample
fleet_confidence: Confidence of the upper bound
good_share: Acceptable share of faulty assets
false_alarm_risk: Maximum risk of rejecting a good fleet
bad_share: Unacceptable share of faulty assets
miss_risk: Maximum risk of accepting a bad fleet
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
downtime: Loss per hour of downtime
holding: Yearly cost of holding the stock, as a share of its value
