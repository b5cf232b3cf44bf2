"""How firm the ranks and the stopping point are, and which inputs matter most: a sentence and a plot for each."""

import math
from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Block, Figure, Paragraph, Row, Section, Table
from reportgen.document.plots import Axis, Bar, BarPlot, Curve, LinePlot, Mark, Plot
from reportgen.document.printing import aligned, columns, label, name_length, sentences
from reportgen.document.sequence.curves import curve
from reportgen.document.sequence.view import (
    COVERAGE_TITLES,
    FACTOR_NAMES,
    LONGEST_SHORT_NAME,
    RANK_COLUMN,
    SequenceView,
)
from reportgen.language import Join, Msg, Num, Phrase, Ref, given, percent
from reportgen.language.numbers import NO_BREAK_SPACE
from reportgen.language.units import MINUTES
from reportgen.methods.sequence.results import SequenceInfluence
from reportgen.methods.thresholds import at_least

_MOST_BARS = 16
_MOST_COUNT_BARS = 8
_MOST_INPUTS_NAMED = 3
_CHECKED_SHARE = Msg("sequence_sensitivity.checked_share_axis")


def sensitivity(view: SequenceView) -> Section:
    found = view.result.sensitivity
    intro = sentences(
        Msg(
            "sequence_sensitivity.intro",
            trials=found.trials,
            seed=str(found.seed),
            uncertainty=given(100 * found.uncertainty, "%"),
            inputs=Join(FACTOR_NAMES[factor] for factor in found.varied),
            share=percent(found.range_share),
        ),
        Msg("sequence_sensitivity.short_search") if view.result.method == "shortest" else None,
        Msg("sequence_sensitivity.observed") if view.has_observed else None,
    )
    blocks = [Paragraph(intro), *_ranks(view), *_stop(view), *_influences(view), *_table(view)]
    return Section("sequence-sensitivity", Msg("sequence.title"), blocks)


def _short_label(view: SequenceView, subsystem_id: str) -> Phrase:
    subsystem, rank = view.subsystem(subsystem_id), view.rank(subsystem_id)
    if name_length(subsystem) > LONGEST_SHORT_NAME:
        return Msg("sequence_sensitivity.rank_label", rank=rank)
    return Msg("sequence_sensitivity.named_label", rank=rank, name=label(subsystem))


def _span(low: Phrase, high: Phrase) -> Phrase:
    return low if low == high else Join((low, high), "–")


def _between(low: Phrase, high: Phrase) -> Phrase:
    return low if low == high else Msg("sequence_sensitivity.between", low=low, high=high)


