"""The rows under a header: which of them hold data, and how their numbers are written."""

import math
import re
from collections.abc import Callable, Collection, Iterable
from itertools import pairwise
from typing import Literal

from reportgen.description import limits
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.tables.grid import Row, Sheet
from reportgen.description.values.numbers import decimal_sign, leading_number, tidy
from reportgen.language import Join, Msg, Phrase, given
from reportgen.problems import FieldPath

_TOTAL = re.compile(
    r"(?:(?:grand |sub)?totals?|sum|average|overall|разом|[ву]сього|загалом|сумарно|(?:загальн\w+ )?(?:підсумок|сума)"
    r"|середнє|итого|всего|сумма|суммарно|среднее|в целом|σ|∑)"
    r"(?: (?:for|за|по) .*| ?\(.*\))? ?[:.]?"
)
# What a prediction works out under its total.
_RESULT = re.compile(
    r"(?:(?:system|total|overall|predicted) )?(?:mt[bt]f|mttr|failure rate|availability)(?: ?[,(=:].*)?"
    r"|(?:середн\w+ |средн\w+ )?(?:наробіток|напрацювання|наработка) (?:на|до) (?:відмов|отказ)\w*(?: ?[,(=:].*)?"
)
# Words that a name may hold too, so the row must also add up.
_HINT_OF_TOTAL = re.compile(r"\b(?:total|overall|all|whole|загал\w+|сумарн\w+|[ву] цілому|[ву]с[іяе]|у?весь|разом)\b")
_STARTS_AS_NUMBER = re.compile(r"[-+−]?[.,]?[0-9]")
_MAYBE_THOUSANDS = re.compile(r"([1-9][0-9]{0,2}),([0-9]{3})(?![0-9eEеЕ·*×])")
_FOUR_DIGITS = re.compile(r"[0-9]{4}")
_DASHES = frozenset("-–—−")
_RULE = re.compile(r":?[-–—−]+:?|={3,}|```\w*")
_NO_VALUE = _DASHES | {"n/a", "na", "н/д", "немає", "нет данных"}
_FEWEST_NUMBERED_COLUMNS = 4
_MOST_NAMED = 10


def starts_as_number(text: str) -> bool:
    return _STARTS_AS_NUMBER.match(text) is not None


def is_no_value(text: str) -> bool:
    """Whether the cell is empty, or holds a dash or `n/a`."""
    return not text or text.casefold() in _NO_VALUE


def data_rows(
    sheet: Sheet,
    header: Row,
    below: list[Row],
    labels: Collection[int],
    numeric: Collection[int],
    is_data: Callable[[Row], bool] = lambda row: False,
) -> list[Row]:
    """Without totals, headings, notes and repeats of the header. `labels` are the columns that name a row.

    `is_data` is asked about a row of one cell that looks like a heading.
    """
    if below and _numbers_the_columns(below, header, labels):
        below = below[1:]
    rows = [row for row in below if not (_is_note(row, header, is_data) or _repeats(row, header))]
    rows[1:] = [row for row in rows[1:] if not _is_total(row, labels, is_last=row is rows[-1])]
    if rows and labels and _is_sum(rows, labels, numeric):
        rows.pop()
    if not rows:
        raise Unreadable(Msg("tables.no_rows"), sheet.place(header.number))
    if sheet.separator:
        _check_widths(sheet, header, rows)
    return rows


def _numbers_the_columns(below: list[Row], header: Row, labels: Collection[int]) -> bool:
    """The row `1 2 3 4` that Ukrainian forms put under a header."""
    columns = sorted(header.cells)
    if [below[0].text(column) for column in columns] != [str(number) for number in range(1, len(columns) + 1)]:
        return False
    if len(columns) >= _FEWEST_NUMBERED_COLUMNS:
        return True
    # A shorter one could be the data of row No. 1, but then the next row would go on counting.
    following = below[1].text(columns[0]) if below[1:] else "2"
    return len(columns) > 1 and columns[0] in labels and (following == "1" or not following.isdigit())


def _is_total(row: Row, labels: Collection[int], is_last: bool) -> bool:
    # The numbering of the rows is often dragged down over the last one.
    named = [text for text in map(row.text, labels) if text and not (is_last and text.isdigit())]
    texts = named or [row.text(min(row.cells))]
    return all(_TOTAL.fullmatch(text.casefold()) or _RESULT.fullmatch(text.casefold()) for text in texts)


def _is_note(row: Row, header: Row, is_data: Callable[[Row], bool]) -> bool:
    text = row.text(min(row.cells))
    is_sentence = len(row.cells) == 1 and " " in text and text[0] not in "0123456789-+.,"
    is_heading = is_sentence and len(header.cells) > 1 and min(row.cells) <= min(header.cells) + 1
    return text.startswith("# ") or (is_heading and not is_data(row))


def _repeats(row: Row, header: Row) -> bool:
    """Whether it holds nothing but the header's own words, dashes, or the rules and fences of Markdown."""
    return all(cell.text == header.text(column) or _RULE.fullmatch(cell.text) for column, cell in row.cells.items())


