"""Warnings of values that are possible, but more likely a slip of the unit or of a power of ten."""

import math
from collections.abc import Mapping
from statistics import median_low

from reportgen.description.models import Crew, Description, Policy, Subsystem
from reportgen.description.reading import LoadContext
from reportgen.language import Msg, Num, given
from reportgen.language.units import HOURS, MINUTES
from reportgen.problems import FieldPath

_USUAL_MTBF_H = (10, 1e11)
_USUAL_CHECK_MIN = (1 / 60, 24 * 60)
_SHORTEST_USUAL_LIFE_H = 24
_SHORTEST_USUAL_INTERVAL_H = 1
# Hours typed for minutes are 60 times off, and a rate per year typed per hour 8760 times.
_ODD_TIME_RATIO, _ODD_RATE_RATIO = 40, 5000
_FEWEST_COMPARED = 3


def warn_of_slips(reading: LoadContext, description: Description) -> None:
    _subsystems(reading, description.subsystems)
    for index, instrument in enumerate(description.instruments):
        _mostly_right(reading, ("instruments", index, "reliability"), instrument.reliability)
    if description.crew:
        _crew(reading, description.crew)
    if isolation := description.isolation:
        faults, checks = enumerate(isolation.faults), enumerate(isolation.checks)
        _check_times(reading, {("isolation", "faults", n, "check_time"): fault.check_time for n, fault in faults})
        _check_times(reading, {("isolation", "checks", n, "time"): check.time for n, check in checks})
        rates = {("isolation", "faults", n, "failure_rate"): f.failure_rate for n, f in enumerate(isolation.faults)}
        _mtbfs(reading, {path: 1 / rate for path, rate in rates.items() if rate})
    if description.policy:
        _policy(reading, description.policy)
    if (fleet := description.fleet) and fleet.mtbf and fleet.restore_time and fleet.restore_time > fleet.mtbf:
        message = Msg("slips.outlasts_mtbf", time=Num(fleet.restore_time, HOURS), mtbf=Num(fleet.mtbf, HOURS))
        reading.warn_unless_rejected(("fleet", "restore_time"), message)


def _subsystems(reading: LoadContext, subsystems: tuple[Subsystem, ...]) -> None:
    mtbfs: dict[FieldPath, float] = {}
    check_times: dict[FieldPath, float | None] = {}
    for index, subsystem in enumerate(subsystems):
        path = ("subsystems", index)
        name, mtbf = _mtbf(subsystem)
        too_long = [key for key in ("check_time", "repair_time") if (getattr(subsystem, key) or 0) > 60 * mtbf]
        if too_long:
            time = Num(getattr(subsystem, too_long[0]), MINUTES)
            reading.warn_unless_rejected(
                (*path, too_long[0]), Msg("slips.outlasts_mtbf", time=time, mtbf=Num(mtbf, HOURS))
            )
        else:
            mtbfs[(*path, name)], check_times[(*path, "check_time")] = mtbf, subsystem.check_time
        _mostly_right(reading, (*path, "instrument_reliability"), subsystem.instrument_reliability)
        if subsystem.error_probability is not None and subsystem.error_probability > 0.5:
            reading.warn_unless_rejected(
                (*path, "error_probability"), Msg("slips.mostly_wrong", value=given(subsystem.error_probability))
            )
    _mtbfs(reading, {path: mtbf for path, mtbf in mtbfs.items() if math.isfinite(mtbf)})
    _check_times(reading, check_times)


def _mtbf(subsystem: Subsystem) -> tuple[str, float]:
    """With the field that gives it."""
    if subsystem.failure_rate:
        return "failure_rate", 1 / subsystem.failure_rate
    if subsystem.failures and subsystem.operating_time:
        return "operating_time", subsystem.operating_time / subsystem.failures
    return "mtbf", subsystem.mtbf or math.inf


def _mtbfs(reading: LoadContext, mtbfs: Mapping[FieldPath, float]) -> None:
    usual = _median(mtbfs)
    for path, mtbf in mtbfs.items():
        if mtbf < _USUAL_MTBF_H[0] or mtbf > _USUAL_MTBF_H[1]:
            reading.warn_unless_rejected(path, Msg("slips.odd_mtbf", mtbf=Num(mtbf, HOURS)))
        elif mtbf / usual > _ODD_RATE_RATIO or usual / mtbf > _ODD_RATE_RATIO:
            reading.warn_unless_rejected(
                path, Msg("slips.mtbf_unlike_others", mtbf=Num(mtbf, HOURS), usual=Num(usual, HOURS))
            )


def _check_times(reading: LoadContext, typed: Mapping[FieldPath, float | None]) -> None:
    times = {path: time for path, time in typed.items() if time}
    usual = _median(times)
    for path, time in times.items():
        if time < _USUAL_CHECK_MIN[0] or time > _USUAL_CHECK_MIN[1]:
            reading.warn_unless_rejected(path, Msg("slips.odd_check_time", time=Num(time, MINUTES)))
        elif time / usual > _ODD_TIME_RATIO or usual / time > _ODD_TIME_RATIO:
            reading.warn_unless_rejected(
                path, Msg("slips.time_unlike_others", time=Num(time, MINUTES), usual=Num(usual, MINUTES))
            )


def _median(values: Mapping[FieldPath, float]) -> float:
    """NaN, which nothing is far from, when there are too few to say what is usual."""
    known = [value for value in values.values() if math.isfinite(value)]
    return median_low(known) if len(known) >= _FEWEST_COMPARED else math.nan


def _mostly_right(reading: LoadContext, path: FieldPath, probability: float | None) -> None:
    if probability is not None and probability < 0.5:
        reading.warn_unless_rejected(path, Msg("slips.mostly_wrong", value=given(probability)))


def _crew(reading: LoadContext, crew: Crew) -> None:
    _check_times(reading, {("crew", "check_time"): crew.check_time})
    _mostly_right(reading, ("crew", "check_confidence"), crew.check_confidence)


def _policy(reading: LoadContext, policy: Policy) -> None:
    if policy.interval and policy.interval > policy.horizon:
        message = Msg("slips.no_inspection", interval=Num(policy.interval, HOURS), horizon=Num(policy.horizon, HOURS))
        reading.warn_unless_rejected(("policy", "interval"), message)
    elif policy.interval and policy.interval < _SHORTEST_USUAL_INTERVAL_H:
        reading.warn_unless_rejected(
            ("policy", "interval"), Msg("slips.short_interval", interval=Num(policy.interval, HOURS))
        )
    for index, element in enumerate(policy.elements):
        for name in ("mean", "scale"):
            if (life := getattr(element.life, name)) and life < _SHORTEST_USUAL_LIFE_H:
                path = ("policy", "elements", index, "life", name)
                reading.warn_unless_rejected(path, Msg("slips.short_life", life=Num(life, HOURS)))
