needs_interval: "a service needs an interval; give `every: 6 month`, `every_operating: 250 h`, or both"
task_needs_service: "nothing says when this task is done; give its `service`, or its own `every` or `every_operating`"
diff_interval: Interval of the service “{id}”
diff_checks: Checks at the service “{id}”
