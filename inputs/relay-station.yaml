# An illustrative example that uses every section. The station, its organisation and all the data, the failure records
# included, are invented, and the texts were written by a language model. Do not maintain real equipment by it.
format: 1
equipment:
  id: relay-station
  name: {uk: Радіорелейна станція РРС-Зразок, en: RRS-Sample radio relay station}
  purpose:
    uk: Станція цілодобово передає цифрові потоки E1 на суміжну станцію й працює без постійного персоналу.
    en: The station carries E1 digital streams to the next station round the clock, and is not staffed.
currency: UAH

x-board: &board {replacement_cost: 1500, failure_loss: 120000}
x-dbm: &dbm {uk: дБм, en: dBm}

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
      uk: У стійці є напруга 230 В, небезпечна для життя. Перед заміною будь-якого блока, крім випрямляча й батареї, перевести трафік на обхідний напрямок, вимкнути ввідний автомат і роз’єднувач батареї, вивісити плакати «Не вмикати! Працюють люди» і переконатися у відсутності напруги. Після заміни зняти ці два плакати й увімкнути автомат і роз’єднувач; передавач, на якому є плакат, не вмикати.
      en: The rack carries 230 V, which can kill. Before replacing any unit but a rectifier or the battery, divert the traffic, open the mains breaker and the battery isolator, tag them “Do not switch on” and prove the circuit dead. Afterwards remove those two tags and close both again; a tagged transmitter stays off.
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
      uk: Перед пошуком несправності перевести трафік на обхідний напрямок, замкнути станцію шлейфом на себе й подати на вхід плати інтерфейсів тестову послідовність. Тест шлейфом пройдено, якщо протягом 1 хв немає бітових помилок. Після ремонту зняти шлейф, повернути трафік і повідомити чергового.
      en: Before searching for a fault, divert the traffic, loop the station back on itself and feed a test pattern to the interface board. The loop test passes if there is no bit error in 1 min. After the repair, remove the loop, move the traffic back and tell the operator.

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
  - id: battery-tester
    name: {uk: Тестер акумуляторів, en: Battery tester}
    cost: 6000
    reliability: 0.98
  - id: anemometer
    name: {uk: Термоанемометр, en: Thermal anemometer}
    cost: 5000
    reliability: 0.96

