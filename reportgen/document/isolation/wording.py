"""What a technician reads at each line: a check, a remedy and how to confirm it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reportgen.description.equipment import TreePart
from reportgen.description.models import Fault, TaskStep
from reportgen.document.isolation.readings import as_sentence, branches, readings
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.tree_drawing import lines
from reportgen.document.work import limits
from reportgen.document.work.lines import with_number
from reportgen.language import Join, Link, Msg, Phrase, Ref, Strong
from reportgen.methods.isolation.catalogue import Measurement
from reportgen.methods.isolation.results import StepOutcome

# A longer task card is named and not copied into the step.
MOST_OPERATIONS_COPIED = 5
MOST_OPERATIONS_TO_CONFIRM = 2
MOST_OTHER_CAUSES_NAMED = 3
WAY_OUT = "isolation-way-out"


class PathEvidence(NamedTuple):
    """The last check that failed on the way to a fault, and the words by which to find it again."""

    check: str
    place: Phrase
    # The check stands in the row of the remedy.
    is_beside: bool = False


def check_text(view: IsolationView, chart: ChartView, check: str, *after_name: Phrase) -> Phrase:
    """Its name, then where to measure, what passes and with what."""
    measurement = chart.measurement(check)
    steps = _of_part(measurement.steps, measurement.subject) if measurement.of == "part" else measurement.steps
    operations = [operation(view, step) for step in steps]
    if len(steps) > MOST_OPERATIONS_COPIED:
        operations = [Msg("isolation_steps.whole_card")]
    elif len(steps) > 1:
        operations = [Join([number, text], ") ") for number, text in enumerate(operations, 1)]
    name = Join([chart.check_name(check, bold=True), *after_name], " ")
    return lines(name, *operations, *each_unit(view, chart, check))


def each_unit(view: IsolationView, chart: ChartView, check: str) -> Iterator[Phrase]:
    measurement = chart.measurement(check)
    if measurement.of == "part" and (count := view.catalogue.tree.parts[measurement.subject].count) > 1:
        yield Msg("isolation_steps.each_unit", n=count)


def operation(view: IsolationView, step: TaskStep) -> Phrase:
    parts: list[Phrase] = [step.action]
    if passes := _passes(view, step):
        parts.append(passes)
    if instrument := view.lines.completed(step).instrument:
        parts.append(Msg("isolation_steps.instrument", name=view.instruments[instrument]))
    return lines(*parts)


def _passes(view: IsolationView, step: TaskStep) -> Phrase | None:
    """A step that names a part and has no limits takes those of the part's test, or of its wear parameter."""
    part = view.catalogue.tree.parts.get(step.part or "")
    if part is None:
        return limits.requirement(step)
    if not limits.has_limits(step) and part.test and limits.has_limits(part.test):
        step = part.test
    wear = part.parameter
    if wear and step.unit in (None, wear.unit) and limits.adds_no_limit(step, wear):
        return limits.wear_requirement(step.parameter, wear)
    return limits.requirement(step)


def _of_part(steps: Iterable[TaskStep], part: str) -> tuple[TaskStep, ...]:
    return tuple(step.model_copy(update={"part": part}) for step in steps)


def remedy(view: IsolationView, id: str, is_measured: bool = False, *, after_card: bool = False) -> Phrase:
    """`is_measured`: the fault's own check has just failed, so the technician knows which unit it is.

    `after_card`: the part's number and the task card's remedies are printed already.
    """
    fault = view.catalogue.faults[id]
    sentences = [_action(view, fault, after_card)]
    if fault.part_number and not after_card:
        sentences.append(Msg("isolation_steps.part_number", number=fault.part_number))
    if isinstance(fault, TreePart) and fault.count > 1:
        if is_measured:
            sentences.append(Msg("isolation_steps.failed_units"))
        elif test := own_test(view, id):
            operations = (operation(view, step) for step in test)
            sentences.insert(0, lines(Msg("isolation_steps.find_unit", n=fault.count), *operations, ""))
        elif fault.check_time:
            sentences.insert(0, Msg("isolation_steps.check_units", n=fault.count))
        else:
            sentences.append(Msg("isolation_steps.units_in_turn", n=fault.count))
        if fault.needed < fault.count and not is_measured:
            sentences.append(Msg("isolation_steps.redundant", needed=fault.needed, count=fault.count))
    return Join(sentences, " ")


def _action(view: IsolationView, fault: Fault | TreePart, after_card: bool) -> Phrase:
    if own := fault.remedy or (fault.test and fault.test.on_deviation):
        return as_sentence(own)
    if isinstance(fault, TreePart):
        if fault.kind == "other":
            return Msg("isolation_steps.other_remedy")
        if fault.kind == "listed":
            return (
                Join([Msg("cards.replace", name=fault.name), "."], "") if after_card else Msg("isolation_steps.replace")
            )
        if not after_card and any(step.on_deviation for step in view.catalogue.tree.subsystems[fault.subsystem].steps):
            return Msg("isolation_steps.card_remedy")
    return Msg("isolation.default_remedy")


