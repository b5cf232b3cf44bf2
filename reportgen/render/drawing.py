"""Curves drawn by matplotlib.

The drawing holds no text. A format sets the ticks, titles and legend around it, so one drawing serves every language,
its labels wrap instead of colliding, and they stay at reading size on a phone.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from reportgen.document.plots import Curve, LinePlot, Mark
from reportgen.language import Phrase
from reportgen.render.axes import Scale, scale_of
from reportgen.render.coincidence import curve_labels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_WIDTH, _HEIGHT = 440, 150
_PHONE_EMS = 24
_MOST_MARKERS = 30
# The styles stay apart in black and white: colour, width, dashes in points, marker.
_CURVE_STYLES = (
    ("#12355b", 1.9, (), "o"),
    ("#a8480f", 1.3, (6, 2.5), "s"),
    ("#2c6e49", 1.3, (1.3, 2), "^"),
    ("#555555", 1.2, (7, 2, 1.3, 2), "D"),
    ("#6a3d9a", 0.8, (), "v"),
    ("#000000", 1.0, (3, 3), "x"),
)
_LIMIT_DASHES = ((11, 3), (3, 2), (11, 2, 2, 2, 2, 2), (1, 1.5))
_DECISION_MARKERS = ("o", "s", "D", "^")

_Style = dict[str, Any]


@dataclass(frozen=True)
class Curves:
    """The inside of the axes, which fills the figure, and a sample of line for each entry of the legend."""

    figure: "Figure"
    x: Scale
    y: Scale
    legend: list[tuple["Figure", Phrase]]


@contextmanager
def default_settings() -> Iterator[None]:
    """Draw and save within this: a matplotlibrc file in the user's folder or home must not change the pages."""
    import matplotlib

    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        yield


def draw_curves(plot: LinePlot) -> Curves:
    xs = [x for curve in plot.curves for x in curve.x] + [mark.x for mark in plot.marks if mark.x is not None]
    ys = [y for curve in plot.curves for values in (curve.y, *(curve.band or ())) for y in values]
    x = scale_of(plot.x, xs, _PHONE_EMS)
    y = scale_of(plot.y, ys + [mark.y for mark in plot.marks if mark.y is not None])
    figure = _figure(_WIDTH, _HEIGHT)
    _grid(figure, x, y)
    styles = [_curve_style(curve, position) for position, curve in enumerate(plot.curves)]
    for curve, style in reversed(list(zip(plot.curves, styles, strict=True))):
        _curve(figure, curve, style, x, y)
    for position, mark in enumerate(plot.marks):
        style = _mark_style(mark, sum(_is_point(other) == _is_point(mark) for other in plot.marks[:position]))
        styles.append(style)
        _mark(figure, mark, style, x, y)
    labels = curve_labels(plot, x, y, _WIDTH / _HEIGHT) + [mark.label for mark in plot.marks]
    legend = [(_sample(style), label) for style, label in zip(styles, labels, strict=True) if label != ""]
    return Curves(figure, x, y, legend)


def _is_point(mark: Mark) -> bool:
    return mark.x is not None and mark.y is not None


def _dashes(points: tuple[float, ...], width: float) -> object:
    return (0, tuple(length / width for length in points)) if points else "-"


def _curve_style(curve: Curve, position: int) -> _Style:
    colour, width, dashes, marker = _CURVE_STYLES[position % len(_CURVE_STYLES)]
    style: _Style = {"color": colour, "linewidth": width, "linestyle": _dashes(dashes, width)}
    if curve.kind == "points" or (curve.kind == "marked" and len(curve.x) <= _MOST_MARKERS) or len(curve.x) == 1:
        style |= {"marker": marker, "markersize": 4, "markerfacecolor": "white" if position else colour}
    if curve.kind == "points" or len(curve.x) == 1:
        style["linestyle"] = "none"
    return style


def _mark_style(mark: Mark, position: int) -> _Style:
    if _is_point(mark):
        marker = _DECISION_MARKERS[position % len(_DECISION_MARKERS)]
        ring = {"marker": marker, "markersize": 11, "markerfacecolor": "none", "markeredgewidth": 1.6}
        return {"color": "#b00020", "linestyle": "none", **ring}
    return {"color": "black", "linewidth": 0.7, "linestyle": _dashes(_LIMIT_DASHES[position % len(_LIMIT_DASHES)], 0.7)}


def _figure(width: float, height: float) -> "Figure":
    from matplotlib.figure import Figure

    return Figure((width / 72, height / 72), frameon=False)


def _line(figure: "Figure", xs: list[float], ys: list[float], style: _Style) -> None:
    from matplotlib.lines import Line2D

    figure.add_artist(Line2D(xs, ys, transform=figure.transFigure, solid_capstyle="butt", **style))


def _grid(figure: "Figure", x: Scale, y: Scale) -> None:
    gap = float("nan")
    upright = [(x.share(tick.value), end) for tick in x.ticks for end in (0, 1, gap)]
    level = [(end, y.share(tick.value)) for tick in y.ticks for end in (0, 1, gap)]
    xs, ys = zip(*upright, *level, strict=True)
    _line(figure, list(xs), list(ys), {"color": "#c8c8c8", "linewidth": 0.4, "zorder": 0})


def _curve(figure: "Figure", curve: Curve, style: _Style, x: Scale, y: Scale) -> None:
    from matplotlib.patches import Polygon

    def points(values: Any) -> list[tuple[float, float]]:
        exact = [(x.share(across), y.share(up)) for across, up in zip(curve.x, values, strict=True)]
        if curve.kind != "steps":
            return exact
        corners = [point for (a, b), (c, _) in pairwise(exact) for point in ((a, b), (c, b))]
        return corners + exact[-1:]

    if curve.band and len(curve.x) > 1:
        outline = points(curve.band[0]) + points(curve.band[1])[::-1]
        shade = Polygon(outline, transform=figure.transFigure, facecolor=style["color"], alpha=0.16, linewidth=0)
        figure.add_artist(shade)
    line = points(curve.y)
    _line(figure, [across for across, _ in line], [up for _, up in line], style)


def _mark(figure: "Figure", mark: Mark, style: _Style, x: Scale, y: Scale) -> None:
    across = [0.0, 1.0] if mark.x is None else [x.share(mark.x)] * 2
    up = [0.0, 1.0] if mark.y is None else [y.share(mark.y)] * 2
    points = 1 if _is_point(mark) else 2
    _line(figure, across[:points], up[:points], style)


def _sample(style: _Style) -> "Figure":
    figure = _figure(30, 14)
    _line(figure, [0, 0.5, 1], [0.5] * 3, style | {"markevery": [1]})
    return figure
