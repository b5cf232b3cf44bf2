"""Where a cell is, and what a sheet may be called."""

import re
from typing import NamedTuple

from openpyxl.utils import get_column_letter

_LONGEST_NAME = 31
_NOT_IN_NAMES = re.compile(r"[\[\]:*?/\\'\s\x00-\x1f]+")


class Address(NamedTuple):
    """The place of a cell in the workbook."""

    sheet: str
    row: int
    column: int

    @property
    def local(self) -> str:
        return f"{get_column_letter(self.column)}{self.row}"

    @property
    def full(self) -> str:
        return prefix(self.sheet) + self.local

    def down(self, rows: int) -> "Address":
        return Address(self.sheet, self.row + rows, self.column)

    def right(self, columns: int) -> "Address":
        return Address(self.sheet, self.row, self.column + columns)

    def span(self, rows: int) -> str:
        """The range of so many cells from this one down."""
        return f"{self.full}:{self.down(rows - 1).local}"


def prefix(sheet: str) -> str:
    return f"'{sheet}'!"


class SheetNames:
    """Hands out names that Excel accepts, no two alike."""

    def __init__(self) -> None:
        # Excel keeps this one for itself.
        self._taken = {"history"}

    def new(self, wanted: str) -> str:
        stem = _NOT_IN_NAMES.sub(" ", wanted).strip() or "-"
        name, number = stem[:_LONGEST_NAME], 1
        while name.casefold() in self._taken:
            number += 1
            name = f"{stem[: _LONGEST_NAME - 1 - len(str(number))]} {number}"
        self._taken.add(name.casefold())
        return name
