"""An axis's range and its round ticks."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from reportgen.document.plots import Axis
from reportgen.language import Num
from reportgen.language.numbers import rounded
from reportgen.render.fonts import text_width

_MARGIN = 0.03
# Data may pass the outermost tick by this share of the axis. Further out nothing could be read off.
_MOST_UNLABELLED = 0.06
# Of an upright axis: a line of text when the drawing is at its smallest.
_LEAST_GAP = 0.11


@dataclass(frozen=True)
class Scale:
    """Maps an axis's values to positions along it."""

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
        if _has_room(wide := _across_data(scale, axis, low, high), room_ems):
            return wide
    return _inside(scale, scale.low, scale.high)


def _has_room(scale: Scale, room_ems: float | None) -> bool:
    if room_ems is None:
        return _least_gap(scale) >= _LEAST_GAP
    return scale.label_ems + 0.8 <= room_ems * min(_least_gap(scale), 1 / max(len(scale.ticks), 1))


def _least_gap(scale: Scale) -> float:
    return min((b - a for a, b in pairwise(scale.share(tick.value) for tick in scale.ticks)), default=1)


def _inside(scale: Scale, low: float, high: float) -> Scale:
    slack = 0 if scale.log else (high - low) / 1e7
    return Scale(low, high, scale.log, [tick for tick in scale.ticks if low - slack <= tick.value <= high + slack])


def _across_data(scale: Scale, axis: Axis, low: float, high: float) -> Scale:
    """The scale, whose ticks run on beyond its ends, drawn out to the next tick where the data need one."""
    start, end = scale.low, scale.high
    values = [tick.value for tick in scale.ticks]
    inside = [tick.value for tick in _inside(scale, start, end).ticks]
    if inside and not axis.whole_numbers:
        if low != axis.low and scale.share(inside[0]) - scale.share(low) > _MOST_UNLABELLED:
            start = max((value for value in values if value < inside[0]), default=start)
        if high != axis.high and scale.share(high) - scale.share(inside[-1]) > _MOST_UNLABELLED:
            end = min((value for value in values if value > inside[-1]), default=end)
    return _inside(scale, start, end)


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
    ticks = [round(tick, decimals) + 0.0 for tick in ticks]
    if decimals > 5 and high < 1e-3:
        return Scale(start, end, False, [Num(tick, digits=8) for tick in ticks])
    return Scale(start, end, False, [Num(tick, decimals=decimals) for tick in ticks])


def _logarithmic(low: float, high: float, most: int) -> Scale:
    margin = (high / low) ** _MARGIN
    low, high = low / margin, high * margin
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
    for multiples in ((1, 2, 3, 5), (1, 2, 5), (1, 3), (1,)):
        ticks = [float(f"{multiple}e{decade}") for decade in range(first, last + 1) for multiple in multiples]
        if (count := sum(low <= tick <= high for tick in ticks)) <= most:
            break
    if (stride := math.ceil(count / most)) > 1:
        ticks = [float(f"1e{decade}") for decade in range(first, last + stride, stride)]
    return Scale(low, high, True, [Num(tick) for tick in ticks])
