"""What only the look of a table says: indents, headings, ditto marks, products and columns of marks."""

import io

import openpyxl
import pytest
from openpyxl.styles import Alignment

from tests.description.helpers import read, warnings, write
from tests.description.tables.helpers import FLEET, HEAD, fits, naming, refusal, settled, subsystems

POWER_AND_MAST = {"Power": ["Rectifier", "Filter"], "Mast": []}


def tree(found):
    return {each.name.en: [part.name.en for part in each.parts] for each in found}


@pytest.mark.parametrize(
    "content",
    [
        "Item,FIT\nPower,30\n  Rectifier,20\n  Filter,10\nMast,20",
        "Item,FIT\nPower,30\n Rectifier,20\n Filter,10\nMast,20",
        "FIT, Item\n35, Power\n20,    Rectifier\n10,    Filter\n20, Mast",
        'Item,FIT\nPower,\n"  Rectifier",20\n"  Filter",10\nMast,20',
        "Item,FIT\nPower,30\n. Rectifier,20\n. Filter,10\nMast,20",
        "Item,FIT\nPower,30\n├─ Rectifier,20\n└─ Filter,10\nMast,20",
        "Назва;FIT\nPower;30\n- Rectifier;20\n- Filter;10\nMast;20",
        "Item,,FIT\nPower,,30\n,Rectifier,20\n,Filter,10\nMast,,20",
        "System,Assembly,Part,FIT\nPower,,,30\n,Board,,20\n,,Rectifier,20\n,Filter,,10\nMast,,,20",
        "Item,FIT\n  Rectifier,20\n  Filter,10\nPower,30\nMast,20",
        "№;Назва;FIT\nI;Power;30\n1;Rectifier;20\n2;Filter;10\nII;Mast;20",
        "Item,Type,FIT\nPower,Assembly,30\nRectifier,Part,20\nFilter,Part,10\nMast,Assembly,20",
        "Item,FIT\n Power,30\n  Rectifier,20\n  Filter,10\nMast,20",
        "Part,Assembly,System,FIT\n,,Power,30\n,Board,,20\nRectifier,,,20\n,Filter,,10\n,,Mast,20",
        "Indenture,Item,FIT\nB,Power,30\nC,Rectifier,20\nC,Filter,10\nB,Mast,20",
        "Code,Name,FIT\n100,Power,30\n110,Rectifier,20\n120,Filter,10\n200,Mast,20",
        "LCN,Name,FIT\nA01,Power,30\nA0101,Rectifier,20\nA0102,Filter,10\nA02,Mast,20",
    ],
    ids=lambda content: content[:36],
)
def test_a_tree_is_seen_from_its_look(content):
    assert tree(subsystems(content).values()) == POWER_AND_MAST
    assert not warnings(naming(content))


@pytest.mark.parametrize("names", [("1 Power", "1.1 Diode", "1.2 Choke"), ("Блок, в том числе:", "диод", "дроссель")])
def test_a_name_may_take_in_the_rows_that_add_up_to_it(names):
    content = "name;FIT\n{};30\n{};20\n{};10\nMast;7".format(*names)
    assert fits(content) == {names[0]: 30, "Mast": 7}


def test_a_cells_own_indent_places_its_row():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in [("Item", "FIT"), ("Power", 35), ("Rectifier", 20), ("Filter", 10), ("Mast", 20)]:
        book.active.append(row)
    book.active["A3"].alignment = book.active["A4"].alignment = Alignment(indent=1)
    book.save(saved)
    assert tree(read(f"{HEAD}{FLEET}subsystems: {write('t.xlsx', saved.getvalue())}").subsystems) == POWER_AND_MAST


def test_headings_gather_the_rows_of_a_parts_count():
    content = "№;Назва;Qty;FIT\nPower unit;;;\n1;Diode;4;5\n2;Choke;1;3\nРазом;;;23\nMast;;;\n1;Motor;2;6"
    assert fits(content) == {"Power unit": 23, "Mast": 12}


def test_an_indented_group_under_a_bare_heading_is_not_given_to_the_row_above():
    assert fits("Item,FIT\nMast,50\nPower unit,\n  Rectifier,20\n  Filter,10") == {"Mast": 50, "Power unit": 30}


@pytest.mark.parametrize(
    "content",
    [
        "id,FIT\na,30\n b,20\nc,10",
        "id,FIT\n  a,30\n bb,20\nccc,10",
        "id,FIT\na,30\nb,20\nc,10",
        "id,FIT\n1,30\n10,20\n2,10",
    ],
)
def test_a_stray_blank_or_a_chance_sum_makes_no_tree(content):
    assert [each.failure_rate for each in subsystems(content).values()] == pytest.approx([30e-9, 20e-9, 10e-9])
    assert not warnings(naming(content))