subsystems:
  - id: earthing
    name: {uk: Заземлення і блискавкозахист, en: Earthing and lightning protection}
    mandatory: true
    failure_rate: 1000 FIT      # what the arresters leave over is the earthing's other parts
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
    parts:
      - id: arrester
        name: {uk: Розрядник, en: Surge arrester}
        part_number: АБВГ.674330.001
        count: 2
        shows: at_check
        stops: false            # the station works on without its protection
        failure_rate: 300 FIT
        part_cost: 900
        <<: *board
    steps:
      - action: {uk: Оглянути шину заземлення та затискачі, en: Inspect the earth bar and its clamps}
        parameter: {uk: "Корозії немає, затискачі затягнуті", en: "No corrosion, clamps tight"}
        on_deviation: {uk: Зачистити й затягнути контакти, en: Clean and tighten the joints}
      - action: {uk: Оглянути індикатор кожного розрядника, en: Look at each surge arrester’s indicator}
        parameter: {uk: Індикатор зелений, en: The indicator is green}
        part: arrester
        on_deviation: {uk: Знеструмити стійку й замінити розрядник, en: Isolate the rack and replace the arrester}
      - action: {uk: Виміряти опір заземлювального пристрою, en: Measure the resistance of the earth electrode}
        parameter: {uk: Опір, en: Resistance}
        max: 4
        unit: {uk: Ом, en: Ω}
        instrument: earth-tester
        critical: true
        on_deviation: {uk: "Перевести трафік на обхідний напрямок, вимкнути станцію й відновити заземлення", en: "Divert the traffic, switch the station off and restore the earthing"}

  - id: antenna
    name: {uk: Антенно-фідерний тракт, en: Antenna and feeder}
    check_time: 35 min
    repair_time: 90 min
    elements: 30
    importance: 0.12
    error_probability: 0.06
    instruments: [line-analyser]
    people: 2
    repair_people: 2
    trade: &rigger {uk: антенник-щогловик, en: rigger}
    tools: [harness, tags, load, torque-wrench]
    service: to-2               # it interrupts the link, so it goes with that service's preparation
    picture: relay-station/antenna.svg
    safety:
      - &mast
        level: warning
        text:
          uk: Не підніматися на щоглу в грозу, за сильного вітру або ожеледі. Працювати лише вдвох, у касках, зі страхувальною прив’яззю та з вимкненим передавачем. Перед підйомом оглянути прив’язь; пошкодженою не користуватися.
          en: Do not climb in a thunderstorm, in high wind or on an iced mast. Work only in pairs, in helmets and safety harnesses, with the transmitter off. Inspect the harnesses before climbing, and never use a damaged one.
    parts:
      - id: waveguide
        name: {uk: Секція хвилеводу, en: Waveguide section}
        part_number: АБВГ.468551.002
        count: 3
        failure_rate: 300 FIT
        part_cost: 7000
        <<: *board
        check_time: 15 min
        test:
          action:
            uk: Вимкнути передавач і вивісити плакат. Під’єднати до хвилеводу біля антени узгоджене навантаження й у режимі «відстань до пошкодження» виміряти КСХН кожної секції. З’єднати хвилевід з обох кінців, спуститися зі щогли й лише тоді зняти плакат і ввімкнути передавач
            en: Switch the transmitter off and tag it. Terminate the waveguide at the antenna in a matched load, and read each section’s VSWR in the distance-to-fault mode. Reconnect both ends and leave the mast before you remove the tag and switch on
          parameter: {uk: КСХН, en: VSWR}
          max: 1.15
          instrument: line-analyser
        remedy:
          uk: Вимкнути передавач і вивісити плакат. Замінити секцію, ущільнити стики, спуститися й лише тоді зняти плакат і ввімкнути передавач
          en: Switch the transmitter off and tag it. Replace the section and seal its joints. Come down before you remove the tag and switch on
      - id: dish
        name: {uk: Антена, en: Antenna}
        part_number: АБВГ.464655.001
        failure_rate: 600 FIT
        part_cost: 46000
        <<: *board
        repair_time: 4 h
        remedy:
          uk: Зняти шлейф, вимкнути передавач і вивісити плакат. Замінити антену, від’юстувати її за найбільшим рівнем приймання, спуститися й лише тоді зняти плакат і ввімкнути передавач
          en: Remove the loop, switch the transmitter off and tag it. Replace the antenna and align it for the highest received level. Come down before you remove the tag and switch on
    steps:
      - action: {uk: Вимкнути передавач і вивісити плакат «Не вмикати!», en: Switch the transmitter off and tag it “Do not switch on”}
      - action:
          uk: Оглянути антену, її кріплення та хвилевід
          en: Inspect the antenna, its mounting and the waveguide
        parameter: {uk: "Вм’ятин, тріщин і льоду немає", en: "No dents, cracks or ice"}
        on_deviation: {uk: Видалити лід; замінити пошкоджену секцію, en: Clear the ice; replace a damaged section}
      - action:
          uk: Від’єднати хвилевід від стійки й виміряти КСХН на його вхідному фланці в робочій смузі
          en: Disconnect the waveguide from the rack and measure the VSWR at its input flange across the working band
        parameter: {uk: КСХН, en: VSWR}
        max: 1.3
        instrument: line-analyser
        on_deviation:
          uk: Знайти місце неоднорідності, просушити й ущільнити стик
          en: Locate the mismatch, then dry and reseal the joint
      - action:
          uk: Під’єднати хвилевід, переконатися, що на щоглі нікого немає, зняти плакат і ввімкнути передавач
          en: Reconnect the waveguide, make sure that nobody is on the mast, remove the tag and switch the transmitter on

  - id: multiplexer
    name: {uk: Мультиплексор, en: Multiplexer}
    check_time: 20 min
    repair_time: 15 min
    elements: 420
    importance: 0.08
    error_probability: 0.03
    instruments: [ber-tester]
    service: to-2
    parts:
      - id: interface
        name: {uk: Плата інтерфейсів, en: Interface board}
        part_number: АБВГ.468353.003
        failure_rate: 1200 FIT
        part_cost: 14000
        <<: *board
        check_time: 3 min
        test:
          action:
            uk: Протягом 1 хв рахувати бітові помилки на гнізді X2
            en: Count the bit errors at socket X2 for 1 min
          parameter: {uk: Наявність бітових помилок, en: Bit errors}
          max: 0
          instrument: ber-tester
      - id: framer
        name: {uk: Формувач кадрів, en: Framer}
        part_number: АБВГ.468353.004
        failure_rate: 1000 FIT
        part_cost: 18000
        <<: *board
        check_time: 4 min
        test:
          action:
            uk: Протягом 1 хв рахувати бітові помилки на гнізді X3
            en: Count the bit errors at socket X3 for 1 min
          parameter: {uk: Наявність бітових помилок, en: Bit errors}
          max: 0
          instrument: ber-tester
        remedy: {uk: Замінити формувач і відновити його налаштування, en: Replace the framer and restore its settings}
    steps:
      - action:
          uk: Замкнути місцевий шлейф і протягом 15 хв передавати тестову послідовність потоком E1
          en: Set a local loop and send a test pattern over an E1 stream for 15 min
        parameter: {uk: Наявність бітових помилок, en: Bit errors}
        max: 0
        instrument: ber-tester
        part: interface
      - action: {uk: Зняти шлейф, en: Remove the loop}
        parameter: {uk: Індикатор «Шлейф» не світиться, en: The LOOP lamp is off}
        on_deviation: {uk: Перезапустити мультиплексор, en: Restart the multiplexer}

  - id: modem
    name: {uk: Модем, en: Modem}
    check_time: 12 min
    repair_time: 15 min
    elements: 380
    importance: 0.12
    error_probability: 0.04
    instruments: [spectrum]
    service: to-2
    parts:
      - id: modulator
        name: {uk: Модулятор, en: Modulator}
        part_number: АБВГ.467765.005
        failure_rate: 1700 FIT
        part_cost: 21000
        <<: *board
        check_time: 3 min
        test:
          action: {uk: Виміряти рівень сигналу на гнізді X4, en: Measure the signal level at socket X4}
          parameter: {uk: Рівень, en: Level}
          min: -11
          max: -9
          unit: *dbm
          instrument: spectrum
      - id: demodulator
        name: {uk: Демодулятор, en: Demodulator}
        part_number: АБВГ.467766.006
        failure_rate: 1500 FIT
        part_cost: 23000
        <<: *board
        check_time: 4 min
        test:
          action: {uk: Зчитати якість сигналу з дисплея модема, en: Read the signal quality from the modem’s display}
          parameter: {uk: Відношення сигнал/шум, en: Signal-to-noise ratio}
          min: 34
          unit: {uk: дБ, en: dB}
      - id: decoder
        name: {uk: Декодер, en: Decoder}
        part_number: АБВГ.467756.007
        failure_rate: 800 FIT
        part_cost: 12000
        <<: *board
        check_time: 3 min
        test:
          action:
            uk: Протягом 1 хв рахувати бітові помилки на гнізді X11
            en: Count the bit errors at socket X11 for 1 min
          parameter: {uk: Наявність бітових помилок, en: Bit errors}
          max: 0
          instrument: ber-tester
    steps:
      - action:
          uk: Виміряти рівень сигналу на виході проміжної частоти (гніздо X4)
          en: Measure the signal level at the intermediate frequency output (socket X4)
        part: modulator
      - action:
          uk: Замкнути шлейф за проміжною частотою, зчитати якість сигналу з дисплея і зняти шлейф
          en: Set an intermediate frequency loop, read the signal quality from the display and remove the loop
        part: demodulator

  - id: synthesiser
    name: {uk: Синтезатор частот, en: Frequency synthesiser}
    check_time: 18 min
    repair_time: 25 min
    elements: 160
    importance: 0.08
    error_probability: 0.05
    instruments: [spectrum]
    parts:
      - id: oscillator
        name: {uk: Опорний генератор, en: Reference oscillator}
        part_number: АБВГ.467871.008
        mtbf: 500000 h
        part_cost: 16000
        <<: *board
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
        part: oscillator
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
    check_time: 15 min
    repair_time: 30 min
    elements: 240
    importance: 0.16
    error_probability: 0.04
    instruments: [power-meter]
    after: [power-supply]
    parts:
      - id: up-converter
        name: {uk: Перетворювач частоти передавача, en: Up-converter}
        part_number: АБВГ.434845.009
        failure_rate: 2500 FIT
        part_cost: 26000
        <<: *board
        check_time: 5 min
        test:
          action: {uk: Виміряти рівень сигналу на гнізді X5, en: Measure the signal level at socket X5}
          parameter: {uk: Рівень, en: Level}
          min: -7
          max: -3
          unit: *dbm
          instrument: spectrum
      - id: driver
        name: {uk: Попередній підсилювач, en: Driver amplifier}
        part_number: АБВГ.434815.010
        failure_rate: 2000 FIT
        part_cost: 15000
        <<: *board
        check_time: 4 min
        test:
          action: {uk: Виміряти рівень сигналу на гнізді X6, en: Measure the signal level at socket X6}
          parameter: {uk: Рівень, en: Level}
          min: 10
          max: 14
          unit: *dbm
          instrument: spectrum
      - id: amplifier
        name: {uk: Підсилювач потужності, en: Power amplifier}
        part_number: АБВГ.434816.011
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
        check_time: 3 min
        test:
          action:
            uk: Виміряти вихідну потужність через контрольний відгалужувач X7, не під’єднуючи датчик до основного виходу
            en: Measure the output power at test coupler X7, never at the main output
          parameter: {uk: Вихідна потужність, en: Output power}
          min: 1.4
          max: 2.4
          unit: {uk: Вт, en: W}
          instrument: power-meter
        remedy:
          uk: Установити 2 Вт регулятором потужності; якщо це не вдається, знеструмити стійку, замінити підсилювач і встановити 2 Вт
          en: Set 2 W with the power control; if it will not adjust, isolate the rack, replace the amplifier and set 2 W
      - id: duplexer
        name: {uk: Дуплексер, en: Duplexer}
        part_number: АБВГ.468522.012
        failure_rate: 500 FIT
        part_cost: 19000
        <<: *board
        check_time: 7 min
        test:
          action: {uk: Виміряти рівень сигналу на гнізді X8, en: Measure the signal level at socket X8}
          parameter: {uk: Рівень, en: Level}
          min: -53
          max: -47
          unit: *dbm
          instrument: spectrum
        remedy: {uk: Вимкнути передавач і замінити дуплексер, en: Switch the transmitter off and replace the duplexer}
    steps:
      - action:
          uk: Виміряти вихідну потужність через контрольний відгалужувач з урахуванням його ослаблення
          en: Measure the output power at the test coupler, allowing for its coupling loss
        part: amplifier
        safety:
          - level: caution
            text:
              uk: Повна потужність передавача спалить датчик вимірювача. Під’єднувати датчик лише до контрольного відгалужувача.
              en: Full transmitter power will burn out the sensor. Connect the sensor only to the test coupler.

  - id: receiver
    name: {uk: Приймач, en: Receiver}
    check_time: 20 min
    repair_time: 25 min
    elements: 260
    importance: 0.14
    error_probability: 0.05
    instruments: [generator, ber-tester]
    service: to-2
    after: [power-supply]
    parts:
      - id: low-noise-amplifier
        name: {uk: Малошумний підсилювач, en: Low-noise amplifier}
        part_number: АБВГ.434815.013
        failure_rate: 3000 FIT
        part_cost: 17000
        <<: *board
        check_time: 5 min
        test:
          action: {uk: Виміряти рівень сигналу на гнізді X9, en: Measure the signal level at socket X9}
          parameter: {uk: Рівень, en: Level}
          min: -33
          max: -27
          unit: *dbm
          instrument: spectrum
      - id: down-converter
        name: {uk: Перетворювач частоти приймача, en: Down-converter}
        part_number: АБВГ.434845.014
        failure_rate: 2000 FIT
        part_cost: 24000
        <<: *board
        check_time: 4 min
        test:
          action: {uk: Виміряти рівень сигналу на гнізді X10, en: Measure the signal level at socket X10}
          parameter: {uk: Рівень, en: Level}
          min: -28
          max: -22
          unit: *dbm
          instrument: spectrum
      - id: if-amplifier
        name: {uk: Підсилювач проміжної частоти, en: IF amplifier}
        part_number: АБВГ.468731.015
        failure_rate: 1000 FIT
        part_cost: 8000
        <<: *board
        check_time: 2 min
        test:
          action: {uk: Виміряти рівень сигналу на гнізді «ПЧ», en: Measure the signal level at socket IF}
          parameter: {uk: Рівень, en: Level}
          min: -12
          max: -8
          unit: *dbm
          instrument: spectrum
    steps:
      - action:
          uk: Вимкнути передавач і вивісити плакат. Під’єднати до входу приймача генератор, налаштований на частоту приймання й модульований тестовою послідовністю, а до виходу потоку E1 – тестер
          en: Switch the transmitter off and tag it. Connect the generator, set to the receive frequency and modulated with the test pattern, to the receiver’s input, and the bit error tester to an E1 output
        safety:
          - level: caution
            text:
              uk: Сигнал понад −20 дБм пошкодить вхідний підсилювач. Перед під’єднанням генератора встановити найменший рівень.
              en: More than −20 dBm will damage the input amplifier. Turn the generator fully down before connecting it.
      - action:
          uk: "Подати сигнал −50\_дБм і зчитати рівень приймання з дисплея"
          en: Apply −50 dBm and read the received level from the display
        parameter: {uk: Рівень, en: Level}
        nominal: -50
        min: -52
        max: -48
        unit: *dbm
        instrument: generator
        part: if-amplifier
      - action:
          uk: Зменшувати рівень, доки тестер не покаже одну помилку на мільйон бітів
          en: Lower the level until the tester shows one error in a million bits
        parameter: {uk: Поріг приймання, en: Receiver threshold}
        max: -78
        unit: *dbm
        instrument: generator
        part: low-noise-amplifier
      - action:
          uk: Від’єднати прилади, відновити з’єднання приймача, зняти плакат і ввімкнути передавач
          en: Disconnect the instruments, reconnect the receiver, remove the tag and switch the transmitter on

  - id: power-supply
    name: {uk: Блок живлення, en: Power supply}
    check_time: 8 min
    repair_time: 15 min
    elements: 140
    importance: 0.1
    error_probability: 0.02
    instruments: [multimeter]
    tools: [wrist-strap, tags]
    picture: relay-station/power-supply.svg
    safety:
      - level: warning
        text:
          uk: Конденсатори зберігають заряд. Виймати випрямляч не раніше ніж через 3 хв після вимкнення.
          en: The capacitors hold their charge. Wait 3 min after switching off before removing the rectifier.
    parts:
      - id: rectifier
        name: {uk: Випрямляч, en: Rectifier}
        part_number: АБВГ.436234.016
        count: 2
        needed: 1
        hidden: false           # the other carries the load, but a failed one raises an alarm
        life: {distribution: dn, mean: 45000 h, cv: 0.5}
        level: 0.7
        parameter:
          name: {uk: Пульсації напруги, en: Ripple}
          nominal: 20
          limit: 100
          unit: {uk: мВ, en: mV}
        part_cost: 9000
        replacement_cost: 800
        failure_loss: 120000
        service_cost: 900
        replace_probability: 0.5
        check_time: 4 min
        test:
          action:
            uk: Виміряти змінну складову напруги на контрольних гніздах кожного випрямляча
            en: Measure the AC component at the test sockets of each rectifier
          parameter: {uk: Пульсації напруги, en: Ripple}
          max: 100
          unit: {uk: мВ, en: mV}
          instrument: multimeter
        remedy:
          uk: Переконатися, що другий випрямляч працює. Вимкнути автомат несправного, зачекати 3 хв, замінити його й увімкнути автомат
          en: Check that the other rectifier works. Open this one’s own breaker, wait 3 min, replace it and close the breaker
      - id: converter
        name: {uk: Перетворювач напруги, en: DC converter}
        part_number: АБВГ.436434.017
        failures: 12            # the rate is taken from the failures seen across the fleet
        operating_time: 6300000 h
        part_cost: 6000
        <<: *board
        check_time: 2 min
        test:
          action: {uk: Виміряти напругу на гнізді X1, en: Measure the voltage at socket X1}
          parameter: {uk: Напруга, en: Voltage}
          min: 11.6
          max: 12.4
          unit: {uk: В, en: V}
          instrument: multimeter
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
          uk: Відрегулювати напругу; якщо це не вдається, переконатися, що другий випрямляч працює, вимкнути автомат несправного, зачекати 3 хв, замінити його й увімкнути автомат
          en: Adjust the voltage; if a rectifier will not adjust, check that the other works, open its own breaker, wait 3 min, replace it and close the breaker
      - action:
          uk: Виміряти змінну складову напруги на контрольних гніздах кожного випрямляча
          en: Measure the AC component at the test sockets of each rectifier
        part: rectifier
      - action: {uk: Виміряти напругу на гнізді X1, en: Measure the voltage at socket X1}
        part: converter

  - id: battery
    name: {uk: Акумуляторна батарея, en: Standby battery}
    check_time: 15 min
    repair_time: 30 min
    elements: 12
    importance: 0.05
    error_probability: 0.04
    instruments: [battery-tester]
    tools: [insulated-tools, tags]
    safety:
      - &live
        level: warning
        text:
          uk: Акумулятори лишаються під напругою й після вимкнення роз’єднувача; коротке замикання спричиняє опіки й пожежу. Зняти металеві прикраси, працювати ізольованим інструментом.
          en: The battery stays live with its isolator open, and a short circuit causes burns and fire. Take off metal jewellery and use insulated tools.
    after: [power-supply]
    parts:
      - id: battery-string
        name: {uk: Комплект акумуляторів, en: Battery string}
        part_number: АБВГ.563314.018
        shows: at_check
        stops: false            # it is needed only when the mains fail
        required: 0.99
        life: {distribution: dn, mean: 4 year, cv: 0.35}
        level: 0.7
        parameter:
          name: {uk: Внутрішній опір, en: Internal resistance}
          nominal: 4
          limit: 6
          unit: {uk: мОм, en: mΩ}
        remedy:
          uk: Переконатися, що обидва випрямлячі працюють. Вимкнути роз’єднувач батареї, вивісити плакат, замінити комплект, зняти плакат і ввімкнути роз’єднувач
          en: Check that both rectifiers work. Open and tag the battery isolator, replace the string, remove the tag and close the isolator
        part_cost: 24000
        replacement_cost: 1200
        failure_loss: 60000
        service_cost: 600
        replace_probability: 1
    steps:
      - action: {uk: Оглянути акумулятори та клеми, en: Inspect the battery blocks and terminals}
        parameter: {uk: "Здуття, патьоків і нальоту немає", en: "No swelling, leaks or deposits"}
        on_deviation: {uk: "Переконатися, що обидва випрямлячі працюють. Вимкнути роз’єднувач батареї, вивісити плакат, очистити клеми або замінити комплект, зняти плакат і ввімкнути роз’єднувач", en: "Check that both rectifiers work. Open and tag the battery isolator, clean the terminals or replace the string, then remove the tag and close the isolator"}
      - action:
          uk: Не від’єднуючи батареї, виміряти внутрішній опір кожного акумулятора й записати найбільший
          en: With the battery left connected, measure each block’s internal resistance and record the highest
        part: battery-string
        instrument: battery-tester

  - id: cooling
    name: {uk: Система охолодження, en: Cooling system}
    check_time: 7 min
    repair_time: 15 min
    elements: 18
    importance: 0.04
    error_probability: 0.03
    instruments: [anemometer]
    parts:
      - id: fan
        name: {uk: Вентилятор, en: Fan}
        part_number: АБВГ.632552.019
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
        failure_loss: 120000
        service_cost: 200
        replace_probability: 1
    steps:
      - action:
          uk: Виміряти швидкість повітря на решітці кожного вентилятора
          en: Measure the air speed at the grille of each fan
        part: fan
        instrument: anemometer
      - action: {uk: Виміряти температуру повітря на виході зі стійки, en: Measure the rack’s exhaust air temperature}
        parameter: {uk: Температура, en: Temperature}
        max: 45
        unit: °C
        instrument: anemometer
        on_deviation: {uk: Перевірити кондиціонер апаратної, en: Check the room’s air conditioner}

  - id: controller
    name: {uk: Блок керування і сигналізації, en: Control and alarm unit}
    check_time: 10 min
    repair_time: 20 min
    elements: 210
    importance: 0.03
    error_probability: 0.03
    instruments: [multimeter]
    parts:
      - id: controller-board
        name: {uk: Плата контролера, en: Controller board}
        part_number: АБВГ.468332.020
        failure_rate: 1200 FIT
        part_cost: 11000
        <<: *board
    steps:
      - action: {uk: Запустити самоперевірку з передньої панелі, en: Run the self-test from the front panel}
        parameter: {uk: На дисплеї напис «Норма», en: The display reads PASS}
        part: controller-board
      - action:
          uk: Імітувати аварійний сигнал, виміряти опір контактів реле сигналізації та зняти сигнал
          en: Raise a test alarm, measure across the alarm relay contacts and clear the alarm
        parameter: {uk: Опір, en: Resistance}
        max: 1
        unit: {uk: Ом, en: Ω}
        instrument: multimeter
        part: controller-board

