"""The bars in the margin. They are put on the finished pages, so no chapter needs to know of revisions."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from reportgen.document.blocks import Band, Block, Checklist, Items, Notice, Paragraph, Row, Section, Table, key_of
from reportgen.document.outline import Document, walk
from reportgen.document.work import Work
from reportgen.language import Join, Link, Msg, Strong, Text

if TYPE_CHECKING:
    from reportgen.revision.baseline import Revision

_FAULT_CHAPTERS = ("isolation", "crew", "sheet-faults")
_NOTES = ("warning", "caution", "note")
_SCHEDULE, _SERVICES = "programme-schedule", "programme-services"


def marked(document: Document, work: Work, revision: "Revision") -> Document:
    """The summary and the appendices get none: their figures move with any input."""
    marker, (summary, *chapters) = _Marker(work, revision), document.chapters
    chapters = [marker.section(chapter) for chapter in chapters]
    cards = marker.blocks(document.cards)
    if _has_marks([*chapters, *cards]):
        legend = Paragraph(Msg("changes.bars", since=revision.since) if revision.since else Msg("changes.bars_unnamed"))
        summary = replace(summary, blocks=[*summary.blocks, legend])
        cards = [_with_legend(each, legend) if isinstance(each, Section) else each for each in cards]
    return replace(document, chapters=[summary, *chapters], cards=cards, unissued=revision.unissued)


def _with_legend(sheet: Section, legend: Paragraph) -> Section:
    """A sheet may be handed out alone."""
    return replace(sheet, blocks=[*sheet.blocks[:1], legend, *sheet.blocks[1:]]) if _has_marks([sheet]) else sheet


def _has_marks(blocks: Sequence[Block]) -> bool:
    pieces = (piece for block in walk(blocks) for piece in (block.rows if isinstance(block, Table) else [block]))
    return any(getattr(piece, "changed", False) for piece in pieces)


class _Marker:
    def __init__(self, work: Work, revision: "Revision") -> None:
        self._words: dict[str, set[Text]] = defaultdict(set)
        self._sections: set[str] = set()
        self._rows: set[str] = set()
        scopes = [(), ("checks",), *((visit.kind, visit.id) for visit in work.plan.visits)]
        jobs = {(job.kind, job.id): job for job in work.jobs}
        for mark in (mark for change in revision.changes for mark in change.marks):
            ids = tuple(map(str, mark.ids))
            if mark.text:
                self._words[mark.kind].add(mark.text)
            elif mark.kind == "step" and ids:
                self._rows.update(key_of(ids[0], *scope, *ids[1:]) for scope in scopes)
            elif mark.kind == "stage" and len(ids) > 2:
                users = (visit for visit in work.plan.visits if any(stage.of == ids[0] for stage in visit.stages))
                self._rows.update(key_of(ids[1], visit.kind, visit.id, *ids[2:]) for visit in users)
                self._rows.add(key_of(ids[1], ids[0], *ids[2:]))
            elif mark.kind == "job" and (job := jobs.get((ids[0], ids[-1]))):
                self._sections.add(work.card_key(job))
                self._words["job"].add(job.name)
                if not job.has_card:
                    kind, *rest = job.steps[0].key
                    self._rows.update(key_of(str(kind), *scope, *rest) for scope in scopes)
            elif mark.kind == "service":
                self._rows.add(key_of("programme-service", *ids))
                self._sections.add(key_of("sheet", "service", *ids))
                self._sections |= {key_of("sheet", "apart", *ids), key_of("sheet", *ids)}
                self._words["service"].update(work.services[id].name for id in ids if id in work.services)
            elif mark.kind == "faults":
                self._sections.update(_FAULT_CHAPTERS)
            elif mark.kind == "safety":
                self._sections |= {"safety", *(key_of("work", *scope) for scope in scopes)}

    def section(self, section: Section, kinds: tuple[str, ...] = ("words",)) -> Section:
        # A step has no key there, and is found by its action.
        if section.key in _FAULT_CHAPTERS:
            kinds = (*kinds, "action")
        changed = section.key in self._sections or self._holds(section.title, kinds)
        blocks = self.blocks(section.blocks, kinds)
        # The opening lines of a card or a service say when it is done, by whom and with what.
        if section.key in self._sections and section.key.startswith(("card", "sheet.")):
            for at, block in enumerate(blocks[:2]):
                if isinstance(block, Paragraph):
                    blocks[at] = replace(block, changed=True)
                    break
        return replace(section, blocks=blocks, changed=changed)

    def blocks(self, blocks: Sequence[Block], kinds: tuple[str, ...] = ("words",)) -> list[Block]:
        return [self._block(block, kinds) for block in blocks]

    def _block(self, block: Block, kinds: tuple[str, ...]) -> Block:
        match block:
            case Section():
                return self.section(block, kinds)
            case Table():
                own = {_SCHEDULE: ("job",), _SERVICES: ("service",)}.get(block.key, ())
                return replace(block, rows=[self._row(row, (*kinds, *own)) for row in block.rows])
            case Notice():
                return replace(block, changed=self._holds(block.text, ("note",) if block.level in _NOTES else kinds))
            case Paragraph():
                return replace(block, changed=self._holds(block.text, kinds))
            case Items():
                return replace(block, changed=self._holds(block.items, kinds))
            case Checklist():
                return replace(block, changed=self._holds(block.entries, kinds))
        return block

    def _row(self, row: Row | Band, kinds: tuple[str, ...]) -> Row | Band:
        if isinstance(row, Band):
            return replace(row, changed=self._holds(row.text, ("note",) if row.level in _NOTES else (*kinds, "job")))
        return replace(row, changed=row.key in self._rows or self._holds(row.cells, kinds))

    def _holds(self, phrase: object, kinds: tuple[str, ...]) -> bool:
        return any(words in self._words[kind] for words in _texts(phrase) for kind in kinds)


def _texts(phrase: object) -> Iterator[Text]:
    """The user's own words in a phrase, or in a list of them."""
    match phrase:
        case Text():
            yield phrase
        case str():
            yield Text.same(phrase)
        case Link(phrase=inner) | Strong(phrase=inner) | Join(parts=inner):
            yield from _texts(inner)
        case Msg():
            yield from _texts([value for _, value in phrase.args])
        case list() | tuple():
            for each in phrase:
                yield from _texts(each)
