lead: Table {table} gives the inputs of the fleet assessment.
caption: Fleet data
quantity: Quantity
symbol: Symbol
value: Value
size: Units in the fleet
monitored: Units under monitoring
mtbf: Mean time between failures anywhere in the fleet
restore_time: Mean time to restore
required_availability: Required availability
sample: Sample size
accept: Acceptance number
faulty_share: Assumed faulty share
found_faulty: Faulty units found in the sample
confidence: Confidence of the upper bound
good_share: Acceptable faulty share
false_alarm_risk: Allowed false alarm risk
bad_share: Unacceptable faulty share
miss_risk: Allowed miss risk
