"""The stock from the parts' forecasts, and what to order for the policy's scheduled work."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.description.equipment import EquipmentTree
from reportgen.forecast.part import failures_a_year
from reportgen.forecast.parts import sets_of
from reportgen.forecast.poisson import parts_for_renewal
from reportgen.forecast.store import PartStock
from reportgen.language import Msg, percent
from reportgen.methods.results import Inputs
from reportgen.methods.thresholds import at_least
from reportgen.methods.units.calculation import adopted_for_parts
from reportgen.problems import Problem


@dataclass(frozen=True)
class SparesResult:
    """Quantities are for all the sets together."""

    sets: int
    parts: dict[str, PartStock]
    # By part, what to order for one scheduled renewal of all its units.
    renewals: dict[str, int]
    # The failures a year of the parts that subsystems do not list, for which nothing can be stocked.
    unlisted_per_year: float
    # The parts whose use is low only because they are new.
    young: tuple[str, ...]


def calculate(inputs: Inputs) -> SparesResult:
    asked, forecast, tree = inputs.description.spares, inputs.forecast, EquipmentTree(inputs.description)
    assert asked and forecast and inputs.tree and inputs.units  # noqa: PT018
    sets, _ = sets_of(inputs.description)
    parts = {}
    for part in (tree.parts[id] for id in inputs.tree.parts if tree.parts[id].kind != "other"):
        own = forecast.parts[part.id].stock if part.id in forecast.parts else None
        parts[part.id] = own or PartStock(0.0, 0.0, part.stock or 0, 1.0, 0.0, 0.0, part.stock is not None)
    unlisted = (failures_a_year(plan, forecast.parts[id]) for id, plan in forecast.plans.items() if id not in parts)
    renewals = {}
    if (policy := adopted_for_parts(inputs)) and policy.strategy in ("calendar", "age"):
        for part in (tree.parts[id] for id in policy.serviced if tree.parts[id].replace_probability):
            renewals[part.id] = parts_for_renewal(part.count * sets, part.replace_probability, asked.confidence)
    return SparesResult(sets, parts, renewals, sets * math.fsum(unlisted), inputs.units.young)


def findings(inputs: Inputs, result: SparesResult) -> Iterator[Problem]:
    asked, tree = inputs.description.spares, EquipmentTree(inputs.description)
    assert asked is not None
    if result.young and inputs.policy and asked.lead_time > inputs.policy.horizon_h:
        yield Problem("warning", Msg("spares.past_horizon"), ("spares", "lead_time"))
    for id, own in result.parts.items():
        # A stock that is stated is judged through the availability, unless the share is stated too.
        if own.is_stated and not at_least(own.fill_rate, asked.confidence):
            shares = {"share": percent(own.fill_rate), "wanted": percent(asked.confidence)}
            message = Msg("spares.stock_short", name=tree.parts[id].name, **shares)
            is_asked = "confidence" in asked.model_fields_set and not inputs.description.proposal
            yield Problem("warning" if is_asked else "note", message, (*tree.parts[id].path, "stock"))
