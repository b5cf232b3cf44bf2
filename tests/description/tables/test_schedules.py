"""Tasks, steps and tables of states as manuals print them and maintenance systems export them."""

import pytest

import reportgen
from tests.description.helpers import HEAD, error, errors, read, said, warnings, workbook, write
from tests.description.tables.helpers import schedule, timing, uses


def tasks(content):
    return f"{HEAD}services: [{{id: y, every: 1 year, checks: none}}]\ntasks: {write('w.csv', content)}\n"


@pytest.mark.parametrize(
    ("header", "cells", "hours"),
    [
        ("Frequency", "Monthly", (730, None)),
        ("Періодичність", "щокварталу", (2190, None)),
        ("Interval", "250 h or 6 months", (4380, 250)),
        ("Interval (hours)", "250", (None, 250)),
        ("Interval (months);Interval (hours)", "6;250", (4380, 250)),
        ("every", "48 h", (48, None)),
    ],
)
def test_hours_in_a_schedule_are_operating_hours(header, cells, hours):
    [task] = read(tasks(f"id;time, min;{header}\noil;5;{cells}")).tasks
    assert (task.every, task.every_operating) == hours


@pytest.mark.parametrize(
    "content",
    [
        "id;service;Man-hours;Technicians\noil;y;0.5;2",
        "id;service;Трудомісткість, люд.-год;Виконавців\noil;y;0,5;2",
        "id;service;Трудоемкость, чел.-мин;Время, мин\noil;y;30;15",
    ],
)
def test_labour_is_the_time_multiplied_by_the_people(content):
    [task] = read(tasks(content)).tasks
    assert (task.time, task.people) == (15, 2)


def test_labour_that_is_not_that_product_is_refused():
    assert "ignore: [Man-hours]" in error(tasks("id;service;Man-hours;people;time, min\noil;y;2;2;15"))


def test_limits_under_an_unknown_header_are_not_dropped():
    steps = write("s.csv", "task;action;Spec\noil;Measure;24 ± 0.5 V\n;Ripple;< 50 mV")
    assert "columns: {limits: Spec}" in error(tasks("id;service;time, min\noil;y;5") + f"steps: {steps}\n")


@pytest.mark.parametrize(
    "content",
    [
        "Fault;Qty;λ, FIT;{}\na;5;10;1;1\nb;1;30;0;1\nc;2;10;0;0",
        "Fault;Qty;Weight;{}\na;5;10;F;F\nb;1;30;P;F\nc;2;10;P;P",
        "Fault;MTBF, h;{}\na;6000;1;1\nb;10000;0;1\nc;15000;0;0",
        "Fault;Weight;{}\nNo fault;;0;0\na;5;1;1\nb;3;0;1\nc;2;0;0",
        "Состояние;Вероятность;{}\nИсправно;;1;1\na;0,5;0;0\nb;0,3;1;0\nc;0,2;1;1",
    ],
)
def test_a_matrix_gives_the_same_faults_in_each_form(content):
    matrix = write("m.csv", content.format("T1 (2 min);T2 (3 min)"))
    isolation = read(f"{HEAD}isolation: {{matrix: {matrix}}}\n").isolation
    weights = [fault.weight or fault.failure_rate for fault in isolation.faults]
    assert [weight / sum(weights) for weight in weights] == pytest.approx([0.5, 0.3, 0.2])
    assert [check.detects for check in isolation.checks] == [("a",), ("a", "b")]


