"""What a line must not part: a part number, and a number from its unit."""

import pytest

from reportgen.language import Language, Text
from reportgen.language.spans import Span
from reportgen.render import pdf
from reportgen.render.designations import designations
from reportgen.render.html.edition import spans_html
from tests.render.layout import page_lines


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("Fan (АБВГ.632552.019), oil 15W-40.", ["АБВГ.632552.019", "15W-40"]),
        ("well-known, 1.5, 2026-03-01, and/or", []),
        ("A1-" * 20 + "A1", []),
    ],
)
def test_a_part_number_has_letters_and_digits_and_fits_a_column(text, found):
    assert [match[0] for match in designations(text)] == found


@pytest.mark.parametrize("name", ["«Вентилятор»", "“Fan”", '"Fan"', "Fan"])
def test_a_line_breaks_before_a_part_number_and_not_within_it(name):
    html = spans_html([Span(f"{name} (AB-632552/019)")])
    pages = pdf.paginate(f'<style>.whole {{white-space: nowrap}}</style><p style="width:1mm">{html}')
    assert [line.strip(" \u200b") for line in page_lines(pages.pages[0])] == [name, "(AB-632552/019)"]


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("Set 54 V at 20 °C, wait 3 min", "Set 54~V at 20~°C, wait 3~min"),
        ("до 84 мВ, 4 Ом, 2 гайки", "до 84~мВ, 4~Ом, 2 гайки"),
        ("2 minor leaks", "2 minor leaks"),
    ],
)
def test_a_typed_unit_stays_with_its_number_only_on_a_page(typed, printed):
    text = Text.same(typed)
    assert Language("en", typeset=True).plain(text) == printed.replace("~", "\u00a0")
    assert Language("en").plain(text) == Language("en", typeset=True, as_typed=True).plain(text) == typed
