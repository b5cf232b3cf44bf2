"""The sheet of inputs: one row for each number of the description."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from openpyxl.worksheet.datavalidation import DataValidation

from reportgen.description.models.base import Measure
from reportgen.language import FALLBACK, Msg, Phrase
from reportgen.language.catalogue import shipped_messages
from reportgen.problems import FieldPath, field_name
from reportgen.render.xlsx import looks
from reportgen.render.xlsx.address import Address
from reportgen.render.xlsx.inputs import Given, kind_of
from reportgen.render.xlsx.ranges import runs
from reportgen.render.xlsx.sheet import HEADER_ROW, Book, WorkbookSheet
from reportgen.render.xlsx.syntax import constant

_COLUMNS = {"item": 38, "quantity": 42, "value": 16, "unit": 16, "field": 38, "remark": 56}
_VALUE = 3
_LONGEST_ALERT = 255


class InputsSheet:
    """Gives each input its cell, and writes the sheet of them."""

    def __init__(self, name: str, numbers: Sequence[Given]) -> None:
        self._name = name
        self._rows = list(enumerate(_with_headings(numbers), HEADER_ROW + 1))
        self.cells = {it.path: Address(name, row, _VALUE) for row, it in self._rows if isinstance(it, Given)}
        # The item that each cell belongs to, and the items' names.
        self.items = {self.cells[given.path].full: _item(given.path) for given in numbers}
        self.names = {_item(given.path): given.owner for given in numbers}

    def write(self, book: Book) -> None:
        title, note = Msg("workbook.inputs_title"), Msg("workbook.inputs_note")
        sheet = book.sheet(self._name, title, note, list(_COLUMNS.values()))
        sheet.header([Msg(f"workbook.column_{name}") for name in _COLUMNS])
        checked: dict[Measure, list[Address]] = {}
        for row, given in self._rows:
            if not isinstance(given, Given):
                sheet.across(row, given, looks.BAND, last=len(_COLUMNS))
                continue
            sheet.text(row, 1, given.owner)
            sheet.text(row, 2, given.name)
            form = "0.0####E+00" if 0 < abs(given.value) < 0.001 else "General"
            sheet.number(row, _VALUE, given.value, looks.FIXED if given.fixed else looks.INPUT, form)
            sheet.text(row, 4, given.unit, looks.CENTRED)
            sheet.text(row, 5, field_name(given.path), looks.REMARK)
            sheet.text(row, 6, Msg(f"workbook.{given.fixed}") if given.fixed else "", looks.REMARK)
            checked.setdefault(given.measure, []).append(self.cells[given.path])
        for measure, cells in checked.items():
            _validate(sheet, measure, cells)


def _item(path: FieldPath) -> FieldPath:
    """The path up to its last position in a list."""
    return path[: max((at for at, part in enumerate(path, 1) if isinstance(part, int)), default=0)]


def _with_headings(numbers: Sequence[Given]) -> Iterator[Given | Phrase]:
    for group, members in groupby(numbers, lambda it: "parts" if "parts" in it.path else kind_of(it.path)[0]):
        is_named = f"group_{group}" in shipped_messages(FALLBACK, "workbook_inputs")
        yield Msg(f"workbook_inputs.group_{group}") if is_named else str(group)
        yield from members


def _validate(sheet: WorkbookSheet, measure: Measure, cells: Sequence[Address]) -> None:
    """The description's own bounds. A sum would pass over text such as "5 min" without a word."""
    low, high = constant(0 if measure.zero else measure.low).text, constant(measure.high).text
    rule = DataValidation(
        type="whole" if measure.kind == "whole" else "decimal",
        operator="between",
        formula1=low,
        formula2=high,
        showErrorMessage=True,
        error=sheet.edition.plain(Msg("workbook.out_of_bounds", low=low, high=high))[:_LONGEST_ALERT],
        sqref=" ".join(f"{run[0].local}:{run[-1].local}" for run in runs(cells)),
    )
    sheet.page.add_data_validation(rule)
