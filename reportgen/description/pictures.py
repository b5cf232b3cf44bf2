"""Pictures from within the folders of the description's YAML files, verified, so that rendering meets no surprise."""

import io
import os
import re
import warnings
from functools import lru_cache
from pathlib import Path
from xml.etree import ElementTree
from xml.parsers import expat

from reportgen.description import limits
from reportgen.description.files import NoSuchFile, read_named, relative_name
from reportgen.description.models import Picture
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.svg_size import grows_too_large
from reportgen.language import Msg
from reportgen.problems import FieldPath

_RASTER_MARKS = {b"\x89PNG": "image/png", b"\xff\xd8\xff": "image/jpeg"}
_OUTSIDE_STYLE = re.compile(r"@import|url\(\s*+['\"]?+\s*+(?!#|data:)", re.IGNORECASE)
_INSIDE_LINK = re.compile(r"\s*(?:#|data:image/(?:png|jpe?g)[;,]|$)", re.IGNORECASE)
_DEEPEST_SVG = 100


class _Broken(Unreadable):
    """The document can be made without this picture."""


def read_picture(reading: LoadContext, typed: str, path: FieldPath) -> Picture:
    name = relative_name(reading, typed)
    file, *folders = (Path(os.path.realpath(reading.path.parent / each)) for each in (name, *reading.folders))
    if not any(map(file.is_relative_to, folders)):
        raise Unreadable(Msg("files.picture_outside", name=shown(name)))
    try:
        data = read_named(reading, name, limits.PICTURE_BYTES)
        return Picture(name=name, media_type=_media_type(data, shown(name)), data=data)
    except NoSuchFile:
        reading.warn(path, Msg("files.picture_missing", name=shown(name)))
    except _Broken as error:
        reading.warn(path, error.message)
    return Picture(name=name)


# Many subsystems may share one picture.
@lru_cache(maxsize=4)
def _media_type(data: bytes, name: str) -> str:
    for mark, media_type in _RASTER_MARKS.items():
        if data.startswith(mark):
            _verify_raster(data, name)
            return media_type
    _verify_svg(data, name)
    return "image/svg+xml"


def _verify_raster(data: bytes, name: str) -> None:
    from PIL import Image, ImageFile

    too_large = Unreadable(Msg("limits.pixels", name=name, limit=limits.PICTURE_PIXELS))
    # Importing WeasyPrint makes Pillow accept a truncated file, for the whole process.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > limits.PICTURE_PIXELS:
                raise too_large
            image.load()
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError):
        raise _Broken(Msg("files.picture_broken", name=name)) from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient


def _verify_svg(data: bytes, name: str) -> None:
    broken = _Broken(Msg("files.picture_broken", name=name))
    not_self_contained = _Broken(Msg("files.picture_links", name=name))
    open_tags: list[str] = []

    def start(qualified: str, attributes: dict[str, str]) -> None:
        tag = qualified.rpartition(" ")[2]
        if (not open_tags and qualified != "http://www.w3.org/2000/svg svg") or len(open_tags) > _DEEPEST_SVG:
            raise broken
        open_tags.append(tag)
        links = (value for key, value in attributes.items() if key.rpartition(" ")[2] == "href" and tag != "a")
        if tag == "script" or not all(map(_INSIDE_LINK.match, links)):
            raise not_self_contained
        if any(map(_OUTSIDE_STYLE.search, attributes.values())):
            raise not_self_contained

    def text(characters: str) -> None:
        if open_tags[-1:] == ["style"] and _OUTSIDE_STYLE.search(characters):
            raise not_self_contained

    def entity(_name: str, _is_parameter: bool, value: str | None, *_rest: object) -> None:
        # Drawing programs name their namespaces so; an entity made of entities can grow without end.
        if value is None or "&" in value or len(value) > limits.ID_LENGTH:
            raise not_self_contained

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _tag: open_tags.pop()
    parser.CharacterDataHandler = text
    parser.EntityDeclHandler = entity
    try:
        parser.Parse(data, True)
    except (expat.ExpatError, ValueError, LookupError):
        raise broken from None
    if grows_too_large(ElementTree.fromstring(data)):
        raise _Broken(Msg("render.picture_grows", name=name))
