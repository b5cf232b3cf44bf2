"""The rows under a header: which of them hold data, and how their numbers and dates are written."""

import math
import re
from collections.abc import Callable, Collection, Iterable
from datetime import date, datetime, time
from functools import cache
from itertools import pairwise
from typing import Literal

from reportgen.description import limits
from reportgen.description.reading import Unreadable
from reportgen.description.tables.grid import Sheet, SheetRow
from reportgen.description.tables.vocabulary import terms
from reportgen.description.values.dates import read_date
from reportgen.description.values.numbers import POWER_OF_TEN, decimal_sign, is_bare_number, leading_number, tidy
from reportgen.language import Msg

DecimalSign = Literal["", ".", ","]
_STARTS_AS_NUMBER = re.compile(r"[-+−]?[.,]?[0-9]")
_RULE = re.compile(r":?[-–—−]+:?|={3,}|```\w*")
_SLASHED = re.compile(r"([0-9]{1,2})[/-]([0-9]{1,2})[/-]([0-9]{4}|[0-9]{2})")
_SHORT_YEAR = re.compile(r"([0-9]{1,2}(?:\.[0-9]{2}\.|[ -][^\W\d]{3,}[ -]))([0-9]{2})")
_CLOCK = re.compile(
    r",?[ T]([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9])(?:\.[0-9]+)?)? ?(?:([ap])m|z|utc|[+-][0-9:]{2,5})?$", re.I
)
_FEWEST_NUMBERED_COLUMNS = 4


def starts_as_number(text: str) -> bool:
    return _STARTS_AS_NUMBER.match(text) is not None


def is_no_value(text: str) -> bool:
    """Whether the cell is empty, or holds a dash, `n/a`, `NaN` or the like."""
    return not text or text.casefold() in terms("no_value")


def holds_numbers(row: SheetRow) -> bool:
    texts = [cell.text[: limits.NUMBER_LENGTH] for cell in row.cells.values() if starts_as_number(cell.text)]
    return any(is_bare_number(text) and not POWER_OF_TEN.fullmatch(tidy(text)) for text in texts)


def rough_number(text: str) -> float:
    """The number that a cell starts with, or NaN. Good enough to judge a column by, not to calculate with."""
    if len(text) < 16 and text.isascii() and (plain := text.replace(",", ".")).replace(".", "", 1).isdigit():
        return float(plain)
    if not text or text[0].isalpha():
        return math.nan
    try:
        found = leading_number(tidy(text[: limits.NUMBER_LENGTH]), "," if "," in text else ".")
    except Unreadable:
        return math.nan
    return float(found[0]) if found and abs(found[0]) < 1e100 and not re.match("[-/] ?[0-9]", found[1]) else math.nan


def filled_rows(
    header: SheetRow, below: list[SheetRow], labels: Collection[int], is_data: Callable[[SheetRow], bool]
) -> list[SheetRow]:
    """Without headings, notes and repeats of the header. `is_data` is asked about a row that looks like a heading."""
    if below and _numbers_the_columns(below, header, labels):
        below = below[1:]
    return [row for row in below if not (_is_note(row, header, is_data) or _repeats(row, header))]


def _numbers_the_columns(below: list[SheetRow], header: SheetRow, labels: Collection[int]) -> bool:
    """The row `1 2 3 4` that Ukrainian forms put under a header."""
    columns = sorted(header.cells)
    if [below[0].text(column) for column in columns] != [str(number) for number in range(1, len(columns) + 1)]:
        return False
    if len(columns) >= _FEWEST_NUMBERED_COLUMNS:
        return True
    # A shorter one could be the data of row No. 1, but then the next row would go on counting.
    following = below[1].text(columns[0]) if below[1:] else "2"
    return len(columns) > 1 and columns[0] in labels and (following == "1" or not following.isdigit())


def _is_note(row: SheetRow, header: SheetRow, is_data: Callable[[SheetRow], bool]) -> bool:
    text = row.text(min(row.cells))
    is_sentence = len(row.cells) == 1 and " " in text and text[0] not in "0123456789-+.,"
    is_heading = is_sentence and len(header.cells) > 1 and min(row.cells) <= min(header.cells) + 1
    return text.startswith("# ") or (is_heading and not is_data(row))


def _repeats(row: SheetRow, header: SheetRow) -> bool:
    """Whether it holds nothing but the header's own words, dashes, or the rules and fences of Markdown."""
    return all(cell.text == header.text(column) or _RULE.fullmatch(cell.text) for column, cell in row.cells.items())


def check_widths(sheet: Sheet, header: SheetRow, rows: list[SheetRow]) -> None:
    """A separator within a value moves every later value into the wrong column."""
    is_ragged = len({row.width for row in rows}) > 1
    for row in (row for row in rows if row.width > header.width):
        pairs = pairwise(map(row.text, range(1, header.width + 2)))
        cut = [left for left, right in pairs if sheet.separator == "," and left.isdigit() and right[:1].isdigit()]
        if max(row.cells) > header.width or (cut and is_ragged) or "0" in cut:
            message = Msg("tables.long_row", cells=row.width, columns=header.width)
            raise Unreadable(message, sheet.place(row.number, header.width + 1))


def decimal_signs(texts: Iterable[str]) -> set[str]:
    """The decimal signs that these typed numbers prove."""
    return {decimal_sign(text[: limits.NUMBER_LENGTH]) for text in texts if "," in text or "." in text} - {""}


def decimal_of(sheet: Sheet, signs: set[str], width: int) -> DecimalSign:
    """What the typed numbers show it to be; failing that, `;` parts cells only where the comma is taken."""
    if signs == {","} or (not signs and sheet.separator == ";" and width > 1):
        return ","
    return "." if signs == {"."} else ""


def date_reader(texts: Iterable[str]) -> Callable[[str], datetime]:
    """For the dates of one table, in which a date such as 25/03/2020 settles the order of day and month for all.

    A time of day is kept as it stands, whatever its zone.
    """
    slashed = list(filter(None, map(_SLASHED.match, texts)))
    day_places = [place for place in (1, 2) if any(int(match[place]) > 12 for match in slashed)]

    def full(year: str) -> str:
        # As spreadsheets read it: 69 to 99 are of the last century.
        return year if len(year) > 2 else f"{19 if int(year) > 68 else 20}{year}"

    @cache
    def day(text: str) -> date:
        if (match := _SLASHED.fullmatch(text)) and (len(day_places) == 1 or int(match[1]) == int(match[2])):
            place = [*day_places, 1][0]
            return read_date(f"{full(match[3])}-{match[3 - place]}-{match[place]}")
        return read_date(match[1] + full(match[2]) if (match := _SHORT_YEAR.fullmatch(text)) else text)

    def read(text: str) -> datetime:
        if (clock := _CLOCK.search(text[: limits.NUMBER_LENGTH])) is None:
            return datetime.combine(day(text), time())
        hour = int(clock[1]) % 12 + 12 * (clock[4].lower() == "p") if clock[4] else int(clock[1])
        return datetime.combine(day(text[: clock.start()]), time(hour, int(clock[2]), int(clock[3] or 0)))

    return read
