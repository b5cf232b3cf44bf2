"""The safety precautions, and the instruments and tools that the work needs."""

from collections.abc import Iterator

from reportgen.document.blocks import Band, Block, Column, Notice, Paragraph, Row, Section, Table
from reportgen.document.work import Work, phrases
from reportgen.document.work.lines import with_number
from reportgen.document.work.stages import step_number
from reportgen.language import Join, Msg, Phrase, Strong

# By the id of an instrument or a tool, the numbers of the operations that need it, and the words for its other uses.
_Uses = dict[str, tuple[list[int], list[Phrase]]]


def chapters(work: Work) -> list[Section]:
    """The chapter, or nothing when the description has none of these things."""
    found = [
        Section("safety-notes", Msg("safety.precautions"), list(_precautions(work))),
        Section("instruments", Msg("safety.equipment"), _equipment(work)),
    ]
    sections = [section for section in found if section.blocks]
    if len(sections) == 1:
        return [Section("safety", sections[0].title, sections[0].blocks)]
    return [Section("safety", Msg("safety.title"), sections)] if sections else []


def _precautions(work: Work) -> Iterator[Block]:
    if work.description.safety:
        yield Paragraph(Msg("safety.lead"))
        yield from (Notice(note.level, note.text) for note in work.description.safety)


def _equipment(work: Work) -> list[Block]:
    """What no operation, preparation or fault procedure uses is left out."""
    instruments, tools = _uses(work)
    names: dict[str, list[tuple[Phrase, tuple[list[int], list[Phrase]]]]] = {
        "safety.instruments": [(it.name, instruments[id]) for id, it in work.instruments.items() if id in instruments],
        "safety.tools": [
            (with_number(it.name, it.part_number), tools[id]) for id, it in work.tools.items() if id in tools
        ],
    }
    rows: list[Row | Band] = []
    for title, listed in names.items():
        rows += [Band("heading", Strong(Msg(title)))] if listed else []
        for name, (numbers, others) in listed:
            rows.append(Row([name, Join([*phrases.number_spans(numbers), *dict.fromkeys(others)])]))
    columns = [Column(Msg("safety.instrument"), "left", 3), Column(Msg("safety.used_for"), "left", 2)]
    note = Msg("card.calibrated") if instruments else None
    return [Table("instrument-list", Msg("safety.equipment"), columns, rows, note)] if rows else []


def _uses(work: Work) -> tuple[_Uses, _Uses]:
    instruments: _Uses = {}
    tools: _Uses = {}
    for job in work.jobs:
        for uses, ids in ((instruments, job.instruments), (tools, dict.fromkeys(job.tools))):
            for id in ids:
                uses.setdefault(id, ([], []))[0].append(job.number)
    for stage in (stage for visit in work.plan.visits for stage in visit.stages):
        for place, step in enumerate(stage.steps):
            if step.instrument:
                instruments.setdefault(step.instrument, ([], []))[1].append(step_number(stage, place))
    for procedure in work.plan.troubleshooting.procedures if work.plan.troubleshooting else ():
        for uses, needed in ((instruments, procedure.instruments), (tools, procedure.tools)):
            for id in needed:
                uses.setdefault(id, ([], []))[1].append(Msg("safety.for_faults"))
    return instruments, tools
