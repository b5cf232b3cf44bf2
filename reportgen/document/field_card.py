"""The card that goes to the site: a sheet for each occasion of work, with all that is needed to do it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.description.models import SafetyNote
from reportgen.document.blocks import (
    Band,
    Block,
    Checklist,
    Column,
    Figure,
    Notice,
    Paragraph,
    Row,
    Section,
    SignOff,
    Table,
    key_of,
)
from reportgen.document.content import Headline
from reportgen.document.plan.troubleshooting import on_checklist
from reportgen.document.summary import decisions_table
from reportgen.document.visit_sheet import VisitSheet, meter_labels, visit_sheet
from reportgen.document.work import Work, phrases
from reportgen.document.work.grid import VisitGrid, is_frequent
from reportgen.document.work.needs import needs
from reportgen.document.work.table import Numbered, steps_table
from reportgen.language import Msg, Phrase
from reportgen.plan import Visit

_LINES_FOR_FAULTS = 2


def field_cards(work: Work, headlines: Sequence[Headline]) -> list[Block]:
    """With no visit to make, the card is the `headlines`, which name no cost, and the fault search."""
    if work.plan.visits:
        return [_sheet(work, visit) for visit in work.plan.visits]
    orders = decisions_table(headlines) if headlines else Paragraph(Msg("card.no_work"))
    signed = SignOff([Msg("cards.serial"), Msg("cards.date"), Msg("cards.performer")], "signed")
    opening = [*_notices(work.description.safety), orders]
    match on_checklist(work):
        case [Section() as search]:
            # A section starts a sheet, and would leave the opening alone on its page.
            return [replace(search, blocks=[*opening, *search.blocks]), signed]
    return [*opening, signed]


def _entries(sheet: VisitSheet) -> list[Numbered | Band]:
    by_group: list[list[Numbered | Band]] = []
    for group in sheet.groups:
        heading = [Band("heading", group.heading)] if group.heading else []
        by_group.append([*heading, *(Band(note.level, note.text) for note in group.safety), *group.steps])
    if sheet.stop_line:
        by_group.insert(sheet.visit.planned or 0, [Band("stop", sheet.stop_line)])
    return [entry for each in by_group for entry in each]


def _notices(notes: Sequence[SafetyNote]) -> list[Block]:
    return [Notice(note.level, note.text) for note in notes]


def _sheet(work: Work, visit: Visit) -> Section:
    sheet, meters = visit_sheet(work, visit), list(meter_labels(work).values())
    scope, jobs, entries = sheet.scope, work.plan.jobs_at(visit), _entries(sheet)

    def key(kind: str, *ids: str) -> str:
        return key_of(kind, *scope, *ids)

    grid = VisitGrid(work, scope, visit, meters) if is_frequent(work, visit) else None
    heading = SignOff([Msg("cards.serial"), Msg("cards.date"), *meters], key("heading"))
    blocks: list[Block] = [grid.heading() if grid else heading]
    if sheet.lead:
        blocks.append(Paragraph(sheet.lead))
    if brought := list(_to_bring(work, visit, scope)):
        blocks.append(Section(key("bring"), Msg("card.bring"), brought))
    notices = _notices(sheet.safety)
    how = Paragraph(phrases.sentences([Msg("cards.lead"), Msg("cards.on_failure")]))
    steps: list[Block] = [Paragraph(Msg("card.no_work"))]
    if entries:
        steps = list(grid.steps(entries)) if grid else [how, steps_table(work, key("steps"), None, entries, scope)]
    pictures = (
        Figure(key("picture", job.id), work.name(job), picture, work.name(job))
        for job in jobs
        if (picture := work.picture(job))
    )
    blocks.append(Section(key("work"), Msg("card.work"), [*notices, *steps, *pictures]))
    blocks.append(Section(key("outcome"), Msg("card.outcome"), grid.outcome() if grid else _outcome(scope), "together"))
    return Section(key("sheet"), sheet.title, blocks, "landscape" if grid else "")


def _to_bring(work: Work, visit: Visit, scope: tuple[str, ...]) -> Iterator[Block]:
    """One list of what is always needed, then one for each kind of work that may not be due."""
    lists: dict[str, dict[str, Phrase]] = {}
    found = needs(work, visit)
    for need in found:
        entries = lists.setdefault("" if need.is_certain else need.kind, {})
        entries |= {key_of("bring", *scope, need.kind, id): entry for id, entry in need.entries.items()}
    for lead, entries in lists.items():
        if lead:
            yield Paragraph(Msg(f"card.{lead}"))
        yield Checklist(list(entries.values()), keys=list(entries))
    if any(need.kind == "instruments" for need in found):
        yield Paragraph(Msg("card.calibrated"))


def _outcome(scope: tuple[str, ...]) -> list[Block]:
    columns = [
        Column(Msg("card.step"), "center", 1),
        Column(Msg("card.found"), "left", 4),
        Column(Msg("card.done"), "left", 4),
    ]
    rows = [Row(["", "", ""], "writable", key_of("fault", *scope, line + 1)) for line in range(_LINES_FOR_FAULTS)]
    verdicts = ("fit", "unfit")
    return [
        Table(key_of("faults", *scope), None, columns, rows),
        Checklist([Msg(f"card.{each}") for each in verdicts], keys=[key_of(each, *scope) for each in verdicts]),
        SignOff([Msg("cards.performer"), Msg("cards.inspector")], key_of("signed", *scope)),
    ]
