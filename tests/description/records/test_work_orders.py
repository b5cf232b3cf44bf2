"""Logs of work orders, in which the ages are gaps between dates or between readings of a meter."""

from collections import Counter
from datetime import date, timedelta
from random import Random

import pytest

from reportgen.description.records import Options, read_readings, read_records
from reportgen.methods import lives
from tests.description.helpers import error, errors, write
from tests.description.hints import flagged
from tests.description.records.logs import codes, opened, units

DAYS = [("A", 0), ("B", 10), ("A", 100), ("B", 60), ("C", 70), ("A", 130), ("B", 260)]
GAPS = Counter({(0, gap, gap, True): 1 for gap in (100, 30, 50, 200)})


def log(header, row):
    """In the form of a row, `a` is the asset, `d` the date, `n` its number and `h` a few hours."""
    days = [(asset, date(2022, 1, 1) + timedelta(day), n) for n, (asset, day) in enumerate(DAYS)]
    return "\n".join([header, *(row.format(a=a, d=d, e=d + timedelta(1), n=n, h=3 + n * 5 % 9) for a, d, n in days)])


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("machine,timestamp,note", "{a},{d}T00:00:00+00:00,Pitch fault"),
        ("Order,Equipment,Reported on,Actual Total Hours,Actual Cost", "J{n},{a},{d},{h},40{h}"),
        ("Ticket,Asset_ID,Stopped_At,Downtime_Hours", "T{n},{a},{d},{h}"),
        ("Агрегат;Дата відмови;Простій, год;Дата ремонту", "{a};{d:%d.%m.%Y};{h};{e:%d.%m.%Y}"),
        ("Date,Unit,Repair time (h),Status", "{d},{a},{h},failed"),
    ],
)
def test_the_ages_are_the_gaps_between_one_assets_dates(header, row):
    assert units(log(header, row)) == GAPS
    open_ones = Counter({(0, gap, gap, False): 1 for gap in (365 - 130, 365 - 260, 365 - 70)})
    assert units(log(header, row), until=date(2023, 1, 1)) == GAPS + open_ones


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Asset,Date,Hours", "{a},{d},{h}"),
        ("Asset,Date,Duration (h)", "{a},{d},{h}"),
        ("Asset,Date,Stunden", "{a},{d},{h}"),
        ("Asset,Start date,End date", "{a},{d},{e}"),
        ("Asset,Opened,Closed", "{a},{d},{e}"),
    ],
)
def test_numbers_that_may_be_hours_of_work_are_refused_with_the_gaps_offered(header, row):
    hint = error(log(header, row), opened).split("`")[1]
    assert sorted(read_records(flagged("r.csv", hint))[0].times) == [30, 50, 100, 200]


def test_ages_beside_dates_stay_ages():
    for header, row in (("Asset,Date,Hours", "{a},{d},{h}00"), ("Asset,Date,Age at failure (h)", "{a},{d},{h}")):
        assert len(opened(log(header, row))[0].times) == len(DAYS)


@pytest.mark.parametrize(
    "content", ["Asset,Downtime hours\nA,3\nB,5\nC,9", "Asset,Date,Labour hours\nA,2022-01-01,3\nB,2022-02-01,5"]
)
def test_hours_of_work_are_no_ages_even_when_there_are_no_others(content):
    assert "--column time=…" in error(content, opened)


def test_the_hours_of_work_orders_with_no_assets_are_refused():
    assert "--column failure_date=Date" in error(
        "Order,Date,Total Hours\n1,2022-01-01,6\n2,2022-01-02,3\n3,2022-01-03,12", opened
    )


def test_a_lead_time_is_no_age_and_one_known_word_does_not_settle_it():
    assert opened("vida_horas,lead_time_horas\n8100,48\n9400,72\n7200,96")[0].times == (8100, 9400, 7200)
    assert "--column time=vida_horas" in error("vida_horas,parada_time_horas\n8100,48\n9400,72\n7200,96", opened)


def test_a_planned_renewal_ends_a_gap_without_a_failure_and_a_time_of_day_counts():
    rows = [
        "2022-01-01 06:00,failed",
        "2022-01-01 06:00,failed",
        "2022-01-01 6:00 PM,failed",
        "2022-01-11 18:00,planned",
    ]
    content = "asset,date,status\n" + "".join(f"A,{row}\n" for row in rows)
    assert units(content, until=date(2022, 1, 13)) == Counter(
        [(0, 0.5, 0.5, True), (0, 10, 10, False), (0, 1.25, 1.25, False)]
    )
    assert codes(content) == ["tables.ignored_rows"]


