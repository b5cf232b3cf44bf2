"""The `item` under which a log holds a step of the plan."""

from reportgen.description.log.items import step_item
from reportgen.plan import Job, WorkStep
from reportgen.plan.steps import Stage


def log_item(of: Job | Stage, step: WorkStep) -> str | None:
    """`owner.step` for a step of the description; the part for one that the plan adds."""
    if step.kind != "stated" or (isinstance(of, Job) and step.key[2:-1] == ("test",)):
        return step.part.id if step.part else None
    place = 0 if step.id else int(step.key[-1])
    if isinstance(of, Job):
        return step_item(of.id, step.id, place)
    return step_item(of.of, step.id, place, of.field)
