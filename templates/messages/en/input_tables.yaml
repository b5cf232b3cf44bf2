title: How the source tables were read
caption: Columns of {names}
column: Column
header: Header
read_as: Read as
filter: only the rows with {values} are taken
both: "{first}; {second}"
ignored: left out on request
not_read: not read
remarked: "{use} ({remark})"
one_is: "unit: {value}"
another_chosen: not read, since another column was chosen
same_as: repeats column {column}
quantity: A rate is that of one unit, and is multiplied by the quantity.
total_used: The total rate of each row is used; where the rate of one unit is given too, the two agree.
factors: Each rate is multiplied by the factors in its row.
modes_by_ratio: The rows of an item’s failure modes are combined, at the sum of rate × ratio.
modes_joined: The rows of an item’s failure modes are combined, and the modes’ own rates are added up.
rate_counted_once: A rate that is repeated in each row of an item is the item’s, and is counted once.
rates_hold_ratios: Rates that are in proportion to the ratios already include them, and are added up unchanged.
ratios_in_percent: The ratios are read as percentages.
ratios_below_one: Where an item’s ratios add up to less than one, the rest of its rate is not counted.
weighted: Where the rows of one item differ under “{header}”, their mean is taken, weighted by their rates.
largest: Where the modes of one item differ under “{header}”, the largest value is taken.
summed: A subsystem with nothing under “{header}” has the sum over its parts.
hierarchy: The top rows are subsystems, and the lowest rows under them are their parts.
lowest_rows: The lowest rows of the hierarchy are the parts.
left_over: A middle row whose rate is above that of the rows under it is one more part, with what is left over.
none_fitted: Parts with a quantity of 0 are left out.
equipment_row: The row “{name}” is the whole equipment, and the rows under it are the top ones.
as_numbering: the numbering that places a row under another
as_check_marks: a check, with the faults that fail it
as_fault_marks: a fault, with the checks that it fails
as_id: id
as_name: name
as_failure_rate: failure rate
as_mtbf: mean time between failures
as_failures: number of failures
as_operating_time: operating time
as_check_time: check time
as_repair_time: repair time
as_elements: number of elements
as_importance: importance
as_error_probability: probability of error
as_instruments: instruments
as_instrument: instrument
as_instrument_cost: cost of instruments
as_instrument_reliability: metrological reliability
as_reliability: metrological reliability
as_mandatory: whether the check is mandatory
as_after: subsystems that are checked first
as_service: service
as_part_number: part number
as_picture: picture
as_safety: safety note
as_text: text
as_count: quantity
as_needed: units that must work
as_hidden: whether a failure is hidden
as_remedy: remedy
as_total_rate: failure rate of the whole row
as_factor: factor of the rate
as_mode: failure mode
as_ratio: the mode’s share of the item’s failures
as_mode_rate: failure rate of the mode
as_mode_mtbf: mean time between failures of the mode
as_parent: the row that it belongs to
as_indenture: level in the tree
as_subsystem: subsystem
as_task: task
as_life: life
as_distribution: life distribution
as_mean: mean
as_cv: coefficient of variation
as_scale: scale
as_shape: shape
as_records: failure records
as_level: level
as_parameter: parameter
as_nominal: nominal value
as_limit: limit
as_limits: limits
as_tolerance: tolerance
as_min: lower limit
as_max: upper limit
as_unit: unit
as_part_cost: price of a part
as_replacement_cost: cost of replacement
as_failure_loss: loss from a failure
as_service_cost: cost of a preventive action
as_replace_probability: probability of replacement
as_test: check
as_action: action
as_part: part
as_time: time
as_on_deviation: action when out of limits
as_every: interval
as_every_operating: interval on a meter
as_people: number of people
as_trade: trade
as_tools: tools
as_materials: materials
as_cost: price
as_weight: weight of the fault
unit_of: the unit of column {column}
by_indent: An indented row belongs to the nearest row above it that is indented less.
by_sums: Rows belong to the row whose number, code or wording covers them, since their failure rates add up to its own.
set_in: names of a lower level, read with column {column}
as_checks: checks
as_scope: extent
as_shutdown: out of use meanwhile
as_max_time: longest time allowed
as_service_marks: a service, with the tasks done at it and at the longer ones
as_preparation: the service that the step prepares for
as_close_up: the service that the step closes
as_labour: labour, which is the time multiplied by the number of people
operating_hours: Hours under “{header}” are operating hours.
meaning: “{word}” as “{meaning}”
meanings: "Under “{header}”, the table’s own words are read as follows: {meanings}."
constant: Every row takes “{value}” from the description ({use}).
as_asset: asset
as_date: date
as_hours: hour meter
as_km: distance, km
as_mi: distance, miles
as_starts: number of starts
as_cycles: number of cycles
as_event: event
as_item: what was done, measured or replaced
as_position: which unit of the part
as_value: measured value
as_result: result
as_by: done by
as_note: note
as_revision: revision of the instruction
as_site: site
as_in_service: date of entry into service
as_usage: usage
as_log_from: start of the log
as_log_until: end of the log
as_retired: date of retirement
as_first: first due at
as_once: done once, at
as_months: months
as_when: the event that calls for it
as_per_year: times a year
as_includes: services that it includes
as_state: state of the equipment
as_before: work that comes after it
as_supersedes: tasks that it takes the place of
as_replaces: parts that it replaces
as_repair_people: number of people for a repair
as_critical: whether the step is critical
as_isolates: whether the step makes the equipment safe
as_restores: whether the step returns the equipment to use
as_shows: how a failure shows
as_stops: whether a failure stops the equipment
as_required: required availability
as_stock: spares held
as_source: source of the figures
as_danger: warning
as_warning: warning
as_caution: caution
as_quantity: quantity
as_total_cost: cost of the whole quantity
as_month_mark: a month, with the work done in it
as_subject: what the task is done on
under_headings: A row of one cell names the service or the interval of the tasks below it.
repeated_tasks: A task that appears in several rows with the same values is taken once.
unit_s: "s"
unit_min: "min"
unit_h: "h"
unit_d: "{n:day|days}"
unit_week: "{n:week|weeks}"
unit_month: "{n:month|months}"
unit_year: "{n:year|years}"
unit_km: "km"
unit_mi: "{n:mile|miles}"
unit_starts: "{n:start|starts}"
unit_cycles: "{n:cycle|cycles}"
as_order: the order of the steps
as_fixed: whether it is fixed in the search for a cheaper plan
rows_read: "{rows} {rows:row|rows} of data {rows:was|were} read."
