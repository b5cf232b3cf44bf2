"""The technician's chapter: the order, where to stop, and what to do on finding a fault."""

from collections.abc import Container, Iterator, Mapping

from reportgen.description.models import Subsystem
from reportgen.document.blocks import Band, Block, Items, Notice, Paragraph, Row, Section, Table
from reportgen.document.printing import columns, label, rank_ranges, sentences
from reportgen.document.sequence.decisions import by_service, decision, decision_at_services, doubt, stop_line
from reportgen.document.sequence.view import COVERAGE_TITLES, NAME_COLUMN, RANK_COLUMN, SequenceView
from reportgen.language import Join, Link, Msg, Phrase, Ref, given
from reportgen.language.units import MINUTES
from reportgen.methods.sequence.detectable import is_for_detectable, notes
from reportgen.methods.sequence.problems import reached, requirement


def chapter(view: SequenceView, first_to_check: Mapping[str, Phrase] | None) -> Section:
    """`first_to_check` gives each subsystem's most frequent service, when there are services."""
    extent = [*_criteria(view), _unchecked(view), *_schedule(view, first_to_check), _why(view)]
    return Section(
        "sequence",
        Msg("sequence.title"),
        [
            Section("sequence-checks", Msg("sequence.checks_title"), list(_order(view, first_to_check or ()))),
            Section("sequence-when", Msg("sequence.when_title"), extent),
            Section("sequence-fault", Msg("sequence.fault_title"), _on_fault(view)),
        ],
    )


def _order(view: SequenceView, scheduled: Container[str]) -> Iterator[Block]:
    yield Notice("decision", decision_at_services(view) if view.description.services else decision(view))
    if said := doubt(view):
        yield Notice("note", said)
    meanings = {"failures": Msg("sequence.failures_meaning"), "elements": Msg("sequence.elements_meaning")}
    yield Paragraph(
        sentences(
            Msg("sequence.by_cards", section=Ref("cards")) if any(map(_has_card, view.ranked)) else None,
            Msg("sequence.mandatory_rule") if view.has_mandatory else None,
            Msg("sequence.after_rule") if view.has_prerequisites else None,
            Msg("sequence.order_intro" if view.bases else "sequence.times_intro", table=Ref("sequence-order")),
            *(meanings[basis] for basis in view.bases),
        )
    )
    yield ranked_table(view, scheduled)


def ranked_table(view: SequenceView, scheduled: Container[str] = ()) -> Table:
    """A check below the line is not optional if it is `scheduled` at a service."""
    count = view.result.stop.count
    rows: list[Row | Band] = []
    for subsystem, state in zip(view.ranked, view.result.progress, strict=True):
        times = view.time_cell(subsystem.check_time or 0), view.time_cell(state.time_min)
        cells = [state.count, _name(view, subsystem), *times, *view.coverage_cells(state)]
        rows.append(Row(cells, "" if state.count <= count or subsystem.id in scheduled else "muted"))
    line = stop_line(view)
    if any(subsystem.id in scheduled for subsystem in view.ranked[count:]):
        line = sentences(line, Msg("sequence.line_services"))
    rows.insert(count, Band("stop", line))
    titles = [Msg("sequence.check_time_title"), Msg("sequence.running_time_title")]
    titles += [COVERAGE_TITLES[basis] for basis in view.bases]
    heads = [RANK_COLUMN, NAME_COLUMN, *columns(titles)]
    return Table("sequence-order", Msg("sequence.order_caption"), heads, rows)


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


def _criteria(view: SequenceView) -> Iterator[Block]:
    result, limit = view.result, view.stop.time_limit
    if result.criteria:
        items = [
            Msg(
                "sequence.criterion_met" if criterion.met else "sequence.criterion_unmet",
                wanted=requirement(result, criterion),
                value=reached(criterion, result.stop),
            )
            for criterion in result.criteria
        ]
        if len(items) > 1:
            yield Items(Msg("sequence.criteria_lead"), items)
        else:
            yield Paragraph(Msg("sequence.only_criterion", criterion=items[0]))
    if is_for_detectable(view.description):
        yield Paragraph(Msg("sequence.of_detectable"))
    for note in notes(view.description, result):
        yield Paragraph(Msg("sequence.not_detectable", **dict(note.message.args)))
    if limit is not None and view.description.services:
        ranks = rank_ranges(range(1, result.stop.count + 1))
        checks = Msg("sequence.planned_ranks", ranks=ranks) if result.stop.count else Msg("sequence.planned")
        yield Paragraph(Msg("sequence.limit_at_services", limit=given(limit, MINUTES), checks=checks))
    elif limit is not None:
        rule = Msg("sequence.limit_rule", limit=given(limit, MINUTES))
        yield Paragraph(sentences(rule, Msg("sequence.limit_exception") if view.has_mandatory else None))
    elif not result.criteria:
        yield Paragraph(Msg("sequence.no_criteria"))


def _unchecked(view: SequenceView) -> Block:
    rest = view.result.unchecked
    if rest is None:
        return Paragraph(Msg("sequence.nothing_unchecked"))
    shares = view.shares_in_words(rest.failure_share, rest.element_share)
    if not view.bases:
        shares = Msg("sequence.unknown_share")
    weakest = view.result.subsystems[rest.weakest]
    has_services = bool(view.description.services)
    key = "sequence.below_at_services" if has_services else "sequence.unchecked"
    return Paragraph(
        sentences(
            Msg(key, count=rest.count, shares=shares, table=Ref("sequence-order")),
            Msg(
                "sequence.weakest",
                name=label(view.subsystem(rest.weakest)),
                rank=weakest.rank,
                share=view.share(weakest.failure_share or 0),
            )
            if rest.count > 1 and rest.failure_share
            else None,
            Msg("sequence.advice_at_services" if has_services else "sequence.unchecked_advice"),
        )
    )


def _schedule(view: SequenceView, first_to_check: Mapping[str, Phrase] | None) -> Iterator[Block]:
    """When each check is done, those below the line too."""
    if first_to_check is None:
        if view.result.unchecked:
            yield Paragraph(Msg("sequence.nothing_schedules"))
        return
    yield Items(Msg("sequence.schedule_lead"), by_service(view, first_to_check))


def _why(view: SequenceView) -> Block:
    said = [Msg("sequence.reasons", appendix=Ref("sequence-appendix"))]
    if view.has_rivals:
        said.append(Msg("sequence.rivals", section=Ref("sequence-rivals")))
    return Paragraph(sentences(*said))


def _on_fault(view: SequenceView) -> list[Block]:
    has_cards = any(subsystem.steps for subsystem in view.ranked)
    go_on = "sequence.fault_continue_service" if view.description.services else "sequence.fault_continue"
    steps = [
        Msg("sequence.fault_record"),
        *([Msg("sequence.fault_isolate", section=Ref("isolation"))] if view.description.isolation else []),
        Msg("sequence.fault_mend_by_card" if has_cards else "sequence.fault_mend"),
        Msg("sequence.fault_recheck"),
        *([Msg(go_on, table=Ref("sequence-order"))] if len(view.ranked) > 1 else []),
    ]
    return [Items(Msg("sequence.fault_lead"), steps, numbered=True), Paragraph(Msg("sequence.fault_time"))]
