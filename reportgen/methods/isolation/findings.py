"""Warnings of the fault isolation section: where the equipment needs another test point, and where one is wasted."""

from collections.abc import Sequence

from reportgen.description.models import Description
from reportgen.language import Join, Msg, Phrase
from reportgen.methods.isolation.problem import isolation_of
from reportgen.methods.isolation.results import IsolationResult
from reportgen.problems import Problem

MOST_NAMED = 5


def findings(description: Description, result: IsolationResult) -> list[Problem]:
    isolation = isolation_of(description)
    faults = {fault.id: position for position, fault in enumerate(isolation.faults)}
    found = [
        Problem(
            "warning", Msg("isolation_problems.ambiguous", ids=_some(group)), ("isolation", "faults", faults[group[0]])
        )
        for group in result.ambiguous[:MOST_NAMED]
    ]
    if len(result.ambiguous) > MOST_NAMED:
        message = Msg("isolation_problems.more_ambiguous", count=len(result.ambiguous) - MOST_NAMED)
        found.append(Problem("warning", message, ("isolation", "faults")))
    if useless := [check.id for check in result.idle_checks if check.reason != "not_needed"]:
        first = [check.id for check in isolation.checks].index(useless[0])
        message = Msg("isolation_problems.useless", ids=_some(useless))
        found.append(Problem("warning", message, ("isolation", "checks", first)))
    return found


def _some(ids: Sequence[str]) -> Phrase:
    named = Join(ids[:MOST_NAMED])
    return named if len(ids) <= MOST_NAMED else Msg("isolation_problems.and_more", ids=named, n=len(ids) - MOST_NAMED)
