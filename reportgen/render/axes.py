"""An axis's range and its round ticks."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.document.plots import Axis
from reportgen.language import Num
from reportgen.language.numbers import rounded
from reportgen.render.fonts import text_width

_MARGIN = 0.03


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    log: bool
    ticks: list[Num]

    def share(self, value: float) -> float:
        """How far along the axis the value lies, from 0 to 1."""
        if self.log:
            return math.log(max(value, self.low) / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def percent(self, value: float) -> float:
        return round(100 * self.share(value), 2)

    @property
    def label_ems(self) -> float:
        labels = (rounded(tick) for tick in self.ticks)
        return max((text_width(label.digits(".")) + (2.2 if label.exponent else 0) for label in labels), default=0)


def scale_of(axis: Axis, values: Iterable[float], room_ems: float | None = None) -> Scale:
    """`room_ems` is the length of a horizontal axis on a phone: its labels must not touch even there."""
    shown = [value for value in (*values, axis.low, axis.high) if value is not None and (value > 0 or not axis.log)]
    low, high = min(shown, default=1), max(shown, default=1)
    for most in range(8, 2, -1):
        scale = _logarithmic(low, high, most) if axis.log and high > 8 * low else _linear(axis, low, high, most)
        if room_ems is None or (scale.label_ems + 0.8) * len(scale.ticks) <= room_ems:
            break
    return scale


def _linear(axis: Axis, low: float, high: float, most: int) -> Scale:
    from matplotlib.ticker import MaxNLocator

    if math.isclose(low, high, rel_tol=1e-6, abs_tol=1e-100):
        margin = 1.0 if axis.whole_numbers or abs(low) < 1e-100 else abs(low) / 10
    else:
        margin = (high - low) * _MARGIN
    start = low if low == axis.low and high > low else low - margin
    end = high + margin
    if low >= 0:
        start = max(start, 0)
    locator = MaxNLocator(
        most, steps=[1, 2, 5, 10], integer=axis.whole_numbers, min_n_ticks=1 if axis.whole_numbers else 2
    )
    ticks = [float(tick) for tick in locator.tick_values(start, end)]
    step = ticks[1] - ticks[0]
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    inside = [round(tick, decimals) + 0.0 for tick in ticks if start - step / 1e6 <= tick <= end + step / 1e6]
    if decimals > 5 and high < 1e-3:
        return Scale(start, end, False, [Num(tick, digits=8) for tick in inside])
    return Scale(start, end, False, [Num(tick, decimals=decimals) for tick in inside])


def _logarithmic(low: float, high: float, most: int) -> Scale:
    margin = (high / low) ** _MARGIN
    low, high = low / margin, high * margin
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    for multiples in ((1, 2, 5), (1, 3), (1,)):
        candidates = (float(f"{multiple}e{decade}") for decade in decades for multiple in multiples)
        ticks = [tick for tick in candidates if low <= tick <= high]
        if len(ticks) <= most:
            break
    return Scale(low, high, True, [Num(tick) for tick in ticks[:: math.ceil(len(ticks) / most) or 1]])
