"""The policy: of the parts or of its own elements. Few runs and short ranges keep the simulation quick."""

from tests.generator import lives


def add(draft):
    policy = {"horizon": draft.in_any_unit(draft.between(5000, 60_000)), "iterations": draft.whole(2, 100)}
    if not draft.has("subsystems") or draft.chance(0.25):
        policy["elements"] = draft.several(lambda: _element(draft))
    search = {
        "intervals": draft.several(lambda: _interval(draft), 2),
        "levels": draft.several(lambda: draft.share(0.1), 2),
        **draft.optional(min_mtbf=draft.hours(1000, 50_000)),
    }
    service = draft.one_of("services")
    draft.content["policy"] = {
        **policy,
        **({"service": service} if service and draft.flag() else {"interval": _interval(draft)}),
        **draft.optional(
            0.4,
            optimize=search,
            inspection_cost=draft.cost(),
            degradation=draft.pick("linear", "wiener"),
            precision=draft.share(),
            seed=draft.whole(0, 2**64 - 1),
            spares_confidence=draft.share(0.5),
        ),
    }


def _interval(draft):
    return draft.in_any_unit(draft.between(700, 10_000))


def _element(draft):
    return {
        **draft.named("element"),
        "life": lives.life(draft),
        **draft.optional(count=draft.whole(1, 4)),
        **lives.wear(draft),
        **lives.costs(draft),
    }
