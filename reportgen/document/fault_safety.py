"""The general safety notes again, for the technician who opens the instruction at the fault search."""

from reportgen.document import task_cards
from reportgen.document.blocks import Block, Notice
from reportgen.document.work import Work
from reportgen.language import Msg, Ref
from reportgen.methods.results import Results

MOST_NOTES_REPEATED = 6


def reminder(results: Results) -> list[Block]:
    """Nothing when the safety chapter stands just before."""
    notes = results.description.safety
    if not notes or not (results.programme or results.sequence or task_cards.carded(Work(results))):
        return []
    if len(notes) > MOST_NOTES_REPEATED:
        return [Notice("warning", Msg("isolation.safety_in", section=Ref("safety")))]
    return [Notice(note.level, note.text) for note in notes]
