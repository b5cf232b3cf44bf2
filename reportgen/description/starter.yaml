# A description of equipment for reportgen. Every number here is illustrative: put in your own.
# Keep the sections that you need, and delete the others.
# A text is one string, or one for each language. Times and rates carry a unit: 15 min, 3000 h, 20 year, 4e-6 /h.
format: 1
# extends: common.yaml  # a description that this one builds on
equipment:
  id: $id  # names the output folder and files
  name: {uk: Радіостанція, en: Radio station}
  # usage: 8 h/d  # if it does not always run
  # standby: true  # if it waits to be needed; then usage: [96 h/year, 12 starts/year]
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

instruments:
  - id: multimeter
    name: {uk: Мультиметр, en: Multimeter}
    cost: 2500
    reliability: 0.97  # the probability that it is within its tolerance
  - id: tester
    name: {uk: Радіотестер, en: Radio test set}
    cost: 90000
    reliability: 0.94

subsystems:  # or the path of a table
  - id: psu
    name: {uk: Блок живлення, en: Power supply}
    failure_rate: 2e-5 /h
    check_time: 10 min
    repair_time: 20 min
    importance: 0.3
    error_probability: 0.02
    state: running  # during its check; or isolated
    instruments: [multimeter]
    steps:
      - action: {uk: Виміряти напругу на виході, en: Measure the output voltage}
        nominal: 24
        min: 23.5
        max: 24.5
        unit: {uk: В, en: V}
        instrument: multimeter
        on_deviation: {uk: Замінити блок живлення, en: Replace the power supply}
        critical: true  # if it fails, the equipment is not to be used
  - id: transmitter
    name: {uk: Передавач, en: Transmitter}
    check_time: 20 min
    # fixed: true  # `reportgen optimize` leaves it as it is
    repair_time: 40 min
    importance: 0.3
    error_probability: 0.04
    state: running
    instruments: [tester]
    steps:
      - action: {uk: Виміряти вихідну потужність, en: Measure the output power}
        part: amplifier  # takes its limits and its wear threshold from the part
        instrument: tester
    parts:  # their rates add up to the subsystem's
      - id: modulator
        name: {uk: Модулятор, en: Modulator}
        part_number: MD-2
        mtbf: 100000 h
        check_time: 4 min
      - id: amplifier
        name: {uk: Підсилювач, en: Amplifier}
        part_number: PA-20
        life: {distribution: dn, mean: 40000 h, cv: 0.5}  # or {records: failures.csv, unit: h}
        check_time: 3 min
        level: 0.7  # the wear threshold, as a share of the way from nominal to limit
        parameter: {name: {uk: Потужність, en: Power}, nominal: 20, limit: 14, unit: {uk: Вт, en: W}}
        part_cost: 8000
        replacement_cost: 500
        failure_loss: 40000
        # also count and needed; shows: at_once, at_check or when_lost; stops: false; required: 0.99; stock: 2
        service_cost: 600
        replace_probability: 0.5
  - id: receiver
    name: {uk: Приймач, en: Receiver}
    failure_rate: 1e-5 /h
    check_time: 15 min
    repair_time: 30 min
    importance: 0.3
    error_probability: 0.04
    state: running
    instruments: [tester]
  - id: panel
    name: {uk: Пульт керування, en: Control panel}
    failure_rate: 4e-6 /h
    check_time: 10 min
    repair_time: 25 min
    importance: 0.1
    error_probability: 0.03
    state: running
    instruments: [multimeter]

# In which order to check the subsystems, and when to stop.
sequence:
  method: importance  # or cost, rate_per_time, listed, shortest
  # rates: detectable  # ranks by the failures that a check can find or forestall
  stop:
    coverage: 85 %  # of the failures; also mtbf, reliability, time_limit

# What is done when. A longer service includes the work of the shorter ones.
# In place of `every`, a service or a task may have once: 50 h, months: [10], or when: After a storm.
services:
  - id: quarterly
    name: {uk: ТО-1, en: Quarterly service}
    every: 3 month  # also every_operating: [500 h, 5000 km], whichever comes first; first, tolerance
    checks: planned  # the planned checks of `sequence`; or none, all
  - id: yearly
    name: {uk: ТО-2, en: Yearly service}
    every: 1 year  # includes: [quarterly] is the default
    checks: all
    preparation:
      - {action: {uk: Вимкнути живлення й вивісити плакат, en: Switch off and tag the supply}, isolates: true}
    close_up:
      - {action: {uk: Зняти плакат і ввімкнути живлення, en: Remove the tag and switch on}}

# Scheduled tasks other than checks.
tasks:
  - id: filter
    name: {uk: Заміна повітряного фільтра, en: Air filter change}
    service: yearly
    time: 10 min
    state: isolated  # or running; also before, after, supersedes, people
    tools: [screwdriver]
    materials: {air-filter: 1}
    # replaces: [amplifier]  # for a task after which every unit of a part is new

materials:
  - id: air-filter
    name: {uk: Фільтр повітряний, en: Air filter}
    cost: 150

tools:
  - id: screwdriver
    name: {uk: Викрутка, en: Screwdriver}

# Where to measure first. A chain is in signal order, and each check is at a unit's output.
isolation:
  symptoms:
    - {id: no-signal, name: {uk: Немає передавання, en: No transmission}, chain: [psu, panel, modulator, amplifier]}
    - {id: no-reception, name: {uk: Немає приймання, en: No reception}, chain: [psu, panel, receiver]}

# How many people should search for a defect by those charts.
crew:
  check_confidence: 0.995  # the probability that one reading is judged correctly
  specialists: 2
  hourly_rates: [200, 150]
  max_restore_time: 90 min

# What inspections and servicing give over the service life.
policy:
  horizon: 10 year
  service: quarterly  # the parts that have a level are inspected at this service
  inspection_cost: 200
  iterations: 2000
  # optimize: {}  # finds the best service and wear thresholds

availability: {required: 0.999, delay: 3 h}  # basis: total counts the planned stops too
spares: {lead_time: 90 d}  # ages: same, if the assets entered service together
costs: {labour: 300, holding: 15 %}  # also downtime, for an hour out of use; a service may have a cost

# How to judge a fleet by a sample.
fleet:
  size: 120
  monitored: 102
  sample: 20
  accept: 1  # the most faulty assets with which a sample passes
  faulty_share: 0.1

# Your machines and their service log: `reportgen due` lists what is due, and the log corrects the rates and lives.
# assets: [{asset: SN-001, site: North, in_service: 2026-01-15}]
# log: [log.csv, returns/]
