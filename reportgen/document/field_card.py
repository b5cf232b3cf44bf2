"""The card that goes to the site: a sheet for each occasion of work, with all that is needed to do it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.description.equipment.clocks import meters_of
from reportgen.description.models import SafetyNote
from reportgen.document import sequence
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
from reportgen.document.programme.services import conditions
from reportgen.document.summary import decisions_table
from reportgen.document.work import Work, phrases
from reportgen.document.work.grid import VisitGrid, is_frequent
from reportgen.document.work.lines import Line, line_of
from reportgen.document.work.needs import needs
from reportgen.document.work.table import Numbered, steps_table
from reportgen.language import Join, Msg, Phrase, Strong
from reportgen.plan import Job, Visit
from reportgen.plan.model import Stage

_Entries = list[Numbered | Band]
_LINES_FOR_FAULTS = 2


def field_cards(work: Work, headlines: Sequence[Headline]) -> list[Block]:
    """With no visit to make, the card is the `headlines`, which name no cost, and the fault search."""
    if work.plan.visits:
        return [_sheet(work, visit) for visit in work.plan.visits]
    orders = decisions_table(headlines) if headlines else Paragraph(Msg("card.no_work"))
    signed = SignOff([Msg("cards.serial"), Msg("cards.date"), Msg("cards.performer")], "signed")
    return [*_notices(work.description.safety), orders, *on_checklist(work), signed]


def _heading(work: Work, visit: Visit) -> tuple[tuple[str, ...], Phrase, Phrase | None]:
    """What sets its keys apart, its title, and its opening paragraph."""
    if visit.name:
        return ("service", visit.id), visit.name, phrases.sentences(conditions(work, visit.id))
    if visit.kind == "checks":
        is_cut = visit.planned is not None and visit.planned < len(visit.operations)
        return ("checks",), Msg("card.checks"), Msg("card.how") if is_cut else None
    schedule = work.plan.jobs_at(visit)[0].schedule
    assert schedule
    return ("apart", visit.id), visit.when or Msg("card.apart", when=phrases.when(work, schedule)), None


def _entries(work: Work, visit: Visit) -> _Entries:
    by_job = [
        _of_stage(each, number) if isinstance(each, Stage) else _of_job(work, each, number)
        for number, each in enumerate(work.plan.work_at(visit), 1)
    ]
    if visit.planned is not None and (result := work.results.sequence):
        by_job.insert(visit.planned, [Band("stop", sequence.stop_line(work.description, result))])
    return [entry for each in by_job for entry in each]


def _of_stage(stage: Stage, number: int) -> _Entries:
    heading = Band("heading", Join([number, Msg(f"programme.{stage.kind}")], ". "))
    return [heading, *(Numbered(f"{number}.{place}", line_of(step)) for place, step in enumerate(stage.steps, 1))]


def _of_job(work: Work, job: Job, number: int) -> _Entries:
    """A job that is only a name takes one row. Any other has a heading, and its steps are numbered within it."""
    name = work.full_name(job) if work.description.services else work.name(job)
    lines = list(map(line_of, job.steps))
    facts = [*_occasion(work, job), *phrases.facts(work, job), *_instruments(work, job)]
    if work.picture(job):
        facts.append(Msg("card.see_picture"))
    if job.is_occasional:
        own = f"{number}.2–{number}.{len(lines) + 1}" if len(lines) > 1 else f"{number}.2"
        ask = Msg("card.last_done", steps=own, count=len(lines))
        lines.insert(0, Line(("last-done", job.kind, job.id), ask, readings=1))
    elif not job.has_card:
        action = Join([Strong(name), phrases.sentences(facts)], ". ") if facts else Strong(name)
        return [Numbered(number, replace(lines[0], action=action))]
    heading = Join([number, name, *([phrases.sentences(facts)] if facts else [])], ". ")
    steps = (Numbered(f"{number}.{place}", line) for place, line in enumerate(lines, 1))
    return [Band("heading", heading), *(Band(note.level, note.text) for note in job.safety), *steps]


def _instruments(work: Work, job: Job) -> Iterator[Phrase]:
    """Those that no step names."""
    named = {step.instrument for step in job.steps}
    if names := [work.instruments[id].name for id in job.own_instruments if id not in named]:
        yield Msg("cards.instruments", names=Join(names, "; "))


def _occasion(work: Work, job: Job) -> Iterator[Phrase]:
    if job.schedule and job.is_occasional:
        yield Msg("card.only_when", when=phrases.when(work, job.schedule))
    elif (inspection := work.plan.inspection) and inspection.every > 1 and job.inspects:
        yield Msg("cards.thresholds_when", when=phrases.when(work, inspection))


def _meters(work: Work) -> list[Phrase]:
    """Those to be read at each visit."""
    return [Msg("card.meter" if meter == "h" else f"card.meter_{meter}") for meter in meters_of(work.description)]


def _notices(notes: Sequence[SafetyNote]) -> list[Block]:
    return [Notice(note.level, note.text) for note in notes]


def _sheet(work: Work, visit: Visit) -> Section:
    scope, title, lead = _heading(work, visit)
    jobs, entries = work.plan.jobs_at(visit), _entries(work, visit)

    def key(kind: str, *ids: str) -> str:
        return key_of(kind, *scope, *ids)

    grid = VisitGrid(work, scope, visit, _meters(work)) if is_frequent(work, visit) else None
    heading = SignOff([Msg("cards.serial"), Msg("cards.date"), *_meters(work)], key("heading"))
    blocks: list[Block] = [grid.heading() if grid else heading]
    if lead:
        blocks.append(Paragraph(lead))
    if brought := list(_to_bring(work, visit, scope)):
        blocks.append(Section(key("bring"), Msg("card.bring"), brought))
    notices = _notices(list(dict.fromkeys([*work.description.safety, *visit.safety])))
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
    return Section(key("sheet"), title, blocks, "landscape" if grid else "")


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
