"""Safety; personnel, instruments, tools and materials."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from reportgen.document import crew
from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Section, Table
from reportgen.document.work import Work
from reportgen.document.work.phrases import crew_of
from reportgen.language import Join, Msg, Phrase, Ref
from reportgen.language.units import PIECES
from reportgen.plan import Job

_MOST_USERS_NAMED = 4


def chapters(work: Work) -> list[Section]:
    """The chapter, or nothing when the description has none of these things."""
    description = work.description
    if not (description.safety or description.instruments or description.tools or description.materials):
        return []
    found = [
        Section("safety-notes", Msg("safety.precautions"), list(_precautions(work))),
        Section("personnel", Msg("safety.personnel"), list(_personnel(work))),
        Section("instruments", Msg("safety.instruments"), _instruments(work)),
        Section("tools", Msg("safety.tools"), _tools(work)),
        Section("materials", Msg("safety.materials"), _materials(work)),
    ]
    sections = [section for section in found if section.blocks]
    if len(sections) == 1:
        return [Section("safety", sections[0].title, sections[0].blocks)]
    title = "safety.title_with_supplies" if description.tools or description.materials else "safety.title"
    return [Section("safety", Msg(title), sections)]


def _precautions(work: Work) -> Iterator[Block]:
    if not work.description.safety:
        return
    yield Paragraph(Msg("safety.lead"))
    yield from (Notice(note.level, note.text) for note in work.description.safety)
    if any(job.safety or any(step.safety for step in job.steps) for job in work.carded):
        yield Paragraph(Msg("safety.in_cards", section=Ref("cards")))


def _personnel(work: Work) -> Iterator[Block]:
    results = work.results
    if results.programme and results.programme.services:
        crews = (Join([work.services[id].name, crew_of(each)], ": ") for id, each in results.programme.services.items())
        yield Paragraph(Msg("safety.service_crews", crews=Join(crews, "; ")))
    if results.crew:
        line = crew.crew_line(work.description, results.crew)
        yield Paragraph(Msg("safety.crew", crew=line, section=Ref("crew")))


def _instruments(work: Work) -> list[Block]:
    users = _users(work, lambda job: job.instruments)
    for id, visit in work.plan.services.items():
        steps = (step for stage in visit.stages for step in stage.steps)
        for instrument in dict.fromkeys(step.instrument for step in steps if step.instrument):
            users.setdefault(instrument, []).append(work.services[id].name)
    names = {id: each.name for id, each in work.instruments.items()}
    return _listed("instrument-list", "instruments", names, {"used_for": _named(users)})


def _tools(work: Work) -> list[Block]:
    numbers = {id: each.part_number for id, each in work.tools.items() if each.part_number}
    users = _named(_users(work, lambda job: job.tools))
    others: dict[str, Mapping[str, Phrase]] = {"part_number": numbers, "used_for": users}
    return _listed("tool-list", "tools", {id: each.name for id, each in work.tools.items()}, others)


def _materials(work: Work) -> list[Block]:
    others: dict[str, Mapping[str, Phrase]] = {
        "part_number": {id: each.part_number for id, each in work.materials.items() if each.part_number},
        "unit": {id: each.unit or PIECES for id, each in work.materials.items()},
        "used_for": _named(_users(work, lambda job: (use.id for use in job.materials))),
    }
    return _listed("material-list", "materials", {id: each.name for id, each in work.materials.items()}, others)


def _users(work: Work, used: Callable[[Job], Iterable[str]]) -> dict[str, list[Phrase]]:
    users: dict[str, list[Phrase]] = {}
    for job in work.jobs:
        for id in used(job):
            users.setdefault(id, []).append(work.name(job))
    return users


def _named(users: Mapping[str, Sequence[Phrase]]) -> dict[str, Phrase]:
    return {
        id: Join(names, "; ") if len(names) <= _MOST_USERS_NAMED else Msg("safety.many_operations", count=len(names))
        for id, names in users.items()
    }


def _listed(
    key: str, kind: str, names: Mapping[str, Phrase], others: Mapping[str, Mapping[str, Phrase]]
) -> list[Block]:
    """`others` are further columns, by the message of their title; an empty one is left out."""
    if not names:
        return []
    others = {title: cells for title, cells in others.items() if cells}
    columns = [Column(Msg("cards.number"), "center"), Column(Msg("safety.instrument"), "left")]
    columns += (Column(Msg(f"safety.{title}"), "left") for title in others)
    rows = [
        Row([number, name, *(cells.get(id, "–") for cells in others.values())])
        for number, (id, name) in enumerate(names.items(), 1)
    ]
    return [Paragraph(Msg(f"safety.{kind}_lead", table=Ref(key))), Table(key, Msg(f"safety.{kind}"), columns, rows)]
