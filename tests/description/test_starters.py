"""The starter, the schema and the input reference agree with the reader."""

import io
import re
import zipfile
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml

from reportgen.description import json_schema, starter, starter_table
from reportgen.description.models import Description
from reportgen.description.slots import slots_of
from reportgen.description.starter_sheets import SHEETS
from reportgen.description.tables.items.fields import KINDS
from reportgen.description.tables.vocabulary import names
from tests.description.helpers import read, write
from tests.support import INPUTS

DOCS = INPUTS.parent / "docs"


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx"])
def test_a_starter_table_gives_the_same_equipment(suffix):
    listed = read(starter("x"))
    tabled = read(starter("x", write(f"my #1{suffix}", starter_table(suffix))))
    assert tabled.model_dump() == listed.model_dump()
    assert listed.origin.warnings == tabled.origin.warnings == ()


def test_another_program_opens_the_starter_workbook():
    sheet = openpyxl.load_workbook(write("t.xlsx", starter_table(".xlsx"))).active
    assert (sheet["B2"].value, sheet["E2"].value) == ("Блок живлення", 10)


def test_the_starter_workbook_holds_every_list_and_no_time_of_writing():
    data = starter_table(".xlsx")
    lists = {key: value for key, value in yaml.safe_load(starter("x", "t.xlsx")).items() if key in SHEETS}
    assert lists == {name: f"t.xlsx#{name}" for name in openpyxl.load_workbook(io.BytesIO(data)).sheetnames}
    assert {"subsystems", "steps", "instruments"} <= lists.keys()
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        assert {part.date_time for part in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}
        assert set(re.findall(rb">(\d{4})-\d\d-\d\dT", archive.read("docProps/core.xml"))) == {b"1980"}


def test_the_schema_accepts_the_examples_and_refuses_slips():
    jsonschema.Draft202012Validator.check_schema(json_schema())
    validator = jsonschema.Draft202012Validator(json_schema())
    texts = [
        starter("x"),
        starter("x", "t.csv"),
        starter("x", "t.xlsx"),
        *(path.read_text(encoding="utf-8") for path in INPUTS.glob("*.yaml")),
    ]
    for text in texts:
        # Editors read YAML 1.2, in which a date is text.
        validator.validate(yaml.safe_load(re.sub(r"date: (\S+)", r'date: "\1"', text)))
    for right, wrong in (
        ("check_time: 3 min", "check_time: 3"),
        ("0.995", "99.5"),
        ("layout", "look"),
        (": dn", ": d"),
    ):
        assert not validator.is_valid(yaml.safe_load(starter("x").replace(right, wrong))), wrong


def keys(model):
    for slot in slots_of(model).values():
        yield from (slot.name, *slot.choices, *(keys(slot.type) if slot.is_section else ()))


def test_the_reference_names_every_key_and_choice():
    page = (DOCS / "description.md").read_text(encoding="utf-8")
    assert set(keys(Description)) - set(re.findall(r"\w+", " ".join(re.findall(r"`[^`\n]+`", page)))) == set()


def test_the_manual_names_every_column():
    page = (DOCS / "spreadsheets.md").read_text(encoding="utf-8")
    for kind in {kind for kind, _ in KINDS.values()} - {"assets"}:
        for field, others in names(kind).items():
            assert f"| `{field}` | {others[0]}" in page


def test_the_walk_from_a_spreadsheet_works_as_written():
    page = (DOCS / "spreadsheets.md").read_text(encoding="utf-8")
    table, description = re.findall(r"```(?:csv|yaml)\n(.*?)```", page, re.DOTALL)[:2]
    Path("subsystems.csv").write_text(table, encoding="cp1251")
    assert [each.failure_rate for each in read(description).subsystems] == [20e-6, 32.5e-6, 12e-6]
