"""Warnings of the fault isolation section: where the equipment needs another test point, and where one is wasted."""

from collections.abc import Sequence

from reportgen.description.equipment import EquipmentTree
from reportgen.description.models import Description
from reportgen.language import Join, Msg, Phrase
from reportgen.methods.isolation.catalogue import isolation_of
from reportgen.methods.isolation.results import IsolationResult
from reportgen.problems import Problem

MOST_NAMED = 5


def findings(description: Description, result: IsolationResult) -> list[Problem]:
    isolation = isolation_of(description)
    faults = EquipmentTree(description).faults
    key = "ambiguous" if faults.is_own or isolation.checks else "ambiguous_parts"
    found = [
        Problem("warning", Msg(f"isolation_problems.{key}", ids=_some(group)), faults.parts[group[0]].path)
        for group in result.ambiguous[:MOST_NAMED]
    ]
    if len(result.ambiguous) > MOST_NAMED:
        message = Msg("isolation_problems.more_ambiguous", count=len(result.ambiguous) - MOST_NAMED)
        found.append(Problem("warning", message, faults.path))
    listed = {check.id: index for index, check in enumerate(isolation.checks)}
    if useless := [check.id for check in result.idle_checks if check.reason != "not_needed" and check.id in listed]:
        message = Msg("isolation_problems.useless", ids=_some(useless))
        found.append(Problem("warning", message, ("isolation", "checks", listed[useless[0]])))
    return found


def _some(ids: Sequence[str]) -> Phrase:
    named = Join(ids[:MOST_NAMED])
    return named if len(ids) <= MOST_NAMED else Msg("isolation_problems.and_more", ids=named, n=len(ids) - MOST_NAMED)
