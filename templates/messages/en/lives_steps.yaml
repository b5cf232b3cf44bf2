title: Life distributions from observations
element: "{name}"
method: "Each distribution’s parameters are those that maximise the log-likelihood $L$ of the records: a failure enters by the distribution’s density $f(t)$, and a unit that had not failed by its survival $R(t)$. A parameter’s {level} interval holds the values at which $L$ can come within {drop} of its maximum. The distributions are ranked by the corrected Akaike criterion, AICc."
used_best: The calculations use the **{law}** distribution, which ranks first, with a mean life of **{mean}**.
used_asked: The calculations use the **{law}** distribution, as the description specifies, with a mean life of **{mean}**.
lead: Table {laws} compares the distributions and Table {parameters} gives their parameters; the one used is in bold. Figure {figure} draws them against the survival that the records show with no distribution assumed.

time: operating time, h
mean: mean life, h
cv: coefficient of variation of the life
scale: scale of the Weibull distribution, h
shape: shape of the Weibull distribution
median: median of the DM distribution, h
dm_shape: shape of the DM distribution
failures: number of failures
total_time: total operating time of all the units, h
density_sum: sum of ln $f(t)$ over the failures, with $t$ in hours
survival_sum: sum of ln $R(t)$ over the units that had not failed
likelihood: log-likelihood
parameter_count: number of the distribution’s parameters
units: number of units in the records
deviation: deviation of interval $j$, from the last column of the table

mean_lead: "The mean life under the distribution used:"
survival_lead: "The survival under the distribution used:"
survival_lead_worked: "The survival under the distribution used, worked for the longest time recorded:"
likelihood_lead: "The log-likelihood at its maximum:"
aicc_lead: "The corrected Akaike criterion:"
untested: There are too few failures for a chi-square test; judge the agreement from the figure.
cells_lead: To test the distribution, Table {table} cuts the ages into intervals that expect about equally many failures. A unit adds to the expected number the fall in ln $R(t)$ over the part of the interval that it was observed to work.
cells_caption: Observed and expected failures
column_ages: Age, h
column_observed: Observed $O$
column_expected: Expected $E$
column_deviation: $d$ = ($O$ − $E$)$^2$/$E$
ages: "{start} – {end}"
chi_square_lead: "Pearson’s statistic:"
critical: "The degrees of freedom are one fewer than the intervals: {freedom}. None is taken off for the fitted shape, which errs on the side of keeping the distribution. The critical value at the {level} level is {critical}. {verdict}"
test_passed: The statistic does not exceed it, so the records do not contradict the distribution.
test_failed: The statistic exceeds it, so the distribution does not describe the records.
test_harmless: The statistic exceeds it, but the gap from the observed survival is too small to matter.

assume_alike: the units are alike, work in like conditions and fail independently; each age is counted from new or from the last renewal
assume_censoring: whether a unit left observation before failing has nothing to do with how near it was to failure. Units taken out for visible wear break this assumption and make the life look longer
assume_exact: the point figures of the other calculations use the fitted parameters; their ranges and the stocks allow for the uncertainty shown here
source: standard methods of life data analysis (maximum likelihood with censoring and late entry, likelihood-ratio intervals, the Kaplan–Meier estimate with Greenwood’s variance, Turnbull’s estimate, and Pearson’s test).

records_title: Failure records
records_lead: Table {table} lists the records of “{name}”, from {file}.
records_long: The records of “{name}” have {rows} {rows:row|rows}, too many to list here; they are in {file}.
records_caption: Records of “{name}”
column_time: Time, h
column_state: State
column_count: Units
failed: failed
running: running
used_rate: "The calculations take the failure rate as constant at its observed mean, one failure in **{mean}**. The best fit has no usable mean life."
column_entry: Entry, h
failed_by: "failed: {cause}"
interval_sum: sum of ln ($R(l)$ − $R(u)$) over the failures known to lie between the ages $l$ and $u$
entry_sum: sum of ln $R(e)$ over the ages $e$ at which observation began
inspected_lead: Each unit was inspected once. To test the distribution, Table {table} groups the units by their age at inspection, and compares the number found failed with the sum of 1 − $R(t)$.
cells_shared: A failure known only between bounds, or to a rounded age, is spread over that span as the distribution expects.
column_inspected: Inspected $n$
column_binomial: $d$ = ($O$ − $E$)$^2$/($E$ − $E^2$/$n$)
modes_lead: The fit above takes all causes of failure together. Table {table} fits each cause alone.
