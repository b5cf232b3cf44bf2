"""The named styles. Those that Word has built in keep its names, so that it shows them in the user's language."""

from collections.abc import Iterator

from reportgen.render.docx.markup import border, font_size, numbered, root, shading, tab_stop, twips, value
from reportgen.render.docx.numbering import BULLETS, HEADINGS, LEVELS
from reportgen.render.tables import TEXT_WIDTH_MM

TABLE_SIZES = (12, 11, 10, 9, 8)
CELL_MARGIN = 70
RED, BROWN = "B00020", "A8480F"
_FONT = '<w:rFonts w:ascii="{0}" w:hAnsi="{0}" w:eastAsia="{0}" w:cs="{0}"/>'
_BOLD = "<w:b/><w:bCs/>"
_KEEP, _WHOLE = "<w:keepNext/><w:keepLines/>", "<w:keepLines/>"
_CENTRE, _LEFT = value("jc", "center"), value("jc", "left")
_CONTENTS_TEXT_MM = {1: 7, 2: 18}
SIDES = ("top", "left", "bottom", "right")
_BUILT_IN = {"Normal", "Title", "Subtitle", "Body Text", "List Bullet", "List Number", "Bibliography", "Table Grid"}
_BUILT_IN |= {"TOC Heading", "Normal Table", "Default Paragraph Font"}


def style_id(name: str) -> str:
    return "".join(word[0].upper() + word[1:] for word in name.split())


def sized(style: str, size: int) -> str:
    """The id of a table's style in this size of type."""
    return style if size == TABLE_SIZES[0] else f"{style}{size}"


def styles_xml(language: str, bilingual: bool) -> str:
    run = _FONT.format("Times New Roman") + font_size(11 if bilingual else 14) + value("lang", language)
    defaults = f"<w:docDefaults><w:rPrDefault><w:rPr>{run}</w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults>"
    styles = (*_text(bilingual), *_headings(bilingual), *_notices(bilingual), *_in_tables(), *_front(), *_others())
    return root("w:styles", defaults + "".join(styles))


def _style(kind: str, name: str, base: str, content: str, then: str = "") -> str:
    custom = "" if name in _BUILT_IN or name.islower() else ' w:customStyle="1"'
    default = "" if base else ' w:default="1"'
    links = (value("basedOn", style_id(base)) if base else "") + (value("next", style_id(then)) if then else "")
    start = f'<w:style w:type="{kind}"{default}{custom} w:styleId="{style_id(name)}">'
    return f"{start}{value('name', name)}{links}<w:qFormat/>{content}</w:style>"


def _paragraph(name: str, base: str = "Normal", layout: str = "", face: str = "", then: str = "") -> str:
    return _style("paragraph", name, base, f"<w:pPr>{layout}</w:pPr><w:rPr>{face}</w:rPr>", then)


def _space(before: float, after: float, line: float = 1) -> str:
    around = f'w:before="{20 * before:.0f}" w:after="{20 * after:.0f}"'
    return f'<w:spacing {around} w:line="{240 * line:.0f}" w:lineRule="auto"/>'


def _indent(left_mm: float = 0, first_mm: float = 0, right_mm: float = 0) -> str:
    first = f'w:hanging="{twips(-first_mm)}"' if first_mm < 0 else f'w:firstLine="{twips(first_mm)}"'
    return f'<w:ind w:left="{twips(left_mm)}" w:right="{twips(right_mm)}" {first}/>'


def _plain(before: float = 0, after: float = 0) -> str:
    """Stated in full, so that an organisation's Normal with its indent and spacing does not reach the tables."""
    return _space(before, after) + _indent()


