"""The printed figures beside the simulated ones."""

import math
from typing import NamedTuple

from tests.simulation.estimates import simulate
from tests.simulation.instruction import YEAR

TOLERANCES = {"failures": 0.05, "cost": 0.05, "fill rate": 0.05, "downtime": 0.10, "failed starts": 0.10}
_STANDARD_ERRORS = 3


class Comparison(NamedTuple):
    kind: str
    of: str
    printed: float
    simulated: float
    error: float

    @property
    def difference(self):
        return self.printed / self.simulated - 1 if self.simulated else math.inf if self.printed else 0.0

    @property
    def is_within_noise(self):
        return abs(self.printed - self.simulated) <= _STANDARD_ERRORS * self.error + 1e-9

    @property
    def is_miss(self):
        return abs(self.difference) > TOLERANCES[self.kind] and not self.is_within_noise

    def __str__(self):
        return f"{self.kind}, {self.of}: {self.printed:.4g} for {self.simulated:.4g} ± {self.error:.2g}"


def compare(results, work=200_000, seed=1):
    """Every figure of a results.json that the simulation measures."""
    figures = simulate(results, work, seed)
    years, found = figures["years"].value, []

    def add(kind, of, printed, name, least_error=0.0):
        if printed is not None and name in figures:
            found.append(Comparison(kind, of, printed, figures[name].value, max(figures[name].error, least_error)))

    if availability := results.get("availability"):
        add("failures", "all", availability["failures_per_year"], "failures")
        for basis in ("unplanned", "total"):
            add("downtime", basis, availability[basis] and YEAR * (1 - availability[basis]), f"{basis}_h")
        on_demand = availability["on_demand"]
        add("failed starts", "all", on_demand and 1 - on_demand, "starts_spoilt")
        for id, part in availability["parts"].items():
            # A few events say little of their own spread.
            add(
                "failures",
                id,
                part["failures_per_year"],
                f"failures/{id}",
                math.sqrt(min(part["failures_per_year"] * years, 30)) / years,
            )
            if not _stated(results, id).get("stops", True):
                hours = part["unplanned"] and YEAR * (1 - part["unplanned"])
                outages = figures[f"outages/{id}"].value * years
                add("downtime", id, hours, f"lost_h/{id}", (hours or 0) / math.sqrt(1 + outages))
    if costs := results.get("costs"):
        add("cost", "all", costs["per_year"], "cost")
    for id, part in (results.get("spares") or {}).get("parts", {}).items():
        # The fill rate of a fitted life is a mean over lives that the simulation does not draw.
        if id not in (results.get("lives") or {}):
            demands = figures[f"demands/{id}"].value * years
            add("fill rate", id, part["fill_rate"], f"fill_rate/{id}", 0.5 / math.sqrt(1 + demands))
    return found


def _stated(results, id):
    parts = (part for subsystem in results["inputs"]["subsystems"] for part in subsystem["parts"])
    return next((part for part in parts if part["id"] == id), {})
