"""What a technician reads at each line of a fault search: a check, a remedy and how to confirm it."""

from collections.abc import Iterable, Iterator

from reportgen.description.models.steps import State
from reportgen.document.tree_drawing import lines, step_key
from reportgen.document.work import limits
from reportgen.document.work.lines import action, numbered_remedy, with_number
from reportgen.document.work.lines import remedy as remedy_of_step
from reportgen.document.work.procedure import ProcedureView
from reportgen.language import Join, Link, Msg, Phrase, Strong, Text
from reportgen.plan import WorkStep
from reportgen.plan.faults import Ending, FailedCheck, Remedy

# A longer task card is named and not copied into the step.
MOST_OPERATIONS_COPIED = 5
MOST_OTHER_CAUSES_NAMED = 3


def check_text(view: ProcedureView, check: str, *after_name: Phrase) -> Phrase:
    """Its name, then where to measure, what passes and with what."""
    operations = [operation(view, step) for step in view.procedure.checks[check].steps]
    if len(operations) > MOST_OPERATIONS_COPIED:
        operations = [Msg("isolation_steps.whole_card")]
    elif len(operations) > 1:
        operations = [Join([number, text], ") ") for number, text in enumerate(operations, 1)]
    made = view.procedure.checks[check]
    name = Join([view.check_name(check, bold=True), *after_name], " ")
    return lines(name, *conditions(made.state, made.people), *operations, *each_unit(view, check))


def conditions(state: State | None, people: int = 1) -> Iterator[Phrase]:
    if state:
        yield Strong(Msg(f"work.state_{state}"))
    if people > 1:
        yield Msg("work.people_needed", count=people)


def each_unit(view: ProcedureView, check: str) -> Iterator[Phrase]:
    if (count := view.procedure.checks[check].units) > 1:
        yield Msg("isolation_steps.each_unit", n=count)


def operation(view: ProcedureView, step: WorkStep) -> Phrase:
    parts = [action(step), limits.requirement(step)]
    if step.wear and step.part and step.part.id in view.work.inspected:
        parts.append(Msg("work.failure_limit"))
    if step.instrument:
        parts.append(Msg("isolation_steps.instrument", name=view.work.instruments[step.instrument].name))
    if step.critical:
        parts.append(Msg("work.critical_in_search"))
    return lines(*filter(None, parts))


def remedy(view: ProcedureView, id: str, is_measured: bool = False, *, after_card: bool = False) -> Phrase:
    """`after_card`: the part's number and the task card's remedies are printed already."""
    fault = view.remedies[id]
    sentences = [_action(fault, after_card)]
    if fault.part_number and not after_card:
        sentences.append(Msg("isolation_steps.part_number", number=fault.part_number))
    sentences += conditions(None, fault.people)
    if fault.test and not is_measured:
        lead = Msg("isolation_steps.find_unit", n=fault.count) if fault.count > 1 else Msg("isolation_steps.test_first")
        operations = (operation(view, step) for step in fault.test)
        sentences.insert(0, lines(lead, *conditions(fault.state), *operations, Msg("isolation_steps.if_it_fails")))
    if fault.count > 1:
        if is_measured:
            sentences.append(Msg("isolation_steps.failed_units"))
        elif not fault.test and fault.is_checkable:
            sentences.insert(0, Msg("isolation_steps.check_units", n=fault.count))
        elif not fault.test:
            sentences.append(Msg("isolation_steps.units_in_turn", n=fault.count))
        if fault.needed < fault.count and not is_measured:
            sentences.append(Msg("isolation_steps.redundant", needed=fault.needed, count=fault.count))
    return Join(sentences, " ")


def _action(fault: Remedy, after_card: bool) -> Phrase:
    if fault.action:
        return _sentence(fault.action)
    if fault.kind == "other_parts":
        return Msg("isolation_steps.other_remedy")
    if fault.kind == "replace":
        return _sentence(Msg("cards.replace", name=fault.name)) if after_card else Msg("isolation_steps.replace")
    return Msg(
        "isolation_steps.card_remedy" if fault.kind == "by_card" and not after_card else "isolation.default_remedy"
    )


def _sentence(words: Phrase) -> Phrase:
    """More follows a remedy on its line."""
    if isinstance(words, Text):
        return Text(*(each if each.endswith((".", "!", "?", "…")) else f"{each}." for each in words.versions))
    return Join([words, "."], "")


