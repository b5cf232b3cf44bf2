"""From a log's columns of meters to tracks. A meter that runs backwards, or faster than the clock, is an error."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from reportgen.description.equipment.clocks import KM_IN_A_MILE, paces_of
from reportgen.description.log.fleet_log import HOURS_A_DAY, date_of
from reportgen.description.log.tracks import Floats, Ints, Track
from reportgen.description.models import Description
from reportgen.description.models.meters import Meter
from reportgen.language import Msg, given

# The log's column for each meter.
COLUMNS: dict[Meter, str] = {"h": "hours", "km": "km", "mi": "mi", "starts": "starts", "cycles": "cycles"}
# Reports the rows with these labels, at this column.
Reject = Callable[[pd.Index, str, Msg], None]


def usual_gains(description: Description, meter: Meter) -> Floats:
    """In a day, by each asset's own usage or else the equipment's."""
    common = paces_of(description.equipment)
    paces = (common | paces_of(each) if each.usage or each.usage_by_meter else common for each in description.assets)
    return np.array([each.get(meter, np.nan) * HOURS_A_DAY for each in paces])


def read_meter(rows: pd.DataFrame, meter: Meter, empty: Track, reject: Reject) -> tuple[Track, Floats]:
    """The track, and each row's reading on it. `rows` are in order of asset and day; `empty` has no readings."""
    column, scale = COLUMNS[meter], 1.0
    shown = rows[column].to_numpy(float)
    if meter == "km" and rows["mi"].notna().any():
        if np.isnan(shown).all():
            column, scale, shown = "mi", KM_IN_A_MILE, rows["mi"].to_numpy(float)
        else:
            shown = np.where(np.isnan(shown), rows["mi"].to_numpy(float) * KM_IN_A_MILE, shown)
    readings, read = np.full(len(rows), np.nan), np.flatnonzero(~np.isnan(shown))
    if not len(read):
        return empty, readings
    # Each asset's entry into service comes first, as row -1.
    count = len(empty.asset)
    row = np.r_[np.full(count, -1), read]
    asset = np.r_[empty.asset, rows["asset"].to_numpy()[read]]
    day, value = np.r_[empty.day, rows["day"].to_numpy()[read]], np.r_[empty.value, shown[read]]
    is_reset = np.r_[np.zeros(count, bool), (rows["event"] == "meter_reset").to_numpy()[read]]
    order = _in_order(asset, day, value, is_reset, row < 0)
    row, asset, day, value, is_reset = (each[order] for each in (row, asset, day, value, is_reset))

    gain, days, is_step = np.diff(value, prepend=0), np.diff(day, prepend=0), (row >= 0) & ~is_reset
    faults = {"backwards": is_step & (gain < 0)}
    if meter == "h":
        faults["too_fast"] = is_step & (gain > HOURS_A_DAY * (days + 1))
    for name, is_wrong in faults.items():
        if len(wrong := np.flatnonzero(is_wrong)):
            at = wrong[np.argmin(rows.index[row[wrong]])]
            now, before = given(value[at]), given(value[at - 1])
            message = Msg(f"log.{name}", value=now, before=before, date=date_of(day[at - 1]))
            reject(rows.index[row[wrong]], column, message)

    # What a meter gained between its last reading and its change is taken at the asset's mean pace.
    gain = np.where(is_step, np.maximum(gain, 0) * scale, 0)
    timed = np.bincount(asset, np.where(is_step, days, 0), count)
    mean = np.where(timed > 0, np.bincount(asset, gain, count) / np.maximum(timed, 1), np.nan_to_num(empty.usual))
    total = pd.Series(np.where(is_reset, mean[asset] * days, gain)).groupby(asset).cumsum().to_numpy()
    readings[row[row >= 0]] = total[row >= 0]
    return Track(asset, day, total, empty.usual), readings


def _in_order(asset: Ints, day: Floats, value: Floats, is_reset: np.ndarray, is_entry: np.ndarray) -> Ints:
    """The readings of one day may come from several files, so between resets they go by their size."""
    order = np.argsort(asset, kind="stable")
    begins = (is_reset | is_entry)[order]
    stretch = np.cumsum(begins | (np.diff(day[order], prepend=np.nan) != 0))
    is_sorted = (np.diff(value[order]) >= 0) | (np.diff(stretch) > 0)
    return order if is_sorted.all() else order[np.lexsort((value[order], ~begins, stretch))]
