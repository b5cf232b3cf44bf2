"""What the plan yields: the availability, the stock, and the keys of parts and tasks that bear on them."""


def add_effects(draft):
    for part in draft.items("parts"):
        part |= draft.optional(0.15, stops=draft.flag())
        if "hidden" not in part:
            part |= draft.optional(0.3, shows=draft.pick("at_once", "at_check", "when_lost"))
    for task in draft.items("tasks"):
        task |= draft.optional(0.4, replaces=draft.some(draft.ids("parts")))
    for service in draft.items("services"):
        service |= draft.optional(0.3, cost=draft.cost())
    usage = [draft.pick("96 h/year", "30 %"), f"{draft.pick(1, 12, 400)} starts/year"]
    draft.content["equipment"] |= draft.either({}, {"standby": False}, {"standby": True, "usage": usage})


def add_availability(draft):
    if draft.has("subsystems"):
        draft.content["availability"] = draft.optional(
            required=draft.pick(0.9, 0.995, 0.99999),
            delay=draft.pick("0 h", draft.hours(1, 100)),
            basis=draft.pick("unplanned", "total"),
        )
        for part in draft.items("parts"):
            part |= draft.optional(0.2, required=draft.pick(0.5, 0.99, 0.9999))


def add_spares(draft):
    if draft.has("subsystems"):
        lead_time = draft.in_any_unit(draft.between(24, 20_000))
        draft.content["spares"] = {
            "lead_time": lead_time,
            **draft.optional(sets=draft.pick(1, 7, 500), confidence=draft.share(0.5), ages=draft.pick("mixed", "same")),
        }
        for part in draft.items("parts"):
            part |= draft.optional(0.2, stock=draft.pick(0, 1, 40))


def add_costs(draft):
    trades = [each["trade"] for each in draft.items("services") if isinstance(each.get("trade"), str)]
    rates = {trade: draft.cost() for trade in trades or ["fitter"]}
    listed = [{"trade": trade, "cost": cost} for trade, cost in rates.items()]
    draft.content["costs"] = {
        **draft.either({"labour": draft.cost()}, {"labour": rates}, {"labour": draft.cost(), "trades": listed}),
        **draft.optional(downtime=draft.cost() if "availability" in draft.content else None),
        **draft.optional(holding="15 %" if "spares" in draft.content else None),
    }
