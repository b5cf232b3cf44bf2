"""A column that can change the answer is used, and one that only bears a key's name is not."""

import pytest

from tests.description.helpers import ENGLISH, HEAD, error, read, warnings, write
from tests.description.tables.helpers import fits, naming, refusal, schedule, subsystems

YEARLY = "[{id: y, every: 1 year}]"
TASK = f"{HEAD}services: {YEARLY}\ntasks: [{{id: a, service: y, time: 5 min}}, {{id: b, service: y, time: 5 min}}]\n"


ASKED = "spares: {lead_time: 9 d}\navailability:"


def steps(content):
    return read(TASK + f"steps: {write('s.csv', content)}").tasks


def part(header, cell, options=""):
    description = read(
        naming(f'subsystem,id,"mtbf, h","mttr, h",{header}\ns,p,1000,2,{cell}', options, "parts") + ASKED
    )
    return description.subsystems[0].parts[0]


@pytest.mark.parametrize("name", ["Mean", "Average:", "Median", "Середнє значення", "Max"])
def test_a_row_of_statistics_is_left_out_and_named(name):
    content = f"id;λ, FIT;t, min\na;20;10\nb;30;20\nc;10;15\n{name};{'30;20' if name == 'Max' else '20;15'}"
    assert fits(content) == {"a": 20, "b": 30, "c": 10}
    assert f"5 (“{name}”)" in warnings(naming(content))[0]


def test_na_is_an_empty_cell():
    found = subsystems("id;L;t, min\nNA;1;NaN\nb;2;NULL\nc;3;NA")
    assert {name: each.check_time for name, each in found.items()} == dict.fromkeys(("NA", "b", "c"))


def test_a_subsystem_that_only_its_parts_name_is_one_in_any_letter_case():
    [only] = read(naming('subsystem,id,"mtbf, h"\npsu,a,900\nPSU.,b,800', key="parts")).subsystems
    assert (only.id, len(only.parts)) == ("psu", 2)


def test_blocks_with_the_rates_of_their_modes():
    content = (
        "Mode No,Component Name,Block Name,Block Failure rate [FIT],Standard failure mode,Failure Mode,"
        "Failure distribution,Failure rate [FIT],Residual failure rate [FIT]\n"
        "F1,,Supply,400,Stuck,,1,200,2\nF2,,,,Drift,,1,200,20\nF3,,Clock,300,Stuck,,1,100,1\nF4,,,,Drift,,1,200,2\n"
        "F5,,Driver,900,Stuck,,1,600,6\nF6,,,,Open,,1,300,3\n,,,1600,,,,1600,34"
    )
    assert fits(content) == {"Supply": 400, "Clock": 300, "Driver": 900}
    assert "gives `failure_rate`" in refusal(content.replace("Open,,1,300", "Open,,1,100"))


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Кількість;Ціна за одиницю, грн;Вартість, грн", "20;150;3000"),
        ("Cost;Qty;Price", "3000;20;150"),
        ("Qty;Line total", "20;3000"),
        ("Qty;Unit cost", "20;150"),
    ],
)
def test_a_price_is_that_of_one_unit(header, cells):
    description = read(TASK + f"materials: {write('m.csv', f'id;{header}{chr(10)}oil;{cells}')}")
    assert description.materials[0].cost == 150
    assert "tables.price_or_total" not in [each.code for each in description.origin.warnings]


def test_a_cost_beside_a_quantity_gets_both_readings():
    table = write("m.csv", "id;Qty;Вартість\noil;20;3000")
    assert any("columns: {total_cost: Вартість}" in line for line in warnings(TASK + f"materials: {table}"))
    assert read(TASK + f"materials: {{table: {table}, columns: {{total_cost: Вартість}}}}").materials[0].cost == 150


def test_the_quantities_of_materials_may_have_a_column():
    def text(materials, amounts):
        content = f"id|service|Material|Qty\na|y|{materials}|{amounts}"
        return schedule(content, services=YEARLY) + "materials: [{id: oil}, {id: rag}]"

    for materials, amounts, expected in (("oil", "9", [9]), ("oil; rag", "9; 0.5", [9, 0.5]), ("oil: 2", "", [2])):
        assert [use.quantity for use in read(text(materials, amounts)).tasks[0].materials] == expected
    for materials in ("oil; rag", "oil: 2"):
        assert "do not match the materials" in error(text(materials, "9"))


