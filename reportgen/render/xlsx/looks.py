"""The kinds of cell, and the formats of numbers."""

import math
from dataclasses import dataclass, field

from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

from reportgen.language import Num
from reportgen.language.numbers import rounded

_LINE = Side("thin", color="FFD0D4DA")
_BOX = Border(_LINE, _LINE, _LINE, _LINE)
_GREY, _BLUE = "FF5A6270", "FF0B3FA8"
_FEWEST_DIGITS = 4
# A column is measured in digits of the workbook's default font, Calibri 11, which are 7 pixels wide. Those of Arial 10
# take up to 8, and a cell's indent and margins about 16 more.
_COLUMN_UNIT_PX, _DIGIT_PX, _MARGINS_PX = 7, 8, 16


def _font(size: int = 10, color: str = "FF000000", *, bold: bool = False, italic: bool = False) -> Font:
    return Font(name="Arial", sz=size, color=color, b=bold, i=italic)


def _fill(color: str) -> PatternFill:
    return PatternFill("solid", fgColor=color, bgColor=color)


@dataclass(frozen=True, eq=False)
class CellStyle:
    """The look of one kind of cell."""

    font: Font = field(default_factory=_font)
    fill: PatternFill = field(default_factory=PatternFill)
    border: Border = field(default_factory=lambda: _BOX)
    alignment: Alignment = field(default_factory=lambda: Alignment("left", "center", wrap_text=True, indent=1))


_RIGHT = Alignment("right", "center", indent=1)
_FLUSH = Alignment("left", "center", wrap_text=True)
_CENTRED = Alignment("center", "center", wrap_text=True)

TITLE = CellStyle(_font(13, bold=True), border=Border(), alignment=_FLUSH)
HEADING = CellStyle(_font(11, bold=True), border=Border(), alignment=Alignment(vertical="bottom", wrap_text=True))
PROSE = CellStyle(border=Border(), alignment=_FLUSH)
HEADER = CellStyle(_font(bold=True), _fill("FFDDE3EC"), alignment=_CENTRED)
SUBHEADER = CellStyle(_font(9, _GREY), _fill("FFDDE3EC"), alignment=_CENTRED)
BAND = CellStyle(_font(bold=True), _fill("FFEEF1F6"))
TEXT = CellStyle()
CENTRED = CellStyle(alignment=_CENTRED)
REMARK = CellStyle(_font(9, _GREY))
LINK = CellStyle(Font(name="Arial", sz=10, color=_BLUE, u="single"))
INPUT = CellStyle(_font(color=_BLUE), _fill("FFFFF6CC"), alignment=_RIGHT)
LIVE = CellStyle(_font(bold=True), alignment=_RIGHT)
PARTLY = CellStyle(_font(bold=True), _fill("FFE3F0FA"), alignment=_RIGHT)
FIXED = CellStyle(_font(italic=True), _fill("FFE6E6E6"), alignment=_RIGHT)
OWN = CellStyle(_font(color=_GREY), alignment=_RIGHT)
NUMBER = CellStyle(alignment=_RIGHT)
MOVED = CellStyle(fill=_fill("FFFFD2A8"), alignment=_RIGHT)


def share(number: Num) -> float:
    """A cell holds per cent as a share."""
    return number.value / 100 if number.unit == "%" else number.value


def number_format(number: Num, fewest_digits: int = _FEWEST_DIGITS) -> str:
    """At least the printed digits. A whole number may get a fraction when an input changes, so it has no format."""
    percent = "%" if number.unit == "%" else ""
    if not percent and math.isclose(number.value, round(number.value), rel_tol=1e-14):
        return "General"
    shown, digits = rounded(number), max(fewest_digits, min(number.digits, 6))
    if shown.exponent and not percent:
        return f"0.{'0' * (digits - 1)}E+00"
    places = -int(shown.value.as_tuple().exponent)
    if number.decimals is None and number.value:
        places = max(places, digits - 1 - math.floor(math.log10(abs(number.value))))
    return ("0." + "0" * min(places, 15) if places > 0 else "0") + percent


def width_for(value: float, form: str) -> int:
    """The width of a column that shows the value in this format. `General` shortens a number to fit."""
    if form == "General" or not math.isfinite(value):
        return 0
    pattern = form.partition(";")[0]
    whole_digits = 1 if "E" in pattern else len(f"{abs(value) * (100 if '%' in pattern else 1):.0f}")
    # A per cent sign is nearly as wide as two digits.
    characters = len(pattern) - 1 + whole_digits + (value < 0) + ("%" in pattern)
    return math.ceil((characters * _DIGIT_PX + _MARGINS_PX) / _COLUMN_UNIT_PX)
