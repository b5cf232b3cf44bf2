"""XLSX, XLS and ODS. Each reader imports its library, so it is itself imported only for a file of its kind."""

import warnings
from collections.abc import Callable

from reportgen.description.reading import Unreadable
from reportgen.description.tables.grid import Sheet
from reportgen.language import Msg
from reportgen.problems import Place

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    """The content says what kind of file it is: a CSV is often named `.xls`."""
    return data.startswith((_ZIP, _OLD_OFFICE))


def read_workbook(data: bytes, file: str, wanted: str | None) -> list[Sheet]:
    """The sheet of that name, or every visible one."""
    read, when_damaged = _reader(data)
    try:
        with warnings.catch_warnings(action="ignore"):
            return read(data, file, wanted)
    except (Unreadable, MemoryError):
        raise
    except Exception:
        # The libraries meet a damaged file with errors of any class.
        raise Unreadable(when_damaged, Place(file)) from None


def _reader(data: bytes) -> tuple[Callable[[bytes, str, str | None], list[Sheet]], Msg]:
    from reportgen.description.tables.workbooks.archive import is_open_document

    if data.startswith(_OLD_OFFICE):
        from reportgen.description.tables.workbooks.xls import read_xls

        return read_xls, Msg("tables.other_format")
    if is_open_document(data):
        from reportgen.description.tables.workbooks.ods import read_ods

        return read_ods, Msg("tables.other_format")
    from reportgen.description.tables.workbooks.xlsx import read_xlsx

    return read_xlsx, Msg("tables.broken_workbook")
