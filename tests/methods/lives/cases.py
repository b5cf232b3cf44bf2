"""Records for the tests."""

import numpy as np
import pytest

from reportgen.description.models import Description, Element, Equipment, Life, Policy, Readings, Records, UnitReadings
from reportgen.description.records import read_records
from reportgen.description.tables.source import source_of_flags
from reportgen.language import Text
from tests.support import PUBLIC_DATA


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


def watched(size=60, seed=1):
    """Units that entered at some age, if they lived to it. Here and below the life is Weibull(1000, 2.5)."""
    rng = np.random.default_rng(seed)
    lives, entries = 1000 * rng.weibull(2.5, size), rng.uniform(-200, 900, size).clip(min=0)
    lives, entries = lives[lives > entries], entries[lives > entries]
    times = np.minimum(lives, entries + 900)
    return Records(
        name="log.csv", times=times, failed=times == lives, counts=[1] * len(times), entries=entries, unit="h"
    )


def inspected_once(size=60, seed=1):
    rng = np.random.default_rng(seed)
    ages = rng.uniform(100, 1800, size)
    failed = 1000 * rng.weibull(2.5, size) < ages
    return Records(name="log.csv", times=ages, failed=failed, counts=[1] * size, last_working=ages * ~failed, unit="h")


def mixed(size=60, seed=1):
    """Late entry, with every other unit inspected each 300 h from its entry."""
    log = watched(size, seed)
    times, entries = np.array(log.times), np.array(log.entries)
    is_bounded = np.array(log.failed) & (np.arange(len(times)) % 2 == 0)
    lasts = np.where(is_bounded, entries + (times - entries) // 300 * 300, times)
    return log.model_copy(
        update={"times": tuple((lasts + 300 * is_bounded).tolist()), "last_working": tuple(lasts.tolist())}
    )


def worn(units, steps=8, end=4000, seed=1):
    """Times, and for each unit a Wiener path with its own drift about 0.002 an hour."""
    rng, step = np.random.default_rng(seed), end / steps
    rises = rng.normal(0.002, 0.0003, (units, 1)) * step + rng.normal(0, 0.01 * step**0.5, (units, steps))
    return np.linspace(0, end, steps + 1), np.cumsum(np.insert(rises, 0, 0, axis=1), axis=1)


def readings(times, paths):
    series = [UnitReadings(id=f"<{unit}>", times=list(times), values=list(path)) for unit, path in enumerate(paths)]
    return Readings(name="wear.csv", series=series, unit="h")


def public_path(name):
    path = PUBLIC_DATA / f"{name}.csv"
    if not path.is_file():
        pytest.skip("REPORTGEN_PUBLIC_DATA names no folder with this data set")
    return path


def public(name, *columns):
    return read_records(source_of_flags(str(public_path(name)), columns, (), ()))[0]


def described(*lives):
    """Each life is (distribution, records or readings); an element with a given law comes first."""
    given = Element(id="given", name=Text.same("Given"), life=Life(distribution="exponential", mean=500))
    elements = [
        Element(id=f"e{position}", name=Text.same("<Fan>"), life=_life(law, log))
        for position, (law, log) in enumerate(lives)
    ]
    policy = Policy(horizon=10_000, elements=[given, *elements])
    return Description(equipment=Equipment(id="x", name=Text.same("x")), policy=policy)


def _life(law, log):
    return (
        Life(distribution=law, records=log)
        if isinstance(log, Records)
        else Life(distribution=law, readings=log, limit=10)
    )
