"""What the workbook holds, without calculating it."""

import io
import re
import sys
import zipfile
from pathlib import Path
from typing import get_args
from unittest import mock

import pytest

import reportgen
from reportgen.builder.output.ownership import is_free_or_ours
from reportgen.description.models import Description, Model, Records
from reportgen.language import Text
from reportgen.methods.calculation import calculate
from reportgen.render.xlsx.address import SheetNames
from reportgen.render.xlsx.inputs import field_name, measures
from tests.builder.helpers import FLEET, contents, describe, edit, run, stamps, started
from tests.described import FEW_RECORDS, REDUNDANCY, results_of
from tests.render.xlsx.workbooks import Made, at, formula_cells, with_field
from tests.support import INPUTS

BUILD = ("build", "in", "--format", "xlsx", "--jobs", "1")


@pytest.fixture(scope="module")
def redundancy():
    return Made(results_of(REDUNDANCY))


def subsystems(count):
    lines = (f"  - {{id: s{n}, mtbf: {900 + n * 37 % 101} h, check_time: {1 + n % 17} min}}\n" for n in range(count))
    return "equipment: {id: a}\nsequence: {stop: {coverage: 0.8}}\nsubsystems:\n" + "".join(lines)


def rows(sheet):
    return [tuple(value for value in row if value is not None) for row in sheet.iter_rows(values_only=True)]


def test_each_input_stands_once_with_its_name_and_unit(redundancy):
    listed = rows(redundancy.book["Inputs"])
    assert ("radio", "Repair time", 60, "min", "subsystems[0].repair_time") in listed
    assert ("fan", "Mean time between failures", 8000, "h", "subsystems[2].parts[0].mtbf") in listed
    assert ("Lead time", 2160, "h", "spares.lead_time") in listed
    fields = [row[4] for row in redundancy.book["Inputs"].iter_rows(min_row=4, values_only=True) if row[4]]
    assert len(fields) == len(set(fields)) >= 17


def test_an_input_that_the_formulas_cannot_follow_is_not_offered(redundancy):
    book, cells = redundancy.book, redundancy.plan.inputs.cells
    free, count = (cells["subsystems", 1, "parts", 0, field] for field in ("mtbf", "count"))
    assert at(book, free).fill != at(book, count).fill
    assert at(book, free.right(3)).value is None
    assert "build again" in at(book, count.right(3)).value


def test_every_number_of_the_description_has_a_name():
    def models(hint):
        if isinstance(hint, type) and issubclass(hint, Model):
            yield hint
            hints = [field.annotation for field in hint.model_fields.values()]
        else:
            hints = get_args(hint)
        for inner in hints:
            yield from models(inner)

    fields = {(model, name) for model in models(Description) for name, found in measures(model).items() if found}
    assert (Records, "times") in fields
    assert {(model.__name__, name) for model, name in fields if not field_name(model, name)} == {
        ("Description", "format")
    }


def test_a_step_has_its_number_and_stands_beside_reportgens_value():
    made = Made(reportgen.calculate(INPUTS / "fleet-120.yaml"))
    cell, number = made.by_key["fleet-completeness"].cell, made.request.labels["fleet-completeness"]
    row = [each.value for each in made.opened()[cell.sheet][cell.row]]
    monitored, size = (made.plan.inputs.cells["fleet", field].full for field in ("monitored", "size"))
    assert (row[0], row[3], row[4], row[7]) == (number, f"={monitored}/{size}", 102 / 120, "yes")
    assert at(made.opened(data_only=True), cell).value == 102 / 120


def test_what_rests_on_a_fit_says_so():
    parts = "[{id: fan, life: {distribution: weibull, records: fans.csv}}, {id: duct, mtbf: 9000 h}]"
    text = f"equipment: {{id: a}}\nsubsystems: [{{id: cooling, check_time: 5 min, parts: {parts}}}]\nsequence:\n"
    made = Made(results_of(text, fans=FEW_RECORDS))
    book = made.opened()
    assert at(book, made.by_key["tree-mtbf"].cell.right(4)).value == "in part; fixed: fit"
    assert at(book, made.by_key["sequence-share-check-time"].cell.right(4)).value == "yes"
    assert "fit" in {row[-1] for row in rows(book["Fixed values"])}
    assert "another calculation" not in {row[-1] for row in rows(book["Fixed values"])}


def test_the_schedule_and_the_spares_are_sheets(redundancy):
    book = redundancy.book
    stocks = {row[0]: row[-1] for row in rows(book["Spares"])[3:]}
    assert stocks == {id: part.stock for id, part in redundancy.results.spares.parts.items()}
    assert {"radio", "power", "cooling"} <= {value for row in rows(book["Schedule"]) for value in row}


