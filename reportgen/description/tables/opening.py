"""From a file's bytes to the one sheet that is meant."""

import re
from collections.abc import Callable, Collection

from reportgen.description import limits
from reportgen.description.decoding import decode
from reportgen.description.files import read_named, relative_name
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.tables.delimited import read_delimited
from reportgen.description.tables.grid import Sheet
from reportgen.description.tables.workbooks import is_workbook, read_workbook
from reportgen.language import Join, Msg
from reportgen.problems import Place

# How well the head of a sheet suits its reader; 0 when it does not.
Merit = Callable[[Sheet], float]
_WITH_SHEET = re.compile(r"(.+\.(?:xls[xm]?|ods))#(.+)", re.IGNORECASE)


def split_sheet(typed: str) -> tuple[str, str | None]:
    """`book.xlsx#Fans` names a file and its sheet."""
    match = _WITH_SHEET.fullmatch(typed)
    return (match[1], match[2].strip()) if match else (typed, None)


def open_named(reading: LoadContext, typed: str, merit: Merit, usual: Collection[str] = ()) -> tuple[str, Sheet]:
    """A table that the description names, with its name as the document gives it."""
    file, wanted = split_sheet(typed)
    name = relative_name(reading, file)
    data = read_named(reading, name, limits.TABLE_BYTES)
    sheet = open_sheet(data, str(reading.path.parent / name), wanted, merit, usual)
    return name if wanted is None else f"{name}#{sheet.name}", sheet


def open_sheet(data: bytes, file: str, wanted: str | None, merit: Merit, usual: Collection[str] = ()) -> Sheet:
    """The sheet that is `wanted`, or else the only one with any `merit`, or of those the one with a `usual` name."""
    if is_workbook(data):
        sheets = [sheet for sheet in read_workbook(data, file, wanted) if sheet.rows]
    else:
        sheets = [sheet for sheet in [read_delimited(decode(data, file), file, merit)] if sheet.rows]
    if not sheets:
        raise Unreadable(Msg("tables.empty"), Place(file))
    suitable = [sheet for sheet in sheets if merit(sheet)] or sheets[:1]
    suitable = [sheet for sheet in suitable if (sheet.name or "").strip().casefold() in usual] or suitable
    if len(suitable) > 1:
        names = [shown(sheet.name or "") for sheet in suitable]
        raise Unreadable(Msg("tables.which_sheet", sheets=Join(names), example=names[0]), Place(file))
    return suitable[0]
