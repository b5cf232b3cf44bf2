nothing_fails: "every failure rate is zero, so there is nothing to simulate; give the parts their rates or lives, or remove `policy`"
cost_is: Failures, inspections and preventive replacements cost {value}
per_calendar_hour: by the calendar
priced_only: priced parts only
schedule_apart: The labour and materials of the schedule are not in this cost.
