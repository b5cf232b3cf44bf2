"""XLSX, XLS and ODS give the same cells, within the same limits."""

import subprocess
import sys
import zipfile
from datetime import date
from pathlib import Path

import pytest
import xlwt

from reportgen.description import limits
from reportgen.description.tables.workbooks import read_workbook
from tests.description.helpers import FLEET, HEAD, error, read, workbook, write

NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text", "style")
)
CALC = 'xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
STYLES = """<style:style style:name="up" style:family="text"><style:text-properties style:text-position="super 58%"/>
</style:style><style:style style:name="off" style:family="table"><style:table-properties table:display="false"/>
</style:style>"""


def naming(table):
    return f"{HEAD}{FLEET}subsystems: {table}\n"


def ods_cell(shown, attributes='office:value-type="string"'):
    return f"<table:table-cell {attributes}><text:p>{shown}</text:p></table:table-cell>"


def ods_number(value, shown, kind="float", more=""):
    return ods_cell(shown, f'office:value-type="{kind}" office:value="{value}" {more}')


def ods_table(name, *rows, attributes="", repeated=1):
    body = "".join(f'<table:table-row table:number-rows-repeated="{repeated}">{row}</table:table-row>' for row in rows)
    return f'<table:table table:name="{name}" {attributes}>{body}</table:table>'


def ods(*tables, cut=0):
    content = (
        f"<office:document-content {NAMESPACES} {CALC}><office:automatic-styles>{STYLES}</office:automatic-styles>"
        f"<office:body><office:spreadsheet>{''.join(tables)}</office:spreadsheet></office:body>"
        "</office:document-content>"
    )
    with zipfile.ZipFile("t.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", content[: len(content) - cut])
    return "t.ods"


def sample_ods():
    mtbf = 'mtbf, 10<text:span text:style-name="up">3</text:span><text:s/>h'
    header = "".join(map(ods_cell, ("id", mtbf, "check_time, min", "q", "repair_time", "L")))
    first = ods_cell("a") + ods_number(25, "25") + ods_number(1.5, "1,5 h") + ods_number(0.058, "5,8%", "percentage")
    first += ods_cell("01:30", 'office:value-type="time" office:time-value="PT01H30M00S"')
    first += ods_number(7, "7", more='table:number-rows-spanned="2"')
    second = ods_cell("b") + ods_number(10, "10", more='table:number-columns-repeated="2"')
    second += '<table:table-cell table:number-columns-repeated="16000"/>'
    hidden = ods_table("Old", header, first, attributes='table:style-name="off"')
    return ods(hidden, ods_table("Дані", header, first, second))


def sample_xls():
    book = xlwt.Workbook()
    for name in ("Дані", "Old"):
        sheet = book.add_sheet(name)
        for column, text in {0: "id", 2: "check_time, min", 3: "q", 4: "repair_time", 5: "L"}.items():
            sheet.write(0, column, text)
        raised, plain = xlwt.easyfont("escapement superscript"), xlwt.easyfont("")
        sheet.write_rich_text(0, 1, ["mtbf, 10", ("3", raised), (" h", plain)])
        for column, (value, code) in enumerate(
            [("a", "@"), (25, "0"), (1.5, '0.0" h"'), (0.058, "0%"), (1 / 16, "h:mm")]
        ):
            sheet.write(1, column, value, xlwt.easyxf(num_format_str=code))
        sheet.write_merge(1, 2, 5, 5, 7)
        for column, value in enumerate(["b", 10, 10]):
            sheet.write(2, column, value)
    sheet.visibility = 1
    book.save("t.xls")
    return "t.xls"


@pytest.mark.parametrize("sample", [sample_ods, sample_xls])
def test_cells_of_xls_and_ods_mean_what_they_show(sample):
    one, two = read(naming(sample())).subsystems
    assert (one.mtbf, one.check_time, one.error_probability, one.repair_time, one.elements) == (25e3, 90, 0.058, 90, 7)
    assert (two.mtbf, two.check_time, two.elements) == (10e3, 10, 7)
    assert read(naming(sample() + "#old")).subsystems[0] == one
    assert "it has" in error(naming(sample() + "#New"))


@pytest.mark.parametrize("sample", [sample_ods, sample_xls])
@pytest.mark.parametrize(("name", "lowered"), [("ROWS", 2), ("COLUMNS", 3), ("CELLS", 5), ("SHEETS", 1)])
def test_the_limits_hold_for_xls_and_ods(monkeypatch, sample, name, lowered):
    monkeypatch.setattr(limits, name, lowered)
    assert f"limit of {lowered} " in error(naming(sample()))


def test_an_ods_cell_repeated_to_the_edge_of_the_sheet_meets_a_limit():
    wide = ods_number(1, "1", more='table:number-columns-repeated="1000000000"')
    assert "limit of 256 columns" in error(naming(ods(ods_table("A", wide, repeated=10**9))))


def test_the_tags_of_an_ods_are_counted_before_it_is_read(monkeypatch):
    monkeypatch.setattr(limits, "ODS_TAGS", 20)
    assert "limit of 20 XML tags" in error(naming(sample_ods()))


def test_a_damaged_ods_is_not_read_in_part():
    header, row = ods_cell("id") + ods_cell("L"), ods_cell("a") + ods_number(1, "1")
    assert "damaged" in error(naming(ods(ods_table("A", header, row, row), cut=150)))


