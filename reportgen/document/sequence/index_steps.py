"""Appendix: the shares, the index and the preference of each subsystem."""

import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial, reduce

from reportgen.document.blocks import Block, Paragraph, Row, Step, Table
from reportgen.document.expressions import Const, Expr, StepRef, Var
from reportgen.document.printing import aligned, columns, sentences
from reportgen.document.sequence.prerequisites import prerequisite_steps
from reportgen.document.sequence.quantities import Quantities
from reportgen.document.sequence.ranks import rank_formulas
from reportgen.document.sequence.symbols import var, with_formula
from reportgen.document.sequence.view import SequenceView
from reportgen.document.sums import sum_step
from reportgen.language import Msg, Num, Phrase, Ref, Symbol
from reportgen.language.units import MINUTES, PER_HOUR, money
from reportgen.methods.sequence.calculation import settings
from reportgen.methods.sequence.ranking import PROBABILITIES, exponents
from reportgen.methods.sequence.results import Factor

_SYMBOLS: dict[Factor, str] = {
    "metrology": "P_{z,i}",
    "importance": "v_i",
    "failures": "p_i",
    "check_time": "τ_i",
    "repair_time": "f_i",
    "cost": "s_i",
    "error": "q_i",
}
_SHARE_LEADS: dict[Factor, Msg] = {
    "importance": Msg("sequence_appendix.importance_share"),
    "failures": Msg("sequence_appendix.failure_share"),
    "check_time": Msg("sequence_appendix.check_time_share"),
    "repair_time": Msg("sequence_appendix.repair_time_share"),
    "cost": Msg("sequence_appendix.cost_share"),
}
_SUM_DIGITS = 6


@dataclass(frozen=True)
class _Sum:
    """An input that is added up over the subsystems, and the table that has its values."""

    whole: Var
    unit: Phrase | None
    lead: Msg
    table: str


def _sum(known: Quantities, name: Factor | str) -> _Sum:
    view, totals = known.view, known.view.result.totals
    if name == "failures" and view.has_rates:
        return _Sum(known.total_rate, PER_HOUR, Msg("sequence_appendix.total_rate"), "sequence-subsystems")
    if name in ("failures", "elements"):
        return _Sum(known.total_elements, None, Msg("sequence_appendix.total_elements"), "sequence-subsystems")
    if name == "check_time":
        return _Sum(known.total_time, MINUTES, Msg("sequence_appendix.total_check_time"), "sequence-subsystems")
    step = StepRef(_sum_key(name))
    if name == "repair_time":
        whole = var("t_{r,Σ}", totals.repair_time_min, step)
        return _Sum(whole, MINUTES, Msg("sequence_appendix.total_repair_time"), "sequence-factors")
    if name == "importance":
        whole = var("V_Σ", totals.importance, step)
        return _Sum(whole, None, Msg("sequence_appendix.total_importance"), "sequence-factors")
    whole = known.priced(var("c_Σ", totals.instrument_cost, step), "sequence_legend.total_cost")
    return _Sum(whole, money(view.description.currency), Msg("sequence_appendix.total_cost"), "sequence-factors")


def _sum_key(name: str) -> str:
    return f"sequence-total-{name.replace('_', '-')}"


class _Formulas:
    """The formulas of one row of the table of indexes, for any subsystem."""

    def __init__(self, known: Quantities) -> None:
        self.known, self.result = known, known.view.result
        self.powers = exponents(self.result.method, settings(known.view.description).weights)
        # The failure share is needed for the mean time to the fault, whatever the index.
        self.factors = [factor for factor in _SYMBOLS if factor in self.powers or factor == "failures"]
        if not known.view.bases:
            self.factors = []
        self.shares = [factor for factor in self.factors if factor not in PROBABILITIES]
        added_up = [*["failures", "elements"][: len(known.view.bases)], "check_time", *self.shares]
        self.sums = {name: _sum(known, name) for name in dict.fromkeys(added_up)}

    def value(self, factor: Factor, name: str) -> float:
        worked = self.result.subsystems[name]
        return worked.factors.get(factor, worked.failure_share or 0)

    def factor(self, factor: Factor, name: str) -> Expr:
        own = self.known.of(factor, name)
        return own if factor in PROBABILITIES else own / self.sums[factor].whole

    def index(self, name: str) -> Expr:
        above: list[Expr] = []
        below: list[Expr] = []
        for factor, power in self.powers.items():
            value = var(_SYMBOLS[factor], self.value(factor, name), StepRef(self.known.key(factor, name)))
            (above if power > 0 else below).append(value if abs(power) == 1 else value ** abs(power))
        formula = reduce(operator.mul, above or [Const(1)])
        return formula / reduce(operator.mul, below) if below else formula

    @cached_property
    def indexes(self) -> dict[str, Var]:
        """In the order of the file."""
        results = self.result.subsystems
        return {name: var("u_i", each.index, StepRef(self.known.key("index", name))) for name, each in results.items()}

    @cached_property
    def total_index(self) -> Var:
        return var("u_Σ", self.result.totals.index, StepRef("sequence-total-index"))

    def preference(self, name: str) -> Expr:
        return self.indexes[name] / self.total_index


