"""The method as the list of sections runs it."""

from collections.abc import Iterator

from reportgen.language import Msg, Num, Text, units
from reportgen.methods.decisions import Decisions, Ids, SavedModel
from reportgen.methods.method import Method
from reportgen.methods.results import Inputs
from reportgen.methods.services import Services, calculate
from reportgen.problems import Problem


class SavedServicePlan(SavedModel):
    interval_h: float | None
    checks: tuple[str, ...]
    # Until there was such a key, each included all before it.
    includes: tuple[str, ...] | None = None


class SavedServices(SavedModel):
    services: dict[str, SavedServicePlan]


def _decisions(saved: SavedServices, currency: Text | None) -> Decisions:
    for place, (id, plan) in enumerate(saved.services.items()):
        if plan.interval_h:
            yield Msg("services.diff_interval", id=id), Num(plan.interval_h, units.HOURS)
        if included := plan.includes[:-1] if plan.includes else tuple(saved.services)[:place]:
            yield Msg("services.diff_includes", id=id), Ids(included)
        yield Msg("services.diff_checks", id=id), Ids(plan.checks)


def _findings(inputs: Inputs, result: Services) -> Iterator[Problem]:
    from reportgen.methods.sequence.problems import own_stop_findings

    for index, service in enumerate(inputs.description.services):
        if service.checks and (own := result.services[service.id].own_stop):
            yield from own_stop_findings(inputs.description, own, service.checks, ("services", index, "checks"))


METHOD = Method(
    calculate=lambda inputs: calculate(inputs.description, inputs.tree, inputs.sequence),
    findings=_findings,
    saved=SavedServices,
    decisions=_decisions,
    is_asked=lambda description: bool(description.services),
)
