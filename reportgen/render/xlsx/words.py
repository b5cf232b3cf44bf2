"""Phrases and symbols as the text of a cell."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import Literal

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from reportgen.language import Phrase
from reportgen.language.spans import Span, plain_text
from reportgen.render.edition import Edition, distinct
from reportgen.render.notation import BigOperator, Brackets, Fraction, Math, Operator, Power, Root, Run, Scripts
from reportgen.render.office import xml_text
from reportgen.render.xlsx.looks import CellStyle

_LONGEST = 32_000
# A spreadsheet reads _x0041_ as the letter A.
_LIKE_AN_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{1,4}_)")
_SCRIPTS: dict[str, Literal["subscript", "superscript"]] = {"sub": "subscript", "sup": "superscript"}


def spans_of(phrase: Phrase, edition: Edition) -> list[Span]:
    """With two languages, one under the other."""
    versions = [[span for span in language.spans(phrase) if span.text] for language in edition.languages]
    spans: list[Span] = []
    for version in versions[: len(distinct(list(map(plain_text, versions))))]:
        spans += [Span("\n"), *version] if spans else version
    return spans


def cell_text(spans: Sequence[Span], look: CellStyle) -> str | CellRichText:
    """Plain text, unless it has indexes."""
    runs = [(script, "".join(span.text for span in run)) for script, run in groupby(spans, lambda span: span.script)]
    if not any(script for script, _ in runs) or sum(len(text) for _, text in runs) > _LONGEST:
        return _escaped(plain_text(spans))
    return CellRichText([TextBlock(_run_font(look, script), _escaped(text)) for script, text in runs])


@cache
def _run_font(look: CellStyle, script: str) -> InlineFont:
    font = look.font
    return InlineFont(rFont=font.name, sz=font.sz, b=font.b, color=font.color, vertAlign=_SCRIPTS.get(script))


def _escaped(text: str) -> str:
    return _LIKE_AN_ESCAPE.sub("_x005F_", xml_text(text[:_LONGEST]))


def in_one_line(math: Math) -> Iterator[Span]:
    """A formula with slashes for its fractions."""
    for position, node in enumerate(math):
        match node:
            case Run():
                yield from node.spans
            case Operator():
                yield Span(node.sign if node.sign == "·" else f" {node.sign} ")
            case Brackets():
                yield from (Span(node.left), *in_one_line(node.inner), Span(node.right))
            case Fraction():
                spans = [*_held(node.numerator), Span(" / "), *_held(node.denominator)]
                is_factor = Operator("·") in math[max(0, position - 1) : position + 2]
                yield from [Span("("), *spans, Span(")")] if is_factor else spans
            case Power():
                yield from (*in_one_line(node.base), *_script(node.exponent, "sup"))
            case Root():
                yield from (Span("√"), *_held(node.inner))
            case Scripts():
                yield from (*in_one_line(node.base), *_script(node.lower, "sub"), *_script(node.upper, "sup"))
            case BigOperator():
                limits = *_script(node.lower, "sub"), *_script(node.upper, "sup")
                yield from (Span(node.sign), *limits, Span(" "), *in_one_line(node.term))


def _held(math: Math) -> list[Span]:
    spans = list(in_one_line(math))
    is_whole = len(math) == 1 and not any(sign in plain_text(spans) for sign in "·+−/")
    return spans if is_whole or (len(math) == 1 and isinstance(math[0], Brackets)) else [Span("("), *spans, Span(")")]


def _script(math: Math, script: Literal["sub", "sup"]) -> list[Span]:
    """A cell has one level of indexes."""
    return [Span(plain_text(in_one_line(math)), script=script)] if math else []