MONTH, YEAR = 730, 8760
CELLS = {
    "6-Monthly|6 monthly|Every 6 months|every six months|Twice a year|twice yearly|2 times per year|2x/year|2 x yearly"
    "|Semi-annual|half-yearly|2 рази на рік|двічі на рік|раз на півроку|кожні 6 міс.|2 раза в год|6 mths": {
        "every": 6 * MONTH
    },
    "2 Yearly|раз на 2 роки|1 раз на два роки|every other year|Biennial|раз в 2 года|24 calendar months": {
        "every": 2 * YEAR
    },
    "Annually|once a year|Every year|раз в год|1 рік|щороку|12 months.": {"every": YEAR},
    "Fortnightly|every 2 weeks|14 days": {"every": 336},
    "Half-Monthly|twice a month": {"every": 365},
    "4 times a year|4/year|Quarterly|раз на квартал": {"every": 3 * MONTH},
    "twice daily": {"every": 12},
    "1 year 6 month|1,5 року": {"every": 18 * MONTH},
    "1 h 30 min": {"h": 1.5},
    "250 h|250hrs|every 250 operating hours|250 engine hours|250 мотогодин|через кожні 250 год роботи|250 м/год": {
        "h": 250
    },
    "1,000 hours|1 000 h|1 тис. год": {"h": 1000},
    "6 months 250 hours|250 h 6 months|6 months\n250 hours|6 months, 250 hours|250 h / 6 months|6 months/250h"
    "|250 h or 6 months, whichever comes first|Every 250 hours or 6 months (whichever occurs first)|6 months (250 h)"
    "|250 год або 6 міс., залежно від того, що настане раніше|250 h or twice a year": {"every": 6 * MONTH, "h": 250},
    "10,000 km or 1 year|10 тис. км або щороку|10k km / yearly|10000km 12 months": {"every": YEAR, "km": 10_000},
    "5000 miles|5,000 mi": {"mi": 5000},
    "500 starts or 2000 cycles": {"starts": 500, "cycles": 2000},
    "first 100 h, then every 1000 h|After the first 100 hours and then every 1000 hours|100 h then 1000 h"
    "|1000 h (first at 100 h)|first 100 h and every 1000 h thereafter|перші 100 год, далі кожні 1000 год": {
        "h": 1000,
        "first": [(100, "h")],
    },
    "first 1 month or 50 h, then yearly": {"every": YEAR, "first": [(MONTH, "calendar"), (50, "h")]},
    "first 50 h only|once at 50 h|50 h (once)|After first 50 hours|одноразово після 50 год": {"once": [(50, "h")]},
    "May-Sep|May to September|з травня по вересень|май - сентябрь": {"months": [5, 6, 7, 8, 9]},
    "Every October|in Oct.|у жовтні": {"months": [10]},
    "April and October|Apr/Oct": {"months": [4, 10]},
    "monthly (Nov-Feb)|Monthly from November to February": {"every": MONTH, "months": [1, 2, 11, 12]},
}


@pytest.mark.parametrize("cells", CELLS, ids=lambda cells: cells.partition("|")[0])
def test_the_ways_to_say_when(cells):
    rows = "".join(f'\nt{index},"{cell}"' for index, cell in enumerate(cells.split("|")))
    description = read(schedule("Task,Interval" + rows))
    found = dict(zip(cells.split("|"), map(timing, description.tasks), strict=True))
    assert (found, description.origin.warnings) == (dict.fromkeys(found, CELLS[cells]), ())


def test_an_event_is_printed_as_typed():
    events = ["Before each job", "As required", "After a storm", "За потреби", "Перед пуском", "Each shift"]
    read_tasks = read(schedule("Task,Interval" + "".join(f"\nt{n},{text}" for n, text in enumerate(events)))).tasks
    assert list(map(timing, read_tasks)) == [{"when": text} for text in events]


@pytest.mark.parametrize(
    "cell",
    [
        "Biweekly",
        "After 50 h",
        "bimonthly",
        "3-6 months",
        "After every 10 jobs",
        "At the end of each week",
        "Q",
        "6 moons",
        "500 kg",
        "km",
        "15 October",
        "1 год",
        "0 h",
        "6 months or 1 year",
    ],
)
def test_a_cell_in_doubt_is_refused_and_never_an_event(cell):
    assert error(schedule(f"Task,Interval\na,{cell}\nb,weekly")).startswith("w.csv:2:2: ")


def test_an_event_beside_an_interval_is_named():
    text = schedule("Task,Interval\na,Monthly or as required")
    assert (timing(read(text).tasks[0]), len(warnings(text))) == ({"every": MONTH}, 1)


