"""Curves drawn by matplotlib as SVG.

The drawing holds no text. Ticks, titles and the legend are set around it in HTML, so one drawing serves every language,
its labels wrap instead of colliding, and they stay at reading size on a phone.
"""

import io
import re
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from reportgen.document.plots import Curve, LinePlot, Mark
from reportgen.language import Phrase
from reportgen.render.axes import Scale, scale_of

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
class Drawing:
    svg: Markup
    x: Scale
    y: Scale
    legend: list[tuple[Markup, Phrase]]


def draw(plot: LinePlot, name: str) -> Drawing:
    """`name` keeps the ids of this drawing apart from those of the others on the page."""
    import matplotlib

    # A matplotlibrc file in the user's folder or home must not change the pages.
    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        return _draw(plot, name)


def _draw(plot: LinePlot, name: str) -> Drawing:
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
        across = [0.0, 1.0] if mark.x is None else [x.share(mark.x)]
        up = [0.0, 1.0] if mark.y is None else [y.share(mark.y)]
        _line(figure, across * (len(up) // len(across) or 1), up * (len(across) // len(up) or 1), style)
    labels = [curve.label for curve in plot.curves] + [mark.label for mark in plot.marks]
    legend = [
        (_sample(style, f"{name}-{position}"), label)
        for position, (style, label) in enumerate(zip(styles, labels, strict=True))
        if label != ""
    ]
    return Drawing(_svg(figure, name), x, y, legend)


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


def _sample(style: _Style, name: str) -> Markup:
    figure = _figure(30, 14)
    _line(figure, [0, 0.5, 1], [0.5] * 3, style | {"markevery": [1]})
    return _svg(figure, name)


def _svg(figure: "Figure", name: str) -> Markup:
    import matplotlib

    text = io.StringIO()
    with matplotlib.rc_context({"svg.hashsalt": name}):
        figure.savefig(text, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    view_box, body = re.findall(r'<svg[^>]*(viewBox="[^"]*")[^>]*>(.*)</svg>', text.getvalue(), re.DOTALL)[0]
    # Its style sheet would reach the whole page, and its groups have ids that repeat from drawing to drawing.
    body = re.sub(r"<defs>\s*<style.*?</defs>|</?g\b[^>]*>", "", body, flags=re.DOTALL)
    body = re.sub(r"\s+", " ", re.sub(r"(?<=\d\.\d\d)\d+", "", body)).replace("> <", "><").replace("xlink:href", "href")
    # WeasyPrint would read a `style` as the page's CSS too, and warn of each property.
    body = re.sub(r'style="([^"]*)"', lambda style: re.sub(r"([\w-]+): ([^;]+);?", r'\1="\2"', style[1]), body)
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" {view_box} stroke-linejoin="round" aria-hidden="true">{body}</svg>'
    )
