"""Steps as lines of a card, completed from the parts that they measure."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.models import Description, Element, SafetyNote, Subsystem, TaskStep
from reportgen.document.work import limits
from reportgen.language import Join, Msg, Phrase, Strong, Text
from reportgen.methods.policy import AdoptedPolicy

_OF_A_TEST = ("parameter", "nominal", "min", "max", "unit")


@dataclass(frozen=True)
class Line:
    """`ids` name it for good. It has a blank for each of `readings`, or a tick box when that is 0."""

    ids: tuple[str | int, ...]
    action: Phrase
    requirement: Phrase | None = None
    instrument: str | None = None
    on_deviation: Phrase | None = None
    readings: int = 0
    safety: Sequence[SafetyNote] = ()
    # The id of the part or element whose service threshold stands in it.
    inspects: str | None = None


def with_number(name: Phrase, part_number: str | None) -> Phrase:
    return Msg("cards.with_part_number", name=name, number=part_number) if part_number else name


class Lines:
    """With `thresholds`, the reading of an inspected part is also compared with its service threshold."""

    def __init__(
        self, description: Description, tree: EquipmentTree, ordered: AdoptedPolicy | None, *, thresholds: bool
    ) -> None:
        self._tree = tree
        self._ordered = ordered
        own = description.policy.elements if description.policy else ()
        # What the policy works on: its own elements, or else the parts.
        self.elements: dict[str, Element | TreePart] = {each.id: each for each in own} or dict(tree.parts)
        inspects = thresholds and ordered is not None and ordered.strategy == "condition"
        self._inspected = set(ordered.serviced) if ordered and inspects else set()

    def of_steps(self, owner: tuple[str, ...], steps: Sequence[TaskStep]) -> list[Line]:
        # A step with no id is known by its place, in a form that no id shares.
        places = ((step.id,) if step.id else ("no", number) for number, step in enumerate(steps, 1))
        return [self._line((*owner, *place), step) for place, step in zip(places, steps, strict=True)]

    def of_check(self, subsystem: Subsystem) -> list[Line]:
        """Its steps, or else its parts' own tests; then each hidden or inspected part that those leave out."""
        owner, parts = ("step", subsystem.id), self._tree.parts_of[subsystem.id]
        lines = self.of_steps(owner, subsystem.steps)
        steps = list(subsystem.steps)
        for part in parts:
            is_seen = any(step.part == part.id for step in subsystem.steps)
            if part.test and not is_seen and (part.hidden or not subsystem.steps):
                steps.append(part.test.model_copy(update={"part": part.id}))
                lines.append(self._line((*owner, "test", part.id), steps[-1]))
        if not lines:
            lines.append(Line((*owner, "no", 1), Msg("cards.whole_check")))
        for part in parts:
            lines += self._left_out(owner, part, [step for step in steps if step.part == part.id])
        return lines

    def _left_out(self, owner: tuple[str, ...], part: TreePart, steps: Sequence[TaskStep]) -> Iterator[Line]:
        if self._is_inspected(part) and not any(self._measures_wear(step) for step in steps):
            yield self.of_inspection(owner, part.id)
        elif part.hidden and not steps:
            action = Msg("cards.check_hidden", name=part.name, count=part.count)
            line = Line((*owner, "hidden", part.id), action, Msg("cards.works"))
            line = replace(line, on_deviation=numbered_remedy(_remedy(part), part))
            yield replace(line, readings=part.count if part.count > 1 else 0)

    def of_inspection(self, owner: tuple[str, ...], id: str) -> Line:
        element = self.elements[id]
        action = Msg("cards.measure" if element.parameter else "cards.judge_wear", name=element.name)
        line = Line((*owner, "wear", id), action, readings=element.count, on_deviation=_remedy(element))
        if element.parameter:
            line = replace(line, requirement=limits.wear_requirement(None, element.parameter))
        test = element.test if isinstance(element, TreePart) else None
        if test and element.parameter and test.unit == element.parameter.unit:
            line = replace(line, action=test.action, instrument=test.instrument, safety=test.safety)
        return self._with_threshold(line, element)

    def completed(self, step: TaskStep) -> TaskStep:
        """With what it takes from its part's test."""
        part = self._tree.parts.get(step.part or "")
        if part is None:
            return step
        wear = part.parameter if self._measures_wear(step) else None
        return _completed(step, part.test, wear.unit if wear else step.unit, takes_limits=wear is None)

    def remedy_of(self, step: TaskStep) -> Phrase | None:
        """What to do when it fails, without the part's number."""
        if step.part is None:
            return step.on_deviation
        return self.completed(step).on_deviation or _remedy(self._tree.parts[step.part])

    def _measures_wear(self, step: TaskStep) -> bool:
        """A step with a unit or limits of its own may be measuring something else of the part."""
        parameter = self._tree.parts[step.part].parameter if step.part else None
        if parameter is None:
            return False
        if step.unit is not None and parameter.unit is not None:
            return bool(set(step.unit.versions) & set(parameter.unit.versions))
        if limits.has_limits(step):
            return step.unit == parameter.unit and step.parameter in (None, parameter.name)
        return step.unit is None

    def _line(self, ids: tuple[str | int, ...], step: TaskStep) -> Line:
        if step.part is None:
            said, readings = limits.requirement(step), int(limits.is_reading(step))
            return Line(ids, step.action, said, step.instrument, step.on_deviation, readings, step.safety)
        part = self._tree.parts[step.part]
        wear = part.parameter if self._measures_wear(step) else None
        name = step.parameter
        said = limits.wear_requirement(name, wear) if wear and limits.adds_no_limit(step, wear) else None
        remedy, step = self.remedy_of(step), self.completed(step)
        is_read = wear or limits.is_reading(step) or part.count > 1
        line = Line(
            ids,
            step.action,
            said or limits.requirement(step),
            step.instrument,
            remedy,
            part.count if is_read else 0,
            step.safety,
        )
        return self._with_threshold(line, part, name, has_own_limits=said is None) if wear else _numbered(line, part)

    def _is_inspected(self, element: Element | TreePart) -> bool:
        return element.id in self._inspected and self.elements[element.id] is element

    def _with_threshold(
        self, line: Line, element: Element | TreePart, name: Phrase | None = None, *, has_own_limits: bool = False
    ) -> Line:
        if self._ordered is None or not self._is_inspected(element):
            return _numbered(line, element)
        level, reading = self._ordered.levels[element.id] or 0, self._ordered.readings.get(element.id)
        if element.parameter and reading is not None and not has_own_limits:
            passes = limits.wear_requirement(name, element.parameter, reading)
        else:
            passes = Join(filter(None, [line.requirement, limits.threshold(element.parameter, level, reading)]), "\n")
        remedy = _by_reading(element, line.on_deviation or "", level, reading, has_own_limits=has_own_limits)
        return replace(line, requirement=passes, on_deviation=remedy, inspects=element.id)


