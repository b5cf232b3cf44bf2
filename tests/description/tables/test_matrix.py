"""Faults against checks."""

import pytest

from reportgen import calculate, results_dict
from tests.description.helpers import HEAD, errors, read, workbook, write

MATRIX = """Fault,Weight,T1,T2,T3,T4
"Time, min",,2,3,1,6
fuse,40,1,1,1,
rectifier,25,,1,1,
regulator,20,,,1,1
fan,10,,,,1
sensor,5,,,,
"""
SMALL = "isolation: {faults: [{id: a, weight: 3}, {id: b, weight: 1.5}, {id: c, weight: 1}], checks: [%s]}"
CHECKS = "{id: T1, time: 2 min, detects: [a]}, {id: T2, time: 1 min, detects: [a, b]}"


def naming(content, more=""):
    return f"{HEAD}isolation: {{matrix: {write('m.csv', content)}{more}}}\n"


def test_the_chart_of_a_matrix():
    # T1, then T3 for the 60 % that pass it, then T2 for 45 % and T4 for 15 %: 2 + 0.6·1 + 0.45·3 + 0.15·6.
    assert results_dict(calculate(read(naming(MATRIX))))["isolation"]["mean_time_min"] == pytest.approx(4.85)


@pytest.mark.parametrize(
    "content",
    [
        'Fault,Weight,T1,T2\n"Time, min",,2,1\na,3,x,X\nb,1.5,,x\nc,1,,',
        "Несправність;Вага;T1;T2\na;3;+;+\nb;1,5;-;+\nc;1;-;-\nЧас, хв;;2;1",
        "Таблиця 4\n;Вероятность;T1;T2\nВремя, мин;;2;1\na;3;1;1\nb;1,5;0;1\nc;1;0;0",
        "Fault/Test,T1 (2 min),T2 (60 s),Weight,Notes\na,1,1,3,often seen\nb,,1,1.5,\nc,,,1,",
        'T1,T2,Weight,Fault\n2,1,,"Time, min"\n1.0,1E+00,3,a\n0.0,1,1.5,b\n,,1,c',
        "Check,Time (min),a,b,c\nWeight,,3,1.5,1\nT1,2,x,,\nT2,1,x,x,",
    ],
    ids=lambda content: content[:20],
)
def test_a_matrix_gives_the_same_as_the_lists(content):
    assert read(naming(content)).isolation == read(HEAD + SMALL % CHECKS).isolation


def test_a_matrix_on_a_sheet():
    rows = [["Fault", "Weight", "T1", "T2"], ["Time, min", None, 2, 1], ["a", 3, 1, 1], ["b", 1.5, None, 1], ["c", 1]]
    workbook("b.xlsx", Notes=[["See the drawing"]], Faults=rows)
    assert read(HEAD + "isolation: {matrix: b.xlsx}").isolation == read(HEAD + SMALL % CHECKS).isolation


def test_the_lists_add_to_the_matrix():
    more = ", faults: [{id: b, remedy: Mend}], checks: [{id: T1, time: 4 min}]"
    isolation = read(naming("Fault,T1\na,1\nb,", more)).isolation
    assert (isolation.faults[1].remedy.en, isolation.checks[0].time, isolation.checks[0].detects) == ("Mend", 4, ("a",))


@pytest.mark.parametrize(
    ("content", "more", "expected"),
    [
        ("Fault,T1 (1 min),T2 (1 min)\na,1,?\nb,,1", "", "m.csv:2:3: error: isolation.matrix: “?” is not a mark"),
        ("Fault,Anteil,T1 (1 min)\na,30,1\nb,70,", "", "columns: {weight: Anteil}"),
        ("Fault,T1\na,1\nb,", "", "add a row “Time, min”"),
        ("Fault,T1\nTime,2\na,1\nb,", "", "give a unit"),
        ("Fault,T1 (1 min)\na,1\na,", "", "appears twice"),
        ("Fault,T1 (1 min)\na,1\nb,", ", faults: [{id: z}]", "the matrix has no “z”"),
        ("one two\nthree four", "", "no marks"),
    ],
)
def test_a_matrix_in_doubt_is_refused(content, more, expected):
    assert any(expected in line for line in errors(naming(content, more)))
