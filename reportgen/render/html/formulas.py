"""A step's notation as HTML. It is set in text, so that it can be searched and wrapped."""

from dataclasses import dataclass

from markupsafe import Markup

from reportgen.document.blocks import Step
from reportgen.language import Language
from reportgen.render.fonts import text_width
from reportgen.render.formulas import lay_out_step
from reportgen.render.html.edition import spans_html
from reportgen.render.notation import BigOperator, Brackets, Fraction, Math, Node, Operator, Power, Root, Run, Scripts

_LINE_EMS = 28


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
    return "".join(map(_node_html, math))


def _node_html(node: Node) -> str:
    match node:
        case Run():
            return spans_html(node.spans)
        case Operator():
            return f"\u00a0{node.sign} "
        case Brackets(tall=True):
            return f'<span class="tall">{node.left}</span>{_html(node.inner)}<span class="tall">{node.right}</span>'
        case Brackets():
            return node.left + _html(node.inner) + node.right
        case Fraction():
            return _stack("fraction", node.numerator, node.denominator)
        case Power():
            return f'{_html(node.base)}<sup class="{"high" if node.tall else "power"}">{_html(node.exponent)}</sup>'
        case Root():
            return f'√<span class="root">{_html(node.inner)}</span>'
        case Scripts():
            return _html(node.base) + _scripts(node.upper, node.lower)
        case BigOperator():
            return f'<span class="series">{node.sign}</span>{_scripts(node.upper, node.lower)}\u00a0{_html(node.term)}'


def _scripts(upper: Math, lower: Math) -> str:
    if upper:
        return _stack("scripts", upper, lower)
    return f"<sub>{_html(lower)}</sub>" if lower else ""


def _stack(css_class: str, above: Math, below: Math) -> str:
    return f'<span class="{css_class}"><span>{_html(above)}</span> <span>{_html(below)}</span></span>'
