"""The reviewer's appendix: its parts in order, the comparison of the orders, and what it all rests on."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Paragraph, Row, Section, Step, Table
from reportgen.document.content import basis, cite
from reportgen.document.expressions import Const, StepRef, Var
from reportgen.document.printing import columns, sentences
from reportgen.document.sequence.comparison import comparison, proof_gap
from reportgen.document.sequence.derived_steps import derived_steps
from reportgen.document.sequence.extent import chosen_extent, listed_extent
from reportgen.document.sequence.index_steps import index_steps
from reportgen.document.sequence.quantities import Quantities
from reportgen.document.sequence.stop_steps import stop_steps
from reportgen.document.sequence.symbols import var
from reportgen.document.sequence.view import METHOD_NAMES, SequenceView
from reportgen.document.sums import sum_step
from reportgen.language import Msg, Num, Phrase, Ref, Strong, Symbol, percent
from reportgen.language.units import MINUTES
from reportgen.methods.sequence.results import Gain


def appendix(known: Quantities) -> Section:
    view, extent = known.view, chosen_extent(known)
    parts = [
        Section("sequence-derived", Msg("sequence_appendix.derived_title"), list(derived_steps(known))),
        Section("sequence-ranking", Msg("sequence_appendix.ranking_title"), list(index_steps(known))),
        Section("sequence-stop", Msg("sequence_appendix.stop_title"), list(stop_steps(known, extent))),
        *([comparison(view)] if view.has_rivals else []),
        Section("sequence-shortest", Msg("sequence_appendix.shortest_title"), list(_shortest(known))),
        Section("sequence-gains", Msg("sequence_appendix.gains_title"), list(_gains(known, extent.count))),
        Section("sequence-search", Msg("sequence_appendix.mean_time_title"), list(_mean_time(known))),
        _basis(view),
    ]
    return Section("sequence-appendix", Msg("sequence_appendix.title"), [part for part in parts if part.blocks])


def _shortest(known: Quantities) -> Iterator[Block]:
    view = known.view
    if not view.has_rivals:
        return
    result, shortest = view.result, view.result.shortest
    goals = {
        "least_time": Msg("sequence_appendix.goal_least_time"),
        "most_coverage": Msg("sequence_appendix.goal_most_coverage"),
        "all": Msg("sequence_comparison.shortest_is_all"),
    }
    searched = shortest.goal != "all"
    yield Paragraph(
        sentences(
            goals[shortest.goal],
            Msg("sequence_appendix.with_prerequisites") if searched and view.has_prerequisites else None,
            Msg("sequence_appendix.search") if searched else None,
            (proof_gap(view) or Msg("sequence_appendix.proven")) if searched else None,
            Msg("sequence_appendix.orders_intro", table=Ref("sequence-orders")),
        )
    )
    orders = [
        [
            Strong(view.tag(name)) if rank <= plan.stop.count else view.tag(name)
            for rank, name in enumerate(plan.order, 1)
        ]
        for plan in map(result.plan, view.methods)
    ]
    rows = [Row([rank, *names]) for rank, names in enumerate(zip(*orders, strict=True), 1)]
    heads = columns([Symbol("n"), *(METHOD_NAMES[method] for method in view.methods)], "center")
    yield Table("sequence-orders", Msg("sequence_appendix.orders_caption"), heads, rows)
    if searched and shortest.subsystems and result.method != "shortest":
        terms = [known.typed("check_time", name) for name in shortest.subsystems]
        lead, time = Msg("sequence_appendix.shortest_time"), Num(shortest.time_min, MINUTES, 6)
        tables = "sequence-subsystems", "sequence-orders"
        yield sum_step("sequence-shortest-time", lead, "t_S", terms, time, *tables, limits=("S", ""))


def _gains(known: Quantities, count: Var) -> Iterator[Block]:
    view, result, listed = known.view, known.view.result, known.view.result.plan("listed")
    if "full" in view.gains:
        leads = Msg("sequence_appendix.gain_full_checks"), Msg("sequence_appendix.gain_full_time")
        other = var("M", len(view.ranked), Const(len(view.ranked))), known.total_time
        yield from _gain(view, "full", leads, count, other, result.gains.full_check)
    if "listed" in view.gains:
        leads = Msg("sequence_appendix.gain_listed_checks"), Msg("sequence_appendix.gain_listed_time")
        extent = listed_extent(known)
        other = extent.count, var("t_0", listed.stop.time_min, extent.up_to("check_time", extent.count))
        yield from _gain(view, "listed", leads, count, other, result.gains.listed)


def _gain(
    view: SequenceView, against: str, leads: tuple[Msg, Msg], own: Var, other: tuple[Var, Var], gain: Gain
) -> Iterator[Block]:
    point, (count, time) = view.result.stop, other
    if gain.checks_share is None or gain.time_share is None:
        return
    formula = (count - own) / count
    yield Step(f"sequence-gain-{against}-checks", leads[0], "η_n", formula, percent(gain.checks_share, decimals=1))
    formula = (time - var("t(n)", point.time_min, StepRef("sequence-time"))) / time
    yield Step(f"sequence-gain-{against}-time", leads[1], "η_t", formula, percent(gain.time_share, decimals=1))


def _mean_time(known: Quantities) -> Iterator[Block]:
    result = known.view.result
    if result.mean_time_to_fault_min is None:
        return
    terms = [
        var("p_i", result.subsystems[name].failure_share, StepRef(known.key("failures", name)))
        * var("t(i)", state.time_min, StepRef(known.key("elapsed", name)))
        for name, state in zip(result.order, result.progress, strict=True)
    ]
    lead, value = Msg("sequence_appendix.mean_time"), Num(result.mean_time_to_fault_min, MINUTES)
    yield sum_step("sequence-mean-time", lead, "t_F", terms, value, "sequence-indexes", "sequence-progress")


def _basis(view: SequenceView) -> Section:
    sakovych, hnatiuk = cite("sakovych"), cite("hnatiuk")
    shares = Msg("sequence_basis.constant_rates" if view.has_rates else "sequence_basis.elements_for_rates")
    assumptions: list[Phrase] = [
        Msg("sequence_basis.prerequisites" if view.has_prerequisites else "sequence_basis.separate"),
        *([shares] if view.bases else []),
        Msg("sequence_basis.checks_find"),
        Msg("sequence_basis.tolerance"),
    ]
    departures = [Msg("sequence_basis.direction", hnatiuk=hnatiuk)] if view.has_rates else []
    departures.append(Msg("sequence_basis.additions"))
    return basis(
        "sequence-basis", assumptions, Msg("sequence_basis.source", sakovych=sakovych, hnatiuk=hnatiuk), departures
    )