def test_warnings_and_cautions_stand_ahead_of_their_step():
    [step] = steps("task,action,Caution,Попередження,warning_en\na,Drain,Mind the thread,Гаряча олива,Hot oil")[0].steps
    notes = [(note.level, note.text.uk, note.text.en) for note in step.safety]
    assert notes == [("warning", "Гаряча олива", "Hot oil"), ("caution", "Mind the thread", "Mind the thread")]
    assert steps("task,action,Warning\na,Measure,85 °C")[0].steps[0].safety == ()
    assert subsystems("id,L,Safety,Danger\na,1,Hot,Live")["a"].safety[1].text.en == "Live"


@pytest.mark.parametrize("header", ["Step", "Seq", "№"])
def test_steps_go_by_their_numbers(header):
    tasks = steps(f"task,{header},action\na,10,last\nb,1,other\na,2,second\na,1,first")
    assert [step.action.en for step in tasks[0].steps] == ["first", "second", "last"]


def test_ids_and_numbers_that_start_again_leave_the_order_of_the_rows():
    for content in ("task,id,action\na,2,x\na,1,y", "task,Seq,action\na,2,x\na,1,y\na,2,z"):
        assert [step.action.en for step in steps(content)[0].steps][:2] == ["x", "y"]


@pytest.mark.parametrize(
    ("header", "cell", "key", "expected"),
    [
        ("Stock", "4", "stock", None),
        ("stock", "4", "stock", None),
        ("Spares held", "4", "stock", 4),
        ("Required", "yes", "required", None),
        ("required", "1", "required", None),
        ("Required", "0.99", "required", 0.99),
        ("Required availability", "99 %", "required", 0.99),
        ("Stops", "no", "stops", True),
        ("stops", "no", "stops", False),
        ("Shows", "smoke", "shows", None),
        ("Shows", "when lost", "shows", "when_lost"),
        ("Repair crew", "2", "repair_people", 2),
    ],
)
def test_a_common_word_is_a_key_only_when_it_can_mean_nothing_else(header, cell, key, expected):
    assert getattr(part(header, cell), key) == expected


def test_columns_gives_any_key_and_a_subsystem_takes_those_of_its_one_part():
    assert part("Stock", "4", "columns: {stock: Stock}").stock == 4
    assert read(naming("id;λ, FIT;MTTR, h;Spares held\na;10;2;3") + ASKED).subsystems[0].parts[0].stock == 3
    old = subsystems("id,L,State,People,Tools\na,1,in repair,3,a hammer")["a"]
    assert (old.state, old.people, old.tools) == (None, 1, ())


def test_the_order_of_work_in_a_table_of_tasks():
    content = "id,service,State,Before,Supersedes,After\nread,y,Running,change,,lunch\nclean,y\nchange,y,,,clean"
    read_it, _, change = read(schedule(content, services=YEARLY)).tasks
    assert (read_it.state, read_it.before, read_it.after, change.supersedes) == ("running", ("change",), (), ("clean",))


def test_values_and_set_in_a_list_and_in_a_matrix():
    options = "values: {mandatory: {M: yes}, Qty: {pair: 2}}, set: {check_time: 5 min}, where: {Must: M}"
    description = read(naming("id;λ, FIT;Qty;Must\na;10;pair;M\nb;20;1;O", options))
    [only] = description.subsystems
    assert (only.failure_rate, only.mandatory, only.check_time) == (pytest.approx(2e-8), True, 5)
    notes = list(map(ENGLISH.plain, description.origin.tables[0].notes))
    assert (description.origin.warnings, notes[-1]) == (
        (),
        "Every row takes “5 min” from the description (check time).",
    )
    matrix = write("m.csv", "Fault,T1 (2 min),T2 (3 min)\na,bad,x\nb,good,x\nc,good,")
    text = f"{HEAD}isolation:\n  matrix: {{table: {matrix}, values: {{T1: {{bad: 1, good: 0}}}}, set: {{weight: 2}}}}"
    isolation = read(text).isolation
    assert (isolation.checks[0].detects, {fault.weight for fault in isolation.faults}) == (("a",), {2})


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("set: {elements: 2}", "and so does the column “L”"),
        ("set: {elemnts: 2}", "did you mean “elements”"),
        ("set: {check_time: soon}", "d.yaml:3:"),
        ("values: {mandatory: {M: yes}}", "the table has no column “mandatory”"),
        ("values: {L: yes}", "values: {event: {CM: failure}}"),
    ],
)
def test_a_faulty_option_is_refused(options, expected):
    assert expected in refusal("id;L\na;1\nb;2", options)
