"""How well a fitted distribution agrees with the records."""

import numpy as np

from reportgen.methods.distributions import Distribution, Floats
from reportgen.methods.lives.results import CONFIDENCE, Goodness, GoodnessBin
from reportgen.methods.lives.sample import RecordGroup, Sample, cumulative_hazard

FAILURES_PER_CELL = 5
FEWEST_CELLS = 3
MOST_CELLS = 10
# With thousands of failures the test detects a misfit too small to matter. This is a share of the units that failed.
HARMLESS_GAP = 0.05
_FINEST_ROUNDING = 1 / 200


def rounding_step(sample: Sample) -> float:
    """The step to which the ages at failure were rounded; 0 unless many coincide and nearly all lie on one grid."""
    failed = sample.failed
    if not 3 <= len(failed.times) <= 0.8 * failed.size:
        return 0.0
    gaps, seen = np.unique(np.round(np.diff(failed.times) / failed.times[-1], 9), return_counts=True)
    usual = gaps[seen.argmax()]
    if usual < _FINEST_ROUNDING:
        return 0.0
    step = min(np.diff(failed.times).tolist(), key=lambda gap: abs(gap / failed.times[-1] - usual))
    steps = (failed.times - failed.times[failed.counts.argmax()]) / step
    on_grid = np.abs(steps - np.round(steps)) < 1e-6
    return float(step) if failed.counts[on_grid].sum() >= 0.9 * failed.size else 0.0


def goodness(law: Distribution, sample: Sample, gap: float) -> Goodness | None:
    """Pearson's χ² = Σ(O − E)²/E over cells of age. `gap` is the largest gap as a share of the units that failed.

    No degree of freedom is taken off for the fitted shape, which errs on the side of keeping the distribution.
    """
    from scipy.special import chdtrc, chdtri

    count = min(MOST_CELLS, sample.failures // FAILURES_PER_CELL)
    if count < FEWEST_CELLS:
        return None
    is_inspected_once = not (sample.failed.size or sample.entered.size or sample.bounded.starts.any())
    cells = _inspection_cells(law, sample, count) if is_inspected_once else _age_cells(law, sample, count)
    if len(cells) < FEWEST_CELLS:
        return None
    chi_square, freedom = sum(cell.deviation for cell in cells), len(cells) - 1
    critical = float(chdtri(freedom, 1 - CONFIDENCE))
    poor = chi_square > critical and gap > HARMLESS_GAP
    return Goodness(cells, chi_square, freedom, critical, float(chdtrc(freedom, chi_square)), poor)


def _age_cells(law: Distribution, sample: Sample, count: int) -> tuple[GoodnessBin, ...]:
    """A unit adds to E the rise of its cumulative hazard H in the cell, for as long as it was observed to work.

    A failure between bounds adds to O and E what the distribution expects of it, given those bounds.
    """
    bounded, longest = sample.bounded, float(sample.everyone.times[-1])
    worked, entered = (
        RecordGroup(cumulative_hazard(law, it.times), it.counts) for it in (sample.last_working, sample.entered)
    )
    before = cumulative_hazard(law, bounded.starts)
    width = np.maximum(cumulative_hazard(law, bounded.times) - before, 1e-300)

    def up_to(ages: Floats) -> tuple[Floats, Floats]:
        hazards = cumulative_hazard(law, ages)
        into = np.clip(hazards[:, None] - before, 0, width)
        shares = np.expm1(-into) / np.expm1(-width)
        expected = _capped_sums(worked, hazards) - _capped_sums(entered, hazards)
        expected += (bounded.counts * (shares - into / np.expm1(width))).sum(axis=1)
        exact = sample.failed.size - sample.failed.at_least(np.nextafter(ages, np.inf))
        return exact + (bounded.counts * shares).sum(axis=1), expected

    if bounded.size > sample.failed.size:
        # Cells that end on the records' own bounds split the fewest failures.
        ends = np.unique(np.append(bounded.starts, bounded.times))
        ends = np.append(ends[(ends > 0) & (ends < longest)][:: 1 + len(ends) // 100], longest)
        ends = ends[_even_cuts(up_to(ends)[1], count)]
    else:
        # Here each failure between bounds is put at its lower one. The cells then expect nearly equal numbers.
        knots = np.unique(np.concatenate([[0.0], worked.times, entered.times]))
        expected = _capped_sums(worked, knots) - _capped_sums(entered, knots)
        hazards = np.interp(np.arange(1, count) * expected[-1] / count, expected, knots)
        ends = np.unique(np.append(_ages_at(law, hazards, sample.everyone.times), longest))
    seen, expected = (np.diff(total, prepend=0.0).tolist() for total in up_to(ends))
    return tuple(
        GoodnessBin(end, _tidied(observed), due, (observed - due) ** 2 / due)
        for end, observed, due in zip(ends.tolist(), seen, expected, strict=True)
        if due > 0
    )


def _inspection_cells(law: Distribution, sample: Sample, count: int) -> tuple[GoodnessBin, ...]:
    """Each unit was inspected once. Of n units in a cell, E = ΣF(t) are due failed, with the variance E·(1 − E/n)."""
    everyone = sample.everyone
    shares = -np.expm1(-cumulative_hazard(law, everyone.times))
    cuts = _even_cuts(np.cumsum(everyone.counts * shares * (1 - shares)), count)
    ends = everyone.times[cuts]
    totals = (
        sample.failures - sample.all_failures.at_least(np.nextafter(ends, np.inf)),
        np.cumsum(everyone.counts * shares)[cuts],
        np.cumsum(everyone.counts)[cuts],
    )
    rows = zip(ends.tolist(), *(np.diff(total, prepend=0.0).tolist() for total in totals), strict=True)
    return tuple(
        GoodnessBin(end, round(observed), due, (observed - due) ** 2 / (due * (1 - due / units)), round(units))
        for end, observed, due, units in rows
        if 0 < due < units
    )


def _capped_sums(group: RecordGroup, caps: Floats) -> Floats:
    """Σ min(time, cap) over the units, for each cap."""
    below = np.append(0.0, np.cumsum(group.counts * group.times))[np.searchsorted(group.times, caps)]
    return np.asarray(below + caps * group.at_least(caps))


def _even_cuts(totals: Floats, count: int) -> list[int]:
    """Where to cut a running total into at most `count` nearly even parts, none of them small."""
    targets = np.arange(1, count) * totals[-1] / count
    cuts, reached = [], 0.0
    for cut in np.abs(totals - targets[:, None]).argmin(axis=1).tolist():
        if min(totals[cut] - reached, totals[-1] - totals[cut]) >= FAILURES_PER_CELL / 2:
            cuts.append(cut)
            reached = totals[cut]
    return [*cuts, len(totals) - 1]


def _ages_at(law: Distribution, hazards: Floats, times: Floats) -> Floats:
    """The ages at which H reaches these values, by interpolation in a table that is made finer around them."""
    logs = np.append(np.log(times), np.linspace(np.log(times[0]) - 12, np.log(times[-1]), 100))
    for width in (1e-2, 1e-4, 1e-6, 0):
        logs = np.unique(logs)
        table = np.log(np.maximum(cumulative_hazard(law, np.exp(logs)), 1e-300))
        found = np.interp(np.log(hazards), table, logs)
        above = np.searchsorted(logs, found).clip(1, len(logs) - 1)
        logs = np.concatenate([logs[above - 1], logs[above], found - width, found, found + width])
    return np.asarray(np.exp(found))


def _tidied(count: float) -> float:
    return round(count) if abs(count - round(count)) < 1e-6 else count
