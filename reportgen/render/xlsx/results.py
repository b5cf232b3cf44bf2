"""A step or a computed cell of a table, and how it is written beside reportgen's value."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from reportgen.document.expressions import Expr, NumericalValue
from reportgen.language import Join, Msg, Num, Phrase
from reportgen.render.xlsx import looks
from reportgen.render.xlsx.address import Address
from reportgen.render.xlsx.formulas import Formulas
from reportgen.render.xlsx.sheet import WorkbookSheet
from reportgen.render.xlsx.syntax import Piece

COMPARED_TITLES: list[Phrase] = [Msg(f"workbook.column_{name}") for name in ("live", "own", "difference")]


@dataclass(frozen=True)
class ResultCell:
    """A calculated value, its formula and its cell."""

    key: str
    cell: Address
    number: Num
    formula: Expr
    place: Phrase


class ResultCells:
    """Writes each result as a formula, and knows which inputs it follows."""

    def __init__(self, results: Iterable[ResultCell], formulas: Formulas) -> None:
        self._contents: Mapping[Address, Piece | NumericalValue] = {
            result.cell: formulas.result(result.cell, result.formula, result.place) for result in results
        }
        self._fixed = formulas.resting_on_fixed()

    def look(self, cell: Address) -> looks.CellStyle:
        return looks.PARTLY if cell.full in self._fixed else looks.LIVE

    def write(self, sheet: WorkbookSheet, cell: Address, number: Num) -> None:
        """Fills the cell and the two to its right."""
        content, own, form = self._contents[cell], looks.share(number), looks.number_format(number)
        if isinstance(content, Piece):
            sheet.compared(cell, content, own, self.look(cell), form)
            return
        sheet.number(cell.row, cell.column, own, looks.FIXED, form)
        sheet.text(cell.row, cell.column + 1, kinds([content.by]), looks.REMARK)
        sheet.text(cell.row, cell.column + 2, "")

    def follows(self, cell: Address) -> Phrase:
        """In words, whether the cell follows a changed input."""
        if cell.full not in self._fixed:
            return Msg("workbook.follows")
        is_value = isinstance(self._contents[cell], NumericalValue)
        return Msg("workbook.follows_not" if is_value else "workbook.follows_partly", by=kinds(self._fixed[cell.full]))


def kinds(names: Sequence[str]) -> Phrase:
    return Join(Msg(f"workbook.by_{name}") for name in names)
