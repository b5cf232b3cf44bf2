"""The joint search of least mean time on units in series, by dynamic programming over intervals."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from reportgen.methods.isolation.chain import chain_order
from reportgen.methods.isolation.problem import Made, Posed
from reportgen.methods.isolation.rounds import LEAST_WEIGHT, READING_COST
from reportgen.methods.isolation.search import IsolationSearch, grow
from reportgen.methods.isolation.table import Floats, Suspects

# In sums compared.
BUDGET = 60_000_000


def chain_rounds(posed: Posed, people: int) -> IsolationSearch | None:
    """C(I) = min over the round's time τ and k ≤ R of P(I)·τ + the least ΣC of the pieces that k cuts within τ leave.

    None unless the checks form a chain without prerequisites, or when it would take more work than the budget.
    """
    count, durations = len(posed.groups), np.unique(posed.times)
    work = count**3 // 6 * len(durations) * people
    if any(posed.needs) or len(posed.checks) != count - 1 or work > posed.allowance(BUDGET):
        return None
    if not posed.any_can_share or (order := chain_order(posed.table)) is None:
        return None
    units, outputs = order
    # For each duration, no cost at an output that can be checked within it.
    barred = np.where(posed.table.times[outputs] <= durations[:, None], 0.0, np.inf)
    round_times = durations + READING_COST * durations[0] * np.arange(1, people + 1)[:, None]
    weights = posed.table.probabilities[units] + LEAST_WEIGHT
    whole, pieces = _costs(weights, barred, round_times)
    positions = np.argsort(units)

    def choose(suspects: Suspects, made: Made) -> list[int]:
        interval = positions[posed.table.members(suspects)]
        first, last = int(interval.min()), int(interval.max())
        totals = weights[first : last + 1].sum() * round_times + pieces[1:, :, last, last - first + 1]
        fewer, duration = np.unravel_index(totals.argmin(), totals.shape)
        cuts = []
        for left in range(fewer, -1, -1):
            length = last - first + 1
            costs = whole[first, 1:length] + barred[duration, first:last]
            first += int((costs + pieces[left, duration, last, length - 1 : 0 : -1]).argmin()) + 1
            cuts.append(int(outputs[first - 1]))
        return cuts

    return grow(posed, choose)


def _costs(probabilities: Floats, barred: Floats, round_times: Floats) -> tuple[Floats, Floats]:
    """C as `whole[first unit, length]`, and the least ΣC as `pieces[cuts, duration, last unit, length]`."""
    count = len(probabilities)
    people, durations = round_times.shape
    whole = np.zeros((count, count + 1))
    pieces = np.full((people + 1, durations, count, count + 1), np.inf)
    pieces[0, :, :, 1] = 0
    weights = probabilities
    for length in range(2, count + 1):
        weights = weights[:-1] + probabilities[length - 1 :]
        head = whole[: len(weights), 1:length] + sliding_window_view(barred, length - 1, axis=1)
        cut = (head + pieces[:-1, :, length - 1 :, length - 1 : 0 : -1]).min(axis=-1)
        best = (round_times[:, :, None] * weights + cut).min(axis=(0, 1))
        pieces[1:, :, length - 1 :, length] = cut
        pieces[0, :, length - 1 :, length] = whole[: len(weights), length] = best
    return whole, pieces
