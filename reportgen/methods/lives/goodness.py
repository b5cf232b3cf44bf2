"""How well a fitted law agrees with the records."""

import numpy as np

from reportgen.methods.laws import Law
from reportgen.methods.lives.families import falling_root
from reportgen.methods.lives.results import CONFIDENCE, Cell, Goodness, KaplanMeier
from reportgen.methods.lives.sample import Sample

FAILURES_PER_CELL = 5
FEWEST_CELLS = 3
MOST_CELLS = 10
# With thousands of failures the test detects a misfit too small to matter. This is a share of the units that failed.
HARMLESS_GAP = 0.05


def largest_gap(law: Law, estimate: KaplanMeier) -> float:
    fitted = np.exp(law.log_sf(estimate.times))
    after = np.array(estimate.survival)
    before = np.concatenate([[1.0], after[:-1]])
    return float(max(np.abs(fitted - after).max(), np.abs(fitted - before).max()))


def goodness(law: Law, sample: Sample, estimate: KaplanMeier) -> Goodness | None:
    """Ages are cut into cells that expect equally many failures, a unit's share being its cumulative hazard there.

    No degree of freedom is taken off for the fitted shape, which errs on the side of keeping the law.
    """
    from scipy.special import chdtrc, chdtri

    count = min(MOST_CELLS, sample.failed.size // FAILURES_PER_CELL)
    if count < FEWEST_CELLS:
        return None
    everyone = sample.everyone
    hazards, longest = -law.log_sf(everyone.times), float(everyone.times[-1])
    expected = everyone.total(hazards) / count

    def end_of(cell: int) -> float:
        return falling_root(
            lambda age: cell * expected - everyone.total(np.minimum(hazards, -law.log_sf(age * longest))), 1
        )

    ends = [*(longest * end_of(cell) for cell in range(1, count)), longest]
    seen = np.bincount(np.searchsorted(ends[:-1], sample.failed.times), sample.failed.counts, count).tolist()
    cells = tuple(
        Cell(end, round(observed), expected, (observed - expected) ** 2 / expected)
        for end, observed in zip(ends, seen, strict=True)
    )
    chi_square, critical = sum(cell.deviation for cell in cells), float(chdtri(count - 1, 1 - CONFIDENCE))
    poor = chi_square > critical and largest_gap(law, estimate) > HARMLESS_GAP * (1 - estimate.survival[-1])
    return Goodness(cells, chi_square, count - 1, critical, float(chdtrc(count - 1, chi_square)), poor)
