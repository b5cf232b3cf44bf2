"""Rows under parents: nothing is counted twice."""

import random

import pytest

from tests.description.helpers import read, warnings, workbook
from tests.description.tables.helpers import FLEET, HEAD, fits, naming, refusal, settled, subsystems


def tree(content):
    return {each.name.en: [part.name.en for part in each.parts] for each in subsystems(content).values()}


@pytest.mark.parametrize(
    "content",
    [
        "id,name,FIT\n1,Power,30\n1.1,Rectifier,20\n1.2,Filter,10\n2,Mast,20",
        "id,name,FIT\n1.0,Power,\n1.1,Rectifier,20\n1.2,Filter,10\n2.0,Mast,20\n,Total,50",
        "№;Назва;FIT\n1.;Power;30\n1.1.;Rectifier;20\n1.2.;Filter;10\n2.;Mast;20",
        "№ п/п;Наименование;FIT\n1;Power;30\n1,1;Rectifier;20\n1,2;Filter;10\n2;Mast;20",
        "No.,id,name,FIT\n1,p,Power,30\n1.1,r,Rectifier,20\n1.2,f,Filter,10\n2,m,Mast,20",
        "Ref des,Nomenclature,FIT\nA1,Power,30\nA1A1,Rectifier,20\nA1A2,Filter,10\nA2,Mast,20",
        "Level,Item,FIT\n1,Power,30\n2,Rectifier,20\n2,Filter,10\n1,Mast,20",
        "Indenture level,Item,FIT\n0,Station,50\n.1,Power,30\n..2,Rectifier,20\n..2,Filter,10\n.1,Mast,20",
        "Рівень;Назва;FIT\nпідсистема;Power;30\nдеталь;Rectifier;20\nдеталь;Filter;10\nпідсистема;Mast;20",
        "name,Parent,FIT\nRectifier,Power,20\nPower,,30\nMast,-,20\nFilter,Power,10",
        "id,name,Next higher assembly,FIT\np,Power,ST,30\nr,Rectifier,p,20\nf,Filter,p,10\nm,Mast,ST,20",
        "Наименование;Входит в;FIT\nRectifier;Power;20\nFilter;Power;10\nMast;;20",
        "name,Subsystem,FIT\nPower,,30\nRectifier,Power,20\nFilter,Power,10\nMast,,20",
        "Subsystem,Component,FIT\nPower,Rectifier,20\nPower,Filter,10\nMast,Mast,20",
        "Assembly,Part,FIT\nPower,,30\n,Rectifier,20\n,Filter,10\nMast,,20",
        "Subsystem,Part,FIT\nPower,Rectifier,20\n,Filter,10\nPower,Subtotal,30\nMast,,20",
        "Subsystem,Part,FIT\nPower,Rectifier,20\n,Filter,10\nPower total,,30\nMast,,20",
        "Блок;Елемент;Кількість;FIT\nPower;Rectifier;4;5\n;Filter;2;5\nMast;;1;20",
    ],
    ids=lambda content: content[:40],
)
def test_the_top_rows_are_subsystems_and_the_lowest_their_parts(content):
    assert tree(content) == {"Power": ["Rectifier", "Filter"], "Mast": []}
    assert dict(zip(subsystems(content), (30, 20), strict=True)) == fits(content)


def test_quantities_multiply_down_and_a_middle_row_keeps_its_rest():
    content = "id,Qty,FIT\n1,2,100\n1.1,3,30\n1.1.1,4,5\n2,1,7"
    top = subsystems(content)["1"]
    assert top.failure_rate == 200e-9
    assert {part.id: (part.count, part.failure_rate) for part in top.parts} == {"1.1.1": (24, 5e-9), "1.1": (6, 10e-9)}


@pytest.mark.parametrize("seed", range(10))
def test_a_random_tree_has_the_rate_of_its_leaves(seed):
    draw = random.Random(seed)

    def grow(number, depth):
        """The rows, and the rate of them all."""
        count = draw.randint(1, 3)
        children = [grow(f"{number}.{n + 1}", depth + 1) for n in range(draw.randint(0, 3 if depth < 3 else 0))]
        rate = sum(each for _, each in children) or draw.randint(1, 99)
        typed = "" if children and draw.random() < 0.5 else rate
        return [f"{number},{count},{typed}", *(row for rows, _ in children for row in rows)], count * rate

    tops = {str(number): grow(number, 1) for number in (1, 2, 3)}
    content = "\n".join(["id,Qty,FIT", *(row for rows, _ in tops.values() for row in rows)])
    assert fits(content) == {number: rate for number, (_, rate) in tops.items()}


