"""MTBF and cost against the interval and against the level, and the map of cost over both."""

from collections.abc import Iterator, Sequence
from typing import Literal

from reportgen.document.blocks import Figure
from reportgen.document.plots import Axis, Curve, LinePlot, MapPlot, Mark
from reportgen.document.policy.view import STRATEGIES, WEAR, PolicyView
from reportgen.language import Msg, Num, Phrase, given
from reportgen.methods.estimate import Estimate
from reportgen.methods.policy import PolicyOutcome
from reportgen.methods.policy.result import CurvePoint, PartialCurves

_Quantity = Literal["mtbf", "cost"]
_Against = Literal["interval", "level"]
_INTERVAL_AXIS = Axis(Msg("policy_figures.axis_interval"), log=True)
_LEVEL_AXIS = Axis(Msg("policy_figures.axis_level"))


def plotted(view: PolicyView) -> PolicyOutcome:
    """The inspection policy that the curves vary."""
    recommended = view.result.recommended
    return recommended if recommended and view.result.curves[0].policy == "recommended" else view.result.current


def curve_figures(view: PolicyView) -> Iterator[Figure]:
    """One is left out when too few failures were seen to draw it."""
    if not view.result.curves:
        return
    against: _Against
    for against in ("interval", "level"):
        for quantity in _quantities(view):
            drawn = []
            for each in view.result.curves:
                label = Msg("policy_figures.label_all", wear=WEAR[each.degradation])
                drawn.append(_curve(label, each.by_interval if against == "interval" else each.by_level, quantity))
            if against == "interval":
                fewer = (part for part in view.result.curves[0].by_count if _leaves_some_out(view, part))
                drawn += [_curve(_label(view, part), part.by_interval, quantity, shaded=False) for part in fewer]
            yield from _figure(view, quantity, against, against, drawn, _setting(view, against))


def partial_figures(view: PolicyView) -> Iterator[Figure]:
    """One element's level varied alone, with one, two and three elements serviced."""
    curves = view.result.curves[0]
    level = plotted(view).levels[curves.alone] or 0
    marks = [Mark(Msg("policy_figures.mark_level", level=given(level)), x=level)]
    for quantity in _quantities(view):
        drawn = [_curve(_label(view, part), part.by_level, quantity, shaded=False) for part in curves.by_count]
        yield from _figure(view, quantity, "level", "alone", drawn, [*marks, *_whole_policy(view, quantity, level)])


def _whole_policy(view: PolicyView, quantity: _Quantity, level: float) -> Iterator[Mark]:
    """Without it, curves that all miss the requirement would be taken for the policy itself."""
    outcome = plotted(view)
    if (value := _estimate(outcome, quantity).value) is not None:
        yield Mark(
            Msg("policy_figures.mark_adopted" if outcome == view.ordered else "policy_figures.mark_all"),
            x=level,
            y=value,
        )


def _leaves_some_out(view: PolicyView, part: PartialCurves) -> bool:
    return sum(part.units.values()) < sum(element.count for element in view.serviced(plotted(view)))


def _quantities(view: PolicyView) -> Sequence[_Quantity]:
    return ("mtbf", "cost") if view.has_costs else ("mtbf",)


def _label(view: PolicyView, part: PartialCurves) -> Phrase:
    is_partial = _leaves_some_out(view, part)
    if len(view.result.curves[0].by_count[-1].units) > 1:
        key = "policy_figures.label_only_elements" if is_partial else "policy_figures.label_elements"
        return Msg(key, count=len(part.units))
    key = "policy_figures.label_only_units" if is_partial else "policy_figures.label_units"
    return Msg(key, count=sum(part.units.values()))


def _figure(
    view: PolicyView,
    quantity: _Quantity,
    against: _Against,
    name: str,
    curves: Sequence[Curve | None],
    marks: list[Mark],
) -> Iterator[Figure]:
    if drawn := [curve for curve in curves if curve]:
        title = Msg("policy_figures.axis_mtbf" if quantity == "mtbf" else "policy.column_cost", unit=view.per_hour)
        x_axis = _INTERVAL_AXIS if against == "interval" else _LEVEL_AXIS
        plot = LinePlot(x_axis, Axis(title, log=quantity == "mtbf"), drawn, [*marks, *_references(view, quantity)])
        caption = Msg(f"policy_figures.caption_{quantity}_{name}")
        yield Figure(f"policy-{quantity}-{name}", caption, plot, _alternative(caption, drawn[0]))


def _estimate(source: CurvePoint | PolicyOutcome, quantity: _Quantity) -> Estimate:
    return source.mtbf_h if quantity == "mtbf" else source.cost_per_h


def _curve(label: Phrase, points: Sequence[CurvePoint], quantity: _Quantity, shaded: bool = True) -> Curve | None:
    bounded = []
    for point in points:
        y = _estimate(point, quantity)
        if y.value is not None and y.low is not None and y.high is not None:
            bounded.append((point.level or point.interval_h, y.value, y.low, y.high))
    if len(bounded) < 2:
        return None
    xs, ys, lows, highs = zip(*bounded, strict=True)
    return Curve(label, xs, ys, "marked", (lows, highs) if shaded else None)


def _alternative(caption: Phrase, curve: Curve) -> Phrase:
    least, most = (curve.x[curve.y.index(pick(curve.y))] for pick in (min, max))
    return Msg("policy_figures.curve_alt", caption=caption, least=Num(least), most=Num(most))


def _setting(view: PolicyView, against: _Against) -> list[Mark]:
    outcome = plotted(view)
    if against == "interval":
        interval = view.hours(outcome.interval_h or 0)
        return [Mark(Msg("policy_figures.mark_interval", interval=interval), x=interval.value)]
    levels = {level for level in outcome.levels.values() if level}
    # Elements with levels of their own have no one place on this axis.
    return [Mark(Msg("policy_figures.mark_level", level=given(level)), x=level) for level in levels if len(levels) == 1]


def _references(view: PolicyView, quantity: _Quantity) -> Iterator[Mark]:
    idle = _estimate(view.result.no_maintenance, quantity).value
    if idle is not None:
        yield Mark(STRATEGIES["none"], y=idle)
    if quantity == "mtbf" and view.min_mtbf:
        yield Mark(Msg("policy_figures.mark_required", required=view.hours(view.min_mtbf)), y=view.min_mtbf)


def cost_map(view: PolicyView) -> Figure | None:
    search = view.result.search
    if not (search and search.cost_map and view.has_costs and len(search.intervals_h) * len(search.levels) > 1):
        return None
    costs, meets = search.cost_map.cost_per_h, search.cost_map.meets_min_mtbf
    cells = [(row, column) for row in range(len(search.levels)) for column in range(len(search.intervals_h))]
    allowed = [(row, column) for row, column in cells if meets[row][column]]
    plot = MapPlot(
        _INTERVAL_AXIS,
        _LEVEL_AXIS,
        search.intervals_h,
        search.levels,
        costs,
        Msg("policy.column_cost", unit=view.per_hour),
        chosen=min(allowed, key=lambda cell: costs[cell[0]][cell[1]], default=None),
        chosen_label=Msg("policy_figures.map_cheapest"),
        barred=[(row, column) for row, column in cells if not meets[row][column]],
        barred_label=Msg("policy_figures.map_barred"),
    )
    return Figure("policy-map", Msg("policy_figures.map_caption"), plot, Msg("policy_figures.map_alt"))
