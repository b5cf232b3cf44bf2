"""The lives that are fitted to the log get their records, or their readings of wear, from it."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.log.fleet_log import HOURS_A_DAY, FleetLog
from reportgen.description.models import Description, Life, Readings, Records, UnitReadings
from reportgen.description.models.meters import Meter
from reportgen.language import Msg
from reportgen.methods.log.history import FAILED, ServiceHistory
from reportgen.methods.log.wear import wear_paths
from reportgen.problems import InputError, Problem

# Interpolated ages are no finer than this, and equal ones share a record.
_DECIMALS = 1


def clock_of(life: Life | None, log: FleetLog) -> Meter:
    """The track on which a unit's age is counted."""
    match life.clock if life else None:
        case None:
            return "h" if log.tracks["h"].is_read else "calendar"
        case "hours":
            return "h"
        case "mi":
            return "km"
        case meter:
            return meter


def hours_per_unit(description: Description, log: FleetLog, meter: Meter) -> float:
    """Lives are kept in hours. Another meter's become calendar hours at the usage, or else at the fleet's mean pace."""
    if meter in ("h", "calendar"):
        return 1
    if pace := Clocks.of(description).paces.get(meter):
        return 1 / pace
    first, last = log.bounds(meter)
    is_read = last > first
    return float(HOURS_A_DAY * (log.end - log.start)[is_read].sum() / (last - first)[is_read].sum())


def with_lives(description: Description) -> Description:
    """Raises when the log has nothing to fit one of them to."""
    assert description.log
    history, errors = ServiceHistory(description, description.log), []
    lives: dict[str, Life] = {}
    in_days = set(description.origin.typed_in_days)
    for part in EquipmentTree(description).parts.values():
        if part.life and part.life.log:
            meter, path = clock_of(part.life, history.log), (*part.path, "life")
            if np.isnan(history.log.bounds(meter)[1]).all():
                errors.append(Problem("error", Msg("log.meter_unread", meter=part.life.clock or ""), (*path, "clock")))
                continue
            scale = hours_per_unit(description, history.log, meter)
            found = (_records if part.life.log == "failures" else _readings)(history, part, meter, scale)
            if found is None:
                errors.append(Problem("error", Msg(f"log.no_{part.life.log}", name=part.name), (*path, "log")))
            lives[part.id] = part.life.model_copy(update=found)
            if meter != "h":
                in_days.add(path)
    if errors:
        raise InputError(errors)
    subsystems = tuple(
        each.model_copy(
            update={"parts": tuple(p.model_copy(update={"life": lives.get(p.id, p.life)}) for p in each.parts)}
        )
        for each in description.subsystems
    )
    origin = replace(description.origin, typed_in_days=frozenset(in_days))
    return description.model_copy(update={"subsystems": subsystems, "origin": origin})


def _records(history: ServiceHistory, part: TreePart, meter: Meter, scale: float) -> dict[str, Any] | None:
    found = history.stretches(part, meter)
    found = found.assign(
        age=((found["last"] - found["first"]) * scale).round(_DECIMALS), failed=found["outcome"] == FAILED
    )
    counts = found[found["is_known"] & (found["age"] > 0)].groupby(["age", "failed"], as_index=False)["units"].sum()
    if not counts["failed"].any():
        return None
    times, failed, units = (tuple(counts[name].tolist()) for name in ("age", "failed", "units"))
    return {
        "records": Records.model_construct(name=history.log.name, times=times, failed=failed, counts=units, unit="h")
    }


def _readings(history: ServiceHistory, part: TreePart, meter: Meter, scale: float) -> dict[str, Any] | None:
    """A new unit is at its nominal value, unless it was read."""
    assert part.parameter
    found = wear_paths(history, part, meter)
    found = found.assign(age=(found["age"] * scale).round(_DECIMALS)).drop_duplicates(["path", "age"], keep="last")
    found = found[found["is_known"] & found["age"].notna()]
    ages, values = found["age"].tolist(), found["value"].tolist()
    starts = np.flatnonzero(np.diff(found["path"], prepend=-1))
    assets, positions = (found[name].to_numpy()[starts].tolist() for name in ("asset", "position"))
    series, turns = [], Counter[str]()
    for asset, position, (start, end) in zip(assets, positions, pairwise([*starts, len(found)]), strict=True):
        new = int(ages[start] > 0)
        if end - start + new > 1:
            unit = history.description.assets[asset].asset + (f"/{position}" if part.count > 1 else "")
            turns[unit] += 1
            times, read = (*[0.0] * new, *ages[start:end]), (*[part.parameter.nominal] * new, *values[start:end])
            series.append(UnitReadings.model_construct(id=f"{unit} ({turns[unit]})", times=times, values=read))
    readings = Readings.model_construct(name=history.log.name, series=tuple(series), unit="h")
    return {"readings": readings, "limit": part.parameter.limit} if series else None
