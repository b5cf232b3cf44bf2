"""What the form asks at each step of a visit, and the names that the answers take in the log."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.description.models import Picture
from reportgen.document.blocks import key_of
from reportgen.document.visit_sheet import StepGroup, VisitSheet, visit_sheet
from reportgen.document.work import Work
from reportgen.document.work.limits import may_be_negative
from reportgen.document.work.lines import Line
from reportgen.document.work.needs import Need, needs
from reportgen.document.work.table import MOST_BLANKS, operation
from reportgen.language import Phrase
from reportgen.plan import Job, Visit, WorkStep
from reportgen.plan.steps import Stage
from reportgen.upcoming.log_items import log_item


@dataclass(frozen=True)
class FormStep:
    """A step with an entry for each of `positions`, where 0 stands for no one unit. The script reads `data`.

    A `judged` reading has limits; the technician judges any other `reading`, and a `mark`.
    """

    name: str
    number: Phrase
    action: Phrase
    line: Line
    asks: Literal["judged", "reading", "mark", "replacement"]
    positions: Sequence[int]
    # A phone's keypad for decimals may have no minus sign.
    is_signed: bool
    data: dict[str, object]


@dataclass(frozen=True)
class FormGroup:
    """A job or a stage. The technician says whether an `occasional` one is due; a `spare` one is past the stop."""

    name: str
    group: StepGroup
    steps: Sequence[FormStep]
    need: Literal["routine", "occasional", "spare"]
    task: str | None
    picture: Picture | None


@dataclass(frozen=True)
class FormSheet:
    """The form of one visit."""

    name: str
    sheet: VisitSheet
    groups: Sequence[FormGroup]
    needs: Sequence[Need]


def form_sheet(work: Work, visit: Visit) -> FormSheet:
    sheet = visit_sheet(work, visit)
    planned = len(sheet.groups) if visit.planned is None else visit.planned
    groups = [_group(work, group, place >= planned) for place, group in enumerate(sheet.groups)]
    return FormSheet(key_of(*sheet.scope), sheet, groups, needs(work, visit))


def _group(work: Work, group: StepGroup, is_spare: bool) -> FormGroup:
    of = group.of
    # A stage may come twice in a visit.
    name = key_of(of.kind, of.of, of.start, of.before) if isinstance(of, Stage) else key_of(of.kind, of.id)
    steps = [_step(work, name, of, each.number, each.line, each.line.step) for each in group.steps if each.line.step]
    if isinstance(of, Stage):
        return FormGroup(name, group, steps, "occasional" if of.only_for else "routine", None, None)
    task = of.id if of.kind == "task" else None
    return FormGroup(
        name,
        group,
        steps,
        "spare" if is_spare else "occasional" if of.is_occasional else "routine",
        task,
        work.picture(of),
    )


def _step(work: Work, group: str, of: Job | Stage, number: Phrase, line: Line, step: WorkStep) -> FormStep:
    item, part, worn = log_item(of, step), step.part, step.threshold
    count = part.count if part else 1
    data: dict[str, object] = {
        "item": item,
        # Without a line for each unit, the form cannot say which were replaced.
        "part": part.id if part and count <= MOST_BLANKS else None,
        "wear": (bool(step.wear or worn) and count <= MOST_BLANKS) or None,
        "critical": step.critical or None,
        "min": step.min,
        "max": step.max,
        "worn-from": worn and min(worn.reading, worn.failure_limit),
        "worn-to": worn and max(worn.reading, worn.failure_limit),
    }
    positions = range(1, count + 1) if 1 < count <= MOST_BLANKS else [0]
    is_signed = may_be_negative(step) or any(limit is not None and limit < 0 for limit in (step.min, step.max))
    name = key_of(group, *step.key)
    return FormStep(name, number, operation(work, line), line, _asks(step), positions, is_signed, data)


def _asks(step: WorkStep) -> Literal["judged", "reading", "mark", "replacement"]:
    if step.kind.startswith("renewal"):
        return "replacement"
    # What is simply not allowed is only marked, and so is the outcome for more units than have a line each.
    is_read = step.max or any(each is not None for each in (step.min, step.nominal, step.unit))
    if not is_read or step.readings > MOST_BLANKS:
        return "mark"
    return "reading" if step.min is None and step.max is None else "judged"
