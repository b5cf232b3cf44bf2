"""FMECA sheets: the rows of an item's failure modes make one item."""

import pytest

from tests.description.helpers import read, warnings, workbook
from tests.description.tables.helpers import FLEET, HEAD, fits, naming, refusal, settled, subsystems
from tests.support import PUBLIC_DATA

WIND_TURBINE = PUBLIC_DATA / "wind_turbine_corewind.csv"


@pytest.mark.parametrize(
    "content",
    [
        "id,name,Failure mode,FIT,Mode ratio\nF1,Valve,Open,40,0.25\nF2,Valve,Leak,40,0.75\nF3,Pump,Stop,60,1",
        "Item,Failure mode,FIT,α\nValve,Stuck open,40,0.25\n,Slow leak,,0.75\nPump,Stop,60,1",
        "Item,Failure mode,FIT,FMD\nValve,Open,40,25\nPump,Stop,60,100\nValve,Leak,40,75",
        'Item,Failure mode,FIT,"Mode ratio, %"\nValve,,40,\n,Open,,25\n,Leak,,75\nPump,Stop,60,100',
        "id,name,Failure mode and causes,FIT,Mode %\n1,Valve,Open,40,25\n2,VALVE.,Leak,40,75\n3,Pump,Stop,60,100",
        "Item,FIT,Mode ratio\nValve,40,25%\nValve,40,75%\nPump,60,",
        "Item,Failure mode,FIT\nValve,Open,10\nValve,Leak,30\nPump,Stop,60",
        "Item,Failure mode,FIT\nValve,Open,40\nValve,Leak,\nPump,Stop,60",
        "Item,Failure mode,FIT\nValve,,40\n,Open,10\n,Leak,30\nPump,Stop,60",
        "Item,Failure mode,FIT,Mode ratio\nValve,Open,10,0.25\nValve,Leak,30,0.75\nPump,Stop,60,1",
        "Item,Failure mode,FIT,α,λm\nValve,Open,40,0.25,10\nValve,Leak,40,0.75,30\nPump,Stop,60,1,60",
        "Item,Failure mode,Mode failure rate (FIT)\nValve,Open,20\nValve,Leak,20\nPump,Stop,60",
        "Item,Qty,Failure mode,FIT,α\nValve,4,Open,10,0.25\n,,Leak,,0.75\nPump,2,Stop,30,1",
        "Item,Qty,Failure mode,FIT,α,Total FIT\nValve,4,Open,10,.25,10\nValve,4,Leak,10,.75,30\nPump,2,Stop,30,1,60",
        "Item,Failure mode,Severity,β,α,λp (FIT),Operating time (h),Cm\n"
        "Valve,Open,II,0.5,0.25,40,10,50\nValve,Leak,III,1,0.75,40,10,300\nPump,Stop,I,1,1,60,10,600",
        "Назва;Вид відмови;λ, FIT;Частка\nValve;обрив;40;0,25\nValve;витік;40;0,75\nPump;зупинка;60;1",
        "№;Элемент;Вид отказа;Интенсивность отказов, 10^-9 1/ч;Доля отказов, %\n"
        "1;Valve;обрыв;40;25\n2;;течь;;75\n3;Pump;останов;60;100",
    ],
    ids=lambda content: content[:60],
)
def test_the_modes_of_an_item_are_joined(content):
    found = subsystems(content).values()
    assert [(each.name.en, each.failure_rate) for each in found] == [("Valve", 40e-9), ("Pump", 60e-9)]


def test_only_the_listed_share_of_a_rate_counts():
    assert fits("id,Failure mode,FIT,Mode ratio\na,x,40,0.25\na,y,40,0.5\nb,x,10,0.5") == {"a": 30, "b": 5}


def test_two_items_of_one_name_stay_apart():
    content = "id,name,Failure mode,FIT,α\nV1,Valve,Open,40,.5\nV1,Valve,Leak,40,.5\nV2,Valve,Open,10,1"
    assert fits(content) == {"V1": 40, "V2": 10}
    assert fits("id,name,Failure mode,FIT\nV1,Valve,Leak,40\nV2,Valve,Leak,10") == {"V1": 40, "V2": 10}


