"""Plots of coverage, T(n) and R(n) for the competing orders."""

from collections.abc import Callable, Sequence

from reportgen.document.blocks import Figure
from reportgen.document.plots import Axis, Curve, LinePlot, Mark
from reportgen.document.sequence.view import COVERAGE_TITLES, METHOD_NAMES, SequenceView, coverage
from reportgen.language import Join, Msg, Phrase, given
from reportgen.language.units import HOURS, MINUTES
from reportgen.methods.sequence.results import Basis, Method, Progress

_MOST_MARKED_POINTS = 25
# A target further than this from the curves would flatten them.
_FARTHEST_TARGET = 5

_COVERAGE_CAPTIONS: dict[Basis, Msg] = {
    "failures": Msg("sequence_comparison.failures_caption"),
    "elements": Msg("sequence_comparison.elements_caption"),
}


def figures(view: SequenceView) -> list[Figure]:
    plots = [_coverage(view, basis) for basis in view.bases]
    return [*plots, _mtbf(view), _reliability(view)] if view.has_rates else plots


def _curve(name: Phrase, x: Sequence[float], y: Sequence[float]) -> Curve:
    return Curve(name, x, y, "marked" if len(x) <= _MOST_MARKED_POINTS else "line")


def _orders(view: SequenceView) -> list[tuple[Phrase, Sequence[Progress]]]:
    """Methods that give one order share a curve."""
    methods: dict[tuple[str, ...], list[Method]] = {}
    for method in view.methods:
        methods.setdefault(view.result.plan(method).order, []).append(method)
    return [
        (Join((METHOD_NAMES[method] for method in alike), "; "), view.result.plan(alike[0]).progress)
        for alike in methods.values()
    ]


def _coverage(view: SequenceView, basis: Basis) -> Figure:
    point, stop = view.result.stop, view.stop
    curves = [
        _curve(
            name,
            [0, *(state.time_min for state in states)],
            [0, *(100 * (coverage(state, basis) or 0) for state in states)],
        )
        for name, states in _orders(view)
    ]
    marks = []
    if stop.coverage and basis == view.result.basis:
        marks.append(Mark(_target(given(100 * stop.coverage, "%")), y=100 * stop.coverage))
    if stop.time_limit and stop.time_limit <= view.result.progress[-1].time_min:
        marks.append(Mark(Msg("sequence_comparison.limit", limit=given(stop.time_limit, MINUTES)), x=stop.time_limit))
    reached = coverage(point, basis) or 0
    marks.append(Mark(Msg("sequence_comparison.stop_point"), point.time_min, 100 * reached))
    plot = LinePlot(Axis(Msg("sequence.running_time_title"), low=0), Axis(COVERAGE_TITLES[basis], low=0), curves, marks)
    alternative = Msg(
        "sequence_comparison.coverage_alternative", share=view.share(reached), time=view.time(point.time_min)
    )
    return Figure(f"sequence-{basis}-plot", _COVERAGE_CAPTIONS[basis], plot, alternative)


def _mtbf(view: SequenceView) -> Figure:
    target, whole = view.stop.mtbf, view.result.progress[-1].mtbf_h or 0
    longest = max(state.mtbf_h or 0 for _, states in _orders(view) for state in states)
    marks = []
    if target and whole / _FARTHEST_TARGET <= target <= longest * _FARTHEST_TARGET:
        marks.append(Mark(_target(given(target, HOURS)), y=target))
    axis = Axis(Msg("sequence_comparison.mtbf_axis"), log=longest > _FARTHEST_TARGET * whole)
    plot = _by_count(view, axis, lambda state: state.mtbf_h, marks)
    caption = Msg("sequence_comparison.mtbf_caption")
    return Figure("sequence-mtbf-plot", caption, plot, Msg("sequence_comparison.falling_alternative", caption=caption))


def _reliability(view: SequenceView) -> Figure:
    target = view.stop.reliability
    least = view.result.progress[-1].reliability or 0
    near = target and 1 - target.value <= _FARTHEST_TARGET * (1 - least)
    marks = [Mark(_target(given(target.value)), y=target.value)] if target and near else []
    plot = _by_count(view, Axis(Msg("sequence_comparison.reliability_axis")), lambda state: state.reliability, marks)
    caption = Msg("sequence_comparison.reliability_caption", over=given(view.result.reliability_over_h, HOURS))
    alternative = Msg("sequence_comparison.falling_alternative", caption=caption)
    return Figure("sequence-reliability-plot", caption, plot, alternative)


def _by_count(view: SequenceView, axis: Axis, value: Callable[[Progress], float | None], marks: list[Mark]) -> LinePlot:
    curves = []
    for name, states in _orders(view):
        points = {state.count: y for state in states if (y := value(state)) is not None}
        curves.append(_curve(name, list(points), list(points.values())))
    point = view.result.stop
    if point.count and (at_stop := value(point)) is not None:
        marks = [*marks, Mark(Msg("sequence_comparison.stop_point"), point.count, at_stop)]
    return LinePlot(Axis(Msg("sequence_comparison.count_axis"), whole_numbers=True), axis, curves, marks)


def _target(value: Phrase) -> Msg:
    return Msg("sequence_comparison.target", value=value)
