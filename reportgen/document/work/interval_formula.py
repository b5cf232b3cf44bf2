"""The interval of a service or a task in calendar hours, as a formula of its limits and the usage."""

from typing import Literal

from reportgen.description.equipment.clocks import HOURS_A_YEAR, KM_IN_A_MILE, Clocks
from reportgen.description.models import Description
from reportgen.description.models.meters import Meter
from reportgen.document.expressions import Expr, Input, Var, apply
from reportgen.language import Msg
from reportgen.problems import FieldPath

_SUBSCRIPTS: dict[Meter, str] = {"km": "l", "mi": "m", "starts": "s", "cycles": "n"}
_OTHER_DISTANCE: dict[Meter, Meter] = {"km": "mi", "mi": "km"}


def interval_formula(description: Description, among: Literal["services", "tasks"], place: int) -> Expr | None:
    """T = min(T_c, T_o/u, 8760·L/U), of the limits whose usage is known."""
    work, path, equipment = getattr(description, among)[place], (among, place), description.equipment
    paces, ways = Clocks.of(description).paces, list[Expr]()
    if work.every is not None:
        ways.append(_given("T_c", work.every, "every", (*path, "every")))
    if work.every_operating is not None and "h" in paces:
        hours = _given("T_o", work.every_operating, "every_operating", (*path, "every_operating"))
        ways.append(hours / _given("u", equipment.usage, "usage", ("equipment", "usage")) if equipment.usage else hours)
    for number, limit in enumerate(work.every_by_meter):
        if limit.meter in paces:
            at = (*path, "every_by_meter", number, "value")
            amount = _given(f"L_{_SUBSCRIPTS[limit.meter]}", limit.value, f"every_{limit.meter}", at)
            ways.append(HOURS_A_YEAR * amount / _usage(description, limit.meter))
    return apply("min", *ways) if len(ways) > 1 else next(iter(ways), None)


def _usage(description: Description, meter: Meter) -> Expr:
    for number, each in enumerate(description.equipment.usage_by_meter):
        if each.meter == meter:
            path = ("equipment", "usage_by_meter", number, "value")
            return _given(f"U_{_SUBSCRIPTS[meter]}", each.value, f"usage_{meter}", path)
    other = _usage(description, _OTHER_DISTANCE[meter])
    return other * KM_IN_A_MILE if meter == "km" else other / KM_IN_A_MILE


def _given(symbol: str, value: float, name: str, path: FieldPath) -> Var:
    return Var(symbol, value, Msg(f"programme_legend.{name}"), Input(path))
