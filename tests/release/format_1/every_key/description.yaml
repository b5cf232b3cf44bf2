# Saved by the first release, with the files beside it. Never edit them: every later release must open them.
# The data are illustrative.
format: 1
equipment: {id: mast, name: {uk: Щогла, en: Mast}}
currency: UAH
document:
  designation: АБВГ.000000.001 ІО
  organization: Example
  revision: 2
  date: 2026-03-01
  layout: framed
  illustrative: true
  logo: missing.png
  changes: [{revision: 2, date: 01.03.2026, note: First issue}]
safety: [{level: warning, text: {uk: Вимкнути живлення., en: Switch the power off.}}]
instruments: [{id: dmm, name: Multimeter, cost: 2500, reliability: 95 %}]
subsystems:
  - id: psu
    failure_rate: 4e-6 /h
    check_time: 15 min
    repair_time: 10 хв
    elements: 80
    importance: 0.4
    error_probability: 0.05
    instruments: [dmm]
    mandatory: true
    steps:
      - {action: Measure, parameter: Output, nominal: 24, min: 23.5, max: 24.5, unit: V, instrument: dmm, on_deviation: Adjust}
  - id: modem
    mtbf: 100000 h
    check_time: 10 min
    repair_time: 1 h 30 min
    elements: 200
    importance: 0.6
    error_probability: 0.02
    instrument_cost: 9000
    instrument_reliability: 0.9
sequence:
  method: importance
  weights: {failures: 2}
  stop: {coverage: 0.85, basis: failures, mtbf: 80000 h, reliability: {value: 0.995, over: 720 h}, time_limit: 90 min}
crew:
  elements: 4
  check_time: 3 min
  repair_time: 5 min
  check_confidence: 0.995
  outcomes: 2
  form: minimal
  specialists: 2
  zones: 1
  hourly_rates: [200, 150]
  max_restore_time: 20 min
  max_cost: 500
  minimize: cost
isolation:
  faults: [{id: psu, weight: 30, remedy: Replace}, {id: modem, weight: 60}, {id: cable, weight: 10}]
  checks: [{id: t1, time: 2 min, detects: [psu]}]
policy:
  horizon: 2 year
  interval: 1000 h
  inspection_cost: 0.1
  degradation: linear
  iterations: 100
  seed: 1
  elements:
    - id: fan
      count: 2
      life: {records: fans.csv, unit: h, distribution: weibull}
      level: 0.5
      parameter: {name: Air speed, nominal: 4, limit: 2.5, unit: m/s}
      part_cost: 10
      replacement_cost: 1
      failure_loss: 20
      service_cost: 1
      replace_probability: 0.1
  optimize: {intervals: [500 h, 1000 h], levels: [0.5, 0.7], min_mtbf: 1500 h}
fleet:
  size: 120
  monitored: 102
  mtbf: 20 h
  restore_time: 1 h
  required_availability: 0.96
  sample: 20
  accept: 1
  faulty_share: 0.1
  found_faulty: 2
  plan: {good_share: 0.05, false_alarm_risk: 0.05, bad_share: 0.15, miss_risk: 0.075}
