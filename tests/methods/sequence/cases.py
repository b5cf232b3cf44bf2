"""Descriptions for the sequence tests, and the stopping criteria written out plainly."""

import math
import random
from collections.abc import Iterable, Sequence
from functools import cache
from unittest import mock

from reportgen.description import load
from reportgen.description.models import Description, Stop, Subsystem
from reportgen.language import Text
from reportgen.methods.sequence import SequenceResult, calculate, sensitivity
from reportgen.methods.thresholds import at_least, at_most
from tests.support import INPUTS


def calculated(description: Description, trials: int = 1, examined: int = 0) -> SequenceResult:
    """With a token sensitivity study, since the whole one takes nearly all the time."""
    sizes = dict.fromkeys(("TRIALS", "SEARCH_TRIALS", "_TRIALS_AT_ONCE"), trials)
    with mock.patch.multiple(sensitivity, MOST_EXAMINED=examined, **sizes):
        return calculate(description)


def paper(method: str, file: str = "complex-11", weights: dict | None = None, **stop) -> Description:
    """The papers' eleven subsystems."""
    return describe(paper_rows(file), method, weights, **stop)


@cache
def paper_rows(file: str = "complex-11") -> list[dict]:
    return [subsystem.model_dump(exclude={"name"}) for subsystem in load(INPUTS / f"{file}.yaml").subsystems]


def describe(rows: Iterable[dict], method: str = "rate_per_time", weights: dict | None = None, **stop) -> Description:
    """Subsystems are numbered from 1 unless a row has an id."""
    subsystems = [{"id": str(number), "name": Text.same(str(number))} | row for number, row in enumerate(rows, 1)]
    return Description.model_validate(
        {
            "equipment": {"id": "unit", "name": Text.same("Unit")},
            "subsystems": subsystems,
            "sequence": {"method": method, "weights": weights or {}, "stop": stop},
        }
    )


def rows(rates: Sequence[float], times: Sequence[float], **columns: Sequence) -> list[dict]:
    """Rates are in failures per million hours."""
    columns = {"failure_rate": [rate * 1e-6 for rate in rates], "check_time": times} | columns
    return [dict(zip(columns, values, strict=True)) for values in zip(*columns.values(), strict=True)]


def random_rows(generator: random.Random, size: int) -> list[dict]:
    return [
        {
            "failure_rate": generator.randint(1, 30) * 1e-6,
            "check_time": generator.randint(1, 12) * 5,
            "repair_time": generator.randint(5, 60),
            "elements": generator.randint(10, 500),
            "importance": generator.randint(1, 10),
            "error_probability": generator.randint(1, 100) / 1000,
            "instrument_cost": generator.randint(5, 40) * 100,
            "instrument_reliability": generator.randint(75, 99) / 100,
        }
        for _ in range(size)
    ]


def random_prerequisites(generator: random.Random, size: int) -> list[list[str]]:
    """With no circle, and in no relation to the order of the file."""
    hidden_order, density = generator.sample(range(size), size), generator.choice([0.15, 0.3, 0.6])
    return [
        [str(first + 1) for first in hidden_order[: hidden_order.index(check)] if generator.random() < density]
        for check in range(size)
    ]


def coverage(everything: Sequence[Subsystem], checked: Sequence[Subsystem], stop: Stop) -> float:
    field = "failure_rate" if stop.basis == "failures" else "elements"
    return math.fsum(getattr(each, field) for each in checked) / math.fsum(getattr(each, field) for each in everything)


def meets(everything: Sequence[Subsystem], checked: Sequence[Subsystem], stop: Stop) -> bool:
    rate = math.fsum(each.failure_rate for each in checked)
    return (
        (stop.coverage is None or at_least(coverage(everything, checked, stop), stop.coverage))
        and (stop.mtbf is None or (rate > 0 and at_most(1 / rate, stop.mtbf)))
        and (stop.reliability is None or at_most(math.exp(-rate * stop.reliability.over), stop.reliability.value))
    )
