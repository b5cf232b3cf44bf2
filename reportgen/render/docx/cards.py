"""The cards, which follow the instruction on sheets of their own."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from reportgen.document.blocks import Block, Section
from reportgen.document.outline import Document
from reportgen.language import Msg
from reportgen.render.docx.blocks import BlockWriter, Setting
from reportgen.render.docx.contents import ContentsEntry
from reportgen.render.docx.markup import Para
from reportgen.render.docx.pages import PageSetup
from reportgen.render.sheets import unit_blanks
from reportgen.render.tables import LANDSCAPE_WIDTH_MM, TEXT_WIDTH_MM

# No block's key has a space.
_KEY = "card {}"


@dataclass
class _CardSheet:
    """The blocks of one sheet, and the section that starts it."""

    section: Section | None
    blocks: list[Block] = field(default_factory=list)


def _sheets(blocks: Sequence[Block]) -> list[_CardSheet]:
    """Each outer section starts a sheet, and loose blocks run on."""
    sheets: list[_CardSheet] = []
    for block in blocks:
        if isinstance(block, Section):
            sheets.append(_CardSheet(block, list(block.blocks)))
        elif sheets:
            sheets[-1].blocks.append(block)
        else:
            sheets.append(_CardSheet(None, [block]))
    return sheets


def card_entries(document: Document) -> Iterator[ContentsEntry]:
    for number, sheet in enumerate(_sheets(document.cards)):
        if number == 0:
            yield ContentsEntry(1, _KEY.format("all"), Msg("card.full_title", name=document.equipment.name))
        if sheet.section:
            yield ContentsEntry(2, _KEY.format(number), sheet.section.title)


def write_cards(writer: BlockWriter, pages: PageSetup) -> None:
    """A sheet may be handed out alone, so each names the equipment."""
    say, flow, document = writer.say, writer.flow, writer.request.document
    name = say.inline(Msg("card.full_title", name=document.equipment.name))
    for number, sheet in enumerate(_sheets(document.cards)):
        if number == 0:
            flow.add(Para("CardsHeading", writer.references.bookmark(_KEY.format("all"), name)))
        else:
            flow.add(Para("CardTitle", name))
        if document.info.illustrative:
            flow.add(Para("CardText", say.stacked(Msg("document.illustrative")), keep_next=True))
        title = sheet.section.title if sheet.section else Msg("card.title")
        if sheet.section:
            heading = writer.references.bookmark(_KEY.format(number), say.inline(title))
            flow.add(Para("CardHeading", heading, changed=sheet.section.changed))
        turned = sheet.section is not None and sheet.section.style == "landscape"
        writer.write(sheet.blocks, Setting("card", 1, width_mm=LANDSCAPE_WIDTH_MM if turned else TEXT_WIDTH_MM))
        flow.end_section(pages.card(title, unit_blanks(sheet.blocks, say), turned))
