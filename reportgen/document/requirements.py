"""The table of requirements: what is required, what the plan is expected to give, and the verdict."""

from reportgen.description.equipment import EquipmentTree
from reportgen.document.blocks import Column, Row, Table
from reportgen.forecast.availability.findings import shown
from reportgen.forecast.requirements import Requirement
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, Strong, given
from reportgen.language.numbers import NO_BREAK_SPACE, rounded
from reportgen.language.units import HOURS, MINUTES, calendar_hours, money
from reportgen.methods.results import Results
from reportgen.methods.sequence.detectable import is_for_detectable

_LEAST = ("required", "coverage", "min_mtbf")
_SHARES = ("coverage", "false_alarm_risk", "miss_risk")
_MOST_DIGITS = 10
# By the first word of a code, the chapter that has the figure.
_CHAPTERS = {"parts": "availability", "services": "programme"}


def requirements_table(results: Results, with_sections: bool = True) -> Table | None:
    """None when nothing is stated. The terminal has no numbered sections to name."""
    stated = [each for each in results.requirements if each.required is not None]
    if not stated:
        return None
    columns = [
        Column(Msg("requirements.column_requirement"), "left", 5.4),
        Column(Msg("requirements.column_required"), "right", 1.9),
        Column(Msg("requirements.column_expected"), "right", 1.8),
        Column(Msg("requirements.column_verdict"), "center", 1.8),
        *([Column(Msg("requirements.column_section"), "center", 1.1)] if with_sections else []),
    ]
    rows = [Row(_cells(results, each)[: len(columns)]) for each in stated]
    return Table("summary-requirements", None, columns, rows)


def _cells(results: Results, requirement: Requirement) -> list[Phrase]:
    section, name = requirement.code.partition(".")[0], requirement.code.rpartition(".")[2]
    chapter, scale = _CHAPTERS.get(section, section), 100 if name in _SHARES else 1
    limit = given(scale * (requirement.required or 0), _unit(results, name))
    if name == "min_mtbf":
        limit = Num(limit.value, limit.unit, 6)
    expected: Phrase = "–"
    if requirement.value is not None:
        is_availability = name == "required"
        figure = shown(requirement.value, limit.value) if is_availability else _apart(scale * requirement.value, limit)
        expected = Link(chapter, figure)
    return [
        _title(results, requirement, name),
        Join(["≥" if name in _LEAST else "≤", limit], NO_BREAK_SPACE),
        expected,
        Msg("requirements.met") if requirement.met else Strong(Msg("requirements.not_met")),
        Ref(chapter),
    ]


def _title(results: Results, requirement: Requirement, name: str) -> Phrase:
    description, title = results.description, Msg(f"requirements.title_{name}")
    availability = results.availability
    if requirement.code == "availability.required" and availability and availability.total != availability.unplanned:
        return Msg("availability.title_total" if availability.basis == "total" else "availability.title_unplanned")
    if name == "coverage" and is_for_detectable(description):
        title = Msg("requirements.title_detectable")
    if requirement.id is None:
        return title
    if requirement.code.startswith("parts"):
        return Join([EquipmentTree(description).parts[requirement.id].name, title], ". ")
    return Join([next(each.name for each in description.services if each.id == requirement.id), title], ". ")


def _unit(results: Results, name: str) -> Phrase | None:
    if name in _SHARES:
        return "%"
    if name in ("time_limit", "max_time", "max_restore_time"):
        return MINUTES
    if name == "max_cost":
        return money(results.description.currency)
    return {"mtbf": HOURS, "min_mtbf": calendar_hours(results.description.equipment.usage)}.get(name)


def _apart(value: float, limit: Num) -> Num:
    """With the usual digits, or as many as it takes not to read as the limit when it is not."""
    numbers = (
        Num(value, limit.unit, digits) for digits in range(3 if limit.unit in ("%", MINUTES) else 4, _MOST_DIGITS)
    )
    return next((each for each in numbers if rounded(each) != rounded(limit)), limit)
