# An illustrative example that uses every section. The station, its organisation and all the data, the failure records
# included, are invented, and the texts were written by a language model. Do not maintain real equipment by it.
format: 1
equipment:
  id: relay-station
  name: {uk: Радіорелейна станція РРС-Зразок, en: RRS-Sample radio relay station}
currency: UAH

document:
  illustrative: true
  designation: АБВГ.464000.001 ІО
  organization: {uk: Служба експлуатації засобів зв’язку, en: Communications Maintenance Department}
  revision: 2
  date: 2026-03-01
  layout: report
  logo: relay-station/logo.svg
  changes:
    - revision: 1
      date: 2025-09-15
      note: {uk: Перше видання, en: First issue}
    - revision: 2
      date: 2026-03-01
      note:
        uk: Наробіток вентиляторів уточнено за журналом відмов; додано план вибіркового контролю парку
        en: Fan life revised from the failure log; fleet sampling plan added

safety:
  - level: warning
    text:
      uk: У стійці є напруга 230 В, небезпечна для життя. Перед заміною блоків вимкнути ввідний автомат, вивісити плакат «Не вмикати! Працюють люди» і переконатися у відсутності напруги.
      en: The rack carries 230 V, which can kill. Before replacing a unit, open the mains breaker, tag it “Do not switch on” and prove the circuit dead.
  - level: warning
    text:
      uk: НВЧ-випромінювання ушкоджує очі. Не роз’єднувати хвилевід і не перебувати перед антеною, коли передавач увімкнено.
      en: Microwave radiation injures the eyes. Never open the waveguide or stand in front of the antenna while the transmitter is on.
  - level: caution
    text:
      uk: Статична електрика пошкоджує модулі. Працювати в заземленому антистатичному браслеті.
      en: Static electricity damages the modules. Wear an earthed wrist strap.
  - level: note
    text:
      uk: До початку робіт попередити чергового суміжної станції та перевести трафік на резервний ствол.
      en: Before starting, tell the operator of the far-end station and move the traffic to the standby channel.
  - level: note
    text:
      uk: Перед пошуком несправності замкнути станцію шлейфом на себе й подати на вхід плати інтерфейсів тестову послідовність.
      en: Before searching for a fault, loop the station back on itself and feed a test pattern to the interface board.

instruments:
  - id: multimeter
    name: {uk: Мультиметр цифровий, en: Digital multimeter}
    cost: 6000
    reliability: 0.98
  - id: power-meter
    name: {uk: Вимірювач потужності НВЧ, en: Microwave power meter}
    cost: 85000
    reliability: 0.95
  - id: spectrum
    name: {uk: Аналізатор спектра, en: Spectrum analyser}
    cost: 240000
    reliability: 0.94
  - id: generator
    name: {uk: Генератор сигналів НВЧ, en: Microwave signal generator}
    cost: 190000
    reliability: 0.94
  - id: ber-tester
    name: {uk: Тестер цифрових потоків, en: Bit error tester}
    cost: 70000
    reliability: 0.97
  - id: line-analyser
    name: {uk: Аналізатор антен і фідерів, en: Antenna and feeder analyser}
    cost: 130000
    reliability: 0.95
  - id: earth-tester
    name: {uk: Вимірювач опору заземлення, en: Earth resistance tester}
    cost: 14000
    reliability: 0.97
  - id: anemometer
    name: {uk: Термоанемометр, en: Thermal anemometer}
    cost: 5000
    reliability: 0.96

