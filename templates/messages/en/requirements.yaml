column_requirement: Requirement
column_required: Required
column_expected: Expected
column_verdict: Verdict
column_section: Section
met: met
not_met: not met
title_required: Availability
title_min_mtbf: Mean time between failures
title_coverage: Coverage of the planned checks
title_mtbf: MTBF of the checked subsystems
title_reliability: Reliability of the checked subsystems
title_time_limit: Time of the planned checks
title_max_time: Duration
title_max_restore_time: Mean time to restore
title_max_cost: Cost of one restoration
title_false_alarm_risk: Risk of rejecting a good fleet
title_miss_risk: Risk of accepting a bad fleet
title_found_faulty: Faulty assets found in the last sample
diff: Requirement “{name}”
title_detectable: Coverage of the failures that a check can find or forestall