def own_test(view: IsolationView, id: str) -> tuple[TaskStep, ...]:
    """What shows that the unit works: its `test`, or else its steps on the task card, if they are few."""
    fault = view.catalogue.faults[id]
    if fault.test:
        return _of_part([fault.test], id) if isinstance(fault, TreePart) else (fault.test,)
    steps = card_steps(view, fault) if isinstance(fault, TreePart) else ()
    return steps if len(steps) <= MOST_OPERATIONS_TO_CONFIRM else ()


def card_steps(view: IsolationView, part: TreePart) -> tuple[TaskStep, ...]:
    steps = view.catalogue.tree.subsystems[part.subsystem].steps
    return tuple(step for step in steps if part.kind == "whole" or step.part == part.id)


def _measures(check: Measurement, fault: str) -> bool:
    """Whether the check takes a reading of each unit of this part."""
    return (check.of, check.subject) == ("part", fault) or any(step.part == fault for step in check.steps)


def ending(
    view: IsolationView, chart: ChartView, outcome: StepOutcome, evidence: PathEvidence | None, brief: bool = False
) -> Phrase:
    """The end of a branch: the fault, its remedy and how to confirm it. `brief` stops at the fault."""
    failed = chart.measurement(evidence.check) if evidence else None
    by_reading = _by_reading(view, chart, outcome.faults, evidence) if evidence and not brief else None
    if not outcome.faults:
        return lines(Msg("isolation_steps.prerequisite_failed"), *(by_reading or ()))
    others = list(_other_causes(view, chart, failed)) if failed and not brief else []
    if by_reading:
        order = lines(*others, *by_reading)
    elif outcome.faults in chart.groups:
        order = lines(*others, _go_to_group(chart, outcome.faults))
    else:
        (fault,) = outcome.faults
        is_shown = evidence or not chart.result.steps
        found = Msg("isolation.found" if is_shown else "isolation_steps.by_elimination", name=view.name(fault))
        order = lines(*others, found, remedy(view, fault, bool(failed and _measures(failed, fault))))
    if brief:
        return order
    if evidence:
        return lines(order, Msg("isolation_steps.confirm_by", place=evidence.place))
    # No check has failed, so there is none to repeat.
    if len(outcome.faults) == 1 and (test := own_test(view, outcome.faults[0])):
        return lines(order, Msg("isolation_steps.confirm_test"), *(operation(view, step) for step in test))
    return lines(order, Msg("isolation_steps.confirm"))


def _go_to_group(chart: ChartView, faults: tuple[str, ...]) -> Phrase:
    group = chart.groups[faults]
    return Link(chart.key(f"group-{group}"), Msg("isolation.go_to_group", group=group))


def _by_reading(view: IsolationView, chart: ChartView, faults: tuple[str, ...], evidence: PathEvidence) -> list[Phrase]:
    """The fault and the remedies of a subsystem's check; nothing if its readings have none of their own."""
    check = chart.measurement(evidence.check)
    found = readings(view, chart, check.steps, faults) if check.of == "subsystem" else []
    if not any(each.remedy for each in found):
        return []
    said: list[Phrase] = []
    last: Phrase = Msg("isolation.default_remedy")
    is_settled = not faults
    if len(faults) > 1:
        last = _go_to_group(chart, faults)
    elif faults:
        fault = view.catalogue.faults[faults[0]]
        is_certain = fault.id == check.subject or all(each.part == fault.id for each in found)
        name = with_number(Strong(fault.name), fault.part_number)
        said.append(Msg("isolation_steps.certain" if is_certain else "isolation_steps.likely", name=name))
        last = remedy(view, fault.id, _measures(check, fault.id), after_card=True)
        is_settled = any(each.part == fault.id or not each.remedy for each in found)
    if len(check.steps) > MOST_OPERATIONS_COPIED:
        said.append(Msg("isolation_steps.by_card"))
        is_settled = not faults
    else:
        by_remedy = list(branches(view, found, last))
        if len(by_remedy) > 1 and not evidence.is_beside:
            said.append(Msg("isolation_steps.readings_of", place=evidence.place))
        said += by_remedy
    return said if is_settled else [*said, Msg("isolation_steps.no_help", remedy=last)]


def way_out() -> Phrase:
    """It stands once, under each table of remedies."""
    return Msg("isolation_steps.way_out", way_out=Ref(WAY_OUT))


def _other_causes(view: IsolationView, chart: ChartView, failed: Measurement) -> Iterator[Phrase]:
    """A subsystem's check also fails for those of its parts that the symptom does not list.

    A part that a reading names has its remedy under that reading.
    """
    if failed.of == "subsystem":
        read = {step.part for step in failed.steps}
        others = [
            id
            for id in view.catalogue.named([failed.subject])
            if id not in chart.scope.posed.weights and id not in read
        ]
        if len(others) > MOST_OTHER_CAUSES_NAMED:
            yield Msg("isolation_steps.other_parts", name=failed.name)
        elif others:
            yield Msg("isolation_steps.other_causes", names=names(view, others))


def names(view: IsolationView, faults: Iterable[str]) -> Phrase:
    return Join(map(view.name, faults), "; ")
