"""Words as rows of glyphs: measured, wrapped and outlined."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont

from reportgen.language.spans import Span
from reportgen.render.fonts import FALLBACK_FACES, TEXT_FACES, Face, character_widths, font_path
from reportgen.render.office import xml_text

LEADING = 1.18
OUTLINE_EM = 1000
_SCRIPT_SCALE = 0.72
_RISE = {"": 0.0, "sub": -0.2, "sup": 0.4}
_WORD = re.compile(r"[^ ]+ *| +")


class Glyph(NamedTuple):
    """One character as it is set."""

    character: str
    face: Face
    # These are in points.
    size: float
    rise: float
    advance: float


Line = Sequence[Glyph]


def line_width(line: Line) -> float:
    return sum(glyph.advance for glyph in line)


@dataclass(frozen=True)
class Label:
    """Words that have been measured and broken into lines."""

    lines: Sequence[Line]
    size: float

    @property
    def width(self) -> float:
        return max(map(line_width, self.lines), default=0)

    @property
    def height(self) -> float:
        return len(self.lines) * self.size * LEADING

    @property
    def text(self) -> str:
        return " ".join("".join(glyph.character for glyph in line) for line in self.lines)


def set_label(spans: Iterable[Span], size: float, room: float) -> Label:
    """Wrapped at spaces; a word that is longer than the `room` is broken."""
    paragraphs: list[list[Glyph]] = [[]]
    for span in spans:
        scaled = size * _SCRIPT_SCALE if span.script else size
        for character in xml_text(span.text):
            if character == "\n":
                paragraphs.append([])
                continue
            face = _face_with(character, span.strong, span.italic)
            advance = character_widths(face).get(character, 0.6) * scaled
            paragraphs[-1].append(Glyph(character, face, scaled, _RISE[span.script] * size, advance))
    return Label([line for paragraph in paragraphs for line in _wrapped(paragraph, room) if line], size)


def _wrapped(glyphs: list[Glyph], room: float) -> Iterator[Line]:
    line: list[Glyph] = []
    for match in _WORD.finditer("".join(glyph.character for glyph in glyphs)):
        word = glyphs[match.start() : match.end()]
        if line and line_width(line) + line_width(_trimmed(word)) > room:
            yield _trimmed(line)
            line = []
        for glyph in word:
            if line and glyph.character != " " and line_width(line) + glyph.advance > room:
                yield line
                line = []
            line.append(glyph)
    yield _trimmed(line)


def _trimmed(glyphs: list[Glyph]) -> list[Glyph]:
    end = len(glyphs)
    while end and glyphs[end - 1].character == " ":
        end -= 1
    return glyphs[:end]


@cache
def _face_with(character: str, bold: bool, italic: bool) -> Face:
    wanted = ("bold" if bold else "normal", "italic" if italic else "normal")
    first = next(face for face in TEXT_FACES if (face.weight, face.style) == wanted)
    return next((face for face in (first, *FALLBACK_FACES) if character in character_widths(face)), FALLBACK_FACES[-1])


def is_lacking(glyph: Glyph) -> bool:
    """Whether no font has the character, which is then drawn as an empty box."""
    return glyph.character not in character_widths(glyph.face)


@cache
def _font(face: Face) -> TTFont:
    return TTFont(font_path(face))


@cache
def outline(character: str, face: Face) -> str:
    """An SVG path, `OUTLINE_EM` units to the em, with the baseline at 0."""
    font = _font(face)
    glyphs, scale = font.getGlyphSet(), OUTLINE_EM / font["head"].unitsPerEm
    pen = SVGPathPen(glyphs, ntos=lambda value: str(round(value)))
    glyphs[font.getBestCmap().get(ord(character), ".notdef")].draw(TransformPen(pen, (scale, 0, 0, -scale, 0, 0)))
    return str(pen.getCommands())
