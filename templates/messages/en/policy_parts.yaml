nothing_fails: "every failure rate is zero, so there is nothing to simulate; give the parts their rates or lives, or remove `policy`"
required: "required: {mtbf}"
cost_is: "Cost of failures, inspections and renewals: {value}"
per_calendar_hour: by the calendar
priced_only: priced parts only
schedule_apart: The labour and materials of the schedule are not in this cost.
whole_mtbf: With the other elements added to each draw, the {level} range of the mean time between failures, in hours, is {span}.
whole_cost: That of the cost, in {unit}, is {span}.
