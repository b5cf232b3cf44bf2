method: For each life fitted in Appendix {appendix}, {draws} {draws:distribution was|distributions were} sampled in proportion to their likelihood, and the plan was solved for each; a range holds the central {level} of the results.
prior: The prior is log-uniform, for a mean life of up to {times} times the longest record and a coefficient of variation from {least} to {most}.
stock_lead: "The stock of a part with a fitted life is the least that suffices with a probability of {confidence} on average over the sampled distributions, and is never below the simulated one (Table {table}). Under each distribution the demand is taken as binomial or negative binomial, with the solved mean and the variance of a renewal process."
stock_caption: Stocks that allow for the uncertainty of the fit
column_exact: Stock if the fit were exact
column_stock: Stock adopted
column_covered: Probability that it suffices
stock_elsewhere: The stocks of parts with fitted lives are in Table {table}.
cost_range: The range of the cost is {span}.
