"""A figure as a picture that holds all its words: for the formats that cannot set text around a drawing.

The letters are outlines from the document's own fonts, so the picture needs neither Pango nor a system's font.
"""

from reportgen.document.plots import LinePlot, MapPlot, Plot, TreeNode
from reportgen.render.edition import Edition
from reportgen.render.labelled.canvas import Canvas
from reportgen.render.labelled.images import Image, UnreadablePicture, plot_images, users_image
from reportgen.render.labelled.plots import draw_lines, draw_map
from reportgen.render.labelled.trees import draw_tree

__all__ = ["Canvas", "Image", "UnreadablePicture", "labelled", "plot_images", "users_image"]


def labelled(plot: Plot, edition: Edition, width: float, size: float = 11) -> Canvas:
    """The plot with its ticks, titles and legend; `width` and the type's `size` are in points."""
    canvas = Canvas(edition, width, size)
    match plot:
        case LinePlot():
            draw_lines(canvas, plot)
        case MapPlot():
            draw_map(canvas, plot)
        case TreeNode():
            draw_tree(canvas, plot)
        case _:
            raise TypeError(f"{type(plot).__name__} is not a plot that can be drawn")
    return canvas
