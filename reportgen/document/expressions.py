"""A formula as a tree, so that one object prints both in symbols and in numbers.

Build it with Python's operators: `/` is a stacked fraction, and brackets are added where they are needed. The tree
never gives a result to the document; it is evaluated only to find how many digits let a reader recompute the line.
"""

from __future__ import annotations

import math
import operator
import statistics
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from reportgen.language import Num, Phrase
from reportgen.problems import FieldPath

MOST_TERMS_SHOWN = 12


class Expr:
    def __add__(self, other: Expr | float) -> Expr:
        return apply("+", self, other)

    def __radd__(self, other: float) -> Expr:
        return apply("+", other, self)

    def __sub__(self, other: Expr | float) -> Expr:
        return apply("-", self, other)

    def __rsub__(self, other: float) -> Expr:
        return apply("-", other, self)

    def __mul__(self, other: Expr | float) -> Expr:
        return apply("*", self, other)

    def __rmul__(self, other: float) -> Expr:
        return apply("*", other, self)

    def __truediv__(self, other: Expr | float) -> Expr:
        return apply("/", self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return apply("/", other, self)

    def __pow__(self, other: Expr | float) -> Expr:
        return apply("^", self, other)

    def __rpow__(self, other: float) -> Expr:
        return apply("^", other, self)

    def __neg__(self) -> Expr:
        return apply("neg", self)


@dataclass(frozen=True)
class Input:
    """The field of the description at `path`, in the unit that its model holds it in."""

    path: FieldPath


@dataclass(frozen=True)
class StepRef:
    """The result of the `Step`, or the `Computed` cell of a table, that has this key."""

    key: str


@dataclass(frozen=True)
class NumericalValue:
    """A value that no formula gives."""

    by: Literal["simulation", "search", "fit", "numerically"]


@dataclass(frozen=True)
class Var(Expr):
    """A value that the calculation used. With a `meaning` it enters the legend, once in each chapter or appendix.

    Its `source` may also be a formula that is not printed, such as a change of unit or a long sum. Only the general
    term of a series, and a formula that stands in symbols alone, have variables without a source.
    """

    symbol: str
    value: float
    meaning: Phrase | None = None
    source: Input | StepRef | NumericalValue | Expr | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Computed(Num):
    """A number in a table that prints as any other, but knows its formula: one row of a repeated formula.

    As in a `Step`, the formula gives a share where the number is in per cent.
    """

    key: str = field(kw_only=True)
    formula: Expr = field(kw_only=True, compare=False, repr=False)


def computed(key: str, number: Num, formula: Expr) -> Computed:
    return Computed(number.value, number.unit, number.digits, number.decimals, key=key, formula=formula)


@dataclass(frozen=True)
class Const(Expr):
    value: float


@dataclass(frozen=True)
class Apply(Expr):
    function: str
    operands: tuple[Expr, ...]


@dataclass(frozen=True)
class Series(Expr):
    """Σ or Π: in symbols its `general` term with limits, in numbers its `terms` one by one.

    Where other inputs would bring in other terms, `chosen` is an unprinted formula that picks them too.
    """

    sign: str
    general: Expr
    terms: tuple[Expr, ...]
    lower: str
    upper: str
    chosen: Expr | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True)
class Rank(Expr):
    """The place of `among[index]` in falling order, from 1; equal values keep their order. It is never printed.

    The rows of a table share one `among`, which a workbook writes once, as a range.
    """

    among: tuple[Var, ...] = field(compare=False, repr=False)
    index: int


@dataclass(frozen=True)
class SumUpTo(Expr):
    """The sum of the `terms` whose `keys` are at most `most`; without terms, their count. It is never printed.

    As in `Rank`, the rows of a table share the two tuples.
    """

    keys: tuple[Var, ...] = field(compare=False, repr=False)
    most: Expr
    terms: tuple[Var, ...] = field(default=(), compare=False, repr=False)


FUNCTIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "ln": math.log,
    "exp": math.exp,
    "log": lambda base, value: math.log(value, base),
    "sqrt": math.sqrt,
    "abs": abs,
    # The rounding guards keep 3.0000000000000004 from becoming 4.
    "ceil": lambda value: math.ceil(round(value, 9)),
    "floor": lambda value: math.floor(round(value, 9)),
    "max": max,
    "min": min,
    "median": lambda *values: statistics.median(values),
    "binomial": lambda total, chosen: math.comb(round(total), round(chosen)),
    "Γ": math.gamma,
    "Φ": lambda value: math.erfc(-value / math.sqrt(2)) / 2,
}


def _expr(operand: Expr | float) -> Expr:
    return operand if isinstance(operand, Expr) else Const(operand)


def apply(function: str, *operands: Expr | float) -> Expr:
    """One of `FUNCTIONS`, such as `apply("ln", x)`, `apply("log", base, x)` or `apply("binomial", n, k)`."""
    return Apply(function, tuple(map(_expr, operands)))


def total(general: Expr, terms: Iterable[Expr | float], lower: str = "", upper: str = "") -> Expr:
    """A sum. Past `MOST_TERMS_SHOWN` terms, tabulate them and use a `Var` for their sum instead."""
    return Series("Σ", general, _terms(terms), lower, upper)


def product(general: Expr, terms: Iterable[Expr | float], lower: str = "", upper: str = "") -> Expr:
    return Series("Π", general, _terms(terms), lower, upper)


def _terms(terms: Iterable[Expr | float]) -> tuple[Expr, ...]:
    return tuple(term if isinstance(term, Expr) else Var("", term) for term in terms)


def evaluate(expr: Expr, shown: Callable[[float], float]) -> float:
    """The value that a reader gets when each variable is printed as `shown` makes it."""
    match expr:
        case Var():
            return shown(expr.value)
        case Const():
            return expr.value
        case Series():
            values = [evaluate(term, shown) for term in expr.terms]
            return math.fsum(values) if expr.sign == "Σ" else math.prod(values)
        case Apply():
            return FUNCTIONS[expr.function](*(evaluate(operand, shown) for operand in expr.operands))
        case Rank():
            return _place([evaluate(each, shown) for each in expr.among], expr.index)
        case SumUpTo():
            most = evaluate(expr.most, shown)
            within = [at for at, key in enumerate(expr.keys) if evaluate(key, shown) <= most]
            return math.fsum(evaluate(expr.terms[at], shown) for at in within) if expr.terms else len(within)
    raise TypeError(f"{expr!r} is not an expression")


def _place(values: list[float], index: int) -> int:
    own = values[index]
    ahead = (other < index if math.isclose(value, own) else value > own for other, value in enumerate(values))
    return 1 + sum(ahead)


def variables(expr: Expr) -> Iterator[Var]:
    """The variables of the formula in symbols, in reading order."""
    match expr:
        case Var():
            yield expr
        case Series():
            yield from variables(expr.general)
        case Apply():
            for operand in expr.operands:
                yield from variables(operand)
