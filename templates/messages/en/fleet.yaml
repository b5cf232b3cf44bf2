error_size: A fleet of more than {limit} assets is past the limit. For sampling, a fleet of {limit} gives practically the same answer.
error_availability: An availability of 1 cannot be kept for any time at all. Give a value below 1, such as 0.96.
error_found: "{found} faulty assets cannot be found in a sample of {sample}. Give the size of the sample that was checked as “sample”."
error_plan_work: The search for a plan passed its limit of {limit} rounds. Set good_share and bad_share further apart.
no_plan: "No sampling plan exists: in a fleet of {size}, the acceptable share of {good} and the unacceptable share of {bad} both round to {units} faulty {units:asset|assets}, so no sample tells them apart. Check every asset, or set the shares further apart."
no_sample_for_bound: There is no sampling plan, so the size of the sample is unknown and no upper bound is given. Give it as “sample”.
rejected: "The fleet fails its sample check: {found} faulty {found:asset was|assets were} found among {sample}, and the acceptance number is {accept}. Check all the other assets and restore the faulty ones."
share_rounds_to_none: This share of the fleet rounds to no faulty asset, so every sample is accepted. Give a larger share.

title: Fleet assessment
question_sample: Fleet sample
question_checks: Fleet monitoring

take: Check **{sample} {sample:asset|assets}** of the {size}, picked at random.
take_all: Check **every asset** of the {size}.
rule: Accept the fleet if **no more than {accept}** {accept:is|are} faulty.
rule_none: Accept the fleet only if **none** is faulty.
no_plan_order: "No sample can tell an acceptable fleet from an unacceptable one: check every asset."
how_to_sample: Pick the assets by lot or by random numbers from the list of the whole fleet, not by convenience or suspicion. Restore every faulty asset found. If the fleet is not accepted, check all the other assets too.
how_to_check_all: Restore every faulty asset found.
plan_is_smallest: The smallest sample that keeps both risks within their limits is adopted.
given_fails: The specified sample of {sample} with an acceptance number of {accept} exceeds the allowed risk, so the smallest plan that meets both limits replaces it.
risks_caption: Risks of the sample check
column_plan: Plan
column_sample: Sample $n$
column_accept: Acceptance number $c$
column_false_alarm: Risk of rejecting $α$
column_miss: Risk of accepting $β$
column_meets: Within the limits
row_plan: Smallest plan
row_given: Specified plan
characteristic_caption: Operating characteristic of the sample check
characteristic_alt: The probability of accepting the fleet against its faulty share, with a curve for each sample size.
sample_label: $n$ = {sample}, $c$ = {accept}
sample_taken: $n$ = {sample}, $c$ = {accept} (to be used)
mark_good: Acceptable fleet, {units} faulty
mark_bad: Unacceptable fleet, {units} faulty
mark_share: Stated faulty share, {share}
axis_share: Faulty share of the fleet, %
axis_acceptance: Probability of acceptance

found: The last sample of {sample} held {found} faulty {found:asset|assets}.
bound: With {confidence} confidence, the fleet held **at most {most}** ({share}).
verdict_accepted: "**The fleet is accepted.**"
verdict_rejected: "The acceptance number, {accept}, is exceeded: **do not accept the fleet**. Check all the other assets and restore the faulty ones."
verdict_unproven: That sample passed, but it does not meet the stated risks. **Repeat the check with the plan above** before accepting the fleet.

interval_order: Update the report on the fleet’s state at least **every {interval}**.
no_limit: "**Availability sets no limit on the age of a report on the fleet’s state.** The probability that every asset works settles at {steady} and never falls below the required {required}. This does not change the maintenance schedule."
no_limit_short: Availability sets no limit on the age of a report on the fleet’s state.
availability_caption: Availability of the fleet after a check
availability_alt: Availability falls from 1 with time and crosses the required value; the working interval ends no later than that.
availability_alt_no_limit: Availability falls from 1 with time and levels off without going below the required value.
mark_required: Required availability, {required}
mark_interval: Working interval, {interval}
axis_time: Time since the check, h
axis_availability: Availability

completeness: Monitoring covers {monitored} of {size} {size:asset|assets}, or **{share}** of the fleet.
completeness_short: Monitoring covers {share} of the fleet.
unmonitored: The state of the other {rest} is known only from visits.

row_acceptance: Probability of acceptance
row_binomial: The same, binomial approximation
row_bound: Upper bound on faulty assets
row_interval: Longest age of a report on the fleet
row_completeness: Completeness
none_exists: none exists
unlimited: no limit
chance_to_pass: A fleet with {share} faulty passes {chance} of the time.
passed_unproven: The sample of {sample} that passed does not meet the stated risks.
no_maintenance_interval: This is not a maintenance interval.
accepts_all: The acceptance number equals the sample, so the fleet passes even if every asset checked is faulty. Give a smaller one, or ask for a plan.
or_availability: "{keys}, or an `availability` section to take the times from"
no_times: The equipment’s availability gives no time between outages or no downtime, so the age of a report on the fleet is not calculated. Give the fleet’s `mtbf` and `restore_time`.
risk_limits: An acceptable fleet, with {good} faulty ({good_units} {good_units:asset|assets}), may be rejected with a risk $α$ of at most {alpha}. An unacceptable one, with {bad} faulty ({bad_units} {bad_units:asset|assets}), may be accepted with a risk $β$ of at most {beta}.
given_stands: The specified sample keeps both risks within their limits, and is adopted.
row_smaller: Smaller sample
report_holds: For that long, a report that every asset works stays true with a probability of at least {required}. This is not a maintenance interval.
last_passed: "The last sample passed: with {confidence} confidence, **at most {share}** of the fleet was faulty."
last_whole: The last check passed, with {share} of the fleet faulty.
question: Fleet
risks_are: The risk of rejecting a good fleet, with {good} faulty, is {alpha}; that of accepting a bad one, with {bad} faulty, is {beta}.
