"""What the search decides."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class TaskTime:
    """When a task is done: at every such `service`, or with `every_h` at an interval of its own.

    Work of its own interval still goes to a service, if one is due often enough.
    """

    service: str | None
    every_h: float | None = None


@dataclass(frozen=True)
class Care:
    """What is done for one part. With no `stock`, the stock is calculated."""

    # The most frequent service that checks it, where that changes its forecast.
    checked_at: str | None = None
    level: float | None = None
    # None also where the inspections are not the search's to move.
    inspected_at: str | None = None
    replaced: TaskTime | None = None
    stock: int | None = None


# `inspection` is the one service at which wear is read.
ChoiceKind = Literal["check", "part", "task", "inspection"]
ChoiceKey = tuple[ChoiceKind, str]
Setting = str | TaskTime | Care | None
