"""The crew section from its description."""

from collections.abc import Sequence

from reportgen.description.models import Crew, Description
from reportgen.language import Msg
from reportgen.methods.crew import decision
from reportgen.methods.crew.options import choices, defects, evaluate
from reportgen.methods.crew.procedure import chain_units, procedure
from reportgen.methods.crew.results import Choice, CrewResult, DamageCurve, Option
from reportgen.methods.crew.sensitivity import sensitivity
from reportgen.problems import InputError, Problem

MOST_ELEMENTS_WALKED = 20_000
CURVE_DAMAGE = 0.2
CURVE_POINTS = 40


def crew_of(description: Description) -> Crew:
    if description.crew is None:
        raise ValueError("the description has no crew section")
    return description.crew


def calculate(description: Description) -> CrewResult:
    crew = crew_of(description)
    if crew.form == "maximal" and crew.elements > MOST_ELEMENTS_WALKED:
        message = Msg("crew_problems.walk_too_long", most=MOST_ELEMENTS_WALKED)
        raise InputError([Problem("error", message, ("crew", "elements"))])
    options = tuple(evaluate(crew, choice, detailed=True) for choice in choices(crew))
    usable = decision.applicable(options)
    recommended = decision.recommend(crew, usable)
    nearest = None if recommended else decision.nearest(crew, usable)
    shown = recommended or nearest
    return CrewResult(
        defects=defects(crew),
        misreading=1 - crew.check_confidence,
        objective=decision.objective(crew),
        options=options,
        recommended=recommended,
        nearest=nearest,
        losses=decision.losses(crew, usable, recommended) if recommended else (),
        damage_curves=tuple(_damage_curve(crew, choice) for choice in _plotted(usable, shown)),
        procedure=procedure(crew, shown, named=bool(chain_units(description))) if shown else None,
        sensitivity=sensitivity(crew, shown, description.sensitivity.uncertainty) if shown else None,
    )


def _plotted(options: Sequence[Option], shown: Option | None) -> list[Choice]:
    """The shown option, then the largest crew of each other kind."""
    if shown is None:
        return []
    largest = {option.kind: option for option in options if option.kind != shown.kind}
    return [decision.choice_of(option) for option in (shown, *largest.values())]


def _damage_curve(crew: Crew, choice: Choice) -> DamageCurve:
    own = defects(crew) / crew.elements
    top = max(CURVE_DAMAGE, own)
    shares = sorted({own, *(top * point / CURVE_POINTS for point in range(CURVE_POINTS + 1))})
    options = {share: evaluate(crew.model_copy(update={"damage": share}), choice) for share in shares}
    times = {share: option.restore_time_min for share, option in options.items() if isinstance(option, Option)}
    return DamageCurve(choice, tuple(times), tuple(times.values()))
