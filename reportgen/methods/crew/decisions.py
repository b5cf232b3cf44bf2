"""What `diff` reads of the saved result, and the decisions in it."""

from typing import Literal

from reportgen.language import Msg, Num, Text, units
from reportgen.methods.decisions import Decisions, SavedModel

_SEARCHES = {"independent": Msg("diff.independent"), "joint": Msg("diff.joint"), "zone": Msg("diff.zone")}


class SavedCrewOption(SavedModel):
    kind: Literal["independent", "joint", "zone"]
    size: int
    restore_time_min: float
    labour_h: float
    cost: float | None


class SavedCrew(SavedModel):
    recommended: SavedCrewOption | None


def decisions(crew: SavedCrew, currency: Text | None) -> Decisions:
    option = crew.recommended
    if option is None:
        yield Msg("diff.crew"), Msg("diff.no_crew")
        return
    yield Msg("diff.crew"), Msg("diff.crew_choice", search=_SEARCHES[option.kind], size=option.size)
    yield Msg("diff.restore_time"), Num(option.restore_time_min, units.MINUTES)
    yield Msg("diff.labour"), Num(option.labour_h, units.PERSON_HOURS)
    yield Msg("diff.restore_cost"), None if option.cost is None else Num(option.cost, units.money(currency))
