"""One typed value to its meaning: numbers, quantities, dates and words."""