@pytest.mark.parametrize("levels", [(1, 2, 2), (1, 2, 3), (1, 1, 2), (2, 1, 3), (1, "", 2), (1, 1, 1)])
@pytest.mark.parametrize("rates", [(90, 30, 20), (10, 30, 50)])
def test_a_level_that_the_rates_do_not_bear_out_leaves_the_subsystems_as_they_are(levels, rates):
    rows = [f"{name},{level},{rate},5" for name, level, rate in zip("abc", levels, rates, strict=True)]
    assert fits("\n".join(['id,Level,FIT,"t, min"', *rows])) == dict(zip("abc", rates, strict=True))


def test_a_tree_that_is_in_doubt_is_named_with_what_settles_it():
    content = "id,Level,FIT\na,1,90\nb,2,30\nc,2,20"
    [warning] = warnings(naming(content))
    assert "columns: {indenture: Level}" in warning
    assert fits(content, "columns: {indenture: Level}") == {"a": 90}
    assert not warnings(naming(content, "ignore: [Level]"))
    assert "is indented under “a”" in warnings(naming('id,FIT,"t, min"\na,90,1\n  b,30,2'))[0]
    assert "each the sum" in warnings(naming("id,FIT\na,9\nb,6\nc,3\nd,20\ne,5\nf,15"))[0]


@pytest.mark.parametrize("ditto", ["-//-", "то же", "те ж", "〃", "Ditto"])
def test_a_ditto_mark_is_the_cell_above(ditto):
    content = f"Item;Failure mode;Mode ratio;FIT\nRelay;Stuck;0,4;5\n{ditto};Open;0,6;{ditto}\nPump;Leak;1;20"
    assert fits(content) == {"Relay": 5, "Pump": 20}


@pytest.mark.parametrize(
    "content",
    [
        "Item,Qty,FIT,Quality factor,N·λg·πQ\na,4,5,3,60\nb,2,7,2,28",
        "Item;Qty;λ0, FIT;Кн;a;λі·n, FIT\na;4;5;0,5;3;60\nb;2;7;0,7;2;28",
        "Item,Number used,FIT\na,4,15\nb,2,14",
        "Item,Qty,FIT\na,4,15\nb,2,14\nTotal,,88\nMTBF (hours),,11363636",
        "Item,Qty,FIT,Total FIT\na,4,15,60\nb,2,14,28\n,,System MTBF,11363636",
        "FRU,Count,AFR (%)\na,4,0.01314\nb,2,0.012264",
    ],
)
def test_a_parts_count_gives_its_own_totals(content):
    assert fits(content) == {"a": 60, "b": 28}


@pytest.mark.parametrize(
    ("content", "totals"),
    [
        ("Тип элемента;Число элементов;FIT\na;20;4\nb;10;1", [90, 5]),
        ("Item,Station A,FIT\na,4,10\nb,2,4", [48, 14]),
        ("Елемент;Число, од.;FIT\na;4;10\nb;2;4", [48, 14]),
        ("Ref des,FIT\nR1-R12,10\nU1,4", [14]),
        ("name,Failure rate per unit (FIT)\nFan (x4),10\nPSU,4", [14]),
        ("id,FIT,Fitted\na,5,Yes\nb,7,No", [5, 12]),
        ("id,FIT,Note\na,5,\nb,7,DNP", [5, 12]),
        ("id,FIT,% operating time\na,40,50\nb,8,100", [28, 48]),
    ],
)
def test_each_line_that_a_refusal_offers_gives_its_reading(content, totals):
    assert [1e9 * sum(each.failure_rate for each in found) for found in settled(content)] == pytest.approx(totals)


def test_two_rates_under_one_header_are_both_named():
    message = refusal("Item,Qty,Failure rate (FIT),\n,,25 °C,55 °C\nFan,2,5,9\nPSU,3,2,6")
    assert "25 °C" in message
    assert "55 °C" in message


@pytest.mark.parametrize(
    "marks", ["ТО-1;ТО-2\na;5;+;+\nb;5;-;+", "ТО-2;ТО-1\na;5;x;x\nb;5;x;", "ТО-1;ТО-2\na;5;+;\nb;5;;+"]
)
def test_services_are_a_table_and_tasks_are_marked_against_them(marks):
    services = write("s.csv", "Вид ТО;Періодичність;Наробіток, год;Перевірки\nТО-1;3 міс;250;none\nТО-2;1 рік;;none")
    found = read(f"{HEAD}services: {services}\ntasks: {write('w.csv', 'id;Час, хв;' + marks)}\n")
    assert [(each.id, each.every, each.every_operating) for each in found.services] == [
        ("ТО-1", 2190, 250),
        ("ТО-2", 8760, None),
    ]
    assert {task.id: task.service for task in found.tasks} == {"a": "ТО-1", "b": "ТО-2"}


