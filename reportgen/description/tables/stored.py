"""A workbook's stored number as the text that its format shows."""

import math
import re
from typing import Literal

from reportgen.description.tables.grid import Cell
from reportgen.language import Msg

Style = Literal["plain", "percent", "date", "time"]
# The built-in number formats of ECMA-376, part 1, 18.8.30.
_BUILT_IN: dict[int, Style] = {
    9: "percent",
    10: "percent",
    **dict.fromkeys((14, 15, 16, 17, 22), "date"),
    **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "time"),
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general')
_LONGEST_FORMAT = 255


def style_of(number: int, code: str | None) -> Style:
    if code is None:
        return _BUILT_IN.get(number, "plain")
    signs = set(_LITERALS.sub("", code[:_LONGEST_FORMAT].casefold()))
    if signs & set("dy"):
        return "date"
    if signs & set("hs"):
        return "time"
    return "date" if "m" in signs else "percent" if "%" in signs else "plain"


def stored_number(text: str, style: Style) -> Cell:
    """To the 15 digits that a spreadsheet keeps, so that 0.1 + 0.2 is the 0.3 that its user saw."""
    try:
        value = float(text)
    except ValueError:
        return Cell(text)
    if style == "date":
        return Cell(text, fault=Msg("tables.date_cell"))
    if style == "time" and value >= 0 and math.isfinite(value * 86400):
        minutes, seconds = divmod(round(value * 86400), 60)
        return Cell(f"{minutes // 60}:{minutes % 60:02}:{seconds:02}", stored=True)
    return Cell(f"{100 * value:.15g}%" if style == "percent" else f"{value:.15g}", stored=True)
