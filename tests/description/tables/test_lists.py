"""Parts, steps, tasks, materials and tools as tables, and the top-level lists that name their owners."""

import pytest

from tests.description.helpers import FLEET, HEAD, error, errors, read, write

OWNERS = HEAD + FLEET + "subsystems: [{id: psu, name: Блок живлення}, {id: tx}]\n"
STEPS = """Підсистема;Операція;Параметр;Мін.;Макс.;Одиниця;При відхиленні
Блок живлення;Виміряти напругу;Напруга;23,5;24,5;В;Відрегулювати
;Оглянути роз’єми
tx;Виміряти потужність;;;2,2;Вт;
"""
LISTED_STEPS = """subsystems:
- id: psu
  name: Блок живлення
  steps:
  - {action: Виміряти напругу, parameter: Напруга, min: 23.5, max: 24.5, unit: В, on_deviation: Відрегулювати}
  - {action: Оглянути роз’єми}
- {id: tx, steps: [{action: Виміряти потужність, max: 2.2, unit: Вт}]}
"""


def test_steps_name_their_subsystem_once_for_the_group():
    description = read(OWNERS + f"steps: {write('s.csv', STEPS)}")
    assert description.subsystems == read(HEAD + FLEET + LISTED_STEPS).subsystems
    assert description.origin.warnings == ()


def test_a_table_of_steps_under_one_subsystem():
    write("s.csv", STEPS)
    assert "names several owners" in error(HEAD + FLEET + "subsystems: [{id: tx, steps: s.csv}]")
    own = read(HEAD + FLEET + "subsystems: [{id: tx, steps: {table: s.csv, where: {Підсистема: tx}}}]")
    assert [step.max for step in own.subsystems[0].steps] == [2.2]


def test_numbered_steps_in_two_languages():
    write("s.csv", "Subsystem,Step,action_uk,action_en\npsu,1,Оглянути,Look\n,2,Виміряти,Measure\ntx,1,Увімкнути,Start")
    found = read(OWNERS + "steps: s.csv").subsystems
    assert [[step.action.en for step in each.steps] for each in found] == [["Look", "Measure"], ["Start"]]


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Норма", "23,5…24,5", (23.5, 24.5)),
        ("Норма", "від 23,5 до 24,5 В", (23.5, 24.5)),
        ("Limits", "-5 – -3", (-5, -3)),
        ("Limits", "24 ± 0.5", (23.5, 24.5)),
        ("Норма", "не менее 2", (2, None)),
        ("Limits", "≤ 100 mV", (None, 100)),
        ("Nominal;Tolerance", "24;±0,5", (23.5, 24.5)),
        ("Номінал;Допуск", "-20;5 %", (-21, -19)),
        ("Номінал;Допуск, %", "20;5", (19, 21)),
    ],
)
def test_limits_as_people_write_them(header, cells, expected):
    write("s.csv", f"subsystem;action;{header}\ntx;Measure;{cells}")
    [step] = read(OWNERS + "steps: s.csv").subsystems[1].steps
    assert (step.min, step.max) == expected


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Норма", "близько 24", "is not read as limits"),
        ("Допуск", "0,5", "needs a nominal"),
        ("min;Норма", "1;2…3", "another"),
    ],
)
def test_limits_in_doubt_are_refused(header, cells, expected):
    write("s.csv", f"subsystem;action;{header}\ntx;Measure;{cells}")
    assert expected in error(OWNERS + "steps: s.csv")


def test_parts_from_a_table_follow_those_listed():
    write("p.csv", "Subsystem;Part;P/N;Qty;needed;MTBF, h;Ціна\npsu;fan;F-1;3;2;8000;90\n;fuse;;;;1e6;\ntx;pa;;;;5000;")
    text = HEAD + FLEET + "subsystems: [{id: psu, parts: [{id: diode}]}, {id: tx}]\nparts: p.csv"
    psu, tx = read(text).subsystems
    assert [[part.id for part in each.parts] for each in (psu, tx)] == [["diode", "fan", "fuse"], ["pa"]]
    fan = psu.parts[1]
    assert (fan.part_number, fan.count, fan.needed, fan.mtbf, fan.part_cost) == ("F-1", 3, 2, 8000, 90)


def test_a_parts_count_alone_makes_the_subsystems():
    write("p.csv", "Subsystem,Part,Qty,Total FIT\npsu,diode,4,20\ntx,diode,1,7")
    found = read(HEAD + FLEET + "parts: p.csv").subsystems
    assert [(each.id, each.parts[0].count, each.parts[0].failure_rate) for each in found] == [
        ("psu", 4, 5e-9),
        ("tx", 1, 7e-9),
    ]


def test_top_level_lists_in_yaml_leave_shared_anchors_alone():
    text = "subsystems: [{id: a, steps: &s [{action: Look}]}, {id: b, steps: *s}]\nsteps: [{subsystem: a, action: Go}]"
    assert [len(each.steps) for each in read(HEAD + FLEET + text).subsystems] == [2, 1]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("parts: [{id: a, subsystem: pzu}]", "parts[0]: there is no “pzu” among the `subsystems`; did you mean “psu”"),
        ("parts: [{id: a}]", "parts[0]: say what this belongs to"),
        ("steps: [{action: a, task: oil}]", "among the `tasks`"),
        ("parts: []\nparts: []", "appears twice"),
        ("parts: none.csv", "there is no file"),
        ("parts: [{id: a, subsystem: tx, count: 0}]", "d.yaml:4:39: error: subsystems[1].parts[0].count"),
    ],
)
def test_a_wrong_top_level_list(text, expected):
    assert expected in errors(OWNERS + text)[0]


def test_the_programme_from_tables():
    common = HEAD + "services: [{id: to-1, every: 6 month}]\n"
    listed = """tasks:
- {id: oil, name: Замінити оливу, service: to-1, time: 40 min, people: 2, tools: [wrench, can],
   materials: {oil: 9.5, oil-filter: 1}, steps: [{action: Злити оливу}, {action: Залити оливу}]}
- {id: belt, every: 2 year, every_operating: 500 h, time: 1 h}
materials: [{id: oil, unit: л, cost: 180}, {id: oil-filter, name: Фільтр оливи, part_number: W 940}]
tools: [{id: wrench, name: Ключ гайковий}, {id: can}]
instruments: [{id: meter, cost: 2500, reliability: 0.97}]"""
    tables = {
        "tasks": "Код;Назва роботи;Вид ТО;Періодичність;Наробіток, год;Тривалість, хв;Осіб;Інструмент;Матеріали\n"
        'oil;Замінити оливу;to-1;;;40;2;wrench, can;"oil: 9,5; oil-filter"\nbelt;;;2 роки;500;60',
        "steps": "Робота;Зміст операції\noil;Злити оливу\n;Залити оливу",
        "materials": "id;Назва;Од. вим.;Артикул;Ціна\noil;;л;;180\noil-filter;Фільтр оливи;;W 940",
        "tools": "id,name\nwrench,Ключ гайковий\ncan",
        "instruments": "id;Ціна;Надійність\nmeter;2500;0,97",
    }
    tabled = read(common + "".join(f"{key}: {write(key + '.csv', table)}\n" for key, table in tables.items()))
    assert (tabled.model_dump(), tabled.origin.warnings) == (read(common + listed).model_dump(), ())
