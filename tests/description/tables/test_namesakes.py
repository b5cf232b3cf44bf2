"""Tables and keys that the first release read past, and that must still give its answer."""

import pytest

import reportgen
from tests.description.helpers import HEAD, errors, read, said, write

ROWS = [("psu", 20, 10), ("tx", 32, 20), ("rx", 12, 15), ("fan", 7, 5)]
FLAT = "subsystems: [{id: a, mtbf: 900 h, check_time: 5 min}, {id: b, mtbf: 700 h, check_time: 9 min}]\n"


def described(header, cells, options=""):
    rows = [f"{id};{rate};{time};{cell}" for (id, rate, time), cell in zip(ROWS, cells.split("|"), strict=True)]
    write("s.csv", "\n".join([f"id;failure_rate, FIT;check_time, min;{header}", *rows]))
    return f"{HEAD}subsystems: {{table: s.csv{options}}}\nsequence:\n"


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("After", "2020|2021|2020|2019"),
        ("Prerequisites", "power off||cover removed|"),
        ("Count", "yes|no|no|yes"),
        ("Duty", "Ivan|Petro|Ivan|Ivan"),
        ("Factor", "heat|dust|heat|damp"),
        ("Needed", "yes|yes|no|yes"),
        ("Hidden", "behind the panel|||under the lid"),
        ("Parent", "Acme|Acme|Bosch|Bosch"),
        ("n", "1|2|3|4"),
    ],
)
def test_a_column_that_only_bears_a_field_s_name_is_left_out_and_named(header, cells):
    found = read(described(header, cells))
    assert [(each.id, each.failure_rate * 1e9, each.check_time) for each in found.subsystems] == [
        (id, pytest.approx(rate), time) for id, rate, time in ROWS
    ]
    assert f"not read: 4 (“{header}”)" in said(found.origin.warnings)[0]


def test_a_slip_or_a_number_in_words_is_still_an_error():
    assert "did you mean “psu”" in errors(described("After", "|psu1||"))[0]
    assert "“two” is not a number" in errors(described("Count", "two|one|one|four"))[0]


def test_parents_without_rows_gather_the_rows_when_columns_says_so():
    found = read(described("Parent", "power|radio|radio|power", ", columns: {parent: Parent}"))
    assert {each.id: len(each.parts) for each in found.subsystems} == {"power": 2, "radio": 2}


@pytest.mark.parametrize(("header", "key"), [("Installed base", "count"), ("Standby", "needed")])
def test_a_population_or_a_reserve_is_not_dropped(header, key):
    assert f"columns: {{{key}: {header}}}" in errors(described(header, "2|0|1|5"))[0]


@pytest.mark.parametrize(
    ("rest", "has_chart"),
    [
        ("sequence:\nisolation:", False),
        ("sequence:\nisolation: null", False),
        ("sequence:\nisolation: true", True),
        ("sequence:\nisolation: {}", True),
        ("isolation:", True),
        ("services: [{id: y, every: 1 year}]\nsequence:\nisolation:", True),
    ],
)
def test_an_empty_isolation_key_means_what_it_did(rest, has_chart):
    assert (reportgen.calculate(read(HEAD + FLAT + rest)).isolation is not None) == has_chart
