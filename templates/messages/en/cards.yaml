title: Task cards
lead_ranked: "The cards stand in the order of checking: a card’s number is the number of its check in Section {section}."
lead_listed: The cards stand in the order in which the subsystems are listed.
lead: Do the operations in turn. Write down the result of each and sign for it.
heading: Card {rank}. {name}
caption: Operations of card {rank}
mandatory: "**Mandatory check.**"
last_before_the_stop: "**The last check before the stopping line.**"
past_the_stop: "**Past the stopping line:** do it in a full check, or when there are signs of a fault and the checks above have found none."
duration: "Duration: {time}."
instruments: "Instruments: {names}."
number: "No."
operation: Operation
requirement: Requirement
instrument: Instrument
on_deviation: Action on deviation
reading: Reading
signature: Signed
whole_check: Check that the subsystem works
between: "{low} to {high}"
at_least: at least {low}
at_most: at most {high}
with_nominal: "{limits} (nominal {nominal})"
serial: Serial number
date: Date
performer: Done by
inspector: Checked by
for_step: Operation {number}. {text}
thresholds: "A reading within its limits may still call for service: compare it with the thresholds of Section {section}."
