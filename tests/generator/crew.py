"""The crew: on equal elements, or on the fault isolation charts."""


def add(draft):
    on_charts = draft.has("subsystems", "isolation") and draft.chance(0.6)
    crew = _on_charts(draft) if on_charts else _on_elements(draft)
    rates = draft.pick(draft.cost(), [draft.pick(0, draft.cost()) for _ in range(4)])
    draft.content["crew"] = {
        "check_confidence": draft.share(0.5 if draft.is_wild else 0.95, 1),
        **crew,
        **draft.either({"hourly_rates": rates}, {"hourly_rates": rates, "max_cost": draft.cost()}),
        **draft.optional(
            specialists=draft.whole(1, 4), max_restore_time=draft.minutes(), minimize=draft.pick("cost", "time")
        ),
    }


def _on_charts(draft):
    has_own_faults = {"faults", "matrix"} & draft.content.get("isolation", {}).keys()
    repair = {"repair_time": draft.minutes()}
    return (repair if has_own_faults else draft.optional(**repair)) | draft.optional(0.2, damage=draft.share(0, 0.9))


def _on_elements(draft):
    count = draft.whole(2, 70)
    shape = draft.optional(
        outcomes=draft.several(lambda: draft.whole(2, 6)),
        form=draft.pick("minimal", "maximal"),
        zones=draft.whole(1, min(count, 6)),
    )
    return {
        **draft.pick({"elements": count, **shape}, {"elements": count, **shape}, {"leaves": [0, 3, 2]}),
        "check_time": draft.minutes(),
        "repair_time": draft.pick(draft.minutes(), "0 s"),
        **draft.optional(damage=draft.share(0, 0.9)),
    }
