"""A workbook's stored value as the text that its format shows."""

import math
import re
import unicodedata
from collections.abc import Iterable
from datetime import datetime, time, timedelta
from functools import lru_cache
from typing import Literal

from reportgen.description import limits
from reportgen.description.reading import shown
from reportgen.description.tables.grid import Cell
from reportgen.language import Msg

Style = Literal["plain", "percent", "date", "time", "minutes"]
_NOT_A_SIGN = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general')
# In the order of a format code: text in quotes, an escaped letter, what prints nothing, a bare letter outside ASCII.
_PIECE = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|([^\x21-\x7e])|(;)')
_SHOWN_IN_THOUSANDS = re.compile(r"[0#?],+(?![0#?,])")
_LONGEST_FORMAT = 255
_RAISED = str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺")
_SECONDS_A_DAY = 86_400
UNSAVED_FORMULA = Cell("=", fault=Msg("tables.formula_cell"))


def formatted_cell(value: float, code: str, counts_from_1904: bool) -> Cell:
    """A number under one of Excel's format codes."""
    style, unit = _read_format(code[:_LONGEST_FORMAT])
    if style == "date":
        return _serial_date_cell(value, counts_from_1904)
    if style == "minutes":
        return number_cell(round(value * _SECONDS_A_DAY / 60, 9), "min")
    if style == "time" and value >= 0 and math.isfinite(value * _SECONDS_A_DAY):
        return duration_cell(value * _SECONDS_A_DAY)
    return percent_cell(value) if style == "percent" else number_cell(value, unit)


def number_cell(value: float, unit: str = "") -> Cell:
    """To the 15 digits that a spreadsheet keeps, so that 0.1 + 0.2 is the 0.3 that its user saw."""
    return Cell(f"{value:.15g}", stored=True, unit=unit)


def percent_cell(share: float) -> Cell:
    return Cell(f"{100 * share:.15g}%", stored=True)


def duration_cell(seconds: float) -> Cell:
    minutes, rest = divmod(round(seconds), 60)
    return Cell(f"{minutes // 60}:{minutes % 60:02}:{rest:02}", stored=True)


def date_cell(moment: datetime) -> Cell:
    """It is a fault wherever no date is wanted."""
    text = moment.date().isoformat() if moment.time() == time() else moment.isoformat(" ", "seconds")
    return Cell(text, fault=Msg("tables.date_cell"), is_date=True)


def flag_cell(value: bool) -> Cell:
    return Cell("true" if value else "false")


def error_cell(text: str) -> Cell:
    return Cell(text, fault=Msg("tables.error_cell", text=shown(text)))


def text_cell(runs: Iterable[tuple[str, bool]], indent: int = 0) -> Cell:
    """From pieces of text, each with whether it is raised: 10 with a raised 3 is not 103."""
    text = "".join(piece.translate(_RAISED) if is_raised else piece for piece, is_raised in runs)
    blanks = len(text) - len(text.lstrip())
    # One character past the limit is enough for the refusal.
    text = text.replace("\r", "").strip()[: limits.TEXT_LENGTH + 1]
    return Cell(unicodedata.normalize("NFC", text), indent=2 * indent + blanks)


def _serial_date_cell(days: float, counts_from_1904: bool) -> Cell:
    start = datetime(1904, 1, 1) if counts_from_1904 else datetime(1899, 12, 30)
    try:
        return date_cell(start + timedelta(seconds=round(days * _SECONDS_A_DAY)))
    except (OverflowError, ValueError):
        return Cell(f"{days:.15g}", fault=Msg("tables.date_cell"))


@lru_cache(maxsize=256)
def _read_format(code: str) -> tuple[Style, str]:
    signs = _NOT_A_SIGN.sub("", code.casefold())
    if "d" in signs or "y" in signs:
        return "date", ""
    if "[m" in signs:
        return "minutes", ""
    if "h" in signs or "s" in signs:
        return "time", ""
    if "m" in signs:
        return "date", ""
    if "%" in signs:
        return "percent", ""
    # The words after a number that is shown in thousands are not the unit of the number that is stored.
    return "plain", "" if _SHOWN_IN_THOUSANDS.search(signs) else _printed_words(code)


def _printed_words(code: str) -> str:
    """What the code prints beside a positive number, such as the `h` of `0.0" h"`."""
    words = ""
    for quoted, escaped, bare, section_end in _PIECE.findall(code):
        if section_end:
            break
        words += quoted + escaped + bare
    return words.strip()
