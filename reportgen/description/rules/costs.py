"""The rules for `costs`."""

from reportgen.description.models import Description
from reportgen.description.reading import LoadContext, shown
from reportgen.language import Join, Msg


def check(reading: LoadContext, description: Description) -> None:
    costs = description.costs
    assert costs is not None
    if costs.downtime and not reading.given((), description, "availability"):
        reading.warn(("costs", "downtime"), Msg("costs.downtime_unknown"))
    named = (
        each.trade for items in (description.services, description.tasks, description.subsystems) for each in items
    )
    trades = list(dict.fromkeys(filter(None, named)))
    for index, rate in enumerate(costs.trades):
        path = ("costs", "trades", index, "trade")
        if any(rate.trade.casefold() == each.trade.casefold() for each in costs.trades[:index]):
            reading.reject_once(path, Msg("costs.trade_twice", trade=shown(rate.trade)))
        elif rate.trade and not any(map(rate.is_of, trades)):
            reading.warn(path, Msg("costs.unknown_trade", trade=shown(rate.trade), known=Join(trades[:8] or ["–"])))
