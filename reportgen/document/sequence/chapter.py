"""The technician's chapter: the order, where to stop, and what to do on finding a fault."""

from collections.abc import Container, Iterator

from reportgen.description.models import Subsystem
from reportgen.document.blocks import Band, Block, Notice, Paragraph, Row, Section, Table
from reportgen.document.printing import columns, label, rank_ranges, sentences
from reportgen.document.sequence.decisions import decision, doubt, stop_line
from reportgen.document.sequence.view import COVERAGE_TITLES, NAME_COLUMN, RANK_COLUMN, SequenceView
from reportgen.language import Join, Link, Msg, Phrase, Ref, given
from reportgen.language.units import MINUTES
from reportgen.methods.sequence.detectable import is_for_detectable, notes


def chapter(view: SequenceView, scheduled: Container[str]) -> Section:
    return Section("sequence", Msg("sequence.title"), list(_blocks(view, scheduled)))


def _blocks(view: SequenceView, scheduled: Container[str]) -> Iterator[Block]:
    yield Notice("decision", decision(view))
    if said := doubt(view):
        yield Notice("note", said)
    if rules := list(_rules(view)):
        yield Paragraph(sentences(*rules))
    yield ranked_table(view, scheduled)
    if view.result.unchecked:
        yield Paragraph(sentences(*_unchecked(view, scheduled)))
    for note in notes(view.description, view.result):
        yield Notice("note", Msg("sequence.not_detectable", **dict(note.message.args)))
    yield Paragraph(sentences(*_on_fault(view)))


def ranked_table(view: SequenceView, scheduled: Container[str] = ()) -> Table:
    """A check below the line is not optional if it is `scheduled` at a service."""
    count = view.result.stop.count
    rows: list[Row | Band] = []
    for subsystem, state in zip(view.ranked, view.result.progress, strict=True):
        times = view.time_cell(subsystem.check_time or 0), view.time_cell(state.time_min)
        cells = [state.count, _name(view, subsystem), *times, *view.coverage_cells(state, view.tabled)]
        rows.append(Row(cells, "" if state.count <= count or subsystem.id in scheduled else "muted"))
    rows.insert(count, Band("stop", stop_line(view)))
    titles = [Msg("sequence.check_time_title"), Msg("sequence.running_time_title")]
    titles += [COVERAGE_TITLES[basis] for basis in view.tabled]
    heads = [RANK_COLUMN, NAME_COLUMN, *columns(titles)]
    note = _detectable_note(view) if is_for_detectable(view.description) else None
    return Table("sequence-order", Msg("sequence.order_caption"), heads, rows, note)


def _detectable_note(view: SequenceView) -> Phrase:
    """Why some checks add nothing to the coverage."""
    idle = [each.rank for each in view.result.subsystems.values() if not each.failure_rate_per_h]
    evident = Msg("sequence.add_no_coverage", ranks=rank_ranges(idle), count=len(idle)) if idle else None
    return sentences(Msg("sequence.only_detectable"), evident)


def _has_card(subsystem: Subsystem) -> bool:
    return bool(subsystem.steps or subsystem.safety)


def _name(view: SequenceView, subsystem: Subsystem) -> Phrase:
    rank = view.rank(subsystem.id)
    name = Link(f"card-{rank}", label(subsystem)) if _has_card(subsystem) else label(subsystem)
    if subsystem.id in view.mandatory:
        name = Msg("sequence.mandatory_name", name=name)
    if firsts := sorted(map(view.rank, set(subsystem.after))):
        name = Msg("sequence.after_name", name=name, ranks=Join(firsts))
    return name


def _rules(view: SequenceView) -> Iterator[Phrase]:
    has_services = bool(view.description.services)
    if not has_services and any(map(_has_card, view.ranked)):
        yield Msg("sequence.by_cards", section=Ref("cards"))
    if view.has_mandatory:
        yield Msg("sequence.mandatory_rule")
    if view.has_prerequisites:
        yield Msg("sequence.after_rule")
    if view.stop.time_limit is not None:
        limit = given(view.stop.time_limit, MINUTES)
        yield Msg("sequence.limit_above_line" if has_services else "sequence.limit_rule", limit=limit)
        if view.has_mandatory and not has_services:
            yield Msg("sequence.limit_exception")


def _unchecked(view: SequenceView, scheduled: Container[str]) -> Iterator[Phrase]:
    below = enumerate(view.ranked[view.result.stop.count :], view.result.stop.count + 1)
    if never := [rank for rank, subsystem in below if subsystem.id not in scheduled]:
        yield Msg("sequence.unscheduled", ranks=rank_ranges(never), count=len(never))
    yield Msg("sequence.unchecked_advice")


def _on_fault(view: SequenceView) -> Iterator[Phrase]:
    has_cards = any(subsystem.steps for subsystem in view.ranked)
    yield Msg("sequence.on_fault_by_card" if has_cards else "sequence.on_fault")
    if view.description.isolation:
        yield Msg("sequence.locate", section=Ref("isolation"))
    if len(view.ranked) > 1:
        yield Msg("sequence.go_on")