sequence:
  method: importance
  rates: detectable             # a check does nothing for a board that fails at random and raises an alarm
  stop:
    coverage: 0.85
    time_limit: 2 h

services:
  - id: to-1
    name: {uk: ТО-1, en: Service A}
    every: 3 month
    checks: planned
    max_time: 3 h
    trade: &technician {uk: електромеханік, en: technician}
    preparation:
      - action:
          uk: Попередити чергового суміжної станції про роботи. Зв’язок не переривати; якщо знадобиться замінити блок, спершу перевести трафік на обхідний напрямок
          en: Tell the operator of the far-end station about the work. The link stays in service; if a unit has to be replaced, divert the traffic first
        time: 5 min
    close_up:
      - action:
          uk: Якщо трафік переводили, повернути його. Переконатися, що роз’єднувач батареї ввімкнено, плакатів не лишилося, трафік іде через станцію й аварійних сигналів немає. Повідомити чергового
          en: If the traffic was diverted, move it back. Check that the battery isolator is closed, no tag is left, the station carries the traffic and no alarm is raised. Tell the operator
        time: 5 min
  - id: to-2
    name: {uk: ТО-2, en: Service B}
    every: 1 year
    shutdown: true
    max_time: 5 h
    trade: *technician
    preparation:
      - action:
          uk: Записати рівень приймання, попередити чергового суміжної станції та перевести трафік на обхідний напрямок
          en: Note the received level, tell the operator of the far-end station and move the traffic to the diversion route
        time: 10 min
    close_up:
      - action:
          uk: Зняти всі шлейфи й плакати. Переконатися, що роз’єднувач батареї ввімкнено, а рівень приймання такий, як до робіт. Повернути трафік, переконатися, що аварійних сигналів немає, і повідомити чергового
          en: Remove every loop and tag. Check that the battery isolator is closed and the received level is as before. Move the traffic back, check that no alarm is raised, and tell the operator
        time: 10 min

