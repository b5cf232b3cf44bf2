"""Appendix: how prerequisites change the order that the indexes alone would give."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.description.equipment import EquipmentTree
from reportgen.document.blocks import Block, Column, Row, Step, Table
from reportgen.document.expressions import MOST_TERMS_SHOWN, Expr, Var, computed, evaluate, total
from reportgen.document.sequence.quantities import Quantities
from reportgen.language import Join, Msg, Num, Symbol


def mean_index(known: Quantities, indexes: Mapping[str, Var], group: Sequence[str]) -> Expr:
    times = known.column("check_time", group)
    terms = [indexes[member] * time for member, time in zip(group, times, strict=True)]
    return total(terms[0], terms, "G") / total(times[0], times, "G")


def prerequisite_steps(known: Quantities, indexes: Mapping[str, Var]) -> Iterator[Block]:
    """The mean index of each check that has prerequisites, together with all of them: as it is before any is done."""
    view, tree = known.view, EquipmentTree(known.view.description)
    waiting = [each for each in view.ranked if each.after]
    groups = {each.id: sorted(tree.with_prerequisites([each.id]), key=view.rank) for each in waiting}

    formulas = {name: mean_index(known, indexes, group) for name, group in groups.items()}
    means = {name: Num(evaluate(formula, float)) for name, formula in formulas.items()}
    first = min(waiting, key=lambda each: len(groups[each.id]))
    lead = Msg("sequence_appendix.mean_index", name=first.name)
    worked = means[first.id] if len(groups[first.id]) <= MOST_TERMS_SHOWN else None
    yield Step("sequence-mean-index", lead, "u_G", formulas[first.id], worked)
    rows = []
    for each in waiting:
        mean = computed(known.key("mean-index", each.id), means[each.id], formulas[each.id])
        rows.append(Row([view.rank(each.id), view.tag(each.id), Join(sorted(map(view.rank, set(each.after)))), mean]))
    heads = [Column(Symbol("i"), "center"), view.tag_column, Column(Msg("sequence_appendix.after_title"), "center")]
    caption = Msg("sequence_appendix.prerequisites_caption")
    yield Table("sequence-prerequisites", caption, [*heads, Column(Symbol("u_G"))], rows)
