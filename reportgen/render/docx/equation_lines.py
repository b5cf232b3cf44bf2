"""A step's sides, broken into lines that fit the page. LibreOffice never wraps an equation, nor Word a fraction."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import assert_never

from reportgen.language.spans import Span
from reportgen.render.fonts import text_width
from reportgen.render.notation import BigOperator, Brackets, Fraction, Math, Node, Operator, Power, Root, Run, Scripts

# Word's Cambria Math is wider than the face whose widths are known here.
_WIDER = 1.12
_SCRIPT = 0.75
_OPERATOR_EMS = 1.2
_LONG_EXPONENT_EMS = 8
_BREAKS = (("+", "−", "; ", ", "), ("/",), ("·",))


def break_lines(sides: Sequence[Math], room: float) -> list[Math]:
    """The sides joined by `=`. One that fits a line moves to the next whole; a longer one breaks after its signs."""
    lines: list[Math] = [()]
    for number, side in enumerate(sides):
        equals: Math = (Operator("="),) if number else ()
        room_left = room - 2 * _OPERATOR_EMS
        pieces = list(_terms(_opened(side, room_left), room_left))
        pieces[0] = equals + pieces[0]
        for piece in pieces:
            if lines[-1] and width(lines[-1] + piece) > room:
                lines.append(())
            lines[-1] += piece
    return lines


def width(math: Math) -> float:
    """In ems, on the wide side."""
    return sum(map(_node_width, math))


def _node_width(node: Node) -> float:
    match node:
        case Run():
            return _WIDER * sum(text_width(span.text) * (_SCRIPT if span.script else 1) for span in node.spans)
        case Operator():
            return 0.8 if node.sign == "·" else _OPERATOR_EMS
        case Brackets() | Root():
            return width(node.inner) + 1
        case Fraction():
            return max(width(node.numerator), width(node.denominator)) + 0.4
        case Power():
            return width(node.base) + _SCRIPT * width(node.exponent)
        case Scripts():
            return width(node.base) + _SCRIPT * max(width(node.upper), width(node.lower))
        case BigOperator():
            return max(1.6, _SCRIPT * width(node.upper), _SCRIPT * width(node.lower)) + width(node.term)
        case _:
            assert_never(node)


def _text(text: str) -> Run:
    return Run((Span(text),))


def _opened(math: Math, room: float) -> Math:
    """The same value, with whatever is wider than a line written so that a line can break within it."""
    return tuple(part for node in math for part in (_open(node, room) if _node_width(node) > room else (node,)))


def _open(node: Node, room: float) -> Math:
    match node:
        case Brackets():
            return (_text(node.left), *_opened(node.inner, room), _text(node.right))
        case Fraction():
            return _opened((*_grouped(node.numerator), Operator("/"), *_grouped(node.denominator)), room)
        case Root():
            return _open(Power((Brackets("(", node.inner, ")", False),), (_text("1/2"),), False), room)
        case Power() if width(node.exponent) > max(width(node.base), _LONG_EXPONENT_EMS):
            exponent = Brackets("(", node.exponent, ")", False)
            return _opened((*node.base, _text("^"), exponent), room)
        case Power():
            *start, last = _opened(node.base, room - _SCRIPT * width(node.exponent))
            return (*start, replace(node, base=(last,)))
    return (node,)


def _grouped(math: Math) -> Math:
    """In brackets, unless it has them or is a plain number or symbol."""
    only = math[0] if len(math) == 1 else None
    is_plain = isinstance(only, Run) and not any(sign in span.text for span in only.spans for sign in "+−·/")
    return math if is_plain or isinstance(only, Brackets) else (Brackets("(", math, ")", False),)


def _terms(math: Math, room: float, signs: Sequence[tuple[str, ...]] = _BREAKS) -> Iterator[Math]:
    """Pieces that fit a line, each ending in a sign: the weakest one that will do."""
    if width(math) <= room:
        yield math
    elif signs:
        for term in _split(math, signs[0]):
            yield from _terms(term, room, signs[1:])
    else:
        # Such as a function's name with brackets that would fit a line alone.
        opened = _opened(math, max(map(_node_width, math)) - 1)
        yield from [math] if opened == math else _terms(opened, room)


def _split(math: Math, signs: tuple[str, ...]) -> Iterator[Math]:
    start = 0
    for end, node in enumerate(math, 1):
        # A minus that is not an operator is a sign of what follows it.
        is_break = any(node == Operator(sign) or (sign != "−" and node == _text(sign)) for sign in signs)
        if is_break or end == len(math):
            yield math[start:end]
            start = end
