"""A meter of every asset as a function of the date: interpolated between its readings, and projected past them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]
Flags: TypeAlias = NDArray[np.bool_]

_YEAR_DAYS = 365
# A pace is measured over no fewer days than these where earlier readings allow, and under a week not at all.
_GOOD_DAYS, _LEAST_DAYS = 30, 7


def pair(major: NDArray[Any], minor: NDArray[Any]) -> NDArray[np.complex128]:
    """One key for a binary search on two columns: NumPy orders complex numbers by their real part first."""
    keys = np.empty(len(major), np.complex128)
    keys.real, keys.imag = major, minor
    return keys


@dataclass(frozen=True, eq=False)
class Track:
    """Points in order of asset and day. Each asset's first is 0 on its day of entry, and resets are added up.

    `usual` is each asset's stated gain in a day, or NaN.
    """

    asset: Ints
    day: Floats
    value: Floats
    usual: Floats

    @classmethod
    def steady(cls, in_service: Floats, usual: Floats) -> Self:
        return cls(np.arange(len(in_service)), in_service, np.zeros(len(in_service)), usual)

    @property
    def is_read(self) -> bool:
        return len(self.asset) > len(self.usual)

    @cached_property
    def _last(self) -> Ints:
        return np.searchsorted(self.asset, np.arange(len(self.usual)), "right") - 1

    @cached_property
    def _first(self) -> Ints:
        return np.concatenate([[0], self._last[:-1] + 1])

    @cached_property
    def _by_day(self) -> NDArray[np.complex128]:
        return pair(self.asset, self.day)

    @cached_property
    def _by_value(self) -> NDArray[np.complex128]:
        return pair(self.asset, self.value)

    @cached_property
    def pace(self) -> Floats:
        """Each asset's gain in a day over the year before its last reading; without one, its usual gain."""
        last, assets = self._last, np.arange(len(self.usual))
        start = np.searchsorted(self._by_day, pair(assets, self.day[last] - _YEAR_DAYS))
        start = np.where(self.day[last] - self.day[start] < _GOOD_DAYS, np.maximum(start - 1, self._first), start)
        days = self.day[last] - self.day[start]
        own = (self.value[last] - self.value[start]) / np.where(days > 0, days, np.nan)
        return np.where((days >= _LEAST_DAYS) | np.isnan(self.usual), own, self.usual)

    def until(self, day: float) -> "Track":
        """Without the later readings."""
        kept = self.day <= day
        kept[self._first] = True
        return self if kept.all() else Track(self.asset[kept], self.day[kept], self.value[kept], self.usual)

    def at(self, asset: Ints, day: Floats) -> Floats:
        """What the meter shows at the end of these days."""
        place = np.maximum(np.searchsorted(self._by_day, pair(asset, day), "right") - 1, self._first[asset])
        following = np.minimum(place + 1, self._last[asset])
        gap, since = self.day[following] - self.day[place], np.maximum(day - self.day[place], 0)
        between = (self.value[following] - self.value[place]) / np.where(gap > 0, gap, 1)
        slope = np.where(following > place, between, self.pace[asset])
        return np.asarray(self.value[place] + np.where(since > 0, slope * since, 0))

    def day_of(self, asset: Ints, value: Floats) -> Floats:
        """When the meter first shows these values. Infinite where it stands still, or nothing says how it runs."""
        last, known = self._last[asset], np.nan_to_num(value, nan=np.inf, posinf=np.inf)
        place = np.clip(np.searchsorted(self._by_value, pair(asset, known)) - 1, self._first[asset], last)
        following = np.minimum(place + 1, last)
        with np.errstate(divide="ignore", invalid="ignore"):
            between = (self.day[following] - self.day[place]) / (self.value[following] - self.value[place])
            rest = known - self.value[place]
            days = np.where(rest > 0, rest * np.where(following > place, between, 1 / self.pace[asset]), 0)
        return np.asarray(self.day[place] + np.where(np.isnan(days), np.inf, days))
