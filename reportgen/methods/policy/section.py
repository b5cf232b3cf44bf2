"""The method as the list of sections runs it."""

from collections.abc import Iterator, Mapping
from typing import Any

from reportgen import methods
from reportgen.description.models import Policy
from reportgen.methods.lives import with_fitted_lives
from reportgen.methods.method import Method, ResultTable, Reuse
from reportgen.methods.policy import PolicyResult, check_limits, findings
from reportgen.methods.policy.decisions import SavedPolicy, decisions
from reportgen.methods.results import Inputs

_ESTIMATES = tuple(
    f"{name}.{end}" for name in ("mtbf_h", "cost_per_h", "failures", "services") for end in ("value", "low", "high")
)
_ELEMENT = ("level", "failures", "services", "spares")


def _simulated(inputs: Inputs) -> Policy:
    assert inputs.description.policy is not None
    return with_fitted_lives(inputs.description.policy, inputs.lives)


def _check_limits(inputs: Inputs) -> None:
    check_limits(_simulated(inputs))


def _numbers(inputs: Inputs) -> str:
    wording: Any = {"name": True, "parameter": {"name", "unit"}}
    return _simulated(inputs).model_dump_json(exclude={"elements": {"__all__": wording}})


def _tables(policy: Mapping[str, Any]) -> dict[str, ResultTable]:
    cases = {name: policy[name] for name in ("current", "no_maintenance", "recommended") if policy[name]}
    cases |= policy["strategies"] or {}
    outcomes = (outcome | {"policy": name} for name, outcome in cases.items())
    return {
        "policies": ResultTable(outcomes, ["policy"], ("interval_h", *_ESTIMATES)),
        "policy_elements": ResultTable(_elements(cases), ["policy", "id"], _ELEMENT),
    }


def _elements(cases: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    for case, outcome in cases.items():
        for name, element in outcome["elements"].items():
            yield element | {"policy": case, "id": name, "level": outcome["levels"][name]}


METHOD = Method(
    calculate=lambda inputs: methods.policy.calculate(_simulated(inputs), inputs.progress),
    findings=lambda inputs, result: findings(inputs.description, result),
    saved=SavedPolicy,
    decisions=decisions,
    tables=_tables,
    check_limits=_check_limits,
    expected_seconds=lambda inputs: check_limits(_simulated(inputs)),
    reuse=Reuse(_numbers, PolicyResult),
)