subsystems:
  - id: earthing
    name: {uk: Заземлення і блискавкозахист, en: Earthing and lightning protection}
    mandatory: true
    failure_rate: 3e-6 /h
    check_time: 10 min
    repair_time: 40 min
    elements: 20
    importance: 0.08
    error_probability: 0.02
    instruments: [earth-tester]
    safety:
      - level: warning
        text:
          uk: Не виконувати робіт на заземлювальному пристрої під час грози або її наближення.
          en: Do not work on the earthing during a thunderstorm or when one is near.
    steps:
      - action:
          uk: Оглянути шину заземлення, затискачі та індикатори розрядників
          en: Inspect the earth bar, its clamps and the surge arrester indicators
        parameter:
          uk: Корозії немає, затискачі затягнуті, індикатори зелені
          en: No corrosion, clamps tight, indicators green
        on_deviation:
          uk: Зачистити й затягнути контакти; замінити розрядник, що спрацював
          en: Clean and tighten the joints; replace a spent arrester
      - action: {uk: Виміряти опір заземлювального пристрою, en: Measure the resistance of the earth electrode}
        parameter: {uk: Опір, en: Resistance}
        max: 4
        unit: {uk: Ом, en: Ω}
        instrument: earth-tester
        on_deviation: {uk: Припинити роботи до відновлення заземлення, en: Stop work until the earthing is restored}

  - id: antenna
    name: {uk: Антенно-фідерний тракт, en: Antenna and feeder}
    failure_rate: 6e-6 /h
    check_time: 35 min
    repair_time: 90 min
    elements: 30
    importance: 0.12
    error_probability: 0.06
    instruments: [line-analyser]
    picture: relay-station/antenna.svg
    safety:
      - level: warning
        text:
          uk: На щоглі працювати лише вдвох, зі страхувальною прив’яззю та з вимкненим передавачем.
          en: Work on the mast only in pairs, in a safety harness and with the transmitter off.
    steps:
      - action:
          uk: Оглянути антену, її кріплення та хвилевід
          en: Inspect the antenna, its mounting and the waveguide
        parameter: {uk: "Вм’ятин, тріщин і льоду немає", en: "No dents, cracks or ice"}
        on_deviation: {uk: Видалити лід; замінити пошкоджену секцію, en: Clear the ice; replace a damaged section}
      - action:
          uk: Виміряти КСХН на вхідному фланці хвилеводу в робочій смузі
          en: Measure the VSWR at the waveguide input flange across the working band
        parameter: {uk: КСХН, en: VSWR}
        max: 1.3
        instrument: line-analyser
        on_deviation:
          uk: Знайти місце неоднорідності, просушити й ущільнити стик
          en: Locate the mismatch, then dry and reseal the joint

  - id: multiplexer
    name: {uk: Мультиплексор, en: Multiplexer}
    failure_rate: 9e-6 /h
    check_time: 20 min
    repair_time: 15 min
    elements: 420
    importance: 0.08
    error_probability: 0.03
    instruments: [ber-tester]
    steps:
      - action:
          uk: Замкнути місцевий шлейф і протягом 15 хв передавати тестову послідовність потоком E1
          en: Set a local loop and send a test pattern over an E1 stream for 15 min
        parameter: {uk: Кількість бітових помилок, en: Bit errors}
        max: 0
        instrument: ber-tester
        on_deviation: {uk: Замінити плату інтерфейсів, en: Replace the interface board}
      - action: {uk: Зняти шлейф, en: Remove the loop}
        parameter: {uk: Індикатор «Шлейф» не світиться, en: The LOOP lamp is off}
        on_deviation: {uk: Перезапустити мультиплексор, en: Restart the multiplexer}

  - id: modem
    name: {uk: Модем, en: Modem}
    failure_rate: 16e-6 /h
    check_time: 12 min
    repair_time: 15 min
    elements: 380
    importance: 0.12
    error_probability: 0.04
    instruments: [spectrum]
    steps:
      - action:
          uk: Виміряти рівень сигналу на виході проміжної частоти
          en: Measure the signal level at the intermediate frequency output
        parameter: {uk: Рівень, en: Level}
        nominal: -10
        min: -11
        max: -9
        unit: {uk: дБм, en: dBm}
        instrument: spectrum
        on_deviation: {uk: Замінити модулятор, en: Replace the modulator}
      - action:
          uk: Замкнути шлейф за проміжною частотою, зчитати якість сигналу з дисплея і зняти шлейф
          en: Set an intermediate frequency loop, read the signal quality from the display and remove the loop
        parameter: {uk: Відношення сигнал/шум, en: Signal-to-noise ratio}
        min: 34
        unit: {uk: дБ, en: dB}
        on_deviation: {uk: Замінити демодулятор, en: Replace the demodulator}

  - id: synthesiser
    name: {uk: Синтезатор частот, en: Frequency synthesiser}
    mtbf: 125000 h
    check_time: 18 min
    repair_time: 25 min
    elements: 160
    importance: 0.08
    error_probability: 0.05
    instruments: [spectrum]
    steps:
      - action:
          uk: Виміряти частоту на контрольному виході опорного генератора
          en: Measure the frequency at the test output of the reference oscillator
        parameter: {uk: "Відхилення від 10\_МГц", en: "Offset from 10\_MHz"}
        nominal: 0
        min: -20
        max: 20
        unit: {uk: Гц, en: Hz}
        instrument: spectrum
        on_deviation:
          uk: Підлаштувати опорний генератор; якщо це не вдається, замінити його
          en: Trim the oscillator; replace it if it will not trim
        safety:
          - level: note
            text:
              uk: Вимірювати не раніше ніж через 15 хв після ввімкнення синтезатора й аналізатора.
              en: Let the synthesiser and the analyser warm up for 15 min first.

  - id: transmitter
    name: {uk: Передавач, en: Transmitter}
    failure_rate: 48e-6 /h
    check_time: 15 min
    repair_time: 30 min
    elements: 240
    importance: 0.16
    error_probability: 0.04
    instruments: [power-meter, multimeter]
    steps:
      - action:
          uk: Виміряти вихідну потужність через контрольний відгалужувач з урахуванням його ослаблення
          en: Measure the output power at the test coupler, allowing for its coupling loss
        parameter: {uk: Потужність, en: Power}
        nominal: 2
        min: 1.4
        max: 2.4
        unit: {uk: Вт, en: W}
        instrument: power-meter
        on_deviation: {uk: Замінити підсилювач потужності, en: Replace the power amplifier}
        safety:
          - level: caution
            text:
              uk: Повна потужність передавача спалить датчик вимірювача. Під’єднувати датчик лише до контрольного відгалужувача.
              en: Full transmitter power will burn out the sensor. Connect the sensor only to the test coupler.
      - action:
          uk: Виміряти напругу живлення підсилювача на контрольних гніздах
          en: Measure the amplifier supply at its test sockets
        parameter: {uk: Напруга, en: Voltage}
        nominal: 12
        min: 11.6
        max: 12.4
        unit: {uk: В, en: V}
        instrument: multimeter
        on_deviation: {uk: Замінити стабілізатор передавача, en: Replace the transmitter’s regulator}

  - id: receiver
    name: {uk: Приймач, en: Receiver}
    failure_rate: 24e-6 /h
    check_time: 20 min
    repair_time: 25 min
    elements: 260
    importance: 0.14
    error_probability: 0.05
    instruments: [generator, ber-tester]
    safety:
      - level: caution
        text:
          uk: Сигнал понад −20 дБм пошкодить вхідний підсилювач. Перед під’єднанням генератора встановити найменший рівень.
          en: More than −20 dBm will damage the input amplifier. Turn the generator fully down before connecting it.
    steps:
      - action:
          uk: "Подати на вхід сигнал −50\_дБм і зчитати рівень приймання з дисплея"
          en: Apply −50 dBm to the input and read the received level from the display
        parameter: {uk: Рівень, en: Level}
        nominal: -50
        min: -52
        max: -48
        unit: {uk: дБм, en: dBm}
        instrument: generator
        on_deviation: {uk: Замінити підсилювач проміжної частоти, en: Replace the IF amplifier}
      - action:
          uk: Зменшувати рівень, доки тестер не покаже одну помилку на мільйон бітів
          en: Lower the level until the tester shows one error in a million bits
        parameter: {uk: Поріг приймання, en: Receiver threshold}
        max: -78
        unit: {uk: дБм, en: dBm}
        instrument: generator
        on_deviation: {uk: Замінити малошумний підсилювач, en: Replace the low-noise amplifier}

  - id: power-supply
    name: {uk: Блок живлення, en: Power supply}
    failures: 42                # the rate is taken from the failures seen across the fleet
    operating_time: 1050000 h
    check_time: 8 min
    repair_time: 15 min
    elements: 140
    importance: 0.1
    error_probability: 0.02
    instruments: [multimeter]
    picture: relay-station/power-supply.svg
    steps:
      - action:
          uk: Виміряти напругу на контрольних гніздах «+» і «−» під навантаженням
          en: Measure the voltage between the + and − test sockets under load
        parameter: {uk: Напруга, en: Voltage}
        nominal: 54
        min: 53.5
        max: 54.5
        unit: {uk: В, en: V}
        instrument: multimeter
        on_deviation:
          uk: Відрегулювати напругу; якщо це не вдається, замінити випрямляч
          en: Adjust the voltage; replace the rectifier if it will not adjust
        safety:
          - level: warning
            text:
              uk: Конденсатори зберігають заряд. Виймати випрямляч не раніше ніж через 3 хв після вимкнення.
              en: The capacitors hold their charge. Wait 3 min after switching off before removing the rectifier.
      - action:
          uk: На тих самих гніздах виміряти змінну складову напруги
          en: Measure the AC component at the same sockets
        parameter: {uk: Пульсації, en: Ripple}
        max: 100
        unit: {uk: мВ, en: mV}
        instrument: multimeter
        on_deviation: {uk: Замінити випрямляч, en: Replace the rectifier}

  - id: battery
    name: {uk: Акумуляторна батарея, en: Standby battery}
    failure_rate: 30e-6 /h
    check_time: 15 min
    repair_time: 30 min
    elements: 12
    importance: 0.05
    error_probability: 0.04
    instruments: [multimeter]
    safety:
      - level: warning
        text:
          uk: Коротке замикання батареї спричиняє опіки й пожежу. Зняти металеві прикраси, працювати ізольованим інструментом.
          en: A shorted battery causes burns and fire. Take off metal jewellery and use insulated tools.
    steps:
      - action: {uk: Оглянути акумулятори та клеми, en: Inspect the battery blocks and terminals}
        parameter: {uk: "Здуття, патьоків і нальоту немає", en: "No swelling, leaks or deposits"}
        on_deviation: {uk: Очистити клеми; замінити пошкоджену батарею, en: Clean the terminals; replace a damaged battery}
      - action:
          uk: Вимкнути випрямляч, через 10 хв виміряти напругу батареї під навантаженням і знову ввімкнути випрямляч
          en: Switch the rectifier off, measure the battery on load after 10 min, and switch the rectifier back on
        parameter: {uk: Напруга, en: Voltage}
        nominal: 50
        min: 47
        unit: {uk: В, en: V}
        instrument: multimeter
        on_deviation: {uk: Замінити батарею, en: Replace the battery}

  - id: cooling
    name: {uk: Система охолодження, en: Cooling system}
    failure_rate: 100e-6 /h
    check_time: 7 min
    repair_time: 15 min
    elements: 18
    importance: 0.04
    error_probability: 0.03
    instruments: [anemometer]
    steps:
      - action:
          uk: Виміряти швидкість повітря на решітці кожного з двох вентиляторів
          en: Measure the air speed at the grille of each of the two fans
        parameter: {uk: Швидкість, en: Air speed}
        nominal: 4
        min: 2.5
        unit: {uk: м/с, en: m/s}
        instrument: anemometer
        on_deviation:
          uk: Очистити фільтр; якщо це не допомогло, замінити вентилятор
          en: Clean the filter; if that does not help, replace the fan
      - action: {uk: Виміряти температуру повітря на виході зі стійки, en: Measure the rack’s exhaust air temperature}
        parameter: {uk: Температура, en: Temperature}
        max: 45
        unit: °C
        instrument: anemometer
        on_deviation: {uk: Перевірити кондиціонер апаратної, en: Check the room’s air conditioner}

  - id: controller
    name: {uk: Блок керування і сигналізації, en: Control and alarm unit}
    failure_rate: 5000 FIT
    check_time: 10 min
    repair_time: 20 min
    elements: 210
    importance: 0.03
    error_probability: 0.03
    instruments: [multimeter]
    steps:
      - action: {uk: Запустити самоперевірку з передньої панелі, en: Run the self-test from the front panel}
        parameter: {uk: На дисплеї напис «Норма», en: The display reads PASS}
        on_deviation: {uk: Замінити плату контролера, en: Replace the controller board}
      - action:
          uk: Увімкнути тестову аварію, виміряти опір контактів реле сигналізації та скинути аварію
          en: Raise a test alarm, measure across the alarm relay contacts and clear the alarm
        parameter: {uk: Опір, en: Resistance}
        max: 1
        unit: {uk: Ом, en: Ω}
        instrument: multimeter
        on_deviation: {uk: Замінити реле, en: Replace the relay}

