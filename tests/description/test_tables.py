"""Subsystems and elements from CSV, TSV and XLSX."""

from datetime import date, timedelta

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from reportgen.description.slots import slots_of
from reportgen.description.tables.items.columns import column_of
from reportgen.description.tables.items.fields import KINDS, fields_of
from reportgen.description.tables.vocabulary import names
from reportgen.language import Text
from tests.description.helpers import FLEET, HEAD, error, errors, read, said, warnings, workbook, write

LISTED = """subsystems:
- {id: psu, name: "Блок, живлення", failure_rate: 4e-6 /h, check_time: 7.5 min, instrument_cost: 2500}
- {id: "010", name: Приймач, failure_rate: 25e-6 /h, check_time: 20 min, instrument_cost: 1.5}
"""
HEADER = ["id", "name", "failure_rate, 1/h", "check_time, min", "cost"]
ROWS = [["psu", "Блок, живлення", 4e-6, 7.5, 2500], ["010", "Приймач", 25e-6, 20, 1.5]]
BODY = "psu;Блок, живлення;4e-6;7,5;2 500\n010;Приймач;2,5E-05;20;1,5\n"
SEMICOLONS = ";".join(HEADER) + "\n" + BODY


def naming(table):
    return f"{HEAD}{FLEET}subsystems: {table}\n"


def csv(content):
    return naming(write("t.csv", content))


def first(header, cell):
    return read(csv(f"id;{header}\na;{cell}\n")).subsystems[0]


@pytest.mark.parametrize(
    "content",
    [
        SEMICOLONS,
        SEMICOLONS.replace("\n", "\r\n").encode("cp1251"),
        SEMICOLONS.replace(";", "\t").encode("utf-16"),
        "sep=;\n" + SEMICOLONS.replace("010", '="010"'),
        SEMICOLONS.replace("\n", ";;\n\n;;;\n"),
        SEMICOLONS.replace("1,5", "1,500"),
        "id,name,failure_rate_per_h,check_time (min),cost\n"
        'psu,"Блок, живлення",4e-6,7.5,"2,500"\n010,Приймач,25e-6,20,1.5',
        "ID,Name,Failure rate,Check time,Cost\n"
        'psu, "Блок, живлення",4000 FIT,"7,5 хв",2500\n010,Приймач,25e-6 /h,1200 s,"1,5"',
        "Позначення;Назва;Інтенсивність відмов, 1/год;Час перевірки, хв;Вартість ЗВТ\n" + BODY,
        ";".join(HEADER) + "\n;;-;-;-\n" + BODY,
        ";".join(HEADER) + "\n;;1/h;min;\n" + BODY,
        "id;name;failure_rate;check_time;cost\n;;1/год;хв;-\n" + BODY,
        "i;Підсистема;$z_i \\cdot 10^{-6},$ год ⁻¹;t, хв;cі\npsu;Блок, живлення;4;7,5;2500\n010;Приймач;25;20;1,5",
    ],
    ids=lambda content: str(len(content)),
)
def test_a_text_table_gives_the_same_as_the_list(content):
    description = read(csv(content))
    assert (description.subsystems, said(description.origin.warnings)) == (read(HEAD + FLEET + LISTED).subsystems, [])


def test_what_is_ignored_is_named():
    rows = [["Таблиця 1"], [], [*HEADER, "Примітка"], [1, 2, 3, 4, 5, 6], [*ROWS[0], "нова"], ["Тракт приймання"]]
    rows += [ROWS[1], [None, "Разом:", 29e-6, 27.5]]
    text = "\n".join(";".join(str(cell or "") for cell in row) for row in rows)
    for name, place in ((write("t.csv", text), "t.csv"), (workbook("t.xlsx", Дані=rows), "t.xlsx[Дані]")):
        assert read(naming(name)).subsystems == read(HEAD + FLEET + LISTED).subsystems
        assert warnings(naming(name)) == [
            f"{place}:1:1: warning: subsystems: rows that are not read as data: "
            "1 (“Таблиця 1”), 4 (“1”), 6 (“Тракт приймання”), 8 (“Разом:”)",
            f"{place}:3:6: warning: subsystems: columns that are not read: 6 (“Примітка”)",
        ]


def test_a_total_may_be_numbered_and_a_subsystem_may_be_called_sum():
    kept = read(csv("№;Назва;L\n1;Блок;5\n2;Сума;3\n3;Разом;8")).subsystems
    assert [each.name.uk for each in kept] == ["Блок", "Сума"]


SUMMED = "Назва;λ, 10^-6 1/год;Час перевірки, хв\nБлок;20;10\nПередавач;32,5;20\n"


@pytest.mark.parametrize(
    "name", ["Загалом", "Загалом по станції", "Загальна сума", "Станція в цілому", "Station total", "All subsystems"]
)
def test_a_total_under_another_name_is_ignored_and_named(name):
    assert len(read(csv(f"{SUMMED}{name};52,5;30")).subsystems) == 2
    assert name in warnings(csv(f"{SUMMED}{name};52,5;30"))[0]


