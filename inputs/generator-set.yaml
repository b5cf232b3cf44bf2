# A standby diesel generator. Every number is illustrative, and the texts were written by a language model.
# Do not maintain real equipment by it.
format: 1
equipment:
  id: generator-set
  name: {uk: Резервна дизельна електростанція 30 кВт, en: 30 kW standby diesel generator}
  purpose:
    uk: Електростанція живить вузол зв’язку, коли зникає напруга мережі.
    en: The set powers a communication site when the mains fail.
  standby: true  # it waits to be needed, so a failure at rest shows only at the next start or check
  usage: [400 h/year, 40 starts/year]
currency: UAH
document:
  illustrative: true
  revision: 2
  baseline: generator-set/issued-1.json.gz  # after an edit here, `make baseline` makes it again
  changes:
    - {revision: 1, note: {uk: Перший випуск., en: First issue.}}
    - revision: 2
      note:
        uk: Уточнено за досвідом експлуатації.
        en: Amended from experience in service.

safety:
  - uk: Двигун може запуститися автоматично. Не наближатися до рухомих частин, доки перемикач режимів не переведено в положення «ВИМК.».
    en: The engine can start by itself. Keep clear of moving parts unless the mode switch is at OFF.
  - uk: Вихлопні гази отруйні. Запускати двигун лише з відкритими вентиляційними жалюзі.
    en: Exhaust gas is poisonous. Run the engine only with the ventilation louvres open.

instruments:
  - {id: multimeter, name: {uk: Мультиметр, en: Multimeter}}
  - {id: load-tester, name: {uk: Навантажувальна вилка, en: Battery load tester}}
  - {id: megohmmeter, name: {uk: Мегаомметр на 500 В, en: 500 V insulation tester}}
  - {id: gauge, name: {uk: Манометр, en: Pressure gauge}}
  - {id: feelers, name: {uk: Набір щупів, en: Feeler gauges}}
  - {id: refractometer, name: {uk: Рефрактометр, en: Refractometer}}
  - {id: ruler, name: {uk: Пристрій для перевірки натягу пасів, en: Belt tension gauge}}
tools:
  - {id: spanners, name: {uk: Набір ключів і плакат «Не вмикати!», en: Spanner set and “Do not start” tag}}
  - {id: filter-wrench, name: {uk: Знімач фільтрів, en: Filter wrench}, part_number: T-95}
  - {id: torque-wrench, name: {uk: Ключ динамометричний, en: Torque wrench}}
  - {id: pan, name: {uk: Піддон на 15 л, en: 15 L drain pan}}
materials:
  - {id: oil, name: {uk: Олива моторна 15W-40, en: Engine oil 15W-40}, unit: {uk: л, en: L}, cost: 180}
  - {id: oil-filter, name: {uk: Фільтр оливний, en: Oil filter}, part_number: OF-210, cost: 420}
  - {id: fuel-filter, name: {uk: Фільтр паливний, en: Fuel filter}, part_number: FF-115, cost: 510}
  - {id: air-filter, name: {uk: Фільтр повітряний, en: Air filter}, part_number: AF-330, cost: 650}
  - {id: coolant, name: {uk: Антифриз, en: Coolant}, unit: {uk: л, en: L}, cost: 140}

