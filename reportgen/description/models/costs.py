"""The prices that are not those of a part, a material or a service."""

from typing import Annotated, ClassVar

from pydantic import Field

from reportgen.description.models.base import Measure, Model, Money
from reportgen.language import Text


class TradeRate(Model):
    """A list of these is typed as a mapping of trades to costs."""

    shorthand: ClassVar[str] = "trade"
    keyed: ClassVar[str] = "cost"

    trade: str = Field(description="The trade, as a service, a task or a subsystem names it in any language.")
    cost: Money = Field(description="The cost of its person-hour.")

    def is_of(self, trade: Text) -> bool:
        return self.trade.casefold() in (name.casefold() for name in trade.versions)


class Costs(Model):
    is_switch: ClassVar[bool] = True

    labour: Money | None = Field(None, description="The cost of a person-hour. A mapping is read as `trades`.")
    trades: tuple[TradeRate, ...] = Field((), description="The cost of a person-hour by trade, in place of `labour`.")
    downtime: Money | None = Field(None, description="The loss for each hour out of use, planned or not.")
    holding: Annotated[float, Measure("probability", 1e-6, 1, zero=True)] | None = Field(
        None, description="The cost of holding the stock for a year, as a share of its value."
    )

    def hourly_rate(self, trade: Text | None) -> float | None:
        return next((each.cost for each in self.trades if trade and each.is_of(trade)), self.labour)