def _is_sum(rows: list[Row], labels: Collection[int], numeric: Collection[int]) -> bool:
    """Whether the last row is a total that its name does not declare outright."""
    last = rows[-1]
    if name := " ".join(filter(None, map(last.text, labels))):
        return _HINT_OF_TOTAL.search(name.casefold()) is not None and summed_columns(rows, numeric) > 0
    return summed_columns(rows, numeric) == sum(cell.text != "0" for cell in last.cells.values()) > 0


def summed_columns(rows: list[Row], numeric: Collection[int]) -> int:
    """In how many columns the last row holds the sum of the rows above it."""

    def number(text: str) -> float:
        try:
            found = leading_number(tidy(text[: limits.NUMBER_LENGTH]), "," if "," in text else ".")
            return float(found[0]) if found else 0
        except (Unreadable, OverflowError):
            return math.nan

    *others, last = rows
    return sum(
        math.isclose(sum(number(row.text(column)) for row in others), total, rel_tol=1e-3)
        for column, cell in last.cells.items()
        if len(others) > 1 and column in numeric and (total := number(cell.text))
    )


def _check_widths(sheet: Sheet, header: Row, rows: list[Row]) -> None:
    """A separator within a value moves every later value into the wrong column."""
    is_ragged = len({row.width for row in rows}) > 1
    for row in (row for row in rows if row.width > header.width):
        pairs = pairwise(map(row.text, range(1, header.width + 2)))
        cut = [left for left, right in pairs if sheet.separator == "," and left.isdigit() and right[:1].isdigit()]
        if max(row.cells) > header.width or (cut and is_ragged) or "0" in cut:
            message = Msg("tables.long_row", cells=row.width, columns=header.width)
            raise Unreadable(message, sheet.place(row.number, header.width + 1))


def decimal_of(sheet: Sheet, rows: list[Row], numeric: Collection[int]) -> Literal["", ".", ","]:
    """What the typed numbers show it to be; failing that, `;` parts cells only where the comma is taken."""
    signs = _decimal_signs(rows, numeric)
    if signs == {","} or (not signs and sheet.separator == ";" and rows[0].width > 1):
        return ","
    return "." if signs == {"."} else ""


def warn_of_thousands(
    reading: LoadContext,
    path: FieldPath,
    sheet: Sheet,
    rows: list[Row],
    numeric: Collection[int],
    large: Collection[int] | None = None,
) -> None:
    """Warns of a column like `52,300` when only the `;` between the cells says that its comma is a decimal sign.

    `large` are those of the `numeric` columns that can hold thousands; by default all.
    """
    if sheet.separator != ";" or _decimal_signs(rows, numeric) or decimal_of(sheet, rows, numeric) != ",":
        return
    for column in numeric if large is None else large:
        filled = [row for row in rows if not is_no_value(row.text(column))]
        grouped = [(row, match) for row in filled if (match := _MAYBE_THOUSANDS.match(row.text(column)))]
        # A thousands separator stands in every number of four digits, so only smaller ones may lack it.
        others = len(filled) - len(grouped)
        if grouped and others < len(grouped) and not any(_FOUR_DIGITS.match(row.text(column)) for row in filled):
            row, match = grouped[0]
            fraction, whole = given(float(f"{match[1]}.{match[2]}")), int(match[1] + match[2])
            message = Msg("tables.maybe_thousands", text=match[0], small=fraction, large=whole)
            reading.warn(path, message, sheet.place(row.number, column))


def _decimal_signs(rows: list[Row], numeric: Collection[int]) -> set[str]:
    cells = (row.cells[column] for row in rows for column in numeric if column in row.cells)
    typed = {cell.text for cell in cells if not cell.stored and ("," in cell.text or "." in cell.text)}
    return {decimal_sign(text[: limits.NUMBER_LENGTH]) for text in typed} - {""}


def name_ignored(
    reading: LoadContext, path: FieldPath, sheet: Sheet, head: list[Row], rows: list[Row], columns: Collection[int]
) -> None:
    """Warns of all that is filled in but is not among the `head`, the data `rows` and the `columns` that were read."""
    used = {row.number for row in (*head, *rows)}
    if skipped := [row for row in sheet.rows if row.number not in used]:
        named = (_named(row.number, row.text(min(row.cells))) for row in skipped[:_MOST_NAMED])
        message = Msg("tables.ignored_rows", rows=_listed(named, len(skipped)))
        reading.warn(path, message, sheet.place(skipped[0].number, min(skipped[0].cells)))
    if unread := sorted({column for row in rows for column in row.cells if column not in columns}):
        named = (_named(column, head[0].text(column)) for column in unread[: limits.COLUMNS])
        message = Msg("tables.ignored_columns", columns=Join(named))
        reading.warn(path, message, sheet.place(head[0].number, unread[0]))


def _named(number: int, text: str) -> Phrase:
    return Msg("tables.numbered", number=str(number), text=shown(text)) if text else str(number)


def _listed(first: Iterable[Phrase], count: int) -> Phrase:
    return Join(first) if count <= _MOST_NAMED else Msg("tables.and_more", first=Join(first), more=count - _MOST_NAMED)
