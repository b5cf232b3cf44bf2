"""Appendix: the shares, the index and the preference of each subsystem."""

import operator
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

from reportgen.document.blocks import Block, Paragraph, Row, Step, Table
from reportgen.document.expressions import Const, Expr, Var
from reportgen.document.sequence.symbols import sum_step, var
from reportgen.document.sequence.view import View, aligned, columns, sentences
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
class _Summed:
    """An input that is added up over the subsystems: its values by rank, their sum, and the table that has them."""

    terms: Sequence[Var]
    whole: Var
    unit: Phrase | None
    lead: Msg
    table: str


def _summed(view: View, name: Factor | str) -> _Summed:
    totals, ranked = view.result.totals, view.ranked
    worked = [view.result.subsystems[each.id] for each in ranked]
    if name == "failures" and view.has_rates:
        terms, lead = [var("z_i", each.failure_rate_per_h) for each in worked], Msg("sequence_appendix.total_rate")
        return _Summed(terms, var("Z", totals.failure_rate_per_h), PER_HOUR, lead, "sequence-subsystems")
    if name in ("failures", "elements"):
        terms, lead = [var("L_i", each.elements) for each in ranked], Msg("sequence_appendix.total_elements")
        return _Summed(terms, var("L", totals.elements), None, lead, "sequence-subsystems")
    if name == "check_time":
        terms, lead = [var("t_i", each.check_time) for each in ranked], Msg("sequence_appendix.total_check_time")
        return _Summed(terms, var("t_Σ", totals.check_time_min), MINUTES, lead, "sequence-subsystems")
    if name == "repair_time":
        terms, lead = [var("t_{r,i}", each.repair_time) for each in ranked], Msg("sequence_appendix.total_repair_time")
        return _Summed(terms, var("t_{r,Σ}", totals.repair_time_min), MINUTES, lead, "sequence-factors")
    if name == "importance":
        terms, lead = [var("V_i", each.importance) for each in ranked], Msg("sequence_appendix.total_importance")
        return _Summed(terms, var("V_Σ", totals.importance), None, lead, "sequence-factors")
    unit = money(view.description.currency)
    terms = [Var("c_i", each.instrument_cost or 0, Msg("sequence_legend.cost", money=unit)) for each in worked]
    whole = Var("c_Σ", totals.instrument_cost or 0, Msg("sequence_legend.total_cost", money=unit))
    return _Summed(terms, whole, unit, Msg("sequence_appendix.total_cost"), "sequence-factors")


def index_steps(view: View) -> Iterator[Block]:
    result = view.result
    powers = exponents(result.method, settings(view.description).weights)
    # The failure share is needed for the mean time to the fault, whatever the index.
    factors = [factor for factor in _SYMBOLS if factor in powers or factor == "failures"]
    shared = [factor for factor in factors if factor not in PROBABILITIES]
    added_up = ["failures", *(["elements"] if len(view.bases) > 1 else []), "check_time", *shared]
    sums = {name: _summed(view, name) for name in dict.fromkeys(added_up)}
    first = result.subsystems[result.order[0]]

    yield Paragraph(Msg("sequence_appendix.numbering", size=len(view.ranked), name=view.ranked[0].name))
    for name, summed in sums.items():
        key, value = f"sequence-total-{name.replace('_', '-')}", Num(summed.whole.value, summed.unit, _SUM_DIGITS)
        yield sum_step(key, summed.lead, summed.whole.symbol, summed.terms, value, summed.table)
    for factor in shared:
        share = first.factors.get(factor, first.failure_share)
        lead = _SHARE_LEADS[factor]
        formula = sums[factor].terms[0] / sums[factor].whole
        yield Step(f"sequence-share-{factor.replace('_', '-')}", lead, _SYMBOLS[factor], formula, Num(share))
    if result.totals.index is not None:
        yield from _index(view, powers)
    yield Paragraph(sentences(_rule(view), Msg("sequence_appendix.index_intro", table=Ref("sequence-indexes"))))
    yield _table(view, factors)


def _index(view: View, powers: Mapping[Factor, float]) -> Iterator[Block]:
    result = view.result
    first = result.subsystems[result.order[0]]

    def side(sign: int) -> list[Expr]:
        parts = [(var(_SYMBOLS[name], first.factors[name]), sign * power) for name, power in powers.items()]
        return [value if power == 1 else value**power for value, power in parts if power > 0]

    formula = reduce(operator.mul, side(1) or [Const(1)])
    if side(-1):
        formula /= reduce(operator.mul, side(-1))
    weighted = any(abs(power) != 1 for power in powers.values())
    lead = Msg("sequence_appendix.weighted_index" if weighted else "sequence_appendix.index")
    yield Step("sequence-index", lead, "u_i", formula, Num(first.index or 0, digits=5))
    terms, whole = [var("u_i", result.subsystems[name].index) for name in result.order], var("u_Σ", result.totals.index)
    lead = Msg("sequence_appendix.total_index")
    yield sum_step("sequence-total-index", lead, "u_Σ", terms, Num(whole.value, digits=_SUM_DIGITS), "sequence-indexes")
    lead = Msg("sequence_appendix.preference")
    yield Step("sequence-preference", lead, "U_i", terms[0] / whole, Num(first.preference or 0))


def _rule(view: View) -> Phrase:
    rules = {"listed": Msg("sequence_appendix.rule_listed"), "shortest": Msg("sequence_appendix.rule_shortest")}
    rule = rules.get(view.result.method, Msg("sequence_appendix.rule_index"))
    return sentences(rule, Msg("sequence_appendix.rule_mandatory") if view.has_mandatory else None)


def _table(view: View, factors: Sequence[Factor]) -> Table:
    has_index = view.result.totals.index is not None
    symbols = [*(_SYMBOLS[factor] for factor in factors), *(("u_i", "U_i") if has_index else ())]
    worked = [view.result.subsystems[name] for name in view.result.order]
    values = [aligned((each.factors.get(factor, each.failure_share) for each in worked), 4) for factor in factors]
    if has_index:
        values += [aligned((each.index for each in worked), 4), aligned((each.preference for each in worked), 3)]
    rows = [
        Row(cells) for cells in zip(range(1, len(worked) + 1), map(view.tag, view.result.order), *values, strict=True)
    ]
    heads = [*columns([Symbol("i")], "center"), view.tag_column, *columns(map(Symbol, symbols))]
    caption = Msg("sequence_appendix.index_caption" if has_index else "sequence_appendix.shares_caption")
    return Table("sequence-indexes", caption, heads, rows)
