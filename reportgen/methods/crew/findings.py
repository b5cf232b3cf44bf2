"""Warnings and unmet requirements of the crew section, and the phrases that the document shares with them."""

import math
from collections.abc import Iterator

from reportgen.description.models import Description
from reportgen.language import Join, Msg, Num, Phrase, given, percent, units
from reportgen.methods.crew.job import crew_of
from reportgen.methods.crew.results import Breach, CrewChoice, CrewResult, InapplicableOption, Option
from reportgen.methods.thresholds import at_least, at_most
from reportgen.problems import Problem

PUBLISHED_DAMAGE = (0.01, 0.2)
PUBLISHED_CONFIDENCE = (0.6, 0.9997)
_FIELDS = {"people": "specialists", "restore_time": "max_restore_time", "cost": "max_cost"}


def option_phrase(option: CrewChoice | Option | InapplicableOption) -> Phrase:
    return Msg(f"crew_problems.option_{option.kind}", **({} if option.kind == "independent" else {"n": option.size}))


def breach_figures(description: Description, breach: Breach) -> dict[str, Phrase]:
    """The value and its excess have the same decimals, and enough for the value not to read as equal to its limit."""
    unit = {"restore_time": units.MINUTES, "cost": units.money(description.currency)}.get(breach.limit)
    decimals = max({"restore_time": 1, "people": 0}.get(breach.limit, 2), -math.floor(math.log10(breach.excess)))
    return {
        "value": Num(breach.value, unit, decimals=decimals),
        "allowed": given(breach.allowed, unit),
        "excess": Num(breach.excess, unit, decimals=decimals),
    }


def underestimates(description: Description, result: CrewResult) -> Iterator[Problem]:
    """Where the search that the document orders takes longer than the method says."""
    shown, limit = result.shown, crew_of(description).max_restore_time
    if shown is None:
        return
    with_trials = shown.restore_time_min + result.trial_time_min / shown.correct_diagnosis
    if shown.charts and shown.feasible and limit and not at_most(with_trials, limit):
        message = Msg("crew_problems.trials_over_limit", time=Num(with_trials, units.MINUTES, decimals=1))
        yield Problem("warning", message, ("crew", "max_restore_time"))
    if result.charts and result.one_fault and not at_most(result.one_fault.restore_time_min, shown.restore_time_min):
        time = Num(result.one_fault.restore_time_min, units.MINUTES, decimals=1)
        yield Problem("warning", Msg("crew_problems.one_takes_longer", time=time), ("crew", "damage"))
    if shown.kind == "zone" and shown.tree and shown.tree.elements == 1:
        yield Problem("warning", Msg("crew_problems.single_element_zones"), ("crew", "zones"))
    if shown.grouping and crew_of(description).form == "maximal":
        yield Problem("warning", Msg("crew_problems.maximal_with_several"), ("crew", "form"))


def unmet_message(description: Description, result: CrewResult) -> Msg:
    """Why nothing is recommended."""
    if result.nearest:
        breaches = [
            Msg(f"crew_problems.breach_{breach.limit}", **breach_figures(description, breach))
            for breach in result.nearest.breaches
        ]
        return Msg("crew_problems.none_feasible", option=option_phrase(result.nearest), breaches=Join(breaches, "; "))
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
    found += underestimates(description, result)
    if crew.damage is not None and not at_most(result.defects, 1):
        if crew.leaves:
            found.append(Problem("warning", Msg("crew_problems.leaves_with_several"), ("crew", "leaves")))
        low, high = PUBLISHED_DAMAGE
        if not (at_least(crew.damage, low) and at_most(crew.damage, high)):
            message = Msg("crew_problems.damage_range", value=given(crew.damage), low=Num(low), high=Num(high))
            found.append(Problem("warning", message, ("crew", "damage")))
        low, high = PUBLISHED_CONFIDENCE
        confidence = crew.check_confidence
        if not at_least(confidence, low) or at_least(confidence, high):
            message = Msg("crew_problems.confidence_range", value=given(confidence), low=Num(low), high=Num(high))
            found.append(Problem("warning", message, ("crew", "check_confidence")))
    return found


def _too_damaged(result: CrewResult) -> bool:
    return all(isinstance(each, InapplicableOption) and each.reason == "too_many_groups" for each in result.options)
