"""Each part is a k-of-n group, and the groups are in series."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from reportgen.description.equipment import EquipmentTree
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.methods.availability.results import AvailabilityResult, PartAvailability
from reportgen.methods.availability.series import in_series, ways_to_meet
from reportgen.methods.downtime import search_of
from reportgen.methods.estimate import Estimate
from reportgen.methods.lives import spread
from reportgen.methods.rates import TreeResult
from reportgen.methods.redundancy import RedundantGroup
from reportgen.methods.results import Inputs
from reportgen.methods.thresholds import at_least
from reportgen.methods.unit_failures import UnitFailures, unit_failures, young_parts

_WORST_NAMED = 3


def calculate(inputs: Inputs) -> AvailabilityResult:
    """A = ΠA_i, and the mean time between outages is 1/Σ(w_i/A_i)."""
    asked, tree = inputs.description.availability, EquipmentTree(inputs.description)
    assert asked is not None
    assert inputs.tree is not None
    search, units, checks = search_of(inputs.isolation, inputs.crew), unit_failures(inputs, tree), _checks(inputs)
    parts, groups, unchecked = {}, {}, []
    for id, unit in units.items():
        part = tree.parts[id]
        mtbf = 1 / unit.failures_per_h if unit.failures_per_h else None
        downtime = search.downtime_h(asked.delay, part.repair_time or 0)
        service, interval = checks.get(part.subsystem, (None, None)) if part.hidden else (None, None)
        parts[id] = PartAvailability(1.0, 0.0, unit.basis, mtbf, downtime, service, interval, None)
        if mtbf and part.hidden and interval is None:
            unchecked.append(id)
            parts[id] = replace(parts[id], availability=None, outages_per_h=None)
        elif mtbf:
            groups[id] = RedundantGroup(part.count, part.needed, mtbf, downtime, interval)

    down = {id: group.unavailability for id, group in groups.items()}
    all_down = 0 if unchecked else math.fsum(down.values())
    for id, group in groups.items():
        share = down[id] / all_down if all_down else None
        parts[id] = replace(
            parts[id], availability=1 - down[id], outages_per_h=group.outages_per_h, downtime_share=share
        )
    value = None if unchecked else math.prod(1 - share for share in down.values())
    outages = math.fsum((part.outages_per_h or 0) / part.availability for part in parts.values() if part.availability)
    failures = math.fsum(tree.parts[id].count * unit.failures_per_h for id, unit in units.items())
    met = None if asked.required is None else value is not None and at_least(value, asked.required)
    is_missed = asked.required is not None and value is not None and not met
    shutdown = min(1.0, inputs.programme.shutdown_h_per_year / HOURS_A_YEAR) if inputs.programme else 0.0
    worst = sorted((id for id in down if all_down and down[id]), key=lambda id: -down[id])
    return AvailabilityResult(
        value=value,
        met=met,
        outage_mtbf_h=_reciprocal(outages) if value else None,
        failure_mtbf_h=_reciprocal(failures),
        downtime_h_per_year=None if value is None else HOURS_A_YEAR * (1 - value),
        with_services=None if value is None else value * (1 - shutdown),
        with_fit_uncertainty=None if value is None else _uncertainty(value, groups, units),
        parts=parts,
        search=search,
        shutdown_share=shutdown,
        worst=tuple(worst[:_WORST_NAMED]),
        unchecked=tuple(unchecked),
        ways_to_meet=ways_to_meet(groups.values(), asked.delay, asked.required or 0) if is_missed else None,
        young=young_parts(inputs),
        in_doubt=tuple(_in_doubt(inputs.tree, groups, value or 0, asked.required or 0)) if met else (),
    )


def _reciprocal(rate: float) -> float | None:
    """A deeply redundant group may stop so seldom that no float holds the time."""
    return 1 / rate if rate > 1e-300 else None


def _checks(inputs: Inputs) -> dict[str, tuple[str | None, float | None]]:
    """By subsystem, the service of its most frequent check, which may be one for the policy, and the gap."""
    programme = inputs.programme
    if programme is None or not inputs.description.services:
        return {}
    cycles = {id: (each.service, programme.check_cycle(id)) for id, each in programme.usual_checks().items()}
    return {id: (service, cycle.weighted_gap_h) for id, (service, cycle) in cycles.items() if cycle}


def _in_doubt(rates: TreeResult, groups: Mapping[str, RedundantGroup], value: float, required: float) -> Iterator[str]:
    """A subsystem's records bound its remainder, or its one part. A rate that is also stated is not in doubt."""
    for id, seen in (rates.observed_subsystems | rates.observed_parts).items():
        part = f"{id}.other" if f"{id}.other" in groups else id
        if part not in groups or not seen.is_thin or seen.prior == "stated":
            continue
        group, more = groups[part], (seen.rate_per_h.high or 0) - (seen.rate_per_h.value or 0)
        worse = replace(group, mtbf_h=1 / (1 / group.mtbf_h + more * rates.usage))
        if not at_least(value * in_series([worse]) / in_series([group]), required):
            yield id


def _uncertainty(
    value: float, groups: Mapping[str, RedundantGroup], units: Mapping[str, UnitFailures]
) -> Estimate | None:
    fitted = {id: units[id].draws for id in groups if units[id].draws}
    if not fitted:
        return None
    certain = in_series(group for id, group in groups.items() if id not in fitted)
    drawn = [
        in_series(replace(groups[id], mtbf_h=1 / failures) for id, (failures, _) in zip(fitted, draw, strict=True))
        for draw in zip(*fitted.values(), strict=True)
    ]
    return spread(value, [certain * availability for availability in drawn])