def test_with_one_row_for_each_asset_there_are_no_gaps():
    assert "no asset has two rows" in error(
        "asset,date\nA,2022-01-01\nB,2022-03-01", lambda text: opened(text, ["failure_date=date"])
    )


def work_orders(draws):
    """A year of 60 old machines, whose belts have a Weibull life of 3000 h and shape 2."""
    rows = []
    for asset in range(60):
        start = draws.uniform(10_000, 40_000)
        events = [(start + hours, "", "done") for hours in (10, 4000, 8000)] + [(start + 500, "fan", "failed")]
        meter = 0.0
        while (meter := meter + draws.weibullvariate(3000, 2)) < start + 8000:
            events += [(meter, "belt", "failed")] * (meter > start)
        for hours, part, status in events:
            rows.append((date(2025, 1, 1) + timedelta((hours - start) / 22), f"C-{asset}", round(hours), part, status))
    return "date,asset,hours,part,status\n" + "\n".join(",".join(map(str, row)) for row in sorted(rows))


def test_a_machines_meter_gives_the_ages_of_a_part_as_differences():
    content = work_orders(Random(1))
    assert "--where part=…" in error(content, opened)
    for options in ({}, {"cumulative": True}):
        law = lives.fit(opened(content, where=["part=belt"], **options)[0]).fits["weibull"].law
        assert (law.scale, law.shape) == (pytest.approx(3000, rel=0.1), pytest.approx(2, rel=0.2))


def test_a_meter_far_past_the_gaps_is_never_an_age():
    content = "asset,hour meter\n" + "\n".join(
        f"{a},{start + h}" for a, start in (("A", 20_000), ("B", 31_000)) for h in (0, 900, 2000)
    )
    assert sorted(opened(content)[0].times) == [900, 900, 1100, 1100]


def test_replacement_and_end():
    content = "valve,days,status\nV1,100,replacement\nV1,250,replacement\nV1,300,end\nV2,400,end"
    expected = Counter([(0, 100, 100, True), (0, 150, 150, True), (0, 50, 50, False), (0, 400, 400, False)])
    assert units(content) == expected
    assert units(content.replace("V1,300", "V1,250,replacement\nV1,300") + "\nV3,400,end") == expected + Counter(
        [(0, 400, 400, False)]
    )
    # Beside failures it may as well be a planned one.
    assert "--value status:replacement=…" in error(content + "\nV3,70,failure", opened)


def test_the_tables_own_words_are_one_error_each_and_can_be_explained():
    content = "hours,status\n" + "".join(f"{100 + 7 * n * n},{'X1' if n % 2 else 'X2'}\n" for n in range(50))
    first, _ = errors(content, opened)
    assert "--value status:X2=… --value status:X1=…" in first
    assert first.endswith("(25 rows: 2, 4, 6, 8, 10, …)")
    records, _ = read_records(
        flagged("r.csv", "--value event:X1=failure --value event:X2=running --set count=2"), Options()
    )
    assert (sum(records.failed), sum(records.counts)) == (25, 100)


def test_rows_with_no_age_are_left_out_and_named():
    records, origin = opened("unit,hours,censored\nA,NA,0\nB,,0\nC,NULL,1\nD,310,0\nE,122,0\nF,400,1")
    assert (records.times, [each.code for each in origin.warnings]) == ((310, 122, 400), ["tables.ignored_rows"])


@pytest.mark.parametrize("sign", [1, -1])
def test_wear_that_falls_back_starts_a_new_path(sign):
    draws, rows = Random(2), ["unit,hours,wear"]
    for unit in "ABCDEF":
        # Each is replaced at 4700 h, and would reach the limit at 5000 h.
        rows += [f"{unit},{h},{10 + sign * (h % 4700 / 1000 + draws.gauss(0, 0.03)):.2f}" for h in range(0, 9000, 1500)]
    readings, _ = read_readings(write("w.csv", "\n".join(rows)))
    assert len(readings.series) == 12
    assert lives.fit_wear(readings, 10 + sign * 5).fits["dn"].mean == pytest.approx(5000, rel=0.03)


def test_scatter_is_no_replacement():
    draws = Random(3)
    rows = [f"{unit},{h},{h / 1000 + draws.gauss(0, 0.7):.2f}" for unit in range(20) for h in range(0, 5000, 500)]
    assert len(read_readings(write("w.csv", "\n".join(["unit,hours,wear", *rows])))[0].series) == 20
