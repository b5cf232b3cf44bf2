"""Parts counts: quantities, totals, factors, and columns that could be one field."""

import pytest

from reportgen.description.equipment import Clocks
from tests.description.helpers import read, warnings
from tests.description.tables.helpers import fits, naming, refusal, settled, subsystems

# 24 relays of 150 FIT and 2 fans of 1000 FIT.
RIGHT = {"relay": 3600, "fan": 2000}


@pytest.mark.parametrize(
    "content",
    [
        'id,Qty,"failure_rate, FIT"\nrelay,24,150\nfan,2,1000',
        "Part,Quantity,Unit failure rate (FIT),Total failure rate (FIT)\nrelay,24,150,3600\nfan,2,1000,2000",
        "Component,No. of units,FIT each,Total FIT\nrelay,24,150,3600\nfan,2,1000,2000\nTotal,26,,5600",
        "Item,Qty per assembly,Failures per million hours\nrelay,24,0.15\nfan,2,1",
        "Part type,Count,FIT\nrelay,24 pcs,150\nfan,2 pcs,1000",
        "id,Qty,Total FIT\nrelay,24,3600\nfan,2,2000",
        "id,Qty,MTBF (h)\nrelay,24,6666666.6667\nfan,2,1000000",
        "id,Qty,FIT,MTBF (h)\nrelay,24,150,277778\nfan,2,1000,500000",
        "id,Qty,Failure rate (FIT),λ (FIT)\nrelay,24,150,3600\nfan,2,1000,2000",
        "id,Qty,FIT,% of total failure rate\nrelay,24,150,64.3\nfan,2,1000,35.7",
        "id,Qty,FIT,Share\nrelay,24,150,0.643\nfan,2,1000,0.357",
        "id,Qty,Base failure rate (FIT),πE,πQ,Total FIT\nrelay,24,25,2,3,3600\nfan,2,500,2,1,2000",
        "id,Qty,FIT,πE,Total FIT\nrelay,24,150,2,3600\nfan,2,1000,4,2000",
        "id,Qty,FIT,Duty cycle\nrelay,24,150,100%\nfan,2,1000,100%",
        "id,Qty,Failure rate (FIT),\n,,Unit,Total\nrelay,24,150,3600\nfan,2,1000,2000",
        "Назва;Кількість, шт.;Інтенсивність відмов, 10^-6 1/год\nrelay;24;0,15\nfan;2;1",
        "Найменування;n;λ·10⁶, 1/год;nλ\nrelay;24;0,15;3,6\nfan;2;1;2\nРазом;;;5,6",
        "Тип елемента;К-сть;λ0, 10^-6 1/год;α;Сумарна інтенсивність відмов\nrelay;24;0,3;0,5;3,6\nfan;2;1;1;2",
        "Наименование;Кол-во;Интенсивность отказов, 10^-6 1/ч\nrelay;24;0,15\nfan;2;1\nИтого;26;",
        "Элемент;Количество в блоке, шт;Интенсивность отказов, 1/год\nrelay;24;0,001314\nfan;2;0,00876",
        "Наименование элемента;N, шт;Средняя наработка на отказ, тыс. час\nrelay;24;6666,6667\nfan;2;1000",
    ],
    ids=lambda content: content[:50],
)
def test_a_rate_is_for_one_unit(content):
    assert fits(content) == RIGHT


def test_elements_and_failures_are_no_quantity():
    one = subsystems("id;Кількість елементів;Кількість відмов;Наробіток, год\na;80;3;1000")["a"]
    assert (one.elements, one.failures, one.operating_time) == (80, 3, 1000)
    assert fits("id;elements;FIT\na;80;5") == {"a": 5}


def test_an_empty_quantity_is_one_and_a_length_may_be_broken():
    assert fits("id;Qty;FIT\na;;10\nb;2,5;10\nc;0;10") == {"a": 10, "b": 25, "c": 0}


def test_a_total_that_disagrees_names_the_columns_and_the_row():
    content = "id,Qty,FIT,Total FIT\nrelay,24,150,3600\nfan,2,1000,3000"
    assert refusal(content).startswith("t.csv:3:4: error: subsystems: in this row “FIT” × “Qty” gives")
    assert [found[1].failure_rate for found in settled(content)] == [2000e-9, 3000e-9]


def test_a_rounded_rate_agrees_with_its_total():
    assert fits("id,Qty,FIT,Total FIT\na,24,1.3,32") == {"a": 32}


def test_a_rate_and_an_mtbf_that_disagree():
    content = "id,FPMH,MTBF (h)\na,20,50000\nb,20,30000"
    assert "“FPMH”" in refusal(content)
    assert "“MTBF (h)”" in refusal(content)
    by_rate, by_mtbf = settled(content)
    assert (by_rate[1].failure_rate, by_mtbf[1].mtbf) == (20e-6, 30_000)
    assert fits(content, "columns: {mtbf: MTBF}") == {"a": 20_000, "b": 1e9 / 30_000}


@pytest.mark.parametrize(
    "header",
    [
        "Base failure rate (FIT);Predicted failure rate (FIT)",
        "Базова інтенсивність відмов, FIT;Експлуатаційна інтенсивність відмов, FIT",
        "λб, FIT;λэ, FIT",
        "failure_rate, FIT;Vendor's failure rate at 55 °C (FIT)",
    ],
)
def test_two_rates_are_refused_by_both_names(header):
    content = f"id;{header}\na;10;30\nb;20;45"
    assert all(f"“{name}”" in refusal(content) for name in header.split(";"))
    assert settled(content)[0][1].failure_rate == 45e-9


