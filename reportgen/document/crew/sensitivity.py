"""How firm the choice of crew is: a sentence and a plot."""

from collections.abc import Iterator

from reportgen.description.models import Description
from reportgen.document.blocks import Figure, Paragraph, Section
from reportgen.document.crew.options import time_limit_marks
from reportgen.document.plots import Axis, Bar, BarPlot
from reportgen.language import Join, Msg, Phrase, Ref, percent
from reportgen.methods.crew.findings import option_phrase
from reportgen.methods.crew.job import crew_of
from reportgen.methods.crew.results import CrewChoice, CrewInfluence, CrewResult, CrewSensitivity, Option

MOST_BARS = 8


def sensitivity(description: Description, result: CrewResult) -> list[Section]:
    found, shown = result.sensitivity, result.shown
    if found is None or shown is None:
        return []
    uncertainty = percent(found.uncertainty)
    # An hourly rate does not move the time, so it is drawn only when it moves the choice.
    influences = [each for each in found.influences if each.input != "hourly_rate" or each.turning_change is not None]
    bars = [_bar(each, shown) for each in influences[:MOST_BARS]]
    plot = BarPlot(Axis(Msg("crew.time_axis")), bars, time_limit_marks(crew_of(description), upright=True))
    verdict = Join(_verdict(found, shown), " ")
    method = Msg(
        "crew_sensitivity.method",
        trials=found.trials,
        seed=found.seed,
        figure=Ref("crew-influences"),
        option=option_phrase(shown),
    )
    figure = Figure("crew-influences", Msg("crew_sensitivity.caption", uncertainty=uncertainty), plot, verdict)
    return [Section("crew-sensitivity", Msg("crew.title"), [Paragraph(verdict), Paragraph(method), figure])]


def firmness(found: CrewSensitivity, shown: Option) -> Phrase:
    key = "crew_sensitivity.firmness" if shown.feasible else "crew_sensitivity.still_unmet"
    return Msg(key, uncertainty=percent(found.uncertainty), share=percent(found.firmness, decimals=0))


def _verdict(found: CrewSensitivity, shown: Option) -> Iterator[Phrase]:
    yield firmness(found, shown)
    if found.rivals:
        rival = found.rivals[0]
        yield Msg("crew_sensitivity.rival", result=_outcome(rival.option), share=percent(rival.share, decimals=0))
    first = found.influences[0]
    if first.turning_change is not None:
        change = _change(first.turning_change)
        yield Msg("crew_sensitivity.turns", input=_name(first), change=change, result=_outcome(first.turns_to))
    elif first.most_time_min > first.least_time_min:
        yield Msg("crew_sensitivity.moves_time", input=_name(first))


def _outcome(choice: CrewChoice | None) -> Phrase:
    return option_phrase(choice) if choice else Msg("crew_sensitivity.no_option")


def _bar(influence: CrewInfluence, shown: Option) -> Bar:
    note = "" if influence.turning_change is None else _change(influence.turning_change)
    low, high = influence.least_time_min, influence.most_time_min
    return Bar(_name(influence), low, high, shown.restore_time_min, note, chosen=bool(note))


def _name(influence: CrewInfluence) -> Phrase:
    if influence.specialist is not None:
        return Msg("crew_sensitivity.rate_of", specialist=influence.specialist)
    return Msg(f"crew_sensitivity.input_{influence.input}")


def _change(change: float) -> Phrase:
    return Join(["+" if change > 0 else "", percent(change, decimals=1)], "")
