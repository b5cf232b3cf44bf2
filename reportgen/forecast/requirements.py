"""The one list of verdicts, which results.json, the summary, `diff` and the reported problems all follow."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from pydantic import BaseModel, ConfigDict, Field

from reportgen.description.equipment import Clocks, EquipmentTree
from reportgen.description.models import Stop
from reportgen.methods.results import Results
from reportgen.methods.thresholds import at_most
from reportgen.problems import FieldPath, Problem

if TYPE_CHECKING:
    from reportgen.methods.sequence.results import SequenceResult
    from reportgen.methods.sequence.services import OwnStop


class Requirement(BaseModel):
    """`code` is the key that states it, and `id` that of its part or service.

    One that nobody states, such as that every subsystem is checked, is listed only when it is not met. It then has
    the code of its problem, and no figures.
    """

    model_config = ConfigDict(frozen=True)

    code: str
    id: str | None
    required: float | None
    value: float | None
    met: bool
    field: FieldPath = Field((), exclude=True)


def judge(results: Results) -> tuple[Requirement, ...]:
    """Each `unmet` problem of a section explains a verdict here, and each requirement that is not met has one."""
    stated = [requirement for of_section in _STATED for requirement in of_section(results)]
    unexplained = (
        problem
        for problem in results.problems
        if problem.severity == "unmet" and not any(_explains(problem, each) for each in stated)
    )
    implied = (Requirement(code=each.code, id=None, required=None, value=None, met=False) for each in unexplained)
    return (*stated, *implied)


def _explains(problem: Problem, requirement: Requirement) -> bool:
    return not requirement.met and requirement.field[: len(problem.field)] == problem.field


def _stated(field: FieldPath, required: float, value: float | None, met: bool, id: str | None = None) -> Requirement:
    code = ".".join(step for step in field if isinstance(step, str)).removeprefix("subsystems.")
    return Requirement(code=code, id=id, required=required, value=value, met=met, field=field)


def _availability(results: Results) -> Iterator[Requirement]:
    asked, result = results.description.availability, results.availability
    if asked and result and asked.required is not None:
        yield _stated(("availability", "required"), asked.required, result.judged, bool(result.met))
    for part in EquipmentTree(results.description).parts.values() if result else ():
        if result and part.required is not None:
            own = result.parts[part.id]
            yield _stated((*part.path, "required"), part.required, own.unplanned, bool(own.met), part.id)


def _policy(results: Results) -> Iterator[Requirement]:
    asked = results.description.policy
    if results.policy and asked and asked.optimize and asked.optimize.min_mtbf:
        field, adopted = ("policy", "optimize", "min_mtbf"), results.policy.ordered
        required = Clocks.of(results.description).calendar(field, asked.optimize.min_mtbf)
        yield _stated(field, required, adopted.mtbf_h.value or adopted.mtbf_h.low, bool(adopted.meets_min_mtbf))


def _checks(results: Results) -> Iterator[Requirement]:
    if results.sequence and results.description.sequence:
        yield from _stopping(("sequence", "stop"), results.description.sequence.stop, results.sequence, None)
    for index, service in enumerate(results.description.services):
        if results.services and service.checks and (own := results.services.services[service.id].own_stop):
            yield from _stopping(("services", index, "checks"), service.checks, own, service.id)


def _stopping(path: FieldPath, asked: Stop, found: "SequenceResult | OwnStop", id: str | None) -> Iterator[Requirement]:
    for each in found.criteria:
        yield _stated((*path, each.name), each.target, each.value, each.met, id)
    if asked.time_limit is not None:
        stop = found.stop
        nothing_fits = stop.count == 0 and stop.reason == "time_limit"
        # The time of no check at all would look as if it met the limit.
        time = None if nothing_fits else stop.time_min
        yield _stated((*path, "time_limit"), asked.time_limit, time, stop.within_time_limit and not nothing_fits, id)


def _services(results: Results) -> Iterator[Requirement]:
    for index, service in enumerate(results.description.services):
        if results.programme and service.max_time is not None:
            own = results.programme.services[service.id]
            yield _stated(("services", index, "max_time"), service.max_time, own.time_min, bool(own.met), service.id)


def _crew(results: Results) -> Iterator[Requirement]:
    asked, option = results.description.crew, results.crew.shown if results.crew else None
    if asked is None:
        return
    figures = (option.restore_time_min, option.cost) if option else (None, None)
    for name, value in zip(("max_restore_time", "max_cost"), figures, strict=True):
        if (limit := getattr(asked, name)) is not None:
            yield _stated(("crew", name), limit, value, value is not None and at_most(value, limit))


def _fleet(results: Results) -> Iterator[Requirement]:
    asked, result = results.description.fleet, results.fleet
    if not (asked and result):
        return
    from reportgen.methods.fleet.assessment import plan_to_use

    for name in ("false_alarm_risk", "miss_risk") if asked.plan and result.plan_search else ():
        risk = getattr(plan_to_use(result), name, None)
        yield _stated(("fleet", "plan", name), getattr(asked.plan, name), risk, risk is not None)
    if (bound := result.upper_bound) and bound.accept is not None:
        yield _stated(("fleet", "found_faulty"), bound.accept, bound.found_faulty, bool(bound.accepted))


_STATED = (_availability, _policy, _checks, _services, _crew, _fleet)
