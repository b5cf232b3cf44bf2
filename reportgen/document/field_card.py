"""The card that goes to the site: a sheet for each occasion of work, with all that is needed to do it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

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
from reportgen.document.fault_sheet import fault_procedure
from reportgen.document.programme.services import conditions
from reportgen.document.summary import decisions_table
from reportgen.document.work import Job, Work, phrases
from reportgen.document.work.lines import Line
from reportgen.document.work.needs import needs
from reportgen.document.work.table import Numbered, steps_table
from reportgen.language import Join, Msg, Phrase, Strong
from reportgen.methods.programme import Operation

_Entries = list[Numbered | Band]
_LINES_FOR_FAULTS = 2


def field_cards(work: Work, headlines: Sequence[Headline], chapters: Sequence[Section]) -> list[Block]:
    """With no sheet of work, the card is the `headlines`, which name no cost, and the fault search of `chapters`."""
    sheets = [*_of_services(work), *_of_checks(work), *_of_other_occasions(work)]
    if sheets:
        return list(sheets)
    orders = decisions_table(headlines) if headlines else Paragraph(Msg("card.no_work"))
    signed = SignOff([Msg("cards.serial"), Msg("cards.date"), Msg("cards.performer")], "signed")
    return [*_notices(work.description.safety), orders, *fault_procedure(chapters), signed]


def _of_services(work: Work) -> Iterator[Section]:
    for id in work.results.programme.services if work.results.programme else ():
        jobs, before, after = work.jobs_at(id), work.steps_of(id, "preparation"), work.steps_of(id, "close_up")
        stages = [_stage("preparation", before), *jobs, _stage("close_up", after)]
        stages = [stage for stage in stages if stage.lines]
        entries = [entry for number, job in enumerate(stages, 1) for entry in _entries(work, job, number)]
        lead = phrases.sentences(conditions(work, id))
        yield _sheet(work, ("service", id), work.services[id].name, lead, stages, entries, work.safety_at(id))


def _stage(kind: str, lines: Sequence[Line]) -> Job:
    return Job(kind, kind, Msg(f"programme.{kind}"), lines, None, None)


def _of_checks(work: Work) -> Iterator[Section]:
    """Without services, the checks in their order, with the stopping line if they are ranked."""
    result = work.results.sequence
    jobs = [job for job in work.jobs if job.kind == "check"]
    if work.description.services or not (result or any(job.is_detailed for job in jobs)):
        return
    planned = result.stop.count if result else len(jobs)
    by_job = [_entries(work, replace(job, operation=None), number) for number, job in enumerate(jobs, 1)]
    if result:
        by_job.insert(planned, [Band("stop", sequence.stop_line(work.description, result))])
    lead = Msg("card.how") if planned < len(jobs) else None
    yield _sheet(work, ("checks",), Msg("card.checks"), lead, jobs, [entry for each in by_job for entry in each])


def _of_other_occasions(work: Work) -> Iterator[Section]:
    """The work that falls on no service, a sheet for each interval."""
    groups: dict[Phrase, list[Operation]] = {}
    for operation in sorted((each for each in work.operations if not each.service), key=lambda each: each.interval_h):
        groups.setdefault(phrases.when(work, operation), []).append(operation)
    for when, operations in groups.items():
        jobs = work.jobs_of(operations)
        entries = [entry for number, job in enumerate(jobs, 1) for entry in _entries(work, job, number)]
        scope = ("apart", min(f"{each.kind}-{each.id}" for each in operations))
        yield _sheet(work, scope, Msg("card.apart", when=when), None, jobs, entries)


def _entries(work: Work, job: Job, number: int) -> _Entries:
    """A job that is only a name takes one row. Any other has a heading, and its steps are numbered within it."""
    name = Msg("programme.check_of", name=job.name) if job.kind == "check" and work.description.services else job.name
    lines = list(job.lines)
    facts = [*_occasion(work, job), *phrases.facts(work, job), *_instruments(work, job)]
    if job.picture:
        facts.append(Msg("card.see_picture"))
    if phrases.is_occasional(job):
        own = f"{number}.2–{number}.{len(lines) + 1}" if len(lines) > 1 else f"{number}.2"
        ask = Msg("card.last_done", steps=own, count=len(lines))
        lines.insert(0, Line(("last-done", job.kind, job.id), ask, readings=1))
    elif not job.is_detailed:
        action = Join([Strong(name), phrases.sentences(facts)], ". ") if facts else Strong(name)
        return [Numbered(number, replace(lines[0], action=action))]
    heading = Join([number, name, *([phrases.sentences(facts)] if facts else [])], ". ")
    steps = (Numbered(f"{number}.{place}", line) for place, line in enumerate(lines, 1))
    return [Band("heading", heading), *(Band(note.level, note.text) for note in job.safety), *steps]


def _instruments(work: Work, job: Job) -> Iterator[Phrase]:
    """Those that no step names."""
    named = {line.instrument for line in job.lines}
    if names := [work.instruments[id].name for id in job.own_instruments if id not in named]:
        yield Msg("cards.instruments", names=Join(names, "; "))


def _occasion(work: Work, job: Job) -> Iterator[Phrase]:
    if job.operation and phrases.is_occasional(job):
        yield Msg("card.only_when", when=phrases.when(work, job.operation))
    elif work.inspection and work.inspection.every > 1 and any(line.inspects for line in job.lines):
        yield Msg("cards.thresholds_when", when=phrases.when(work, work.inspection))


def _notices(notes: Sequence[SafetyNote]) -> list[Block]:
    return [Notice(note.level, note.text) for note in notes]


def _sheet(
    work: Work,
    scope: tuple[str, ...],
    title: Phrase,
    lead: Phrase | None,
    jobs: Sequence[Job],
    entries: _Entries,
    safety: Sequence[SafetyNote] = (),
) -> Section:
    def key(kind: str, *ids: str) -> str:
        return key_of(kind, *scope, *ids)

    blocks: list[Block] = [SignOff([Msg("cards.serial"), Msg("cards.date"), Msg("card.meter")], key("heading"))]
    if lead:
        blocks.append(Paragraph(lead))
    if brought := list(_to_bring(work, jobs, scope)):
        blocks.append(Section(key("bring"), Msg("card.bring"), brought))
    notices = _notices(list(dict.fromkeys([*work.description.safety, *safety])))
    how = Paragraph(phrases.sentences([Msg("cards.lead"), Msg("cards.on_failure")]))
    steps = (
        [how, steps_table(work, key("steps"), None, entries, scope)] if entries else [Paragraph(Msg("card.no_work"))]
    )
    pictures = (Figure(key("picture", job.id), job.name, job.picture, job.name) for job in jobs if job.picture)
    blocks.append(Section(key("work"), Msg("card.work"), [*notices, *steps, *pictures]))
    blocks.append(Section(key("outcome"), Msg("card.outcome"), _outcome(scope), "together"))
    return Section(key("sheet"), title, blocks)


def _to_bring(work: Work, jobs: Sequence[Job], scope: tuple[str, ...]) -> Iterator[Block]:
    """One list of what is always needed, then one for each kind of work that may not be due."""
    lists: dict[str, dict[str, Phrase]] = {}
    for need in needs(work, jobs):
        entries = lists.setdefault("" if need.is_certain else need.kind, {})
        entries |= {key_of("bring", *scope, need.kind, id): entry for id, entry in need.entries.items()}
    for lead, entries in lists.items():
        if lead:
            yield Paragraph(Msg(f"card.{lead}"))
        yield Checklist(list(entries.values()), keys=list(entries))
    if any(job.instruments for job in jobs):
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
