"""Which option wins, why the others lose, and which comes nearest when none is feasible."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal

from reportgen.description.models import Crew
from reportgen.methods.crew.results import CrewChoice, InapplicableOption, Loss, Option
from reportgen.methods.thresholds import at_most

Measure = Literal["cost", "labour", "restore_time", "size"]


def objective(crew: Crew) -> Literal["cost", "labour", "restore_time"]:
    if crew.minimize == "time":
        return "restore_time"
    return "cost" if crew.hourly_rates else "labour"


def choice_of(option: Option | InapplicableOption) -> CrewChoice:
    return CrewChoice(option.kind, option.size)


def applicable(options: Iterable[Option | InapplicableOption]) -> list[Option]:
    return [option for option in options if isinstance(option, Option)]


def recommend(crew: Crew, options: Sequence[Option]) -> Option | None:
    """The feasible option of least cost, labour or time; on a tie the faster, then the smaller crew."""
    return _best(crew, [option for option in options if option.feasible])


def nearest(crew: Crew, options: Sequence[Option]) -> Option | None:
    """The option whose worst breach is the smallest share of its limit."""
    least = min(map(_overrun, options), default=0.0)
    return _best(crew, [option for option in options if at_most(_overrun(option), least)])


def losses(crew: Crew, options: Sequence[Option], winner: Option) -> tuple[Loss, ...]:
    """Why each other feasible option lost."""
    return tuple(_loss(crew, option, winner) for option in options if option.feasible and option is not winner)


def _loss(crew: Crew, option: Option, winner: Option) -> Loss:
    for measure in _measures(crew):
        if not at_most(_value(option, measure), _value(winner, measure)):
            return Loss(choice_of(option), measure, _value(option, measure) - _value(winner, measure))
    return Loss(choice_of(option), "tie", 0.0)


def _best(crew: Crew, options: Sequence[Option]) -> Option | None:
    if not options:
        return None
    for measure in _measures(crew):
        least = min(_value(option, measure) for option in options)
        options = [option for option in options if at_most(_value(option, measure), least)]
    return options[0]


def _measures(crew: Crew) -> tuple[Measure, ...]:
    return objective(crew), "restore_time", "size"


def _value(option: Option, measure: Measure) -> float:
    match measure:
        case "cost":
            return option.cost or 0.0
        case "labour":
            return option.labour_h
        case "restore_time":
            return option.restore_time_min
        case "size":
            return option.size


def _overrun(option: Option) -> float:
    """Too few people cannot do the work at all."""
    shares = (it.value / it.allowed if it.allowed and it.limit != "people" else math.inf for it in option.breaches)
    return max(shares, default=0.0)
