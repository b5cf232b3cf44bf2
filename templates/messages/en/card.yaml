title: Field card
full_title: "{name}. Field card"
how: Check from the top down to the stopping line and tick each result. Repair any fault that is found, check that subsystem again and go on. If there are signs of a fault and the checks have found none, go on below the line.
subsystem: Subsystem
time: Time, min
elapsed: Elapsed, min
sound: Passed
faulty: Failed
for_check: Check {rank}. {text}
