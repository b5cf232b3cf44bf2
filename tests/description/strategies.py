"""Hypothesis strategies for descriptions as they are typed.

The tests are seeded and short. `FUZZ=100 pytest …` runs a hundred times as many examples, on fresh seeds.
"""

import os

import yaml
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

_FUZZ = int(os.environ.get("FUZZ", "0"))


def examples(count):
    return settings(
        max_examples=count * max(_FUZZ, 1),
        derandomize=not _FUZZ,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


def some(required=None, **optional):
    return st.fixed_dictionaries(required or {}, optional=optional)


def magnitudes(low, high):
    """Spread evenly over the powers of ten from `low` to `high`."""
    return st.integers(10 * low, 10 * high).map(lambda tenths: float(f"{10 ** (tenths / 10):.3g}"))


def measured(low, high, *units):
    return st.builds("{} {}".format, magnitudes(low, high), st.sampled_from(units))


def shares(low=0.001, high=0.999):
    return st.integers(round(1000 * low), round(1000 * high)).map(lambda thousandths: thousandths / 1000)


def with_ids(draw, item, least, most):
    items = draw(st.lists(item, min_size=least, max_size=most))
    ids = draw(st.permutations(["psu", "010", "no", "Блок 1", "a/b", "<i>", "1.10", "x_1"]))
    return [{"id": id, **each} for id, each in zip(ids, items, strict=False)]


WORDS = st.sampled_from(["Блок живлення", "<b>&amp;", "{{ 7*7 }}", "$x_1$ 5 %", 'a\\b "c"', "Підсилювач " * 13, "null"])
TEXTS = WORDS | some({"uk": WORDS, "en": WORDS})
MINUTES = measured(-2, 4, "s", "хв", "h")
HOURS = measured(-2, 8, "h", "діб", "year")
RATES = measured(-5, 4, "/h", "/рік", "FIT")
COSTS = magnitudes(-3, 9)
SAFETY = st.lists(some({"text": TEXTS}, level=st.sampled_from(["warning", "caution", "note"])), max_size=2)
STEPS = st.lists(
    some({"action": TEXTS}, parameter=TEXTS, nominal=st.just(0), min=st.just(-0.5), max=COSTS, unit=TEXTS), max_size=2
)
RATE_FIELDS = (
    some({"failure_rate": RATES})
    | some({"mtbf": HOURS})
    | some({"failures": st.integers(1, 99), "operating_time": HOURS})
)


@st.composite
def sequences(draw):
    method = draw(st.sampled_from(["importance", "cost", "rate_per_time", "listed", "shortest"]))
    fields = {"check_time": MINUTES, "elements": st.integers(1, 10**6)}
    if method in ("importance", "cost") or draw(st.booleans()):
        fields |= {"repair_time": MINUTES, "importance": COSTS, "error_probability": shares()}
        fields |= {"instrument_cost": COSTS, "instrument_reliability": shares(high=1)}
    subsystems = with_ids(draw, some(fields, name=TEXTS, mandatory=st.booleans(), steps=STEPS, safety=SAFETY), 1, 7)
    stop = {"coverage": shares(high=1), "basis": st.sampled_from(["failures", "elements"]), "time_limit": MINUTES}
    if draw(st.integers(0, 4)):
        subsystems = [each | draw(RATE_FIELDS) for each in subsystems]
        stop |= {"mtbf": HOURS, "reliability": some({"value": shares(), "over": HOURS})}
    weights = some(**dict.fromkeys(["failures", "check_time", "cost", "error"], st.sampled_from([0, 0.5, 1, 3])))
    sequence = draw(some({"method": st.just(method)}, stop=some(**stop), weights=weights))
    return {"subsystems": subsystems, "sequence": sequence}


@st.composite
def crews(draw):
    elements, specialists = draw(st.integers(2, 70)), draw(st.integers(1, 4))
    required = {"check_time": MINUTES, "repair_time": MINUTES | st.just("0 s"), "check_confidence": shares(0.5, 1)}
    crew = draw(
        some(
            required,
            damage=shares(0, 0.9),
            outcomes=st.lists(st.integers(2, 6), min_size=1, max_size=3),
            form=st.sampled_from(["minimal", "maximal"]),
            zones=st.integers(1, min(elements, 6)),
            hourly_rates=COSTS | st.lists(COSTS | st.just(0), min_size=specialists, max_size=5),
            max_restore_time=MINUTES,
            minimize=st.sampled_from(["cost", "time"]),
        )
    )
    limit = draw(some(max_cost=COSTS)) if "hourly_rates" in crew else {}
    return {"crew": {"elements": elements, "specialists": specialists, **crew, **limit}}


@st.composite
def isolations(draw):
    weight = draw(st.sampled_from([{}, {"weight": COSTS}, {"failure_rate": RATES}]))
    is_chain = draw(st.booleans())
    faults = with_ids(
        draw, some(weight | ({"check_time": MINUTES} if is_chain else {}), name=TEXTS, remedy=TEXTS), 1, 7
    )
    if is_chain:
        return {"isolation": {"faults": faults}}
    detects = st.lists(st.sampled_from([fault["id"] for fault in faults]), unique=True)
    checks = with_ids(draw, some({"time": MINUTES, "detects": detects}, name=TEXTS), 1, 6)
    return {"isolation": {"faults": faults, "checks": checks}}


@st.composite
def policies(draw):
    """Lives and intervals are in proportion to the horizon, which keeps the simulation short."""
    horizon = draw(magnitudes(0, 6))
    times = magnitudes(-1, 2).map(lambda ratio: f"{ratio * horizon / 2:.4g} h")
    lives = st.one_of(
        some({"distribution": st.sampled_from(["dn", "dm"]), "mean": times, "cv": shares(0.01, 2)}),
        some({"distribution": st.just("weibull"), "scale": times, "shape": shares(0.5, 20)}),
        some({"distribution": st.just("exponential"), "mean": times}),
    )
    element = some(
        {"life": lives},
        name=TEXTS,
        count=st.integers(1, 4),
        level=shares(0.1, 1),
        parameter=some({"nominal": st.just(0), "limit": COSTS}, name=TEXTS, unit=TEXTS),
        replace_probability=shares(0, 1),
        **dict.fromkeys(["part_cost", "replacement_cost", "failure_loss", "service_cost"], COSTS),
    )
    ranges = {
        "intervals": st.lists(times, min_size=1, max_size=2),
        "levels": st.lists(shares(0.1), min_size=1, max_size=2),
    }
    policy = some(
        {"interval": times, "iterations": st.integers(2, 60)},
        inspection_cost=COSTS,
        degradation=st.sampled_from(["linear", "wiener"]),
        precision=shares(),
        seed=st.integers(0, 2**64 - 1),
        optimize=some(ranges, min_mtbf=times),
    )
    return {"policy": {"horizon": f"{horizon} h", "elements": with_ids(draw, element, 1, 3), **draw(policy)}}


@st.composite
def fleets(draw):
    size = draw(st.integers(1, 2000))
    sample, good = draw(st.integers(1, size)), draw(shares(0, 0.5))
    risks = {"false_alarm_risk": shares(), "miss_risk": shares()}
    groups = [
        {"monitored": st.integers(0, size)},
        {"mtbf": HOURS, "restore_time": HOURS, "required_availability": shares()},
        {"sample": st.just(sample), "accept": st.integers(0, sample), "faulty_share": shares(0, 1)},
        {"sample": st.just(sample), "found_faulty": st.integers(0, sample)},
        {"plan": some({"good_share": st.just(good), "bad_share": shares(good + 0.01, 1), **risks})},
    ]
    chosen = draw(st.lists(st.sampled_from(groups), min_size=1, max_size=4))
    return {"fleet": {"size": size, **draw(some({key: value for group in chosen for key, value in group.items()}))}}


SECTIONS = {
    "sequence": sequences(),
    "crew": crews(),
    "isolation": isolations(),
    "policy": policies(),
    "fleet": fleets(),
}
FRAMES = some(
    {"equipment": some({"id": st.just("x")}, name=TEXTS)},
    currency=TEXTS,
    safety=SAFETY,
    document=some(designation=TEXTS, revision=WORDS, date=st.just("01.03.2026"), layout=st.just("framed")),
)


@st.composite
def descriptions(draw, least=1):
    """The text of a valid description with at least that many calculations."""
    content = draw(FRAMES)
    for name in draw(st.permutations(list(SECTIONS)))[: draw(st.integers(least, max(least, 2)))]:
        content |= draw(SECTIONS[name])
    return yaml.safe_dump(content, allow_unicode=True, sort_keys=False, width=1000)


ODD_VALUES = [
    *("", "0", "1", "2", "-1", "0.5", "1e-12", "1e15", "1e400", ".nan", "100 %", "1,500", "null", "[]", "{}", "[[1]]"),
    *("0 h", "1e-6 min", "1e-9 h", "1e12 h", "0 /h", "1e-15 /h", "1e6 /h", "*a", "&a", "dm", "auto", "d.yaml", "'\\0'"),
]
SIGNS = ":-,#[]{}'\"&*!|>%\t\n \x00\u2028\ufeffя0."


@st.composite
def mutated(draw, texts):
    """With a few lines dropped, doubled, given an odd value or mistyped."""
    lines = draw(texts).split("\n")
    for _ in range(draw(st.integers(1, 2))):
        index = draw(st.integers(0, len(lines) - 1))
        line = lines[index]
        cut = draw(st.integers(0, len(line)))
        odd = f"{line.partition(':')[0]}: {draw(st.sampled_from(ODD_VALUES))}"
        mistyped = line[:cut] + draw(st.sampled_from(SIGNS)) + line[cut + 1 :]
        lines[index] = draw(st.sampled_from([odd, odd, odd, "", f"{line}\n{line}", line[:cut], mistyped]))
    return "\n".join(lines)