subsystems:
  - id: starting
    name: {uk: Система пуску, en: Starting system}
    state: running  # the battery must be connected
    check_time: 10 min
    repair_time: 40 min
    steps:
      - id: voltage
        action: {uk: Виміряти напругу зарядженої батареї після 10 с навантаження, en: Measure the charged battery’s voltage after 10 s under load}
        part: battery
      - id: cranking
        action: &crank
          uk: Відкрити жалюзі й переконатися, що біля рухомих частин нікого немає. У режимі «РУЧН.», утримуючи «СТОП», натиснути «ПУСК» і зчитати частоту прокручування. Повернути перемикач у положення «ВИМК.»
          en: Open the louvres and check that nobody is near the moving parts. At MANUAL, hold STOP, press START and read the cranking speed. Turn the mode switch back to OFF
        part: starter
    parts:
      - id: battery
        name: {uk: Стартерна батарея, en: Starter battery}
        part_number: SB-100
        life: {distribution: dn, mean: 4 year, cv: 0.25}  # in years, so it ages whether the set runs or not
        level: 0.75
        parameter: {name: {uk: Напруга, en: Voltage}, nominal: 11.2, limit: 9.6, unit: {uk: В, en: V}}
        part_cost: 5200
        failure_loss: 30000
        replace_probability: 1
        repair_time: 20 min
        check_time: 3 min
        test:
          action: {uk: Виміряти напругу батареї після 10 с навантаження, en: Measure the battery’s voltage after 10 s under load}
          min: 9.6
          unit: {uk: В, en: V}
          instrument: load-tester
          safety: [{uk: Батарея виділяє водень. Не допускати іскор і полум’я., en: The battery gives off hydrogen. Keep sparks and flames away.}]
        remedy:
          uk: Зарядити батарею й повторити вимірювання. Якщо результат знову не відповідає, привести електростанцію в безпечний стан і замінити батарею
          en: Charge the battery and measure again. If it still fails, make the set safe and replace the battery
      - id: starter
        name: {uk: Стартер, en: Starter motor}
        part_number: SM-12
        mtbf: 9000 h
        part_cost: 7800
        check_time: 2 min
        test:
          action: *crank
          min: 150
          unit: {uk: об/хв, en: rpm}
        remedy: {uk: Привести електростанцію в безпечний стан і замінити стартер, en: Make the set safe and replace the starter motor}
  - id: fuel
    name: {uk: Паливна система, en: Fuel system}
    state: isolated
    check_time: 15 min
    repair_time: 90 min
    tools: [spanners]
    steps:
      - id: leaks
        action: {uk: Оглянути паливопроводи, en: Look over the fuel lines}
        parameter: {uk: Підтікання, en: Leaks}
        max: 0
        critical: true
        on_deviation: {uk: Підтягнути з’єднання або замінити паливопровід, en: Tighten the joint or replace the line}
      - {id: pressure, action: {uk: Підкачати паливо вручну й виміряти тиск після насоса. Зняти манометр і затягнути з’єднання, en: Prime by hand and measure the pressure after the pump. Remove the gauge and tighten the joint}, part: lift-pump}
    parts:
      - id: lift-pump
        name: {uk: Підкачувальний насос, en: Lift pump}
        part_number: LP-40
        mtbf: 8000 h
        part_cost: 2100
        check_time: 6 min
        test:
          action: {uk: Підкачати паливо вручну й виміряти тиск після насоса. Зняти манометр і затягнути з’єднання, en: Prime by hand and measure the pressure after the pump. Remove the gauge and tighten the joint}
          min: 40
          max: 90
          unit: {uk: кПа, en: kPa}
          instrument: gauge
        remedy: {uk: Замінити насос і видалити повітря з паливної системи, en: Replace the pump and bleed the fuel system}
      - id: injection-pump
        name: {uk: Паливний насос високого тиску, en: Injection pump}
        part_number: IP-4
        mtbf: 15000 h
        part_cost: 24000
        repair_time: 3 h
        remedy:
          uk: Замінити насос, установити кут випередження впорскування й видалити повітря з паливної системи
          en: Replace the pump, set the injection timing and bleed the fuel system
  - id: cooling
    name: {uk: Система охолодження, en: Cooling system}
    state: isolated
    check_time: 15 min
    repair_time: 1 h
    tools: [spanners, pan]
    safety:
      - &hot
        uk: Гарячий антифриз перебуває під тиском і спричиняє опіки. Відкривати систему лише на холодному двигуні.
        en: Hot coolant is under pressure and scalds. Open the system only when the engine is cold.
    steps:
      - {id: belts, action: {uk: Виміряти прогин кожного паса посередині під зусиллям 100 Н, en: Measure the deflection of each belt at mid-span under 100 N}, part: belt}
      - id: hoses
        action: {uk: Оглянути патрубки й радіатор, en: Inspect the hoses and the radiator}
        parameter: {uk: "Наявність тріщин, підтікань або засмічення", en: "Cracks, leaks or blocked fins"}
        max: 0
        on_deviation: {uk: Очистити радіатор; замінити пошкоджений патрубок, en: Clean the radiator; replace a damaged hose}
    parts:
      - id: belt
        name: {uk: Пас вентилятора, en: Fan belt}
        part_number: B-1250
        count: 2
        needed: 1
        shows: when_lost  # with both belts gone the engine overheats
        mtbf: 5000 h
        part_cost: 380
        check_time: 3 min
        test:
          action: {uk: Виміряти прогин кожного паса посередині під зусиллям 100 Н, en: Measure the deflection of each belt at mid-span under 100 N}
          min: 8
          max: 12
          unit: {uk: мм, en: mm}
          instrument: ruler
          on_deviation: {uk: Натягнути пас або замінити пошкоджений, en: "Tension the belt, or replace it if damaged"}
      - id: thermostat
        name: {uk: Термостат, en: Thermostat}
        part_number: TH-82
        mtbf: 20000 h
        part_cost: 650
        remedy:
          uk: Дати двигуну охолонути, злити антифриз у чистий піддон, замінити термостат, залити антифриз і виконати контрольний пуск під навантаженням
          en: Let the engine cool, drain the coolant into a clean pan, replace the thermostat, refill, and do the test run under load
    service: half-yearly
  - id: alternator
    name: {uk: Генератор, en: Alternator}
    state: isolated
    check_time: 25 min
    tools: [spanners]
    repair_time: 2 h
    steps:
      - id: insulation
        action: {uk: "Вимкнути вихідний автомат, від’єднати регулятор і виміряти опір ізоляції обмоток", en: "Open the output breaker, disconnect the regulator and measure the windings’ insulation resistance"}
        part: windings
      - id: reconnect
        action: {uk: "Розрядити обмотки на корпус, під’єднати регулятор і ввімкнути автомат", en: "Discharge the windings to the frame, reconnect the regulator and close the breaker"}
    parts:
      - id: windings
        name: {uk: Статор, en: Stator}
        part_number: ST-30
        mtbf: 60000 h
        part_cost: 41000
        repair_time: 8 h
        repair_people: 2
        check_time: 15 min
        test:
          action:
            uk: Вимкнути вихідний автомат і від’єднати регулятор. Виміряти опір ізоляції обмоток. Розрядити обмотки на корпус, під’єднати регулятор і ввімкнути автомат
            en: Open the output breaker and disconnect the regulator. Measure the windings’ insulation resistance. Discharge the windings to the frame, reconnect the regulator and close the breaker
          min: 1
          unit: {uk: МОм, en: MΩ}
          instrument: megohmmeter
          critical: true
          safety:
            - uk: Мегаомметр подає на обмотки напругу 500 В. Не торкатися виводів, доки обмотки не розряджено.
              en: The tester puts 500 V on the windings. Do not touch the terminals until they are discharged.
            - level: caution
              text: {uk: Напруга мегаомметра зруйнує під’єднаний регулятор., en: The test voltage will destroy a regulator that is left connected.}
        remedy: {uk: "Просушити обмотки; якщо опір не зріс до норми, замінити статор", en: "Dry the windings; if the resistance stays low, replace the stator"}
      - id: regulator
        name: {uk: Регулятор напруги, en: Voltage regulator}
        part_number: AVR-8
        mtbf: 18000 h
        part_cost: 5600
        remedy: {uk: Замінити регулятор і встановити 400 В за вольтметром пульта, en: Replace the regulator and set 400 V on the panel’s voltmeter}

