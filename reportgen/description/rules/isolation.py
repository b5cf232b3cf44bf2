"""The rules for `isolation`."""

from reportgen.description.models import Description, Fault
from reportgen.description.reading import Reading
from reportgen.description.rules.ids import check_reference, check_unique
from reportgen.language import Join, Msg

_FAULTS, _CHECKS = ("isolation", "faults"), ("isolation", "checks")
_WEIGHTS = ("weight", "failure_rate")


def check(reading: Reading, description: Description) -> None:
    isolation = description.isolation
    assert isolation is not None
    check_unique(reading, _FAULTS, (fault.id for fault in isolation.faults))
    check_unique(reading, _CHECKS, (check.id for check in isolation.checks))
    known = dict.fromkeys(fault.id for fault in isolation.faults)
    for index, each in enumerate(isolation.checks):
        for place, fault_id in enumerate(each.detects):
            check_reference(reading, (*_CHECKS, index, "detects", place), fault_id, known, _FAULTS)
    timed = [fault.check_time is not None for fault in isolation.faults]
    if not reading.given(("isolation",), isolation, "checks"):
        for index in (index for index, has_time in enumerate(timed[:-1]) if not has_time):
            reading.reject_once((*_FAULTS, index, "check_time"), Msg("rules.chain_needs_time"))
    elif any(timed):
        reading.warn_unless_rejected((*_FAULTS, timed.index(True), "check_time"), Msg("rules.time_outside_chain"))
    _check_weights(reading, isolation.faults)


def _check_weights(reading: Reading, faults: tuple[Fault, ...]) -> None:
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
