nothing_fails: "every failure rate is zero, so there is nothing to simulate; give the parts their rates or lives, or remove `policy`"
simulated_within: "simulated, ±{share}"
in_availability: "The availability rests on a mean time between failures of {mtbf}: it takes constant failure rates exactly, and no credit for servicing a part that does not wear out."
yearly: "Not counted: repairs, and the cost of renewing parts before they fail (on average {count} a year)."
yearly_priced: "Renewing parts before they fail: {cost} more ({count} a year on average). Repairs are not counted."
required: "required: {mtbf}"
cost_is: "Cost of failures, inspections and renewals: {value}"
per_calendar_hour: by the calendar
priced_only: priced parts only
schedule_apart: The labour and materials of the schedule are not in this cost.
whole_mtbf: With the other elements added to each draw, the {level} range of the mean time between failures, in hours, is {span}.
whole_cost: That of the cost, in {unit}, is {span}.
