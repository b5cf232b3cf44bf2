"""Past a limit the refusal names it."""

import re
import zipfile
from pathlib import Path

import pytest

from reportgen.description import limits, load, read_records
from tests.description.helpers import FLEET, HEAD, error, errors, warnings, with_subsystem, workbook, write

DOUBLING = "x-0: &a0 [x, x]\n" + "".join(f"x-{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))
MERGING = "x-0: &a0 {k: x}\n" + "".join(f"x-{n + 1}: &a{n + 1} {{<<: [*a{n}, *a{n}]}}\n" for n in range(60))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        pytest.param("#" * (8 * 2**20 + 1), "limit of 8 MB", id="size"),
        pytest.param("a: " + "[" * 5000, "limit of 30 levels", id="nesting"),
        pytest.param(DOUBLING, "limit of 500 000 values", id="aliases"),
        pytest.param(MERGING, "limit of 500 000 values", id="merges"),
        pytest.param(with_subsystem("name: " + "x" * 5001), "limit of 5000 characters", id="text"),
        pytest.param(HEAD + FLEET + "subsystems: [" + "a," * 10_001 + "]", "limit of 10 000", id="items"),
    ],
)
def test_a_description_past_a_limit(text, limit):
    assert limit in error(text)


def test_an_alias_of_itself():
    assert "no anchor" in error("a: &a [*a]")


def test_errors_stop_at_their_limit():
    found = errors(HEAD + FLEET + "subsystems: [" + "a," * 2000 + "]")
    assert (len(found), "limit of 1000 errors" in found[-1]) == (1001, True)


def test_warnings_stop_at_their_limit():
    found = warnings(
        HEAD + FLEET + "subsystems:\n" + "".join(f"- {{id: s{n}, name: {{uk: a}}}}\n" for n in range(1010))
    )
    assert (len(found), "only the first 1000" in found[0]) == (1001, True)


def test_one_endless_row():
    assert "limit of 256 columns" in error(write("t.csv", "a;" * 20_000), read_records)
    assert "limit of 5000 characters" in error(write("t.csv", "a" * 200_000), read_records)


@pytest.mark.parametrize(
    ("name", "lowered"), [("ROWS", 2), ("COLUMNS", 1), ("CELLS", 5), ("WORKBOOK_TAGS", 50), ("SHEETS", 0)]
)
def test_a_table_past_a_limit(monkeypatch, name, lowered):
    table = workbook("t.xlsx", Sheet=[["hours", "failed"], [1, 1], [2, 1]])
    assert read_records(table)[0].times == (1, 2)
    monkeypatch.setattr(limits, name, lowered)
    assert f"limit of {lowered} " in error(table, read_records)


def test_a_small_workbook_that_unpacks_to_too_much():
    with zipfile.ZipFile("t.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", b" " * (limits.UNPACKED_BYTES + 1))
    assert "unpacked, the workbook is over the limit of 40 MB" in error("t.xlsx", read_records)


def test_a_file_counts_towards_the_records_each_time_that_it_is_named(monkeypatch):
    monkeypatch.setattr(limits, "TOTAL_RECORDS", 5)
    write("r.csv", "hours\n1\n2\n")
    elements = "{id: a, life: &life {records: r.csv}}, {id: b, life: *life}"
    assert "limit of 5 rows" in error(f"{HEAD}policy: {{horizon: 1 year, elements: [{elements}]}}")


def test_a_life_too_short_to_simulate_is_refused():
    from reportgen import calculate

    life = "{distribution: dn, mean: 1e-6 h, cv: 1}"
    path = write("d.yaml", f"{HEAD}policy: {{horizon: 20 year, elements: [{{id: a, life: {life}}}]}}")
    assert "limit" in error(load(path), calculate)


def test_the_manual_states_every_limit():
    page = (Path(__file__).parents[2] / "docs" / "limits.md").read_text(encoding="utf-8")
    stated = {int(number.replace(" ", "")) for number in re.findall(r"\d+(?: \d{3})*", page)}
    for name, value in vars(limits).items():
        if name.isupper() and name != "MEGABYTE":
            assert (value // limits.MEGABYTE if name.endswith("BYTES") else value) in stated, name
