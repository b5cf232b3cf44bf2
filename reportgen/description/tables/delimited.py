"""CSV and TSV."""

import csv
import io
import re
from collections.abc import Callable
from contextlib import suppress
from typing import Literal

from reportgen.description import limits
from reportgen.description.reading import Unreadable
from reportgen.description.tables.grid import HEAD_ROWS, PREAMBLE_ROWS, Cell, Sheet, SheetRow
from reportgen.language import Msg

Separator = Literal[";", "\t", ",", "|"]
# The comma comes late, since it also stands in numbers and ahead of a header's unit.
_SEPARATORS: tuple[Separator, ...] = (";", "\t", ",", "|")
_DECLARATION = re.compile(r'"?sep=(.)"?[;,\t]*(?=\n)', re.IGNORECASE)
_SAMPLE = 200_000
# With less, no header was recognised, and it may stand below a long preamble.
_MERIT_OF_A_HEADER = 2
_MERIT_BEYOND_DOUBT = 4
_WIDEST_SPREADSHEET = 16_384
# A line with an indent, a quote or one of these.
_NEEDS_CARE = re.compile(r"""(?:^|[;,|\t])[^\S\n]|[='"]""")
# Excel's two ways to keep `010` as text.
_KEPT_AS_TEXT = re.compile(r"=\"(.*)\"|'([-+=@0-9][^']*)")


def read_delimited(text: str, file: str, merit: Callable[[Sheet], float], head_only: bool = False) -> Sheet:
    """Parted by the separator that gives the head of the table the most `merit`."""
    separators = _SEPARATORS
    if declared := _DECLARATION.match(text):
        text = text[declared.end() :]
        separators = tuple(each for each in _SEPARATORS if each == declared[1]) or _SEPARATORS

    def head(separator: Separator, rows: int) -> Sheet:
        sheet = Sheet(file, separator=separator, text=text)
        with suppress(Unreadable):
            _fill(sheet, text[:_SAMPLE], rows)
        return sheet

    present = [each for each in separators if each in text[:_SAMPLE]]
    if "," in present and any(_parts_evenly(text, each) for each in present if each in ";\t"):
        separators = tuple(each for each in separators if each != ",")
        present.remove(",")
    merits = {separator: merit(head(separator, HEAD_ROWS)) for separator in present}
    # A sign that is not in the text leaves one column, which may be right: `Time, h` over `5,5`.
    absent = [each for each in separators if each not in present][:1]
    if absent and max(merits.values(), default=0) < _MERIT_BEYOND_DOUBT:
        merits[absent[0]] = merit(head(absent[0], HEAD_ROWS))
    separators = tuple(each for each in separators if each in merits)
    if max(merits.values()) < _MERIT_OF_A_HEADER:
        merits = {separator: merit(head(separator, PREAMBLE_ROWS)) for separator in separators}
    best = max(separators, key=merits.__getitem__)
    if head_only:
        return head(best, HEAD_ROWS if merits[best] >= _MERIT_BEYOND_DOUBT else PREAMBLE_ROWS)
    sheet = Sheet(file, separator=best)
    _fill(sheet, text, limits.ROWS + 1)
    return sheet


def _parts_evenly(text: str, separator: str) -> bool:
    """Every line with a comma has the same number of this separator, so the commas are within the cells."""
    counts = [line.count(separator) for line in text[:_SAMPLE].split("\n", HEAD_ROWS)[:HEAD_ROWS] if "," in line]
    return len(counts) > 1 and min(counts) == max(counts) > 0


def _fill(sheet: Sheet, text: str, most: int) -> None:
    # The added line is swallowed only by a quote that was never closed.
    lines = io.StringIO(text.rstrip("\n") + "\n\x01").readlines()
    reader = csv.reader(lines, delimiter=sheet.separator, skipinitialspace=True)
    line = 1
    try:
        for fields in reader:
            if fields == ["\x01"] or len(sheet.rows) >= most:
                return
            if len(fields) > _WIDEST_SPREADSHEET:
                raise Unreadable(Msg("limits.columns", limit=limits.COLUMNS), sheet.place(line))
            if fields:
                if any(_swallows_rows(field, sheet.separator, len(fields)) for field in fields if "\n" in field):
                    raise Unreadable(Msg("tables.open_quote"), sheet.place(line))
                sheet.add(SheetRow(line, _cells(fields, lines[line - 1], sheet.separator), len(fields)))
            line = reader.line_num + 1
    except csv.Error:
        # The only error of a lenient reader is a cell too long for it.
        message = Msg("tables.open_quote") if '"' in text else Msg("limits.text_length", limit=limits.TEXT_LENGTH)
        raise Unreadable(message, sheet.place(line)) from None


def _cells(fields: list[str], line: str, separator: str) -> dict[int, Cell]:
    if not _NEEDS_CARE.search(line):
        return {column: Cell(text) for column, field in enumerate(fields, 1) if (text := field.strip())}
    # The reader skips the blanks after a separator, to find the quotes, and so loses the indents.
    spaced = next(csv.reader([line], delimiter=separator))
    if len(spaced) != len(fields):
        spaced = fields
    cells = {}
    for column, (field, whole) in enumerate(zip(fields, spaced, strict=True), 1):
        if typed := _text(field):
            cells[column] = Cell(typed, indent=len(whole) - len(whole.lstrip()))
    return cells


def _swallows_rows(field: str, separator: str, width: int) -> bool:
    """A quote left open runs to the end of the file, or to the next quote some rows below."""
    has_row = field.count(separator) >= width - 1 and re.search(rf"\n.*{re.escape(separator)}[0-9]", field)
    return field.endswith("\x01") or bool(has_row)


def _text(field: str) -> str:
    field = field.strip()
    kept = _KEPT_AS_TEXT.fullmatch(field) if field[:1] in "='" else None
    return (kept[1] or kept[2] or "") if kept else field