def ending(view: ProcedureView, end: Ending, in_step: int | None, topic: str, brief: bool = False) -> Phrase:
    """The fault, its remedy and how to confirm it. `brief` stops at the fault. `topic` is that of the steps' keys."""
    place = _place(view, end.failed, topic) if end.failed else None
    is_beside = topic == view.topic and end.failed is not None and end.failed.step == in_step
    by_reading = list(_by_reading(view, end, None if is_beside else place)) if end.readings and not brief else []
    if not end.faults:
        return lines(Msg("isolation_steps.prerequisite_failed"), *by_reading)
    others = [] if brief else list(_other_causes(view, end))
    if by_reading:
        order = lines(*others, *by_reading)
    elif end.faults in view.groups:
        order = lines(*others, _go_to_group(view, end.faults))
    else:
        (fault,) = end.faults
        key = "isolation.found" if end.failed or in_step is None else "isolation_steps.by_elimination"
        if view.remedies[fault].test and not end.is_measured:
            key = "isolation_steps.suspect"
        order = lines(*others, Msg(key, name=view.remedies[fault].name), remedy(view, fault, end.is_measured))
    if brief:
        return order
    if place:
        return lines(order, Msg("isolation_steps.confirm_by", place=place))
    # No check has failed, so there is none to repeat.
    if len(end.faults) == 1 and view.remedies[end.faults[0]].test:
        return lines(order, Msg("isolation_steps.confirm_test"))
    return lines(order, Msg("isolation_steps.confirm"))


def _place(view: ProcedureView, failed: FailedCheck, topic: str) -> Phrase:
    words = Msg("isolation_steps.step", step=failed.step)
    if topic != view.topic:
        words = Msg("isolation_steps.check_of_step", n=failed.place, step=failed.step)
    return Link(step_key(topic, failed.step), words)


def _go_to_group(view: ProcedureView, faults: tuple[str, ...]) -> Phrase:
    group = view.groups[faults]
    return Link(view.key(f"group-{group}"), Msg("isolation.go_to_group", group=group))


def _by_reading(view: ProcedureView, end: Ending, place: Phrase | None) -> Iterator[Phrase]:
    """The fault and the remedies of a subsystem's check. `place` is that check's, unless it stands beside them."""
    assert end.failed
    steps = view.procedure.checks[end.failed.check].steps
    last: Phrase = Msg("isolation.default_remedy")
    if len(end.faults) > 1:
        last = _go_to_group(view, end.faults)
    elif end.faults:
        fault = view.remedies[end.faults[0]]
        name = with_number(Strong(fault.name), fault.part_number)
        yield Msg("isolation_steps.certain" if end.is_certain else "isolation_steps.likely", name=name)
        last = remedy(view, end.faults[0], end.is_measured, after_card=True)
    is_settled = end.is_settled
    if len(steps) > MOST_OPERATIONS_COPIED:
        yield Msg("isolation_steps.by_card")
        is_settled = not end.faults
    else:
        numbers: dict[Phrase, list[Phrase]] = {}
        for reading in end.readings:
            order = _remedy_of_reading(steps[reading.number - 1], end) if reading.has_remedy else last
            numbers.setdefault(order, []).append(f"{reading.number})")
        if len(numbers) > 1 and place:
            yield Msg("isolation_steps.readings_of", place=place)
        # A remedy that serves every reading needs no condition.
        for order, failed in numbers.items():
            either = Join([Join(failed[:-1]), failed[-1]], Msg("isolation_steps.or")) if failed[1:] else failed[0]
            yield Msg("isolation_steps.if_reading", numbers=either, remedy=order) if len(numbers) > 1 else order
    if not is_settled:
        yield Msg("isolation_steps.no_help", remedy=last)


def _remedy_of_reading(step: WorkStep, end: Ending) -> Phrase:
    """The number of a lone fault stands beside its name, so its remedies leave it out."""
    words, part = remedy_of_step(step) or "", step.part
    order = _sentence(numbered_remedy(words, part) if part and (part.id,) != end.faults else words)
    return Join([order, Msg("isolation_steps.failed_units")], " ") if part and part.count > 1 else order


def _other_causes(view: ProcedureView, end: Ending) -> Iterator[Phrase]:
    if end.failed and len(end.other_causes) > MOST_OTHER_CAUSES_NAMED:
        yield Msg("isolation_steps.other_parts", name=view.procedure.checks[end.failed.check].name)
    elif end.other_causes:
        yield Msg("isolation_steps.other_causes", names=names(view, end.other_causes))


def names(view: ProcedureView, faults: Iterable[str]) -> Phrase:
    return Join((view.remedies[id].name for id in faults), "; ")


def no_steps(view: ProcedureView) -> Phrase:
    return Msg("isolation.inseparable" if view.groups else "isolation.single_fault")
