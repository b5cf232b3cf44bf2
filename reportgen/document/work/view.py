"""The plan, with the names of what it refers to by id."""

from functools import cached_property

from reportgen.description.equipment import EquipmentTree
from reportgen.description.models import Picture
from reportgen.document.blocks import key_of
from reportgen.document.printing import label
from reportgen.language import Msg, Phrase
from reportgen.methods.results import Results
from reportgen.plan import Job


class Work:
    def __init__(self, results: Results) -> None:
        self.results = results
        self.plan = results.plan
        self.jobs = self.plan.jobs
        self.description = description = results.description
        self.tree = EquipmentTree(description)
        self.services = {each.id: each for each in description.services}
        self.tasks = {each.id: each for each in description.tasks}
        self.materials = {each.id: each for each in description.materials}
        self.tools = {each.id: each for each in description.tools}
        self.instruments = {each.id: each for each in description.instruments}

    @cached_property
    def inspected(self) -> set[str]:
        """The parts that have a wear threshold."""
        return {step.part.id for job in self.jobs for step in job.steps if step.part and step.threshold}

    def name(self, job: Job) -> Phrase:
        if job.kind == "check":
            return label(self.tree.subsystems[job.id])
        return job.name if job.kind == "task" else Msg(f"cards.job_{job.kind}", name=job.name)

    def full_name(self, job: Job) -> Phrase:
        """Among other work, a subsystem's name alone would not say that it is checked."""
        return Msg("programme.check_of", name=self.name(job)) if job.kind == "check" else self.name(job)

    def picture(self, job: Job) -> Picture | None:
        picture = self.tree.subsystems[job.id].picture if job.kind == "check" else None
        return picture if picture and picture.data else None

    def card_key(self, job: Job) -> str:
        return f"card-{job.number}" if job.kind == "check" else key_of("card", job.kind, job.id)

    @property
    def carded(self) -> list[Job]:
        """Without a programme, the policy's own chapter says all that there is to say of its work."""
        return [job for job in self.jobs if job.has_card and (self.results.programme or job.kind == "check")]