tasks:
  - id: filter
    name: {uk: Заміна повітряного фільтра, en: Change the air filter}
    service: to-1
    subsystem: cooling
    time: 10 min
    materials: {filter: 1}
    steps:
      - action: {uk: Вийняти фільтр і очистити його гніздо, en: Take the filter out and clean its housing}
      - action: {uk: Установити новий фільтр стрілкою всередину стійки, en: Fit a new filter with its arrow pointing into the rack}
  - id: kit
    name: {uk: Огляд засобів захисту, en: Inspect the protective kit}
    service: to-1
    time: 5 min
    before: [earthing]          # it is needed for all that follows
    tools: [wrist-strap, insulated-tools, tags]
    steps:
      - action: {uk: "Оглянути браслет, інструмент і окуляри", en: "Inspect the wrist strap, the tools and the glasses"}
        parameter: {uk: "Пошкоджень немає, строк випробування не минув", en: "No damage, and the test date has not passed"}
        on_deviation: {uk: Замінити до початку робіт, en: Replace before starting work}
  - id: discharge
    name: {uk: Контрольне розряджання батареї, en: Battery discharge test}
    service: to-2               # only there is the traffic diverted
    subsystem: battery
    time: 15 min
    tools: [insulated-tools, tags]
    safety: [*live]
    steps:
      - action:
          uk: Переконатися, що трафік переведено на обхідний напрямок. Вимкнути випрямлячі, через 10 хв виміряти напругу батареї та ввімкнути їх. Якщо напруга раніше впаде до 47 В, увімкнути їх негайно
          en: Check that the traffic is diverted. Switch the rectifiers off, measure the battery after 10 min and switch them back on. If it falls to 47 V sooner, switch them on at once
        min: 48
        unit: {uk: В, en: V}
        instrument: multimeter
        on_deviation:
          uk: Увімкнувши випрямлячі, вимкнути роз’єднувач батареї, вивісити плакат, замінити комплект, зняти плакат і ввімкнути роз’єднувач
          en: With the rectifiers on, open and tag the battery isolator, replace the string, remove the tag and close the isolator
  - id: mast-bolts
    name: {uk: Підтягування кріплень антени, en: Tighten the antenna mounting}
    service: to-2
    subsystem: antenna
    time: 40 min
    people: 2
    trade: *rigger
    tools: [torque-wrench, harness, tags]
    materials: {grease: 0.1}
    before: [antenna]           # so that the antenna is checked as it is left, and the riggers' work is together
    safety: [*mast]
    steps:
      - action: {uk: Вимкнути передавач і вивісити плакат «Не вмикати!», en: Switch the transmitter off and tag it “Do not switch on”}
      - action: {uk: Підтягнути болти кріплення антени, en: Tighten the antenna’s mounting bolts}
        parameter: {uk: Момент, en: Torque}
        min: 45
        max: 55
        unit: {uk: Н·м, en: N·m}
        on_deviation: {uk: Замінити болт, en: Replace the bolt}
      - action: {uk: Змастити різьбу юстувальних тяг, en: Grease the threads of the alignment rods}
      - action:
          uk: Спуститися, переконатися, що на щоглі нікого немає, зняти плакат і ввімкнути передавач
          en: Come down, make sure that nobody is on the mast, remove the tag and switch the transmitter on

