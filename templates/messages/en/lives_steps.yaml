title: Life distributions from observations
element: "{name}"
method: The parameters maximise the log-likelihood $L$ of the records, in which a failure counts by the density $f(t)$ and a unit still running by the reliability $R(t)$. A {level} interval holds the values at which $L$ is within {drop} of its maximum. The distributions are ranked by the corrected Akaike criterion, AICc = 2$k$ − 2$L$ + 2$k$($k$ + 1)/($n$ − $k$ − 1), for $k$ parameters and $n$ units.
used_best: The calculations use the **{law}** distribution, which ranks first, with a mean life of **{mean}**.
used_asked: The calculations use the **{law}** distribution, as the description specifies, with a mean life of **{mean}**.

scale: scale of the Weibull distribution, h
shape: shape of the Weibull distribution
median: median of the DM distribution, h
dm_shape: shape of the DM distribution
failures: number of failures
total_time: total operating time of all the units, h

mean_lead: "The mean life:"
ages: "{start} – {end}"

assume_alike: the units are alike, work in like conditions and fail independently; each age is counted from new
assume_censoring: no unit left observation because it was about to fail; units removed for visible wear would make the life look longer
assume_exact: the other calculations use the estimates; their ranges and the stocks allow for the intervals
source: maximum likelihood for censored data, the Kaplan–Meier or Turnbull estimate, and Pearson’s test.

records_title: Failure records
records_long: The records of “{name}” have {rows} {rows:row|rows}, too many to list here; they are in {file}.
records_caption: Failure records of “{name}”
column_time: Age, h
column_state: State
column_count: Units
failed: failed
running: running
used_rate: "The calculations take the failure rate as constant at its observed mean, one failure in **{mean}**. The best fit has no usable mean life."
column_entry: Entry, h
failed_by: "failed: {cause}"
parameters_used: Parameters of the adopted distribution
