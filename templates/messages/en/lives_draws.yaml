method: "The lives fitted in Appendix {appendix} are not exact. For each, {draws} {draws:distribution was|distributions were} sampled in proportion to how well they agree with the observations, and the ordered plan was solved for every one. The ranges of the mean time between failures and of the cost hold the central {level} of the results."
prior: "All four kinds of distribution take part, unless the description names one. Beforehand, every value of the logarithm is taken as equally likely for a mean life of up to {times} times the longest record and a coefficient of variation from {least} to {most}; these bounds move out when the fit itself comes near them."
ranges_lead: Table {table} gives the range for each fitted life.
ranges_caption: "{level} ranges that the fitted lives leave"
column_laws: Distributions sampled
column_mean: Mean life, calendar h
column_failures: Failures in the service life
over: over {low}
stock_lead: "The stock of a part with a fitted life is the least that suffices with a probability of {confidence} on average over the sampled distributions, and is never below the simulated one (Table {table}). Under each distribution the demand is taken as binomial or negative binomial, with the solved mean and the variance of a renewal process."
stock_caption: Stocks that allow for the uncertainty of the fit
column_exact: Stock if the fit were exact
column_stock: Stock ordered
column_covered: Probability that it suffices
stock_elsewhere: The stocks of parts with fitted lives are in Table {table}.
