"""A step as HTML: symbol = formula = numbers = result. Set in text, so that it can be searched and wrapped."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from markupsafe import Markup

from reportgen.document.blocks import Step
from reportgen.document.expressions import Apply, Const, Expr, Series, Var, evaluate
from reportgen.language import Language, Num, given
from reportgen.language.numbers import MOST_DIGITS, rounded
from reportgen.language.spans import symbol_spans
from reportgen.render.edition import spans_html
from reportgen.render.fonts import text_width

_LEAST_DIGITS = 4
# A value that is exact in this many digits was probably typed, and is shown whole.
_TYPED_DIGITS = 7
_LINE_EMS = 28
_SIGNED, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}


def _operand(value: float, digits: int) -> Num:
    typed = math.isclose(float(f"{value:.{_TYPED_DIGITS}g}"), value, rel_tol=1e-13)
    return Num(value, digits=max(digits, _TYPED_DIGITS) if typed else digits)


def _recomputed(formula: Expr, result: Num, digits: int) -> tuple[float, ...]:
    """What a reader gets from the printed numbers; a share may stand for a result in per cent."""
    try:
        value = evaluate(formula, lambda exact: float(rounded(_operand(exact, digits)).value))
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


@dataclass(frozen=True)
class _Piece:
    html: str
    binding: int = _ATOM
    tall: bool = False

    def fenced(self, fence: str = "()") -> "_Piece":
        left, right = (f'<span class="tall">{sign}</span>' if self.tall else sign for sign in fence)
        return _Piece(left + self.html + right, _ATOM, self.tall)

    def at_least(self, binding: int) -> "_Piece":
        return self if self.binding >= binding else self.fenced()


def _symbol(name: str) -> str:
    return spans_html(symbol_spans(name))


def _scripts(upper: str, lower: str) -> str:
    if not upper:
        return f"<sub>{lower}</sub>" if lower else ""
    return f'<span class="scripts"><span>{upper}</span> <span>{lower}</span></span>'


class _Setter:
    """Sets a formula in symbols, or in numbers when it is told how to round them."""

    def __init__(self, language: Language, number: Callable[[float], Num] | None) -> None:
        self._language = language
        self._number = number

    def set(self, expr: Expr, stack: bool = True) -> _Piece:
        """Only outer fractions are stacked; within them, and in exponents and roots, a slash is used."""
        match expr:
            case Var() if self._number is None:
                return _Piece(_symbol(expr.symbol), _symbol_binding(expr.symbol))
            case Var() if self._number is not None:
                return self._value(self._number(expr.value))
            case Const():
                return self._value(given(expr.value))
            case Series():
                return self._series(expr, stack)
            case Apply():
                return self._apply(expr.function, expr.operands, stack)
        raise TypeError(f"{expr!r} is not an expression")

    def _value(self, number: Num) -> _Piece:
        binding = _SIGNED if number.value < 0 else _PRODUCT if rounded(number).exponent else _ATOM
        return _Piece(spans_html(self._language.spans(number)), binding)

    def _series(self, series: Series, stack: bool) -> _Piece:
        if self._number is None:
            term = self.set(series.general, stack).at_least(_PRODUCT)
            limits = _scripts(_symbol(series.upper), _symbol(series.lower))
            return _Piece(f'<span class="series">{series.sign}</span>{limits}\u00a0{term.html}', _PRODUCT, term.tall)
        if not series.terms:
            return _Piece("0" if series.sign == "Σ" else "1")
        return self._chain("+" if series.sign == "Σ" else "*", [self.set(term, stack) for term in series.terms])

    def _chain(self, function: str, pieces: list[_Piece]) -> _Piece:
        if len(pieces) == 1:
            return pieces[0]
        sign, binding, later = {"+": ("+", _SUM, _SUM), "-": ("−", _SUM, _PRODUCT), "*": ("·", _PRODUCT, _PRODUCT)}[
            function
        ]
        first = pieces[0] if pieces[0].binding == _SIGNED else pieces[0].at_least(binding)
        html = f"\u00a0{sign} ".join([first.html, *(piece.at_least(later).html for piece in pieces[1:])])
        return _Piece(html, _SIGNED if first.html.startswith("−") else binding, any(piece.tall for piece in pieces))

    def _apply(self, function: str, operands: tuple[Expr, ...], stack: bool) -> _Piece:
        flat = function in ("/", "sqrt", "binomial")
        pieces = [
            self.set(operand, stack and not flat and (function, position) not in (("^", 1), ("log", 0)))
            for position, operand in enumerate(operands)
        ]
        first, last = pieces[0], pieces[-1]
        match function:
            case "+" | "-" | "*":
                if function == "*":
                    pieces[0] = self._factor(operands[0], first, stack)
                    pieces[1] = last.fenced() if _is_slashed(operands[1], stack) else last
                return self._chain(function, pieces)
            case "/" if stack:
                html = f'<span class="fraction"><span>{first.html}</span> <span>{last.html}</span></span>'
                return _Piece(html, _POWER, tall=True)
            case "/":
                return _Piece(f"{first.at_least(_PRODUCT).html}/{last.at_least(_POWER).html}", _PRODUCT)
            case "^":
                base = first.at_least(_ATOM)
                return _Piece(
                    f'{base.html}<sup class="{"high" if base.tall else "power"}">{last.html}</sup>', _POWER, base.tall
                )
            case "neg":
                return _Piece("−" + first.at_least(_PRODUCT).html, _SIGNED, first.tall)
            case "sqrt":
                return _Piece(f'√<span class="root">{first.html}</span>', _POWER)
            case "binomial":
                return _Piece("<i>C</i>" + _scripts(last.html, first.html), _POWER)
            case "log":
                return _Piece(f"log<sub>{first.html}</sub>{last.fenced().html}", _POWER, last.tall)
            case "abs" | "ceil" | "floor":
                return first.fenced(_FENCES[function])
        separator = "; " if self._language.decimal_sign == "," else ", "
        arguments = _Piece(separator.join(piece.html for piece in pieces), tall=any(piece.tall for piece in pieces))
        return _Piece(function + arguments.fenced().html, _POWER, arguments.tall)

    def _factor(self, expr: Expr, piece: _Piece, stack: bool) -> _Piece:
        """Brackets where a following factor could be read as part of this one, or this one is a signed sum."""
        open_series = isinstance(expr, Series) and self._number is None
        signed_sum = piece.binding == _SIGNED and (
            isinstance(expr, Series) or (isinstance(expr, Apply) and expr.function in ("+", "-"))
        )
        return piece.fenced() if open_series or signed_sum or _is_slashed(expr, stack) else piece


def _is_slashed(expr: Expr, stack: bool) -> bool:
    return not stack and isinstance(expr, Apply) and expr.function == "/"


def _symbol_binding(symbol: str) -> int:
    """A variable may stand for a small expression, such as `1 − p`."""
    base = "".join(span.text for span in symbol_spans(symbol) if not span.script).partition("(")[0]
    return _SUM if "+" in base or "−" in base else _PRODUCT if "·" in base or "/" in base else _ATOM


@dataclass(frozen=True)
class SetStep:
    """`general` and `numbers` are empty where they would only repeat a neighbour."""

    symbol: Markup
    general: Markup
    numbers: Markup
    recomputes: bool


def set_step(step: Step, language: Language) -> SetStep:
    symbol = _symbol(step.symbol)
    general = _Setter(language, None).set(step.formula).html
    if step.result is None:
        return SetStep(Markup(symbol), Markup(general), Markup(), True)
    digits = digits_to_recompute(step.formula, step.result)
    numbers = _Setter(language, lambda value: _operand(value, digits or MOST_DIGITS)).set(step.formula).html
    result = spans_html(language.spans(replace(step.result, unit=None)))
    return SetStep(
        Markup(symbol),
        Markup("" if general in (symbol, numbers) else general),
        Markup("" if numbers == result else numbers),
        digits is not None,
    )


def fits_one_line(side: Markup) -> bool:
    """Such a side of a step moves to the next line whole; a longer one runs on and wraps at its signs."""
    return text_width(side.striptags()) <= _LINE_EMS
