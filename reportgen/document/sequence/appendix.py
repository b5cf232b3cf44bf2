"""The reviewer's appendix: its parts in order, the comparison of the orders, and what it all rests on."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Section, Step
from reportgen.document.content import basis, cite
from reportgen.document.expressions import Const, StepRef, Var
from reportgen.document.sequence.comparison import comparison
from reportgen.document.sequence.extent import chosen_extent, listed_extent
from reportgen.document.sequence.index_steps import index_steps
from reportgen.document.sequence.quantities import Quantities
from reportgen.document.sequence.sensitivity import sensitivity
from reportgen.document.sequence.stop_steps import stop_steps
from reportgen.document.sequence.symbols import var
from reportgen.document.sequence.view import SequenceView
from reportgen.document.sums import sum_step
from reportgen.language import Msg, Num, Phrase, percent
from reportgen.language.units import MINUTES
from reportgen.methods.sequence.results import Gain


def appendix(known: Quantities) -> Section:
    view, extent = known.view, chosen_extent(known)
    stop, rivals = list(stop_steps(known, extent)), list(comparison(view)) if view.has_rivals else []
    if view.is_study:
        rivals += [*_gains(known, extent.count), *_mean_time(known)]
    else:
        stop, rivals = [*stop, *rivals], []
    parts = [
        Section("sequence-ranking", Msg("sequence_appendix.ranking_title"), list(index_steps(known))),
        Section("sequence-stop", Msg("sequence_appendix.stop_title"), stop),
        Section("sequence-rivals", Msg("sequence_comparison.title"), rivals),
        Section("sequence-sensitivity", Msg("document.sensitivity"), list(sensitivity(view))),
        _basis(view),
    ]
    return Section("sequence-appendix", Msg("sequence_appendix.title"), [part for part in parts if part.blocks])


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
        *([Msg("sequence_basis.unprevented")] if view.description.policy and view.has_rates else []),
    ]
    has_limits = view.is_study or any(criterion.name != "coverage" for criterion in view.result.criteria)
    departures = [Msg("sequence_basis.direction", hnatiuk=hnatiuk)] if view.has_rates and has_limits else []
    departures += [Msg("sequence_basis.additions")] if view.is_study else []
    return basis(
        "sequence-basis", assumptions, Msg("sequence_basis.source", sakovych=sakovych, hnatiuk=hnatiuk), departures
    )
