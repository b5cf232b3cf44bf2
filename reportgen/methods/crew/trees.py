"""A search tree's depth, its chance of a right diagnosis, and the deviation after one wrong reading."""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from reportgen.description.models import Crew
from reportgen.methods.crew.results import CrewChoice, Level, SearchTree
from reportgen.methods.search_trees import Shape, profile

MOST_LEVELS_KEPT = 64
# The published estimate grows as m to the power of the depth, which in the maximal form soon passes any float.
LOG_LARGEST_PUBLISHED = math.log(1e100)
LARGEST_WHOLE_SPAN = 1e12


def shape_of(crew: Crew, choice: CrewChoice, grouped: bool) -> Shape:
    """A given tree is that of one specialist who looks for one defect."""
    if crew.leaves and choice.kind == "independent" and not grouped:
        return Shape(crew.outcomes, "minimal", crew.leaves)
    return Shape((choice.size + 1,) if choice.kind == "joint" else crew.outcomes, crew.form)


@lru_cache(maxsize=512)
def measure_tree(shape: Shape, elements: int, readings_per_check: int, confidence: float, detailed: bool) -> SearchTree:
    """The sums over the leaves of depth, p^readings and distance·g·p^(readings − 1) (after Romanenko 2015).

    Without `detailed` it leaves out the levels and the published estimate, on which no decision rests.
    """
    tree = profile(shape, elements)
    readings = readings_per_check * tree.depths
    one_wrong = (1 - confidence) * confidence ** np.maximum(readings - 1, 0)
    worst = int(np.argmax(tree.distance_maxima * one_wrong))
    levels: tuple[Level, ...] = ()
    published_sum = published_max_sum = None
    if detailed:
        log_spans = _log_spans(shape, int(tree.depths[-1]))[tree.depths]
        with np.errstate(divide="ignore"):
            log_weights = np.log(tree.leaves * (1 - confidence)) + (readings - 1) * np.log(confidence)
            published_sum = _bounded_sum(log_weights + np.logaddexp(log_spans, np.log(tree.depths)) - math.log(2))
        published_max_sum = _bounded_sum(log_weights + log_spans)
        if len(tree.depths) <= MOST_LEVELS_KEPT:
            rows = np.column_stack((tree.depths, tree.leaves, tree.distance_sums, tree.distance_maxima)).tolist()
            levels = tuple(Level(row[0], row[1], row[2], row[3], _span(shape, row[0])) for row in rows)
    return SearchTree(
        elements=elements,
        readings_per_check=readings_per_check,
        levels=levels,
        depth_sum=int(tree.leaves @ tree.depths),
        correct_sum=_sum(tree.leaves * confidence**readings),
        deviation_sum=_sum(tree.distance_sums * one_wrong),
        deviation_max=float(tree.distance_maxima[worst] * one_wrong[worst]),
        worst_depth=int(tree.depths[worst]),
        worst_distance=int(tree.distance_maxima[worst]),
        published_sum=published_sum,
        published_max_sum=published_max_sum,
    )


def _span(shape: Shape, depth: int) -> int | None:
    """Σh over a path, h being the product of the outcomes of the levels below."""
    span = 0
    for level in range(depth):
        span = span * shape.outcomes_at(level) + 1
    return span if span <= LARGEST_WHOLE_SPAN else None


@lru_cache(maxsize=8)
def _log_spans(shape: Shape, deepest: int) -> NDArray[np.float64]:
    """The logarithm of Σh for each depth from 0."""
    log_capacities = np.cumsum(np.log([shape.outcomes_at(level) for level in range(deepest)]))
    return np.concatenate(([-np.inf], log_capacities + np.logaddexp.accumulate(-log_capacities)))


def _bounded_sum(logarithms: NDArray[np.float64]) -> float | None:
    return None if logarithms.max() > LOG_LARGEST_PUBLISHED else _sum(np.exp(logarithms))


def _sum(terms: NDArray[np.float64]) -> float:
    return float(terms.sum())
