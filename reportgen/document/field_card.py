"""The card that goes to the equipment: the order, the stopping line, tick boxes, the crew."""

from collections.abc import Sequence

from reportgen.description.models import SafetyNote, Subsystem
from reportgen.document import sequence
from reportgen.document.blocks import (
    Band,
    Block,
    Cell,
    Column,
    Notice,
    Paragraph,
    Row,
    SignOff,
    Table,
    TickBox,
    key_of,
)
from reportgen.document.part import Headline
from reportgen.document.summary import decisions_table, unmet_notices
from reportgen.document.task_cards import ranked_subsystems
from reportgen.language import Msg, Num, Phrase
from reportgen.methods.calculation import Results
from reportgen.methods.sequence import SequenceResult

_SIGN_OFF = SignOff([Msg("cards.serial"), Msg("cards.date"), Msg("cards.performer")])


def field_cards(results: Results, headlines: Sequence[Headline]) -> list[Block]:
    """`headlines` are the decisions other than the order."""
    description = results.description
    notices = [*unmet_notices(results), *(Notice(note.level, note.text) for note in _dangers(description.safety))]
    decisions = [decisions_table(headlines)] if headlines else []
    if not results.sequence:
        return [*notices, *decisions, _SIGN_OFF]
    stop = sequence.stop_line(description, results.sequence)
    order = _order(results.sequence, ranked_subsystems(results), stop)
    return [*notices, Paragraph(Msg("card.how")), order, _SIGN_OFF, *decisions]


def _dangers(notes: Sequence[SafetyNote]) -> list[SafetyNote]:
    return [note for note in notes if note.level != "note"]


def _order(result: SequenceResult, subsystems: list[Subsystem], stop: Phrase) -> Table:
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
        notes = [*subsystem.safety, *(note for step in subsystem.steps for note in step.safety)]
        rows += (
            Band(note.level, Msg("card.for_check", rank=progress.count, text=note.text)) for note in _dangers(notes)
        )
        time = "–" if subsystem.check_time is None else Num(subsystem.check_time)
        boxes = [TickBox(key_of(outcome, subsystem.id)) for outcome in ("pass", "fail")]
        cells: list[Cell] = [progress.count, subsystem.name, time, Num(progress.time_min), *boxes]
        rows.append(Row(cells, "muted" if progress.count > result.stop.count else ""))
        if progress.count == result.stop.count:
            rows.append(Band("stop", stop))
    return Table("card-order", None, columns, rows)
