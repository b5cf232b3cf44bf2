"""What the plan orders otherwise without anybody having typed it: a threshold, a schedule, an order, a fault search."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from reportgen.description.models import Task, TaskStep
from reportgen.language import Join, Msg, Phrase, given
from reportgen.revision.change import ABSENT, OF_WORK, ChangedPlace, Difference, Group, excerpts
from reportgen.revision.groups import group_of
from reportgen.revision.inputs import Edit
from reportgen.revision.pairing import is_same, is_text, paired
from reportgen.revision.places import JOB_KINDS
from reportgen.revision.saved_plan import SavedJob, SavedPlan, SavedProcedure, SavedSchedule, SavedStep, SavedVisit
from reportgen.revision.wording import Wording, label, span, step_title, text_of

_LISTS = {kind: key for key, kind in JOB_KINDS.items()}
_LIMITS = ("min", "max", "nominal")
# Figures, and what follows from the other keys.
_NO_ORDERS = ("time_min", "has_card", "steps_without_thresholds", "readings", "skipped_for")
_Owner = tuple[str, str]


class PlanComparison:
    """Leaves out what one of the `edits` says already."""

    def __init__(
        self, old: SavedPlan, new: SavedPlan, wordings: tuple[Wording, Wording], edits: Iterable[Edit]
    ) -> None:
        self._old, self._new, self._wordings = old, new, wordings
        self._before, self._after = ({job.key: job for job in plan.jobs} for plan in (old, new))
        self._edits: dict[_Owner, list[Edit]] = defaultdict(list)
        for edit in edits:
            owner = edit.within("parts", "elements", "subsystems", "tasks", "services", "symptoms")
            if owner and group_of(edit) in OF_WORK:
                self._edits["parts" if owner.key == "elements" else owner.key, owner.id].append(edit)
        # Under another id the same job is no new work.
        gone, come = (
            {(job.kind, job.name) for key, job in own.items() if key not in other}
            for own, other in ((self._before, self._after), (self._after, self._before))
        )
        self._renamed = gone & come
        # The jobs of which a row says that they are done at other times.
        self._rescheduled: set[tuple[str, str]] = set()

    def changes(self) -> Iterator[Difference]:
        for key in self._after | self._before:
            yield from self._of_job(self._before.get(key), self._after.get(key))
        said = self._schedules(self._old.inspection, self._new.inspection)
        if self._old.inspection and self._new.inspection and said[0] != said[1]:
            jobs = [job for job in self._new.jobs if any(step.threshold for step in job.steps)]
            yield _at(jobs, Difference("intervals", "", Msg("changes.inspections"), *said))
        of_visits = list(self._of_visits())
        yield from of_visits
        if not any(change.what == Msg("changes.order") for change in of_visits):
            yield from self._of_numbers()
        before, after = self._old.procedures, self._new.procedures
        for symptom in after | before:
            if not any(
                edit.kind == "whole" and edit.field == "symptoms" for edit in self._edits["symptoms", symptom or ""]
            ):
                yield from _of_search(before.get(symptom), after.get(symptom))

    def _of_job(self, old: SavedJob | None, new: SavedJob | None) -> Iterator[Difference]:
        job = new or old
        assert job
        edits = self._edits[_LISTS.get(job.kind, "parts"), job.id]
        schedules = (side.schedule if side else None for side in (old, new))
        when = Difference("intervals", _job_name(job), Msg("changes.when"), *self._schedules(*schedules))
        if old is None or new is None:
            is_typed = any(edit.kind == "whole" and edit.holder.id == job.id for edit in edits)
            if not (is_typed or (job.kind, job.name) in self._renamed):
                yield _at([new] if new else [], when)
            return
        if any(group_of(edit) == "intervals" for edit in edits):
            self._rescheduled.add(job.key)
        elif when.old != when.new and not _is_own_interval(old, new):
            self._rescheduled.add(job.key)
            yield _at([new], when)
        if not edits:
            yield from (_at([new], each) for each in self._others(_job_name(job), Task, old.others, new.others))
        yield from self._of_steps(old, new, edits)

    def _schedules(self, *schedules: SavedSchedule | None) -> tuple[Phrase, Phrase]:
        old, new = (_schedule(each, wording) for each, wording in zip(schedules, self._wordings, strict=True))
        return old, new

    def _of_steps(self, old: SavedJob, new: SavedJob, edits: Sequence[Edit]) -> Iterator[Difference]:
        for was, now in paired(*([_identity(step) for step in job.steps] for job in (old, new))):
            before, after = (None if at is None else job.steps[at] for job, at in ((old, was), (new, now)))
            step = after or before
            assert step
            own = [*edits, *(self._edits["parts", step.part.id] if step.part else ())]
            if before and after and now is not None:
                item = Join([_job_name(new), _step_name(now + 1, step)], ". ")
                found = list(self._of_step(item, before, after, own))
            elif step.kind.startswith("whole") or any(_adds_or_rewords(edit) for edit in own):
                found = []
            else:
                sides = (_step_name(1 + (now or was or 0), step) if side else ABSENT for side in (before, after))
                found = [Difference("steps", _job_name(new), Msg("change_fields.one_steps"), next(sides), next(sides))]
            mark = ChangedPlace("step", after.key) if after else ChangedPlace("job", new.key)
            yield from (replace(each, operations=(new.number,), marks=(mark,)) for each in found)

    def _of_step(self, item: Phrase, old: SavedStep, new: SavedStep, edits: Sequence[Edit]) -> Iterator[Difference]:
        said = [(edit.old, edit.new) for edit in edits]
        # A limit that comes or goes with a whole test or parameter is printed with that.
        is_whole = any(edit.kind == "whole" and edit.field in ("test", "parameter") for edit in edits)
        was, now = (step.threshold and (step.threshold.reading or step.threshold.level) for step in (old, new))
        if not is_same(was, now):
            yield Difference("limits", item, Msg("changes.threshold"), _threshold(old), _threshold(new))
            readings = (step.threshold and step.threshold.reading for step in (old, new))
            moved = list(readings)
        else:
            moved = []
        for key in _LIMITS:
            pair = old.others.get(key), new.others.get(key)
            follows = is_whole or pair in said or any(at is not None and at in moved for at in pair)
            if not (is_same(*pair) or follows):
                yield self._field("limits", item, TaskStep, key, old.others, new.others)
        if not edits:
            others = ({key: value for key, value in step.others.items() if key not in _LIMITS} for step in (old, new))
            yield from self._others(item, TaskStep, *others)
            if old.threshold and new.threshold and old.threshold.remedy != new.threshold.remedy:
                remedies = ({"on_threshold": each.remedy} for each in (old.threshold, new.threshold))
                yield self._field("steps", item, None, "on_threshold", *remedies)

    def _others(self, item: Phrase, model: Any, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Difference]:
        """A key that only one release has is no change."""
        for key in new:
            if key in old and key not in _NO_ORDERS and not is_same(old[key], new[key]):
                change = self._field("intervals" if key == "age_h" else "steps", item, model, key, old, new)
                if change.old != change.new:
                    yield change

    def _field(self, group: Group, item: Phrase, model: Any, key: str, *sides: dict[str, Any]) -> Difference:
        old, new = (
            wording.value(model, key, side.get(key), side) for wording, side in zip(self._wordings, sides, strict=True)
        )
        return Difference(group, item, label(model, key), old, new)

    def _of_visits(self) -> Iterator[Difference]:
        before, after = (
            {each.id: each for each in plan.other_visits} | plan.services for plan in (self._old, self._new)
        )
        told: set[object] = set()
        for id, new in after.items():
            for change in self._of_visit(before[id], new) if id in before else ():
                # The longer services repeat the order of the shorter ones.
                if (change.what, change.old, change.new) not in told:
                    told.add((change.what, change.old, change.new))
                    yield change

    def _of_visit(self, old: SavedVisit, new: SavedVisit) -> Iterator[Difference]:
        change = partial(Difference, item=new.name or "", marks=(ChangedPlace("service", (new.id,)),))
        kept = self._before.keys() & self._after.keys()
        was, now = ([each.key for each in visit.operations if each.key in kept] for visit in (old, new))
        both = set(was) & set(now)
        left, joined = (
            [key for key in keys if key not in both and key not in self._rescheduled] for keys in (was, now)
        )
        if left or joined:
            yield change("intervals", what=Msg("changes.includes"), old=self._names(left), new=self._names(joined))
        was, now = _differing(*([key for key in keys if key in both] for keys in (was, now)))
        if was:
            shown = [self._names(keys) for keys in excerpts(was, now)]
            yield _at(
                [self._after[key] for key in now],
                change("steps", what=Msg("changes.order"), old=shown[0], new=shown[1]),
            )
        if old.planned != new.planned:
            yield change("steps", what=Msg("changes.planned"), old=old.planned or ABSENT, new=new.planned or ABSENT)

    def _of_numbers(self) -> Iterator[Difference]:
        """The checks are numbered by their rank, which may change while each checklist keeps its order."""
        sides = ((self._before, self._after), (self._after, self._before))
        was, now = _differing(*([key for key in own if key in other] for own, other in sides))
        if was:
            old, new = map(self._names, excerpts(was, now))
            yield _at([self._after[key] for key in now], Difference("steps", "", Msg("changes.numbering"), old, new))

    def _names(self, keys: Sequence[Any]) -> Phrase:
        return (
            Join((_job_name(self._after[key]) if key in self._after else key for key in keys), "; ") if keys else ABSENT
        )


def _at(jobs: Sequence[SavedJob], change: Difference) -> Difference:
    marks = (*change.marks, *(ChangedPlace("job", job.key) for job in jobs))
    return replace(change, operations=tuple(sorted(job.number for job in jobs)), marks=marks)


def _differing(old: list[Any], new: list[Any]) -> tuple[list[Any], list[Any]]:
    """Two orders of the same items, less the start and the end that they share."""
    places = [at for at, (was, now) in enumerate(zip(old, new, strict=True)) if was != now]
    stretch = slice(places[0], places[-1] + 1) if places else slice(0)
    return old[stretch], new[stretch]


def _identity(step: SavedStep) -> dict[str, Any]:
    """What `paired` goes by. A step that the plan adds is known by its key."""
    if step.kind != "stated":
        return {"id": repr(step.key)}
    return {"id": step.id, **step.model_dump(mode="json", exclude={"key", "id", "threshold"})}


def _adds_or_rewords(edit: Edit) -> bool:
    return edit.field == "action" or (edit.kind == "whole" and edit.field in ("steps", "test", "parts"))


def _job_name(job: SavedJob) -> Phrase:
    if job.kind in _LISTS:
        return job.name
    return Msg("changes.job_inspection" if job.kind == "inspection" else "changes.job_replacement", name=job.name)


def _step_name(number: int, step: SavedStep) -> Phrase:
    if step.action is None and step.part:
        return Msg("changes.step_of_part", number=number, name=step.part.name)
    return step_title(number, step.model_dump(mode="json", include={"action"})["action"])


def _is_own_interval(*jobs: SavedJob) -> bool:
    """A task apart from the services is ordered as it was typed, whatever the usage makes of that."""
    return all(job.kind == "task" and job.schedule and not job.schedule.service for job in jobs)


def _schedule(schedule: SavedSchedule | None, wording: Wording) -> Phrase:
    if schedule is None:
        return Msg("changes.not_done")
    if schedule.service is None:
        return span(float(f"{schedule.interval_h:.6g}")) if schedule.interval_h else Msg("changes.apart")
    service = wording.name(schedule.service, "services")
    return service if schedule.every == 1 else Msg("changes.one_in", service=service, every=schedule.every)


def _threshold(step: SavedStep) -> Phrase:
    if step.threshold is None:
        return ABSENT
    if step.threshold.reading is None:
        return given(100 * step.threshold.level, "%")
    unit = step.others.get("unit")
    return given(step.threshold.reading, text_of(unit) if is_text(unit) else None)


def _of_search(old: SavedProcedure | None, new: SavedProcedure | None) -> Iterator[Difference]:
    if old and new and (old.steps, old.rounds) == (new.steps, new.rounds):
        return
    was, now = (
        [each.checks[id].name if id in each.checks else id for step in each.rounds or each.steps for id in step.checks]
        if each
        else []
        for each in (old, new)
    )
    name = next((each.name for each in (new, old) if each and each.name), "")
    shown = [Join(names, "; ") if names else ABSENT for names in excerpts(was, now)]
    remark: Phrase = Msg("diff.other_branches") if was == now else ""
    yield Difference(
        "steps", name, Msg("diff.isolation_checks"), shown[0], shown[1], remark, marks=(ChangedPlace("faults"),)
    )
