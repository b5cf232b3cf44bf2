# Not an example: it gives the results of a scheduled replacement, which the examples lack. The data are illustrative.
equipment: {id: renewals}
subsystems:
  - id: drive
    check_time: 10 min
    repair_time: 1 h
    parts:
      - {id: belt, count: 2, life: {distribution: weibull, scale: 9000 h, shape: 4}, level: 0.5, replace_probability: 1, part_cost: 20, failure_loss: 900}
policy:
  horizon: 10 year
  iterations: 200
  inspection_cost: 100
  degradation: wiener
  optimize: {intervals: [1000 h, 3000 h, 6000 h], levels: [0.5]}
availability:
spares: {lead_time: 30 d, sets: 10}
