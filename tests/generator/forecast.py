"""What the plan yields: the availability and the stock."""


def add_availability(draft):
    if draft.has("subsystems"):
        delay = draft.pick("0 h", draft.hours(1, 100))
        draft.content["availability"] = draft.optional(required=draft.pick(0.9, 0.995, 0.99999), delay=delay)


def add_spares(draft):
    if draft.has("subsystems"):
        lead_time = draft.in_any_unit(draft.between(24, 20_000))
        draft.content["spares"] = {
            "lead_time": lead_time,
            **draft.optional(sets=draft.pick(1, 7, 500), confidence=draft.share(0.5)),
        }
