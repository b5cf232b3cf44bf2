caption: Fleet data
quantity: Quantity
value: Value
size: Assets in the fleet
monitored: Assets under monitoring
mtbf: Mean time between failures anywhere in the fleet
restore_time: Mean outage duration
required_availability: Required probability that a report is still true
sample: Sample size
accept: Acceptance number
faulty_share: Assumed faulty share
found_faulty: Faulty assets found in the sample
confidence: Confidence of the upper bound
