"""A figure's pictures, sized for the page."""

from reportgen.description.models import Picture
from reportgen.document.plots import Plot
from reportgen.language import Msg
from reportgen.render.edition import Edition
from reportgen.render.fonts import MM_PER_POINT
from reportgen.render.labelled import Image, UnreadablePicture, labelled, plot_images, users_image
from reportgen.render.request import Request
from reportgen.render.tables import TEXT_WIDTH_MM

# What a framed page, and a card turned on its side, hold with a caption under it.
_TALLEST_PLOT_MM, _TALLEST_TURNED_MM = 225, 150
_TALLEST_PICTURE_MM = 65
_MOST_CHARACTERS_NAMED = 10


def figure_pictures(content: Plot | Picture, request: Request, edition: Edition, turned: bool) -> list[Image]:
    if isinstance(content, Picture):
        return users_pictures(content, request, TEXT_WIDTH_MM, _TALLEST_PICTURE_MM)
    canvas = labelled(content, edition, (TEXT_WIDTH_MM - 1) / MM_PER_POINT)
    if lacking := sorted(canvas.lacking)[:_MOST_CHARACTERS_NAMED]:
        named = ", ".join(f"{character} (U+{ord(character):04X})" for character in lacking)
        request.warn(Msg("render.missing_glyphs", characters=named))
    return plot_images(canvas, (_TALLEST_TURNED_MM if turned else _TALLEST_PLOT_MM) / MM_PER_POINT)


def users_pictures(picture: Picture | None, request: Request, widest_mm: float, tallest_mm: float) -> list[Image]:
    """The picture, or nothing if it is missing or cannot be drawn."""
    if picture is None or not picture.data:
        return []
    try:
        return [users_image(picture, widest_mm / MM_PER_POINT, tallest_mm / MM_PER_POINT)]
    except UnreadablePicture:
        request.warn(Msg("word.picture_left_out", name=picture.name))
        return []
