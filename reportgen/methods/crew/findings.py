"""Warnings and unmet requirements of the crew section, and the phrases that the document shares with them."""

from reportgen.description.models import Description
from reportgen.language import Join, Msg, Num, Phrase, given, percent, units
from reportgen.methods.crew.calculation import crew_of
from reportgen.methods.crew.options import choices, has_several_defects
from reportgen.methods.crew.results import Breach, Choice, CrewResult, InapplicableOption, Option
from reportgen.methods.thresholds import at_least, at_most
from reportgen.problems import Problem

PUBLISHED_DAMAGE = (0.01, 0.2)
PUBLISHED_CONFIDENCE = (0.6, 0.9997)
_FIELDS = {"restore_time": "max_restore_time", "cost": "max_cost"}


def option_phrase(option: Choice | Option | InapplicableOption) -> Phrase:
    return Msg(f"crew_problems.option_{option.kind}", **({} if option.kind == "independent" else {"n": option.size}))


def breach_phrase(description: Description, breach: Breach) -> Phrase:
    unit = {"restore_time": units.MINUTES, "cost": units.money(description.currency)}.get(breach.limit)
    # A value just over its limit needs enough digits not to read as equal to it.
    digits = next((digits for digits in range(3, 10) if breach.excess > breach.value * 10 ** (1 - digits)), 10)
    return Msg(
        f"crew_problems.breach_{breach.limit}",
        value=Num(breach.value, unit, digits),
        allowed=given(breach.allowed, unit),
        excess=Num(breach.excess, unit, 2),
    )


def unmet_message(description: Description, result: CrewResult) -> Msg:
    """Why nothing is recommended."""
    if result.nearest:
        breaches = Join((breach_phrase(description, breach) for breach in result.nearest.breaches), "; ")
        return Msg("crew_problems.none_feasible", option=option_phrase(result.nearest), breaches=breaches)
    if _too_damaged(result):
        return Msg("crew_problems.too_damaged", damage=percent(crew_of(description).damage or 0))
    return Msg("crew_problems.no_diagnosis")


def findings(description: Description, result: CrewResult) -> list[Problem]:
    crew = crew_of(description)
    found = []
    if result.recommended is None:
        field = "damage" if _too_damaged(result) else "check_confidence"
        if result.nearest:
            field = _FIELDS.get(result.nearest.breaches[0].limit, "check_confidence")
        found.append(Problem("unmet", unmet_message(description, result), ("crew", field)))
    if result.shown and result.shown.kind == "zone" and result.shown.tree.elements == 1:
        found.append(Problem("warning", Msg("crew_problems.single_element_zones"), ("crew", "zones")))
    if crew.damage is not None and any(has_several_defects(crew, choice) for choice in choices(crew)):
        low, high = PUBLISHED_DAMAGE
        if not (at_least(crew.damage, low) and at_most(crew.damage, high)):
            message = Msg("crew_problems.damage_range", value=given(crew.damage), low=Num(low), high=Num(high))
            found.append(Problem("warning", message, ("crew", "damage")))
        low, high = PUBLISHED_CONFIDENCE
        confidence = crew.check_confidence
        if not at_least(confidence, low) or at_least(confidence, high):
            message = Msg("crew_problems.confidence_range", value=given(confidence), low=Num(low), high=Num(high))
            found.append(Problem("warning", message, ("crew", "check_confidence")))
        if crew.form == "maximal":
            found.append(Problem("warning", Msg("crew_problems.maximal_with_several"), ("crew", "form")))
    return found


def _too_damaged(result: CrewResult) -> bool:
    return all(isinstance(each, InapplicableOption) and each.reason == "too_many_groups" for each in result.options)
