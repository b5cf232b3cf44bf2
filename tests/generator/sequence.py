"""The order of checks, and the criteria that end it."""

_FACTORS = ("failures", "check_time", "repair_time", "cost", "importance", "error", "metrology")


def add(draft):
    if not draft.has("subsystems"):
        return
    methods = ["rate_per_time", "listed", "shortest", *["importance", "cost"] * _has_factors(draft)]
    draft.content["sequence"] = draft.optional(
        0.7,
        method=draft.pick(*methods),
        weights=draft.optional(**{factor: draft.pick(0, 0.5, 1, 3) for factor in _FACTORS}),
        stop=criteria(draft),
    ) | draft.optional(0.3, rates=draft.pick("all", "detectable"))


def _has_factors(draft):
    return "importance" in draft.items("subsystems")[0]


def criteria(draft):
    return draft.optional(
        0.4,
        coverage=draft.share(high=1),
        basis=draft.pick("failures", "elements") if _has_factors(draft) else "failures",
        mtbf=draft.hours(500, 50_000),
        reliability={"value": draft.share(0.5), "over": draft.hours(10, 1000)},
        time_limit=draft.minutes(),
    )