def index_steps(known: Quantities) -> Iterator[Block]:
    view, formulas = known.view, _Formulas(known)
    order = view.result.order
    yield Paragraph(Msg("sequence_appendix.numbering", size=len(order), name=view.ranked[0].name))
    for name, summed in formulas.sums.items():
        factor = next((factor for factor in formulas.factors if factor == name), None)
        terms = [known.of(factor, each) if factor else known.typed(name, each) for each in order]
        value = Num(summed.whole.value, summed.unit, _SUM_DIGITS)
        yield sum_step(_sum_key(name), summed.lead, summed.whole.symbol, terms, value, summed.table)
    for factor in formulas.shares:
        key, share = f"sequence-share-{factor.replace('_', '-')}", Num(formulas.value(factor, order[0]))
        yield Step(key, _SHARE_LEADS[factor], _SYMBOLS[factor], formulas.factor(factor, order[0]), share)
    if view.result.totals.index is not None:
        yield from _index(formulas)
    if not formulas.factors:
        yield Paragraph(_rule(view))
        return
    yield Paragraph(sentences(_rule(view), Msg("sequence_appendix.index_intro", table=Ref("sequence-indexes"))))
    yield _table(formulas)
    if view.has_prerequisites and formulas.powers:
        yield from prerequisite_steps(known, formulas.indexes)


def _index(formulas: _Formulas) -> Iterator[Block]:
    order = formulas.result.order
    first = formulas.result.subsystems[order[0]]
    weighted = any(abs(power) != 1 for power in formulas.powers.values())
    lead = Msg("sequence_appendix.weighted_index" if weighted else "sequence_appendix.index")
    yield Step("sequence-index", lead, "u_i", formulas.index(order[0]), Num(first.index or 0, digits=5))
    terms, whole = [formulas.indexes[name] for name in order], Num(formulas.total_index.value, digits=_SUM_DIGITS)
    yield sum_step(
        "sequence-total-index", Msg("sequence_appendix.total_index"), "u_Σ", terms, whole, "sequence-indexes"
    )
    lead = Msg("sequence_appendix.preference")
    yield Step("sequence-preference", lead, "U_i", formulas.preference(order[0]), Num(first.preference or 0))


def _rule(view: SequenceView) -> Phrase:
    rules = {"listed": Msg("sequence_appendix.rule_listed"), "shortest": Msg("sequence_appendix.rule_shortest")}
    rule = rules.get(view.result.method, Msg("sequence_appendix.rule_index"))
    return sentences(
        rule,
        Msg("sequence_appendix.rule_mandatory") if view.has_mandatory else None,
        Msg("sequence_appendix.rule_prerequisites") if view.has_prerequisites else None,
    )


def _table(formulas: _Formulas) -> Table:
    view, order = formulas.known.view, formulas.result.order
    worked = [formulas.result.subsystems[name] for name in order]

    def column(key: str, cells: Iterable[Phrase], formula: Callable[[str], Expr]) -> list[Phrase]:
        pairs = zip(order, cells, strict=True)
        return [with_formula(formulas.known.key(key, name), cell, formula(name)) for name, cell in pairs]

    values = {}
    for factor in formulas.factors:
        cells = aligned((formulas.value(factor, name) for name in order), 4)
        values[_SYMBOLS[factor]] = column(factor, cells, partial(formulas.factor, factor))
    has_index = view.result.totals.index is not None
    if has_index:
        values["u_i"] = column("index", aligned((each.index for each in worked), 4), formulas.index)
        values["U_i"] = column("preference", aligned((each.preference for each in worked), 3), formulas.preference)
    by_name = rank_formulas(formulas.known, formulas.indexes if has_index else {})
    ranks = column("rank", (Num(each.rank) for each in worked), by_name.__getitem__)
    rows = [Row(row) for row in zip(ranks, map(view.tag, order), *values.values(), strict=True)]
    heads = [*columns([Symbol("i")], "center"), view.tag_column, *columns(map(Symbol, values))]
    caption = Msg("sequence_appendix.index_caption" if has_index else "sequence_appendix.shares_caption")
    return Table("sequence-indexes", caption, heads, rows)
