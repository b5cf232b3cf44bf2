error_size: A fleet of more than {limit} units is past the limit. For sampling, a fleet of {limit} gives practically the same answer.
error_availability: An availability of 1 cannot be kept for any time at all. Give a value below 1, such as 0.96.
error_found: "{found} faulty units cannot be found in a sample of {sample}. Give the size of the sample that was checked as “sample”."
error_plan_work: The search for a plan passed its limit of {limit} rounds. Set good_share and bad_share further apart.
no_plan: "No sampling plan exists: in a fleet of {size}, the acceptable share of {good} and the unacceptable share of {bad} both round to {units} faulty {units:unit|units}, so no sample tells them apart. Check every unit, or set the shares further apart."
no_sample_for_bound: There is no sampling plan, so the size of the sample is unknown and no upper bound is given. Give it as “sample”.
rejected: "The fleet fails its sample check: {found} faulty {found:unit was|units were} found among {sample}, and the acceptance number is {accept}. Check all the other units and restore the faulty ones."
share_rounds_to_none: This share of the fleet rounds to no faulty unit, so every sample is accepted. Give a larger share.

title: Fleet assessment
lead: This section concerns the fleet as a whole; a unit is one complete item of equipment. The calculations are in Appendix {appendix}.
title_sampling: Sample check
title_outcome: Result of the sample check
title_timing: Reports on the state of the fleet
title_coverage: Completeness of monitoring
question_sample: Fleet sample
question_checks: Fleet monitoring

take: Check **{sample} {sample:unit|units}** of the {size}, picked at random.
take_all: Check **every unit** of the {size}.
rule: Accept the fleet if **no more than {accept}** {accept:is|are} faulty.
rule_none: Accept the fleet only if **none** is faulty.
no_plan_order: "No sample can tell an acceptable fleet from an unacceptable one: check every unit."
how_to_sample: Pick the units by lot or by random numbers from the list of the whole fleet, not by convenience or suspicion. Restore every faulty unit found. If the fleet is not accepted, check all the other units too.
how_to_check_all: Restore every faulty unit found.
risks_lead: A false alarm is the rejection of an acceptable fleet, with {good} faulty ({good_units} {good_units:unit|units}). A miss is the acceptance of an unacceptable one, with {bad} faulty ({bad_units} {bad_units:unit|units}).
plan_is_smallest: The sample ordered is the smallest that keeps both risks within their limits.
given_suffices: The specified sample keeps both risks within their limits, so it stands. The smallest that does so is {sample}, with an acceptance number of {accept}.
given_fails: The specified sample of {sample} with an acceptance number of {accept} exceeds the allowed risk, so the smallest plan that meets both limits replaces it.
risks_table: Table {table} gives the risks.
risks_caption: Risks of the sample check
column_plan: Plan
column_sample: Sample $n$
column_accept: Acceptance number $c$
column_false_alarm: False alarm risk $α$
column_miss: Miss risk $β$
column_meets: Within the limits
meets: "yes"
fails: "no"
row_plan: Smallest plan
row_given: Specified plan
row_allowed: Limit
characteristic_lead: Figure {figure} shows how likely a fleet is to be accepted, for a sample of $n$ units and an acceptance number $c$. The steeper the curve, the better the sample tells a good fleet from a bad one.
characteristic_caption: Operating characteristic of the sample check
characteristic_alt: The probability of accepting the fleet against its faulty share, with a curve for each sample size.
sample_label: $n$ = {sample}, $c$ = {accept}
sample_taken: $n$ = {sample}, $c$ = {accept} (to be used)
mark_good: Acceptable fleet, {units} faulty
mark_bad: Unacceptable fleet, {units} faulty
mark_share: Stated faulty share, {share}
axis_share: Faulty share of the fleet, %
axis_acceptance: Probability of acceptance

found: A sample of {sample} held {found} faulty {found:unit|units}.
bound: With {confidence} confidence, the fleet held **at most {most}** ({share}).
verdict_accepted: "The acceptance number is not exceeded: **accept the fleet** and restore any faulty unit found."
verdict_rejected: "The acceptance number, {accept}, is exceeded: **do not accept the fleet**. Check all the other units and restore the faulty ones."
verdict_unproven: That sample passed, but it does not meet the stated risks. **Repeat the check with the plan above** before accepting the fleet.

interval_order: Update the report on the fleet’s state at least **every {interval}**.
no_limit: "**Availability sets no limit on the age of a report on the fleet’s state.** The probability that every unit works settles at {steady} and never falls below the required {required}. This does not change the maintenance schedule."
no_limit_short: Availability sets no limit on the age of a report on the fleet’s state.
availability_lead: Availability here is the probability that every unit is working. It falls with the time since a check that found them all working (Figure {figure}).
availability_caption: Availability of the fleet after a check
availability_alt: Availability falls from 1 with time and crosses the required value; the working interval ends no later than that.
availability_alt_no_limit: Availability falls from 1 with time and levels off without going below the required value.
mark_required: Required availability, {required}
mark_interval: Working interval, {interval}
axis_time: Time since the check, h
axis_availability: Availability

completeness: Monitoring covers {monitored} of {size} {size:unit|units}, or **{share}** of the fleet.
completeness_short: Monitoring covers {share} of the fleet.
unmonitored: "It says nothing of the other {rest:unit|units} ({rest}): check {rest:it|them} on site."
all_monitored: No unit is left out.

row_acceptance: Probability of acceptance
row_binomial: The same, binomial approximation
row_bound: Upper bound on faulty units
row_interval: Longest age of a report on the fleet
row_completeness: Completeness
none_exists: none exists
unlimited: no limit
chance_to_pass: A fleet with {share} faulty passes {chance} of the time.
passed: "The last sample passed, with {found} of {sample} faulty: at {confidence} confidence, **at most {share}** of the fleet was faulty."
passed_whole: "The last check passed, with {found} of {sample} faulty ({share})."
passed_unproven: The sample of {sample} that passed does not meet the stated risks.
risks_link: Section {section} gives the risks of this sample.
no_maintenance_interval: This is not a maintenance interval.
interval_meaning: "For that long, a report that every unit works stays true with a probability of at least {required}. It is not a maintenance interval. Checking more often does not raise the fleet’s availability: in the long run, all units work together with a probability of {steady}."
accepts_all: The acceptance number equals the sample, so the fleet passes even if every unit checked is faulty. Give a smaller one, or ask for a plan.
or_availability: "{keys}, or an `availability` section to take the times from"
no_times: The equipment’s availability gives no time between outages or no downtime, so the age of a report on the fleet is not calculated. Give the fleet’s `mtbf` and `restore_time`.
