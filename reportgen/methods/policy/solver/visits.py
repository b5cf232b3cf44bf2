"""One unit through any list of visits: when it fails, how long it lies failed, and how often it is replaced.

Scheduled replacements cut the time into stretches that each start with a new unit. Within one, each gap between
visits is cut into cells, and the renewal equation is stepped forward gap by gap. A unit is new at a visit or, after a
failure that shows at once, in the middle of a cell. A hidden failure waits for the next check.
"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from reportgen.methods.distributions import DN, Distribution, Floats
from reportgen.methods.policy.clock import path_times
from reportgen.methods.policy.solver.phases import LEFT_OUT
from reportgen.methods.policy.solver.wear import wear_chain
from reportgen.methods.upkeep import DECIMALS, Times, UnitCourse, Upkeep

# Over more lives than this the counts grow in proportion to the time.
_STEADY_LIVES = 40
# Closer inspections than these are thinned out, which errs on the safe side.
_MOST_IN_A_LIFE = 150
_MOST_VISITS = 1500
_MOST_CELLS = 6000
_NEAR_H = 10.0**-DECIMALS
# The spread of a life as a share of its mean, for the grid: a wide law has its bulk near zero.
_SPREADS = (0.02, 0.7)


class _Visit(NamedTuple):
    gap_h: float
    finds: bool
    inspects: bool


@dataclass(frozen=True)
class _Rule:
    law: Distribution
    level: float | None
    age_h: float | None
    is_random: bool
    is_hidden: bool


@lru_cache(maxsize=512)
def follow(law: Distribution, upkeep: Upkeep, is_hidden: bool = False) -> UnitCourse:
    """In the long run, a unit that is never replaced by schedule is followed over the span alone."""
    rule = _Rule(law, upkeep.level, upkeep.age_h, upkeep.degradation == "wiener", is_hidden)
    stretches = _stretches(upkeep, is_hidden)
    whole_h = sum(length * count for (length, *_), count in stretches.items())
    courses = [
        (key[0] * count / whole_h, _stretch(rule, *key[:3]), key[3] / key[0]) for key, count in stretches.items()
    ]
    return UnitCourse(
        sum(share * each.failures_per_h for share, each, _ in courses),
        sum(share * each.services_per_h for share, each, _ in courses),
        sum(share * float(each.down_after[-1]) * renewals for share, each, renewals in courses),
        np.concatenate([share * each.shares for share, each, _ in courses]),
        *(
            np.concatenate([getattr(each, name) for _, each, _ in courses])
            for name in ("rates", "down_before", "down_after", "lengths_h", "services")
        ),
    )


@lru_cache(maxsize=64)
def _stretches(upkeep: Upkeep, is_hidden: bool) -> Counter[tuple[float, Times, Times, bool]]:
    """How many there are of each kind: its length, checks and inspections, and whether a replacement ends it."""
    ends, looks = upkeep.new_at_h, upkeep.looks_h if is_hidden else ()
    has_rest = not ends or (upkeep.is_horizon and round(upkeep.span_h - ends[-1], DECIMALS) > 0)
    stretches: Counter[tuple[float, Times, Times, bool]] = Counter()
    for start, end in pairwise((0.0, *ends, *[upkeep.span_h] * has_rest)):
        is_renewed = bool(ends) and end <= ends[-1]
        checks, inspections = (_within(times, start, end, is_renewed) for times in (looks, upkeep.inspections_h))
        stretches[round(end - start, DECIMALS), checks, inspections, is_renewed] += 1
    return stretches


def _within(times: Times, start: float, end: float, is_renewed: bool) -> Times:
    """From the start of a stretch. Nothing is inspected at the visit that replaces it anyway."""
    last = bisect_left(times, end - _NEAR_H) if is_renewed else bisect_right(times, end + _NEAR_H)
    return tuple(round(time - start, DECIMALS) for time in times[bisect_right(times, start + _NEAR_H) : last])


@lru_cache(maxsize=512)
def _stretch(rule: _Rule, length_h: float, checks: Times, inspections: Times) -> UnitCourse:
    law = rule.law
    spread = law.mean * min(max(law.cv, _SPREADS[0]), _SPREADS[1])
    # A hidden unit that has failed makes no progress towards a steady state until it is checked.
    length_h = min(length_h, _STEADY_LIVES * max(law.mean, *checks[:1], *inspections[:1], 0))
    visits, period = _visits(length_h, checks, inspections, law.mean, max(4 * spread, length_h / _MOST_VISITS))
    wanted = math.ceil(max(visit.gap_h for visit in visits) / spread * (16 if rule.is_hidden else 8))
    cells = max(2, min(max(wanted, 12 if rule.is_hidden else 4), 64, _MOST_CELLS // len(visits)))
    lengths = np.repeat([visit.gap_h / cells for visit in visits], cells)
    edges = np.append(0.0, lengths.cumsum())
    failures, services, down = np.zeros(len(lengths)), np.zeros(len(visits)), np.zeros(len(lengths))
    kernels: dict[int, tuple[Floats, Floats]] = {}
    new, waiting = 1.0, 0.0
    for number, visit in enumerate(visits):
        if number % period not in kernels:
            kernels[number] = _kernel(rule, edges[number * cells :] - edges[number * cells], visits[number:], cells)
        failing, serviced = kernels[number % period]
        own, later = slice(number * cells, (number + 1) * cells), failures[number * cells :]
        starts = np.array([new])
        if not rule.is_hidden:
            # Each failure in this gap starts a unit that may fail within it too.
            again = np.eye(cells) - failing[1:, :cells].T
            starts = np.append(new, np.linalg.solve(again, failures[own] + new * failing[0, :cells]))
        later[: failing.shape[1]] += starts @ failing[:, : len(later)]
        services[number : number + serviced.shape[1]] += starts @ serviced[:, : len(visits) - number]
        new = float(services[number])
        if rule.is_hidden:
            down[own] = waiting + failures[own].cumsum()
            waiting = float(down[own.stop - 1])
            new, waiting = (new + waiting, 0.0) if visit.finds else (new, waiting)
    shares = np.clip(length_h - edges[:-1], 0, lengths) / length_h
    # A visit that only continues the pattern is not made.
    is_done = edges[cells::cells] <= min(length_h, max(inspections, default=0)) + lengths.min() / 2
    rates, kept = np.maximum(failures, 0) / lengths, shares > 0
    down = np.clip(down, 0, 1)
    before = np.clip(down - failures * rule.is_hidden, 0, 1)
    at_ends = np.zeros(len(lengths))
    at_ends[cells - 1 :: cells] = np.maximum(services, 0) * is_done
    cellwise = (each[kept] for each in (shares, rates, before, down, lengths, at_ends))
    return UnitCourse(float(shares @ rates), float(at_ends.sum()) / length_h, 0.0, *cellwise)


def _visits(
    length_h: float, checks: Times, inspections: Times, mean_h: float, longest_h: float
) -> tuple[list[_Visit], int]:
    """With the number after which they repeat. The last may lie past the end, so that it keeps to their pattern."""

    def thinned(times: Times, closest_h: float) -> set[float]:
        times = times[: bisect_right(times, length_h + _NEAR_H)]
        step = math.ceil(len(times) * closest_h / length_h) or 1
        return set(times[step - 1 :: step])

    inspected = thinned(inspections, max(mean_h / _MOST_IN_A_LIFE, length_h / _MOST_VISITS))
    checked = thinned(checks, length_h / _MOST_VISITS)
    times = sorted(inspected | checked)
    visits: list[_Visit] = []

    def add(gap_h: float, finds: bool, inspects: bool) -> None:
        pieces = math.ceil(gap_h / longest_h)
        piece = round(gap_h / pieces, DECIMALS - 1) or gap_h / pieces
        visits.extend([*[_Visit(piece, False, False)] * (pieces - 1), _Visit(piece, finds, inspects)])

    for start, end in pairwise((0.0, *times)):
        add(end - start, end in checked, end in inspected)
    rest_h = length_h - (times[-1] if times else 0)
    if not times:
        add(rest_h, False, False)
        return visits, 1
    period = next(step for step in range(1, len(visits) + 1) if visits[step:] == visits[:-step])
    whole = list(visits)
    while rest_h > 100 * _NEAR_H:
        whole.append(whole[-period])
        rest_h -= whole[-1].gap_h
        if rest_h > 100 * _NEAR_H and (whole[-1].finds or whole[-1].inspects):
            # The pattern would put a visit where there is none.
            add(length_h - times[-1], False, False)
            return visits, len(visits)
    return whole, period


def _kernel(rule: _Rule, edges: Floats, visits: list[_Visit], cells: int) -> tuple[Floats, Floats]:
    """For each start in the first gap: the chance that its cycle ends in each cell, and at each visit."""
    is_alive = rule.law.log_sf(edges[cells::cells] - edges[cells]) > math.log(LEFT_OUT)
    visits = visits[: 1 + int(np.count_nonzero(is_alive))]
    edges = edges[: len(visits) * cells + 1]
    starts = np.zeros(1) if rule.is_hidden else np.append(0.0, (edges[:cells] + edges[1 : cells + 1]) / 2)
    ages = np.maximum(edges - starts[:, None], 0)
    inspected = np.array([cells * (number + 1) for number, visit in enumerate(visits) if visit.inspects], int)
    found = _random_wear(rule, ages, inspected) if rule.is_random and rule.level and inspected.size else None
    working, staying = found or _by_life(rule, ages, inspected)
    return staying[:, :-1] - working[:, 1:], (working - staying)[:, cells::cells]


def _by_life(rule: _Rule, ages: Floats, inspected: np.ndarray) -> tuple[Floats, Floats]:
    """The chances of being in the cycle just before and after each edge, where the life alone decides it."""
    lasting = np.exp(rule.law.log_sf(ages))
    passing = lasting.copy()
    if rule.level:
        # Under steady wear a unit passes an inspection at age a while its life is over a/level.
        passing[:, inspected] = np.exp(rule.law.log_sf(ages[:, inspected] / rule.level))
    elif rule.age_h and inspected.size:
        at = ages[:, inspected]
        following = at[:, -1:] + (at[:1, -1:] - at[:1, -2:-1] if inspected.size > 1 else at[:1, -1:])
        passing[:, inspected] *= np.hstack([at[:, 1:], following]) <= rule.age_h * (1 + 1e-6)
    staying = np.minimum.accumulate(passing, 1)
    return np.minimum(lasting, np.hstack([lasting[:, :1], staying[:, :-1]])), staying


def _random_wear(rule: _Rule, ages: Floats, inspected: np.ndarray) -> tuple[Floats, Floats] | None:
    """The same by a Markov chain over the wear at inspections. None for a life so narrow that its wear is steady."""
    assert rule.level is not None
    times = path_times(rule.law, ages)
    chain = wear_chain(rule.law.cv, rule.level, times[0, inspected], 8)
    if chain is None:
        return None
    working, staying = np.zeros(ages.shape), np.zeros(ages.shape)
    staying[:, 0] = working[:, 0] = 1
    state, wear, steps = np.ones((len(ages), 1, 1)), np.zeros(1), dict[bytes, tuple[Floats, Floats]]()
    for start, end in pairwise(sorted({0, *inspected.tolist(), ages.shape[1] - 1})):
        spans = np.maximum(times[:, start : end + 1] - times[:, start : start + 1], 1e-30)
        if start and isinstance(rule.law, DN):
            # Its path has no memory of the age, so like gaps have the same matrices.
            key = spans[0].round(9).tobytes()
            below, moves = steps[key] = steps.get(key) or chain.period(wear, spans[:1])
        else:
            below, moves = chain.period(wear, spans)
        shares = (state @ below)[:, 0]
        staying[:, start + 1 : end + 1] = working[:, start + 1 : end + 1] = shares[:, 1:-1]
        if end in inspected:
            staying[:, end] = shares[:, -1]
        if staying[:, end].max() < LEFT_OUT:
            break
        state, wear = state @ moves, chain.nodes
    return working, staying
