"""A step in printed notation: symbol = formula = numbers = result."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from reportgen.document.blocks import Step
from reportgen.document.expressions import Apply, Const, Expr, Series, Var
from reportgen.language import Language, Num, given
from reportgen.language.numbers import MINUS, MOST_DIGITS, rounded
from reportgen.language.spans import Span, symbol_spans
from reportgen.render.digits import digits_to_recompute, operand
from reportgen.render.notation import BigOperator, Brackets, Fraction, Math, Operator, Power, Root, Run, Scripts

# How tightly a piece holds together, from the loosest. A piece is bracketed where its place needs a tighter one.
_SIGNED, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_BRACKETS = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
# The printed sign, the binding of the whole, and the least binding of each operand after the first.
_CHAINS = {"+": ("+", _SUM, _SUM), "-": (MINUS, _SUM, _PRODUCT), "*": ("·", _PRODUCT, _PRODUCT)}


@dataclass(frozen=True)
class StepLine:
    """The sides of a step before its result. `general` and `numbers` are empty where they would repeat a neighbour."""

    symbol: Math
    general: Math
    numbers: Math
    # False when the numbers do not give the step's result, which is a fault of the program.
    recomputes: bool


def lay_out_step(step: Step, language: Language) -> StepLine:
    """The step's formula in symbols and in numbers, with as many digits as a reader needs to get its result."""
    symbol = _symbol(step.symbol)
    general = _Setter(language, digits=None).set(step.formula).math
    if step.result is None:
        return StepLine(symbol, general, (), recomputes=True)
    digits = digits_to_recompute(step.formula, step.result)
    numbers = _Setter(language, digits or MOST_DIGITS).set(step.formula).math
    if general in (symbol, numbers):
        general = ()
    if numbers == _run(language.spans(replace(step.result, unit=None))):
        numbers = ()
    return StepLine(symbol, general, numbers, recomputes=digits is not None)


@dataclass(frozen=True)
class _Piece:
    """A part of a formula as it is set, with what decides whether it needs brackets."""

    math: Math
    binding: int = _ATOM
    tall: bool = False

    def bracketed(self, pair: str = "()") -> "_Piece":
        return _Piece((Brackets(pair[0], self.math, pair[1], self.tall),), _ATOM, self.tall)

    def at_least(self, binding: int) -> "_Piece":
        return self if self.binding >= binding else self.bracketed()


def _run(spans: Iterable[Span]) -> Math:
    printed = tuple(span for span in spans if span.text)
    return (Run(printed),) if printed else ()


def _text(text: str) -> Math:
    return _run([Span(text)])


def _symbol(name: str) -> Math:
    return _run(symbol_spans(name))


def _joined(pieces: list[_Piece], between: Math) -> Math:
    nodes = list(pieces[0].math)
    for piece in pieces[1:]:
        nodes += between + piece.math
    return tuple(nodes)


def _starts_with_minus(math: Math) -> bool:
    return bool(math) and isinstance(math[0], Run) and math[0].spans[0].text.startswith(MINUS)


def _chain(function: str, pieces: list[_Piece]) -> _Piece:
    """A sum, a difference or a product."""
    first, *others = pieces
    if not others:
        return first
    sign, binding, later_binding = _CHAINS[function]
    if first.binding != _SIGNED:
        first = first.at_least(binding)
    others = [piece.at_least(later_binding) for piece in others]
    math = _joined([first, *others], (Operator(sign),))
    return _Piece(math, _SIGNED if _starts_with_minus(math) else binding, any(piece.tall for piece in pieces))


