"""The appendix's steps from the groups to the whole equipment."""

import math
import operator
from collections.abc import Iterator, Sequence
from functools import reduce

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.document.availability.formulas import GroupRow, Stage
from reportgen.document.blocks import Block, Paragraph, Step
from reportgen.document.expressions import MOST_TERMS_SHOWN, Const, Expr, StepRef, Var, evaluate, product, total
from reportgen.document.programme.variables import Variables
from reportgen.document.units.formulas import SOLVED, summed, var
from reportgen.document.work import Work
from reportgen.forecast.availability.downtime import any_down
from reportgen.forecast.availability.findings import shown
from reportgen.forecast.availability.results import AvailabilityResult, Downtime, ReplacementStop
from reportgen.language import Msg, Num
from reportgen.language.units import HOURS
from reportgen.methods.results import Results
from reportgen.methods.thresholds import at_least

# In the order in which they are counted, each with its symbol.
CAUSES = {"undetected": "H_u", "repairs": "H_r", "spares": "H_w", "services": "H_s", "replacements": "H_p"}
_UNPLANNED: dict[str, Stage] = {"undetected": 0, "repairs": 1, "spares": 2}
# Below this share of the downtime before it, a cause is lost in the digits of a difference.
_LEAST_GAIN = 1e-7


def cause_key(cause: str) -> str:
    return "programme-shutdown" if cause == "services" else f"availability-{cause}"


def is_outage_mtbf_printed(results: Results, rows: Sequence[GroupRow]) -> bool:
    """Where it differs from the time between failures, or the fleet's assessment rests on it."""
    differs = any(row.spare_units or not row.part.stops for row in rows)
    return bool(results.availability and results.availability.mean_up_time_h and (differs or results.fleet))


def steps(
    results: Results, result: AvailabilityResult, downtime: Downtime, rows: Sequence[GroupRow]
) -> Iterator[Block]:
    stopping, asked = [row for row in rows if row.part.stops], results.description.availability
    assert asked and result.unplanned is not None and result.total is not None  # noqa: PT018
    hours = {
        cause: var(symbol, getattr(downtime, cause), cause + "_h", StepRef(cause_key(cause)))
        for cause, symbol in CAUSES.items()
        if getattr(downtime, cause)
    }
    if results.programme and "services" in hours:
        # Services that would take more than the year are cut to what is left of it.
        asked_h = var("H_s", results.programme.shutdown_h_per_year, "services_h", StepRef(cause_key("services")))
        hours["services"] = (
            asked_h if asked_h.value == downtime.services else var("H_s", downtime.services, "services_h", SOLVED)
        )
    for cause in (each for each in _UNPLANNED if each in hours):
        formula = _added(stopping, _UNPLANNED[cause], hours[cause])
        yield Step(
            cause_key(cause), Msg(f"availability_steps.{cause}_lead"), CAUSES[cause], formula, _hours(hours[cause])
        )
    if "replacements" in hours:
        formula = _replacements(results, stopping, result.replacement_stops, downtime.replacements)
        lead = Msg("availability_steps.replacements_lead")
        yield Step(cause_key("replacements"), lead, "H_p", formula, _hours(hours["replacements"]))
    unplanned = [hours[cause] for cause in _UNPLANNED if cause in hours]
    required = {basis: asked.required if asked.basis == basis else None for basis in ("unplanned", "total")}
    value = shown(result.unplanned, required["unplanned"])
    yield Step(
        "availability-value", Msg("availability_steps.value_lead"), "A", 1 - _sum(unplanned) / HOURS_A_YEAR, value
    )
    year = var("H", downtime.total_h, "total_h", StepRef("availability-year"))
    yield Step("availability-year", Msg("availability_steps.year_lead"), "H", _sum(list(hours.values())), _hours(year))
    if len(hours) > len(unplanned):
        lead, value = Msg("availability_steps.services_lead"), shown(result.total, required["total"])
        yield Step("availability-total", lead, "A_t", 1 - year / HOURS_A_YEAR, value)
    yield from _other_figures(results, result, rows)


