"""A sheet to draw on, in points, with y running down. It grows to hold what is drawn."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from reportgen.language import Phrase
from reportgen.language.spans import Span
from reportgen.render.edition import Edition
from reportgen.render.fonts import Face
from reportgen.render.labelled.lettering import LEADING, OUTLINE_EM, Label, is_lacking, line_width, outline, set_label

LEFT, MIDDLE, RIGHT = 0.0, 0.5, 1.0
_BASELINE = 0.88
_EDGE = 1.5


class PlacedWords(NamedTuple):
    """Words on the canvas, with the box that they fill."""

    text: str
    left: float
    top: float
    right: float
    bottom: float


class Canvas:
    """Gathers the shapes and words of a figure, and writes them as SVG."""

    def __init__(self, edition: Edition, width: float, size: float) -> None:
        self.edition = edition
        self.width = width
        self.size = size
        self.words: list[PlacedWords] = []
        # Characters that no font has.
        self.lacking: set[str] = set()
        # Each shape, with the heights between which it lies.
        self._shapes: list[tuple[float, float, str]] = []
        self._solid: list[tuple[float, float]] = []
        self._glyphs: dict[tuple[str, Face], str] = {}

    @property
    def height(self) -> float:
        return max((bottom for _, bottom, _ in self._shapes), default=0) + _EDGE

    def once(self, phrase: Phrase, size: float | None = None) -> Label:
        """In the first language alone, on one line: a number."""
        return set_label(self.edition.first.spans(phrase), size or self.size, math.inf)

    def label(self, phrase: Phrase, room: float, separator: str = "\n", line_break: str = "\n") -> Label:
        """The second language follows the `separator`, in italics, unless it would say the same."""
        spans = list(self.edition.first.spans(phrase))
        second: list[Span] = []
        if len(self.edition.plain_versions(phrase)) > 1:
            second = [span._replace(italic=True) for span in self.edition.languages[1].spans(phrase)]

        def rebroken(version: Iterable[Span]) -> list[Span]:
            return [span._replace(text=span.text.replace("\n", line_break)) for span in version]

        between = [Span(separator)] if second else []
        return set_label([*rebroken(spans), *between, *rebroken(second)], self.size, room)

    def write(self, label: Label, x: float, top: float, align: float = LEFT) -> float:
        """`x` is the label's left edge, middle or right edge, as `align` says. Returns its bottom."""
        uses = []
        for number, line in enumerate(label.lines):
            pen, baseline = x - align * line_width(line), top + label.size * (number * LEADING + _BASELINE)
            for glyph in line:
                if is_lacking(glyph):
                    self.lacking.add(glyph.character)
                if not glyph.character.isspace():
                    name = self._glyphs.setdefault((glyph.character, glyph.face), f"g{len(self._glyphs)}")
                    place = f"translate({pen:.2f} {baseline - glyph.rise:.2f}) scale({glyph.size / OUTLINE_EM:.5f})"
                    uses.append(f'<use xlink:href="#{name}" transform="{place}"/>')
                pen += glyph.advance
        if uses:
            left = x - align * label.width
            self.words.append(PlacedWords(label.text, left, top, left + label.width, top + label.height))
            self.add("".join(uses), top, top + label.height)
        return top + label.height

    def line(
        self, x1: float, y1: float, x2: float, y2: float, width: float = 0.7, colour: str = "#000", dashes: str = "none"
    ) -> None:
        stroke = f'stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dashes}"'
        self.add(f'<path d="M{x1:.2f} {y1:.2f}L{x2:.2f} {y2:.2f}" {stroke}/>', min(y1, y2), max(y1, y2), solid=False)

    def box(self, left: float, top: float, width: float, height: float, **style: str | float) -> None:
        """The keywords are SVG's attributes, with `_` for `-`."""
        style = {"fill": "none", "stroke": "#000", "stroke_width": 0.6, **style}
        attributes = " ".join(f'{name.replace("_", "-")}="{value}"' for name, value in style.items())
        place = f'x="{left:.2f}" y="{top:.2f}" width="{width:.2f}" height="{height:.2f}"'
        self.add(f"<rect {place} {attributes}/>", top, top + height)

    def add(self, svg: str, top: float, bottom: float, solid: bool = True) -> None:
        """A page never ends within a `solid` shape."""
        self._shapes.append((top, bottom, svg))
        if solid:
            self._solid.append((top, bottom))

    def slices(self, tallest: float) -> list[tuple[float, float]]:
        """The top and bottom of each page's share of the drawing."""
        gaps, reached = [], 0.0
        for top, bottom in sorted(self._solid):
            if reached and top >= reached - 0.01:
                gaps.append((top + reached) / 2)
            reached = max(reached, bottom)
        cuts, height = [0.0], self.height
        while height - cuts[-1] > tallest:
            limit = cuts[-1] + tallest
            cuts.append(max((gap for gap in gaps if cuts[-1] < gap <= limit), default=limit))
        return list(zip(cuts, [*cuts[1:], height], strict=True))

    def svg(self, top: float, bottom: float) -> str:
        width, height = f"{self.width:.2f}", f"{bottom - top:.2f}"
        glyphs = "".join(f'<path id="{name}" d="{outline(*glyph)}"/>' for glyph, name in self._glyphs.items())
        shapes = "".join(svg for start, end, svg in self._shapes if start <= bottom and end >= top)
        return (
            '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
            f'width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}">'
            f'<defs>{glyphs}</defs><g transform="translate(0 {-top:.2f})">{shapes}</g></svg>'
        )