sequence: {method: rate_per_time, stop: {coverage: 70 %}}

services:
  - id: daily
    name: {uk: Щоденне ТО, en: Daily service}
    every: 1 d
    trade: {uk: черговий, en: operator}
  - id: monthly
    name: {uk: Щомісячне ТО, en: Monthly service}
    every: 1 month
    shutdown: true
    trade: &mechanic {uk: механік, en: mechanic}
    preparation:
      - &tell
        id: tell
        action:
          uk: Попередити чергового, що резерву не буде, і перевести перемикач режимів у положення «ВИМК.»
          en: Tell the operator that there will be no standby power, and turn the mode switch to OFF
        time: 2 min
        isolates: false
    close_up:
      - &auto
        id: auto
        action: {uk: "Перевести перемикач режимів у положення «АВТО». Переконатися, що жалюзі відкриті, а аварійних сигналів немає, і повідомити чергового", en: "Turn the mode switch to AUTO. Check that the louvres are open and no alarm shows, and tell the operator"}
        time: 2 min
  - id: half-yearly
    name: {uk: ТО-1, en: Half-yearly service}
    every: 6 month
    every_operating: 250 h
    tolerance: 10 %
    checks: planned
    shutdown: true
    max_time: 3 h
    trade: *mechanic
    preparation:
      - *tell
      - id: isolate
        action:
          uk: Установивши перемикач режимів у положення «ВИМК.», вимкнути зарядний пристрій, від’єднати мінусову клему батареї й вивісити плакат «Не вмикати!»
          en: With the mode switch at OFF, switch the charger off, disconnect the battery’s negative lead and hang a “Do not start” tag
        time: 3 min
        isolates: true
    close_up:
      - id: restore
        action:
          uk: Прибрати інструмент, установити огородження, під’єднати клему батареї, увімкнути зарядний пристрій і зняти плакат
          en: Clear the tools away, refit the guards, reconnect the battery, switch the charger on and remove the tag
        time: 3 min
        restores: true
      - *auto
  - id: yearly
    name: {uk: ТО-2, en: Yearly service}
    every: 1 year
    every_operating: 500 h
    shutdown: true
    trade: *mechanic
  - id: run-in
    name: {uk: ТО після обкатування, en: Run-in service}
    once: 50 h
    includes: [half-yearly]
    shutdown: true
    trade: *mechanic
  - id: winter
    name: {uk: Сезонне ТО, en: Winter service}
    months: [10]
    trade: *mechanic

