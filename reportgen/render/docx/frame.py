"""The frame, the inventory boxes and the title blocks, styled after ESKD forms 2 and 2a. Lengths are in millimetres."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from reportgen.document.outline import Document
from reportgen.language import Join, Msg, Phrase
from reportgen.render.docx.markup import Para, border, cell, emus, row, table, twips, value
from reportgen.render.docx.package import WordFile
from reportgen.render.docx.runs import WordEdition, field
from reportgen.render.docx.styles import SIDES
from reportgen.render.fonts import MM_PER_POINT, fitting_size

_THICK, _THIN = 1.25, 0.5
_WIDTH = 185
_CHANGE_COLUMNS = (
    (0, 7, "change"),
    (7, 10, "sheet_short"),
    (17, 23, "number"),
    (40, 15, "signature"),
    (55, 10, "date"),
)
# From the foot of the frame upwards, each with its height.
_INVENTORY = (
    ("original_number", 25),
    ("signed_and_dated", 35),
    ("replaces_number", 25),
    ("duplicate_number", 25),
    ("signed_and_dated", 35),
)
_ROLES = {15: "developed", 20: "checked", 25: "", 30: "norm_control", 35: "approved"}


class _Box(NamedTuple):
    """A ruled cell of the frame or the title block."""

    left: int
    top: int
    width: int
    height: int = 5
    content: str = ""


_FRAME = _Box(20, 5, _WIDTH, 287)


def frame(file: WordFile, say: WordEdition) -> str:
    """For a header, from which it stands behind the text of each page."""
    return _inventory(say) + str(Para("Separator", _rectangle(next(file.drawing_ids))))


def _inventory(say: WordEdition) -> str:
    rules = f"<w:tcBorders>{''.join(border(side, _THICK) for side in SIDES)}</w:tcBorders>"
    upwards = rules + value("textDirection", "btLr") + value("vAlign", "center")
    widths, rows = [twips(5), twips(7)], []
    for key, height in reversed(_INVENTORY):
        title = cell(_words(say, Msg(f"frame.{key}"), height), widths[0], 1, upwards)
        rows.append(row(title + cell(Para("Separator"), widths[1], 1, rules), _exactly(height)))
    top = _FRAME.top + _FRAME.height - sum(height for _, height in _INVENTORY)
    position = f'w:vertAnchor="page" w:horzAnchor="page" w:tblpX="{twips(8)}" w:tblpY="{twips(top)}"'
    return table("TitleBlock", widths, "".join(rows), position=position)


def _exactly(height: int) -> str:
    return f'<w:trHeight w:val="{twips(height)}" w:hRule="exact"/>'


def _rectangle(number: int) -> str:
    left, top, width, height = (emus(length / MM_PER_POINT) for length in _FRAME[:4])
    size = f'cx="{width}" cy="{height}"'
    return (
        '<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>'
        f'<wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="{number}" behindDoc="1" '
        'locked="1" layoutInCell="0" allowOverlap="1"><wp:simplePos x="0" y="0"/>'
        f'<wp:positionH relativeFrom="page"><wp:posOffset>{left}</wp:posOffset></wp:positionH>'
        f'<wp:positionV relativeFrom="page"><wp:posOffset>{top}</wp:posOffset></wp:positionV>'
        f'<wp:extent {size}/><wp:effectExtent l="0" t="0" r="0" b="0"/><wp:wrapNone/>'
        f'<wp:docPr id="{number}" name="Frame {number}"/><wp:cNvGraphicFramePr/><a:graphic>'
        '<a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp><wps:cNvSpPr/>'
        f'<wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>'
        f'<a:noFill/><a:ln w="{emus(_THICK)}"><a:solidFill><a:srgbClr val="000000"/></a:solidFill></a:ln></wps:spPr>'
        "<wps:bodyPr/></wps:wsp></a:graphicData></a:graphic></wp:anchor></w:drawing>"
        "</mc:Choice><mc:Fallback/></mc:AlternateContent></w:r>"
    )


def _words(
    say: WordEdition, phrase: Phrase | None, width: int, height: float = 5, size: float = 8, both: bool = False
) -> str:
    """The boxes' sizes are fixed, so a long text is set smaller."""
    phrase = phrase or ""
    size = fitting_size(say.plain(phrase) if both else say.first.plain(phrase), width - 1, height - 0.8, size)
    return str(Para("TitleBlockText", say.inline(phrase, size) if both else say.once(phrase, size)))


