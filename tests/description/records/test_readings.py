"""Tables of readings of wear."""

import pytest

from reportgen.description.records import read_readings
from tests.description.helpers import HEAD, error, read, write

LONG = "unit,hours,wear\nA,0,0\nA,240,1.5\nA,480,2\nB,0,0.5\nB,480,3\n"


def readings(content):
    return read_readings(write("w.csv", content))[0]


def life(keys):
    write("w.csv", LONG.replace("hours", "days"))
    return f"{HEAD}policy: {{horizon: 1 year, elements: [{{id: a, life: {{{keys}}}}}]}}"


@pytest.mark.parametrize(
    "content",
    [
        LONG,
        "gap,laser,hours\n2,101.0,480\n0,101.0,0\n1.5,101.0,240\n0.5,102.0,0\n3,102.0,480\n",
        "hours,A,B,Mean,Limit\n0,0,0.5,0.25,9\n240,1.5,,1.5,9\n480,2,3,2.5,9\n",
        "hours,unit 1,unit 2\n0,0,0.5\n240,1.5,\n480,2,3\n",
        "Виріб;Наробіток, год;Знос, мм\nА;0;0\n;240;1,5\n;480;2\nБ;0;0,5\n;480;3\n",
    ],
)
def test_the_same_readings_however_they_are_kept(content):
    found = readings(content)
    assert [(it.times, it.values) for it in found.series] == [((0, 240, 480), (0, 1.5, 2)), ((0, 480), (0.5, 3))]
    assert found.unit == "h"


def test_dates_count_from_the_first_reading_of_each_unit():
    found = readings("id,date,depth\nA,2020-01-01,8\nA,2020-01-11,7\nB,2021-03-01,8\nB,2021-03-31,6\n")
    assert ([it.times for it in found.series], found.unit) == ([(0, 10), (0, 30)], "d")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("unit,hours,gap,temperature\nA,0,0,20\nA,9,1,25\n", "--column value=…"),
        ("hours,wear,temperature\n0,0,20\n9,1,25\n", "--column value=wear"),
        (LONG + "B,480,4\n", "w.csv:7:2: error: the unit “B” has two different readings"),
        ("hours,wear\n5,1\n", "no unit has two readings"),
    ],
)
def test_readings_in_doubt_are_refused(content, cause):
    assert cause in error(content, readings)


def test_a_description_holds_readings_in_hours():
    found = read(life("readings: w.csv, limit: 10")).policy.elements[0].life
    assert (found.readings.series[1].times, found.limit) == ((0, 480 * 24), 10)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("readings: w.csv", "limit: 10"),
        ("readings: w.csv, limit: 1, distribution: weibull", "give a DN life"),
        ("readings: w.csv, limit: 1, mean: 1 year", "only one of readings, mean"),
        ("readings: w.csv, limit: 1, mode: seal", "records"),
        ("distribution: exponential, mean: 1 year, limit: 1", "readings"),
    ],
)
def test_keys_that_do_not_go_together(keys, cause):
    assert cause in error(life(keys))
