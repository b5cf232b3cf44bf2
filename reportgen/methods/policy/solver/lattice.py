"""No service, or renewal at a fixed age: the renewal equation with the life moved onto a lattice."""

import math

import numpy as np

from reportgen.methods.distributions import Distribution, Floats
from reportgen.methods.policy.plans import whole_periods
from reportgen.methods.policy.solver.series import Transform

_MOST_POINTS = 2**18
_LEAST_POINTS = 64


def first_grid(wanted: float, periods: float) -> int:
    """The cells in a period, so that two finer grids can still follow."""
    cells = min(max(2 * wanted, _LEAST_POINTS / periods, 4), _MOST_POINTS / (4 * periods))
    return max(1, int(cells))


def counts(law: Distribution, age_h: float, horizon_h: float, cells: int) -> tuple[float, float] | None:
    """The failures and services. With f and g the series of a cycle that ends in each, they are f/(1 − f − g) and
    g/(1 − f − g), summed up to the horizon. An infinite age is no service.
    """
    is_serviced = math.isfinite(age_h)
    step = (age_h if is_serviced else horizon_h) / cells
    end = horizon_h / step
    if end > _MOST_POINTS:
        return None
    failing, survives = _on_lattice(law, step, cells if is_serviced else cells + 2)
    servicing = np.zeros_like(failing)
    servicing[-1] = survives if is_serviced else 0
    transform = Transform(math.ceil(end) + 2)
    f, g = transform.forward(failing), transform.forward(servicing)
    failures = _up_to(transform.back(f / (1 - f - g)), end)
    if not is_serviced:
        return failures, 0.0
    # A unit that never fails is serviced at exact multiples of the age, so those services are counted apart.
    unbroken = float(np.sum(survives ** np.arange(1, whole_periods(horizon_h, age_h) + 1)))
    return failures, unbroken + _up_to(transform.back(g / (1 - f - g) - g / (1 - g)), end)


def _on_lattice(law: Distribution, step: float, cells: int) -> tuple[Floats, float]:
    """The probability of failing at each point, shared between neighbours so that the mean is kept; and of lasting."""
    points = np.arange(cells + 1) * step
    # The mean of F over each cell, by Simpson's rule on spans that follow the law as well as the lattice.
    bulk = law.mean * (1 + law.cv * np.linspace(-6, 6, 49))
    edges = np.union1d(points, np.append(np.geomspace(1e-9, 8, 60) * step, bulk).clip(0, points[-1]))
    at_edges, at_middles = (-np.expm1(law.log_sf(times)) for times in (edges, (edges[1:] + edges[:-1]) / 2))
    areas = np.diff(edges) * (at_edges[:-1] + 4 * at_middles + at_edges[1:]) / 6
    means = np.add.reduceat(areas, np.searchsorted(edges, points[:-1])) / step
    return np.diff(means, prepend=0, append=at_edges[-1]), float(1 - at_edges[-1])


def _up_to(masses: Floats, end: float) -> float:
    """Each point's mass stands for the cell around it."""
    return float(np.interp(end, np.arange(len(masses)) + 0.5, masses.cumsum()))
