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
nothing_fits: "No life distribution can be fitted: {reason}. Check the times and the failure marks, or take the distribution and its parameters from the maker’s data."
law_unfit: "The {law} distribution cannot be fitted to these records: {reason}. Write “distribution: auto” or “distribution: {best}”, or add records."

of_element: Life of “{name}”. {caution}
all_poor: "None of the distributions describes these records: the {law} distribution fails the chi-square test like the rest, and differs from the observed survival by up to {gap}. Early failures may be mixed with wear-out; split the records by cause of failure. Do not plan maintenance on this fit."
poor: "The {law} distribution describes these records badly: it fails the chi-square test, and differs from the observed survival by up to {gap}. Choose a distribution that passes the test."
better_law: The records clearly favour the {best} distribution over the {law} distribution that the description asks for.
few_failures: The fit rests on only {failures} {failures:failure|failures}. With fewer than {enough}, both the choice of distribution and its parameters are rough.
extrapolated: "Only about {share} of units fail within the ages that the records cover, so the mean life is an extrapolation: it is {times} times the longest time recorded, and depends strongly on the distribution."
mean_unbounded: The records set no upper confidence limit on the mean life under this distribution.

census: "The records in {file} cover {units} {units:unit|units}: {failures} failed and {running} had not. Their total operating time is {total}."
best: The best fit is the **{law}** distribution.
missing: "The {law} distribution has no fit: {reason}."
label_weibull: Weibull
label_exponential: Exponential
comparison_title: Life distributions, best first
column_law: Distribution
column_likelihood: Log-likelihood $L$
column_gap: Largest gap
column_p: $p$ of the $χ^2$ test
column_verdict: Agreement
comparison_note: A lower AICc is better; distributions within 2 of each other fit about equally well. The gap is from the survival that the records show with no distribution assumed.
verdict_fair: adequate
verdict_poor: poor
verdict_untested: too few failures to test
parameters_title: Parameters of the life distributions
column_parameter: Parameter
column_estimate: Estimate
column_low: "{level} interval, from"
column_high: "{level} interval, to"
mean: mean $μ$
cv: coefficient of variation $ν$
scale: scale $η$
shape: shape $β$
no_limit: no limit
figure_caption: Fitted distributions against the records in {file}
figure_alt: The share of units still working against operating time, as steps from the records and as a smooth curve for each fitted distribution.
observed: Kaplan–Meier, with its {level} interval
axis_time: Operating time
axis_survival: Share still working
early_failures: "These are early failures: the failure rate falls with age (Weibull shape {shape}). Scheduled replacement makes them worse, since a new unit is more likely to fail than the one that it replaces. Look to burn-in, installation and the quality of supply."
mean_beyond: Only about {share} of units fail within the ages that the records cover, and the mean life lies far beyond them, so it is not given. Use this fit only for those ages; wear-out may still come later.
beyond: beyond the records
days: d
years: "{n:year|years}"
census_late: Observation of {units} {units:unit|units} began at some age above zero, and the fit allows for that.
census_bounds: For {failures} {failures:failure|failures} only bounds of the age are known; the total counts them halfway.
census_rounded: "The ages appear to be rounded to {step}: they are fitted as typed, and the test of fit allows for the rounding."
observed_turnbull: Turnbull’s estimate
axis_survival_from: Share still working, of those that reach {age}
modes_title: Each cause of failure alone
modes_note: Units that failed from another cause count as running until then. A shape above 1 means wear-out; below 1, early failures.
column_cause: Cause
column_failures: Failures
column_best: Best distribution
column_mean: Mean life
column_scale: Weibull scale
column_shape: Weibull shape
brief_title: Limits of the data
brief_early: Scheduled replacement would only add to the early failures of {names}.
brief_poor: The life distribution fits the data badly for {names}.
brief_thin: The life of {names} rests on few observations.
constant_in_place: The mean life of the best fit lies far beyond the records, so the calculations hold the failure rate at its observed mean. That understates the failures of new units, and overstates those of units older than about {longest} unless they wear out.
