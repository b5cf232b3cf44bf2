"""The whole document, and the numbers of its sections, tables, figures and formulas."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.description.models import DocumentInfo, Equipment
from reportgen.document.blocks import Block, Figure, Row, Section, Step, Table
from reportgen.document.content import Source


@dataclass(frozen=True)
class Document:
    equipment: Equipment
    info: DocumentInfo
    # The first chapter is the summary.
    chapters: Sequence[Section]
    appendices: Sequence[Section]
    sources: Sequence[Source]
    changes: Table
    # What goes to the site. Each `Section` among these blocks starts a new sheet.
    cards: Sequence[Block]
    # Its work differs from that of the issued revision whose name it bears, and every page says so.
    unissued: bool = False


def walk(blocks: Sequence[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        if isinstance(block, Section):
            yield from walk(block.blocks)


def keys(blocks: Sequence[Block]) -> Iterator[str]:
    """Everything that a link can lead to."""
    for block in walk(blocks):
        if isinstance(block, Section | Table | Figure | Step):
            yield block.key
        if isinstance(block, Table):
            yield from (row.key for row in block.rows if isinstance(row, Row) and row.key)


def labels(document: Document, letters: str) -> dict[str, str]:
    """What a `Ref` prints, by key. `letters` are the language's appendix letters."""
    found = {f"source-{source}": f"[{number}]" for number, source in enumerate(document.sources, 1)}
    numbered = [(str(number), chapter) for number, chapter in enumerate(document.chapters, 1)]
    for prefix, section in [*numbered, *zip(letters, document.appendices, strict=False)]:
        found.update(_section_labels(section, prefix))
        counts: Counter[type] = Counter()
        for block in walk(section.blocks):
            if isinstance(block, Figure | Step) or (isinstance(block, Table) and block.caption is not None):
                counts[type(block)] += 1
                number = f"{prefix}.{counts[type(block)]}"
                found[block.key] = f"({number})" if isinstance(block, Step) else number
    return found


def _section_labels(section: Section, label: str) -> Iterator[tuple[str, str]]:
    yield section.key, label
    for number, inner in enumerate((block for block in section.blocks if isinstance(block, Section)), 1):
        yield from _section_labels(inner, f"{label}.{number}")