@pytest.mark.parametrize(
    ("header", "cells", "options", "expected"),
    [
        ("Interval,Unit", "250,Hours", "", {"h": 250}),
        ("UOM,Duration (min),Frequency", "Months,5,3", "", {"every": 3 * MONTH}),
        ("Frequency,Frequency Unit", "2,Weeks", "", {"every": 336}),
        ("Frequency,Frequency Unit", "2,M", "values: {Frequency Unit: {M: months}}", {"every": 2 * MONTH}),
        ("Interval,Units", "5000,km", "", {"km": 5000}),
        ('"Періодичність, мотогодин"', "250", "", {"h": 250}),
        ('"Періодичність, тис. км"', "15", "", {"km": 15_000}),
        ("Interval (x1000 km)", "15", "", {"km": 15_000}),
        ("Interval (months),kmLimit", "12,10000", "", {"every": YEAR, "km": 10_000}),
        ("Mileage,Time", "5000 miles,6 months", "", {"every": 6 * MONTH, "mi": 5000}),
        ("Interval Value,Interval Unit,Meter Interval,Meter Unit", "1,Year(s),90,km", "", {"every": YEAR, "km": 90}),
        (
            "Monate,Interval (h)",
            "6,250",
            "columns: {every: {column: Monate, unit: months}}",
            {"every": 6 * MONTH, "h": 250},
        ),
        (
            "Each use,First 20 Hrs,Every 6 months or 100 Hrs",
            ",O,O",
            "",
            {"every": 6 * MONTH, "h": 100, "first": [(20, "h")]},
        ),
        ("Hours,Months", "250,6", "", {"every": 6 * MONTH, "h": 250}),
        ("Miles,Months", "6000,6", "", {"every": 6 * MONTH, "mi": 6000}),
        ("Frequency,Engine hours", "yearly,500", "", {"every": YEAR, "h": 500}),
        ("every_miles", "6000", "columns: {every_operating: every_miles}", {"mi": 6000}),
        ("periodMonths", "6", "columns: {every: periodMonths}", {"every": 6 * MONTH}),
        ("X", "250", "columns: {every: {column: X, unit: h}}", {"h": 250}),
        ("Takt", "250 h", "columns: {every: Takt}", {"h": 250}),
        ("Every", "240 h", "", {"h": 240}),
        ('"Frequency, per year"', "4", "", {"every": 3 * MONTH}),
        ("Times a month", "2", "", {"every": 365}),
        ("Кількість разів на рік,Періодичність", "12,щомісяця", "", {"every": MONTH}),
        ("Interval,First due", "200 h,after 25 h", "", {"h": 200, "first": [(25, "h")]}),
        ("Interval (km),First service (km)", "9000,1000", "", {"km": 9000, "first": [(1000, "km")]}),
        ("Frequency,Season", "monthly,Nov-Jan", "", {"every": MONTH, "months": [1, 11, 12]}),
        ("Frequency,Months", "monthly,5-7", "", {"every": MONTH, "months": [5, 6, 7]}),
        ("Frequency,Season", "monthly,All year", "", {"every": MONTH}),
        ("Frequency,Season", "weekly,Summer", "values: {months: {summer: Jun-Jul}}", {"every": 168, "months": [6, 7]}),
        ("When,Times a year", "Flood,2", "", {"when": "Flood", "per_year": 2}),
        ("when", "After 3 trips", "", {"when": "After 3 trips"}),
        ("once", "50 h", "", {"once": [(50, "h")]}),
        ("months", "10", "", {"months": [10]}),
        ("Interval,Tolerance", "1 year,±10 %", "", {"every": YEAR, "tolerance": 0.1}),
        ("Frequency", "Q", "values: {every: {q: 3 months}}", {"every": 3 * MONTH}),
        ("Duration (min)", "5", "set: {every: weekly}", {"every": 168}),
        ("Jan,Apr,Jul,Oct", ",x,,x", "", {"months": [4, 10]}),
        ("Daily,Weekly,500 h", ",yes,no", "", {"every": 168}),
        ("Weekly,Monthly", "x,x", "", {"every": 168}),
    ],
)
def test_the_ways_to_give_it_in_columns(header, cells, options, expected):
    description = read(schedule(f"Task,{header}\na,{cells}", options))
    assert (timing(description.tasks[0]), said(description.origin.warnings)) == (expected, [])
    assert uses(description)


def test_the_appendix_gives_the_unit_of_an_interval():
    found = uses(read(schedule("Task;Interval, 1000 km;periodMonths\na;15;6")))
    assert [use.rpartition("(")[2] for use in found.values()][1:] == ["unit: 1000 km)", "unit: 1 month)"]


def test_the_units_of_intervals_may_have_a_row_of_their_own():
    [task] = read(schedule("Task,Interval,Interval,Duration\n-,months,km,h\na,12,9000,2")).tasks
    assert (timing(task), task.time) == ({"every": YEAR, "km": 9000}, 120)


def test_hours_under_every_that_make_no_days_are_a_meters_with_a_warning():
    text = schedule("id,every\na,250 h")
    assert (timing(read(text).tasks[0]), "not as calendar hours" in warnings(text)[0]) == ({"h": 250}, True)