def test_numbered_rows_that_exceed_their_parent_are_read_flat():
    content = "id,FIT\n1,30\n1.1,25\n1.2,10\n2,20\n2.1,20"
    assert fits(content) == {"1": 30, "1.1": 25, "1.2": 10, "2": 20}
    assert "counted twice" in warnings(naming(content))[0]


def test_rows_that_exceed_a_stated_parent_are_refused():
    content = "id,Indenture level,FIT\na,1,30\nb,2,25\nc,2,10"
    assert "more than its own" in refusal(content)
    assert len(settled(content)[0]) == 3


@pytest.mark.parametrize(
    "content",
    [
        "id,FIT\n1.1,5\n1.2,6\n2.1,7",
        "id,Level,FIT\na,O,5\nb,D,6\nc,I,7",
        "id,Level,FIT\na,3,5\nb,1,6\nc,2,7",
        'id,subsystem,FIT,"t, min"\na,radio,5,1\nb,radio,6,2\nc,mast,7,4',
    ],
)
def test_what_only_looks_like_a_tree_stays_flat(content):
    assert [(each.failure_rate, each.parts) for each in subsystems(content).values()] == [
        (rate, ()) for rate in (5e-9, 6e-9, 7e-9)
    ]


def test_a_mistyped_parent_and_a_circle_are_refused():
    assert "did you mean “power”" in refusal("id,parent,FIT\npower,,9\na,power,1\nb,powr,2")
    assert "form a loop" in refusal("id,parent,FIT\na,b,1\nb,a,1")


def test_a_subsystem_takes_what_only_its_parts_give():
    header = "Subsystem;Part;FIT;t, min;MTTR, min;instruments;mandatory;L\n"
    power = subsystems(header + "P;a;30;4;10;;no;5\n;b;10;6;50;;yes;7")["P"]
    assert (power.check_time, power.repair_time, power.mandatory, power.elements) == (10, 20, True, 12)
    once = subsystems(header + "P;a;30;4;10;;;\n;b;10;;;;;")["P"]
    assert (once.check_time, once.repair_time, once.parts[0].check_time) == (4, 10, None)


def test_a_cell_merged_over_the_parts_is_the_subsystem_s():
    rows = [["Subsystem", "Part", "FIT", "t, min"], ["P", "a", 30, 15], [None, "b", 10, None]]
    name = workbook("t.xlsx", lambda sheet: [sheet.merge_cells(each) for each in ("A2:A3", "D2:D3")], Sheet=rows)
    assert read(f"{HEAD}{FLEET}subsystems: {name}").subsystems[0].check_time == 15


def test_like_parts_of_two_subsystems_get_ids_of_their_own():
    found = subsystems("Subsystem,Part,FIT\npsu,Resistor,1\n,Diode,2\ntx,Resistor,3")
    assert [(part.id, part.name.en) for each in found.values() for part in each.parts] == [
        ("psu.Resistor", "Resistor"),
        ("Diode", "Diode"),
        ("tx.Resistor", "Resistor"),
    ]


def test_a_redundant_assembly_is_refused_and_not_taken_for_a_series():
    assert "redundancy" in refusal("id,Qty,needed,FIT\n1,2,1,30\n1.1,1,,30")


def test_a_total_quantity_is_not_multiplied_again():
    assert subsystems("id,Total qty,FIT\n1,2,\n1.1,6,5\n2,1,7")["1"].parts[0].count == 6


@pytest.mark.parametrize("header", ["Group", "System", "Unit", "Task", "Reference", "Service", "Description"])
@pytest.mark.parametrize("label", ["Назва", "Підсистема", "id"])
def test_a_column_that_sorts_whole_subsystems_into_kinds_changes_nothing(label, header):
    found = subsystems(f"{label};FIT;t, хв;{header}\na;5;1;main\nb;6;2;main\nc;7;4;spare")
    assert [(name, each.name.uk, each.parts) for name, each in found.items()] == [(name, name, ()) for name in "abc"]