def test_the_same_rate_in_two_units_is_one():
    content = "id,FIT,FPMH\na,150,0.15"
    assert (fits(content), warnings(naming(content))) == ({"a": 150}, [])


def test_factors_without_a_total_must_be_settled():
    used, ignored = settled("id,FIT,πE,Duty cycle\na,100,4,50%")
    assert (used[0].failure_rate, ignored[0].failure_rate) == (200e-9, 100e-9)


def test_counted_failures_beside_a_quantity_must_be_settled():
    used, ignored = settled("id;Qty;failures;operating_time, h\na;4;3;20000")
    assert (used[0].operating_time, ignored[0].operating_time) == (5000, 20_000)


@pytest.mark.parametrize(
    ("content", "key"),
    [
        ("id,FIT,Qty on board A\na,10,3\nb,20,1", "count"),
        ("id,FIT,Anzahl,Summe\na,10,3,30\nb,20,2,40", "count"),
        ("id,FIT,Fitted\na,10,3 pcs\nb,20,1 pcs", "count"),
        ("id,FIT,Qty,Redundancy\na,10,3,2\nb,20,1,1", "needed"),
        ("id,FIT,Time spent on repair and test time (h)\na,10,2\nb,20,1", "repair_time"),
        ("id,L,FR (FIT)\na,1,10\nb,2,20", "failure_rate"),
        ("id,FIT,Owner\na,30,\nb,20,a\nc,10,a", "parent"),
        ("id,FIT,Ebene\na,30,1\nb,20,2\nc,10,2\nd,5,1", "indenture"),
        ("id,name,FIT,Anteil\n1,Valve,40,0.4\n2,Valve,40,0.6\n3,Pump,60,1", "ratio"),
    ],
)
def test_an_unknown_column_that_may_matter_is_refused(content, key):
    assert f"If it gives `{key}`" in refusal(content)
    assert len(settled(content)) == 2


@pytest.mark.parametrize("header", ["Mass, kg", "Spare qty", "Labour rate", "Power factor", "RPN", "Supplier code"])
def test_other_columns_are_only_named(header):
    content = f"id;FIT;{header}\na;10;3\nb;20;7"
    assert fits(content) == {"a": 10, "b": 20}
    assert "columns that are not read" in warnings(naming(content))[0]


def test_redundant_units_become_a_part():
    [part] = subsystems("id,Qty,Units needed,MTBF (h)\nfan,3,2,8000")["fan"].parts
    assert (part.id, part.count, part.needed, part.mtbf) == ("fan", 3, 2, 8000)


def test_a_multiplied_rate_keeps_its_clock():
    for unit, is_calendar in (("1/year", True), ("1/h", False)):
        clocks = Clocks.of(read(naming(f"id;Qty;λ, {unit}\na;2;0,001")))
        assert clocks.is_calendar(("subsystems", 0, "failure_rate")) is is_calendar


def test_god_is_an_hour_in_ukrainian_and_a_year_in_russian():
    assert subsystems("Назва;λ, 1/год\na;0,00876")["a"].failure_rate == 0.00876
    assert subsystems("id;λ, 1/год;Примечание\na;0,00876;x")["a"].failure_rate == 0.00876
    assert subsystems("Наименование;λ, 1/год\na;0,00876")["a"].failure_rate == 1e-6
    assert "is read as a year" in warnings(naming("Наименование;λ, 1/год\na;0,00876"))[0]
    assert subsystems("Наименование;Наработка на отказ\na;1 год")["a"].mtbf == 8760


@pytest.mark.parametrize(
    ("header", "per_hour"),
    [
        ("Failure Rate λp (per 10^6 hours)", 1e-6),
        ("FIT (1e-9/h)", 1e-9),
        ("FIT rate", 1e-9),
        ("FIT/unit", 1e-9),
        ("Failure rate (%/1000h)", 1e-5),
        ("Failure rate (E-6/h)", 1e-6),
        ("Failure rate (failures per billion hours)", 1e-9),
        ("Annual failure rate", 1 / 8760),
        ("Failure rate per annum", 1 / 8760),
        ("MTBF (khrs)", 1e-3),
        ("Інтенсивність відмов елемента, λi·10-6, год-1", 1e-6),
        ("Интенсивность отказов λ·10^6, 1/ч", 1e-6),
    ],
)
def test_usual_units_of_a_rate(header, per_hour):
    assert fits(f"id;{header}\na;1") == {"a": per_hour * 1e9}


def test_a_power_that_people_and_computers_read_differently_is_refused():
    assert "can be read in two ways" in refusal("id;Failure rate (per 10E6 hrs)\na;1")


def test_units_in_a_column_of_their_own():
    assert fits("id,Failure rate,Units\na,150,FIT\nb,2,FPMH") == {"a": 150, "b": 2000}
    assert subsystems("id,Qty,Unit,FIT\na,2,pcs,5")["a"].name.en == "a"


def test_a_total_over_the_elements_of_a_row():
    assert fits("Назва;Кількість елементів;λ, FIT;Nλ\nrelay;24;150;3600") == {"relay": 3600}


@pytest.mark.parametrize(("rows", "count"), [("a,n/a,5\nb,2,5", 1), ("a,,5\nb,1,5", 1), ("a,,5\nb,2,5", 0)])
def test_a_quantity_that_seems_forgotten_is_named(rows, count):
    assert sum("has no quantity" in line for line in warnings(naming("id,Qty,FIT\n" + rows))) == count


def test_a_fence_and_a_spreadsheet_s_exponents():
    assert fits('```csv\nid,"λ, 1e-6/h"\na,3.0E+01\n```') == {"a": 30_000}
