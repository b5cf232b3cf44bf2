needs_interval: "nothing says when this service is due; give `every: 6 month` or `every_operating: 250 h`, or else `months`, `once` or `when`"
task_needs_service: nothing says when this task is done; give its `service`, or its own `every`, `every_operating`, `months`, `once` or `when`
diff_interval: Interval of the service “{id}”
diff_checks: Checks at the service “{id}”
not_amount: “{text}” is not an amount on a meter; write a time, or a number and one of km, mi, starts, cycles
usage_needs_period: give the period, as in “{text}/year”
meter_twice: “{text}” is on the same meter as the value at {first}; keep one of them
not_month: “{text}” is not a month; write it as 10, October or May-Sep
contradicts: "`{key}` contradicts `{other}` at {place}; keep one of them{hint}"
once_or_first: ", or write `first` for work that then recurs"
first_needs_interval: "`first` needs a repeat interval; for work that is done only once, write `once`"
season_too_fine: seasonal work needs an interval of an hour or more
circle: "these services include one another: {circle}; remove one from `includes`"
includes_rarer: this service includes “{id}” (at {place}), which is due less often; a service can include only more frequent ones
policy_needs_dates: “{id}” does not recur at known times, so inspections at it cannot be simulated; name a periodic service, and give the `usage` of its meter
diff_includes: Services that “{id}” includes
diff_times: "{times} a year"
