"""A step's notation as HTML. It is set in text, so that it can be searched and wrapped."""

from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from reportgen.document.blocks import Step
from reportgen.language import Language
from reportgen.render.fonts import text_width
from reportgen.render.formulas import lay_out_step
from reportgen.render.html.edition import spans_html
from reportgen.render.notation import BigOperator, Brackets, Fraction, Math, Operator, Power, Root, Run, Scripts

_LINE_EMS = 28
# A longer term must be free to wrap on a phone.
_TERM_EMS = 16


@dataclass(frozen=True)
class SetStep:
    """A `StepLine` in HTML."""

    symbol: Markup
    general: Markup
    numbers: Markup
    recomputes: bool


def set_step(step: Step, language: Language) -> SetStep:
    line = lay_out_step(step, language)
    symbol, general, numbers = (Markup(_html(side)) for side in (line.symbol, line.general, line.numbers))
    return SetStep(symbol, general, numbers, line.recomputes)


def fits_one_line(side: Markup) -> bool:
    """Such a side of a step moves to the next line whole; a longer one runs on and wraps at its signs."""
    return text_width(side.striptags()) <= _LINE_EMS


def _html(math: Math) -> str:
    """A line breaks only after a sign. Left alone, it would also break on either side of anything stacked."""
    terms = [""]
    for piece in _pieces(math):
        if piece is None:
            terms.append("")
        else:
            terms[-1] += piece
    return " ".join(_whole(term) if _needs_holding(term) else term for term in terms)


def _needs_holding(term: str) -> bool:
    return "<span" in term and text_width(Markup(term).striptags()) <= _TERM_EMS


def _whole(html: str) -> str:
    return f'<span class="whole">{html}</span>'


def _pieces(math: Math) -> Iterator[str | None]:
    """None stands where the line may break."""
    for node in math:
        match node:
            case Run():
                yield spans_html(node.spans)
            case Operator():
                yield from (f"\u00a0{node.sign}", None)
            case Brackets():
                left, right = (f'<span class="tall">{s}</span>' if node.tall else s for s in (node.left, node.right))
                yield from (left, *_pieces(node.inner), right)
            case Fraction():
                yield _stack("fraction", node.numerator, node.denominator)
            case Power():
                yield from _pieces(node.base)
                yield f'<sup class="{"high" if node.tall else "power"}">{_html(node.exponent)}</sup>'
            case Root():
                yield f'√<span class="root">{_html(node.inner)}</span>'
            case Scripts():
                symbol = _html(node.base) + _scripts(node.upper, node.lower)
                yield _whole(symbol) if node.upper else symbol
            case BigOperator():
                yield _whole(f'<span class="series">{node.sign}</span>{_scripts(node.upper, node.lower)}\u00a0')
                yield from _pieces(node.term)


def _scripts(upper: Math, lower: Math) -> str:
    if upper:
        return _stack("scripts", upper, lower)
    return f"<sub>{_html(lower)}</sub>" if lower else ""


def _stack(css_class: str, above: Math, below: Math) -> str:
    return f'<span class="{css_class}"><span>{_html(above)}</span> <span>{_html(below)}</span></span>'
