"""What `diff` reads of the saved result, and the decisions in it."""

from collections.abc import Mapping

from reportgen.language import Msg, Text
from reportgen.methods.decisions import Decisions, SavedModel


class SavedFits(SavedModel):
    best: str | None


def decisions(lives: Mapping[str, SavedFits], currency: Text | None) -> Decisions:
    for element, fits in lives.items():
        yield Msg("diff.best_law", element=element), fits.best
