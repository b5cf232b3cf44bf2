"""The change notice: what an approver reads in place of the whole instruction."""

from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Section, SignOff, Table
from reportgen.document.summary import unmet_notices
from reportgen.language import Join, Msg, Phrase, Strong
from reportgen.methods.results import Results
from reportgen.revision.baseline import Revision
from reportgen.revision.change import GROUPS, OF_WORK, Difference, Group

# Every change in the work is printed, however many there are.
_MOST_OTHERS = 100
_MOST_OPERATIONS = 8


def compose(results: Results) -> Section:
    revision = results.revision
    assert revision
    blocks: list[Block] = [*_opening(results, revision), *unmet_notices(results)]
    for group in GROUPS:
        if changes := [change for change in revision.changes if change.group == group]:
            blocks.append(Section(f"changes-{group}", Msg(f"changes.group_{group}"), [_table(group, changes)]))
    if revision.changes and not revision.unissued:
        roles = (Msg("document.developed"), Msg("document.checked"), Msg("change_fields.approved"), Msg("cards.date"))
        blocks.append(SignOff(roles, "changes-signed"))
    return Section("changes", Msg("changes.title", name=results.description.equipment.name), blocks)


def _opening(results: Results, revision: Revision) -> Iterator[Block]:
    info, count = results.description.document, len(revision.of_work)
    said: list[Phrase] = []
    if revision.unissued:
        yield Notice("caution", Msg("changes.issue_anew"))
    elif info.revision == revision.since:
        said.append(Msg("changes.no_new_revision"))
    elif info.revision and revision.since:
        said.append(Strong(Msg("changes.replaces", revision=info.revision, since=revision.since)))
    said.append(Msg("changes.count", count=count) if count else Msg("changes.same_work"))
    if any(change.operations for change in revision.changes):
        said.append(Msg("changes.numbers"))
    yield Paragraph(Join(said, " "))
    for entry in info.changes:
        if entry.revision == info.revision and entry.note and not revision.unissued:
            yield Paragraph(Msg("changes.reason", note=entry.note))
    if revision.is_partial:
        yield Notice("note", Msg("changes.partial"))


def _table(group: Group, changes: Sequence[Difference]) -> Table:
    shown = changes if group in OF_WORK else changes[:_MOST_OTHERS]
    start = 0 if any(change.operations for change in shown) else 1
    columns = [
        Column(Msg("changes.operation"), "center", 1.45),
        Column(Msg("changes.what"), "left", 5.45 if start else 4),
        Column(Msg("diff.old"), "left", 3.3),
        Column(Msg("diff.new"), "left", 3.3),
    ]
    rows = [Row(_cells(change)[start:]) for change in shown]
    note = Msg("changes.more", count=len(changes) - len(shown)) if len(shown) < len(changes) else None
    return Table(f"changes-{group}-table", None, columns[start:], rows, note)


def _cells(change: Difference) -> list[Phrase]:
    numbers: list[Phrase] = [
        *change.operations[:_MOST_OPERATIONS],
        *["…"] * (len(change.operations) > _MOST_OPERATIONS),
    ]
    what = [change.item, Strong(change.what)] if change.item else [change.what]
    return [
        Join(numbers) if numbers else "–",
        Join(what, "\n"),
        change.old,
        Join(filter(None, [change.new, change.remark]), "\n"),
    ]
