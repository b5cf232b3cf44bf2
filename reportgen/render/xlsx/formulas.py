"""The document's formulas as those of cells. What they need and the document does not print gets a row of its own."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from reportgen.document.expressions import (
    Apply,
    Const,
    Expr,
    Input,
    NumericalValue,
    Rank,
    Series,
    StepRef,
    SumUpTo,
    Var,
)
from reportgen.language import Phrase
from reportgen.problems import FieldPath
from reportgen.render.xlsx.address import Address
from reportgen.render.xlsx.ranges import Range, runs
from reportgen.render.xlsx.syntax import OVER_MANY, Piece, applied, built, constant, reference, value_of

# Excel allows 8192 characters, 64 levels and 255 arguments; a reader follows far fewer.
_LONGEST, _DEEPEST, _MOST_ARGUMENTS = 1000, 30, 30
_LONGEST_UNNAMED = 120
_MOST_WITH_SIGNS = 4
# The kind of a value whose source is not in the workbook.
COPIED = "copied"


@dataclass(frozen=True)
class Extra:
    """A row of the working or of the fixed values. `place` is where it is first needed."""

    cell: Address
    place: Phrase
    var: Var | None
    piece: Piece
    kind: str = ""


class Formulas:
    """Translates the document's formulas into those of cells.

    `working` and `fixed` are the first cells of the two columns that it fills.
    """

    def __init__(
        self, inputs: Mapping[FieldPath, Address], results: Mapping[str, Address], working: Address, fixed: Address
    ) -> None:
        self._inputs, self._results = inputs, results
        self._working_top, self._fixed_top = working, fixed
        self.working: list[Extra] = []
        self.fixed: list[Extra] = []
        self._place: Phrase = ""
        # By `id`: equal variables may have different sources.
        self._variables: dict[int, Piece] = {}
        self._columns: dict[int, Range] = {}
        self._ranges: dict[tuple[str, ...], Range] = {}
        self._rows: dict[Hashable, Piece] = {}
        self._readers: defaultdict[str, list[str]] = defaultdict(list)
        self._fixed_cells: defaultdict[str, list[str]] = defaultdict(list)

    def result(self, cell: Address, formula: Expr, place: Phrase) -> Piece | NumericalValue:
        """What goes into the cell of a step or of a table's row."""
        if found := _only_found(formula):
            self._fixed_cells[found.by].append(cell.full)
            return found
        self._place = place
        piece = self._piece(formula)
        self._note_reads(cell.full, [piece])
        return piece

    def resting_on_fixed(self) -> dict[str, list[str]]:
        """The cells that depend on a fixed value, however remotely, each with the kinds of those values."""
        kinds: dict[str, list[str]] = {}
        for kind, cells in sorted(self._fixed_cells.items()):
            waiting = list(cells)
            while waiting:
                cell = waiting.pop()
                if kind not in kinds.setdefault(cell, []):
                    kinds[cell].append(kind)
                    waiting += self._readers.get(cell, ())
        return kinds

    def _piece(self, expr: Expr) -> Piece:
        piece = self._spelled(expr)
        return self._worked_row(piece, None) if len(piece.text) > _LONGEST or piece.depth > _DEEPEST else piece

    def _spelled(self, expr: Expr) -> Piece:
        match expr:
            case Const():
                return constant(expr.value)
            case Var():
                if id(expr) not in self._variables:
                    self._variables[id(expr)] = self._variable(expr)
                return self._variables[id(expr)]
            case Series():
                return self._piece(expr.chosen) if expr.chosen else self._over_many(expr.sign, expr.terms)
            case Apply() if expr.function in OVER_MANY:
                return self._over_many(expr.function, expr.operands)
            case Apply():
                return applied(expr.function, [self._piece(operand) for operand in expr.operands])
            case Rank():
                return self._column(expr.among).rank(expr.index)
            case SumUpTo():
                terms = self._column(expr.terms) if expr.terms else None
                return self._column(expr.keys).sum_up_to(self._piece(expr.most), terms)
        raise TypeError(f"{expr!r} is not an expression")

    def _variable(self, var: Var) -> Piece:
        match var.source:
            case Input(path) if path in self._inputs:
                return reference(self._inputs[path], var.value)
            case StepRef(key) if key in self._results:
                return reference(self._results[key], var.value)
            case NumericalValue(by):
                return self._fixed_row(var, by)
            case Expr() as source:
                piece = self._piece(source)
                is_slight = not var.symbol and len(piece.text) <= _LONGEST_UNNAMED
                return piece if piece.cell or not piece.reads or is_slight else self._worked_row(piece, var)
        return self._fixed_row(var, COPIED)

    def _over_many(self, function: str, operands: Sequence[Expr]) -> Piece:
        pieces = [self._piece(operand) for operand in operands]
        value = value_of(function, [piece.value for piece in pieces])
        if len(pieces) < 2:
            return pieces[0] if pieces else constant(value)
        if function in ("Σ", "Π") and len(pieces) <= _MOST_WITH_SIGNS:
            whole = pieces[0]
            for piece in pieces[1:]:
                whole = applied("+" if function == "Σ" else "*", (whole, piece))
            return whole
        # The order of the arguments does not matter, so cells that lie together become a range.
        cells = runs(sorted(piece.cell for piece in pieces if piece.cell))
        arguments = [run[0].span(len(run)) if run[1:] else run[0].full for run in cells]
        arguments += (piece.text for piece in pieces if not piece.cell)
        if len(arguments) > _MOST_ARGUMENTS or sum(map(len, arguments)) > _LONGEST:
            pieces = [self._range(pieces, operands).whole]
            arguments = [pieces[0].text]
        return built(f"{OVER_MANY[function]}({','.join(arguments)})", value, pieces)

    def _column(self, among: tuple[Var, ...]) -> Range:
        if id(among) not in self._columns:
            self._columns[id(among)] = self._range([self._piece(var) for var in among], among)
        return self._columns[id(among)]

    def _range(self, pieces: Sequence[Piece], operands: Sequence[Expr]) -> Range:
        """The pieces one under another: where they already stand so, or else on new rows of the working."""
        texts = tuple(piece.text for piece in pieces)
        if texts not in self._ranges:
            cells = [piece.cell for piece in pieces if piece.cell]
            if len(cells) < len(pieces) or len(runs(cells)) > 1:
                variables = (operand if isinstance(operand, Var) else None for operand in operands)
                cells = list(map(self._new_row, pieces, variables))
            self._ranges[texts] = Range(cells[0], [piece.value for piece in pieces])
            self._note_reads(self._ranges[texts].whole.text, pieces)
        return self._ranges[texts]

    def _worked_row(self, piece: Piece, var: Var | None) -> Piece:
        """Sections that work out the same value share its row."""
        if piece.text not in self._rows:
            self._rows[piece.text] = reference(self._new_row(piece, var), piece.value)
        return self._rows[piece.text]

    def _new_row(self, piece: Piece, var: Var | None) -> Address:
        cell = self._working_top.down(len(self.working))
        self.working.append(Extra(cell, self._place, var, piece))
        self._note_reads(cell.full, [piece])
        return cell

    def _fixed_row(self, var: Var, kind: str) -> Piece:
        # Two whole numbers may well be equal by chance.
        key = (var, kind, self._place if float(var.value).is_integer() else None)
        if key not in self._rows:
            cell = self._fixed_top.down(len(self.fixed))
            self.fixed.append(Extra(cell, self._place, var, constant(var.value), kind))
            self._fixed_cells[kind].append(cell.full)
            self._rows[key] = reference(cell, var.value)
        return self._rows[key]

    def _note_reads(self, reader: str, pieces: Sequence[Piece]) -> None:
        for read in {read for piece in pieces for read in piece.reads}:
            self._readers[read].append(reader)


def _only_found(formula: Expr) -> NumericalValue | None:
    source: object = formula
    while isinstance(source, Var):
        source = source.source
    return source if isinstance(source, NumericalValue) else None
