error_size: A fleet of more than {limit} units is past the limit. For sampling, a fleet of {limit} gives practically the same answer.
error_availability: An availability of 1 cannot be kept for any time at all. Give a value below 1, such as 0.96.
error_found: "{found} faulty units cannot be found in a sample of {sample}. Give the size of the sample that was checked as “sample”."
error_plan_work: The search for a plan passed its limit of {limit} rounds. Set good_share and bad_share further apart.
no_plan: "No sampling plan exists: in a fleet of {size}, the acceptable share of {good} and the unacceptable share of {bad} both round to {units} faulty {units:unit|units}, so no sample tells them apart. Check every unit, or set the shares further apart."
no_sample_for_bound: There is no sampling plan, so the size of the sample is unknown and no upper bound is given. Give it as “sample”.
rejected: "The fleet fails its sample check: {found} faulty {found:unit was|units were} found among {sample}, and the acceptance number is {accept}. Check all the other units and restore the faulty ones."
share_rounds_to_none: This share of the fleet rounds to no faulty unit, so every sample is accepted. Give a larger share.
