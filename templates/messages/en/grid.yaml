month: Month and year
period: Period (from – to)
shift: Shift, or visit of the day
how: Use a new column at each visit, and do the steps in order. Write the reading; where there is none, put ✓ if the step passes and × if it fails.
how_by_day: The columns are the days of the month. Do the steps in order, and put ✓ if a step passes and × if it fails.
how_shifts: Keep a sheet for each shift or each visit of the day.
if_it_fails: "If it fails: {remedy}"
see_readings: Write the result under Readings.
readings: Readings, days {first} to {last}
reading: Reading
fit: Fit for use (✓ or ×)
initials: Done by (initials)
