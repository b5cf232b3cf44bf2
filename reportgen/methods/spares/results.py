"""Quantities are for all the sets together."""

from dataclasses import dataclass

from reportgen.methods.unit_failures import Basis


@dataclass(frozen=True)
class PartStock:
    """`demand` is the mean number needed within the lead time. The two rates are of one unit, per calendar hour."""

    per_year: float
    demand: float
    stock: int
    fill_rate: float
    basis: Basis
    failures_per_h: float
    services_per_h: float
    # The stock allows for the uncertainty of a fitted life.
    is_mixed: bool
    # The mean number of demands that are waiting for a part, and the mean wait over all the demands.
    backorders: float
    wait_h: float


@dataclass(frozen=True)
class SparesResult:
    sets: int
    parts: dict[str, PartStock]
    # By part, what to order for one scheduled renewal of all its units.
    renewals: dict[str, int]
    # The failures a year of the parts that subsystems do not list, for which nothing can be stocked.
    unlisted_per_year: float
    # The parts whose use is low only because they are new.
    young: tuple[str, ...]