sequence:
  method: importance
  stop:
    coverage: 0.85
    time_limit: 2 h

# The crew searches the same twelve units as the isolation chain below.
crew:
  elements: 12
  check_time: 4 min
  repair_time: 15 min
  check_confidence: 0.995
  specialists: 3
  zones: 2
  hourly_rates: [320, 260, 260]
  max_restore_time: 28 min
  max_cost: 400

# The signal path with the station looped back on itself, in signal order. A check is made at a unit's output.
isolation:
  faults:
    - id: interface
      name: {uk: Плата інтерфейсів, en: Interface board}
      failure_rate: 5e-6 /h
      check_time: 3 min
      remedy: {uk: Замінити плату інтерфейсів, en: Replace the interface board}
    - id: framer
      name: {uk: Формувач кадрів, en: Framer}
      failure_rate: 4e-6 /h
      check_time: 4 min
      remedy: {uk: Замінити формувач і відновити його налаштування, en: Replace the framer and restore its settings}
    - id: modulator
      name: {uk: Модулятор, en: Modulator}
      failure_rate: 7e-6 /h
      check_time: 3 min
      remedy: {uk: Замінити модулятор, en: Replace the modulator}
    - id: up-converter
      name: {uk: Перетворювач частоти передавача, en: Up-converter}
      failure_rate: 10e-6 /h
      check_time: 5 min
      remedy: {uk: Замінити перетворювач і перевірити частоту, en: Replace the converter and check the frequency}
    - id: driver
      name: {uk: Попередній підсилювач, en: Driver amplifier}
      failure_rate: 8e-6 /h
      check_time: 4 min
      remedy: {uk: Замінити попередній підсилювач, en: Replace the driver amplifier}
    - id: amplifier
      name: {uk: Підсилювач потужності, en: Power amplifier}
      failure_rate: 30e-6 /h
      check_time: 3 min
      remedy: {uk: Замінити підсилювач потужності й установити 2 Вт, en: Replace the power amplifier and set the power to 2 W}
    - id: duplexer
      name: {uk: Дуплексер, en: Duplexer}
      failure_rate: 2e-6 /h
      check_time: 7 min
      remedy: {uk: Вимкнути передавач і замінити дуплексер, en: Switch the transmitter off and replace the duplexer}
    - id: low-noise-amplifier
      name: {uk: Малошумний підсилювач, en: Low-noise amplifier}
      failure_rate: 12e-6 /h
      check_time: 5 min
      remedy: {uk: Замінити малошумний підсилювач і перевірити поріг приймання, en: Replace the low-noise amplifier and check the threshold}
    - id: down-converter
      name: {uk: Перетворювач частоти приймача, en: Down-converter}
      failure_rate: 8e-6 /h
      check_time: 4 min
      remedy: {uk: Замінити перетворювач, en: Replace the converter}
    - id: if-amplifier
      name: {uk: Підсилювач проміжної частоти, en: IF amplifier}
      failure_rate: 4e-6 /h
      check_time: 2 min
      remedy: {uk: Замінити підсилювач проміжної частоти, en: Replace the IF amplifier}
    - id: demodulator
      name: {uk: Демодулятор, en: Demodulator}
      failure_rate: 6e-6 /h
      check_time: 4 min
      remedy: {uk: Замінити демодулятор, en: Replace the demodulator}
    - id: decoder
      name: {uk: Декодер, en: Decoder}
      failure_rate: 3e-6 /h
      remedy: {uk: Замінити декодер, en: Replace the decoder}