def title_block(document: Document, say: WordEdition, issue: list[Phrase], first: bool) -> str:
    """For a footer: 40 mm high on the `first` sheet of text, and 15 mm on the rest."""
    info = document.info
    width = 120 if first else 110
    heading = _words(say, info.designation or document.equipment.id, width, 9.5 if issue else 15, 16, both=True)
    heading += _words(say, Join(issue, " · "), width, 5, 10) if issue else ""
    boxes = [*_changes(document, say), _Box(65, 0, width, 15, heading)]
    if first:
        boxes += _first_sheet(document, say)
    else:
        boxes.append(_Box(175, 0, 10, 7, _words(say, Msg("frame.sheet_short"), 10)))
        boxes.append(_Box(175, 7, 10, 8, _count(say, "PAGE")))
    return f"{Para('Separator', space_before=twips(3))}{_grid(boxes)}{Para('Separator')}"


def _count(say: WordEdition, code: str) -> str:
    return str(Para("TitleBlockText", field(replace(say.look, size=10), code, " ")))


def _changes(document: Document, say: WordEdition) -> Iterator[_Box]:
    info = document.info
    filled = {"change": info.revision, "date": info.date and info.date.strftime("%d.%m.%y")} if info.revision else {}
    for left, width, key in _CHANGE_COLUMNS:
        yield _Box(left, 0, width)
        yield _Box(left, 5, width, 5, _words(say, filled.get(key), width))
        yield _Box(left, 10, width, 5, _words(say, Msg(f"frame.{key}"), width))


def _first_sheet(document: Document, say: WordEdition) -> Iterator[_Box]:
    for top, key in _ROLES.items():
        yield _Box(0, top, 17, 5, _words(say, key and Msg(f"frame.{key}"), 17))
        yield _Box(17, top, 23, 5, _words(say, key and getattr(document.info.signatures, key), 23))
        yield from (_Box(40, top, 15), _Box(55, top, 10))
    title = Msg("document.full_title", name=document.equipment.name)
    yield _Box(65, 15, 70, 25, _words(say, title, 70, 24, 12, both=True))
    for left, width, key in ((135, 15, "letter"), (150, 15, "sheet"), (165, 20, "sheets")):
        yield _Box(left, 15, width, 5, _words(say, Msg(f"frame.{key}"), width))
    yield from (_Box(left, 20, 5) for left in (135, 140, 145))
    yield from (_Box(150, 20, 15, 5, _count(say, "PAGE")), _Box(165, 20, 20, 5, _count(say, "NUMPAGES")))
    yield _Box(135, 25, 50, 15, _words(say, document.info.organization, 50, 15, 11, both=True))


def _grid(boxes: list[_Box]) -> str:
    """Boxes that tile a rectangle, as a table with merged cells."""
    xs = sorted({box.left for box in boxes} | {_WIDTH})
    ys = sorted({edge for box in boxes for edge in (box.top, box.top + box.height)})
    rows = []
    for top, bottom in pairwise(ys):
        cells = []
        for box in sorted(box for box in boxes if box.top <= top < box.top + box.height):
            is_merged = ys.index(box.top + box.height) - ys.index(box.top) > 1
            merge = value("vMerge", "restart" if box.top == top else "continue") if is_merged else ""
            content = (box.content if box.top == top else "") or Para("Separator")
            span = xs.index(box.left + box.width) - xs.index(box.left)
            cells.append(cell(content, twips(box.width), span, merge + _rules(box) + value("vAlign", "center")))
        rows.append(row("".join(cells), _exactly(bottom - top)))
    return table("TitleBlock", [twips(right) - twips(left) for left, right in pairwise(xs)], "".join(rows))


def _rules(box: _Box) -> str:
    """The lines between changes, and between signatures, are thin. The frame itself closes the block."""
    top = border("top", _THIN if box.left < 65 and box.top not in (0, 10, 15) else _THICK)
    left = border("left", _THICK) if box.left else ""
    right = border("right", _THICK) if box.left + box.width < _WIDTH else ""
    return f"<w:tcBorders>{top}{left}{right}</w:tcBorders>"
