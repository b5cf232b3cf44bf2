"""HTML: each volume is one file that holds its styles, fonts and pictures."""

from reportgen.render.formats import Volume
from reportgen.render.html.pages import figure_html, volume_html
from reportgen.render.request import Request

__all__ = ["figure_html", "volume_html", "write"]


def write(request: Request) -> dict[Volume, bytes]:
    return {volume: volume_html(request, volume).encode() for volume in request.volumes("html")}