class _Setter:
    """Sets a formula in numbers of so many `digits`, or in symbols when that is None."""

    def __init__(self, language: Language, digits: int | None) -> None:
        self._language = language
        self._digits = digits

    def set(self, expr: Expr, stack: bool = True) -> _Piece:
        """Only outer fractions are stacked; within them, and in exponents and roots, a slash is used."""
        match expr:
            case Var() if self._digits is not None:
                return self._value(operand(expr.value, self._digits))
            case Var():
                return _Piece(_symbol(expr.symbol), _symbol_binding(expr.symbol))
            case Const():
                return self._value(given(expr.value))
            case Series():
                return self._series(expr, stack)
            case Apply():
                return self._apply(expr.function, expr.operands, stack)
        raise TypeError(f"{expr!r} is not an expression")

    def _value(self, number: Num) -> _Piece:
        math = _run(self._language.spans(number))
        if number.value < 0:
            return _Piece(math, _SIGNED)
        return _Piece(math, _PRODUCT if rounded(number).exponent else _ATOM)

    def _series(self, series: Series, stack: bool) -> _Piece:
        if self._digits is None:
            term = self.set(series.general, stack).at_least(_PRODUCT)
            whole = BigOperator(series.sign, _symbol(series.upper), _symbol(series.lower), term.math)
            return _Piece((whole,), _PRODUCT, term.tall)
        if not series.terms:
            return _Piece(_text("0" if series.sign == "Σ" else "1"))
        return _chain("+" if series.sign == "Σ" else "*", [self.set(term, stack) for term in series.terms])

    def _apply(self, function: str, operands: tuple[Expr, ...], stack: bool) -> _Piece:
        pieces = [self.set(expr, stack and _may_stack(function, place)) for place, expr in enumerate(operands)]
        first, last = pieces[0], pieces[-1]
        match function:
            case "+" | "-":
                return _chain(function, pieces)
            case "*":
                second = last.bracketed() if _is_slashed(operands[1], stack) else last
                return _chain("*", [self._first_factor(operands[0], first, stack), second])
            case "/" if stack:
                return _Piece((Fraction(first.math, last.math),), _POWER, tall=True)
            case "/":
                return _Piece(first.at_least(_PRODUCT).math + _text("/") + last.at_least(_POWER).math, _PRODUCT)
            case "^":
                base = first.at_least(_ATOM)
                return _Piece((Power(base.math, last.math, base.tall),), _POWER, base.tall)
            case "neg":
                return _Piece(_text(MINUS) + first.at_least(_PRODUCT).math, _SIGNED, first.tall)
            case "sqrt":
                return _Piece((Root(first.math),), _POWER)
            case "binomial":
                return _Piece((Scripts(_symbol("C"), upper=last.math, lower=first.math),), _POWER)
            case "log":
                name = Scripts(_text("log"), upper=(), lower=first.math)
                return _Piece((name, *last.bracketed().math), _POWER, last.tall)
            case "abs" | "ceil" | "floor":
                return first.bracketed(_BRACKETS[function])
        separator = _text("; " if self._language.decimal_sign == "," else ", ")
        arguments = _Piece(_joined(pieces, separator), tall=any(piece.tall for piece in pieces))
        return _Piece(_text(function) + arguments.bracketed().math, _POWER, arguments.tall)

    def _first_factor(self, expr: Expr, piece: _Piece, stack: bool) -> _Piece:
        """Brackets where the next factor could be read as part of this one, or this one is a signed sum."""
        open_series = isinstance(expr, Series) and self._digits is None
        is_sum = isinstance(expr, Series) or (isinstance(expr, Apply) and expr.function in ("+", "-"))
        signed_sum = is_sum and piece.binding == _SIGNED
        return piece.bracketed() if open_series or signed_sum or _is_slashed(expr, stack) else piece


def _may_stack(function: str, place: int) -> bool:
    """Whether a fraction may be stacked in this operand of the function."""
    return function not in ("/", "sqrt", "binomial") and (function, place) not in (("^", 1), ("log", 0))


def _is_slashed(expr: Expr, stack: bool) -> bool:
    return not stack and isinstance(expr, Apply) and expr.function == "/"


def _symbol_binding(symbol: str) -> int:
    """A variable may stand for a small expression, such as `1 − p`."""
    base = "".join(span.text for span in symbol_spans(symbol) if not span.script).partition("(")[0]
    if "+" in base or MINUS in base:
        return _SUM
    return _PRODUCT if "·" in base or "/" in base else _ATOM