materials:
  - {id: filter, name: {uk: Фільтр повітряний, en: Air filter}, part_number: АБВГ.061425.021, cost: 350}
  - {id: grease, name: {uk: Мастило пластичне, en: Grease}, unit: {uk: кг, en: kg}, cost: 420}

tools:
  - {id: torque-wrench, name: {uk: Ключ динамометричний, en: Torque wrench}}
  - {id: harness, name: {uk: Страхувальна прив’язь і каска (2 комплекти), en: Safety harness and helmet (2 sets)}}
  - {id: load, name: {uk: Навантаження узгоджене хвилевідне, en: Matched waveguide load}}
  - {id: wrist-strap, name: {uk: Браслет антистатичний, en: Antistatic wrist strap}}
  - {id: insulated-tools, name: {uk: Інструмент ізольований і захисні окуляри, en: Insulated tools and safety glasses}}
  - {id: tags, name: {uk: Плакати «Не вмикати! Працюють люди», en: “Do not switch on” tags}}

isolation:
  symptoms:
    - id: no-link
      name: {uk: "Немає зв’язку, і тест шлейфом не проходить", en: "No link, and the loop test fails"}
      steps:
        - action: {uk: "Переконатися, що автомати стійки ввімкнено, а кабелі між блоками під’єднано", en: Check that the rack’s breakers are closed and the cables between its units are seated}
          on_deviation: {uk: "Під’єднати кабель; автомат увімкнути лише один раз", en: Seat the cable; close a breaker only once}
          time: 2 min
      # In signal order, with the station looped back on itself. Nothing works without its supply, so that comes first.
      chain: [converter, interface, framer, modulator, up-converter, driver, amplifier, duplexer,
              low-noise-amplifier, down-converter, if-amplifier, demodulator, decoder]
    - id: weak-signal
      name: {uk: "Сигнал слабкий, а тест шлейфом проходить", en: "The signal is weak, but the loop test passes"}
      steps:
        - action: {uk: "Переконатися через чергового суміжної станції, що її передавач працює, а зливи на трасі немає", en: Confirm with the far-end operator that their transmitter works and the path has no heavy rain}
          on_deviation: {uk: "Зачекати, доки причину буде усунено", en: Wait until that cause has gone}
          time: 3 min
      faults: [antenna, synthesiser]
    - id: alarm
      name: {uk: "Є аварійний сигнал, а зв’язок працює", en: "An alarm is raised, but the link works"}
      faults: [rectifier, battery, cooling, controller]

crew:
  check_confidence: 0.995
  specialists: 3
  hourly_rates: [320, 260, 260]
  max_restore_time: 1 h

policy:
  horizon: 15 year
  service: to-1
  inspection_cost: 1500
  degradation: wiener
  iterations: 20000
  precision: 0.02
  optimize:
    levels: [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    min_mtbf: 25000 h

availability:
  required: 0.999
  delay: 3 h                    # the journey to the site

spares:
  lead_time: 90 d
  confidence: 0.98              # with the usual 0.95, the waits for parts cost the required availability

costs:
  labour: {technician: 350, rigger: 500}
  holding: 15 %

fleet:
  size: 120
  monitored: 102
  required_availability: 0.99
  sample: 50
  accept: 4
  faulty_share: 0.1
  found_faulty: 2
  plan: {good_share: 0.05, false_alarm_risk: 0.05, bad_share: 0.15, miss_risk: 0.075}