def test_modes_numbered_under_their_item():
    assert fits("id,name,FIT,Mode ratio\n1,Valve,40,\n1.1,Open,,0.25\n1.2,Leak,,0.75\n2,Pump,60,") == {"1": 40, "2": 60}


def test_modes_of_the_parts_of_subsystems():
    content = "Subsystem,Component,Failure mode,FIT,α\nFuel,Valve,Open,40,.25\n,,Leak,,.75\n,Pump,Stop,60,1\n"
    found = subsystems(content + "Air,Valve,Open,5,1")
    assert {part.id: part.failure_rate for each in found.values() for part in each.parts} == {
        "Fuel.Valve": 40e-9,
        "Pump": 60e-9,
        "Air.Valve": 5e-9,
    }


def test_a_repeated_rate_without_ratios_must_be_settled():
    once, summed = settled("Item,Failure mode,FIT\nValve,Open,40\nValve,Leak,40")
    assert (once[0].failure_rate, summed[0].failure_rate) == (40e-9, 80e-9)
    once, summed = settled("Item,Failure mode,MTBF (h)\nValve,Open,1000\nValve,Leak,1000")
    assert (once[0].failure_rate, summed[0].failure_rate) == (1e-3, 2e-3)


def test_a_rate_merged_over_the_modes_is_the_item_s():
    rows = [["Item", "Failure mode", "FIT"], ["Valve", "Open", 40], [None, "Leak"]]
    name = workbook("t.xlsx", lambda sheet: [sheet.merge_cells(each) for each in ("A2:A3", "C2:C3")], Sheet=rows)
    assert read(f"{HEAD}{FLEET}subsystems: {name}").subsystems[0].failure_rate == 40e-9


def test_the_repair_time_is_that_of_the_mean_failure():
    valve = subsystems("Item;Failure mode;FIT;α;MTTR, h;t, min\nValve;a;40;0,25;4;5\n;b;;0,75;2;9")["Valve"]
    assert (valve.repair_time, valve.check_time) == (150, 9)


def test_ratios_that_are_lacking_or_too_large():
    header = "Item,Failure mode,FIT,α\n"
    assert refusal(header + "a,x,40,0.5\na,y,40,").startswith("t.csv:3:4: error: subsystems: this failure mode has no")
    assert "add up to 1.2" in warnings(naming(header + "a,x,40,0.5\na,y,40,0.7"))[0].replace("\u00a0", " ")
    assert "“λm”" in refusal("Item,Failure mode,FIT,α,λm\na,x,40,0.5,20\na,y,40,0.5,30")


def test_years_between_the_failures_of_each_mode():
    content = "subsystem,failure,mean_years_between_failures,repair_hours\nyaw,minor,2,10\nyaw,major,8,60\npump,a,4,8"
    yaw, pump = subsystems(content).values()
    assert (yaw.failure_rate * 8760, yaw.repair_time / 60, pump.mtbf) == pytest.approx((0.625, 20, 4 * 8760))


@pytest.mark.skipif(not WIND_TURBINE.exists(), reason="the public data are not here")
def test_the_published_wind_turbine():
    found = subsystems(WIND_TURBINE.read_bytes()).values()
    assert len(found) == 10
    assert sum(each.failure_rate or 1 / each.mtbf for each in found) * 8760 == pytest.approx(4.04, abs=0.005)


def test_the_cost_of_the_mean_failure_and_names_in_two_languages():
    content = "name_uk,name_en,Failure mode,FIT,Materials cost\nКлапан,Valve,a,30,100\nКлапан,Valve,b,10,500"
    [valve] = subsystems(content).values()
    assert (valve.name.en, valve.failure_rate, valve.parts[0].part_cost) == ("Valve", 40e-9, 200)


def test_a_total_for_no_units_is_no_rate():
    assert fits("id,Qty,Total FIT\na,0,0\nb,1,5") == {"a": 0, "b": 5}