tasks:
  - id: walk-round
    name: {uk: Зовнішній огляд, en: Walk-round}
    service: daily
    time: 5 min
    before: [starting, test-run]  # the oil is checked before the engine turns
    steps:
      - id: oil-level
        action: {uk: "Установивши перемикач режимів у «ВИМК.», переконатися, що рівень оливи між позначками щупа", en: "Turn the mode switch to OFF, and check that the oil is between the dipstick’s marks"}
        critical: true
        on_deviation: {uk: Долити оливу 15W-40, en: Top up with 15W-40 oil}
      - id: coolant-level
        action: {uk: "Переконатися, що рівень антифризу в бачку між позначками", en: Check that the coolant is between the expansion tank’s marks}
        on_deviation: {uk: Долити антифриз на холодному двигуні, en: Top up when the engine is cold}
      - id: fuel-level
        action: {uk: Зчитати рівень палива в баку, en: Read the fuel level in the tank}
        min: 75
        unit: "%"
        on_deviation: {uk: Дозаправити бак, en: Refuel}
  - id: ready
    name: {uk: Готовність до автоматичного пуску, en: Readiness to start}
    service: daily
    time: 1 min
    after: [walk-round]
    steps:
      - id: mode
        action: {uk: "Якщо експлуатацію не заборонено, перевести перемикач у «АВТО». Переконатися, що жалюзі відкриті, а аварійних сигналів немає", en: "Unless use is forbidden, turn the switch to AUTO. Check that the louvres are open and no alarm shows"}
  - id: test-run
    name: {uk: Контрольний пуск під навантаженням, en: Test run under load}
    service: monthly
    time: 40 min
    state: running
    supersedes: [ready]  # the close-out returns the switch to AUTO
    after: [check:starting, check:fuel, check:cooling, check:alternator, oil-change, clean-air-filter, change-air-filter, fuel-filter, valves, coolant-change, fasteners]
    steps:
      - id: start
        action:
          uk: Відкрити жалюзі, переконатися, що біля рухомих частин нікого немає, запустити двигун у режимі «РУЧН.» і зчитати тиск оливи
          en: Open the louvres, check that nobody is near the moving parts, start the engine at MANUAL and read the oil pressure
        min: 250
        max: 500
        unit: {uk: кПа, en: kPa}
        critical: true
        on_deviation: {uk: Негайно зупинити двигун і повідомити керівника робіт, en: Stop the engine at once and tell the person in charge}
      - id: voltage
        action:
          uk: Через 3 хв перевести навантаження на електростанцію й виміряти лінійну напругу на контрольних гніздах пульта
          en: After 3 min, transfer the load to the set and measure the line voltage at the panel’s test sockets
        nominal: 400
        min: 380
        max: 420
        unit: {uk: В, en: V}
        instrument: multimeter
        on_deviation: {uk: Відрегулювати напругу ручкою на пульті, en: Adjust the voltage with the panel’s trimmer}
        safety: [{uk: Гнізда перебувають під напругою 400 В. Користуватися ізольованими щупами., en: The sockets carry 400 V. Use insulated probes.}]
      - id: temperature
        action: {uk: Через 30 хв роботи під навантаженням зчитати температуру двигуна, en: "After 30 min on load, read the engine’s temperature"}
        min: 75
        max: 95
        unit: °C
        critical: true
        on_deviation: {uk: "Перевести навантаження на мережу, зупинити двигун, перевести перемикач у «ВИМК.» і шукати причину після охолодження", en: "Transfer the load to the mains, stop the engine, turn the switch to OFF, and look for the cause once it is cold"}
      - id: stop
        action:
          uk: Перевести навантаження на мережу, через 3 хв зупинити двигун і перевести перемикач у положення «ВИМК.». Оглянути двигун; переконатися, що рівні оливи й антифризу в бачку між позначками
          en: Transfer the load back to the mains, stop the engine after 3 min and turn the mode switch to OFF. Look the engine over, and check that the oil and the expansion tank are between their marks
        parameter: {uk: Підтікання, en: Leaks}
        max: 0
        critical: true
        safety: [*hot]
        on_deviation: {uk: "Дати двигуну охолонути, усунути підтікання й відновити рівень рідини", en: "Let the engine cool, repair the leak and top up"}
  - id: oil-change
    name: {uk: Заміна оливи, en: Oil change}
    service: half-yearly
    time: 40 min
    state: isolated
    tools: [spanners, filter-wrench, pan]
    materials: {oil: 9, oil-filter: 1}
    steps:
      - id: drain
        action: {uk: Злити оливу й закрутити пробку, en: Drain the oil and refit the plug}
        safety: [{uk: Гаряча олива спричиняє опіки., en: Hot oil scalds.}]
      - {id: refill, action: {uk: Замінити фільтр і залити оливу до верхньої позначки, en: Change the filter and fill to the upper mark}}
  - id: clean-air-filter
    name: {uk: Очищення повітряного фільтра, en: Air filter cleaning}
    service: half-yearly
    time: 5 min
  - id: change-air-filter
    name: {uk: Заміна повітряного фільтра, en: Air filter change}
    service: yearly
    time: 5 min
    supersedes: [clean-air-filter]
    materials: {air-filter: 1}
  - id: fuel-filter
    name: {uk: Заміна паливного фільтра, en: Fuel filter change}
    service: yearly
    time: 20 min
    state: isolated
    tools: [filter-wrench]
    materials: {fuel-filter: 1}
    steps:
      - {id: change, action: {uk: Закрити паливний кран і замінити фільтр, en: Shut the fuel cock and change the filter}}
      - id: bleed
        action: {uk: "Відкрити кран і підкачувати паливо вручну, доки зі штуцера не перестане виходити повітря; закрити штуцер", en: Open the cock and prime by hand until no air comes from the bleed screw; close the screw}
        parameter: {uk: Підтікання, en: Leaks}
        max: 0
        on_deviation: {uk: Підтягнути фільтр і штуцер, en: Tighten the filter and the screw}
  - id: valves
    name: {uk: Регулювання клапанів, en: Valve adjustment}
    service: yearly
    time: 1 h
    state: isolated
    people: 2
    tools: [spanners]
    steps:
      - {id: open, action: {uk: Зняти кришку клапанів із холодного двигуна, en: Take the rocker cover off the cold engine}}
      - id: clearance
        action:
          uk: Установлюючи кожен поршень у верхню мертву точку такту стиску, виміряти зазори клапанів; записати найвіддаленіший від 0,3 мм
          en: With each piston in turn at the top of its compression stroke, measure the valve clearances; record the one furthest from 0.3 mm
        min: 0.25
        max: 0.35
        unit: {uk: мм, en: mm}
        instrument: feelers
        on_deviation: {uk: Відрегулювати зазор, en: Adjust the clearance}
      - {id: close, action: {uk: Установити кришку клапанів, en: Refit the rocker cover}}
  - id: coolant-change
    name: {uk: Заміна антифризу, en: Coolant change}
    every: 3 year
    time: 50 min
    state: isolated
    tools: [pan]
    materials: {coolant: 12}
    safety: [*hot]
    steps:
      - {id: drain, action: {uk: Злити антифриз і закрити зливні крани, en: Drain the coolant and shut the drain cocks}}
      - id: refill
        action: {uk: "Залити антифриз до позначки, випустити повітря й закрити радіатор", en: "Fill to the mark, bleed the air and refit the radiator cap"}
        parameter: {uk: Підтікання, en: Leaks}
        max: 0
        on_deviation: {uk: Підтягнути кран або хомут, en: Tighten the cock or the hose clip}
  - id: fasteners
    name: {uk: Підтягування кріплень, en: Fastener check}
    service: run-in
    time: 20 min
    state: isolated
    tools: [torque-wrench]
    steps:
      - id: mounts
        action: {uk: Підтягнути болти опор двигуна й генератора, en: Tighten the bolts of the engine and alternator mounts}
        min: 80
        max: 90
        unit: {uk: Н·м, en: N·m}
        on_deviation: {uk: Замінити болт, en: Replace the bolt}
  - id: winterize
    name: {uk: Підготовка до зими, en: Preparation for winter}
    service: winter
    time: 25 min
    state: isolated  # so it takes the half-yearly service's steps for that
    tools: [spanners, pan]
    safety: [*hot]
    steps:
      - id: freezing-point
        action: {uk: Виміряти температуру замерзання антифризу, en: Measure the coolant’s freezing point}
        max: -35
        unit: °C
        instrument: refractometer
        on_deviation: {uk: Доповісти й запланувати заміну антифризу до морозів, en: Report it and have the coolant changed before freezing weather}
      - id: water
        action: {uk: Злити воду з відстійника паливного бака й закрити кран, en: Drain the water from the fuel tank’s sump and shut the cock}
      - id: fuel
        action: {uk: "Переконатися за документами на паливо, що в баку зимове паливо", en: Check from the delivery notes that the tank holds winter fuel}
        on_deviation: {uk: Замінити паливо, en: Change the fuel}

