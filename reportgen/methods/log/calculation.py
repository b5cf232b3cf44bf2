"""Each part's counts in the log, and how they compare with its stated rate or life."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.log.fleet_log import date_of
from reportgen.description.log.tracks import pair
from reportgen.description.models import Description
from reportgen.description.models.meters import Meter
from reportgen.methods.distributions import Distribution, law_of
from reportgen.methods.lives import Fitted
from reportgen.methods.lives.elements import fitted_life
from reportgen.methods.log.history import FAILED, RENEWED, ServiceHistory
from reportgen.methods.log.lives import clock_of, hours_per_unit
from reportgen.methods.log.results import Expected, LoggedPart, LogResult, WatchedAsset
from reportgen.methods.policy.plans import NO_SERVICE
from reportgen.methods.policy.solver import solve
from reportgen.methods.rates.rates import stated_rate

_TAIL = 0.025
_RENEWAL_POINTS = 24
# A narrow life that is far too short has a hazard past any count.
_MOST_EXPECTED = 1e9
_DAYS = ("last_day", "first_day")


def calculate(description: Description, fits: Mapping[str, Fitted]) -> LogResult:
    log = description.log
    assert log
    history, rows = ServiceHistory(description, log), np.bincount(log.rows["asset"], minlength=len(log.start))
    spans = zip(description.assets, log.start, log.end, log.hours.tolist(), rows.tolist(), strict=True)
    parts = (part for part in EquipmentTree(description).parts.values() if part.kind != "other")
    return LogResult(
        rows=len(log.rows),
        repeats=log.repeats,
        outdated=log.outdated,
        first_date=date_of(log.start.min()).isoformat(),
        last_date=date_of(log.end.max()).isoformat(),
        operating_h=float(log.hours.sum()),
        assets={
            each.asset: WatchedAsset(date_of(start).isoformat(), date_of(end).isoformat(), hours, count)
            for each, start, end, hours, count in spans
        },
        parts={part.id: _part(history, part, fits.get(part.id)) for part in parts},
    )


def _part(history: ServiceHistory, part: TreePart, fits: Fitted | None) -> LoggedPart:
    log, life, clocks = history.log, part.life, Clocks.of(history.description)
    failures, replaced, readings = (len(log.events(part.id, each)) for each in ("failure", "replacement", "reading"))
    if len(history.renewals(part.id)):
        stretches = history.stretches(part, "calendar")
        replaced += int(stretches["units"][stretches["outcome"] == RENEWED].sum())
    hours = float(log.hours.sum()) * part.count
    found = LoggedPart(failures, replaced, hours, readings, "none" if part.failures is None else "rate")
    if life is None:
        rate = stated_rate(part, part.path, clocks)
        return replace(found, expected=_expected(rate * hours, failures) if rate else None)
    meter: Meter = "calendar" if clocks.is_calendar((*part.path, "life")) else "h"
    meter = clock_of(life, log) if life.log else meter
    stretches = history.stretches(part, meter)
    is_usable = stretches["is_known"] & stretches["last"].notna()
    left_out = int(stretches["units"][~is_usable].sum())
    if life.log:
        scale = hours_per_unit(history.description, log, meter)
        return replace(found, use=life.log, clock=meter, hours_per_unit=scale, left_out=left_out)
    law = law_of(fitted_life(life, fits))
    compare = _by_age if history.are_told_apart(part) else _by_renewal
    expected = compare(history, part, law, stretches[is_usable]) if is_usable.any() else None
    if expected and part.level and readings and expected.seen < expected.low:
        # Units that are taken out by their wear fail less often than their ages say.
        expected = replace(expected, agrees=True)
    return replace(found, use="compared", expected=expected, clock=meter, left_out=left_out)


def _by_age(history: ServiceHistory, part: TreePart, law: Distribution, stretches: pd.DataFrame) -> Expected:
    """The failures expected are the sum of the cumulative hazard, −ln R(age), over the stretches."""
    ages = (stretches["last"] - stretches["first"]).to_numpy()
    hazard = -law.log_sf(ages[ages > 0]) * stretches["units"].to_numpy()[ages > 0]
    return _expected(float(hazard.sum()), int((stretches["outcome"] == FAILED).sum()))


def _by_renewal(history: ServiceHistory, part: TreePart, law: Distribution, stretches: pd.DataFrame) -> Expected | None:
    """Where the units cannot be told apart, the renewal function between the times at which all were new."""
    ages = (stretches["last"] - stretches["first"]).to_numpy()
    if len(history.log.events(part.id, "replacement")) or not ages.any():
        return None
    grid = np.unique(np.quantile(ages[ages > 0], np.linspace(0, 1, _RENEWAL_POINTS)))
    solved = [solve(law, NO_SERVICE, float(age), coarse=True) for age in grid]
    means = [each.failures if each else age / law.mean for each, age in zip(solved, grid, strict=True)]
    failed, asset = history.log.events(part.id, "failure"), stretches["asset"].to_numpy()
    keys = pair(failed["asset"].to_numpy(), failed["day"].to_numpy())
    ends, starts = (np.searchsorted(keys, pair(asset, stretches[day].to_numpy()), "right") for day in _DAYS)
    return _expected(part.count * float(np.interp(ages, [0, *grid], [0, *means]).sum()), int((ends - starts).sum()))


def _expected(mean: float, seen: int) -> Expected:
    """With the range of a Poisson count."""
    from scipy.special import pdtrik

    mean = min(mean, _MOST_EXPECTED)
    low, high = (math.ceil(pdtrik(share, mean)) if mean else 0 for share in (_TAIL, 1 - _TAIL))
    return Expected(mean, low, high, seen, low <= seen <= high)