def test_a_russian_year_is_known_by_its_neighbours():
    for content in ("name;every\nЗамена масла;1 год\nОсмотр;2 года", "name;Interval\nПроверка;1 год"):
        assert read(schedule(content)).tasks[0].every == YEAR
    assert read(schedule("name;Interval\nЗміна;1 год")).tasks[0].every_operating == 1


def test_a_unit_in_a_number_format_counts():
    def change(sheet):
        sheet["B2"].number_format, sheet["B3"].number_format = '0 "km"', '0.000 "months"'

    name = workbook("w.xlsx", change, Tasks=[["Task", "Interval"], ["a", 5000], ["b", 1.125]])
    assert list(map(timing, read(f"{HEAD}tasks: {name}").tasks)) == [{"km": 5000}, {"every": 1.125 * MONTH}]


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Frequency", "4", "columns: {every: {column: Frequency, unit: …}}"),
        ("Frequency,Hours", "weekly,2", "holds numbers beside an interval"),
        ("Frequency,Grenze", "weekly,9000", "columns: {…: Grenze}"),
        ("Frequency,Fitters needed", "weekly,2", "columns: {people: Fitters needed}"),
        ("Frequency,Qty", "weekly,4", "may change the result"),
        ("Frequency,Hazards", "weekly,Hot oil", "columns: {safety: Hazards}"),
        ("Frequency,Applies", "weekly,May-Sep", "columns: {months: Applies}"),
        ("Frequency,Takt", "weekly,50 h", "columns: {…: Takt}"),
        ("Takt", "Every 3 months", "columns: {every: Takt}"),
        ("Frequency,Times a year", "weekly,4", "does not agree with the interval"),
        ("Frequency,Season", "weekly,Summer", "values: {Season: {Summer: …}}"),
    ],
)
def test_a_column_that_may_matter_is_refused(header, cells, expected):
    assert expected in error(schedule(f"Task,{header}\na,{cells}"))


def test_one_unknown_word_in_fifty_rows_is_one_error():
    rows = "".join(f"\nt{number},Q,ТО-9" for number in range(50))
    assert error(schedule("Task,Frequency,Note" + rows)).endswith("{Q: …}}}` (50 rows: 2, 3, 4, 5, 6, …)")
    assert error(schedule("Task,Note,Service" + rows, services=ABC)).endswith("(50 rows: 2, 3, 4, 5, 6, …)")
    assert len(errors(schedule("Task,Frequency,Note" + rows + "\nz,W", "values: {every: {Q: …}}"))) == 1


ABC = "[{id: A, name: Small, every_operating: 250 h}, {id: B, every_operating: 500 h}, {id: C, every: 1 year}]"


@pytest.mark.parametrize(
    "content",
    [
        "Task,A,B,C\nOil,X,,\nBelt,,X,\nHose,,,X",
        "Task,C,A,B\nOil,+,+,+\nBelt,+,-,+\nHose,+,,",
        "No.,Task,Frequency,,\n,,small,b,c\n1,Oil,X,,\n2,Belt,,X,\n3,Hose,,,X",
        "№;Найменування робіт;Вид ТО;;;Час, хв\n;;A;B;C\n1;Oil;+;+;+;5\n2;Belt;-;+;+;5\n3;Hose;-;-;+;5",
        "Task,Service,,,Duration (min)\n,A,B,C,\nOil,✓,,,5\nBelt,,✓,,5\nHose,,,✓,5",
        "No.,Task,Service\n1,Oil,A\n2,Oil,B\n3,Belt,B\n4,Oil,C\n5,Belt,C\n6,Hose,C",
        "No.,Task,Service\n1,Oil,A\n1,Belt,B\n2,Oil,B\n1,Hose,C\n2,Belt,C\n3,oil,C",
        "id,name,service\nA1,Oil,A\nB1,Oil,B\nB2,Belt,B\nC1,Oil,C\nC2,Belt,C\nC3,Hose,C",
        'Task,Service\nOil,"A, B, C"\nBelt,B/C\nHose,C',
        "Task,Frequency\nOil,A\nBelt,B\nHose,C",
        "Task,Duration (min)\nA,\nOil,5\nB,\nOil,5\nBelt,5\nC,\nOil,5\nBelt,5\nHose,5",
    ],
    ids=lambda content: content.partition("\n")[0],
)
def test_each_task_stands_once_at_its_shortest_service(content):
    description = read(schedule(content, services=ABC))
    assert [(task.name.en, task.service) for task in description.tasks] == [("Oil", "A"), ("Belt", "B"), ("Hose", "C")]
    assert said(description.origin.warnings) == []


