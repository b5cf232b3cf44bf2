"""The fonts inside a page, cut down to the characters that it uses."""

import base64
import io
import re
import unicodedata
from contextlib import suppress
from functools import cache, lru_cache
from xml.etree import ElementTree

from fontTools import subset
from fontTools.ttLib import TTFont

from reportgen.render.fonts import FALLBACK_FACES, REGULAR, TEXT_FACES, Face, character_widths, font_path

# Nearly every document stays within these, so a process cuts each font down only once.
_USUAL = frozenset(
    [chr(code) for first, last in (" ~", "Ая", "αω", "\u00a0·") for code in range(ord(first), ord(last) + 1)]
    + list("ҐґЄєІіЇїΓΔΘΛΠΣΦΩ»×‘’“”„–—−…№≤≥≈≠→←√⌈⌉⌊⌋∞•′⚠")
)
_FAMILY_NAME_IDS = (1, 16)
_SVG_ADDRESS = re.compile(r"data:image/svg\+xml;base64,([A-Za-z0-9+/=]+)")


@lru_cache(maxsize=32)
def _face_css(face: Face, characters: frozenset[str]) -> str:
    options = subset.Options(layout_features=["kern"], hinting=False, notdef_outline=True, name_IDs=["*"])
    options.drop_tables += ["FFTM", "MATH", "GSUB"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=sorted(map(ord, characters)))
    data = io.BytesIO()
    with TTFont(font_path(face), lazy=True, recalcTimestamp=False, recalcBBoxes=False) as font:
        subsetter.subset(font)
        # Under some locales a font is found only by the family named within it.
        for name_id in _FAMILY_NAME_IDS:
            font["name"].removeNames(nameID=name_id)
            font["name"].setName(face.family, name_id, 3, 1, 0x409)
        font.flavor = "woff"
        font.save(data)
    source = f"url(data:font/woff;base64,{base64.b64encode(data.getvalue()).decode()})"
    return f'@font-face{{font-family:"{face.family}";font-weight:{face.weight};font-style:{face.style};src:{source}}}'


def embedded_fonts(html: str) -> tuple[str, str]:
    """The CSS that embeds a font for every character of the page and its SVG pictures, and those that no font has."""
    own = _printed(html)
    wanted = _USUAL | own | _printed(_text_in_pictures(html))
    rules = [_face_css(face, wanted & _in_every_text_face()) for face in TEXT_FACES]
    # A sign that one face took from another of its own family would print in the PDF as a different sign.
    lacking = wanted - _in_every_text_face()
    for face in FALLBACK_FACES:
        if lacking and (found := lacking.intersection(character_widths(face))):
            # A space between two such signs is set in their font.
            rules.append(_face_css(face, found | {" ", "\u00a0"}))
            lacking -= found
    return "\n".join(rules), "".join(sorted(lacking & own))


@cache
def _in_every_text_face() -> frozenset[str]:
    return frozenset(character_widths(REGULAR)).intersection(*map(character_widths, TEXT_FACES))


def _printed(text: str) -> frozenset[str]:
    characters = set(text) - {"\ufe0e", "\ufe0f"}
    return frozenset(character for character in characters if unicodedata.category(character) not in ("Cc", "Cf"))


def _text_in_pictures(html: str) -> str:
    texts: list[str] = []
    for encoded in set(_SVG_ADDRESS.findall(html)):
        with suppress(ElementTree.ParseError, ValueError, LookupError):
            texts += ElementTree.fromstring(base64.b64decode(encoded)).itertext()
    return "".join(texts)
