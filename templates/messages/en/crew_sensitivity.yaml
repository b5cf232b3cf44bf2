firmness: With every input drawn at random within ±{uncertainty}, the recommended crew stays the best in **{share}** of the trials.
still_unmet: With every input drawn at random within ±{uncertainty}, still no crew meets the limits in **{share}** of the trials.
rival: The commonest other result is {result} ({share}).
turns: "The input that matters most is “{input}”: if it alone changes by {change}, the result is {result}."
no_option: that no crew meets the limits
input_check_time: Check time
input_repair_time: Repair time
input_misreading: Chance of a wrong reading
input_damage: Damage
input_hourly_rate: Hourly rate
rate_of: Hourly rate of specialist {specialist}
