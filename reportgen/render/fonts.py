"""The fonts, which come with matplotlib, so that every machine sets the same pages, and their widths."""

from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from fontTools.ttLib import TTFont

MM_PER_POINT = 25.4 / 72


@dataclass(frozen=True)
class Face:
    """One font file, and the name by which the style sheets know it."""

    family: str
    file: str
    weight: str = "normal"
    style: str = "normal"


REGULAR = Face("Report Serif", "STIXGeneral")
_BOLD = Face("Report Serif", "STIXGeneralBol", "bold")
TEXT_FACES = (
    REGULAR,
    _BOLD,
    Face("Report Serif", "STIXGeneralItalic", style="italic"),
    Face("Report Serif", "STIXGeneralBolIta", "bold", "italic"),
)
# For the signs that not all of the text faces have, in the order of preference. Older style sheets name only
# the first two families.
FALLBACK_FACES = (
    Face("Report Fallback", "STIXGeneral"),
    Face("Report Symbols", "DejaVuSerif"),
    Face("Report Signs", "DejaVuSans"),
)
FAMILIES = tuple(face.family for face in (REGULAR, *FALLBACK_FACES))


def font_path(face: Face) -> Path:
    # Found without importing matplotlib, which a document with no plot never needs.
    spec = find_spec("matplotlib")
    assert spec is not None
    assert spec.origin is not None
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{face.file}.ttf"


@cache
def character_widths(face: Face) -> dict[str, float]:
    """Each character's width, in ems."""
    with TTFont(font_path(face), lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=16_384)
def text_width(text: str, bold: bool = False) -> float:
    """Of the longest line, in ems, without kerning."""
    advances = character_widths(_BOLD if bold else REGULAR)
    return max(sum(advances.get(character, 0.7) for character in line) for line in text.split("\n"))


def fitting_size(text: str, width_mm: float, height_mm: float, largest: float) -> float:
    """The largest type size, in points, at which the text wraps into the box."""
    size = largest
    while size > 3:
        line = width_mm / (size * MM_PER_POINT)
        lines, used = 1.0, 0.0
        for word in text.split():
            width = text_width(word, bold=True)
            if used and used + width > line:
                lines, used = lines + 1, 0
            lines, used = lines + width // line, used + width % line + 0.25
        if lines * size * MM_PER_POINT * 1.1 <= height_mm:
            break
        size -= 0.5
    return size