def test_a_last_row_that_only_may_be_a_total_is_kept():
    assert len(read(csv(SUMMED + "Станція;52,5;30")).subsystems) == 3
    assert "“Станція”, equals the sum" in warnings(csv(SUMMED + "Станція;52,5;30"))[0]
    for row in ("Загальний тракт;7;5", "Приймач;7;30"):
        assert (len(read(csv(SUMMED + row)).subsystems), warnings(csv(SUMMED + row))) == (3, [])


@pytest.mark.parametrize(("rows", "ids"), [("a;5;6", ["a"]), ("1;5;6", ["1"]), ("2;5;6", ["1", "2"])])
def test_column_numbers_in_a_narrow_table_are_told_from_row_one(rows, ids):
    assert [each.id for each in read(csv(f"id;L;t, хв\n1;2;3\n{rows}")).subsystems] == ids


def test_unknown_columns_are_not_taken_for_one_long_name():
    assert "no row names the columns" in error(csv("subsystem,years_between,hours\npump,1.8,14"))


def test_a_last_row_without_a_name_is_a_total_only_if_it_adds_up():
    assert len(read(csv(SEMICOLONS + ";;;27,5;2501,5")).subsystems) == 2
    assert error(csv(SEMICOLONS + ";;;30;")).startswith("t.csv:4:1: error: subsystems[2].id: this is required")


@pytest.mark.parametrize(
    ("header", "cell", "key", "expected"),
    [
        ("λ·10⁶, 1/год", "4", "failure_rate", 4e-6),
        ("λ, 10⁻⁶ год⁻¹", "4", "failure_rate", 4e-6),
        ("failure rate (per 10^6 h)", "4", "failure_rate", 4e-6),
        ("failure_rate, 1/h ×1e-6", "4", "failure_rate", 4e-6),
        ("failure_rate [FIT]", "4000", "failure_rate", 4e-6),
        ("MTBF, тис. год", "250", "mtbf", 250_000),
        ("check_time, min", "1 h", "check_time", 60),
        ("Час\u00a0перевірки (год.)", "0,5", "check_time", 30),
        ("tвi, хв", "12", "repair_time", 12),
        ("Pзi", "0,85", "instrument_reliability", 0.85),
        ("Ймовірність помилки, %", "5,8", "error_probability", 0.058),
        ("Вартість, тис. грн", "2,5", "instrument_cost", 2500),
        ("L", "80", "elements", 80),
        ("Обов'язкова", "так", "mandatory", True),
        ("importance", "—", "importance", None),
        ("name;name_en", "Блок;Unit", "name", Text("Блок", "Unit")),
        ("Назва (англ.);name_uk", "Unit;Блок", "name", Text("Блок", "Unit")),
        ("Кількість відмов;Наробіток, років", "3;2", "operating_time", 17_520),
        ("T, год;L", "5000;1", "check_time", None),
    ],
)
def test_headers(header, cell, key, expected):
    assert getattr(first(header, cell), key) == expected


@pytest.mark.parametrize("model", KINDS)
def test_every_field_has_a_column_and_no_name_means_two(model):
    own_tables = {"steps", "parts", "preparation", "close_up", "asset"}
    assert {field.partition(".")[0] for field in fields_of(model)} >= slots_of(model).keys() - own_tables
    for field, others in (names(KINDS[model][0]) | names(f"{KINDS[model][0]}_helpers")).items():
        for name in (field, *others):
            assert column_of(name, model).field == field, name


def test_ids_come_from_the_row_numbers_or_the_names_when_there_are_none():
    assert read(csv("№ з/п;Назва;L\n1;Блок;5")).subsystems[0].id == "1"
    assert read(csv("№;id;L\n1;psu;5")).subsystems[0].id == "psu"
    assert read(csv("Назва;L\nБлок живлення;5")).subsystems[0].id == "Блок живлення"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("id;check_time\na;15\nb;20", "t.csv:1:2: error: subsystems: the numbers of this column have no unit"),
        ("id;check_time\na;15\nb;20 min", "t.csv:2:2: error: subsystems[0].check_time: give a unit"),
        ("id;check_time, kg\na;15", "t.csv:1:2: error: subsystems: the unit in the header"),
        ("id;MTBF·10^3, h\na;15", "can be read in two ways"),
        ("id;z, 10^-6 /h\na;4e-6", "have a multiplier"),
        ('id,cost\na,"1,500"', "t.csv:2:2: error: subsystems[0].instrument_cost: is “1,500” 1500 or 1.5?"),
        ("id;cost\na;1.500\nb;2,5", "1500 or 1.5?"),
        ("id,importance,elements\na,0,5,3", "t.csv:2:4: error: subsystems: this row has 4 cells"),
        ("id,importance,elements\na,0,5,", "decimal comma"),
        ('id;name;L\na;"Блок;1\nb;x;2', "t.csv:2: error: subsystems: a quote"),
        ('id;name;L\na;"Блок;1\nb;y;2\nc;"x";2', "t.csv:2: error: subsystems: a quote"),
        ("id;L;elements\na;1;2", "t.csv:1:3: error: subsystems: this column gives `elements`, and so does column 2"),
        ("id;L\na;1\n\na;2", "t.csv:4:1: error: subsystems[1].id: the id “a” appears twice, first at 2:1"),
        ("a;1\nb;2", "no row names the columns"),
        ("L;q\n1;0", "no column names the rows"),
        ("id;L\n", "no rows of data"),
        ("", "the table is empty"),
        (b"\xd0\xcf\x11\xe0 and so on", "save it as XLSX"),
        (b"PK\x03\x04 cut short", "not a valid XLSX"),
    ],
)
def test_a_table_in_doubt_is_refused_with_its_cause(content, expected):
    assert expected in error(csv(content))