def _other_figures(results: Results, result: AvailabilityResult, rows: Sequence[GroupRow]) -> Iterator[Block]:
    stopping = [row for row in rows if row.part.stops]
    if result.mean_up_time_h and is_outage_mtbf_printed(results, rows):
        terms = [row.outages / (1 - row.hours(2) / HOURS_A_YEAR) for row in stopping]
        written = total(terms[0], terms, "i")
        formula = HOURS_A_YEAR / var("N_Σ", evaluate(written, float), "all_outages", written)
        lead = Msg("availability_steps.between_outages_lead")
        yield Step("availability-outages", lead, "T_o", formula, Num(result.mean_up_time_h, HOURS, 3))
    if result.on_demand is not None and stopping:
        chances = [
            var("P_i", row.forecast.on_demand or 0, "on_demand", StepRef(row.key("on-demand"))) for row in stopping
        ]
        whole: Expr = product(chances[0], chances, "i")
        if len(chances) > MOST_TERMS_SHOWN:
            whole = product(chances[0], [Var("", result.on_demand, source=whole)], "i")
        yield Step(
            "availability-on-demand", Msg("availability_steps.on_demand_lead"), "P_d", whole, shown(result.on_demand)
        )
    for row in [row for row in rows if row.part.required or not row.part.stops][:1]:
        lead, value = Msg("availability_steps.own_lead", name=row.part.name), shown(1 - row.share(2), row.part.required)
        yield Step("availability-own", lead, "A_i", 1 - row.hours(2) / HOURS_A_YEAR, value)
    if result.range:
        yield Paragraph(Msg("availability_steps.fit_range"))


def _hours(each: Var) -> Num:
    return Num(each.value, HOURS, 3)


def _sum(terms: Sequence[Expr]) -> Expr:
    return reduce(operator.add, terms) if terms else Var("H", 0, source=Const(0))


def _added(rows: Sequence[GroupRow], stage: Stage, hours: Var) -> Expr:
    """8760·(Q − Q before), where Q = 1 − Π(1 − H_i/8760) over a column of the table."""

    def down(at: Stage) -> Var:
        factors = [1 - row.hours(at) / HOURS_A_YEAR for row in rows]
        return var(
            f"Q_{at}", any_down(row.share(at) for row in rows), f"down_{at}", 1 - product(factors[0], factors, "i")
        )

    now, before = down(stage), down(0 if stage == 1 else 1) if stage else None
    if before is None or not before.value:
        return HOURS_A_YEAR * now
    if now.value - before.value < _LEAST_GAIN * before.value:
        return Var(hours.symbol, hours.value, source=SOLVED)
    return HOURS_A_YEAR * (now - before)


def _replacements(results: Results, rows: Sequence[GroupRow], stops: Sequence[ReplacementStop], hours: float) -> Expr:
    """Σ (times a year × minutes)/60, over the replacements on condition and the scheduled ones."""

    def term(times: Var, minutes: Var) -> Expr:
        return var("V_i", times.value, "stops_a_year", times) * var("t_i", minutes.value, "stop_time", minutes)

    terms = [term(row.units.services, row.units.repair_time) for row in rows if row.forecast.stop_share]
    programme = results.programme
    variables = Variables(Work(results), programme) if programme and stops else None
    operations = {each.key: each for each in programme.operations} if programme else {}
    for stop in stops:
        times, minutes = Var("", stop.per_year, source=SOLVED), Var("", stop.time_min, source=SOLVED)
        if variables:
            operation = operations[stop.kind, stop.id]
            minutes = variables.time(operation)
            times = variables.per_year(operation) if math.isclose(operation.per_year, stop.per_year) else times
        terms.append(term(times, minutes))
    formula = summed(terms, "t_Σ", "all_stops") / 60
    return formula if at_least(hours, evaluate(formula, float)) else Var("H_p", hours, source=SOLVED)
