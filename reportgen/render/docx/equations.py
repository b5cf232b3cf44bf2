"""The notation's tree as Office Math (OMML), which Word's equation editor opens."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import assert_never

from reportgen.language.spans import Span
from reportgen.render.docx.markup import escaped, value
from reportgen.render.notation import BigOperator, Brackets, Fraction, Math, Node, Operator, Power, Root, Run, Scripts

_MATH_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
# A number, or a Greek letter. LibreOffice would set a fraction that starts with plain text flush left.
_UPRIGHT = re.compile(r"(\d+(?:[.,]\d+)?|[Α-ω])")
# Before the 10 of a power of ten, and between a number and its unit.
_PARTS = re.compile(r"(?<=\d·)(?=10)|(?<=\d\u00a0)(?=\D)")
_BIG_SIGNS = {"Σ": "∑", "Π": "∏"}


def equation(math: Math, language: str) -> str:
    """One displayed line."""
    return f"<m:oMathPara><m:oMath>{_Writer(language).math(math)}</m:oMath></m:oMathPara>"


def _element(tag: str, properties: str = "", **arguments: str) -> str:
    content = "".join(f"<m:{name}>{argument}</m:{name}>" for name, argument in arguments.items())
    return f"<m:{tag}>{f'<m:{tag}Pr>{properties}</m:{tag}Pr>' if properties else ''}{content}</m:{tag}>"


def _scripted(base: str, lower: str, upper: str) -> str:
    if lower and upper:
        return _element("sSubSup", e=base, sub=lower, sup=upper)
    if lower:
        return _element("sSub", e=base, sub=lower)
    return _element("sSup", e=base, sup=upper) if upper else base


class _Writer:
    """Turns a formula's tree into Office Math markup."""

    def __init__(self, language: str) -> None:
        self._language = value("lang", language)

    def math(self, math: Math) -> str:
        pieces = []
        for position, node in enumerate(math):
            if isinstance(node, Operator) and position in (0, len(math) - 1):
                # LibreOffice shows an error for a sign that lacks an operand, as at the end of a line.
                pieces.append(self._text(f" {node.sign}" if position else f"{node.sign} "))
            else:
                pieces.append(self._node(node))
        return "".join(pieces)

    def _node(self, node: Node) -> str:
        match node:
            case Run():
                return self._run(node.spans)
            case Operator():
                return self._sign("⋅" if node.sign == "·" else node.sign)
            case Brackets():
                ends = f'<m:begChr m:val="{node.left}"/><m:endChr m:val="{node.right}"/>'
                return _element("d", ends, e=self.math(node.inner))
            case Fraction():
                return _element("f", num=self.math(node.numerator), den=self.math(node.denominator))
            case Power():
                return _scripted(self.math(node.base), "", self.math(node.exponent))
            case Root():
                return _element("rad", '<m:degHide m:val="1"/>', deg="", e=self.math(node.inner))
            case Scripts():
                return _scripted(self.math(node.base), self.math(node.lower), self.math(node.upper))
            case BigOperator():
                return self._big_operator(node)
            case _:
                assert_never(node)

    def _big_operator(self, node: BigOperator) -> str:
        properties = f'<m:chr m:val="{_BIG_SIGNS[node.sign]}"/><m:limLoc m:val="undOvr"/>'
        properties += "" if node.lower else '<m:subHide m:val="1"/>'
        properties += "" if node.upper else '<m:supHide m:val="1"/>'
        return _element(
            "nary", properties, sub=self.math(node.lower), sup=self.math(node.upper), e=self.math(node.term)
        )

    def _run(self, spans: tuple[Span, ...]) -> str:
        """Indexes go with the last letter, word or number before them."""
        atoms: list[dict[str, str]] = []
        for script, alike in groupby(spans, lambda span: span.script):
            pieces = list(self._pieces(alike))
            if not script:
                atoms += ({"": piece} for piece in pieces)
                continue
            if not atoms or script in atoms[-1]:
                atoms.append({"": self._text("\u200b")})
            atoms[-1][script] = "".join(pieces)
        return "".join(_scripted(atom[""], atom.get("sub", ""), atom.get("sup", "")) for atom in atoms)

    def _pieces(self, spans: Iterable[Span]) -> Iterator[str]:
        for (italic, bold), alike in groupby(spans, lambda span: (span.italic, span.strong)):
            text = "".join(span.text for span in alike)
            for piece in _PARTS.split(text):
                yield self._sign(piece) if italic else self._text(piece, bold) if bold else self._upright(piece)

    def _upright(self, text: str) -> str:
        plain = '<m:rPr><m:sty m:val="p"/></m:rPr>'
        start = _UPRIGHT.match(text)
        if start is None:
            return self._text(text)
        rest = text[start.end() :]
        return self._sign(start[0], plain) + (self._text(rest) if rest else "")

    def _sign(self, text: str, style: str = "") -> str:
        """A variable or an operator, which the editor slants and spaces by its own rules."""
        return f"<m:r>{style}<w:rPr>{_MATH_FONT}{self._language}</w:rPr><m:t>{escaped(text)}</m:t></m:r>"

    def _text(self, text: str, bold: bool = False) -> str:
        """Set as it is: no space after a decimal comma, and no meaning in a user's unit."""
        # LibreOffice would take a straight quote for the end of the text, and read the rest as a formula.
        words = escaped(text.replace('"', "″").replace("\n", " "))
        properties = f"<m:rPr><m:nor/></m:rPr><w:rPr>{_MATH_FONT}{'<w:b/>' if bold else ''}{self._language}</w:rPr>"
        return f'<m:r>{properties}<m:t xml:space="preserve">{words}</m:t></m:r>'