def test_a_users_text_stays_text():
    typed = [
        "=1+1",
        "@SUM(1)",
        "+1",
        "-1",
        "#N/A",
        "'a",
        '<c r="A1"><f>1</f><v/> & $x_1$',
        "a\x00b\x1b\ud800",
        "_x0041_",
    ]
    shown = [*typed[:-2], "ab", "_x005F_x0041_"]
    plain = Made(results_of(subsystems(len(typed))))
    description = with_field(plain.results.description, ("equipment", "name"), Text.same(typed[0]))
    for number, name in enumerate(typed):
        description = with_field(description, ("subsystems", number, "name"), Text.same(name))
    made = Made(calculate(description))
    names = (made.plan.inputs.cells["subsystems", number, "mtbf"].right(-2) for number in range(len(typed)))
    cells = [made.book["Guide"]["A1"], *(at(made.book, name) for name in names)]
    assert [(cell.data_type, cell.value) for cell in cells] == [("s", text) for text in [typed[0], *shown]]
    assert [cell.value for cell in formula_cells(made.book)] == [cell.value for cell in formula_cells(plain.book)]


def test_both_languages_share_the_cells(redundancy):
    book = Made(redundancy.results, "uk-en").opened()
    assert book["Вихідні дані"]["A1"].value == "Вихідні дані\nInputs"
    assert len(formula_cells(book)) == len(formula_cells(redundancy.book))


def test_sheet_names_are_those_that_excel_takes():
    names = SheetNames()
    given = [names.new(wanted) for wanted in ("a/b: [c]?", "x" * 40, "X" * 40, "'", "History")]
    assert given == ["a b c", "x" * 31, "X" * 29 + " 2", "-", "History 2"]


def test_the_formulas_grow_in_step_with_the_subsystems():
    def sizes(count):
        made = Made(results_of(subsystems(count)))
        with zipfile.ZipFile(io.BytesIO(made.data)) as parts:
            return [len(text) for name in parts.namelist() for text in re.findall(b"<f>(.*?)</f>", parts.read(name))]

    few, many = sizes(35), sizes(70)
    assert sum(many) < 2.2 * sum(few)
    assert max(many) < 1.2 * max(few)


def test_a_build_makes_it_without_pango_keeps_it_and_lists_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = describe(Path("in/a.yaml"), FLEET + "document: {appendices: separate}\n")
    with mock.patch.dict(sys.modules, weasyprint=None):
        assert run(*BUILD).status == 0
    books = sorted(name for name in contents(Path("out/a")) if name.endswith(".xlsx"))
    assert books == ["a.en.xlsx", "a.uk.xlsx"]
    assert is_free_or_ours(Path("out/a/a.en.xlsx"))
    assert re.search(r'Calculations:\s*<a href="a/a.en.xlsx">XLSX', Path("out/index.html").read_text(encoding="utf-8"))

    before = stamps(Path("out/a"))
    assert (run(*BUILD, "--check").status, run(*BUILD).status) == (0, 0)
    assert stamps(Path("out/a")) == before
    edit(path, "102", "103")
    assert "a.en.xlsx" in run(*BUILD, "--check").out


def test_another_process_writes_the_same_bytes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    describe(Path("in/a.yaml"), subsystems(5).partition("\n")[2])
    assert run(*BUILD, "--lang", "en").status == 0
    monkeypatch.setenv("PYTHONHASHSEED", "7")
    monkeypatch.setenv("TZ", "Asia/Tokyo")
    with started(*BUILD, "--lang", "en", "--out", "again") as process:
        assert process.wait(120) == 0
    assert Path("again/a/a.en.xlsx").read_bytes() == Path("out/a/a.en.xlsx").read_bytes()


def test_every_number_fits_its_column_at_calibri_11():
    """In pixels at 96 dpi: a column has 7 to the unit, and Arial 10 has digits of 7.4 and an indent of 9."""
    pair = "{id: fan, count: 2, needed: 1, mtbf: 2e5 h, hidden: false}"
    text = f"equipment: {{id: x}}\nsubsystems: [{{id: s, repair_time: 1 h, parts: [{pair}]}}]\navailability:"
    shown = []
    for sheet in Made(results_of(text)).opened(data_only=True):
        for cell in (cell for row in sheet.iter_rows() for cell in row if isinstance(cell.value, int | float)):
            if places := re.fullmatch(r"0\.(0+)", cell.number_format):
                shown.append(f"{cell.value:.{len(places[1])}f}")
                pixels = 7.42 * (len(shown[-1]) - 1) + 3.7 + 9 + 5
                assert pixels <= 7 * sheet.column_dimensions[cell.column_letter].width, (sheet.title, cell.coordinate)
    assert any(number.startswith("0.9999999999") and len(number) >= 14 for number in shown)
