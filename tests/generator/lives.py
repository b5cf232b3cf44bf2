"""Failure rates, lives with their records, and wear."""

_AGES = (0.24, 0.41, 0.53, 0.7, 0.84, 0.96, 1.05, 1.2, 1.31, 1.5)


def rate(draft):
    stated = draft.pick({"failure_rate": draft.rate()}, {"mtbf": draft.hours()})
    seen = {"failures": draft.pick(0, 1, 2, 9, 40), "operating_time": draft.hours(50_000, 500_000)}
    return stated if draft.is_minimal else draft.pick(stated, stated, seen, stated | seen)


def life(draft):
    """Within a few times the policy's horizon, which keeps its simulation short."""
    hours = draft.between(5000, 80_000)
    if not draft.is_minimal and draft.chance(0.15):
        return draft.pick(_records, _dated_records, _readings)(draft, hours)
    time = draft.in_any_unit(hours)
    cv, shape = (draft.share(0.01, 2), draft.share(0.5, 20)) if draft.is_wild else (draft.share(0.2, 1), 2.5)
    return draft.pick(
        {"distribution": draft.pick("dn", "dm"), "mean": time, "cv": cv},
        {"distribution": "weibull", "scale": time, "shape": draft.pick(0.8, shape, shape)},
        {"distribution": "exponential", "mean": time},
    )


def _records(draft, hours):
    rows = [[round(age * hours), int(n < 8), "wear" if n < 8 else "", "north", "-"] for n, age in enumerate(_AGES)]
    return {
        "records": draft.table([["age", "failed", "cause", "site", "remark"], *rows]),
        "unit": "h",
        **draft.optional(
            distribution=draft.pick("auto", "weibull", "dn"),
            columns={"time": "age"},
            where={"site": "north"},
            ignore=["remark"],
            values={"site": {"south": "north"}},
            set={"count": 1},
            mode="wear",
            cumulative=False,
        ),
    }


def _dated_records(draft, hours):
    rows = [["2018-01-10", f"{2019 + n // 2}-0{n + 1}-15" if n < 7 else ""] for n in range(10)]
    return {"records": draft.table([["Installed", "Failure date"], *rows]), "until": "2025-01-01"}


def _readings(draft, hours):
    rows = []
    for unit in "ABCD":
        wear = 0.0
        for turn in range(5):
            rows.append([unit, round(turn * hours / 10), round(wear, 3)])
            wear += draft.between(0.5, 1.8)
    return {"readings": draft.table([["unit", "hours", "wear"], *rows]), "limit": 10}


def wear(draft):
    """The keys by which something with a life is serviced."""
    limits = {"nominal": draft.pick(0, 1e7), "limit": draft.between(1, 100)}
    parameter = limits | draft.optional(name=draft.text(), unit=draft.text())
    return draft.optional(
        0.7, level=draft.share(0.1, 1), parameter=parameter, replace_probability=draft.pick(0, 1, draft.share())
    )


def costs(draft):
    return draft.optional(
        **{key: draft.cost() for key in ("part_cost", "replacement_cost", "failure_loss", "service_cost")}
    )
