"""The procedure for one symptom: what to bring, the simple causes, and the steps of its chart."""

from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Block, Checklist, Column, Items, Notice, Paragraph, Row, Table
from reportgen.document.tree_drawing import lines
from reportgen.document.work import phrases
from reportgen.document.work.fault_tables import groups_table, rounds_table, steps_table, way_out
from reportgen.document.work.fault_wording import ending, operation
from reportgen.document.work.lines import on_deviation, with_number
from reportgen.document.work.procedure import ProcedureView
from reportgen.language import Join, Msg, Phrase, given
from reportgen.plan import PlanPart, WorkStep
from reportgen.plan.faults import Ending, Remedy

# More than these are no load for one call, and stand only beside their remedies.
MOST_SPARES_NAMED = 20


def listed_steps(view: ProcedureView, lead: Phrase, steps: Sequence[WorkStep]) -> Iterator[Block]:
    """Steps that are no part of a chart, as a list."""
    yield from (Notice(note.level, note.text) for step in steps for note in step.safety)
    said = []
    for step in steps:
        remedy = on_deviation(step)
        said.append(lines(operation(view, step), *([Msg("work.otherwise", remedy=remedy)] if remedy else [])))
    if said:
        yield Items(lead, said, numbered=len(said) > 1)


def _to_bring(view: ProcedureView) -> Iterator[Block]:
    work, procedure = view.work, view.procedure
    remedies = [view.remedies[id] for id in procedure.faults]
    names = ((work.instruments[id].name, count) for id, count in procedure.instruments.items())
    entries: list[Phrase] = [
        Join([name, given(count, phrases.PIECES)], " – ") if count > 1 else name for name, count in names
    ]
    entries += (with_number(work.tools[id].name, work.tools[id].part_number) for id in procedure.tools)
    checks = [procedure.checks[id] for step in procedure.rounds or procedure.steps for id in step.checks]
    # A failed reading may call for a part that is no cause of this symptom.
    read = (step.part for check in checks for step in check.steps if step.part)
    parts: list[Remedy | PlanPart] = [*remedies, *read]
    spares = list(dict.fromkeys(with_number(each.name, each.part_number) for each in parts if each.part_number))
    entries += spares if len(spares) <= MOST_SPARES_NAMED else ()
    people = max([*(each.people for each in remedies), *(each.people for each in checks)], default=1)
    said = [Msg("work.most_people", count=people)] * (people > 1) + [Msg("work.bring")] * bool(entries)
    if said:
        yield Paragraph(Join(said, " "))
    if entries:
        yield Checklist(entries)


def symptom_blocks(view: ProcedureView) -> Iterator[Block]:
    procedure = view.procedure
    yield from _to_bring(view)
    yield from listed_steps(view, Msg("work.simple_causes_first"), procedure.first_steps)
    if procedure.steps:
        yield rounds_table(view) if view.is_joint else steps_table(view)
    else:
        faults = procedure.groups[0] if procedure.groups else tuple(procedure.faults)
        notes = dict.fromkeys(note for fault in faults for note in view.remedies[fault].safety)
        yield from (Notice(note.level, note.text) for note in notes)
        if len(faults) == 1:
            columns = [Column(Msg("isolation_steps.action_column"), "left", 1)]
            row = Row([ending(view, Ending(faults, None), None, view.topic)])
            yield Table(view.key("remedy"), None, columns, [row], way_out(view))
    if procedure.groups:
        table = groups_table(view)
        named = view.volume.ref(table.key, table.caption or "")
        yield Paragraph(Msg("isolation.groups_order", table=named, way_out=view.volume.way_out))
        yield table
    if not procedure.steps:
        yield Paragraph(Msg("isolation.close"))
