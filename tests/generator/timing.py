"""When work is due, and how much the equipment runs."""

_PERIODS = ("1 d", "1 week", "10 d", "1 month", "3 month", "5 month", "6 month", "1 year", "2 year", "3 year")


def usage(draft):
    return draft.pick("400 h/year", "8 h/d", "30 %", "100 %")


def when_due(draft):
    """The timing keys of a service or a task."""
    every = {"every": f"{draft.number(1, 700)} d" if draft.is_wild else draft.pick(*_PERIODS)}
    operating = {"every_operating": f"{draft.pick(50, 250, 500, 2000, draft.number(10, 5000))} h"}
    return draft.pick(every, every, operating, every | operating)
