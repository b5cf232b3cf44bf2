"""The steps of one option, each of which becomes a variable of the next."""

from reportgen.description.models import Crew, Description
from reportgen.document.blocks import Step
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, Var, computed, total
from reportgen.language import Msg, Num, Phrase, units
from reportgen.methods.crew.results import Option

MOST_RATES_SHOWN = 8


def var(symbol: str, value: float | None, meaning: str, source: Input | StepRef | NumericalValue | Expr) -> Var:
    if value is None:
        raise ValueError(f"this option has no {meaning}")
    return Var(symbol, value, Msg(f"crew_symbols.{meaning}"), source)


def typed(symbol: str, crew: Crew, field: str, meaning: str, index: int | None = None) -> Var:
    """A field of `crew`, or one item of it."""
    value = getattr(crew, field)
    if index is None:
        return var(symbol, value, meaning, Input(("crew", field)))
    return var(symbol, value[index], meaning, Input(("crew", field, index)))


class CrewWorksheet:
    """Steps that are not `printed` serve a table's cells, and their variables carry their formulas along."""

    def __init__(self, option: Option, printed: bool) -> None:
        self.option = option
        self.size = var("R", option.size, "size", Const(option.size))
        self._printed = printed
        self._by_name: dict[str, Step] = {}
        self._fresh: list[Step] = []

    def add(
        self,
        name: str,
        symbol: str,
        formula: Expr,
        value: float | None,
        meaning: str | None = None,
        unit: Phrase | None = None,
        decimals: int | None = None,
        lead: str | None = None,
    ) -> Var:
        """The step's result as a variable. Its `meaning` and `lead` are by default those of the step's name."""
        key = f"crew-{self.option.kind}-{name.replace('_', '-')}"
        result = var(symbol, value, meaning or name, StepRef(key) if self._printed else formula)
        number = Num(result.value, unit, decimals=decimals)
        self._by_name[name] = step = Step(key, Msg(f"crew_appendix.step_{lead or name}"), symbol, formula, number)
        self._fresh.append(step)
        return result

    def take(self) -> list[Step]:
        """The steps added since the last call."""
        taken, self._fresh = self._fresh, []
        return taken

    def cell(self, column: str, *names: str, decimals: int | None = None) -> Num | None:
        """The result of the first of these steps that the option has, for its row of a table."""
        for step in filter(None, map(self._by_name.get, names)):
            if step.result:
                key = f"crew-{column}-{self.option.kind}-{self.option.size}"
                return computed(key, Num(step.result.value, decimals=decimals), step.formula)
        return None


def add_labour_and_cost(sheet: CrewWorksheet, description: Description, time: Var) -> None:
    option = sheet.option
    sheet.add("labour", "W", sheet.size * time / 60, option.labour_h, unit=units.PERSON_HOURS)
    if option.cost is None or description.crew is None:
        return
    rates = description.crew.hourly_rates
    places = [0] * option.size if len(rates) == 1 else range(option.size)
    per_hour = units.money_per_hour(description.currency)
    each = (Var("", rates[place], source=Input(("crew", "hourly_rates", place))) for place in places)
    rate = total(Var("c_j", 0, Msg("crew_symbols.rate", unit=per_hour)), each, "j=1", "R")
    if option.size > MOST_RATES_SHOWN:
        rate = Var("c_Σ", option.hourly_rate or 0, Msg("crew_symbols.crew_rate", unit=per_hour), rate)
    sheet.add("cost", "C", time / 60 * rate, option.cost, unit=units.money(description.currency), decimals=2)