def test_the_steps_of_a_table_may_open_and_close_a_service():
    services = write("s.csv", "id,every,checks\nshort,3 month,none\nlong,1 year,none")
    tasks = write("w.csv", 'id,service,"time, min"\noil,short,5')
    rows = ["task,Preparation for,Close-up of,action", "oil,,,Drain", ",short,,Stop", ",,,Lock", ",,long,Start"]
    steps = write("t.csv", "\n".join(rows))
    found = read(f"{HEAD}services: {services}\ntasks: {tasks}\nsteps: {steps}\n")
    actions = [
        [[step.action.en for step in steps] for steps in (each.preparation, each.close_up)] for each in found.services
    ]
    assert actions == [[["Stop", "Lock"], []], [[], ["Start"]]]
    assert [step.action.en for step in found.tasks[0].steps] == ["Drain"]


@pytest.mark.parametrize("name", ["Total", "System", "Complete radio", "Изделие в целом", "λ системи"])
@pytest.mark.parametrize("layout", ["{};;31\na;2;3\nb;1;25", "a;2;3\nb;1;25\n{};;31"])
def test_a_row_for_the_whole_is_left_out_and_named(name, layout):
    content = "Item;Qty;FIT\n" + layout.format(name)
    assert fits(content) == {"a": 6, "b": 25}
    [warning] = warnings(naming(content))
    assert name in warning


def test_a_row_that_adds_up_under_any_other_name_is_kept():
    assert "their total" in warnings(naming("id,FIT\nR-168,26\na,3\nb,5\nc,7\nd,11"))[0]
    assert fits("id,FIT\nCooling system,8\na,3\nb,5") == {"Cooling system": 8, "a": 3, "b": 5}


@pytest.mark.parametrize("content", ["id,Bay,FIT\nFan (x4),4,10\nb,2,4", 'Item,"Mass, kg",FIT\na,4,10\nb,2,4'])
def test_other_whole_numbers_are_no_quantity(content):
    assert [each.failure_rate for each in subsystems(content).values()] == pytest.approx([10e-9, 4e-9])


def test_the_first_column_that_parts_the_rows_names_the_subsystems():
    rows = "Radio,Power,Board,Diode,4\nRadio,Power,Board,Choke,5\nRadio,Mast,Drive,Motor,7"
    assert fits("System,Subsystem,Assembly,Component,FIT\n" + rows) == {"Power": 9, "Mast": 7}


def test_whole_levels_in_a_table_of_parts_are_those_of_the_tree():
    content = "Level,Item,FIT\n1,Power,30\n2,Rectifier,20\n2,Filter,10"
    assert tree(read(naming(content, key="parts")).subsystems) == {"Power": ["Rectifier", "Filter"]}


def test_the_tenth_row_is_no_parent_of_the_next_two():
    rates = dict(zip(map(str, range(1, 13)), [1, 2, 4, 8, 16, 32, 64, 128, 256, 30, 20, 10], strict=True))
    assert fits("id,FIT\n" + "\n".join(f"{name},{rate}" for name, rate in rates.items())) == rates


RADIO = 'id,FIT,"t, min",{}\npsu,50,10,{}\ntx,20,20,{}\nrx,12,15,{}\nant,7,5,{}'


@pytest.mark.parametrize(
    "level",
    [('"Level, dBm"', 10, 30, 20, 10), ("Level (repair)", 1, 2, 2, 1), ("Рівень (небезпеки)", 1, 2, 3, 1)],
)
def test_a_level_of_something_else_folds_nothing(level):
    assert fits(RADIO.format(*level)) == {"psu": 50, "tx": 20, "rx": 12, "ant": 7}
    assert level[0].strip('"') in warnings(naming(RADIO.format(*level)))[0]


@pytest.mark.parametrize("header", ["Level", "Level (repair)"])
def test_parts_keep_their_own_rates_beside_such_a_level(header):
    content = f'subsystem,id,"mtbf, h",{header}\nengine,a,1000,1\nengine,b,5000,2\nengine,c,9000,2'
    assert [part.mtbf for part in read(naming(content, key="parts")).subsystems[0].parts] == [1000, 5000, 9000]


def test_a_remark_on_a_level_leaves_a_true_tree_as_it_is():
    assert fits(RADIO.format("Level (BOM)", 1, 2, 2, 1)) == {"psu": 50, "ant": 7}
    assert fits(RADIO.format("Level (1 is top)", 1, 2, 2, 1).replace("50", "32")) == {"psu": 32, "ant": 7}


@pytest.mark.parametrize("ids", [("A1", "A1A2"), ("1", "1.1")])
def test_numbering_that_the_rates_do_not_confirm_gets_both_readings(ids):
    content = 'id,FIT,"t, min"\n{},50,10\n{},20,20\nB,12,15'.format(*ids)
    assert fits(content) == {ids[0]: 50, ids[1]: 20, "B": 12}
    assert "columns: {numbering: id}" in warnings(naming(content))[0]
    assert fits(content, "columns: {numbering: id}") == {ids[0]: 50, "B": 12}
    assert not warnings(naming(content, "columns: {numbering: id}"))
