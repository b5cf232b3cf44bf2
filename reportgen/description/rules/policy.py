"""The rules for `policy`."""

from reportgen.description.equipment import Clocks, EquipmentTree
from reportgen.description.models import Description
from reportgen.description.reading import LoadContext, shown
from reportgen.description.rules.ids import check_reference, check_unique
from reportgen.description.rules.life import check_life
from reportgen.description.rules.parts import require_of_parts
from reportgen.language import Join, Msg

_ELEMENTS_EXAMPLE = "[{id: fan, life: {distribution: dn, mean: 40000 h, cv: 0.5}}]"


def check(reading: LoadContext, description: Description) -> None:
    policy = description.policy
    assert policy is not None
    check_unique(reading, ("policy", "elements"), (element.id for element in policy.elements))
    for index, element in enumerate(policy.elements):
        path = ("policy", "elements", index)
        check_life(reading, (*path, "life"), element.life)
        if element.parameter and element.parameter.nominal == element.parameter.limit:
            reading.reject_once((*path, "parameter", "limit"), Msg("rules.limit_is_nominal"))
    if policy.service:
        check_reference(
            reading, ("policy", "service"), policy.service, {each.id for each in description.services}, ("services",)
        )
        _check_dated(reading, description, policy.service)
    if len(both := reading.given(("policy",), policy, "interval", "service")) > 1:
        reading.reject_once(("policy", "service"), Msg("rules.one_of", keys=Join(both)))
    if not reading.given(("policy",), policy, "elements"):
        _check_parts(reading, description)
    levels = (part.level for part in EquipmentTree(description).maintained.parts.values())
    if any(levels) and not reading.given(("policy",), policy, "interval", "service", "optimize"):
        message = Msg("rules.level_needs_interval")
        if description.services:
            message = Msg("policy_problems.level_needs_service", service=shown(description.services[-1].id))
        reading.reject_once(("policy", "interval"), message)


def _check_dated(reading: LoadContext, description: Description, id: str) -> None:
    """The simulation needs the times of the inspections."""
    clocks = Clocks.of(description)
    for service in description.services if not reading.errors else ():
        if service.id == id and not (clocks.earliest(service.limits)[0] if service.limits else service.months):
            reading.reject_once(("policy", "service"), Msg("services.policy_needs_dates", id=shown(id)))


def _check_parts(reading: LoadContext, description: Description) -> None:
    if reading.given((), description, "subsystems"):
        require_of_parts(reading, description, "policy")
    else:
        reading.reject_once(("policy", "elements"), Msg("reading.required", key="elements", example=_ELEMENTS_EXAMPLE))
