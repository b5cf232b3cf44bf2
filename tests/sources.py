"""Follows each variable of a document's formulas to its source, and checks that the source holds its value."""

import math

from reportgen.document.blocks import Row, Step, Table
from reportgen.document.expressions import (
    Apply,
    Computed,
    Expr,
    Input,
    NumericalValue,
    Rank,
    Series,
    StepRef,
    SumUpTo,
    Var,
    evaluate,
)
from reportgen.document.outline import walk


def worked_numbers(blocks):
    """The key, number and formula of each step with a result and of each computed cell."""
    for block in walk(blocks):
        if isinstance(block, Step) and block.result is not None:
            yield block.key, block.result, block.formula
        elif isinstance(block, Table):
            cells = (cell for row in block.rows if isinstance(row, Row) for cell in row.cells)
            yield from ((cell.key, cell, cell.formula) for cell in cells if isinstance(cell, Computed))


def _substituted(expr):
    if isinstance(expr, Var):
        yield expr
    elif isinstance(expr, Rank):
        yield expr.among[expr.index]
    elif isinstance(expr, SumUpTo):
        yield from (*expr.keys, *expr.terms, *_substituted(expr.most))
    elif isinstance(expr, Series) and expr.chosen:
        for inner in (*expr.terms, expr.chosen):
            yield from _substituted(inner)
    elif isinstance(expr, Series | Apply):
        for inner in expr.terms if isinstance(expr, Series) else expr.operands:
            yield from _substituted(inner)


def _field(description, path):
    value = description
    for part in path:
        value = value[part] if isinstance(part, int) else getattr(value, part)
    return value


def _share(number):
    return number.value / 100 if number.unit == "%" else number.value


def _agree(one, other):
    return one is not None and math.isclose(one, other, rel_tol=1e-6, abs_tol=1e-12)


def source_faults(description, blocks):
    """A line for each variable that has no source or disagrees with it, and for each cell that its formula misses."""
    worked = list(worked_numbers(blocks))
    values = {key: _share(number) for key, number, _ in worked}
    seen = set()

    def faults(key, formula):
        for var in _substituted(formula):
            if id(var) in seen:
                continue
            seen.add(id(var))
            match var.source:
                case NumericalValue():
                    continue
                case Input(path):
                    value = _field(description, path)
                case StepRef(other):
                    value = values.get(other) if other != key else None
                case Expr():
                    value = evaluate(var.source, float)
                    yield from faults(key, var.source)
                case _:
                    value = None
            if not _agree(value, var.value):
                yield f"{key}: {var.symbol} = {var.value}, but its source {var.source!r:.100} gives {value}"

    found = [fault for key, _, formula in worked for fault in faults(key, formula)]
    cells = ((key, formula) for key, number, formula in worked if isinstance(number, Computed))
    return found + [
        f"{key}: its formula misses it" for key, it in cells if not _agree(evaluate(it, float), values[key])
    ]
