"""Every calculation that a description asks for, in the order of the list of sections."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from reportgen.description.acceptance import idle_acceptances, with_acceptances
from reportgen.description.models import Description
from reportgen.methods.method import Method, method_of
from reportgen.methods.results import Inputs, Progress, Results
from reportgen.problems import InputError, Problem
from reportgen.sections import IN_DOCUMENT_ORDER, REQUIREMENTS, REVISION, SECTIONS, SectionSpec

__all__ = ["Recall", "Results", "calculate"]

# Given a section's name, its `Reuse.key` and the type of its result: an earlier run's result, or None.
Recall = Callable[[str, str, type], Any]
# Hears a section's expected seconds before it starts, if they are `LONG_SECONDS` or more.
Announce = Callable[[float], None]
LONG_SECONDS = 10
# What a section that has no estimate of its own takes for each subsystem and part, with the tables made of its results.
_SECONDS_AN_ITEM = 3e-4


def calculate(
    description: Description,
    progress: Progress | None = None,
    recall: Recall | None = None,
    announce: Announce | None = None,
) -> Results:
    """The results of every section that the description asks for, with their findings."""
    try:
        return _calculate(description, progress, recall, announce)
    except InputError as error:
        raise InputError(map(description.origin.locate, error.problems)) from None


def _calculate(
    description: Description,
    progress: Progress | None,
    recall: Recall | None,
    announce: Announce | None,
) -> Results:
    if description.log:
        from reportgen.methods.log.lives import with_lives

        description = with_lives(description)
    asked = {section: method_of(section) for section in SECTIONS if _is_asked(section, description)}
    results: dict[str, Any] = {section.name: None for section in SECTIONS if section not in asked}
    findings: dict[SectionSpec, list[Problem]] = {}
    inputs: dict[SectionSpec, Inputs] = {}
    items = sum(1 + len(subsystem.parts) for subsystem in description.subsystems)
    if announce and (seconds := _SECONDS_AN_ITEM * items * len(asked)) >= LONG_SECONDS:
        announce(seconds)
    for section, method in asked.items():
        # Work that is past a limit is refused before any time is spent on the sections that it does not need.
        for ready in (each for each in asked if each not in inputs and results.keys() >= set(each.needs)):
            inputs[ready] = Inputs(description, {name: results[name] for name in ready.needs}, progress)
            asked[ready].check_limits(inputs[ready])
        result = results[section.name] = _result(section, method, inputs[section], recall, announce)
        findings[section] = list(method.findings(inputs[section], result))
    found = [problem for section in IN_DOCUMENT_ORDER for problem in findings.get(section, ())]
    located = list(map(description.origin.locate, [*description.origin.warnings, *found]))
    problems, notes = (tuple(each for each in located if (each.severity == "note") == it) for it in (False, True))
    by_section = {section.name: results[section.name] for section in IN_DOCUMENT_ORDER}
    judged = Results(description, by_section, problems, notes=notes)
    judged = replace(judged, requirements=REQUIREMENTS.module("forecast.{}").judge(judged))
    if description.document.baseline:
        judged = REVISION.module("{}.baseline").with_revision(judged)
    idle = idle_acceptances(description, judged.problems)
    return replace(judged, problems=(*with_acceptances(description, judged.problems), *idle))


def _is_asked(section: SectionSpec, description: Description) -> bool:
    if section.model and not section.is_implied:
        return getattr(description, section.name) is not None
    return method_of(section).is_asked(description)


def _result(
    section: SectionSpec,
    method: Method[Any, Any],
    inputs: Inputs,
    recall: Recall | None,
    announce: Announce | None,
) -> Any:
    if recall and method.reuse and (saved := recall(section.name, method.reuse.key(inputs), method.reuse.result)):
        return saved
    if announce and (seconds := method.expected_seconds(inputs)) >= LONG_SECONDS:
        announce(seconds)
    return method.calculate(inputs)
