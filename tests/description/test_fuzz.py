"""Whatever is typed, a reader gives a value within its range or a message."""

import io
import math
import re
import zipfile
from decimal import Decimal
from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from reportgen.description import read_records, starter_table
from reportgen.description.models.base import Measure
from reportgen.description.nodes import Notation
from reportgen.description.reading import Unreadable
from reportgen.description.values.dates import read_date
from reportgen.description.values.quantities import quantity
from reportgen.problems import InputError
from tests.description.helpers import ENGLISH, FLEET, HEAD, read, said, write
from tests.description.strategies import examples

KINDS = ("minutes", "hours", "rate", "probability", "money", "number", "whole")
NUMBER_PIECES = [
    *"0159.,:-+ e*^/%$()_'x·⁻⁶²٣½\u00a0",
    "10",
    "000",
    "999",
    "h",
    "хв",
    "год",
    "FIT",
    "тис.",
    "грн",
    "per ",
]
DATE_PIECES = [*"0139.-/ ,:tz«»٣²", "2026", "03", "31", "березня", "may", "р.", "st"]
CELLS = [
    *("id", "name", "name_en", "№", "t, хв", "z·10^-6, 1/год", "mtbf", "q, %", "L", "cost", "instruments", "picture"),
    *("hours", "time", "failed", "count", "censored", "mean, h", "distribution", "records", "limit", "unit", "dn"),
    *(
        "",
        "",
        "0",
        "1",
        "1",
        "2",
        "1,5",
        "1,500",
        "1e400",
        "-",
        "5 h",
        "хв",
        "Разом",
        "a b",
        '"',
        '"a,b"',
        "t.csv",
        "$",
    ),
]
XML_PIECES = [
    't="s"',
    't="e"',
    't="b"',
    's="9"',
    'r="A0"',
    'r="ZZZ9"',
    "<f/>",
    "<v/>",
    "<v>nan</v>",
    "-1",
    "<c/>",
    "",
    "&",
]


def typed(pieces):
    return st.lists(st.sampled_from(pieces), max_size=9).map("".join) | st.text(max_size=12)


def check_quantity(text, kind, decimal):
    try:
        value = quantity(text, Measure(kind, 1e-9, 1e9, zero=True), Notation(decimal=decimal))
    except Unreadable as error:
        assert ENGLISH.plain(error.message)  # noqa: PT017
    else:
        assert value == 0 or 1e-9 <= value <= 1e9


@examples(40)
@given(typed(NUMBER_PIECES))
def test_any_text_as_a_quantity(text):
    for kind in KINDS:
        for decimal in ("", ".", ","):
            check_quantity(text, kind, decimal)


@examples(30)
@given(
    st.decimals("0.0001", "1e9", places=4),
    st.sampled_from([("", "."), ("", ","), (" ", ","), ("\u202f", "."), (",", "."), (".", ",")]),
    st.sampled_from([("s", Fraction(1, 60)), (" хв", 1), (" h", 60), ("діб", 1440)]),
)
def test_a_time_is_read_exactly_or_called_ambiguous(number, signs, unit):
    text = f"{Decimal(number).normalize():,f}".translate(str.maketrans({",": signs[0], ".": signs[1]}))
    measure, meant = Measure("minutes", 1e-9, 1e15), float(Fraction(number) * unit[1])
    try:
        assert quantity(text + unit[0], measure, Notation(decimal=signs[1])) == meant
    except Unreadable as error:
        assert (error.message.key, signs[0], text[-4]) == ("values.ambiguous", ".", ".")  # noqa: PT017


@examples(30)
@given(typed(DATE_PIECES))
def test_any_text_as_a_date(text):
    try:
        assert 1900 <= read_date(text).year < 2200
    except Unreadable as error:
        assert ENGLISH.plain(error.message)  # noqa: PT017


@examples(12)
@given(st.dates().filter(lambda day: 1900 <= day.year < 2200))
def test_a_date_reads_back(day):
    assert {read_date(day.strftime(form)) for form in ("%Y-%m-%d", "%d.%m.%Y", "%d %B %Y", "%b %d, %Y")} == {day}


def check_table(content):
    name = write("t.csv", content)
    for text in (f"{FLEET}subsystems: {name}", f"policy: {{horizon: 1 year, elements: {name}}}"):
        try:
            assert all(each.id for each in read(HEAD + text).subsystems)
        except InputError as error:
            assert said(error.problems)  # noqa: PT017
    try:
        records, _ = read_records(name)
        assert all(0 < time < math.inf for time in records.times)
    except InputError as error:
        assert said(error.problems)  # noqa: PT017


@examples(25)
@given(st.lists(st.lists(st.sampled_from(CELLS), max_size=5), max_size=6), st.sampled_from(";,\t"))
def test_any_cells_as_a_table(rows, separator):
    check_table("\n".join(map(separator.join, rows)))


@examples(12)
@given(st.integers(0, 5000), st.binary(max_size=4), st.sampled_from([".csv", ".xlsx"]))
def test_a_table_with_damaged_bytes(position, damage, suffix):
    data = starter_table(suffix)
    position %= len(data)
    check_table(data[:position] + damage + data[position + len(damage) :])


@examples(12)
@given(st.randoms(use_true_random=False))
def test_a_workbook_with_odd_xml(random):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(starter_table(".xlsx"))) as sound, zipfile.ZipFile(packed, "w") as odd:
        for name in sound.namelist():
            pieces = re.split(r'(\w+="[^"]*"|<v>[^<]*</v>)', sound.read(name).decode())
            if "sheet1" in name or random.random() < 0.1:
                pieces[random.randrange(1, len(pieces), 2)] = random.choice(XML_PIECES)
            odd.writestr(name, "".join(pieces))
    check_table(packed.getvalue())
