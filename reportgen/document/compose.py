"""The parts of the calculations, put together into one document."""

from collections.abc import Iterator, Sequence
from dataclasses import fields, is_dataclass
from typing import get_args

from reportgen.description.models import Description
from reportgen.document import records, safety, summary
from reportgen.document.blocks import Block, Figure, Paragraph, Section, Table
from reportgen.document.content import SectionContent, Source, cite
from reportgen.document.data_sources import sources_section
from reportgen.document.field_card import field_cards
from reportgen.document.input_tables import tables_section
from reportgen.document.marks import marked
from reportgen.document.outline import Document, keys, walk
from reportgen.document.parts import parts
from reportgen.document.work import Work
from reportgen.language import Msg, Ref
from reportgen.methods.calculation import Results


def compose(results: Results) -> Document:
    description = results.description
    work = Work(results)
    found = parts(results)
    headlines = summary.lines(found, set(keys([chapter for part in found for chapter in part.chapters])))
    chapters = [
        summary.chapter(results, headlines),
        *safety.chapters(work),
        *(chapter for part in found for chapter in part.chapters),
    ]
    appendices = [
        Section(
            "inputs",
            Msg("document.inputs"),
            [*_inputs(description, found), *sources_section(description), *tables_section(description.origin.tables)],
        ),
        *(appendix for part in found for appendix in part.appendices),
        records.provenance(results),
    ]
    appendices = [appendix for appendix in appendices if appendix.blocks]
    document = Document(
        description.equipment,
        description.document,
        chapters,
        appendices,
        _cited([*chapters, *appendices]),
        records.change_record(description.document),
        field_cards(work, [headline for headline in headlines if headline.is_for_site]),
    )
    return marked(document, work, results.revision) if results.revision else document


def _inputs(description: Description, found: Sequence[SectionContent]) -> list[Block]:
    sections: list[Block] = [section for part in found for section in part.inputs]
    isolation, crew, policy = description.isolation, description.crew, description.policy
    lists = (description.subsystems, isolation and isolation.faults, crew and crew.elements, policy and policy.elements)
    if sum(map(bool, lists)) > 1:
        return [Paragraph(Msg("document.inputs_apart")), *sections]
    return sections


def _cited(sections: Sequence[Section]) -> list[Source]:
    """The papers, in the order of their first citation."""
    sources = {cite(source): source for source in get_args(Source)}
    texts = (
        block.note if isinstance(block, Table) else block
        for block in walk(sections)
        if not isinstance(block, Section | Figure)
    )
    return list(dict.fromkeys(sources[ref] for text in texts for ref in _refs(text) if ref in sources))


def _refs(value: object) -> Iterator[Ref]:
    if isinstance(value, Ref):
        yield value
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _refs(item)
    elif is_dataclass(value):
        for field in fields(value):
            # The other fields hold formulas that are not printed.
            if field.compare:
                yield from _refs(getattr(value, field.name))
