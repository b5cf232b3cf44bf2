nothing_fails: "every failure rate is zero, so there is nothing to simulate; give the parts their rates or lives, or remove `policy`"
simulated_within: "simulated, ±{share}"
in_availability: "The availability rests on a mean time between failures of {mtbf}: it takes constant failure rates exactly, and no credit for servicing a part that does not wear out."
