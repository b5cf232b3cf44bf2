"""The rules for `isolation`."""

from collections.abc import Sequence

from reportgen.description import limits
from reportgen.description.equipment import EquipmentTree
from reportgen.description.models import Check, Description, Fault, Isolation, Symptom
from reportgen.description.reading import LoadContext, position, shown
from reportgen.description.rules.ids import check_reference, check_unique
from reportgen.description.rules.parts import require_of_parts
from reportgen.description.rules.steps import StepRules
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

_FAULTS, _CHECKS, _SYMPTOMS = ("isolation", "faults"), ("isolation", "checks"), ("isolation", "symptoms")
_WEIGHTS = ("weight", "failure_rate")


def check(reading: LoadContext, description: Description) -> None:
    isolation = description.isolation
    assert isolation is not None
    steps = StepRules(reading, description)
    lists: dict[FieldPath, Sequence[Fault | Check]] = {_FAULTS: isolation.faults, _CHECKS: isolation.checks}
    for path, items in lists.items():
        check_unique(reading, path, (item.id for item in items))
        for index, item in enumerate(items):
            if item.test:
                steps.check((*path, index, "test"), item.test)
    check_unique(reading, _SYMPTOMS, (symptom.id for symptom in isolation.symptoms))
    for index, symptom in enumerate(isolation.symptoms):
        steps.check_all((*_SYMPTOMS, index, "steps"), symptom.steps)
    among: FieldPath = _FAULTS
    if reading.given(("isolation",), isolation, "faults"):
        known: dict[str, list[str]] = {fault.id: [fault.id] for fault in isolation.faults}
        _check_chain_times(reading, isolation)
        _check_weights(reading, isolation.faults)
    elif reading.given((), description, "subsystems"):
        tree, among = EquipmentTree(description), ("subsystems",)
        known = {id: [part.id for part in tree.parts_named(id)] for id in (*tree.parts, *tree.subsystems)}
        require_of_parts(reading, description, "isolation")
        _check_prerequisites(reading, isolation, tree)
        if isolation.checks and not isolation.symptoms:
            _check_size(reading, _CHECKS, len(tree.parts))
    else:
        reading.reject_once(_FAULTS, Msg("isolation_problems.no_faults"))
        return
    for index, each in enumerate(isolation.checks):
        for place, id in enumerate(each.detects):
            check_reference(reading, (*_CHECKS, index, "detects", place), id, known, among)
    sizes = [_check_symptom(reading, isolation, index, known, among) for index in range(len(isolation.symptoms))]
    if sum(sizes) > limits.FAULTS_OF_ALL_SYMPTOMS:
        message = Msg("isolation_problems.symptoms_too_large", count=sum(sizes), limit=limits.FAULTS_OF_ALL_SYMPTOMS)
        reading.reject_once(_SYMPTOMS, message)


def _check_symptom(
    reading: LoadContext, isolation: Isolation, index: int, known: dict[str, list[str]], among: FieldPath
) -> int:
    """Returns the number of its faults."""
    path, symptom = (*_SYMPTOMS, index), isolation.symptoms[index]
    lists = reading.given(path, symptom, "chain", "faults")
    if len(lists) != 1:
        message = Msg("rules.one_of", keys=Join(lists)) if lists else Msg("isolation_problems.symptom_needs_faults")
        reading.reject_once((*path, *lists[1:]), message)
        return 0
    first: dict[str, FieldPath] = {}
    for place, id in enumerate(symptom.chain or symptom.faults):
        here = (*path, lists[0], place)
        check_reference(reading, here, id, known, among)
        twice = [fault for fault in known.get(id, ()) if first.setdefault(fault, here) != here]
        if twice and symptom.chain and id:
            earlier = position(reading.places[first[twice[0]]])
            reading.reject_once(here, Msg("isolation_problems.twice_in_chain", id=shown(twice[0]), first=earlier))
    if symptom.chain or isolation.checks:
        _check_size(reading, (*path, lists[0]), len(first))
    return len(first)


def _check_size(reading: LoadContext, path: FieldPath, faults: int) -> None:
    if faults > limits.FAULTS:
        reading.reject_once(path, Msg("isolation_problems.chart_too_large", count=faults, limit=limits.FAULTS))


def _check_chain_times(reading: LoadContext, isolation: Isolation) -> None:
    """In a chain each unit but the last has an output to check."""
    indexes = {fault.id: index for index, fault in enumerate(isolation.faults)}
    has_checks = bool(reading.given(("isolation",), isolation, "checks"))
    chains = [_chain(symptom, indexes) for symptom in isolation.symptoms if symptom.chain or not has_checks]
    if not has_checks and not reading.given(("isolation",), isolation, "symptoms"):
        chains = [list(range(len(isolation.faults)))]
    timed = [fault.check_time is not None for fault in isolation.faults]
    for index in sorted({index for chain in chains for index in chain[:-1] if not timed[index]}):
        reading.reject_once((*_FAULTS, index, "check_time"), Msg("rules.chain_needs_time"))
    if has_checks and not chains and any(timed):
        reading.warn_unless_rejected((*_FAULTS, timed.index(True), "check_time"), Msg("rules.time_outside_chain"))


def _chain(symptom: Symptom, indexes: dict[str, int]) -> list[int]:
    units = [indexes[id] for id in symptom.chain or symptom.faults if id in indexes]
    return units if symptom.chain else sorted(set(units))


def _check_prerequisites(reading: LoadContext, isolation: Isolation, tree: EquipmentTree) -> None:
    """A chart counts the time of the checks that it must make first."""
    if isolation.checks and not any(symptom.chain for symptom in isolation.symptoms):
        return
    for id, subsystem in tree.subsystems.items():
        for place, first in enumerate(subsystem.after):
            if first in tree.subsystems and tree.subsystems[first].check_time is None:
                asked = position(reading.places[*tree.paths[id], "after", place])
                message = Msg("isolation_problems.prerequisite_needs_time", id=shown(id), place=asked)
                reading.reject_once((*tree.paths[first], "check_time"), message)


def _check_weights(reading: LoadContext, faults: Sequence[Fault]) -> None:
    way = next((name for fault in faults for name in _WEIGHTS if getattr(fault, name) is not None), None)
    if way is None:
        return
    for index, fault in enumerate(faults):
        if getattr(fault, way) is None:
            reading.reject_once((*_FAULTS, index, way), Msg("rules.weights_differ", key=way))
        elif fault.weight is not None and fault.failure_rate is not None:
            reading.reject_once((*_FAULTS, index, "failure_rate"), Msg("rules.one_of", keys=Join(_WEIGHTS)))
    if all(getattr(fault, way) == 0 for fault in faults):
        reading.reject_once(_FAULTS, Msg("rules.no_weight", key=way))
