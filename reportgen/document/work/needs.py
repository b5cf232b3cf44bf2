"""What to bring to one occasion of work."""

from dataclasses import dataclass

from reportgen.document.work import phrases
from reportgen.document.work.lines import numbered_name
from reportgen.document.work.view import Work
from reportgen.language import Join, Msg, Phrase, given
from reportgen.plan import PlanPart, Visit


@dataclass(frozen=True)
class Need:
    """`kind` names the message `cards.<kind>`; `entries` are by id."""

    kind: str
    entries: dict[str, Phrase]

    @property
    def is_certain(self) -> bool:
        return self.kind in ("instruments", "tools", "materials")


def needs(work: Work, visit: Visit) -> list[Need]:
    """The materials of work that is not due every time stand apart, so that the usual quantities are right."""
    jobs = work.plan.jobs_at(visit)
    instruments = [step.instrument for stage in visit.stages for step in stage.steps]
    instruments += (id for job in jobs for id in job.instruments)
    always = [job for job in jobs if not job.is_occasional]
    sometimes = [job for job in jobs if job.is_occasional]
    of_parts = [(step, step.part) for job in jobs for step in job.steps if step.part]
    renewed = (part for step, part in of_parts if step.kind.startswith("renewal"))
    inspected = (part for step, part in of_parts if step.threshold and step.threshold.takes_spare)
    found = [
        Need("instruments", {id: work.instruments[id].name for id in instruments if id}),
        Need("tools", phrases.tools_of(work, jobs)),
        Need("materials", phrases.materials_of(work, always)),
        Need("materials_when_due", phrases.materials_of(work, sometimes)),
        Need("renewed_parts", {part.id: _units(part) for part in renewed}),
        Need("inspected_parts", {part.id: _units(part) for part in inspected}),
    ]
    return [need for need in found if need.entries]


def _units(part: PlanPart) -> Phrase:
    count = given(part.count, phrases.PIECES)
    return Join([numbered_name(part), Msg("cards.up_to", count=count) if part.count > 1 else count], " – ")
