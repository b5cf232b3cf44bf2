"""A plot's curves as SVG that can stand inside a page."""

import io
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

from markupsafe import Markup

from reportgen.document.plots import LinePlot
from reportgen.language import Phrase
from reportgen.render.axes import Scale
from reportgen.render.drawing import default_settings, draw_curves
from reportgen.render.memory import remembered

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Drawing:
    """A plot's curves, with the scales and the legend to be set around them."""

    svg: Markup
    x: Scale
    y: Scale
    legend: list[tuple[Markup, Phrase]]


@remembered(most=200)
def draw(name: str, plot: LinePlot) -> Drawing:
    """`name` keeps the ids of this drawing apart from those of the others on the page."""
    with default_settings():
        curves = draw_curves(plot)
        legend = [(_svg(sample, f"{name}-{number}"), label) for number, (sample, label) in enumerate(curves.legend)]
        return Drawing(_svg(curves.figure, name), curves.x, curves.y, legend)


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
