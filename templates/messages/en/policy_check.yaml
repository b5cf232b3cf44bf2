lead: The adopted policy was also solved without random numbers. The mean failures and services of each element follow from a renewal equation, which is solved on ever finer grids until the result settles.
how_linear: For an inspected element the equation runs over the phase between inspections at which a unit was renewed.
how_wiener: For an inspected element the equation runs over the phase between inspections at which a unit was renewed, and the wear found at inspections is a Markov chain.
compared: Table {table} compares the two calculations.
too_large: "The adopted policy could not be solved without random numbers: its inspections are so frequent, or a life so narrow or so wide, that the grid would be too large. The simulation stands unchecked."
caption: The simulation against the numerical solution
row_failures: Failures over the service life
row_services: Services over the service life
column_simulated: Simulation
column_solved: Solution
column_difference: Difference
column_allowed: Allowed
note: The allowed difference is 2.3·$t$·$s$ + 10·$d$, with $s$ the standard error of the simulated mean, plus the change that the last refinement of the grid made.
agree: The two calculations agree.
disagree: The two calculations differ by more than chance explains. Do not rely on the figures of this appendix until the cause is found.
history_whole: Table {table} follows one unit of the element “{name}” through one simulated service life.
history_start: Table {table} follows one unit of the element “{name}” through the first events of one simulated service life.
history_linear: A service falls at the first multiple of {interval} at which the age divided by the life has reached {level}; if the life ends sooner, the unit fails.
history_wiener: A service falls at the first multiple of {interval} at which the wear is at least {level}; if the wear touches 1 sooner, the unit fails.
history_caption: One history of one unit
column_event: Event
column_time: Time, h
column_age: Age $τ$, h
column_life: Sampled life $ξ$, h
column_wear: Wear $u$
event_failure: failure
event_service: service