isolation:
  symptoms:
    - id: no-start
      name: {uk: Двигун не запускається, en: Does not start}
      steps:
        - id: emergency-stop
          action: {uk: "Установивши перемикач у положення «ВИМК.», відкрити жалюзі й переконатися, що кнопку аварійного зупинення відпущено", en: "With the mode switch at OFF, open the louvres and check that the emergency stop is released"}
          on_deviation: {uk: "З’ясувати, хто й чому її натиснув, і лише тоді відпустити", en: Find out who pressed it and why before you release it}
          time: 1 min
        - id: fuel
          action: {uk: "Переконатися, що паливо є, кран відкритий, а рівень оливи між позначками", en: "Check that there is fuel, its cock is open, and the oil is between the marks"}
          on_deviation: {uk: "Долити паливо або оливу, відкрити кран", en: "Refuel, open the cock or top up"}
          time: 2 min
      chain: [battery, starter, lift-pump, injection-pump]
    - id: overheats
      name: {uk: Двигун перегрівається, en: Overheats}
      steps:
        - id: air
          action: {uk: "Переконатися, що жалюзі відкриті, радіатор чистий, а антифриз у бачку є", en: "Check that the louvres are open, the radiator is clear and the expansion tank holds coolant"}
          on_deviation: {uk: Відкрити жалюзі; на холодному двигуні очистити радіатор або долити антифриз, en: "Open the louvres; once the engine is cold, clean the radiator or top up"}
          time: 2 min
      chain: [belt, thermostat]
    - id: no-voltage
      name: {uk: Немає напруги, en: No voltage}
      steps:
        - id: breaker
          action: {uk: "Переконатися, що вихідний автомат увімкнено", en: Check that the output breaker is closed}
          on_deviation: {uk: "Увімкнути один раз і виконати контрольний пуск; якщо він вимкнеться знову, шукати замикання в навантаженні", en: "Close it once and do the test run; if it trips again, look for a short circuit in the load"}
          time: 1 min
      chain: [windings, regulator]
policy: {horizon: 15 year, service: half-yearly, iterations: 2000}
availability: {required: 0.995, delay: 4 h}
spares: {lead_time: 30 d}
costs: {labour: {operator: 180, mechanic: 320}, holding: 15 %}

# An invented fleet of ten. Its log was drawn from the rates above; of the daily and monthly work it holds only the last.
assets: generator-set/assets.csv
log: generator-set/log.csv