policy:
  horizon: 15 year
  interval: 6 month
  inspection_cost: 1500
  degradation: wiener
  iterations: 20000
  precision: 0.02
  elements:
    - id: amplifier
      name: {uk: Підсилювач потужності, en: Power amplifier}
      life: {distribution: dn, mean: 33000 h, cv: 0.5}
      level: 0.7
      parameter:
        name: {uk: Вихідна потужність, en: Output power}
        nominal: 2
        limit: 1.4
        unit: {uk: Вт, en: W}
      part_cost: 28000
      replacement_cost: 1500
      failure_loss: 120000
      service_cost: 1200
      replace_probability: 0.8
    - id: rectifier
      name: {uk: Випрямляч, en: Rectifier}
      life: {distribution: dn, mean: 25000 h, cv: 0.6}
      level: 0.7
      parameter:
        name: {uk: Пульсації напруги, en: Ripple}
        nominal: 20
        limit: 100
        unit: {uk: мВ, en: mV}
      part_cost: 9000
      replacement_cost: 800
      failure_loss: 45000
      service_cost: 900
      replace_probability: 0.5
    - id: battery
      name: {uk: Акумуляторна батарея, en: Standby battery}
      life: {distribution: dn, mean: 33000 h, cv: 0.35}
      level: 0.7
      parameter:
        name: {uk: Напруга після 10 хв розряджання, en: Voltage after 10 min on load}
        nominal: 50
        limit: 47
        unit: {uk: В, en: V}
      part_cost: 24000
      replacement_cost: 1200
      failure_loss: 60000
      service_cost: 600
      replace_probability: 1
    - id: fan
      name: {uk: Вентилятор, en: Fan}
      count: 2
      life: {records: relay-station/fans.csv, unit: h, distribution: auto}
      level: 0.7
      parameter:
        name: {uk: Швидкість повітря, en: Air speed}
        nominal: 4
        limit: 2.5
        unit: {uk: м/с, en: m/s}
      part_cost: 1400
      replacement_cost: 400
      failure_loss: 12000
      service_cost: 200
      replace_probability: 1
    - id: modem
      name: {uk: Модем, en: Modem}
      life: {distribution: exponential, mean: 62500 h}
      part_cost: 32000
      replacement_cost: 1500
      failure_loss: 120000
  optimize:
    intervals: [1 month, 2 month, 3 month, 4 month, 6 month, 9 month, 12 month]
    levels: [0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    min_mtbf: 25000 h

fleet:
  size: 120
  monitored: 102
  mtbf: 30 h                    # between failures anywhere in the fleet
  restore_time: 3 h             # with the journey to the site
  required_availability: 0.94
  sample: 50
  accept: 4
  faulty_share: 0.1
  found_faulty: 2
  plan: {good_share: 0.05, false_alarm_risk: 0.05, bad_share: 0.15, miss_risk: 0.075}
