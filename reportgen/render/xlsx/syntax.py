"""Operators and functions as a spreadsheet spells them. Only those that Excel 2007 and LibreOffice both have."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.document.expressions import FUNCTIONS
from reportgen.render.xlsx.address import Address

# How tightly a piece holds together. Excel reads -x^2 as (-x)^2, so a leading minus is bracketed wherever it is used.
SIGNED, SUM, PRODUCT, POWER, ATOM = range(5)
_OPERATORS = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT}
_PATTERNS = {
    "ln": "LN({0})",
    "exp": "EXP({0})",
    "log": "LOG({1},{0})",
    "sqrt": "SQRT({0})",
    "abs": "ABS({0})",
    "ceil": "(-INT(-ROUND({0},9)))",
    "floor": "INT(ROUND({0},9))",
    "Γ": "EXP(GAMMALN({0}))",
    "Φ": "NORMSDIST({0})",
    # COMBIN fails where there is no way to choose.
    "binomial": "IF({1}>{0},0,COMBIN({0},{1}))",
}
OVER_MANY = {"max": "MAX", "min": "MIN", "median": "MEDIAN", "Σ": "SUM", "Π": "PRODUCT"}
_SMALLEST = 1e-300


@dataclass(frozen=True)
class Piece:
    """A formula or a part of one, with the value that it has for the description's inputs."""

    text: str
    value: float
    binding: int = ATOM
    # The cells and ranges that it names.
    reads: tuple[str, ...] = ()
    depth: int = 0
    # Set when the piece is nothing but this cell.
    cell: Address | None = None

    def at_least(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"

    def is_constant(self, value: float) -> bool:
        return not self.reads and self.value == value


def constant(value: float) -> Piece:
    text = repr(float(value)).removesuffix(".0").upper()
    return Piece(text, value, SIGNED if value < 0 else ATOM)


def reference(cell: Address, value: float) -> Piece:
    return Piece(cell.full, value, reads=(cell.full,), cell=cell)


def built(text: str, value: float, parts: Sequence[Piece], binding: int = ATOM) -> Piece:
    reads = tuple(read for part in parts for read in part.reads)
    return Piece(text, value, binding, reads, 2 + max((part.depth for part in parts), default=0))


def value_of(function: str, values: Sequence[float]) -> float:
    """Not a number where the spreadsheet would show an error."""
    try:
        if function in ("Σ", "Π"):
            return math.fsum(values) if function == "Σ" else math.prod(values)
        return float(FUNCTIONS[function](*values))
    except (ArithmeticError, ValueError):
        return math.nan


def applied(function: str, operands: Sequence[Piece]) -> Piece:
    """Any function but those `OVER_MANY`."""
    value = value_of(function, [operand.value for operand in operands])
    first, last = operands[0], operands[-1]
    if function in _OPERATORS:
        return _operation(function, first, last, value)
    if function == "^":
        return _power(first, last, value)
    if function == "neg":
        return built(f"-{first.at_least(ATOM)}", value, operands, SIGNED)
    if function == "Γ" and not first.reads and first.value >= 1 and float(first.value).is_integer():
        return built(f"FACT({first.value - 1:.0f})", value, operands)
    return built(_PATTERNS[function].format(*(operand.text for operand in operands)), value, operands)


def _operation(sign: str, left: Piece, right: Piece, value: float) -> Piece:
    binding = _OPERATORS[sign]
    if binding == PRODUCT and right.is_constant(1):
        return left
    if sign == "*" and left.is_constant(1):
        return right
    piece = built(left.at_least(binding) + sign + right.at_least(binding + 1), value, (left, right), binding)
    return replace(piece, depth=max(left.depth, right.depth))


def _power(base: Piece, exponent: Piece, value: float) -> Piece:
    if exponent.is_constant(0):
        return constant(1)
    if exponent.is_constant(1):
        return base
    text, binding = f"{base.at_least(ATOM)}^{exponent.at_least(ATOM)}", POWER
    if base.value and abs(value) < _SMALLEST:
        # LibreOffice takes a power that underflows for an error.
        text, binding = f"IFERROR({text},0)", ATOM
    if exponent.reads and (base.reads or not base.value):
        # 0^0 is an error in Excel.
        text, binding = f"IF({exponent.text}=0,1,{text})", ATOM
    return built(text, value, (base, exponent), binding)
