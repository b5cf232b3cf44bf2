"""Documents in; bytes out. This folder holds what all formats share, and a folder for each format.

The heavy libraries load only when something is rendered.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reportgen.render.renderer import Rendered, Renderer, figure_page

__all__ = ["Rendered", "Renderer", "figure_page"]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from reportgen.render import renderer

    return getattr(renderer, name)
