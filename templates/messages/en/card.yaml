title: Field card
full_title: "{name}. Field card"
how: Check from the top down to the stopping line and tick each result. Repair any fault that is found, check that subsystem again and go on. If there are signs of a fault and the checks have found none, go on below the line.
how_by_number: Check in the order of the numbers and tick each when done.
how_by_id: Check in the order of the numbers and tick each when done. Subsystems are given by id; the instruction has their names.
continued: For checks {first} to {last}, follow the table in the instruction.
see_safety: Read the safety precautions in the instruction before starting work.
marked: Before a check marked {sign}, read the precautions in its task card.
subsystem: Subsystem
time: Time, min
elapsed: Elapsed, min
sound: Passed
faulty: Failed
for_check: Check {rank}. {text}
