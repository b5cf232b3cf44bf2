"""The chosen order beside the others: what it saves, and what the shortest set would save."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Table
from reportgen.document.printing import aligned, columns, label, rank_ranges, sentences, yes_or_no
from reportgen.document.sequence.curves import figures
from reportgen.document.sequence.view import COVERAGE_TITLES, METHOD_NAMES, SequenceView
from reportgen.language import Link, Msg, Num, Phrase, Strong, Symbol, percent
from reportgen.language.units import MINUTES
from reportgen.methods.sequence.results import Gain
from reportgen.methods.thresholds import at_most


def comparison(view: SequenceView) -> Iterator[Block]:
    """A study sets every order beside the chosen one; an instruction says only whether a better set exists."""
    if view.is_study:
        yield from (comparison_table(view), _orders_table(view), *_gains(view))
    yield _against_shortest(view)
    if view.is_study:
        yield from figures(view)


def _orders_table(view: SequenceView) -> Table:
    orders = [
        [Strong(view.tag(id)) if rank <= plan.stop.count else view.tag(id) for rank, id in enumerate(plan.order, 1)]
        for plan in map(view.result.plan, view.methods)
    ]
    rows = [Row([rank, *names]) for rank, names in enumerate(zip(*orders, strict=True), 1)]
    heads = columns([Symbol("n"), *(METHOD_NAMES[method] for method in view.methods)], "center")
    caption, note = Msg("sequence_appendix.orders_caption"), Msg("sequence_comparison.orders_note")
    return Table("sequence-orders", caption, heads, rows, note)


def comparison_table(view: SequenceView) -> Table:
    result = view.result
    titles: list[Phrase] = [Msg("sequence_comparison.checks_title"), Msg("sequence_comparison.time_title")]
    titles += [*(COVERAGE_TITLES[basis] for basis in view.bases), Msg("sequence_comparison.mean_time_title")]
    heads = [Column(Msg("sequence_comparison.order_title"), "left"), *columns(titles)]
    heads += [Column(Msg("sequence_comparison.met_title"), "center")] if result.criteria else []
    rows = []
    mean_times = aligned((result.plan(method).mean_time_to_fault_min for method in view.methods), 3)
    for method, mean_time in zip(view.methods, mean_times, strict=True):
        plan = result.plan(method)
        cells: list[Phrase] = [METHOD_NAMES[method], plan.stop.count, view.time_cell(plan.stop.time_min)]
        cells += [*view.coverage_cells(plan.stop, view.bases), mean_time]
        cells += [yes_or_no(plan.stop.met)] if result.criteria else []
        rows.append(Row(cells, "chosen" if method == result.method else ""))
    note = Msg("sequence_comparison.mean_time_note")
    return Table("sequence-comparison", Msg("sequence_comparison.caption"), heads, rows, note)


def _gains(view: SequenceView) -> Iterator[Block]:
    keys = {"full": "sequence_comparison.against_full", "listed": "sequence_comparison.against_listed"}
    said = [Msg(keys[against], **_gain(view, gain, against)) for against, gain in view.gains.items()]
    listed = view.result.plan("listed").stop
    if "listed" in view.gains and "time_limit" in (listed.reason, view.result.stop.reason):
        said.append(Msg("sequence_comparison.listed_covers", covered=view.covered(listed, view.bases)))
    if said:
        yield Paragraph(sentences(*said))


def _gain(view: SequenceView, gain: Gain, against: str) -> dict[str, Phrase]:
    def with_share(amount: Phrase, share: float | None, key: str) -> Phrase:
        if share is None:
            return amount
        return Msg("sequence_comparison.with_share", change=amount, share=Link(key, percent(abs(share), decimals=1)))

    checks: Phrase = Msg("sequence_comparison.same_checks")
    if gain.checks:
        key = "sequence_comparison.fewer_checks" if gain.checks > 0 else "sequence_comparison.more_checks"
        checks = with_share(Msg(key, count=abs(gain.checks)), gain.checks_share, f"sequence-gain-{against}-checks")
    time: Phrase = Msg("sequence_comparison.same_time")
    if gain.time_min:
        key = "sequence_comparison.less_time" if gain.time_min > 0 else "sequence_comparison.more_time"
        time = with_share(
            Msg(key, time=view.time(abs(gain.time_min))), gain.time_share, f"sequence-gain-{against}-time"
        )
    return {"checks": checks, "time": time}


def _against_shortest(view: SequenceView) -> Block:
    result, shortest = view.result, view.result.shortest
    if shortest.goal == "all":
        return Paragraph(Msg("sequence_comparison.shortest_is_all"))
    point, saved = result.plan("shortest").stop, -result.gains.shortest.time_min
    time, covered = view.time(shortest.time_min), view.covered(point, view.bases)
    if shortest.goal == "most_coverage" and not at_most(shortest.coverage, result.stop.coverage):
        offer = Msg("sequence_comparison.shortest_covers_more", time=time, covered=covered)
    elif shortest.met and not result.stop.met:
        offer = Msg("sequence_comparison.shortest_meets", time=time, covered=covered)
    elif shortest.goal == "least_time" and saved > 0:
        offer = Msg("sequence_comparison.shortest_saves", time=time, saved=view.time(saved), covered=covered)
    elif not shortest.optimal:
        return Paragraph(sentences(Msg("sequence_comparison.none_better_found"), _proof_gap(view)))
    else:
        least_time = shortest.goal == "least_time"
        return Paragraph(Msg("sequence_comparison.none_faster" if least_time else "sequence_comparison.none_fuller"))
    return Notice("note", sentences(offer, *_difference(view), _proof_gap(view), Msg("sequence_comparison.to_adopt")))


def _difference(view: SequenceView) -> Iterator[Phrase]:
    """How the shortest set differs from the chosen checks, and the worst that it leaves out."""
    result = view.result
    ours, theirs = set(range(1, result.stop.count + 1)), set(map(view.rank, result.shortest.subsystems))
    dropped, added = sorted(ours - theirs), sorted(theirs - ours)
    if dropped:
        yield Msg("sequence_comparison.set_drops", ranks=rank_ranges(dropped), count=len(dropped))
    if added:
        yield Msg("sequence_comparison.set_adds", ranks=rank_ranges(added), count=len(added))
    if dropped and view.has_rates:
        weakest = max(
            (view.ranked[rank - 1] for rank in dropped), key=lambda each: result.subsystems[each.id].failure_share or 0
        )
        share = result.subsystems[weakest.id].failure_share or 0
        if share > 1 / len(view.ranked):
            yield Msg("sequence_comparison.set_drops_weak", name=label(weakest), share=view.share(share))


def _proof_gap(view: SequenceView) -> Phrase | None:
    shortest = view.result.shortest
    if shortest.optimal:
        return None
    if shortest.goal == "least_time":
        return Msg("sequence_comparison.unproven_time", bound=Num(shortest.bound, MINUTES, 10))
    return Msg("sequence_comparison.unproven_coverage", bound=percent(shortest.bound, 8))
