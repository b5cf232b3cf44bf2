"""Tables, and the forms that are filled in by hand."""

from dataclasses import replace

from reportgen.document.blocks import Band, Blanks, Cell, Checklist, Row, SignOff, Table, TickBox
from reportgen.language import Msg, Strong
from reportgen.render.docx.markup import Para, border, cell, change_bar, row, shading, table, twips, value
from reportgen.render.docx.references import References
from reportgen.render.docx.runs import WordEdition, run
from reportgen.render.docx.styles import BROWN, RED, SIDES, sized
from reportgen.render.fonts import MM_PER_POINT, text_width
from reportgen.render.tables import TableLayout

_BANDS = {
    "stop": f"<w:tcBorders>{border('top', 3)}</w:tcBorders>{shading('E4E4E4')}",
    "heading": shading("F4F4F4"),
    "warning": f"<w:tcBorders>{''.join(border(side, 2.25, RED) for side in SIDES)}</w:tcBorders>",
    "caution": f"<w:tcBorders>{''.join(border(side, 1.25, BROWN) for side in SIDES)}</w:tcBorders>",
    "note": "",
}
_NO_PADDING = '<w:tcMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tcMar>'
_WHOLE = "<w:cantSplit/>"
# Word cuts off a row that may not split and is taller than the page.
_MOST_LINES_UNSPLIT = 20
_CHECKLIST_COLUMNS = 3
_FORM_SIZE = 11
# A tick box with the spaces around it.
_TICK_EMS = 2.5
_MARGIN = twips(2.5)


def tick(say: WordEdition) -> str:
    return run(replace(say.look, style="TickBox"), "☐")


class Grid:
    """One table. Its rows are bookmarked only with `references`."""

    def __init__(
        self, block: Table, layout: TableLayout, width_mm: float, say: WordEdition, references: References | None
    ) -> None:
        self._block = block
        self._layout = layout
        self._say = say
        self._references = references
        self._widths = [twips(width_mm * percent / 100) for percent in layout.percents]
        self._style = sized("TableText", layout.size)
        self._has_bars = any(each.changed for each in block.rows)

    def xml(self, titles_as_large: bool) -> str:
        style = sized("TableHeading", self._layout.size if titles_as_large else max(self._layout.size - 1, 8))
        titles = [self._say.stacked(column.title) for column in self._block.columns]
        if self._block.caption is None:
            titles[0] = self._mark(self._block.key) + titles[0]
        middle = value("vAlign", "center")
        cells = (
            cell(Para(style, title), width, 1, _NO_PADDING * (column.align == "narrow") + middle)
            for title, width, column in zip(titles, self._widths, self._block.columns, strict=True)
        )
        rows = [row(self._barred("".join(cells), False), f"{_WHOLE}<w:tblHeader/>")]
        for position, each in enumerate(self._block.rows):
            keep = self._stays_with_next(position)
            rows.append(self._band(each, keep) if isinstance(each, Band) else self._row(each, keep))
        widths = [_MARGIN, *self._widths, _MARGIN] if self._has_bars else self._widths
        return table("ReportTable", widths, "".join(rows), header=True)

    def _barred(self, cells: str, changed: bool) -> str:
        return _in_margins(cells, changed, ruled=True) if self._has_bars else cells

    def _stays_with_next(self, position: int) -> bool:
        rows = self._block.rows
        if position == len(rows) - 1:
            return bool(self._block.note)
        following = rows[position + 1]
        before_stop = isinstance(following, Band) and following.level == "stop"
        before_last = position == len(rows) - 2
        return self._layout.short or before_stop or before_last or isinstance(rows[position], Band)

    def _mark(self, key: str | None) -> str:
        return self._references.bookmark(key) if self._references and key else ""

    def _band(self, band: Band, keep: bool) -> str:
        text = band.text
        if band.level not in ("stop", "heading"):
            text = Msg(f"document.notice_{band.level}", text=text)
        elif band.level == "stop" or not any(span.strong for span in self._say.first.spans(text)):
            text = Strong(text)
        paragraph = Para(self._style, self._say.stacked(text), keep)
        whole = not self._is_tall(text, sum(self._widths))
        across = cell(paragraph, sum(self._widths), len(self._widths), _BANDS[band.level])
        return row(self._barred(across, band.changed), _WHOLE if whole else "")

    def _row(self, line: Row, keep: bool) -> str:
        cells, tall = [], False
        for column, content, span in line.spans:
            width = sum(self._widths[column : column + span])
            paragraphs = self._paragraphs(content, column, line.style)
            if column == 0:
                paragraphs[0].content = self._mark(line.key) + paragraphs[0].content
            for paragraph in paragraphs:
                paragraph.keep_next = keep
            cells.append(cell("".join(map(str, paragraphs)), width, span))
            tall = tall or self._is_tall(content, width)
        height = f'<w:trHeight w:val="{48 * self._layout.size}"/>' if line.style == "writable" else ""
        return row(self._barred("".join(cells), line.changed), ("" if tall else _WHOLE) + height)

    def _is_tall(self, content: Cell, width: int) -> bool:
        if isinstance(content, Blanks):
            return 2 * len(content.labels) > _MOST_LINES_UNSPLIT
        if isinstance(content, TickBox):
            return False
        text = self._say.plain(content)
        # A letter is about half an em wide, and there are 20 twips to a point.
        return text.count("\n") + len(text) * 10 * self._layout.size / width > _MOST_LINES_UNSPLIT

    def _paragraphs(self, content: Cell, column: int, style: str) -> list[Para]:
        if isinstance(content, Blanks):
            return [
                *(Para("Blank", self._say.inline(label)) for label in content.labels),
                Para("Separator", space_before=60),
            ]
        if isinstance(content, TickBox):
            runs = tick(self._say)
        else:
            runs = self._say.stacked(Strong(content) if style == "chosen" else content, muted=style == "muted")
        alignment = self._layout.alignments[column]
        if alignment in ("left", "center", "narrow"):
            return [Para(self._style, runs, align="" if alignment == "left" else "center")]
        ems = int(alignment.removeprefix("in-") or 0)
        indent = round(max(ems - 0.5, 0) * self._layout.size * 20)
        return [Para(self._style, runs, align="right", right_indent=indent)]


