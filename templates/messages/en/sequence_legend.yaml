rate: failure rate of the subsystem, h$^{−1}$
total_rate: failure rate of all the subsystems, h$^{−1}$
elements: number of elements in the subsystem
total_elements: number of elements in all the subsystems
check_time: time to check the subsystem, min
total_check_time: time of a full check, min
repair_time: time to repair the subsystem, min
total_repair_time: sum of the repair times, min
importance: importance of the subsystem, as given
total_importance: sum of the importances
cost: cost of the subsystem’s instruments ({money})
total_cost: sum of the instrument costs over the subsystems ({money})
metrology: metrological reliability of the subsystem’s instruments
error: probability that the technician misjudges the check
failure_share: the subsystem’s share of failures
check_time_share: relative check time
repair_time_share: relative repair time
cost_share: relative instrument cost
importance_share: relative importance
index: index of the subsystem
total_index: sum of the indexes
checked_rate: failure rate of the checked subsystems, h$^{−1}$
checked_elements: number of elements in the checked subsystems
stop_time: time of the planned checks, min
running_time: time from the start to the end of check $i$, min
reliability_time: operating time over which reliability is taken, h
count: number of planned checks
size: number of subsystems
listed_count: number of planned checks in the order as listed
listed_time: time of the planned checks in the order as listed, min
ranked_by: index by which the check is ranked, so that its prerequisite stays ahead
