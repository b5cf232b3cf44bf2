"""The log as the calculations read it. Assets are numbered in their order, and days from 1 January 1970."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property
from typing import Self

import numpy as np
import pandas as pd

from reportgen.description.log.tracks import Floats, Track
from reportgen.description.models.meters import Meter

_EPOCH = date(1970, 1, 1)
HOURS_A_DAY = 24.0


def day_number(day: date) -> float:
    return float((day - _EPOCH).days)


def date_of(day: float) -> date:
    return _EPOCH + timedelta(days=int(np.floor(day + 1e-6)))


@dataclass(frozen=True, eq=False)
class FleetLog:
    """`rows` are in order of asset and day, and within a day as they were written.

    Their columns are `asset`, `day`, `event`, `item`, `position`, `value` and `result`; `part`, which is the part that
    failed, was replaced or had its wear read; and one for each of the `tracks`, with its reading if the row has one.
    Each asset is watched from its `start` to its `end`. Miles are on the track of kilometres.
    """

    name: str
    rows: pd.DataFrame
    tracks: Mapping[Meter, Track]
    in_service: Floats
    start: Floats
    end: Floats
    # Rows that stood twice, and rows of earlier revisions whose items are gone.
    repeats: int = 0
    outdated: int = 0

    def reading(self, rows: pd.DataFrame, meter: Meter) -> Floats:
        """Each row's own, or else interpolated."""
        values = rows[meter].to_numpy(float, copy=True) if meter in rows else np.full(len(rows), np.nan)
        lacking = np.isnan(values)
        values[lacking] = self.tracks[meter].at(rows["asset"].to_numpy()[lacking], rows["day"].to_numpy()[lacking])
        return values

    def bounds(self, meter: Meter) -> tuple[Floats, Floats]:
        """What each asset's meter showed when the watch began, and when it ended."""
        track, assets = self.tracks[meter], np.arange(len(self.start))
        first = np.where(self.start > self.in_service, track.at(assets, self.start), 0)
        return first, np.maximum(track.at(assets, self.end), first)

    @cached_property
    def hours(self) -> Floats:
        """Each asset's operating time while it was watched. Where nothing says how it runs, it always does."""
        first, last = self.bounds("h")
        return np.where(np.isnan(last - first), (self.end - self.start) * HOURS_A_DAY, last - first)

    def watched(self, rows: pd.DataFrame) -> pd.DataFrame:
        asset, day = rows["asset"].to_numpy(), rows["day"].to_numpy()
        return rows[(day >= self.start[asset]) & (day <= self.end[asset])]

    @cached_property
    def of_parts(self) -> dict[str, pd.DataFrame]:
        """The rows of each part that fall within the watch."""
        rows = self.watched(self.rows[self.rows["part"].notna()])
        return {str(part): group for part, group in rows.groupby("part", observed=True)}

    def events(self, part: str, *events: str) -> pd.DataFrame:
        rows = self.of_parts.get(part, self.rows.iloc[:0])
        return rows[rows["event"].isin(events)]

    def as_of(self, day: float) -> Self:
        """As it stood on that day, with every asset watched until then."""
        is_past = self.rows["day"].to_numpy() <= day
        tracks = {meter: track.until(day) for meter, track in self.tracks.items()}
        rows = self.rows if is_past.all() else self.rows[is_past]
        return replace(self, rows=rows, tracks=tracks, end=np.maximum(self.start, day))
