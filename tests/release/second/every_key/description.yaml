# The starter, with the further keys that make every documented result appear. The data are illustrative.
format: 1
equipment:
  id: "station"
  name: {uk: Радіостанція, en: Radio station}
currency: UAH
document:
  illustrative: true
  revision: 1
  layout: framed
safety:
  - level: warning
    text:
      uk: Перед заміною блоків вимкнути живлення.
      en: Switch the power off before replacing a unit.
instruments:
  - id: multimeter
    name: {uk: Мультиметр, en: Multimeter}
    cost: 2500
    reliability: 0.97
  - id: tester
    name: {uk: Радіотестер, en: Radio test set}
    cost: 90000
    reliability: 0.94
subsystems:
  - id: psu
    name: {uk: Блок живлення, en: Power supply}
    failure_rate: 2e-5 /h
    check_time: 10 min
    repair_time: 20 min
    importance: 0.3
    error_probability: 0.02
    instruments: [multimeter]
    steps:
      - action: {uk: Виміряти напругу на виході, en: Measure the output voltage}
        nominal: 24
        min: 23.5
        max: 24.5
        unit: {uk: В, en: V}
        instrument: multimeter
        on_deviation: {uk: Замінити блок живлення, en: Replace the power supply}
  - id: transmitter
    name: {uk: Передавач, en: Transmitter}
    check_time: 20 min
    repair_time: 40 min
    importance: 0.3
    error_probability: 0.04
    instruments: [tester]
    steps:
      - action: {uk: Виміряти вихідну потужність, en: Measure the output power}
        part: amplifier
        instrument: tester
    parts:
      - id: modulator
        name: {uk: Модулятор, en: Modulator}
        part_number: MD-2
        failures: 1
        operating_time: 2000 h
        check_time: 4 min
      - id: amplifier
        name: {uk: Підсилювач, en: Amplifier}
        part_number: PA-20
        life: {records: fans.csv}
        check_time: 3 min
        level: 0.7
        parameter: {name: {uk: Потужність, en: Power}, nominal: 20, limit: 14, unit: {uk: Вт, en: W}}
        part_cost: 8000
        replacement_cost: 500
        failure_loss: 40000
        service_cost: 600
        replace_probability: 0.5
  - id: receiver
    name: {uk: Приймач, en: Receiver}
    failure_rate: 1e-5 /h
    check_time: 15 min
    repair_time: 30 min
    importance: 0.3
    error_probability: 0.04
    instruments: [tester]
  - id: panel
    name: {uk: Пульт керування, en: Control panel}
    failures: 4
    operating_time: 1000000 h
    check_time: 10 min
    repair_time: 25 min
    importance: 0.1
    error_probability: 0.03
    instruments: [multimeter]
sequence:
  method: importance
  stop:
    coverage: 85 %
services:
  - id: quarterly
    name: {uk: ТО-1, en: Quarterly service}
    every: 3 month
    checks: planned
  - id: yearly
    name: {uk: ТО-2, en: Yearly service}
    every: 1 year
    checks: all
tasks:
  - id: filter
    name: {uk: Заміна повітряного фільтра, en: Air filter change}
    service: yearly
    time: 10 min
    tools: [screwdriver]
    materials: {air-filter: 1}
materials:
  - id: air-filter
    name: {uk: Фільтр повітряний, en: Air filter}
    cost: 150
tools:
  - id: screwdriver
    name: {uk: Викрутка, en: Screwdriver}
isolation:
  symptoms:
    - {id: no-signal, name: {uk: Немає передавання, en: No transmission}, chain: [psu, panel, modulator, amplifier]}
    - {id: no-reception, name: {uk: Немає приймання, en: No reception}, chain: [psu, panel, receiver]}
crew:
  check_confidence: 0.995
  specialists: 2
  hourly_rates: [200, 150]
  max_restore_time: 90 min
  minimize: time
policy:
  horizon: 10 year
  service: quarterly
  inspection_cost: 200
  iterations: 200
  optimize: {levels: [0.5, 0.7]}
availability: {required: 0.999, delay: 3 h}
spares: {lead_time: 90 d}
fleet:
  size: 120
  monitored: 102
  sample: 20
  found_faulty: 1
  accept: 1
  faulty_share: 0.1
  plan: {good_share: 0.05, false_alarm_risk: 0.05, bad_share: 0.15, miss_risk: 0.075}
