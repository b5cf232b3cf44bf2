"""The contents."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.document.blocks import Section
from reportgen.language import Join, Msg, Phrase
from reportgen.render.docx.blocks import BlockWriter
from reportgen.render.docx.markup import FIELD_END, TAB, Para, field_start
from reportgen.render.docx.references import bookmark_name
from reportgen.render.docx.runs import field, run
from reportgen.render.docx.styles import contents_tabs

# LibreOffice freezes the page numbers inside a contents field, and these are not known until the pages are laid out.
# It passes over what requires Word 2013, and so keeps each entry's own PAGEREF alive.
_FOR_WORD = '<mc:AlternateContent><mc:Choice Requires="w15">{}</mc:Choice><mc:Fallback/></mc:AlternateContent>'


class ContentsEntry(NamedTuple):
    """A line of the table of contents."""

    level: int
    key: str
    title: Phrase
    number: str = ""


def section_entries(
    writer: BlockWriter, sections: Sequence[Section], appendices: bool = False
) -> Iterator[ContentsEntry]:
    labels = writer.request.labels
    for section in sections:
        if appendices:
            yield ContentsEntry(1, section.key, _appendix_title(section, labels[section.key]))
        else:
            yield ContentsEntry(1, section.key, section.title, labels[section.key])
        inner = (block for block in section.blocks if isinstance(block, Section))
        yield from (ContentsEntry(2, block.key, block.title, labels[block.key]) for block in inner)


def _appendix_title(section: Section, letter: str) -> Phrase:
    return Msg("document.appendix_entry", letter=letter, title=section.title)


def contents(writer: BlockWriter, entries: Sequence[ContentsEntry], elsewhere: Sequence[Section]) -> None:
    """A field that already holds what Word would put into it; then the appendices that are in the other volume."""
    say, flow = writer.say, writer.flow
    flow.add(Para("TOCHeading", say.inline(Msg("document.contents"))))
    for position, entry in enumerate(entries):
        name = bookmark_name(entry.key)
        # After a short title with no number, the page's tab would stop where the titles start.
        number = run(say.look, entry.number) + TAB if entry.number or entry.level > 1 else ""
        words = number + say.inline(entry.title) + TAB + field(say.look, rf"PAGEREF {name} \h", " ")
        line = f'<w:hyperlink w:anchor="{name}">{words}</w:hyperlink>'
        if position == 0:
            line = _FOR_WORD.format(field_start(r'TOC \o "1-2" \h \z \u')) + line
        flow.add(Para(f"Toc{entry.level}", line, tabs=contents_tabs(entry.level)))
    flow.add(Para("Separator", _FOR_WORD.format(FIELD_END)))
    if elsewhere:
        flow.add(Para("Toc1", say.inline(Join([Msg("document.appendices_elsewhere"), ":"], "")), keep_next=True))
    for section in elsewhere:
        title = say.inline(_appendix_title(section, writer.request.labels[section.key]))
        flow.add(Para("Toc2", say.link(section.key, title)))
    flow.break_page()
