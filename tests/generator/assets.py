"""A fleet and its log."""

from datetime import date, timedelta

from tests.generator import timing

_START = date(2020, 1, 1)
_HEADER = ["asset", "date", "hours", "km", "event", "item", "position", "value", "result", "note"]


def add(draft):
    assets = [_asset(draft, number) for number in range(1 if draft.is_minimal else draft.whole(2, 4))]
    draft.content["assets"] = assets
    if draft.is_minimal and draft.flag():
        return
    fitted = [] if draft.is_minimal else [part for part in draft.items("parts") if "life" in part and draft.chance(0.4)]
    for part in fitted:
        kind = "readings" if "parameter" in part and draft.flag() else "failures"
        part["life"] = {"log": kind, **draft.optional(clock=draft.pick("hours", "km", "calendar"))}
    rows = [row for asset in assets for row in _rows(draft, asset["asset"], fitted)]
    name = draft.table([_HEADER, *rows])
    options = {"ignore": ["note"], "values": {"event": {"CM": "failure"}}, "set": {"by": "Fitter"}}
    draft.content["log"] = draft.pick(name, [name], {"table": name, **options})


def _asset(draft, number):
    return {
        "asset": f"{draft.pick('G', '0', '=A', 'Виріб ')}{number}",
        "in_service": _START,
        **draft.optional(site=draft.text(), usage=timing.usage(draft)),
        **draft.optional(0.3, log_from=date(2020, 2, 1), log_until=date(2024, 6, 1), retired=date(2025, 1, 1)),
    }


def _rows(draft, asset, fitted):
    """Every ten weeks for four years, at 8 h and 100 km a day."""
    parts, worn = draft.items("parts"), {}
    for day in range(70, 1500, 70):
        events = [("meter", "", "", "", "")]
        events += [
            (kind, id, "", "", "") for kind in ("service", "task") for id in draft.some(draft.ids(f"{kind}s"), 0, 1)
        ]
        for part in parts:
            if part in fitted and part["life"]["log"] == "readings":
                worn[part["id"]] = wear = worn.get(part["id"], 0) + draft.between(0.1, 0.3)
                nominal, limit = (float(part["parameter"][key]) for key in ("nominal", "limit"))
                events.append(("reading", part["id"], 1, f"{nominal + wear * (limit - nominal):.6g}", ""))
                if wear > 0.7:
                    events.append(("replacement", part["id"], 1, "", ""))
                    worn[part["id"]] = 0
            elif draft.chance(0.3 if part in fitted else 0.03):
                events.append((draft.pick("failure", "failure", "replacement"), part["id"], 1, "", ""))
        for event in events:
            yield [asset, _START + timedelta(day), 8 * day, 100 * day, *event, draft.word()]