def _text(bilingual: bool) -> Iterator[str]:
    small = font_size(11 if bilingual else 12)
    body = _indent() + _LEFT if bilingual else _indent(0, 10) + value("jc", "both")
    yield _paragraph("Normal", "", "<w:widowControl/>")
    yield _paragraph("Body Text", layout=_space(0, 5, 1.08) + body)
    yield _paragraph("Small Text", "Body Text", _space(0, 4), small)
    yield _paragraph("Card Text", "Body Text", _plain(0, 4) + _LEFT, font_size(11))
    yield _paragraph("List Bullet", layout=numbered(BULLETS) + _space(0, 3, 1.08) + _LEFT)
    yield _paragraph("List Number", layout=_space(0, 3, 1.08) + _LEFT)
    yield _paragraph("List Bullet Small", "List Bullet", _space(0, 2), small)
    yield _paragraph("List Number Small", "List Number", _space(0, 2), small)
    yield _paragraph("caption", layout=_WHOLE + _plain(4, 10) + _CENTRE, then="Body Text")
    yield _paragraph("Table Caption", "caption", _KEEP + _plain(8, 4) + _LEFT)
    yield _paragraph("Card Caption", "Table Caption", _plain(6, 3), font_size(11))
    yield _paragraph("Table Note", layout=_plain(4, 8) + _LEFT, face=font_size(11))
    yield _paragraph("Figure", layout=_WHOLE + _plain(8) + _CENTRE, face=font_size(1), then="caption")
    yield _paragraph("Figure Continued", "Figure", _space(0, 0))
    yield _paragraph("Card Figure Caption", "caption", face=font_size(11))
    yield _paragraph("Equation", layout=_plain(2, 2) + _CENTRE, face=font_size(12))
    yield _paragraph("Equation Number", layout=_plain() + value("jc", "right"))
    yield _paragraph("Equation Legend", layout=_WHOLE + _space(0, 1) + _indent(11, -5.5) + _LEFT, face=small)
    yield _paragraph("Equation Legend First", "Equation Legend", _indent(11, -11))
    yield _paragraph("Bibliography", layout=_plain(0, 5) + _LEFT, face=small)


def _headings(bilingual: bool) -> Iterator[str]:
    for level in range(LEVELS):
        layout = _KEEP + numbered(HEADINGS, level) + _plain(14 if level else 20, 6 if level else 9) + _LEFT
        face = _BOLD if level else _BOLD + "<w:caps/>" + font_size(12 if bilingual else 15)
        yield _paragraph(f"heading {level + 1}", "Normal", layout + value("outlineLvl", level), face, "Body Text")
    apart = numbered(0) + _indent() + _CENTRE + value("outlineLvl", 0)
    no_capitals = value("caps", 0)
    yield _paragraph("Unnumbered Heading", "heading 1", apart, then="Body Text")
    yield _paragraph("Appendix Heading", "heading 1", "<w:pageBreakBefore/>" + apart, no_capitals, "Body Text")
    face = _BOLD + "<w:caps/>" + font_size(12 if bilingual else 15)
    yield _paragraph("TOC Heading", layout=_KEEP + _plain(0, 9) + _CENTRE, face=face)
    yield _paragraph("Card Title", layout=_KEEP + _plain(0, 4) + _LEFT, face=_BOLD + font_size(14))
    yield _paragraph("Cards Heading", "Card Title", value("outlineLvl", 0))
    yield _paragraph("Card Heading", "Card Title", _plain(3, 5) + value("outlineLvl", 1), font_size(13))
    yield _paragraph("Card Subheading", "Card Title", _plain(8, 3) + value("outlineLvl", 2), font_size(11))
    for level, (start, before, size) in enumerate([(0, 4, 11 if bilingual else 13), (7, 0, 11)], 1):
        indent = _indent(_CONTENTS_TEXT_MM[level], start - _CONTENTS_TEXT_MM[level])
        layout = f"{_WHOLE}<w:tabs>{contents_tabs(level)}</w:tabs>{_space(before, 0)}{indent}{_LEFT}"
        yield _paragraph(f"toc {level}", layout=layout, face=font_size(size))


def contents_tabs(level: int) -> str:
    """Where an entry's title starts and where its page's number ends."""
    return tab_stop("left", _CONTENTS_TEXT_MM[level]) + tab_stop("right", TEXT_WIDTH_MM, "dot")


def _notices(bilingual: bool) -> Iterator[str]:
    """They differ in their rules as well as in colour, to survive a photocopier."""

    def boxed(points: float, colour: str, line: str = "single") -> str:
        # Word joins neighbours of one style into one box; the rule between keeps them apart.
        return f"<w:pBdr>{''.join(border(side, points, colour, line, 4) for side in (*SIDES, 'between'))}</w:pBdr>"

    layout = _WHOLE + _space(6, 6) + _indent(2.5, 0, 2.5) + _LEFT
    yield _paragraph("Notice", layout=layout, face=font_size(11 if bilingual else 12))
    decision = f"<w:pBdr>{border('left', 3, '12355B', space=4)}</w:pBdr>{shading('EEF2F7')}"
    yield _paragraph("Notice Decision", "Notice", decision)
    yield _paragraph("Notice Unmet", "Notice", boxed(1.5, RED, "double"))
    yield _paragraph("Notice Warning", "Notice", boxed(2.25, RED))
    yield _paragraph("Notice Caution", "Notice", boxed(1, BROWN))
    yield _paragraph("Notice Note", "Notice", f"<w:pBdr>{border('left', 1, '555555', space=4)}</w:pBdr>")


