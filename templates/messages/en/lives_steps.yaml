title: Life laws from failure records
element: Element “{name}”
method: "Each law’s parameters are those that maximise the log-likelihood $L$ of the records: a failure enters by the law’s density $f(t)$, and a unit that had not failed by its survival $R(t)$. A parameter’s {level} interval holds the values at which $L$ can come within {drop} of its maximum. The laws are ranked by the corrected Akaike criterion, AICc."
used_best: The maintenance policy uses the **{law}** law, which ranks first, with a mean life of **{mean}**.
used_asked: The maintenance policy uses the **{law}** law, as the description specifies, with a mean life of **{mean}**.
lead: Table {laws} compares the laws and Table {parameters} gives their parameters; the law used is in bold. Figure {figure} draws them against the Kaplan–Meier estimate, which assumes no law.

time: operating time, h
mean: mean life, h
cv: coefficient of variation of the life
scale: scale of the Weibull law, h
shape: shape of the Weibull law
median: median of the DM law, h
dm_shape: shape of the DM law
failures: number of failures
total_time: total operating time of all the units, h
density_sum: sum of ln $f(t)$ over the failures, with $t$ in hours
survival_sum: sum of ln $R(t)$ over the units that had not failed
likelihood: log-likelihood
parameter_count: number of the law’s parameters
units: number of units in the records
deviation: deviation of interval $j$, from the last column of the table

mean_lead: "The mean life under the law used:"
survival_lead: "The survival under the law used:"
survival_lead_worked: "The survival under the law used, worked for the longest time recorded:"
likelihood_lead: "The log-likelihood at its maximum:"
aicc_lead: "The corrected Akaike criterion:"
untested: There are too few failures for a chi-square test; judge the agreement from the figure.
cells_lead: To test the law, Table {table} cuts the ages into intervals that expect equally many failures. A unit adds to the expected number the fall in ln $R(t)$ over the part of the interval that it worked.
cells_caption: Observed and expected failures
column_ages: Age, h
column_observed: Observed $O$
column_expected: Expected $E$
column_deviation: $d$ = ($O$ − $E$)$^2$/$E$
ages: "{start} – {end}"
chi_square_lead: "Pearson’s statistic:"
critical: "The degrees of freedom are one fewer than the intervals: {freedom}. None is taken off for the fitted shape, which errs on the side of keeping the law. The critical value at the {level} level is {critical}. {verdict}"
test_passed: The statistic does not exceed it, so the records do not contradict the law.
test_failed: The statistic exceeds it, so the law does not describe the records.
test_harmless: The statistic exceeds it, but the gap from the Kaplan–Meier estimate is too small to matter.

assume_alike: the units are alike, work in like conditions and fail independently; each time runs from new
assume_censoring: whether a unit left observation before failing has nothing to do with how near it was to failure. Units taken out for visible wear break this assumption and make the life look longer
assume_exact: the point figures of the other calculations use the fitted parameters; their ranges and the stocks allow for the uncertainty shown here
source: standard methods of life data analysis (maximum likelihood with right censoring, likelihood-ratio intervals, the Kaplan–Meier estimate with Greenwood’s variance, and Pearson’s test).

records_title: Failure records
records_lead: Table {table} lists the records of the element “{name}”, from {file}.
records_long: The records of the element “{name}” have {rows} {rows:row|rows}, too many to list here; they are in {file}.
records_caption: Records of the element “{name}”
column_time: Time, h
column_state: State
column_count: Units
failed: failed
running: running
