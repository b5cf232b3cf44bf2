"""How firm the choice of crew is."""

from collections.abc import Iterator

from reportgen.language import Join, Msg, Phrase, percent
from reportgen.methods.crew.findings import option_phrase
from reportgen.methods.crew.results import CrewChoice, CrewInfluence, CrewSensitivity, Option


def firmness(found: CrewSensitivity, shown: Option) -> Iterator[Phrase]:
    key = "crew_sensitivity.firmness" if shown.feasible else "crew_sensitivity.still_unmet"
    yield Msg(key, uncertainty=percent(found.uncertainty), share=percent(found.firmness, decimals=0))
    for rival in found.rivals[:1]:
        yield Msg("crew_sensitivity.rival", result=_outcome(rival.option), share=percent(rival.share, decimals=0))
    first = found.influences[0]
    if first.turning_change is not None:
        change = _change(first.turning_change)
        yield Msg("crew_sensitivity.turns", input=_name(first), change=change, result=_outcome(first.turns_to))


def _outcome(choice: CrewChoice | None) -> Phrase:
    return option_phrase(choice) if choice else Msg("crew_sensitivity.no_option")


def _name(influence: CrewInfluence) -> Phrase:
    if influence.specialist is not None:
        return Msg("crew_sensitivity.rate_of", specialist=influence.specialist)
    return Msg(f"crew_sensitivity.input_{influence.input}")


def _change(change: float) -> Phrase:
    return Join(["+" if change > 0 else "", percent(change, decimals=1)], "")
