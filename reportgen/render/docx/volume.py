"""One volume, from its title page to its cards."""

from collections.abc import Sequence
from dataclasses import replace
from urllib.parse import quote

from reportgen.document.blocks import Table
from reportgen.document.content import Source
from reportgen.language import Join, Msg, Phrase
from reportgen.render.abbreviations import abbreviations
from reportgen.render.docx.blocks import BlockWriter, Setting
from reportgen.render.docx.cards import card_entries, write_cards
from reportgen.render.docx.contents import ContentsEntry, contents, section_entries
from reportgen.render.docx.flow import Flow
from reportgen.render.docx.markup import Para
from reportgen.render.docx.numbering import Numbering
from reportgen.render.docx.package import WordFile
from reportgen.render.docx.pages import PageSetup
from reportgen.render.docx.references import References
from reportgen.render.docx.runs import WordEdition, field, run
from reportgen.render.docx.styles import styles_xml
from reportgen.render.docx.title_page import title_page
from reportgen.render.formats import Volume
from reportgen.render.office import WORD_REFERENCE
from reportgen.render.request import Request


def write_volume(request: Request, volume: Volume) -> bytes:
    part, other = request.part(volume), request.other_volume(volume)
    file, flow, references = WordFile(), Flow(), References(part, request.labels)
    other_file = file.link_to(quote(request.file_name("docx", other))) if other else ""
    elsewhere = dict.fromkeys(request.elsewhere(volume), other_file)
    say = WordEdition(request.edition, request.overrides, references, elsewhere)
    unlinked = WordEdition(request.edition, request.overrides)
    writer = BlockWriter(request, say, references, file, Numbering(say.bilingual), flow)
    pages = PageSetup(file, unlinked, part, volume if other else None)
    has_cards = volume == "instruction"
    ends = {"abbreviations": abbreviations(part, say), "references": part.sources, "change_record": part.changes}
    closing = [
        (ContentsEntry(1, f"closing {name}", Msg(f"document.{name}")), held) for name, held in ends.items() if held
    ]

    title_page(writer, pages.volume)
    flow.end_section(pages.title())
    entries = [
        *section_entries(writer, part.chapters),
        *section_entries(writer, part.appendices, appendices=True),
        *(entry for entry, _ in closing),
        *(card_entries(part) if has_cards else ()),
    ]
    contents(writer, entries, request.document.appendices if other == "calculations" else ())
    writer.write(part.chapters, Setting())
    writer.write(part.appendices, Setting("appendix"))
    flow.break_page()
    for entry, held in closing:
        flow.add(Para("UnnumberedHeading", references.bookmark(entry.key, say.inline(entry.title))))
        if isinstance(held, Table):
            writer.write([held], Setting())
        else:
            _sources(writer, held)
    flow.end_section(pages.text())
    if has_cards:
        write_cards(replace(writer, say=unlinked), pages)

    which = [Msg(f"document.volume_{volume}")] if other else []
    return _saved(writer, Join([Msg("document.full_title", name=part.equipment.name), *which], ". "))


def write_supplement(request: Request, volume: Volume) -> bytes:
    """Set as a sheet of the card is, under a title of its own."""
    section, file, flow = request.supplement(volume), WordFile(), Flow()
    say = WordEdition(request.edition, request.overrides)
    writer = BlockWriter(request, say, References(request.document, {}), file, Numbering(say.bilingual), flow)
    pages = PageSetup(file, say, request.document, None)
    flow.add(Para("CardsHeading", say.inline(section.title)))
    if request.document.info.illustrative:
        flow.add(Para("CardText", say.stacked(Msg("document.illustrative"))))
    writer.write(section.blocks, Setting("card", 1))
    flow.end_section(pages.card(section.title, "", turned=False))
    return _saved(writer, section.title)


def _sources(writer: BlockWriter, sources: Sequence[Source]) -> None:
    say = writer.say
    for position, source in enumerate(sources, 1):
        number = writer.references.bookmark(f"source-{source}", field(say.look, r"SEQ Source \* ARABIC", str(position)))
        words = say.stacked(Msg(f"sources.{source}"))
        writer.flow.add(Para("Bibliography", number + run(say.look, ". ") + words))


def _saved(writer: BlockWriter, title: Phrase) -> bytes:
    file, say, info = writer.file, writer.say, writer.request.document.info
    file.set_styles(styles_xml(say.look.language, say.bilingual), writer.request.overrides.get(WORD_REFERENCE))
    file.set_properties(
        info.date,
        title=say.plain(title),
        creator=say.plain(info.organization or ""),
        subject=say.plain(info.designation or ""),
        language=say.look.language,
    )
    return file.save(writer.flow.xml(), writer.numbering.xml())
