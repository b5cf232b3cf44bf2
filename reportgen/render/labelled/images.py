"""Drawings and users' pictures as image files, each with the size at which it is printed."""

import io
import re
from dataclasses import dataclass
from typing import Literal
from xml.etree import ElementTree

import PIL.Image
import resvg_py
from PIL import ExifTags, ImageOps

from reportgen.description.models import Picture
from reportgen.render.fonts import FALLBACK_FACES, REGULAR, TEXT_FACES, font_path
from reportgen.render.labelled.canvas import Canvas
from reportgen.render.memory import remembered
from reportgen.render.pictures import archival_picture

_PIXELS_PER_POINT = 3
_STRIPS_PER_PAGE = 3
_POINTS = {"": 0.75, "px": 0.75, "pt": 1, "pc": 12, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4}
_LENGTH = re.compile(rf"\s*(\d*\.?\d+)({'|'.join(_POINTS)})\s*")


class UnreadablePicture(Exception):
    """A user's picture cannot be decoded."""


@dataclass(frozen=True)
class Image:
    """An image file, with the size at which it is printed."""

    data: bytes
    format: Literal["png", "jpeg"]
    # In points.
    width: float
    height: float
    # The same drawing in vectors, for a program that can show it.
    svg: bytes = b""


def plot_images(canvas: Canvas, tallest: float) -> list[Image]:
    """One image, or for a drawing that is taller than a page, strips that can fill the pages."""
    images = []
    for top, bottom in canvas.slices(tallest if canvas.height <= tallest else tallest / _STRIPS_PER_PAGE):
        svg = canvas.svg(top, bottom)
        images.append(Image(_pixels(svg, canvas.width), "png", canvas.width, bottom - top, svg.encode()))
    return images


@remembered(most=60)
def _pixels(svg: str, width: float) -> bytes:
    pixels = round(width * _PIXELS_PER_POINT)
    return bytes(resvg_py.svg_to_bytes(svg, background="#fff", skip_system_fonts=True, width=pixels, dpi=96))


def users_image(picture: Picture, widest: float, tallest: float) -> Image:
    """At its own size, or smaller to fit. An SVG is turned into pixels, with its words in the document's font."""
    try:
        if picture.media_type == "image/svg+xml":
            return _from_svg(picture.data, widest, tallest)
        return _from_raster(archival_picture(picture.data, picture.media_type), widest, tallest)
    except (OSError, ValueError, SyntaxError) as error:
        raise UnreadablePicture(str(error)) from error


def _fitted(width: float, height: float, widest: float, tallest: float) -> tuple[float, float]:
    scale = min(1, widest / width, tallest / height)
    return width * scale, height * scale


def _from_raster(data: bytes, widest: float, tallest: float) -> Image:
    with PIL.Image.open(io.BytesIO(data)) as image:
        kind: Literal["png", "jpeg"] = "png" if image.format == "PNG" else "jpeg"
        width, height = image.size
        # A camera records how it was held, and not every program heeds that.
        if image.getexif().get(ExifTags.Base.Orientation, 1) != 1:
            upright, saved = ImageOps.exif_transpose(image), io.BytesIO()
            upright.save(saved, kind, quality=95)
            data, (width, height) = saved.getvalue(), upright.size
    return Image(data, kind, *_fitted(width * _POINTS["px"], height * _POINTS["px"], widest, tallest))


@remembered(most=20)
def _from_svg(data: bytes, widest: float, tallest: float) -> Image:
    root = ElementTree.fromstring(data)
    pixels = resvg_py.svg_to_bytes(
        ElementTree.tostring(root, encoding="unicode"),
        width=round(widest * 4),
        height=round(tallest * 4),
        dpi=96,
        skip_system_fonts=True,
        font_files=list(dict.fromkeys(str(font_path(face)) for face in (*TEXT_FACES, *FALLBACK_FACES))),
        font_family=REGULAR.file,
        serif_family=REGULAR.file,
        style_sheet=f"* {{ font-family: {REGULAR.file} !important }}",
    )
    with PIL.Image.open(io.BytesIO(pixels)) as image:
        shape = image.height / image.width
    stated = _LENGTH.fullmatch(root.get("width", ""))
    width = (float(stated[1]) * _POINTS[stated[2]] if stated else 0) or widest
    return Image(bytes(pixels), "png", *_fitted(width, width * shape, widest, tallest))
