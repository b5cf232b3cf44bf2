# A description of equipment for reportgen. Every number here is illustrative: put in your own.
# Keep the sections that you need, and delete the others.
# A text is one string, or one for each language. Times and rates carry a unit: 15 min, 3000 h, 20 year, 4e-6 /h.
format: 1
equipment:
  id: "tabled"  # names the output folder and files
  name: {uk: Радіостанція, en: Radio station}
  # usage: 8 h/d  # if it does not always run
currency: UAH

document:
  illustrative: true  # delete this line when the data are your own
  revision: 1
  layout: report  # or framed
  # designation: АБВГ.464000.001 ІО
  # date: 2026-03-01

safety:
  - level: warning  # warning for people, caution for equipment, or note
    text:
      uk: Перед заміною блоків вимкнути живлення.
      en: Switch the power off before replacing a unit.

instruments: "tabled.xlsx#instruments"

subsystems: "tabled.xlsx#subsystems"
parts: "tabled.xlsx#parts"
steps: "tabled.xlsx#steps"

# In which order to check the subsystems, and when to stop.
sequence:
  method: importance  # or cost, rate_per_time, listed, shortest
  stop:
    coverage: 85 %  # of the failures; also mtbf, reliability, time_limit

# What is done when. A longer service includes the work of the shorter ones.
services: "tabled.xlsx#services"

# Work that is simply due.
tasks: "tabled.xlsx#tasks"

materials: "tabled.xlsx#materials"

tools: "tabled.xlsx#tools"

# Where to measure first. A chain is in signal order, and each check is at a unit's output.
isolation:
  symptoms:
    - {id: no-signal, name: {uk: Немає передавання, en: No transmission}, chain: [psu, panel, modulator, amplifier]}
    - {id: no-reception, name: {uk: Немає приймання, en: No reception}, chain: [psu, panel, receiver]}

# How many people should search for a defect by those charts.
crew:
  check_confidence: 0.995  # the probability that one reading is judged rightly
  specialists: 2
  hourly_rates: [200, 150]
  max_restore_time: 90 min

# What inspections and servicing give over the service life.
policy:
  horizon: 10 year
  service: quarterly  # the parts that have a level are inspected at this service
  inspection_cost: 200
  iterations: 2000
  # optimize: {}  # finds the best service and levels

availability: {required: 0.999, delay: 3 h}
spares: {lead_time: 90 d}

# How to judge a fleet by a sample.
fleet:
  size: 120
  monitored: 102
  sample: 20
  accept: 1  # the most faulty units with which a sample passes
  faulty_share: 0.1
