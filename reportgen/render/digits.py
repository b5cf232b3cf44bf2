"""How many digits a step prints, so that a reader who works out the line gets its result."""

import math
from dataclasses import replace

from reportgen.document.expressions import Expr, evaluate
from reportgen.language import Num
from reportgen.language.numbers import MOST_DIGITS, rounded

_LEAST_DIGITS = 4
# A value that is exact in this many digits was probably typed, and is shown whole.
_TYPED_DIGITS = 7


def operand(value: float, digits: int) -> Num:
    """A value as it is put into a formula."""
    typed = math.isclose(float(f"{value:.{_TYPED_DIGITS}g}"), value, rel_tol=1e-13)
    return Num(value, digits=max(digits, _TYPED_DIGITS) if typed else digits)


def _recomputed(formula: Expr, result: Num, digits: int) -> tuple[float, ...]:
    """What a reader gets from the printed numbers; a share may stand for a result in per cent."""
    try:
        value = evaluate(formula, lambda exact: float(rounded(operand(exact, digits)).value))
    except (ArithmeticError, ValueError):
        return ()
    return () if not math.isfinite(value) else (value, 100 * value) if result.unit == "%" else (value,)


def digits_to_recompute(formula: Expr, result: Num) -> int | None:
    """The fewest digits of the operands that give the printed result; None if formula and result disagree."""
    shown = rounded(result).value
    for digits in range(_LEAST_DIGITS, MOST_DIGITS + 1):
        if any(rounded(replace(result, value=value)).value == shown for value in _recomputed(formula, result, digits)):
            return digits
    # A result exactly half way between two printed values may fall to either side.
    exact = _recomputed(formula, result, MOST_DIGITS)
    return (
        MOST_DIGITS if any(math.isclose(value, result.value, rel_tol=1e-9, abs_tol=1e-12) for value in exact) else None
    )
