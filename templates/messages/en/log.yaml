unknown_asset: "`assets` has no “{asset}”; add it there, or correct the row"
before_service: this date is before “{asset}” entered service, on {date}
unknown_service: the description has no service “{item}”
unknown_task: the description has no task “{item}”
unknown_part: the description has no part “{item}”; name the part that was replaced, by its id
unknown_reading: the description has no part or step “{item}”; write a part’s id, or `subsystem.step`, `task.step`
outdated: "“{item}” is no longer in the description; {count} {count:row|rows} of an earlier revision with such an item {count:is|are} left out"
backwards: the meter shows {value} after {before} on {date}; correct the reading, or log a `meter_reset` if the meter was changed
too_fast: the hour meter shows {value} after {before} on {date}, which is more than the hours that have passed; correct the reading or the date, or log a `meter_reset` if the meter was changed or did not start from 0
reset_needs_reading: a `meter_reset` needs the new reading of the meter that was changed
no_such_position: “{part}” has {count} {count:unit|units}, so there is no such position
needs_position: “{part}” has {count} {count:unit|units}, and without their `position` no life can be fitted; fill it in, or remove the part’s `life` to get a constant rate
silent: "the log has no row for {assets} until long after entry into service (the first, from {since} to {until}), and that time counts as free of failures; give `log_from` if the log began later"
date_order: this is before `{key}`, which is {date}
life_needs_log: this life is fitted to the log, so the description needs `assets` and `log`
only_parts: only a part of a subsystem can be fitted to the log
readings_need_parameter: a life from the log’s readings needs the part’s `parameter`, with its `nominal` and `limit`
meter_unread: neither the log nor `usage` has the meter `{meter}`
no_failures: the log has no failure of “{name}” at a known age, so no life can be fitted yet; state a life or a rate, and the log will be compared with it
no_readings: the log has no readings of the wear of “{name}” on a unit of known age, so no life can be fitted yet; state a life, and the log will be compared with it
disagrees: "the log disagrees with the life of “{name}”: it has {seen} {seen:failure|failures} where that life gives {expected} (95 % range {low}–{high}); check the life, or fit it with `log: failures`"
taken_by_wear: "units of “{name}” were replaced on condition before they failed, so a fit to the failures overestimates its life; fit it with `log: readings`"
