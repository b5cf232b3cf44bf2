"""Blocks as paragraphs and tables."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.document.blocks import (
    Block,
    Checklist,
    Figure,
    Items,
    Notice,
    Paragraph,
    Section,
    SignOff,
    Step,
    Table,
)
from reportgen.language import Msg, Phrase
from reportgen.render.docx import tables
from reportgen.render.docx.figures import figure_pictures
from reportgen.render.docx.flow import Flow
from reportgen.render.docx.markup import LINE_BREAK, Para, numbered
from reportgen.render.docx.numbering import BULLETS, HEADINGS, LEVELS, Numbering
from reportgen.render.docx.package import WordFile
from reportgen.render.docx.references import References
from reportgen.render.docx.runs import WordEdition, run
from reportgen.render.docx.steps import step_table
from reportgen.render.legend import Legend
from reportgen.render.request import Request
from reportgen.render.tables import TEXT_WIDTH_MM, lay_out

# It must fit one page, and it tells the reader that its links are underlined.
_SUMMARY = "summary"


@dataclass(frozen=True)
class Setting:
    """Where blocks stand."""

    part: Literal["body", "appendix", "card"] = "body"
    # How many sections are around them.
    depth: int = 0
    headings: int = HEADINGS
    small: bool = False
    width_mm: float = TEXT_WIDTH_MM


@dataclass
class BlockWriter:
    """Adds a document's blocks to the flow of a Word file."""

    request: Request
    say: WordEdition
    references: References
    file: WordFile
    numbering: Numbering
    flow: Flow

    def __post_init__(self) -> None:
        self._legend = Legend()

    def write(self, blocks: Sequence[Block], setting: Setting) -> None:
        for block, following in zip(blocks, [*blocks[1:], None], strict=False):
            match block:
                case Section():
                    self._section(block, setting)
                case Paragraph():
                    self._text(block.text, setting, keep_next=isinstance(following, SignOff), changed=block.changed)
                case Notice():
                    text = self.say.stacked(Msg(f"document.notice_{block.level}", text=block.text))
                    # A warning stays with the step that it concerns, but a page of warnings may break.
                    keep = block.level in ("warning", "caution") and not isinstance(following, Notice | Section | None)
                    notice = Para(f"Notice{block.level.title()}", text, keep)
                    if block.changed:
                        self.flow.add_table(tables.beside_bar(str(notice), setting.width_mm))
                    else:
                        self.flow.add(notice)
                case Items():
                    self._items(block, setting)
                case Table():
                    self._table(block, setting)
                case Figure():
                    self._figure(block, setting)
                case Step():
                    self._step(block, setting)
                case SignOff():
                    if block.labels:
                        self.flow.add_table(tables.sign_off(block, setting.width_mm, self.say))
                case Checklist():
                    self._checklist(block, setting)
                case _:
                    raise TypeError(f"{type(block).__name__} is not a block that the Word format can write")

    def _section(self, section: Section, setting: Setting) -> None:
        start = len(self.flow)
        if setting.depth == 0:
            self._legend.restart()
            self.say.underlines_links = section.key == _SUMMARY
        if setting.part == "card":
            self.flow.add(Para("CardSubheading", self.say.inline(section.title), changed=section.changed))
        elif setting.part == "appendix" and setting.depth == 0:
            number = self.references.numbers[section.key]
            letter = self.say.inline(Msg("document.appendix", letter=number), defines=section.key)
            self.flow.add(Para("AppendixHeading", letter + LINE_BREAK + self.say.inline(section.title)))
            setting = replace(setting, headings=self.numbering.new_appendix(number))
        else:
            level = min(setting.depth, LEVELS - 1)
            title = self.references.bookmark(section.key, self.say.inline(section.title))
            self.flow.add(
                Para(f"Heading{level + 1}", title, numbering=numbered(setting.headings, level), changed=section.changed)
            )
        small = setting.small or section.style == "small-print" or section.key == _SUMMARY
        self.write(section.blocks, replace(setting, depth=setting.depth + 1, small=small))
        if section.style in ("together", "small-print"):
            self.flow.keep_together(start)
        if section.style == "own-page":
            self.flow.break_page()

    def _text(self, phrase: Phrase, setting: Setting, keep_next: bool = False, changed: bool = False) -> None:
        for version in self.say.versions(phrase):
            self.flow.add(Para(_text_style(setting), version, keep_next, changed=changed))

    def _items(self, block: Items, setting: Setting) -> None:
        if block.lead:
            self._text(block.lead, setting, keep_next=bool(block.items))
        style, list_id = ("ListNumber", self.numbering.new_list()) if block.numbered else ("ListBullet", BULLETS)
        style += "Small" if setting.small or setting.part == "card" else ""
        for number, item in enumerate(block.items, 1):
            text = Msg("document.last_item" if number == len(block.items) else "document.item", marker="", text=item)
            self.flow.add(Para(style, self.say.stacked(text), numbering=numbered(list_id), changed=block.changed))

    def _caption(self, message: str, key: str, caption: Phrase, setting: Setting) -> str:
        if setting.part == "card" or key not in self.references.numbers:
            return self.say.stacked(caption)
        return self.say.stacked(Msg(message, number=self.references.numbers[key], caption=caption), defines=key)

    def _table(self, block: Table, setting: Setting) -> None:
        on_card, orders = setting.part == "card", setting.part != "appendix"
        largest = (11 if orders else 10) if self.say.bilingual or on_card else 12
        layout = lay_out(block, self.say, largest, setting.width_mm, orders)
        if block.caption is not None:
            caption = self._caption("document.table", block.key, block.caption, setting)
            self.flow.add(Para("CardCaption" if on_card else "TableCaption", caption))
        grid = tables.Grid(block, layout, setting.width_mm, self.say, None if on_card else self.references)
        self.flow.add_table(grid.xml(titles_as_large=orders and layout.size < 12))
        if block.note:
            self.flow.add(Para("TableNote", self.say.stacked(block.note)))

    def _figure(self, block: Figure, setting: Setting) -> None:
        images = figure_pictures(block.content, self.request, self.say, turned=setting.width_mm > TEXT_WIDTH_MM)
        for number, image in enumerate(images, 1):
            picture = self.file.picture(image, self.say.plain(block.alternative))
            self.flow.add(
                Para("Figure" if number == 1 else "FigureContinued", picture, keep_next=number == len(images))
            )
        style = "CardFigureCaption" if setting.part == "card" else "Caption"
        self.flow.add(Para(style, self._caption("document.figure", block.key, block.caption, setting)))

    def _step(self, step: Step, setting: Setting) -> None:
        if step.lead:
            self._text(step.lead, setting, keep_next=True)
        legend = self._legend.lines(step)
        label = "" if setting.part == "card" else self.references.numbers[step.key]
        number = self.say.versions(label, defines=step.key)[0]
        self.flow.add_table(step_table(step, number, bool(legend), setting.width_mm, self.say, self.request))
        for position, line in enumerate(legend):
            for version in self.say.versions(line):
                self.flow.add(Para("EquationLegend" if position else "EquationLegendFirst", version))

    def _checklist(self, block: Checklist, setting: Setting) -> None:
        entries = tables.checklist_entries(block, self.say)
        # Run on over several lines, an entry would be parted from its quantity.
        if entries and (block.in_columns or not tables.fits_one_line(block, setting.width_mm, self.say)):
            listed = tables.in_columns(entries, setting.width_mm)
            # A cell must end in a paragraph.
            self.flow.add_table(
                tables.beside_bar(f"{listed}{Para('Separator')}", setting.width_mm) if block.changed else listed
            )
        elif entries:
            self.flow.add(Para("CardText", run(self.say.look, "\u2003 ").join(entries), changed=block.changed))


def _text_style(setting: Setting) -> str:
    if setting.part == "card":
        return "CardText"
    return "SmallText" if setting.small else "BodyText"
