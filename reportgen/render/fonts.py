"""The fonts, which come with matplotlib, so that every machine sets the same pages: their widths and their CSS."""

import base64
import io
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

MM_PER_POINT = 25.4 / 72


@dataclass(frozen=True)
class _Face:
    family: str
    file: str
    weight: str = "normal"
    style: str = "normal"


_REGULAR = _Face("Report Serif", "STIXGeneral")
_BOLD = _Face("Report Serif", "STIXGeneralBol", "bold")
_TEXT_FACES = (
    _REGULAR,
    _BOLD,
    _Face("Report Serif", "STIXGeneralItalic", style="italic"),
    _Face("Report Serif", "STIXGeneralBolIta", "bold", "italic"),
)
_FALLBACK_FACES = (_Face("Report Fallback", "DejaVuSerif"), _Face("Report Symbols", "DejaVuSans"))
# Nearly every document stays within these, so a process cuts each font down only once.
_USUAL = frozenset(
    [chr(code) for first, last in (" ~", "Ая", "αω", "\u00a0·") for code in range(ord(first), ord(last) + 1)]
    + list("ҐґЄєІіЇїΓΔΘΛΠΣΦΩ»×‘’“”„–—−…№≤≥≈≠→←√⌈⌉⌊⌋∞•′⚠")
)


def _path(face: _Face) -> Path:
    # Found without importing matplotlib, which a document with no plot never needs.
    spec = find_spec("matplotlib")
    assert spec is not None
    assert spec.origin is not None
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{face.file}.ttf"


@cache
def _advances(face: _Face) -> dict[str, float]:
    """Each character's width, in ems."""
    with TTFont(_path(face), lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def text_width(text: str, bold: bool = False) -> float:
    """Of the longest line, in ems, without kerning."""
    advances = _advances(_BOLD if bold else _REGULAR)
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


@lru_cache(maxsize=32)
def _face_css(face: _Face, characters: frozenset[str]) -> str:
    options = subset.Options(layout_features=["kern"], hinting=False, notdef_outline=True, name_IDs=["*"])
    options.drop_tables += ["FFTM", "MATH", "GSUB"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=sorted(map(ord, characters)))
    data = io.BytesIO()
    with TTFont(_path(face), lazy=True, recalcTimestamp=False, recalcBBoxes=False) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(data)
    source = f"url(data:font/woff;base64,{base64.b64encode(data.getvalue()).decode()})"
    return f'@font-face{{font-family:"{face.family}";font-weight:{face.weight};font-style:{face.style};src:{source}}}'


def embedded_fonts(text: str) -> tuple[str, str]:
    """The CSS that embeds a font for every character of `text`, and the characters that no font has."""
    unusual = {character for character in set(text) - _USUAL if unicodedata.category(character) not in ("Cc", "Cf")}
    unusual -= {"\ufe0e", "\ufe0f"}
    rules = []
    for face in _TEXT_FACES:
        rules.append(_face_css(face, _USUAL | (unusual & _advances(face).keys())))
    lacking = unusual - _advances(_REGULAR).keys()
    for face in _FALLBACK_FACES:
        if lacking and (found := lacking & _advances(face).keys()):
            rules.append(_face_css(face, frozenset(found)))
            lacking -= found
    return "\n".join(rules), "".join(sorted(lacking))
