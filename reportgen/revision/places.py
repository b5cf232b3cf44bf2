"""Where an edit of the description shows in the new plan: the numbers of its cards, and what to mark."""

from collections import defaultdict
from collections.abc import Iterator

from reportgen.description.models import MaterialUse, SafetyNote, TaskStep
from reportgen.language import Text
from reportgen.revision.change import ChangedPlace
from reportgen.revision.inputs import Edit, Holder
from reportgen.revision.pairing import is_text, title_of
from reportgen.revision.saved_plan import SavedJob, SavedPlan, SavedStep
from reportgen.revision.wording import Wording, text_of

JOB_KINDS = {"subsystems": "check", "tasks": "task"}
# These are printed wherever their item is named, so they are found by their words.
_PRINTED = ("name", "part_number", "remedy")
_SUPPLIES = {"tools": "tools", "materials": "materials", "instruments": "own_instruments"}
_Found = tuple[int | None, ChangedPlace]


class Places:
    def __init__(self, plan: SavedPlan | None, wording: Wording) -> None:
        self._wording = wording
        self._jobs = {job.key: job for job in plan.jobs} if plan else {}
        self._measuring: dict[str, list[tuple[SavedJob, SavedStep]]] = defaultdict(list)
        for job in self._jobs.values():
            for step in job.steps:
                if step.part:
                    self._measuring[step.part.id].append((job, step))

    def of(self, edit: Edit) -> tuple[tuple[int, ...], tuple[ChangedPlace, ...]]:
        found = list(self._of_owner(edit))
        marks = [mark for _, mark in found]
        if edit.holder.model is SafetyNote and edit.holder.new and (note := _text(edit.holder.new.get("text"))):
            marks = [ChangedPlace("note", text=note)]
        elif edit.holder.model is MaterialUse and edit.holder.new:
            # Its quantity also stands in the lists of what to bring.
            name = self._wording.name(edit.holder.id, "materials")
            marks += [ChangedPlace("words", text=name)] if isinstance(name, Text) else []
        elif words := _printed(edit):
            marks.append(ChangedPlace("words", text=words))
        return tuple(sorted({number for number, _ in found if number})), tuple(dict.fromkeys(marks))

    def _of_owner(self, edit: Edit) -> Iterator[_Found]:
        top = edit.holders[1] if len(edit.holders) > 1 else None
        step = next((each for each in edit.holders if each.model is TaskStep and each.new), None)
        job = self._jobs.get((JOB_KINDS.get(top.key, ""), top.id)) if top else None
        if top is None or top.key == "safety":
            yield None, ChangedPlace("safety")
        elif (part := edit.within("parts")) and part.new:
            yield from ((job.number, ChangedPlace("step", each.key)) for job, each in self._measuring[part.id])
        elif job:
            own = [each for each in job.steps if step and _is_typed_as(each, step)]
            yield from [(job.number, ChangedPlace("step", each.key)) for each in own] or [
                (job.number, ChangedPlace("job", job.key))
            ]
        elif top.key == "services" and step:
            key = (step.id,) if step.content.get("id") else ("no", step.number or 0)
            yield None, ChangedPlace("stage", (top.id, step.key.replace("_", "-"), *key))
        elif top.key == "services":
            yield None, ChangedPlace("service", (top.id,))
        elif top.key == "isolation" and not step:
            yield None, ChangedPlace("faults")
        elif top.key in _SUPPLIES:
            users = (each for each in self._jobs.values() if _uses(each, top))
            yield from ((each.number, ChangedPlace("words", text=_text(top.content.get("name")))) for each in users)
        if step and (action := _text(step.content.get("action"))):
            yield None, ChangedPlace("action", text=action)


def _is_typed_as(step: SavedStep, typed: Holder) -> bool:
    if id := typed.content.get("id"):
        return bool(step.id == id)
    return step.key[-2:] == ("no", typed.number)


def _uses(job: SavedJob, supply: Holder) -> bool:
    listed = job.others.get(_SUPPLIES[supply.key]) or ()
    ids = [each.get("id") if isinstance(each, dict) else each for each in listed]
    return supply.id in ids or (
        supply.key == "instruments" and any(supply.id == each.others.get("instrument") for each in job.steps)
    )


def _printed(edit: Edit) -> Text | None:
    if edit.kind == "whole" and edit.new and "name" in edit.new:
        return _text(title_of(edit.new))
    return _text(edit.new) if edit.kind == "value" and edit.field in _PRINTED else None


def _text(value: object) -> Text | None:
    if isinstance(value, str):
        return Text.same(value)
    return text_of(value) if is_text(value) else None
