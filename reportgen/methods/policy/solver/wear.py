"""Random wear: a cycle as a Markov chain over the wear found at inspections.

Wear is s + cv·W(s) after the path has run for s. From wear x, with d = 1 − x left and v = cv²·s, the path is below
y ≤ 1 and has not yet touched 1 with probability Φ((y − x − s)/√v) − exp(2d/cv²)·Φ((y − x − 2d − s)/√v), by reflection.
"""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from reportgen.methods.distributions import DN, Distribution, Floats
from reportgen.methods.policy.clock import path_times
from reportgen.methods.policy.plans import ReplacementRule
from reportgen.methods.policy.solver.phases import LEFT_OUT, Kernel, starts

_MOST_NODES = 400
# A step of the chain for DN, whose matrix is made once, against a step that makes its own.
_REUSED = 0.02
# A probability of working, against an entry of the matrix.
_A_PROBABILITY = 4
_STILL_RUNNING = 1e-5


@dataclass(frozen=True)
class _Chain:
    """The wear below the level, at the nodes of a Gauss–Legendre rule."""

    cv: float
    level: float
    nodes: Floats
    weights: Floats

    def period(self, wear: Floats, spans: Floats) -> tuple[Floats, Floats]:
        """From each wear, over a period in which the path runs for `spans[phase, cell edge]`.

        First the probabilities of working at each edge, and last of staying below the level; then the moves to nodes.
        """
        wear, whole = wear[:, None], spans[:, None, -1:]
        limits = np.append(np.ones(spans.shape[1]), self.level)
        below = self._below(limits, wear, np.concatenate([spans[:, None, :], whole], 2))
        variance = self.cv**2 * whole
        exponent = (self.nodes - wear - whole) ** 2 / (-2 * variance)
        untouched = -np.expm1(-2 * (1 - wear) * (1 - self.nodes) / variance)
        moves = np.exp(exponent - exponent.max(2, keepdims=True)) * untouched * self.weights
        # Scaled to the exact probability, so that a step too narrow for the nodes loses no units.
        return below, moves * (below[..., -1:] / moves.sum(2, keepdims=True))

    def _below(self, limit: Floats, wear: Floats, span: Floats) -> Floats:
        from scipy.special import log_ndtr, ndtr

        deviation, left = self.cv * np.sqrt(span), 1 - wear
        score = (limit - wear - span) / deviation
        reflected = np.exp(2 * left / self.cv**2 + log_ndtr(score - 2 * left / deviation))
        return np.asarray(np.maximum(ndtr(score) - reflected, 0))


def kernel(law: Distribution, rule: ReplacementRule, most_work: float, cells: int, terms: int) -> Kernel | None:
    """None when the chain would need too many nodes or steps."""
    ends = np.arange(1, terms + 1) * rule.period_h
    terms = min(terms, 2 + int(np.count_nonzero(law.log_sf(ends) > math.log(LEFT_OUT))))
    edges = np.arange(terms)[:, None, None] + np.arange(cells + 1) / cells
    times = path_times(law, np.maximum(edges - starts(cells)[:, None], 0) * rule.period_h)
    spans = np.maximum(times - times[..., :1], 1e-30)
    chain = wear_chain(law.cv, rule.level, times[:, 0, -1], cells)
    if chain is None:
        return None
    is_steady, nodes = isinstance(law, DN), len(chain.nodes)
    work = terms * (cells + 1) * nodes * (nodes + _A_PROBABILITY * cells)
    if work * (_REUSED if is_steady else 1) > most_work:
        return None
    below, moves = chain.period(np.zeros(1), spans[0])
    shares, state = [below[:, 0]], moves[:, :1]
    for number in range(1, terms):
        if shares[-1][:, -1].max() < _STILL_RUNNING:
            break
        if number == 1 or not is_steady:
            below, moves = chain.period(chain.nodes, spans[number, :1] if is_steady else spans[number])
        shares.append((state @ below)[:, 0])
        state = state @ moves
    working, staying = np.array(shares)[..., :-1], np.array(shares)[..., -1]
    return Kernel(-np.diff(working), working[..., -1] - staying)


def wear_chain(cv: float, level: float, inspected_at: Floats, cells: int) -> _Chain | None:
    """Its nodes are closer than a usual step of the path is wide, and grow in number with the cells."""
    # A path with drift 1 ever falls by x with probability exp(−2x/cv²).
    lowest = -4 * cv * min(cv, math.sqrt(inspected_at[-1]))
    steps = np.diff(inspected_at, prepend=0)
    before_level = steps[: 1 + np.searchsorted(inspected_at, level + cv**2)]
    width = cv * math.sqrt(max(float(np.median(before_level)), 1e-30))
    count = math.ceil(1.6 * (level - lowest) / width) + 4 + min(cells, 16) // 2
    if count > _MOST_NODES:
        return None
    nodes, weights = _gauss_legendre(count)
    return _Chain(cv, level, lowest + (level - lowest) * (nodes + 1) / 2, weights)


@cache
def _gauss_legendre(count: int) -> tuple[Floats, Floats]:
    return np.polynomial.legendre.leggauss(count)
