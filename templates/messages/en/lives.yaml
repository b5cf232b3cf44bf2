law_dn: DN
law_dm: DM
law_weibull: Weibull
law_exponential: exponential

no_failures: the records hold no failure
no_scatter: the failures fall at practically one time, so the scatter of lives cannot be estimated
no_maximum: the likelihood has no finite maximum, as it keeps rising with the mean life
beyond_records: the fitted mean is over {times} times the operating time of all the units together, so the records do not support it
out_of_range: a failure time is zero, or the longest time is over {ratio} times the shortest
undetermined: the records do not settle its parameters, as when no unit is known to have worked or all were inspected at one age
nothing_fits: "No life law can be fitted: {reason}. Check the times and the failure marks, or take the law and its parameters from the maker’s data."
law_unfit: "The {law} law cannot be fitted to these records: {reason}. Write “distribution: auto” or “distribution: {best}”, or add records."

of_element: "Element “{name}”. {caution}"
all_poor: "None of the laws describes these records: the {law} law fails the chi-square test like the rest, and differs from the observed survival by up to {gap}. Early failures may be mixed with wear-out; split the records by cause of failure. Do not plan maintenance on this fit."
poor: "The {law} law describes these records badly: it fails the chi-square test, and differs from the observed survival by up to {gap}. Choose a law that passes the test."
better_law: The records clearly favour the {best} law over the {law} law that the description asks for.
few_failures: The fit rests on only {failures} {failures:failure|failures}. With fewer than {enough}, both the choice of law and its parameters are rough.
extrapolated: "Only about {share} of units fail within the ages that the records cover, so the mean life is an extrapolation: it is {times} times the longest time recorded, and depends strongly on the law."
mean_unbounded: The records set no upper confidence limit on the mean life under this law.

census: "The records in {file} cover {units} {units:unit|units}: {failures} failed and {running} had not. Their total operating time is {total}."
best: The best fit is the **{law}** law.
missing: "The {law} law has no fit: {reason}."
label_weibull: Weibull
label_exponential: Exponential
comparison_title: Life laws, best first
column_law: Law
column_likelihood: Log-likelihood $L$
column_gap: Largest gap
column_p: $p$ of the $χ^2$ test
column_verdict: Agreement
comparison_note: A lower AICc is better; laws within 2 of each other fit about equally well. The gap is from the Kaplan–Meier estimate.
verdict_fair: adequate
verdict_poor: poor
verdict_untested: too few failures to test
parameters_title: Parameters of the life laws
column_parameter: Parameter
column_estimate: Estimate
column_low: "{level} interval, from"
column_high: "{level} interval, to"
mean: mean $μ$
cv: coefficient of variation $ν$
scale: scale $η$
shape: shape $β$
no_limit: no limit
figure_caption: Fitted laws against the records in {file}
figure_alt: The share of units still working against operating time, as steps from the records and as a smooth curve for each fitted law.
observed: Kaplan–Meier, with its {level} interval
axis_time: Operating time
axis_survival: Share still working
