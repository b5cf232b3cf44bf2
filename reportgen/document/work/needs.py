"""What to bring to one occasion of work."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.document.work import phrases
from reportgen.document.work.jobs import Job, Work, all_of
from reportgen.document.work.lines import Line, numbered_name
from reportgen.language import Join, Msg, Phrase, given


@dataclass(frozen=True)
class Need:
    """`kind` names the message `cards.<kind>`; `entries` are by id."""

    kind: str
    entries: dict[str, Phrase]

    @property
    def is_certain(self) -> bool:
        return self.kind in ("instruments", "tools", "materials")


def needs(work: Work, jobs: Sequence[Job], other_lines: Sequence[Line] = ()) -> list[Need]:
    """The materials of work that is not due every time stand apart, so that the usual quantities are right."""
    of_lines = [line.instrument for line in other_lines if line.instrument]
    instruments = all_of([of_lines, *(job.instruments for job in jobs)])
    always = [job for job in jobs if not phrases.is_occasional(job)]
    sometimes = [job for job in jobs if phrases.is_occasional(job)]
    inspected = (line.inspects for job in jobs for line in job.lines if line.inspects)
    replaced = [id for id in inspected if work.plain_lines.elements[id].replace_probability]
    found = [
        Need("instruments", {id: work.instruments[id].name for id in instruments}),
        Need("tools", phrases.tools_of(work, jobs)),
        Need("materials", phrases.materials_of(work, always)),
        Need("materials_when_due", phrases.materials_of(work, sometimes)),
        Need("renewed_parts", {job.id: _units(work, job.id) for job in jobs if job.kind.startswith("renewal")}),
        Need("inspected_parts", {id: _units(work, id) for id in replaced}),
    ]
    return [need for need in found if need.entries]


def _units(work: Work, id: str) -> Phrase:
    element = work.plain_lines.elements[id]
    count = given(element.count, phrases.PIECES)
    return Join([numbered_name(element), Msg("cards.up_to", count=count) if element.count > 1 else count], " – ")
