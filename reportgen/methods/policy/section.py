"""The method as the list of sections runs it."""

from collections.abc import Iterator, Mapping
from typing import Any

from reportgen import methods
from reportgen.language.units import calendar_hours
from reportgen.methods.method import Method, ResultTable, Reuse
from reportgen.methods.policy import PolicyResult, check_limits, findings
from reportgen.methods.policy.decisions import SavedPolicy, decisions
from reportgen.methods.policy.setup import setup_of
from reportgen.methods.policy.study import PolicyStudy
from reportgen.methods.policy.uncertainty import drawn_from, with_uncertainty
from reportgen.methods.policy.workload import expected_seconds
from reportgen.methods.results import Inputs
from reportgen.problems import InputError, Problem

_ESTIMATES = tuple(
    f"{name}.{end}" for name in ("mtbf_h", "cost_per_h", "failures", "services") for end in ("value", "low", "high")
)
_ELEMENT = ("level", "failures", "services", "spares")
_UNIT = ("failures_per_h", "services_per_h", "renewals_per_h", "mtbf_h")


def _calculate(inputs: Inputs) -> PolicyResult:
    setup = setup_of(inputs)
    return with_uncertainty(
        inputs, setup, methods.policy.calculate(setup.policy, inputs.progress, setup.timetable, setup.idle_losses)
    )


def _check_limits(inputs: Inputs) -> None:
    setup = setup_of(inputs)
    try:
        check_limits(setup.policy, setup.timetable)
    except InputError as error:
        raise InputError(map(setup.placed, error.problems)) from None


def _expected_seconds(inputs: Inputs) -> float:
    setup = setup_of(inputs)
    return expected_seconds(PolicyStudy(setup.policy, setup.timetable))


def _findings(inputs: Inputs, result: PolicyResult) -> list[Problem]:
    setup = setup_of(inputs)
    hours = calendar_hours(inputs.description.equipment.usage)
    return [setup.placed(problem) for problem in findings(setup.policy, result, setup.timetable, hours)]


def _numbers(inputs: Inputs) -> str:
    setup = setup_of(inputs)
    wording: Any = {"name": True, "parameter": {"name", "unit"}}
    numbers = setup.policy.model_dump_json(exclude={"elements": {"__all__": wording}})
    return numbers + repr((setup.timetable, setup.idle_losses)) + drawn_from(setup)


def _tables(policy: Mapping[str, Any]) -> dict[str, ResultTable]:
    cases = {name: policy[name] for name in ("current", "no_maintenance", "recommended") if policy[name]}
    cases |= policy["strategies"] or {}
    outcomes = (outcome | {"policy": name} for name, outcome in cases.items())
    units = (rates | {"id": id} for id, rates in policy["ordered"]["units"].items())
    return {
        "policies": ResultTable(outcomes, ["policy"], ("interval_h", *_ESTIMATES)),
        "policy_elements": ResultTable(_elements(cases), ["policy", "id"], _ELEMENT),
        "policy_units": ResultTable(units, ["id"], _UNIT),
    }


def _elements(cases: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    for case, outcome in cases.items():
        for name, element in outcome["elements"].items():
            yield element | {"policy": case, "id": name, "level": outcome["levels"][name]}


METHOD = Method(
    calculate=_calculate,
    findings=_findings,
    saved=SavedPolicy,
    decisions=decisions,
    tables=_tables,
    check_limits=_check_limits,
    expected_seconds=_expected_seconds,
    reuse=Reuse(_numbers, PolicyResult),
)
