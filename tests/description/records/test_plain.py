"""Tables of failure records."""

import pytest

from reportgen.description import read_records
from tests.description.helpers import HEAD, error, errors, read, said, warnings, workbook, write


def records(content):
    return read_records(write("r.csv", content))[0]


def life(content, more=""):
    write("r.csv", content)
    return f"{HEAD}policy: {{horizon: 1 year, elements: [{{id: a, life: {{records: r.csv, {more}}}}}]}}"


@pytest.mark.parametrize(
    "content",
    [
        "hours,failed,count\n450.5,1,1\n1200,0,3\n",
        "Журнал відмов;01.03.2026\n\n№;Наробіток, год;Відмова;Кількість, шт.\n1;450,5;так;\n2;1 200;ні;3\nРазом;;;4",
        "time (h)\tstatus\tqty\n450.5\tF\t1\n1200\tS\t3\n",
        "unit,hours,result,n\n1,450.5,broken,1\n2,1200,ok,3\n",
        "time_h,censored,count\n450.5,0.0,1\n1200,1.0,3\n",
        "time;failed;count\nh;-;-\n450,5;1;1\n1200;0;3\n",
        "time,failed,count\n450 h 30 min,TRUE,1\n50 d,FALSE,3\n0 h,0,5\n7 h,1,0",
    ],
    ids=lambda content: str(len(content)),
)
def test_the_same_records_however_they_are_kept(content):
    found = records(content)
    assert (found.times, found.failed, found.counts, found.unit) == ((450.5, 1200), (True, False), (1, 3), "h")


@pytest.mark.parametrize(
    ("content", "unit"),
    [
        ("0.5\n12\n", None),
        ("time\n0,5\n12\n", None),
        ("Наробіток, год\n0,5\n12\n", "h"),
        ("Пробіг, км\n0,5\n12\n", "км"),
        ("megacycles\n0.5\n12\n", "megacycles"),
        ("Наробіток (діб)\n0,5\n12\n", "діб"),
    ],
)
def test_one_column_keeps_its_own_unit_and_holds_only_failures(content, unit):
    found = records(content)
    assert (found.times, found.failed, found.unit) == ((0.5, 12), (True, True), unit)
    assert [type(count) for count in found.counts] == [int, int]


def test_a_unit_after_an_unknown_name_is_not_a_column():
    assert records("Робота, год\n5\n12\n").unit == "h"


def test_records_on_a_named_sheet():
    workbook("b.xlsx", Fans=[["hours", "failed"], [1.125, True]], Pumps=[["hours"], [7]])
    assert read_records("b.xlsx#Fans")[0].times == (1.125,)
    assert "several sheets" in error("b.xlsx", read_records)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("450,1\n460,0\n", "has no header"),
        ("hours,broke\n450,1\n460,0\n", "r.csv:1:2: error: the column “broke” seems to mark the failures"),
        ("hours\n1,200\n300\n", "1200 or 1.2?"),
        ("km,hours\n2020,5\n900,7\n", "`--column time=hours` for the second"),
        ("Ресурс, кілометрів\n5,5\n6,1\n", "may be a second column"),
        ("hours,failed\n4,1\n5,2\n", "or 1 or 0"),
        ("hours,failed\n450,5,1\n", "decimal comma"),
        ("hours,failed\n450,\n", "r.csv:2:2: error: the cell is empty"),
        ("hours,failed\n450,+\n", "or 1 or 0"),
        ("hours,failed\n0,1\n", "time zero"),
        ("hours,failed,censored\n5,1,0\n", "keep one"),
        ("hours,count\n5,1.5\n", "not a whole number"),
        ("time\n5\n6 d\n", "give the unit once"),
        ("hours,failed\n", "no column of operating times"),
    ],
)
def test_records_in_doubt_are_refused(content, cause):
    assert cause in error(content, records)


def test_every_bad_cell_is_reported():
    found = errors("hours,failed\n-1,1\n5,2\nsoon,0\n", records)
    assert [line.partition(": ")[0] for line in found] == ["r.csv:2:1", "r.csv:3:2", "r.csv:4:1"]


def test_an_unread_column_is_named():
    [warning] = said(read_records(write("r.csv", "hours,site\n5,Київ\n"))[1].warnings)
    assert "2 (“site”)" in warning


@pytest.mark.parametrize(
    ("content", "more"), [("time\n2\n", "unit: d"), ("days\n2\n", ""), ("days\n2\n", "unit: діб"), ("t\n2 d\n", "")]
)
def test_a_description_holds_records_in_hours(content, more):
    description = read(life(content, more))
    found = description.policy.elements[0].life
    assert (found.records.times, found.records.unit, found.distribution) == ((48,), "h", "auto")
    assert [file.name for file in description.origin.files] == ["d.yaml", "r.csv"]


def test_the_unit_of_records_is_never_guessed():
    assert "add `unit: h`" in error(life("time\n2\n"))
    assert "add `unit: h`" in error(life("km\n2\n"))
    assert "“days”, but the description says `unit: h`" in error(life("days\n2\n", "unit: h"))
    assert "not a unit of time" in error(life("km\n2\n", "unit: km"))
    assert "check that they are times" in warnings(life("km\n2\n", "unit: h"))[0]
    assert "only one of records, mean" in error(life("hours\n2\n", "mean: 5 year"))
