"""The plan's steps from the description's, each completed from the part that it measures."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.equipment.tree import measures_wear
from reportgen.description.models import Subsystem, TaskStep
from reportgen.description.models.policy import WearParameter
from reportgen.language import Text
from reportgen.methods.policy import AdoptedPolicy
from reportgen.plan.steps import PlanPart, Threshold, WorkStep

_OF_A_TEST = ("parameter", "nominal", "min", "max", "unit")
_WEAR_IN_PERCENT = WearParameter(nominal=0, limit=100, unit=Text.same("%"))


def plan_part(part: TreePart) -> PlanPart:
    return PlanPart(part.id, part.name, part.part_number, part.count)


class StepMaker:
    """Makes steps for one kind of occasion. Given the `policy`, an inspected part's step gets its threshold."""

    def __init__(self, tree: EquipmentTree, policy: AdoptedPolicy | None = None) -> None:
        self._tree = tree
        self._policy = policy
        self._inspected = set(policy.serviced) if policy and policy.strategy == "condition" else set()

    def of_steps(self, owner: tuple[str, ...], steps: Sequence[TaskStep]) -> tuple[WorkStep, ...]:
        # A step with no id is known by its place, in a form that no id shares.
        places = ((step.id,) if step.id else ("no", number) for number, step in enumerate(steps, 1))
        return tuple(self._step((*owner, *place), step) for place, step in zip(places, steps, strict=True))

    def of_test(self, owner: tuple[str, ...], part: TreePart) -> WorkStep:
        assert part.test
        return self._step((*owner, "test", part.id), part.test.model_copy(update={"part": part.id}))

    def of_check(self, subsystem: Subsystem) -> tuple[WorkStep, ...]:
        """Its steps, or else its parts' own tests; then each hidden or inspected part that those leave out."""
        owner, parts = ("step", subsystem.id), self._tree.parts_of[subsystem.id]
        steps = list(self.of_steps(owner, subsystem.steps))
        seen = {step.part for step in subsystem.steps}
        tested = (part for part in parts if part.test and part.id not in seen and (part.hidden or not subsystem.steps))
        steps += (self.of_test(owner, part) for part in tested)
        left_out = [step for part in parts for step in self._left_out(owner, part, steps)]
        return (*(steps or [WorkStep((*owner, "no", 1), "whole_check")]), *left_out)

    def _left_out(self, owner: tuple[str, ...], part: TreePart, steps: Sequence[WorkStep]) -> Iterator[WorkStep]:
        own = [step for step in steps if step.part and step.part.id == part.id]
        if self._is_inspected(part) and not any(step.wear for step in own):
            yield self.of_inspection(owner, part.id)
        elif part.hidden and not own:
            readings = part.count if part.count > 1 else 0
            key = (*owner, "hidden", part.id)
            yield WorkStep(key, "hidden", part=plan_part(part), readings=readings, remedy=part.remedy)

    def of_inspection(self, owner: tuple[str, ...], id: str) -> WorkStep:
        part = self._tree.maintained.parts[id]
        wear, test = part.parameter, part.test
        step = WorkStep((*owner, "wear", id), "wear", part=plan_part(part), readings=part.count, remedy=part.remedy)
        if wear and test and test.unit == wear.unit:
            return replace(self.of_test(owner, part), key=step.key, kind="wear")
        return self._with_wear(step, part)

    def _step(self, key: tuple[str | int, ...], typed: TaskStep) -> WorkStep:
        part = self._tree.parts[typed.part] if typed.part else None
        wear = part.parameter if part and measures_wear(typed, part) else None
        if part:
            unit = wear.unit if wear else typed.unit
            typed = _completed(typed, part.test, unit)
        units = part.count if part else 1
        # What is simply not allowed is only ticked.
        is_read = typed.max or any(each is not None for each in (typed.min, typed.nominal, typed.unit, wear))
        step = WorkStep(
            key,
            id=typed.id,
            action=typed.action,
            part=plan_part(part) if part else None,
            **{name: getattr(typed, name) for name in _OF_A_TEST},
            readings=units if is_read or units > 1 else 0,
            instrument=typed.instrument,
            remedy=typed.on_deviation or (part.remedy if part else None),
            safety=typed.safety,
            time_min=typed.time,
            critical=typed.critical,
            isolates=bool(typed.isolates),
        )
        return self._with_wear(step, part) if part and wear else step

    def _is_inspected(self, part: TreePart) -> bool:
        return part.id in self._inspected and self._tree.maintained.parts[part.id] is part

    def _with_wear(self, step: WorkStep, part: TreePart) -> WorkStep:
        """The wear limit and the threshold narrow one side of what passes, and leave the other."""
        # With no parameter, the reading is the wear itself.
        wear = part.parameter or _WEAR_IN_PERCENT
        rises = wear.limit > wear.nominal
        side, tighter = ("max", min) if rises else ("min", max)
        limit = wear.limit if getattr(step, side) is None else tighter(getattr(step, side), wear.limit)
        step = replace(step, wear=part.parameter, unit=step.unit or wear.unit, parameter=step.parameter or wear.name)
        if step.nominal is None and part.parameter:
            step = replace(step, nominal=wear.nominal)
        bound = limit
        if self._policy and self._is_inspected(part):
            level = self._policy.levels[part.id] or 0
            bound = tighter(limit, self._policy.readings.get(part.id, round(100 * level, 9)))
            threshold = Threshold(level, bound, limit, rises, "restore", part.replace_probability > 0)
            if part.replace_probability == 1:
                # A unit that is never restored is dealt with in one way, worn or failed.
                is_usual = step.remedy in (None, part.remedy)
                threshold = replace(threshold, remedy="as_failure" if is_usual else "replace", action=part.remedy)
            step = replace(step, threshold=threshold)
        return replace(step, max=bound) if rises else replace(step, min=bound)


def _completed(step: TaskStep, test: TaskStep | None, unit: object) -> TaskStep:
    """A step takes what it leaves out from its part's test, when the two measure the same thing."""
    if test is None or (unit is not None and test.unit != unit):
        return step
    if step.has_limits and step.unit != test.unit:
        return step
    taken = ["instrument", "on_deviation", *(() if step.has_limits else _OF_A_TEST)]
    update = {name: getattr(test, name) for name in taken if getattr(step, name) is None}
    update |= {"safety": tuple(dict.fromkeys([*step.safety, *test.safety])), "critical": step.critical or test.critical}
    return step.model_copy(update=update)
