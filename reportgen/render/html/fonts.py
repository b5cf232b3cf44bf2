"""The fonts inside a page, cut down to the characters that it uses."""

import base64
import io
import unicodedata
from functools import lru_cache

from fontTools import subset
from fontTools.ttLib import TTFont

from reportgen.render.fonts import FALLBACK_FACES, REGULAR, TEXT_FACES, Face, character_widths, font_path

# Nearly every document stays within these, so a process cuts each font down only once.
_USUAL = frozenset(
    [chr(code) for first, last in (" ~", "Ая", "αω", "\u00a0·") for code in range(ord(first), ord(last) + 1)]
    + list("ҐґЄєІіЇїΓΔΘΛΠΣΦΩ»×‘’“”„–—−…№≤≥≈≠→←√⌈⌉⌊⌋∞•′⚠")
)


@lru_cache(maxsize=32)
def _face_css(face: Face, characters: frozenset[str]) -> str:
    options = subset.Options(layout_features=["kern"], hinting=False, notdef_outline=True, name_IDs=["*"])
    options.drop_tables += ["FFTM", "MATH", "GSUB"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=sorted(map(ord, characters)))
    data = io.BytesIO()
    with TTFont(font_path(face), lazy=True, recalcTimestamp=False, recalcBBoxes=False) as font:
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
    for face in TEXT_FACES:
        rules.append(_face_css(face, _USUAL | (unusual & character_widths(face).keys())))
    lacking = unusual - character_widths(REGULAR).keys()
    for face in FALLBACK_FACES:
        if lacking and (found := lacking & character_widths(face).keys()):
            rules.append(_face_css(face, frozenset(found)))
            lacking -= found
    return "\n".join(rules), "".join(sorted(lacking))