def _by_reading(
    element: Element | TreePart, remedy: Phrase, level: float, reading: float | None, *, has_own_limits: bool
) -> Phrase:
    """What to do with a unit that has reached its threshold, and with one that has failed."""
    parameter = element.parameter if reading is not None else None
    due = limits.reached(parameter, level, reading)
    is_replaced = element.replace_probability == 1
    # A unit that is never restored is dealt with in one way, worn or failed.
    if is_replaced and remedy in (_remedy(element), _replacement(element)):
        remedy = numbered_remedy(remedy, element)
        return remedy if has_own_limits else _branch(due, remedy)
    restore = Msg("cards.restore_nominal" if parameter else "cards.restore_new", name=element.name)
    worn = _replacement(element) if is_replaced else restore
    failed = Msg("cards.past_limit") if has_own_limits else limits.failed(parameter)
    if not _holds_number(remedy, element):
        worn = numbered_remedy(worn, element)
    return Join([_branch(due, worn), _branch(failed, remedy)], "\n")


def _branch(condition: Phrase, remedy: Phrase) -> Phrase:
    return Join([Strong(Join([condition, ":"], "")), remedy], " ")


def _number(element: Element | TreePart) -> str | None:
    return element.part_number if isinstance(element, TreePart) else None


def numbered_name(element: Element | TreePart) -> Phrase:
    return with_number(element.name, _number(element))


def numbered_remedy(remedy: Phrase, element: Element | TreePart) -> Phrase:
    return remedy if _holds_number(remedy, element) else with_number(remedy, _number(element))


def _holds_number(remedy: Phrase, element: Element | TreePart) -> bool:
    """The user's own words may give the part's number already."""
    number = _number(element)
    if not number or not isinstance(remedy, Text):
        return False
    return all(re.search(rf"(?<![\w-]){re.escape(number)}(?![\w-])", words) for words in remedy.versions)


def _numbered(line: Line, element: Element | TreePart) -> Line:
    return replace(line, on_deviation=numbered_remedy(line.on_deviation or "", element))


def _remedy(element: Element | TreePart) -> Phrase:
    return element.remedy if isinstance(element, TreePart) and element.remedy else _replacement(element)


def _replacement(element: Element | TreePart) -> Phrase:
    return Msg("cards.replace", name=element.name)


def _completed(step: TaskStep, test: TaskStep | None, unit: Phrase | None, *, takes_limits: bool) -> TaskStep:
    """A step takes what it leaves out from its part's test, when the two measure the same thing."""
    if test is None or (unit is not None and test.unit != unit):
        return step
    if takes_limits and limits.has_limits(step) and step.unit != test.unit:
        return step
    taken = ["instrument", "on_deviation", *(_OF_A_TEST if takes_limits and not limits.has_limits(step) else ())]
    update = {name: getattr(test, name) for name in taken if getattr(step, name) is None}
    return step.model_copy(update=update | {"safety": tuple(dict.fromkeys([*step.safety, *test.safety]))})
