"""The method as the list of sections runs it."""

from reportgen.language import Msg, Num, Text, units
from reportgen.methods.decisions import Decisions, Ids, SavedModel
from reportgen.methods.method import Method
from reportgen.methods.services import calculate


class SavedPlan(SavedModel):
    interval_h: float
    checks: tuple[str, ...]


class SavedServices(SavedModel):
    services: dict[str, SavedPlan]


def _decisions(saved: SavedServices, currency: Text | None) -> Decisions:
    for id, plan in saved.services.items():
        yield Msg("services.diff_interval", id=id), Num(plan.interval_h, units.HOURS)
        yield Msg("services.diff_checks", id=id), Ids(plan.checks)


METHOD = Method(
    calculate=lambda inputs: calculate(inputs.description, inputs.sequence),
    findings=lambda inputs, result: (),
    saved=SavedServices,
    decisions=_decisions,
    is_asked=lambda description: bool(description.services),
)
