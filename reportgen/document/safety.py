"""Safety, personnel and instruments."""

from reportgen.description.models import Description, Instrument, Subsystem
from reportgen.document import crew
from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Section, Table
from reportgen.language import Join, Msg, Phrase, Ref
from reportgen.methods.calculation import Results

_MOST_USERS_NAMED = 4


def chapters(results: Results) -> list[Section]:
    """The chapter, or nothing when the description says nothing of safety or instruments."""
    description = results.description
    if not description.safety and not description.instruments:
        return []
    sections = []
    if description.safety:
        notes: list[Block] = [Paragraph(Msg("safety.lead")), *(Notice(n.level, n.text) for n in description.safety)]
        if any(has_safety_notes(subsystem) for subsystem in description.subsystems):
            notes.append(Paragraph(Msg("safety.in_cards", section=Ref("cards"))))
        sections.append(Section("safety-notes", Msg("safety.precautions"), notes))
    if results.crew:
        text = Msg("safety.crew", crew=crew.crew_line(description, results.crew), section=Ref("crew"))
        sections.append(Section("personnel", Msg("safety.personnel"), [Paragraph(text)]))
    if description.instruments:
        sections.append(Section("instruments", Msg("safety.instruments"), _instruments(description)))
    if len(sections) == 1:
        return [Section("safety", sections[0].title, sections[0].blocks)]
    return [Section("safety", Msg("safety.title"), sections)]


def has_safety_notes(subsystem: Subsystem) -> bool:
    return bool(subsystem.safety) or any(step.safety for step in subsystem.steps)


def instruments_of(subsystem: Subsystem) -> list[str]:
    """Those that it lists and those that its steps name."""
    return list(dict.fromkeys([*subsystem.instruments, *filter(None, (step.instrument for step in subsystem.steps))]))


def _instruments(description: Description) -> list[Block]:
    users: dict[str, list[Subsystem]] = {instrument.id: [] for instrument in description.instruments}
    for subsystem in description.subsystems:
        for instrument_id in instruments_of(subsystem):
            users[instrument_id].append(subsystem)
    columns = [Column(Msg("cards.number"), "center"), Column(Msg("safety.instrument"), "left")]
    if used := any(users.values()):
        columns.append(Column(Msg("safety.used_for"), "left"))

    def row(number: int, instrument: Instrument) -> Row:
        return Row([number, instrument.name, *([_users(users[instrument.id])] if used else [])])

    rows = [row(number, instrument) for number, instrument in enumerate(description.instruments, 1)]
    return [
        Paragraph(Msg("safety.instruments_lead", table=Ref("instrument-list"))),
        Table("instrument-list", Msg("safety.instruments"), columns, rows),
    ]


def _users(subsystems: list[Subsystem]) -> Phrase:
    if len(subsystems) > _MOST_USERS_NAMED:
        return Msg("safety.many_subsystems", count=len(subsystems))
    return Join((subsystem.name for subsystem in subsystems), "; ") if subsystems else "–"
