"""An appendix as a sheet: its steps in order, and where each of its tables is."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import zip_longest

from reportgen.document.blocks import Paragraph, Section, Step, Table
from reportgen.document.outline import walk
from reportgen.language import FALLBACK, Join, Msg, Phrase, Ref, Symbol
from reportgen.language.catalogue import shipped_messages
from reportgen.language.spans import Span
from reportgen.render.formulas import lay_out_step
from reportgen.render.legend import Legend
from reportgen.render.xlsx import looks
from reportgen.render.xlsx.address import Address
from reportgen.render.xlsx.results import COMPARED_TITLES, ResultCell, ResultCells
from reportgen.render.xlsx.sheet import HEADER_ROW, Book, WorkbookSheet
from reportgen.render.xlsx.words import in_one_line, spans_of

_WIDTHS = (15, 44, 52, 16, 15, 14, 10, 22)
_LIVE = 4


class StepsSheet:
    """Writes an appendix's steps as a sheet. `tables` gives the sheet of each table that has one."""

    def __init__(self, name: str, section: Section, label: Phrase, tables: Mapping[str, str]) -> None:
        self.name, self._section, self._label, self._tables = name, section, label, tables
        self._rows = list(enumerate(_listed(section), HEADER_ROW + 1))

    def results(self) -> Iterator[ResultCell]:
        for row, step in self._rows:
            if isinstance(step, Step) and step.result is not None:
                place = Msg("workbook.formula", number=Ref(step.key))
                yield ResultCell(step.key, Address(self.name, row, _LIVE), step.result, step.formula, place)

    def write(self, book: Book, results: ResultCells) -> None:
        title = Join([self._label, self._section.title], " – ")
        sheet = book.sheet(self.name, title, _what_stays(self._section), _WIDTHS)
        before = [Msg(f"workbook.column_{name}") for name in ("number", "step", "symbols")]
        sheet.header([*before, *COMPARED_TITLES, Msg("workbook.column_unit"), Msg("workbook.column_follows")])
        legend = Legend()
        for row, block in self._rows:
            if isinstance(block, Section):
                sheet.across(row, Join([Ref(block.key), block.title], " "), looks.BAND, last=len(_WIDTHS))
            elif isinstance(block, Paragraph):
                sheet.across(row, Msg("workbook.as_printed", text=block.text), looks.REMARK, last=len(_WIDTHS))
            elif isinstance(block, Step):
                self._step(sheet, row, block, legend, results)
            elif block.key in self._tables:
                sheet.link(row, 1, self._tables[block.key])
                sheet.across(row, block.caption or "", looks.TEXT, 2, len(_WIDTHS))
            else:
                sheet.text(row, 1, book.edition.first.plain(Msg("workbook.table", number=Ref(block.key))))
                sheet.across(
                    row, Msg("workbook.only_printed", caption=block.caption or ""), looks.REMARK, 2, len(_WIDTHS)
                )

    def _step(self, sheet: WorkbookSheet, row: int, step: Step, legend: Legend, results: ResultCells) -> None:
        sheet.text(row, 1, Ref(step.key), looks.CENTRED)
        sheet.text(row, 2, step.lead)
        line = lay_out_step(replace(step, result=None), sheet.edition.first)
        spans = list(in_one_line(line.symbol))
        if line.general and line.general != line.symbol:
            spans += [Span(" = "), *in_one_line(line.general)]
        for var in legend.new_in(step):
            spans += [Span("\n"), *spans_of(Join([Symbol(var.symbol), var.meaning or ""], " – "), sheet.edition)]
        sheet.spans(row, 3, spans)
        if step.result is None:
            for column in range(_LIVE, len(_WIDTHS)):
                sheet.text(row, column, "")
            sheet.text(row, len(_WIDTHS), Msg("workbook.in_symbols"), looks.REMARK)
            return
        cell = Address(self.name, row, _LIVE)
        results.write(sheet, cell, step.result)
        unit = step.result.unit or ""
        if isinstance(unit, Msg):
            unit = Msg(unit.key, **{"n": step.result, **dict(unit.args)})
        sheet.text(row, _LIVE + 3, "" if unit == "%" else unit, looks.CENTRED)
        sheet.text(row, _LIVE + 4, results.follows(cell), looks.REMARK)


def _listed(section: Section) -> Iterator[Section | Paragraph | Step | Table]:
    """The steps and the numbered tables, under the headings that have any. A paragraph may say whose a step is."""
    for block, following in zip_longest(section.blocks, section.blocks[1:]):
        if isinstance(block, Section) and (inner := list(_listed(block))):
            yield from (block, *inner)
        is_lead = isinstance(block, Paragraph) and isinstance(following, Step)
        is_numbered = isinstance(block, Step) or (isinstance(block, Table) and block.caption)
        if isinstance(block, Paragraph | Step | Table) and (is_lead or is_numbered):
            yield block


def has_steps(section: Section) -> bool:
    return any(isinstance(block, Step) for block in walk(section.blocks))


def _what_stays(section: Section) -> Msg:
    """The choices that the appendix's formulas take as made."""
    name = f"stays_{section.key.partition('-')[0]}"
    return Msg(f"workbook.{name if name in shipped_messages(FALLBACK, 'workbook') else 'stays'}")
