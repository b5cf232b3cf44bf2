"""Rounding for print, the same in every language."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from reportgen.language.phrases import Num

NO_BREAK_SPACE = "\u00a0"
MINUS = "−"
_SMALLEST_PLAIN = Decimal("0.001")
_LARGEST_PLAIN = Decimal("1e10")
# Past this a float's digits are noise, which must not decide which way a half rounds.
MOST_DIGITS = 14
_WIDE = Context(prec=60, rounding=ROUND_HALF_UP)


@dataclass(frozen=True)
class Rounded:
    """A number as printed: `mantissa`, times ten to `exponent` when that is not zero."""

    mantissa: Decimal
    exponent: int = 0

    @property
    def value(self) -> Decimal:
        return self.mantissa.scaleb(self.exponent)

    def digits(self, decimal_sign: str) -> str:
        """Thousands are set apart by a space in every language, as in SI, so a comma is never ambiguous."""
        plain = f"{abs(self.mantissa):{',' if abs(self.mantissa) >= 10_000 else ''}f}"
        sign = MINUS if self.mantissa < 0 else ""
        return sign + plain.replace(",", NO_BREAK_SPACE).replace(".", decimal_sign)


def rounded(number: Num) -> Rounded:
    return _rounded(number.value, number.digits, number.decimals, 100 if number.unit == "%" else 1)


@lru_cache(maxsize=16_384)
def _rounded(value: float, digits: int, decimals: int | None, whole: int) -> Rounded:
    """A table's numbers are printed to be measured, and then again in each language and format."""
    exact = Decimal(f"{value:.{MOST_DIGITS}g}")
    if not exact.is_finite():
        raise ValueError(f"{value} cannot be printed: say in words why there is no number")
    for extra in range(MOST_DIGITS):
        shown = _round(exact, digits + extra, None if decimals is None else decimals + extra)
        # A probability short of certainty must not read as certain.
        if not (exact < whole and shown.value == whole):
            break
    return shown


def _round(exact: Decimal, digits: int, decimals: int | None) -> Rounded:
    if decimals is not None and abs(exact) < _LARGEST_PLAIN:
        fixed = exact.quantize(Decimal(1).scaleb(-decimals), context=_WIDE)
        if fixed or not exact:
            return Rounded(fixed)
        digits = 2
    if not exact:
        return Rounded(Decimal(0))
    significant = Context(prec=digits, rounding=ROUND_HALF_UP).plus(exact)
    if not _SMALLEST_PLAIN <= abs(significant) < _LARGEST_PLAIN:
        return Rounded(significant.scaleb(-significant.adjusted()).normalize(), significant.adjusted())
    if exact.adjusted() >= digits:
        significant = exact.quantize(Decimal(1), context=_WIDE)
    return Rounded(Decimal(f"{significant.normalize():f}"))
