observed: A rate from observed failures was drawn from its gamma distribution.

ranks_firm: "**The order does not change.**"

plan_holds: As printed, the checks meet every criterion in **{share}** of the trials.
thin_margin: "The margin is thin: refine the inputs, or set stricter criteria."

trials: The calculation was repeated in {trials} {trials:trial|trials} (seed {seed}) with each input drawn at random within ±{uncertainty}; the ranges hold {share} of these trials.
ranks_shift: Ranks shift by up to {most} {most:place|places}.
same_set: "The planned checks are the same in **{same}** of the trials, and take {low} to {high}\_min."
borderline: "{count:Check|Checks} No.\_{ranks} often {count:crosses|cross} the line."
refine: The data of “{name}” ({inputs}) are among those that matter most.
