"""What `reportgen.due` returns."""

import datetime
from dataclasses import dataclass
from typing import Literal

from reportgen.language import Text
from reportgen.problems import Problem

DueKind = Literal["critical", "service", "task", "inspection", "replacement", "wear"]


@dataclass(frozen=True)
class DueWork:
    """One thing to do on one asset. It falls due on `date` and is `overdue` after `latest`.

    `by` is the limit that gives the date: `calendar`, a meter's column or `wear`; or `critical` for a failed step.
    Where it is `unknown` when the work was last done, the dates are counted from the start of the log, and so are the
    latest possible. `times` counts how often it is to be done in the period.
    """

    equipment: str
    asset: str
    site: Text | None
    kind: DueKind
    item: str
    name: Text
    date: datetime.date
    latest: datetime.date
    by: str
    overdue: bool
    last_done: datetime.date | None = None
    unknown: bool = False
    position: int | None = None
    times: int = 1


@dataclass(frozen=True)
class MaterialNeed:
    equipment: str
    id: str
    name: Text
    quantity: float
    unit: Text | None


@dataclass(frozen=True)
class DueList:
    """Failed critical steps stand first, and the rest by date. The labour and materials are those of the whole period.

    Unless it `is_timed`, some of the work has no time and the labour is a lower bound.
    """

    on: datetime.date
    until: datetime.date
    due: tuple[DueWork, ...]
    labour_h: float
    is_timed: bool
    materials: tuple[MaterialNeed, ...]
    # The warnings and notes on the descriptions and their logs.
    problems: tuple[Problem, ...] = ()
