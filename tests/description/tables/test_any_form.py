"""A known table, written in many forms, gives the known result or a refusal, and never another result.

After a refusal each hint is pasted. One that names a column for a field must lead to the known result or to a refusal;
the user who is told that a column may matter does not pick the line that leaves it out.
"""

import csv
import io
from collections import Counter
from datetime import date, timedelta
from random import Random

import pytest

from reportgen.description import load
from reportgen.problems import InputError
from tests.description.helpers import FLEET, HEAD, workbook, write
from tests.description.hints import hints_in, with_hint
from tests.description.tables.helpers import timing


def spelled(draws, *forms):
    """A column in one of its forms: headers with `|` between them, and the cells."""
    headers, cells = draws.choice(forms)
    return [draws.choice(headers.split("|")), *cells]


def schedule(draws):
    words = [
        draws.choice(
            ["250 h or 6 months", "6 months\n250 hours", "250 мотогодин / 6 міс", "6-monthly, 250 hrs", "250/6"]
        ),
        draws.choice(["quarterly", "Every 3 months", "4 times a year", "3-Monthly", "раз на квартал", "3M"]),
        draws.choice(["1000 h", "1,000 hours", "every 1000 engine hours", "1 тис. год"]),
    ]
    calendar = ("Interval (months)|periodMonths|Months|Періодичність, міс.|Monate", [6, 3, None])
    hours = ("Interval, h|Engine hours|hoursLimit|Періодичність, мотогодин|Hours|Stunden", [250, None, 1000])
    times = ("Times a year|Frequency, per year|Frequency|Разів на рік", [2, 4, None])
    intervals = draws.choice(
        [
            [spelled(draws, ("Interval|Frequency|How often|Періодичність|When|Takt", words))],
            [spelled(draws, calendar, times), spelled(draws, hours)],
            [
                spelled(draws, ("Interval|Frequency", [6, 3, 1000])),
                spelled(draws, ("Unit|Frequency unit|UOM|Einheit", ["months", "Months", "Hours"])),
                spelled(draws, (hours[0], [250, None, None])),
            ],
        ]
    )
    names = spelled(draws, ("Task|name|Робота|Job|PM Description|Arbeit", ["Oil", "Belt", "Valves"]))
    time = spelled(
        draws, ("Duration (min)|Тривалість, хв|Duration", [30, 15, 90]), ("Time, h|Est. time (hours)", [0.5, 0.25, 1.5])
    )
    people = spelled(draws, ("People|Crew size|Виконавців|Fitters|Leute", [1, 1, 2]))
    known = [
        ("Oil", {"every": 4380, "h": 250}, 30, 1),
        ("Belt", {"every": 2190}, 15, 1),
        ("Valves", {"h": 1000}, 90, 2),
    ]

    def result(description):
        return [(task.name.en, timing(task), task.time, task.people) for task in description.tasks]

    return "tasks: ", [names, *intervals, time, people], result, known


def parts_list(draws):
    names = spelled(draws, ("id|Item|Назва|LRU|Baugruppe", ["psu", "tx", "rx", "mast"]))
    count = spelled(draws, ("Qty|Кількість|Quantity used|No. off|Qty fitted", [1, 2, 4, 1]))
    rate = spelled(
        draws,
        ("λ, FIT|Failure rate (FIT)|FIT|Інтенсивність відмов, 10^-9 1/год|Failure rate", [2000, 1250, 500, 8000]),
        ("FPMH|λ·10⁶, 1/год|Failures per million hours", [2, 1.25, 0.5, 8]),
        ("MTBF, h|MTBF (hours)|Наробіток на відмову, год", [500_000, 800_000, 2_000_000, 125_000]),
    )
    time = spelled(draws, ("Check time, min|t, хв|Test duration (min)", [10, 12.5, 8, 30]))
    other = spelled(draws, ("Level, dBm|Mass, kg|Stock|Required", [10, 30, 20, 10]))
    known = [(2000, 10), (2500, 12.5), (2000, 8), (8000, 30)]

    def result(description):
        return [(round(1e9 * (each.failure_rate or 1 / each.mtbf)), each.check_time) for each in description.subsystems]

    return FLEET + "subsystems: ", [names, count, rate, time, other], result, known