def test_an_error_in_an_ods_cell_is_reported():
    broken = ods_cell("#DIV/0!", 'office:value-type="string" calcext:value-type="error"')
    table = ods(ods_table("A", ods_cell("id") + ods_cell("L"), ods_cell("a") + broken))
    assert "holds the error #DIV/0!" in error(naming(table))


@pytest.mark.parametrize(
    ("header", "code", "key", "expected"),
    [
        ("check_time, min", '0.0" h"', "check_time", 90),
        ("check_time", r"0.0\ \h", "check_time", 90),
        ("check_time", "0.0 год", "check_time", 90),
        ("check_time, min", '0.0" approx."', "check_time", 1.5),
        ("mtbf, h", '0.0" тис. год"', "mtbf", 1500),
        ("mtbf, h", '0.0," тис. год"', "mtbf", 1.5),
        ("mtbf, 10^3 h", '0.0" год"', "mtbf", 1500),
        ("failure_rate", '0.0" FIT";[Red]-0.0" FIT"', "failure_rate", 1.5e-9),
        ("failure_rate, 1/h", '0.0"·10⁻⁶"', "failure_rate", 1.5e-6),
        ("q", '0.0"%"', "error_probability", 0.015),
    ],
)
def test_a_unit_in_the_number_format(header, code, key, expected):
    def change(sheet):
        sheet["B2"].number_format = code

    table = workbook("t.xlsx", change, Sheet=[["id", header], ["a", 1.5]])
    assert getattr(read(naming(table)).subsystems[0], key) == expected


def test_a_date_keeps_its_day():
    [sheet] = read_workbook(Path(workbook("t.xlsx", Sheet=[[date(2024, 2, 29)]])).read_bytes(), "t.xlsx", None)
    assert (sheet.rows[0].text(1), sheet.rows[0].cells[1].is_date) == ("2024-02-29", True)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (
            b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
            b"http://purl.oclc.org/ooxml/spreadsheetml/main",
        ),
        (b'<family val="2"', b'<family val="34"'),
    ],
    ids=["strict", "odd font"],
)
def test_a_workbook_of_another_program(old, new):
    with zipfile.ZipFile(workbook("t.xlsx", Sheet=[["id", "L"], ["a", 3]])) as usual:
        parts = {name: usual.read(name) for name in usual.namelist()}
    assert any(old in part for part in parts.values())
    with zipfile.ZipFile("other.xlsx", "w") as other:
        for name, part in parts.items():
            other.writestr(name, part.replace(old, new))
    assert read(naming("other.xlsx")).subsystems[0].elements == 3


def test_no_library_for_workbooks_is_imported_without_a_workbook():
    write("d.yaml", naming(write("t.csv", "id;L\na;1")))
    script = "import sys; from reportgen.description import load; load('d.yaml'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "reportgen.description.tables.items.reader" in loaded
    assert {"openpyxl", "xlrd", "odf", "pandas"}.isdisjoint(loaded)


def rewritten(name, *changes):
    """The workbook with these replacements in its XML."""
    with zipfile.ZipFile(name) as archive:
        parts = {part: archive.read(part).decode() for part in archive.namelist()}
    for old, new in changes:
        assert any(old in text for text in parts.values()), old
        parts = {part: text.replace(old, new) for part, text in parts.items()}
    with zipfile.ZipFile(name, "w") as archive:
        for part, text in parts.items():
            archive.writestr(part, text)
    return name


def check_times(name):
    return [each.check_time for each in read(naming(name)).subsystems]


def test_a_zero_that_awaits_its_calculation_is_no_value():
    name = workbook("t.xlsx", Sheet=[["id", "q"], ["a", 77]])
    rewritten(name, ("<v>77</v>", "<f>1/50</f><v>0</v>"))
    assert "no saved result" in error(naming(name))
    assert read(naming(rewritten(name, (' fullCalcOnLoad="1"', "")))).subsystems[0].error_probability == 0


def test_an_error_that_is_saved_as_zero_is_an_error():
    row = ods_cell("a") + ods_number(0, "#DIV/0!", more='table:formula="of:=1/0"')
    assert "#DIV/0!" in error(naming(ods(ods_table("S", ods_cell("id") + ods_cell("q"), row))))


@pytest.mark.parametrize(("merged", "times"), [("C2:C3", [10, 10]), ("B3:C3", [10, None])])
def test_what_a_merged_cell_hides_is_not_read(merged, times):
    name = workbook("t.xlsx", Sheet=[["id", "name", "t, min"], ["a", "A", 10], ["b", "B", 99]])
    merge = f'</sheetData><mergeCells><mergeCell ref="{merged}"/></mergeCells>'
    assert check_times(rewritten(name, ("</sheetData>", merge))) == times


@pytest.mark.parametrize("header", ["check_time", "check_time, min"])
def test_elapsed_minutes_are_minutes(header):
    def change(sheet):
        sheet["B2"].number_format, sheet["B3"].number_format = "[mm]", '[m]" min"'

    assert check_times(workbook("t.xlsx", change, Sheet=[["id", header], ["a", 1 / 48], ["b", 1 / 16]])) == [30, 90]


@pytest.mark.parametrize("stored", ["00:29:59.99999999999840", "00:30:00.000", "PT30M"])
def test_a_time_in_strict_open_xml(stored):
    name = workbook("t.xlsx", Sheet=[["id", "check_time"], ["a", 77]])
    assert check_times(rewritten(name, ('t="n"><v>77</v>', f't="d"><v>{stored}</v>'))) == [30]
