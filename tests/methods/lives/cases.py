"""Records for the tests."""

import csv

import numpy as np
import pytest

from reportgen.description.models import Description, Element, Equipment, Life, Policy, Records
from reportgen.language import Text
from tests.support import INPUTS

PUBLIC_DATA = INPUTS.parent.parent / "shared" / "data"


def records(failures, running=(), unit="h"):
    times = [float(time) for time in (*failures, *running)]
    failed = [position < len(failures) for position in range(len(times))]
    return Records(name="log.csv", times=times, failed=failed, counts=[1] * len(times), unit=unit)


def censored(lives, ends):
    ends = np.broadcast_to(ends, lives.shape)
    return records(lives[lives <= ends], ends[lives > ends])


def wearing(size=60, seed=1):
    rng = np.random.default_rng(seed)
    return censored(1000 * rng.weibull(2.5, size), rng.uniform(300, 2500, size))


def bathtub():
    return records([*np.geomspace(0.1, 10, 25), *np.linspace(80, 90, 25)])


def early_failures_only():
    return records([1, 2, 4, 9], [1000] * 40)


def public(name):
    path = PUBLIC_DATA / f"{name}.csv"
    if not path.is_file():
        pytest.skip("the public data sets are not beside the checkout")
    rows = list(csv.reader(path.read_text(encoding="utf-8").splitlines()))[1:]
    return records([row[0] for row in rows if row[1:] != ["0"]], [row[0] for row in rows if row[1:] == ["0"]])


def described(*lives):
    """Each life is (distribution, records); an element with a given law comes first."""
    given = Element(id="given", name=Text.same("Given"), life=Life(distribution="exponential", mean=500))
    elements = [
        Element(id=f"e{position}", name=Text.same("<Fan>"), life=Life(distribution=law, records=log))
        for position, (law, log) in enumerate(lives)
    ]
    policy = Policy(horizon=10_000, elements=[given, *elements])
    return Description(equipment=Equipment(id="x", name=Text.same("x")), policy=policy)
