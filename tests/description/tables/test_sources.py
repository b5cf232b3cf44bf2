"""`columns`, `where` and `ignore`, unusual headers, and the record of how a table was read."""

import pytest

from reportgen import calculate
from reportgen.description.tables.grid import PREAMBLE_ROWS
from reportgen.description.tables.source import source_of_flags
from reportgen.document.compose import compose
from reportgen.document.input_tables import tables_section
from reportgen.document.outline import walk
from tests.description.helpers import ENGLISH, error, errors, read, warnings, workbook
from tests.description.tables.helpers import FLEET, HEAD, fits, naming, refusal, subsystems, uses

FOREIGN = "Station,Baugruppe,FR,Qty,Masse\nNorth,psu,20,2,1\nSouth,psu,25,2,1\nnorth,tx,30,1,4"
COLUMNS = "columns: {id: Baugruppe, failure_rate: {column: FR, unit: FIT}}"


def test_any_table_is_read_without_editing_it():
    options = COLUMNS + ", where: {Station: North}, ignore: [Qty, Masse]"
    assert fits(FOREIGN, options) == {"psu": 20, "tx": 30}
    assert warnings(naming(FOREIGN, options)) == []
    assert fits(FOREIGN, COLUMNS + ", where: {Station: [South]}") == {"psu": 50}
    assert fits(FOREIGN, "columns: {id: 2, mtbf: {column: 3, unit: 10^6 h}}, where: {1: South}") == {"psu": 80}


def test_a_table_without_a_header_keeps_its_first_row():
    assert fits("psu;20\ntx;30", "columns: {id: 1, failure_rate: {column: 2, unit: FIT}}") == {"psu": 20, "tx": 30}


def test_the_appendix_says_how_each_column_was_read():
    description = read(naming(FOREIGN, COLUMNS + ", where: {Station: North}"))
    assert uses(description) == {
        "Station": "only the rows with “North” are taken",
        "Baugruppe": "id",
        "FR": "failure rate (unit: 1·10⁻⁹ h⁻¹)",
        "Qty": "quantity",
        "Masse": "not read",
    }
    [section] = tables_section(description.origin.tables * 2)
    assert section.key in {getattr(block, "key", "") for block in walk(compose(calculate(description)).appendices)}
    [table] = section.blocks
    assert len(table.rows) == 5
    assert "multiplied by the quantity" in ENGLISH.plain(table.note)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("columns: {id: Bau}", "no column “Bau”; its headers are “Station”, “Baugruppe”, “FR”, “Qty”, “Masse”"),
        ("columns: {failure_rat: FR}", "did you mean “failure_rate”"),
        (COLUMNS + ", where: {Station: West}", "that column holds “north”, “South”"),
        (COLUMNS + ", ignore: FR", "both chosen and ignored"),
        ("columns: {id: Baugruppe, failure_rate: {column: FR, unit: kg}}", "not a unit for `failure_rate`"),
        ("columns: {id: Baugruppe, failure_rate: FR}", "failure_rate: {column: FR, unit: …}"),
        ("columns: [id]", "write this as in"),
        ("columns: {id: Baugruppe, id: FR}", "appears twice"),
    ],
)
def test_a_wrong_option_is_refused_with_its_cause(options, expected):
    assert expected in refusal(FOREIGN, options)


def test_unknown_headers_are_listed_with_a_mapping_to_paste():
    message = refusal("Baugruppe;Ausfälle;Dauer\npsu;2,5;10")
    assert "“Baugruppe”, “Ausfälle”, “Dauer”" in message
    assert "`{table: t.csv, columns: {id: Baugruppe, failure_rate: …, check_time: …}}`" in message


def test_a_field_that_a_calculation_lacks_brings_the_mapping_too():
    text = naming("id,name,FIT,Dauer\na,A,20,10")
    assert any("columns: {check_time: …}" in line for line in errors(text + "sequence:"))
    assert len(read(text).subsystems) == 1


def test_the_line_to_paste_for_a_command():
    source = source_of_flags("log.csv", ["time=Hours run"], ["Model=B"], ["A b"], ["status:X=failed"], ["count=2"])
    flags = '--column "time=Hours run" --where Model=B --ignore "A b" --value status:X=failed --set count=2'
    assert source.setting() == flags


def test_rows_that_a_filter_cannot_judge_are_named():
    assert "1 row has nothing under “Site”" in warnings(naming("Site,id,L\nN,a,1\n,b,2", "where: {Site: N}"))[0]


@pytest.mark.parametrize(
    "header",
    [
        "LRU;Failure Rate (FPMH);Test Duration (mins);MTTR (hrs)",
        "Item;Failures per million hours;Inspection time [min];Mean time to repair, h",
        "unit;failure_rate_fpmh;test_minutes;hours_to_repair",
        "Позначення;Інтенсивність;Час;Час\n;відмов, 10^-6 1/год;перевірки, хв;відновлення, год",
        "Позначення;λ·10⁶, 1/год;Час;\n;;перевірки;відновлення\n;;хв;год",
        "Unit;Reliability;Maintainability;\n;Failure rate, FPMH;Test time, min;MTTR, h",
        "id;FPMH;Time;\n;;Test (min);Repair (h)",
        "Обозначение;Интенсивность отказов, 10^-6 1/ч;Время проверки, мин;Среднее время восстановления, час",
        "".join(f"Note {number}: see the drawing;;;\n" for number in range(300)) + "id;FPMH;t, min;MTTR, h",
    ],
    ids=lambda header: header[:30],
)
def test_usual_headers(header):
    one = subsystems(f"{header}\npsu;20;10;0,5\ntx;32,5;20;1")["psu"]
    assert (one.failure_rate, one.check_time, one.repair_time) == (20e-6, 10, 30)


def test_a_preamble_past_the_limit_is_refused_for_that():
    assert f"limit of the first {PREAMBLE_ROWS} filled rows" in refusal("A note\n" * PREAMBLE_ROWS + "id;L\na;1")


@pytest.mark.parametrize(
    ("rows", "is_doubtful"),
    [("a;52,300;10\nb;31,000;20", True), ("a;52,300;10,5\nb;31,000;20", False), ("a;52,300;1\nb;100,25;2", False)],
)
def test_a_comma_that_may_part_thousands(rows, is_doubtful):
    content = "id;mtbf, h;t, min\n" + rows
    assert subsystems(content)["a"].mtbf == 52.3
    found = [line for line in warnings(naming(content)) if "is read as 52.3, but it may be 52 300" in line]
    assert len(found) == is_doubtful


def test_of_several_sheets_the_one_called_as_the_key_is_read():
    rows = [["id", "FIT"], ["a", 1]]
    workbook("b.xlsx", Parts=[*rows, ["b", 2]], Subsystems=rows)
    assert len(read(f"{HEAD}{FLEET}subsystems: b.xlsx").subsystems) == 1
    workbook("c.xlsx", Spares=[["Item", "Qty"], ["fuse", 9]], Data=rows)
    assert read(f"{HEAD}{FLEET}subsystems: c.xlsx").subsystems[0].id == "a"
    assert "no sheet" in error(f"{HEAD}{FLEET}subsystems: {{table: c.xlsx#Items}}")