def _in_margins(cells: str, changed: bool, ruled: bool = False) -> str:
    """Between two empty cells that stand in the page's margins, the left one with the bar. Tables are centred."""
    top, left, bottom, right = (value(side, "nil") for side in ("top", "left", "bottom", "right"))
    sides = (top + (change_bar() if changed else left) + bottom + ("" if ruled else right), top + bottom + right)
    before, after = (
        cell(Para("Separator"), _MARGIN, 1, f"<w:tcBorders>{each}</w:tcBorders>{shading('FFFFFF')}{_NO_PADDING}")
        for each in sides
    )
    return before + cells + after


def beside_bar(content: str, width_mm: float) -> str:
    """For what has borders of its own, or is a table."""
    width = twips(width_mm)
    return table(
        "LayoutTable", [_MARGIN, width, _MARGIN], row(_in_margins(cell(content, width, 1, _NO_PADDING), True), "")
    )


def signature_line(hint: str, words: str = "") -> str:
    """A cell's content: a line to write on, and under it what to write."""
    return f"{Para('Blank', words, keep_next=True, align='center')}{Para('Hint', hint)}"


def sign_off(block: SignOff, width_mm: float, say: WordEdition) -> str:
    widths = [twips(width_mm / len(block.labels))] * len(block.labels)
    cells = "".join(cell(signature_line(say.stacked(label)), widths[0]) for label in block.labels)
    return table("LayoutTable", widths, row(cells))


def checklist_entries(block: Checklist, say: WordEdition) -> list[str]:
    return [tick(say) + run(say.look, "\u00a0") + say.inline(entry) for entry in block.entries]


def fits_one_line(block: Checklist, width_mm: float, say: WordEdition) -> bool:
    ems = sum(text_width(say.plain(entry)) + _TICK_EMS for entry in block.entries)
    return ems * _FORM_SIZE * MM_PER_POINT <= width_mm


def in_columns(entries: list[str], width_mm: float) -> str:
    width = twips(width_mm / _CHECKLIST_COLUMNS)
    padded = entries + [""] * (-len(entries) % _CHECKLIST_COLUMNS)
    cells = [cell(Para("Checklist", entry), width) for entry in padded]
    starts = range(0, len(cells), _CHECKLIST_COLUMNS)
    rows = "".join(row("".join(cells[start : start + _CHECKLIST_COLUMNS])) for start in starts)
    return table("LayoutTable", [width] * _CHECKLIST_COLUMNS, rows)
