"""How far the checks go, as unprinted formulas that still hold when an input changes the order or the stop."""

from collections.abc import Callable, Sequence
from functools import cache

from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, SumUpTo, Var, apply
from reportgen.document.sequence.quantities import Quantities
from reportgen.document.sequence.symbols import var
from reportgen.methods.sequence.results import CheckOrder, Criterion
from reportgen.methods.thresholds import TOLERANCE

_STOP = ("sequence", "stop")
# The field of a subsystem, and that of the state which adds it up.
_SUMS = {"check_time": "time_min", "failure_rate": "failure_rate_per_h", "elements": "elements"}


class Extent:
    """`turns` holds each check's place in the plan, and `count` is the number of checks made."""

    def __init__(
        self, known: Quantities, plan: CheckOrder, turns: Sequence[Var], symbol: str, *, is_tabled: bool
    ) -> None:
        self._known, self._plan, self._is_tabled = known, plan, is_tabled
        self.turns = tuple(turns)
        self._terms: Callable[[str], tuple[Var, ...]] = cache(self._terms_of)
        self._running: Callable[[str], tuple[Var, ...]] = cache(self._running_of)
        self.count = var(symbol, plan.stop.count, self._count())

    def up_to(self, field: str, last: Var) -> Expr:
        """The sum of a field over the checks up to this turn."""
        return SumUpTo(self.turns, last, self._terms(field))

    def _terms_of(self, field: str) -> tuple[Var, ...]:
        return self._known.column(field, self._plan.order)

    def _running_of(self, field: str) -> tuple[Var, ...]:
        """Rates are not taken from the table, which has them per million hours."""
        column = {"check_time": "elapsed", "elements": "checked-elements"}.get(field) if self._is_tabled else None
        return tuple(
            Var(
                "",
                getattr(state, _SUMS[field]),
                source=StepRef(self._known.key(column, name)) if column else self.up_to(field, turn),
            )
            for name, turn, state in zip(self._plan.order, self.turns, self._plan.progress, strict=True)
        )

    def _count(self) -> Expr | NumericalValue:
        """The first turn at which every criterion holds, or the last within the limit; no fewer than the mandatory."""
        view = self._known.view
        if any(criterion.first_count == 0 for criterion in view.result.criteria):
            return NumericalValue("search")
        bounds: list[Expr] = [Const(len(self.turns))]
        if firsts := [1 + self._short_of(criterion) for criterion in view.result.criteria]:
            bounds.append(apply("max", *firsts) if firsts[1:] else firsts[0])
        if view.stop.time_limit is not None:
            limit = Var("", view.stop.time_limit, source=Input((*_STOP, "time_limit")))
            bounds.append(SumUpTo(self._running("check_time"), limit * (1 + TOLERANCE)))
        count = apply("min", *bounds) if bounds[1:] else bounds[0]
        return apply("max", count, len(view.mandatory)) if view.mandatory else count

    def _short_of(self, criterion: Criterion) -> Expr:
        """The number of turns after which the criterion does not hold yet."""
        known, stop = self._known, self._known.view.stop
        if criterion.name == "mtbf":
            mtbf = known.operating_hours("", criterion.target, (*_STOP, "mtbf"))
            return SumUpTo(self._running("failure_rate"), 1 / (mtbf * (1 + TOLERANCE)))
        if criterion.name == "reliability" and stop.reliability:
            value = Var("", stop.reliability.value, source=Input((*_STOP, "reliability", "value")))
            return SumUpTo(self._running("failure_rate"), -apply("ln", value * (1 + TOLERANCE)) / known.period)
        share = Var("", criterion.target, source=Input((*_STOP, "coverage"))) * (1 - TOLERANCE)
        if known.view.result.basis == "failures":
            return SumUpTo(self._running("failure_rate"), share * known.total_rate)
        if known.view.result.basis == "elements":
            return SumUpTo(self._running("elements"), share * known.total_elements)
        return SumUpTo(self.turns, share * len(self.turns))


def chosen_extent(known: Quantities) -> Extent:
    """Its turns are the first column of a study's table of progress, and otherwise the ranks."""
    view, result = known.view, known.view.result

    def source(name: str) -> StepRef | NumericalValue:
        return StepRef(known.key("turn", name)) if view.is_study else rank_source(known, name)

    turns = [Var("", turn, source=source(name)) for turn, name in enumerate(result.order, 1)]
    return Extent(known, result.plan(result.method), turns, "n", is_tabled=view.is_study)


def rank_source(known: Quantities, name: str) -> StepRef | NumericalValue:
    """The table of indexes has the ranks, unless the description gives no shares of failures."""
    return StepRef(known.key("rank", name)) if known.view.bases else NumericalValue("search")


def listed_extent(known: Quantities) -> Extent:
    plan = known.view.result.plan("listed")
    turns = [Var("", turn, source=Const(turn)) for turn in range(1, len(plan.order) + 1)]
    return Extent(known, plan, turns, "n_0", is_tabled=False)
