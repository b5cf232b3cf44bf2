"""An event simulation of people who follow the printed plan, against which the forecast is measured.

It imports nothing of the product. From results.json it reads the description, the lives and the orders (visits, jobs,
thresholds, charts, stock), and never a predicted figure. `comparison` alone reads those. Times are calendar hours.

It assumes that checks are perfect, that repairs do not queue, and that a unit ages while the equipment is stopped.
"""