def _ranks(view: SequenceView) -> Iterator[Block]:
    result = view.result
    firmness = [result.sensitivity.ranks[name] for name in result.order]
    shifts = sorted(max(rank - each.low, each.high - rank) for rank, each in enumerate(firmness, 1))
    size, count = len(firmness), result.stop.count
    usual, most = shifts[(size - 1) // 2], shifts[-1]
    if not most:
        if view.has_rivals:
            listed = result.method == "listed"
            yield Paragraph(Msg("sequence_sensitivity.ranks_fixed" if listed else "sequence_sensitivity.ranks_firm"))
        return
    if usual == most:
        said = Msg("sequence_sensitivity.ranks_alike", most=most)
    elif usual:
        said = Msg("sequence_sensitivity.ranks", most=most, usual=usual)
    else:
        said = Msg("sequence_sensitivity.ranks_mostly_firm", most=most)
    axis = Axis(Msg("sequence_sensitivity.rank_axis"), whole_numbers=True)
    marks = [Mark(Msg("sequence_sensitivity.stop_line"), x=count + 0.5)] if 0 < count < size else []
    plot: Plot
    if size <= _MOST_BARS:
        bars = [
            Bar(_short_label(view, name), each.low, each.high, rank, _span(each.low, each.high))
            for rank, (name, each) in enumerate(zip(result.order, firmness, strict=True), 1)
        ]
        plot = BarPlot(axis, bars, marks)
    else:
        ranks, band = range(1, size + 1), ([each.low for each in firmness], [each.high for each in firmness])
        line = Curve(Msg("sequence_sensitivity.rank_curve"), list(ranks), list(ranks), band=band)
        plot = LinePlot(Axis(Msg("sequence_sensitivity.given_rank_axis"), whole_numbers=True), axis, [line], marks)
    yield from _shown(said, "sequence-ranks-plot", Msg("sequence_sensitivity.ranks_caption"), plot)


def _shown(said: Phrase, key: str, caption: Phrase, plot: Plot) -> Iterator[Block]:
    yield Paragraph(Msg("sequence_sensitivity.with_figure", said=said, figure=Ref(key)))
    yield Figure(key, caption, plot, said)


def _stop(view: SequenceView) -> Iterator[Block]:
    result, found = view.result, view.result.sensitivity
    firm = at_least(found.same_set_share, found.range_share)
    said = Msg(
        "sequence_sensitivity.stop",
        verdict=Msg("sequence_sensitivity.stop_firm" if firm else "sequence_sensitivity.stop_moves"),
        counts=_between(round(found.count.low), round(found.count.high)),
        times=_between(Num(found.time_min.low, digits=3), Num(found.time_min.high, digits=3)),
        same=percent(found.same_set_share),
    )
    shares = {count: 100 * share for count, share in found.count_shares.items()}
    axis, caption = Axis(Msg("sequence_sensitivity.share_axis"), low=0), Msg("sequence_sensitivity.stop_caption")
    if len(shares) == 1:
        yield Paragraph(Join((said, "."), ""))
    elif len(shares) <= _MOST_COUNT_BARS:
        bars = [
            Bar(
                Msg("sequence_sensitivity.checks", count=count),
                0,
                share,
                None,
                Num(share, "%", decimals=1),
                count == result.stop.count,
            )
            for count, share in shares.items()
        ]
        yield from _shown(said, "sequence-stop-plot", caption, BarPlot(axis, bars))
    else:
        counts = range(min(shares), max(shares) + 1)
        line = curve(Msg("sequence_sensitivity.stop_curve"), list(counts), [shares.get(count, 0) for count in counts])
        across = Axis(Msg("sequence_comparison.count_axis"), whole_numbers=True)
        marks = [Mark(Msg("sequence_sensitivity.as_given"), x=result.stop.count)]
        yield from _shown(said, "sequence-stop-plot", caption, LinePlot(across, axis, [line], marks))
    if not firm:
        sides = (
            each.checked_share if view.rank(name) <= result.stop.count else 1 - each.checked_share
            for name, each in found.ranks.items()
        )
        steady, share = sum(at_least(side, found.range_share) for side in sides), percent(found.range_share)
        yield Paragraph(Msg("sequence_sensitivity.steady", count=steady, size=len(view.ranked), share=share))
    if result.criteria or view.stop.time_limit is not None:
        thin = result.stop.met and result.stop.within_time_limit and found.plan_holds_share < found.range_share
        holds = Msg("sequence_sensitivity.plan_holds", share=percent(found.plan_holds_share))
        yield Paragraph(sentences(holds, Msg("sequence_sensitivity.thin_margin") if thin else None))


def _influences(view: SequenceView) -> Iterator[Block]:
    result, found = view.result, view.result.sensitivity
    on_time = found.outcome == "time_min"
    outcome = Msg("sequence_sensitivity.outcome_time" if on_time else "sequence_sensitivity.outcome_coverage")
    scale, unit = (1, MINUTES) if on_time else (100, "%")

    def inputs(influence: SequenceInfluence) -> Phrase:
        if len(influence.inputs) <= _MOST_INPUTS_NAMED:
            return Join(FACTOR_NAMES[factor] for factor in influence.inputs)
        others = [FACTOR_NAMES[factor] for factor in found.varied if factor not in influence.inputs]
        return Msg("sequence_sensitivity.all_but", others=Join(others)) if others else Msg("sequence_sensitivity.all")

    if found.influences:
        top, ends = found.influences[0], _ends(found.influences, scale)
        said = Msg(
            "sequence_sensitivity.influence",
            outcome=outcome,
            name=label(view.subsystem(top.subsystem)),
            inputs=inputs(top),
            count=len(top.inputs),
            ends=Join((_between(*ends[0]), unit), NO_BREAK_SPACE),
        )
        bars = [
            Bar(
                Join((_short_label(view, each.subsystem), inputs(each)), ": "),
                scale * each.low,
                scale * each.high,
                note=_span(*pair),
            )
            for each, pair in zip(found.influences, ends, strict=True)
        ]
        axis = Axis(
            Msg("sequence_sensitivity.time_axis") if on_time else COVERAGE_TITLES.get(result.basis, _CHECKED_SHARE)
        )
        marks = [Mark(Msg("sequence_sensitivity.as_given"), x=scale * getattr(result.stop, found.outcome))]
        caption = Msg("sequence_sensitivity.influence_caption", outcome=outcome)
        tied = any(at_least(each.high - each.low, top.high - top.low) for each in found.influences[1:])
        said = Msg("sequence_sensitivity.influence_tied", said=said) if tied else said
        yield from _shown(said, "sequence-influence-plot", caption, BarPlot(axis, bars, marks))
    else:
        yield Paragraph(Msg("sequence_sensitivity.no_influence", outcome=outcome))
    if found.examined_subsystems < len(view.ranked):
        yield Paragraph(Msg("sequence_sensitivity.examined", count=found.examined_subsystems))


def _ends(influences: Sequence[SequenceInfluence], scale: float) -> list[tuple[Phrase, Phrase]]:
    """With enough digits to show the narrowest range to two."""
    narrowest, highest = min(each.high - each.low for each in influences), max(each.high for each in influences)
    digits = 2 + math.floor(math.log10(scale * highest)) - math.floor(math.log10(scale * narrowest))
    cells = aligned((end for each in influences for end in (each.low, each.high)), digits, scale)
    return list(zip(cells[::2], cells[1::2], strict=True))


def _table(view: SequenceView) -> Iterator[Block]:
    firmness = [view.result.sensitivity.ranks[name] for name in view.result.order]
    if all(each.same_rank_share == 1 and each.checked_share in (0, 1) for each in firmness):
        return
    titles = [Msg("sequence_sensitivity.range_title"), Msg("sequence_sensitivity.same_rank_title")]
    titles += [Msg("sequence_sensitivity.checked_title")]
    rows = [
        Row(
            [
                rank,
                view.tag(name),
                _span(each.low, each.high),
                *(Num(100 * share, decimals=1) for share in (each.same_rank_share, each.checked_share)),
            ]
        )
        for rank, (name, each) in enumerate(zip(view.result.order, firmness, strict=True), 1)
    ]
    yield Paragraph(Msg("sequence_sensitivity.table_intro", table=Ref("sequence-firmness")))
    caption = Msg("sequence_sensitivity.table_caption")
    yield Table("sequence-firmness", caption, [RANK_COLUMN, view.tag_column, *columns(titles)], rows)
