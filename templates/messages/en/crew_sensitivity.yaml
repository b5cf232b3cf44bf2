firmness: With every input uncertain by ±{uncertainty}, the recommended crew stays the best in **{share}** of trials.
still_unmet: With every input uncertain by ±{uncertainty}, still no crew meets the limits in **{share}** of trials.
rival: The commonest other result is {result} ({share}).
turns: "The input that matters most is “{input}”: if it alone changes by {change}, the result is {result}."
moves_time: No single input alters the decision within that range; “{input}” moves the time to restore most.
method: Each of the {trials} {trials:trial|trials} (seed {seed}) draws every input evenly and independently from its range (a Latin hypercube); the limits and the counts of elements, zones and people stay fixed. Figure {figure} shows the time to restore for {option} as one input at a time crosses its range. A note beside a bar gives the change that alters the decision.
caption: Time to restore when one input changes by ±{uncertainty}
no_option: that no crew meets the limits
input_check_time: Check time
input_repair_time: Repair time
input_misreading: Chance of a wrong reading
input_damage: Damage
input_hourly_rate: Hourly rate
rate_of: Hourly rate of specialist {specialist}
where: Section {section} shows which inputs matter most.
