"""Illustrative descriptions."""

REFERENCE = """\
equipment: {id: programme, usage: 400 h/year}
subsystems:
  - {id: engine, failure_rate: 400e-6 /h, check_time: 20 min}
  - {id: alternator, failure_rate: 100e-6 /h, check_time: 15 min}
  - {id: battery, failure_rate: 300e-6 /h, check_time: 5 min}
  - {id: control, failure_rate: 200e-6 /h, check_time: 12 min}
sequence:
  stop: {coverage: 70 %}
services:
  - {id: weekly, every: 1 week}
  - {id: to-1, every: 6 month, every_operating: 250 h, checks: planned}
  - {id: to-2, every: 1 year, every_operating: 500 h}
tasks:
  - {id: test-run, service: weekly, time: 15 min}
  - {id: oil, service: to-1, time: 40 min, materials: {oil: 9, oil-filter: 1}}
  - {id: valves, service: to-2, time: 60 min, people: 2}
  - {id: coolant, every: 3 year, time: 50 min, materials: {coolant: 12}}
materials: [{id: oil, unit: l}, {id: oil-filter}, {id: coolant, unit: l}]
"""

_WEARING = """\
equipment: {id: wearing}
subsystems:
  - id: cooling
    check_time: 10 min
    after: [psu]
    parts:
      - id: fan
        count: 3
        life: {distribution: dn, mean: 20000 h, cv: 0.2}
        level: 0.75
        parameter: {name: Airflow, nominal: 4, limit: 2, unit: m/s}
        repair_time: 20 min
        part_cost: 777
        failure_loss: 9000
        service_cost: 10
  - {id: psu, mtbf: 50000 h, check_time: 5 min}
  - {id: radio, mtbf: 50000 h, check_time: 30 min}
"""
SERVICES = "services: [{id: monthly, every: 1 month}, {id: yearly, every: 1 year}]\n"


def wearing(policy, services=SERVICES):
    return f"{_WEARING}{services}policy: {{horizon: 10 year, iterations: 100, {policy}}}\n"
