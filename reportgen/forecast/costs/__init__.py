"""The cost of a year for one asset, in which nothing is counted twice."""