def _in_tables() -> Iterator[str]:
    yield _paragraph("Table Text", layout=_plain(1.5, 1.5) + _LEFT, face=font_size(TABLE_SIZES[0]))
    yield _paragraph("Table Heading", "Table Text", "<w:keepNext/>" + _CENTRE, _BOLD)
    for size in TABLE_SIZES[1:]:
        yield _paragraph(f"Table Text {size}", "Table Text", face=font_size(size))
        yield _paragraph(f"Table Heading {size}", "Table Heading", face=font_size(size))
    rule = f"<w:pBdr>{border('bottom', 0.5)}{border('between', 0.5)}</w:pBdr>"
    yield _paragraph("Blank", "Table Text", rule + _space(8, 0), font_size(11))
    yield _paragraph("Checklist", "Table Text", _indent(4.5, -4.5), font_size(11))
    yield _paragraph("Hint", "Table Text", _CENTRE, font_size(11))
    yield _style("table", "Normal Table", "", _cell_margins(108))
    grid = "".join(border(side, 0.5) for side in (*SIDES, "insideH", "insideV"))
    yield _style("table", "Table Grid", "Normal Table", _cell_margins(108, f"<w:tblBorders>{grid}</w:tblBorders>"))
    head = f'<w:tblStylePr w:type="firstRow"><w:tcPr>{shading("E9EDF2")}</w:tcPr></w:tblStylePr>'
    ruled = _cell_margins(CELL_MARGIN, f"<w:tblBorders>{grid}</w:tblBorders>")
    yield _style("table", "Report Table", "Normal Table", ruled + head)
    yield _style("table", "Layout Table", "Normal Table", _cell_margins(CELL_MARGIN))
    yield _style("table", "Title Block", "Normal Table", _cell_margins(15))


def _cell_margins(width: int, borders: str = "") -> str:
    sides = "".join(f'<w:{side} w:w="{width}" w:type="dxa"/>' for side in ("left", "right"))
    return f"<w:tblPr>{borders}<w:tblCellMar>{sides}</w:tblCellMar></w:tblPr>"


def _front() -> Iterator[str]:
    yield _paragraph("Title Page", layout=_plain(0, 4) + _CENTRE)
    yield _paragraph("Title", layout=_plain(0, 14) + _CENTRE, face=_BOLD + font_size(24))
    yield _paragraph("Subtitle", layout=_plain(0, 12) + _CENTRE, face=font_size(17))
    yield _paragraph("Approval", "Title Page", _space(0, 0) + _indent(100), font_size(12))
    yield _paragraph("Approval Blank", "Approval", f"<w:pBdr>{border('bottom', 0.5)}</w:pBdr>{_space(8, 0)}")
    box = f"<w:pBdr>{''.join(border(side, 0.75, space=5) for side in SIDES)}</w:pBdr>"
    yield _paragraph("Illustrative", "Title Page", box + _space(14, 0) + _indent(22, 0, 22), font_size(11))


def _others() -> Iterator[str]:
    yield _paragraph("header", layout=_plain() + value("jc", "right"), face=font_size(12))
    yield _paragraph("footer", layout=_plain() + _LEFT, face=font_size(9))
    yield _paragraph("Title Block Text", layout=_plain() + _CENTRE, face=font_size(8))
    # Word needs a paragraph between two tables, after a last one, and to end a section.
    yield _paragraph("Separator", layout='<w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>')
    yield _style("character", "Default Paragraph Font", "", "")
    characters = {
        "Translation": "<w:i/><w:iCs/>",
        "Tick Box": _FONT.format("Segoe UI Symbol"),
    }
    for name, face in characters.items():
        yield _style("character", name, "Default Paragraph Font", f"<w:rPr>{face}</w:rPr>")
