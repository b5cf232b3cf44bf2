"""The small elements of WordprocessingML. Word refuses a file whose elements are out of the schema's order."""

from dataclasses import dataclass
from html import escape

from reportgen.render.office import xml_text

_OOXML = "http://schemas.openxmlformats.org"
_PREFIXES = {
    "w": f"{_OOXML}/wordprocessingml/2006/main",
    "m": f"{_OOXML}/officeDocument/2006/math",
    "r": f"{_OOXML}/officeDocument/2006/relationships",
    "a": f"{_OOXML}/drawingml/2006/main",
    "pic": f"{_OOXML}/drawingml/2006/picture",
    "wp": f"{_OOXML}/drawingml/2006/wordprocessingDrawing",
    "mc": f"{_OOXML}/markup-compatibility/2006",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
    "w15": "http://schemas.microsoft.com/office/word/2012/wordml",
}
TAB = "<w:r><w:tab/></w:r>"
LINE_BREAK = "<w:r><w:br/></w:r>"
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def root(tag: str, content: str) -> str:
    namespaces = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in _PREFIXES.items())
    return f"<{tag} {namespaces}>{content}</{tag}>"


def escaped(text: str) -> str:
    """The one way by which words get into the file, as an element's text or an attribute's value."""
    return escape(xml_text(text))


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def emus(points: float) -> int:
    return max(round(points * 12700), 1)


def value(tag: str, setting: object) -> str:
    return f'<w:{tag} w:val="{setting}"/>'


def font_size(points: float) -> str:
    return value("sz", int(2 * points)) + value("szCs", int(2 * points))


def border(side: str, points: float, colour: str = "000000", line: str = "single", space: int = 0) -> str:
    return f'<w:{side} w:val="{line}" w:sz="{round(8 * points)}" w:space="{space}" w:color="{colour}"/>'


def change_bar(space: int = 0) -> str:
    return border("left", 3, space=space)


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def tab_stop(side: str, millimetres: float, leader: str = "none") -> str:
    return f'<w:tab w:val="{side}" w:leader="{leader}" w:pos="{twips(millimetres)}"/>'


def numbered(list_id: int, level: int = 0) -> str:
    return f"<w:numPr>{value('ilvl', level)}{value('numId', list_id)}</w:numPr>"


def field_start(code: str, properties: str = "") -> str:
    """`code` is always the program's own: users' words never get into one."""
    parts = (
        '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {code} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
    )
    return "".join(f"<w:r>{properties}{part}</w:r>" for part in parts)


@dataclass
class Para:
    """A paragraph. Lengths are in twips; `numbering`, `tabs` and `section` are markup."""

    style: str
    content: str = ""
    keep_next: bool = False
    new_page: bool = False
    numbering: str = ""
    tabs: str = ""
    space_before: int = 0
    right_indent: int = 0
    align: str = ""
    section: str = ""
    changed: bool = False

    def __str__(self) -> str:
        properties = [
            value("pStyle", self.style),
            self.keep_next and "<w:keepNext/>",
            self.new_page and "<w:pageBreakBefore/>",
            self.numbering,
            self.changed and f"<w:pBdr>{change_bar(5)}</w:pBdr>",
            self.tabs and f"<w:tabs>{self.tabs}</w:tabs>",
            self.space_before and f'<w:spacing w:before="{self.space_before}"/>',
            self.right_indent and f'<w:ind w:right="{self.right_indent}"/>',
            self.align and value("jc", self.align),
            self.section,
        ]
        return f"<w:p><w:pPr>{''.join(str(each) for each in properties if each)}</w:pPr>{self.content}</w:p>"


def cell(content: object, width: int, span: int = 1, properties: str = "") -> str:
    """`properties` may be vMerge, tcBorders, shd and vAlign, in that order."""
    spanned = value("gridSpan", span) if span > 1 else ""
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{spanned}{properties}</w:tcPr>{content}</w:tc>'


def row(cells: str, properties: str = "<w:cantSplit/>") -> str:
    return f"<w:tr><w:trPr>{properties}</w:trPr>{cells}</w:tr>" if properties else f"<w:tr>{cells}</w:tr>"


def table(style: str, widths: list[int], rows: str, header: bool = False, position: str = "") -> str:
    """With fixed columns; centred, or floating at a `position`, which holds the attributes of tblpPr."""
    floating = f"<w:tblpPr {position}/>" if position else ""
    centred = "" if position else value("jc", "center")
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr>{value("tblStyle", style)}{floating}<w:tblW w:w="{sum(widths)}" w:type="dxa"/>{centred}'
        f'<w:tblLayout w:type="fixed"/>{value("tblLook", "0620" if header else "0600")}</w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
    )