def test_headings_and_footnotes_are_left_out_and_named():
    text = schedule("Task,Interval\nENGINE\nOil,250 h\n* Sooner in dust")
    assert [task.id for task in read(text).tasks] == ["Oil"]
    assert warnings(text)[0].endswith("2 (“ENGINE”), 4 (“* Sooner in dust”)")


def test_like_names_are_other_tasks_where_their_rows_differ():
    content = "No.,Task,Service,Place,Duration (min)\n1,Look,A,left,5\n2,Look,B,right,5\n3,Look,C,left,20"
    assert len(read(schedule(content, services=ABC)).tasks) == 3


RUN_IN = "Task,Duration (min),50h,250h,500h\nRetorque,60,X,,\nOil,30,X,X,X\nFilter,15,,,X"
LATER = "{id: 250h, every_operating: 250 h}, {id: 500h, every_operating: 500 h}]"


def test_a_task_marked_at_the_first_service_alone_gets_a_warning():
    [warning] = warnings(schedule(RUN_IN, services="[{id: 50h, every_operating: 50 h}, " + LATER))
    assert warning.startswith("w.csv:2:3: warning: tasks: ")
    assert "give that service `once`" in warning


def test_a_task_marked_under_unrelated_services_is_done_at_each():
    description = read(schedule(RUN_IN, services="[{id: 50h, once: 50 h}, " + LATER))
    found = [(task.name.en, task.service) for task in description.tasks]
    assert (found, description.origin.warnings) == (
        [("Retorque", "50h"), ("Oil", "50h"), ("Oil", "250h"), ("Filter", "500h")],
        (),
    )


def test_the_task_of_an_export_is_the_item():
    rows = [
        f"P{m}{n},{m},{task},2026-01-04,2027-01-0{n}"
        for m in (77, 78)
        for n, task in ((1, "Clean,weekly"), (2, "Back up,annually"))
    ]
    for asset in ("Machine", "Equipment"):
        description = read(schedule("\n".join([f"PM No,{asset},PM Description,Frequency,Last Done,Next Due", *rows])))
        assert [(task.name.en, task.every) for task in description.tasks] == [("Clean", 168), ("Back up", YEAR)]
        assert [each.code for each in description.origin.warnings] == [
            "tables.ignored_columns",
            "tables.several_assets",
        ]


def test_what_a_task_is_done_on_joins_its_name():
    content = "Component,Operation,Interval\nOil,Check,daily\nOil,Change,250 h\nBelt,Check,weekly"
    assert [task.id for task in read(schedule(content)).tasks] == ["Oil: Check", "Oil: Change", "Belt: Check"]


def test_services_take_their_timing_from_a_table_too():
    content = "Service;Interval;Includes;Visit cost\nrun-in;first 50 h only\nA;250 h or 6 months\nB;Every October;A;500"
    services = read(f"{HEAD}services: {write('s.csv', content)}").services
    assert list(map(timing, services)) == [{"once": [(50, "h")]}, {"every": 6 * MONTH, "h": 250}, {"months": [10]}]
    assert (services[2].includes, services[2].cost) == (("A",), 500)


@pytest.mark.parametrize(
    ("usage", "content", "person_hours"),
    [
        # 8 changes of half an hour, and 4 settings of an hour.
        (2000, 'Task,Interval,Duration (min)\nOil,"6 months\n250 hours",30\nValves,"12 months\n500 hours",60', 8),
        (1000, "Task,Interval,Unit,Duration (min)\nOil,250,Hours,30\nAlarm,6,Months,15", 4 * 0.5 + 2 * 0.25),
        (8760, "Task,Frequency,Season,Duration (min)\nBasin,monthly,May-Sep,60\nHeater,monthly,Nov-Feb,30", 5 + 2),
        (8760, 'Task,Frequency,Duration (min)\nCoil,"6 months (April, October)",60\nFan,Annually in May,60', 2 + 1),
    ],
)
def test_the_labour_of_a_year(usage, content, person_hours):
    text = f"equipment: {{id: x, usage: {usage} h/year}}\ntasks: {write('w.csv', content)}"
    results = reportgen.results_dict(reportgen.calculate(write("d.yaml", text)))
    assert results["programme"]["labour_h_per_year"] == pytest.approx(person_hours)
