title: Service checklist
full_title: "{name}. Service checklist"
how: Do the checks from the top down to the end of the planned checks. If there are signs of a fault and they have found none, go on below that line.
checks: Checks
apart: Work due {when}
meter: Hour meter reading, h
bring: What to bring
materials_when_due: "For the work that is only sometimes due:"
renewed_parts: "If a scheduled replacement is due:"
work: Work
no_work: No work is scheduled.
only_when: Only {when}.
last_done: "Write down when this was last done; if that is not known, do it now. If it is not due, strike out {count:step|steps}\_{steps} only."
outcome: Faults and outcome
step: Step
found: Fault found
done: What was done; parts used
fit: The equipment is fit for use
unfit: A fault remains, and has been reported
inspected_parts: "For on-condition replacement (spares for other faults are not listed):"
calibrated: The instruments’ calibration must be in date.
see_picture: See the picture after the table.
quoted: “{title}”
meter_km: Odometer, km
meter_mi: Odometer, miles
meter_starts: Starts
meter_cycles: Cycles
