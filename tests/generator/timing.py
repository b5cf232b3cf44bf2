"""When work is due, and how much the equipment runs."""

_PERIODS = ("1 d", "1 week", "10 d", "1 month", "3 month", "5 month", "6 month", "1 year", "2 year", "3 year")
_USAGES = ("30000 km/year", "150 starts/year", "20 циклів на добу")
_SEASONS = ([10], [4, 10], "May-Sep", "листопад – лютий")


def usage(draft):
    hours = draft.pick("400 h/year", "8 h/d", "30 %", "100 %")
    return draft.pick(hours, hours, draft.pick(*_USAGES), [hours, *draft.some(_USAGES)])


def when_due(draft):
    """The timing keys of a service or a task."""
    every = {"every": f"{draft.number(1, 400)} d" if draft.is_wild else draft.pick(*_PERIODS)}
    hours = f"{draft.pick(50, 250, 500, 2000, draft.number(10, 5000))} h"
    other = draft.pick("5000 km", "10000 km", "3000 mi", "100 starts", "2000 cycles")
    operating = {"every_operating": hours if draft.is_minimal else draft.pick(hours, hours, other, [hours, other])}
    periodic = draft.pick(every, every, operating, every | operating)
    if draft.is_minimal or draft.chance(0.7):
        return periodic | draft.optional(0.15, first=_reading(draft), tolerance=draft.pick("10 %", 0.25))
    season = {"months": draft.pick(*_SEASONS)}
    event = {"when": draft.text(), **draft.optional(per_year=draft.number(0.1, 50))}
    return draft.pick({"once": _reading(draft)}, season, season | periodic, event)


def _reading(draft):
    return draft.pick("50 h", "1 month", "1000 km", ["25 h", "2 week"], "2 year")


def includes(draft, service):
    """Of the earlier services. Any is sound for work that has no interval."""
    is_free = "once" in service or "when" in service or draft.chance(0.3)
    return (
        {"includes": draft.some(draft.ids("services"), 0, 2)}
        if is_free and not draft.is_minimal and draft.flag()
        else {}
    )