def failure_log(draws):
    days = [0, 10, 100, 60, 130, 260, 333]
    assets = spelled(
        draws, ("Asset|Machine|Агрегат|Serial No.|Anlage", ["A-1", "B-2", "A-1", "B-2", "A-1", "B-2", "A-1"])
    )
    form = draws.choice(["%Y-%m-%d", "%d.%m.%Y", "%d/%m/%Y", "%m/%d/%Y", "%d-%b-%Y", "%Y-%m-%dT00:00:00Z"])
    dates = spelled(
        draws,
        (
            "Date|Failure date|Reported on|Дата відмови|Datum",
            [f"{date(2022, 1, 1) + timedelta(day):{form}}" for day in days],
        ),
    )
    work = spelled(
        draws, ("Downtime hours|Labour (h)|Actual hours|Простій, год|Repair time, h|Cost", [3, 8.5, 4, 12, 2.5, 6, 7])
    )
    known = sorted(24.0 * gap for gap in (100, 30, 203, 50, 200))

    def result(description):
        return sorted(description.subsystems[0].parts[0].life.records.times)

    text = FLEET + "subsystems:\n- id: s\n  parts:\n  - id: p\n    life:\n      records: "
    return text, [assets, dates, work], result, known


def saved(draws, columns):
    """In any order of columns, with what people put around a table, as a workbook or as text of any locale."""
    if draws.random() < 0.3:
        columns.append(["Notes", *(draws.choice(["see p. 4", None, "sealed; done"]) for _ in columns[0][1:])])
    if draws.random() < 0.5:
        draws.shuffle(columns)
    if draws.random() < 0.3:
        columns.insert(0, ["No.", *range(1, len(columns[0]))])
    blank = draws.choice([None, None, "-", "NA", "NULL"])
    rows = [[blank if cell is None else cell for cell in row] for row in zip(*columns, strict=True)]
    rows[0] = [
        draws.choice([str, str, str.upper, " {} ".format])(header) if header.isascii() and len(header) > 3 else header
        for header in rows[0]
    ]
    for extra, at in ((["Table 7. Unit data"], 0), ([], 2), (rows[0], -1), (["Prepared by the works"], 99)):
        if draws.random() < 0.2:
            rows.insert(at, extra)
    if draws.random() < 0.15:
        return workbook("t.xlsx", Sheet=rows)
    separator, text = draws.choice(",;\t"), io.StringIO()
    decimal = draws.choice(".,") if separator != "," else "."
    rows = [[str(cell).replace(".", decimal) if isinstance(cell, float) else cell for cell in row] for row in rows]
    csv.writer(text, delimiter=separator, quoting=draws.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])).writerows(rows)
    return write("t.csv", text.getvalue().encode(draws.choice(["utf-8", "utf-8-sig", "utf-16"])))


def outcome(kind, seed):
    draws = Random(seed)
    form, columns, result, known = kind(draws)
    text = HEAD + f"{form}{{table: {saved(draws, columns)}}}\n"
    for attempt in range(4):
        try:
            description = load(write("d.yaml", text))
        except InputError as error:
            problems = [problem for problem in error.problems if problem.severity == "error"]
            hints = [hint for hint in hints_in(problems) if "ignore" not in hint]
            if not hints:
                break
            text = with_hint(text, hints[0])
        else:
            assert result(description) == known, (seed, text, columns)
            return "after a hint" if attempt else "read"
    return "refused"


@pytest.mark.parametrize("kind", [schedule, parts_list, failure_log])
def test_any_form_gives_the_known_result_or_a_refusal(kind):
    outcomes = Counter(outcome(kind, seed) for seed in range(40))
    # To refuse everything would pass too.
    assert outcomes["read"] > 5, outcomes


@pytest.mark.slow
@pytest.mark.parametrize("kind", [schedule, parts_list, failure_log])
def test_many_more_forms(kind):
    assert Counter(outcome(kind, seed) for seed in range(40, 300))["read"] > 40


def test_decimal_commas_under_a_header_with_a_comma_do_not_part_a_table_of_semicolons():
    # Parted at its commas, this table would be two failures at 5 h: the digits after those of 8,5 and 2,5.
    assert outcome(failure_log, 169) == "read"
