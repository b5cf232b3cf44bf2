intro: "The calculation was repeated in {trials} random {trials:trial|trials} (seed {seed}). In each, these inputs of every subsystem were drawn independently and evenly within ±{uncertainty} of their values: {inputs}. A range below holds the middle {share} of the trials."
short_search: Each trial sought its own shortest set, with a smaller work limit than the main calculation.
observed: A rate that comes from failures seen was drawn from its own gamma distribution instead, whose mean is the estimate; when it is changed alone, its range is its confidence interval.
with_figure: "{said} (Figure {figure})."
rank_label: "No.\_{rank}"
named_label: "No.\_{rank}. {name}"
as_given: With the inputs as given
between: "{low} to {high}"

ranks_firm: "**The order is firm**: no subsystem’s range goes beyond its own rank."
ranks_fixed: "**The order is that of the list**, so no input changes it."
ranks_alike: "**Ranks shift by up to {most} {most:place|places}**"
ranks: "**Ranks shift by up to {most} {most:place|places}**, and for at least half of the subsystems by no more than {usual}"
ranks_mostly_firm: "**At least half of the subsystems keep their rank**; the others shift by up to {most} {most:place|places}"
ranks_caption: Range of each subsystem’s rank
rank_axis: Rank in the trials
given_rank_axis: Rank with the inputs as given
rank_curve: Rank and its range
stop_line: End of the planned checks

stop: "**{verdict}**: it is the same in {same} of the trials; the number of checks is {counts}, and their time is {times}\_min"
stop_firm: The set of checks is firm
stop_moves: The set of checks depends on the accuracy of the inputs
steady: Of {size} {size:subsystem|subsystems}, {count} {count:stays on its|stay on their} side of the stopping line in at least {share} of the trials.
stop_caption: Number of checks to the stopping point
share_axis: "Share of the trials, %"
stop_curve: Trials that stop after this many checks
checks: "{count} {count:check|checks}"
plan_holds: Done exactly as printed, the checks meet every condition set for the stop in **{share}** of the trials.
thin_margin: "The margin is thin: where the conditions must hold for certain, refine the inputs or calculate with stricter conditions."

outcome_time: the time to the stop
outcome_coverage: the coverage at the stop
all: any input
all_but: any input but {others}
influence: "**What most affects {outcome}** is “{name}” ({inputs}): with {count:this input|any one of these inputs} at the ends of its range and the rest as given, the result is {ends}"
influence_tied: "{said}. At least one other input has as large an effect"
influence_caption: The inputs that most affect {outcome}
time_axis: Time to the stop, min
no_influence: "**No single input** changes {outcome} when it is moved to either end of its range."
examined: "Inputs were changed one at a time for {count} {count:subsystem|subsystems}: those nearest the stopping line, the longest to check and the least reliable."

table_intro: Table {table} gives the figures for each subsystem.
table_caption: Firmness of the ranks
range_title: Range of the rank
same_rank_title: "Same rank, % of trials"
checked_title: "Above the stopping line, % of trials"
checked_share_axis: Subsystems checked, %
