"""The card of one or two pages that goes to the equipment: the order, the stopping line, tick boxes, the crew."""

from collections.abc import Sequence

from reportgen.description.models import SafetyNote, Subsystem
from reportgen.document import sequence
from reportgen.document.blocks import Band, Block, Checklist, Column, Notice, Paragraph, Row, SignOff, Table, TickBox
from reportgen.document.part import Headline
from reportgen.document.safety import has_safety_notes
from reportgen.document.summary import decisions_table, unmet_notices
from reportgen.document.task_cards import ranked_subsystems
from reportgen.language import Join, Msg, Num, Phrase, Strong
from reportgen.methods.calculation import Results
from reportgen.methods.sequence import SequenceResult

# The tightest form prints ids alone, and only as many characters of them as two pages can hold.
_CHECKLIST_CHARACTERS = 4200
_ENTRY_OVERHEAD = 9
_LEAST_ENTRY = 13
# More than this cannot fit two pages of three columns, so that form is not worth laying out.
_COLUMN_CHARACTERS = 12_000
_COLUMN_LINE = 30
_DANGER = "⚠"

_SIGN_OFF = SignOff([Msg("cards.serial"), Msg("cards.date"), Msg("cards.performer")])


def field_cards(results: Results, headlines: Sequence[Headline]) -> list[list[Block]]:
    """The card's forms, from the fullest to the tightest. `headlines` are the decisions other than the order."""
    description = results.description
    unmet = unmet_notices(results)
    notices = [Notice(note.level, note.text) for note in _dangers(description.safety)]
    pointer = [Notice("warning", Msg("card.see_safety"))] if notices else []
    decisions = [decisions_table(headlines)] if headlines else []
    if not results.sequence:
        return [[*unmet, *safety, *decisions, _SIGN_OFF] for safety in (notices, pointer)]
    subsystems = ranked_subsystems(results)
    stop = sequence.stop_line(description, results.sequence)
    how = Paragraph(Msg("card.how"))
    marked = [Notice("warning", Msg("card.marked", sign=_DANGER))] if any(map(has_safety_notes, subsystems)) else []
    forms: list[list[Block]] = [
        [*notices, how, _order(results.sequence, subsystems, stop, with_notes=True)],
        [*notices, *marked, how, _order(results.sequence, subsystems, stop, with_notes=False)],
    ]
    if sum(max(one.name.longest, _COLUMN_LINE) for one in subsystems) <= _COLUMN_CHARACTERS:
        forms.append([*notices, *marked, *_named_checklists(results.sequence.stop.count, subsystems, stop)])
    forms.append([*pointer, *marked, *_checklists(results.sequence, subsystems, stop)])
    return [[*unmet, *form, _SIGN_OFF, *decisions] for form in forms]


def _dangers(notes: Sequence[SafetyNote]) -> list[SafetyNote]:
    return [note for note in notes if note.level != "note"]


def _marked(subsystem: Subsystem, label: Phrase) -> Phrase:
    return Join([_DANGER, label], "\u00a0") if has_safety_notes(subsystem) else label


def _order(result: SequenceResult, subsystems: list[Subsystem], stop: Phrase, with_notes: bool) -> Table:
    columns = [
        Column(Msg("cards.number"), "center", 0.5),
        Column(Msg("card.subsystem"), "left", 6),
        Column(Msg("card.time"), width=1),
        Column(Msg("card.elapsed"), width=1.2),
        Column(Msg("card.sound"), "center", 1.1),
        Column(Msg("card.faulty"), "center", 1.1),
    ]
    rows: list[Row | Band] = [] if result.stop.count else [Band("stop", stop)]
    for subsystem, progress in zip(subsystems, result.progress, strict=True):
        if with_notes:
            notes = [*subsystem.safety, *(note for step in subsystem.steps for note in step.safety)]
            rows += (
                Band(note.level, Msg("card.for_check", rank=progress.count, text=note.text)) for note in _dangers(notes)
            )
        name = subsystem.name if with_notes else _marked(subsystem, subsystem.name)
        time = "–" if subsystem.check_time is None else Num(subsystem.check_time)
        cells: list[Phrase | TickBox] = [progress.count, name, time, Num(progress.time_min), TickBox(), TickBox()]
        rows.append(Row(cells, "muted" if progress.count > result.stop.count else ""))
        if progress.count == result.stop.count:
            rows.append(Band("stop", stop))
    return Table("card-order", None, columns, rows)


def _entry(rank: int, subsystem: Subsystem, label: Phrase) -> Phrase:
    return Join([Strong(f"{rank})"), _marked(subsystem, label)], "\u00a0")


def _named_checklists(count: int, subsystems: list[Subsystem], stop: Phrase) -> list[Block]:
    entries = [_entry(rank, subsystem, subsystem.name) for rank, subsystem in enumerate(subsystems, 1)]
    before, after = Checklist(entries[:count], in_columns=True), Checklist(entries[count:], in_columns=True)
    return [Paragraph(Msg("card.how_by_number")), before, Notice("decision", stop), after]


def _checklists(result: SequenceResult, subsystems: list[Subsystem], stop: Phrase) -> list[Block]:
    entries: list[Phrase] = []
    room = _CHECKLIST_CHARACTERS
    for rank, subsystem in enumerate(subsystems, 1):
        room -= max(len(subsystem.id) + _ENTRY_OVERHEAD, _LEAST_ENTRY)
        if room < 0:
            break
        entries.append(_entry(rank, subsystem, subsystem.id))
    count = result.stop.count
    blocks: list[Block] = [Paragraph(Msg("card.how_by_id")), Checklist(entries[:count])]
    if len(entries) < count:
        blocks.append(Paragraph(Strong(Msg("card.continued", first=len(entries) + 1, last=count))))
    blocks.append(Notice("decision", stop))
    if count < len(entries) == len(subsystems):
        blocks.append(Checklist(entries[count:]))
    return blocks
