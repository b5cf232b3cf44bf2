"""How firm the ranks and the planned checks are when the inputs are in error."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Paragraph
from reportgen.document.printing import label, rank_ranges, sentences
from reportgen.document.sequence.view import FACTOR_NAMES, SequenceView
from reportgen.language import Join, Msg, Num, Phrase, given, percent
from reportgen.methods.thresholds import at_least


def sensitivity(view: SequenceView) -> Iterator[Block]:
    found = view.result.sensitivity
    trials = Msg(
        "sequence_sensitivity.trials",
        trials=found.trials,
        seed=str(found.seed),
        uncertainty=given(100 * found.uncertainty, "%"),
        share=percent(found.range_share),
    )
    observed = Msg("sequence_sensitivity.observed") if view.has_observed else None
    yield Paragraph(sentences(trials, observed, _ranks(view), *_stop(view)))


def _ranks(view: SequenceView) -> Phrase | None:
    if not view.has_rivals or view.result.method == "listed":
        return None
    ranges = [view.result.sensitivity.ranks[name] for name in view.result.order]
    most = max(max(rank - each.low, each.high - rank) for rank, each in enumerate(ranges, 1))
    return Msg("sequence_sensitivity.ranks_shift", most=most) if most else Msg("sequence_sensitivity.ranks_firm")


def _stop(view: SequenceView) -> Iterator[Phrase]:
    result, found = view.result, view.result.sensitivity
    if not (result.criteria or view.stop.time_limit is not None):
        return
    low, high = (Num(time, digits=3) for time in (found.time_min.low, found.time_min.high))
    yield Msg("sequence_sensitivity.same_set", same=percent(found.same_set_share), low=low, high=high)
    if not at_least(found.same_set_share, found.range_share):
        yield from _borderline(view)
    yield Msg("sequence_sensitivity.plan_holds", share=percent(found.plan_holds_share))
    if result.stop.met and result.stop.within_time_limit and found.plan_holds_share < found.range_share:
        yield Msg("sequence_sensitivity.thin_margin")


def _borderline(view: SequenceView) -> Iterator[Phrase]:
    """The checks that often cross the stopping line, and the input to refine first."""
    found, count = view.result.sensitivity, view.result.stop.count
    stays = {
        view.rank(name): each.checked_share if view.rank(name) <= count else 1 - each.checked_share
        for name, each in found.ranks.items()
    }
    if ranks := [rank for rank, share in stays.items() if not at_least(share, found.range_share)]:
        yield Msg("sequence_sensitivity.borderline", ranks=rank_ranges(ranks), count=len(ranks))
    for top in found.influences[:1]:
        inputs = Join(FACTOR_NAMES[factor] for factor in top.inputs)
        yield Msg("sequence_sensitivity.refine", name=label(view.subsystem(top.subsystem)), inputs=inputs)
