"""Small plans that each show one thing. Their data are illustrative."""

CONTROL = """\
equipment: {id: control}
subsystems:
  - {id: radio, mtbf: 10000 h, check_time: 15 min, repair_time: 1 h}
  - id: power
    check_time: 5 min
    repair_time: 2 h
    parts: [{id: rectifier, count: 2, needed: 1, hidden: false, mtbf: 8000 h, part_cost: 500}]
  - id: cooling
    check_time: 5 min
    repair_time: 30 min
    parts: [{id: fan, count: 2, needed: 1, mtbf: 30000 h, part_cost: 100}]
sequence: {method: rate_per_time}
services:
  - {id: quarterly, every: 3 month, checks: all}
  - {id: yearly, every: 1 year, shutdown: true}
isolation: {}
availability: {delay: 4 h}
spares: {lead_time: 30 d, sets: 20}
"""
REPLACED_BELT = """\
equipment: {id: belt}
subsystems:
  - id: drive
    check_time: 5 min
    repair_time: 1 h
    parts: [{id: belt, part_number: VB-1400, life: {distribution: weibull, scale: 16000 h, shape: 3},
             part_cost: 900, failure_loss: 15000}]
services: [{id: q, every: 3 month}]
materials: [{id: belt, part_number: VB-1400}]
tasks: [{id: change, name: Replace the belt, service: q, subsystem: drive, time: 30 min,
         replaces: [belt], materials: {belt: 1}}]
policy: {horizon: 12 year, iterations: 2000}
availability: {delay: 8 h}
spares: {lead_time: 45 d, sets: 40}
"""
LONE_STORE = """\
equipment: {id: lone-store}
subsystems:
  - {id: radio, mtbf: 60000 h, check_time: 10 min, repair_time: 1 h}
  - {id: modem, mtbf: 90000 h, check_time: 10 min, repair_time: 1 h}
  - id: cooling
    check_time: 5 min
    repair_time: 30 min
    parts:
      - {id: fan, life: {distribution: dn, mean: 15000 h, cv: 0.3}, level: 0.6,
         part_cost: 100, failure_loss: 5000, replace_probability: 1}
services: [{id: quarterly, every: 3 month}]
policy: {horizon: 20 year, service: quarterly, degradation: wiener}
availability: {required: 0.9995, delay: 4 h}
spares: {lead_time: 120 d}
"""
WORN_PAIR = """\
equipment: {id: worn-pair}
subsystems:
  - id: pumps
    check_time: 20 min
    repair_time: 2 h
    parts:
      - {id: pump, count: 2, needed: 1, life: {distribution: dn, mean: 12000 h, cv: 0.3}, level: 0.8,
         part_cost: 2000, failure_loss: 100000, service_cost: 200, replace_probability: 1}
services: [{id: quarterly, every: 3 month}]
policy: {horizon: 10 year, service: quarterly, inspection_cost: 100, degradation: wiener, iterations: 2000}
availability: {required: 0.995, delay: 4 h}
"""
UNEVEN = """\
equipment: {id: uneven}
subsystems:
  - id: alarm
    check_time: 30 min
    repair_time: 1 h
    service: short
    parts: [{id: detector, mtbf: 100000 h, hidden: true}]
  - id: drive
    check_time: 30 min
    repair_time: 2 h
    parts:
      - {id: bearing, life: {distribution: dn, mean: 15000 h, cv: 0.4}, level: 0.65,
         part_cost: 1000, failure_loss: 20000, replace_probability: 1}
services:
  - {id: short, every: 5 month, shutdown: true}
  - {id: yearly, every: 1 year, shutdown: true}
tasks: [{id: grease, service: short, time: 1 h, materials: {grease: 1}}]
materials: [{id: grease, cost: 300}]
policy: {horizon: 20 year, service: short, inspection_cost: 200, degradation: wiener, iterations: 2000}
availability: {delay: 4 h}
"""
STANDBY = """\
equipment: {id: standby, standby: true, usage: [96 h/year, 12 starts/year]}
subsystems:
  - {id: engine, mtbf: 2000 h, check_time: 15 min, repair_time: 2 h}
  - id: starting
    check_time: 10 min
    repair_time: 20 min
    parts: [{id: battery, life: {distribution: exponential, mean: 4 year}}]
services: [{id: half-yearly, every: 6 month}]
availability: {required: 0.999, delay: 4 h}
"""
RELIEF_VALVE = """\
equipment: {id: x}
subsystems:
  - {id: valves, check_time: 5 min, repair_time: 1 h, parts: [{id: relief, mtbf: 300000 h, hidden: true, stops: false}]}
services: [{id: yearly, every: 1 year}]
availability: {required: 0.995}
"""