def test_a_misspelt_header_gets_a_suggestion():
    assert "did you mean “mandatory”" in warnings(csv("id;L;mandatroy\na;1;yes"))[1]


def test_a_value_that_a_calculation_lacks_is_reported_at_its_cell():
    assert error(csv("id;mtbf, h;t, min\na;900;5\nb;900;") + "sequence:").startswith("t.csv:3:3: ")


def test_a_workbook_cell_means_what_it_shows():
    def change(sheet):
        sheet["B2"].number_format = "0.0%"
        sheet["D2"].number_format = '0.000 "days"'
        sheet["E1"] = CellRichText("mtbf, 10", TextBlock(InlineFont(vertAlign="superscript"), "3"), " h")
        sheet.merge_cells("F2:F3")

    header = ["id", "q, %", "check_time", "importance", "mtbf", "L", "mandatory"]
    rows = [header, [1, 0.058, timedelta(minutes=90), 1.125, 25, 7, True], [2, 5.8]]
    one, two = read(naming(workbook("t.xlsx", change, Sheet=rows))).subsystems
    assert (one.id, one.error_probability, two.error_probability) == ("1", 0.058, 0.058)
    assert (one.check_time, one.importance, one.mtbf, one.mandatory, two.elements) == (90, 1.125, 25_000, True, 7)


def test_workbook_cells_without_a_number_are_errors_and_not_blanks():
    name = workbook("t.xlsx", Дані=[["id", "importance"], ["a", "#DIV/0!"], ["b", "=1+1"], ["c", date(2026, 5, 1)]])
    for row, (message, cause) in enumerate(zip(errors(naming(name)), ("#DIV/0!", "formula", "date"), strict=True), 2):
        assert message.startswith(f"t.xlsx[Дані]:{row}:2: error: subsystems[{row - 2}].importance: ")
        assert cause in message


def test_the_sheet_is_found_or_named():
    workbook("one.xlsx", Титул=[["Станція"]], Дані=[HEADER, *ROWS])
    assert len(read(naming("one.xlsx")).subsystems) == 2
    workbook("two.xlsx", Old=[HEADER, *ROWS], New=[HEADER, ROWS[0]])
    assert "several sheets hold such a table: Old, New" in error(naming("two.xlsx"))
    assert len(read(naming("two.xlsx#new")).subsystems) == 1
    assert "it has Old, New" in error(naming("two.xlsx#Newer"))


def test_one_far_cell_costs_nothing():
    name = workbook("t.xlsx", lambda sheet: sheet.cell(1_048_576, 16_384, "Total"), Sheet=[HEADER, *ROWS])
    assert len(read(naming(name)).subsystems) == 2


def test_elements_from_a_table():
    policy = HEAD + "policy:\n  horizon: 1 year\n  interval: 1 month\n  elements: "
    write("fans.csv", "hours\n100\n200\n")
    listed = """
    - {id: a, count: 3, life: {distribution: dn, mean: 10000 h, cv: 0.5}, level: 0.5, part_cost: 2,
       parameter: {name: Потужність, nominal: 20, limit: 14, unit: Вт}}
    - {id: b, life: {distribution: weibull, scale: 1 year, shape: 2.5}}
    - {id: c, life: {records: fans.csv}}"""
    table = """Код;Кількість;Закон розподілу;Середній наробіток, год;ν;life.scale;shape;records;Рівень, %;Ціна;\
Параметр;Номінал;parameter_limit;Одиниця
a;3;DN;10 000;0,5;;;;50;2;Потужність;20;14;Вт
b;;Вейбулла;;;1 рік;2,5
c;;;;;;;fans.csv"""
    assert read(policy + write("e.csv", table)).policy == read(policy + listed).policy
