"""Appendix: the shares, the index and the preference of each subsystem."""

import operator
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial, reduce

from reportgen.document.blocks import Block, Paragraph, Row, Step, Table
from reportgen.document.expressions import Const, Expr, StepRef, Var, total
from reportgen.document.printing import aligned, columns, label, sentences
from reportgen.document.sequence.prerequisites import prerequisite_steps
from reportgen.document.sequence.quantities import Quantities
from reportgen.document.sequence.ranks import rank_formulas
from reportgen.document.sequence.symbols import var, with_formula
from reportgen.document.sequence.view import SequenceView
from reportgen.language import Msg, Num, Phrase, Ref, Symbol
from reportgen.methods.sequence.ranking import PROBABILITIES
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


class _Formulas:
    """The formulas of one row of the table of indexes, for any subsystem."""

    def __init__(self, known: Quantities) -> None:
        self.known, self.result = known, known.view.result
        self.powers = known.powers
        # The failure share is needed for the coverage, whatever the index.
        self.factors = [factor for factor in _SYMBOLS if factor in self.powers or factor == "failures"]
        if not known.view.bases:
            self.factors = []

    def value(self, factor: Factor, name: str) -> float:
        worked = self.result.subsystems[name]
        return worked.factors.get(factor, worked.failure_share or 0)

    def factor(self, factor: Factor, name: str) -> Expr:
        own = self.known.of(factor, name)
        return own if factor in PROBABILITIES else own / self.known.wholes[factor]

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
        return var("u_Σ", self.result.totals.index, total(Var("", 0), self.indexes.values()))

    def preference(self, name: str) -> Expr:
        return self.indexes[name] / self.total_index


def index_steps(known: Quantities) -> Iterator[Block]:
    view, formulas = known.view, _Formulas(known)
    first = view.result.order[0]
    if not formulas.factors:
        yield Paragraph(_rule(view))
        return
    worked = Msg("sequence_appendix.worked_for", name=label(view.ranked[0]), table=Ref("sequence-subsystems"))
    yield Paragraph(sentences(_rule(view), worked if view.is_study or formulas.powers else None))
    for factor in formulas.factors if view.is_study else ():
        if factor not in PROBABILITIES:
            key, share = f"sequence-share-{factor.replace('_', '-')}", Num(formulas.value(factor, first))
            yield Step(key, _SHARE_LEADS[factor], _SYMBOLS[factor], formulas.factor(factor, first), share)
    if view.result.totals.index is not None:
        yield from _index(formulas, first)
    yield _table(formulas)
    if view.has_prerequisites and formulas.powers:
        yield from prerequisite_steps(known, formulas.indexes)


def _index(formulas: _Formulas, name: str) -> Iterator[Block]:
    worked = formulas.result.subsystems[name]
    weighted = any(abs(power) != 1 for power in formulas.powers.values())
    lead = Msg("sequence_appendix.weighted_index" if weighted else "sequence_appendix.index")
    yield Step("sequence-index", lead, "u_i", formulas.index(name), Num(worked.index or 0, digits=5))
    if formulas.known.view.is_study:
        lead = Msg("sequence_appendix.preference")
        yield Step("sequence-preference", lead, "U_i", formulas.preference(name), Num(worked.preference or 0))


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
    if has_index and view.is_study:
        values["U_i"] = column("preference", aligned((each.preference for each in worked), 3), formulas.preference)
    by_name = rank_formulas(formulas.known, formulas.indexes if has_index else {})
    ranks = column("rank", (Num(each.rank) for each in worked), by_name.__getitem__)
    rows = [Row(row) for row in zip(ranks, map(view.tag, order), *values.values(), strict=True)]
    heads = [*columns([Symbol("i")], "center"), view.tag_column, *columns(map(Symbol, values))]
    caption = Msg("sequence_appendix.index_caption" if has_index else "sequence_appendix.shares_caption")
    return Table("sequence-indexes", caption, heads, rows)
