too_few: "No life can be fitted: two readings of one unit show nothing of the scatter. Add readings or units."
no_approach: "No life can be fitted: the readings start at about {start} and change by {drift} per unit of time, so they do not approach the limit of {limit}. Check the limit, which is the reading itself at failure."
not_steady: "The wear is not steady: in the later half of the readings it runs at {times} times its earlier rate. The fit assumes a constant rate, so the true life is shorter if the wear speeds up, and longer if it slows."
few_units: The fit rests on only {units} {units:unit|units}. With fewer than {enough}, the differences between units are hardly known.
extrapolated: No unit was seen to go more than {share} of the way to the limit, so the life is an extrapolation along a straight line.

census: "{file} holds {readings} {readings:reading|readings} of wear on {units} {units:unit|units}, at ages of up to {longest}. A unit fails when its reading reaches {limit}."
rates: "Mean rate of wear: {drift} per unit of time. Standard deviation of the random increments: {noise} per root of the unit of time; of the units’ own rates: {scatter}."
used: The calculations use a **DN** distribution with a mean life of **{mean}** and a coefficient of variation of {cv}.
lead: Figure {figure} shows the readings, and Table {parameters} the life that follows from them.
parameters_title: Parameters of the life from readings of wear
method: A life from readings of wear takes each unit to wear at its own mean rate, with random increments, until its reading reaches the limit. That time follows the DN distribution, whose variation is widened here for the differences between units.
assume_steady: wear goes on at a constant mean rate up to the limit, and is the only cause of failure; errors of measurement count as random wear
source: The life from readings is the first-passage time of a Wiener process with a random drift, estimated by moments.

figure_caption: Readings of wear in {file}
figure_alt: The readings against operating time, with the straight line of mean wear and the limit.
axis_reading: Reading
mean_line: Mean wear
points: Readings
limit_mark: Limit

units_lead: "In Table {table}, a unit’s rate $m_i$ is its last reading less its first, over the time $T_i$ between them. $Q_i$ is the sum of (Δ$x$ − $m_i$·Δ$t$)$^2$/Δ$t$ over the steps from each of its readings to the next."
units_caption: Wear of each unit
column_unit: Unit
column_readings: Readings
column_first: First
column_last: Last
column_time: $T_i$, h
column_slope: $m_i$, per h
column_squares: $Q_i$

units: number of units
readings: number of readings
slope_sum: sum of the units’ rates $m_i$
square_sum: sum of the units’ $Q_i$
drift: mean rate of wear, per hour
noise: variance of the random increments, per hour
slope_variance: sample variance of the rates $m_i$
observed: harmonic mean of the times $T_i$, h
scatter: variance of the units’ own rates
start: mean reading of a new unit; a first reading at some age is traced back at the rate $m$
limit: reading at failure
distance: change of the reading from new to failure

lead_drift: "The mean rate of wear:"
lead_noise: "The variance of the random increments, pooled over the units:"
lead_scatter: "The variance of the units’ own rates, less what the random increments explain:"
lead_distance: "The change of the reading from new to failure:"
lead_mean: "The mean life:"
lead_cv: "Its coefficient of variation:"

far_past: The readings go {times} times as far as the limit of {limit}. Give the limit as a plain number in the unit of the readings, with no per cent sign.
