"""The method as the list of sections runs it."""

from reportgen.description.models import Description
from reportgen.language import Msg, Text
from reportgen.methods.availability.findings import shown
from reportgen.methods.combined.remaining import remaining
from reportgen.methods.combined.results import CombinedResult
from reportgen.methods.combined.with_renewals import with_renewals
from reportgen.methods.combined.with_stock import with_stock
from reportgen.methods.decisions import Decisions, SavedModel
from reportgen.methods.method import Method
from reportgen.methods.results import Inputs


class SavedCombinedAvailability(SavedModel):
    value: float


class SavedCombined(SavedModel):
    with_stock: SavedCombinedAvailability | None
    with_renewals: SavedCombinedAvailability | None


def _calculate(inputs: Inputs) -> CombinedResult:
    stock = with_stock(inputs)
    return CombinedResult(remaining(inputs), stock, with_renewals(inputs, stock))


def _decisions(saved: SavedCombined, currency: Text | None) -> Decisions:
    yield Msg("combined.diff_with_stock"), shown(saved.with_stock.value) if saved.with_stock else None
    yield Msg("combined.diff_with_renewals"), shown(saved.with_renewals.value) if saved.with_renewals else None


def _is_asked(description: Description) -> bool:
    services_parts = description.policy is not None and not description.policy.elements
    return services_parts or bool(description.availability and description.spares)


METHOD = Method(
    calculate=_calculate,
    findings=lambda inputs, result: (),
    saved=SavedCombined,
    decisions=_decisions,
    is_asked=_is_asked,
)
