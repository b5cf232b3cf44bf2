"""The rules for the tree: parts, and the order in which subsystems can be checked."""

from graphlib import CycleError, TopologicalSorter

from reportgen.description import limits
from reportgen.description.equipment import EquipmentTree, lives_in
from reportgen.description.equipment.tree import RATE_FIELDS
from reportgen.description.models import Description, Life, Part
from reportgen.description.reading import LoadContext, position, shown
from reportgen.description.rules.ids import check_reference
from reportgen.description.rules.life import check_life
from reportgen.description.rules.steps import StepRules
from reportgen.description.rules.subsystems import check_rate
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

_MOST_OF_A_CIRCLE_SHOWN = 8


def check_tree(reading: LoadContext, description: Description) -> None:
    count = sum(len(subsystem.parts) for subsystem in description.subsystems)
    if count > limits.PARTS:
        reading.reject_once(("subsystems",), Msg("limits.items", count=count, limit=limits.PARTS))
        return
    steps = StepRules(reading, description)
    for index, subsystem in enumerate(description.subsystems):
        for place, part in enumerate(subsystem.parts):
            _check_part(reading, ("subsystems", index, "parts", place), part, steps)
    _check_ids(reading, description)
    _check_fitted_ids(reading, description)
    _check_order(reading, description)


def require_of_parts(
    reading: LoadContext, description: Description, section: str, *, repair_time: bool = False
) -> None:
    """For a section that reads the tree: every part needs a life or a rate, and perhaps a repair time."""
    if reading.is_rejected(("subsystems",)):
        return
    if not description.subsystems:
        reading.reject_once((section,), Msg("rules.needs", keys="subsystems"))
    for part in EquipmentTree(description).parts.values():
        if not part.has_rate and not any(reading.is_rejected((*part.path, key)) for key in ("life", *RATE_FIELDS)):
            message = Msg("tree.needs_rate", section=section, id=shown(part.id))
            reading.reject_once((*part.path, "failure_rate"), message)
        if repair_time and part.repair_time is None and not reading.is_rejected(part.repair_time_path):
            message = Msg("tree.needs_repair_time", section=section, id=shown(part.id))
            reading.reject_once((*part.path, "repair_time"), message)


def _check_part(reading: LoadContext, path: FieldPath, part: Part, steps: StepRules) -> None:
    check_rate(reading, path, part)
    if part.life:
        check_life(reading, (*path, "life"), part.life)
        for name in reading.given(path, part, *RATE_FIELDS)[:1]:
            reading.reject_once((*path, name), Msg("rules.one_of", keys=Join(("life", name))))
    elif part.level is not None and not reading.is_rejected((*path, "life")):
        reading.reject_once((*path, "level"), Msg("tree.level_needs_life"))
    if part.needed is not None and part.needed > part.count:
        place = position(reading.places.get((*path, "count")) or reading.places[path])
        message = Msg("tree.needed_above_count", needed=part.needed, count=part.count, place=place)
        reading.reject_once((*path, "needed"), message)
    if part.parameter and part.parameter.nominal == part.parameter.limit:
        reading.reject_once((*path, "parameter", "limit"), Msg("rules.limit_is_nominal"))
    if part.test:
        steps.check((*path, "test"), part.test)


def _check_ids(reading: LoadContext, description: Description) -> None:
    """Parts and subsystems are named in the same lists. Only a subsystem's sole part may share its id."""
    first: dict[str, FieldPath] = {}
    for index, subsystem in enumerate(description.subsystems):
        first.setdefault(subsystem.id, ("subsystems", index, "id"))
    remainders = {f"{subsystem.id}.other" for subsystem in description.subsystems if subsystem.parts}
    for id in remainders & first.keys():
        reading.reject_once(first[id], Msg("tree.id_reserved", id=shown(id)))
    for index, subsystem in enumerate(description.subsystems):
        for place, part in enumerate(subsystem.parts):
            here: FieldPath = ("subsystems", index, "parts", place, "id")
            if not part.id or (part.id == subsystem.id and len(subsystem.parts) == 1):
                continue
            if part.id in remainders:
                reading.reject_once(here, Msg("tree.id_reserved", id=shown(part.id)))
            elif first.setdefault(part.id, here) != here:
                _report_twice(reading, here, part.id, first[part.id])


def _check_fitted_ids(reading: LoadContext, description: Description) -> None:
    """Fits are saved by id, so a part and an element of the policy that share one must share the records."""
    first: dict[str, tuple[FieldPath, Life]] = {}
    for path, owner, life in lives_in(description):
        if life.mean is None and life.scale is None:
            earlier, earlier_life = first.setdefault(owner.id, (path, life))
            if earlier[0] != path[0] and earlier_life != life:
                _report_twice(reading, (*path[:-1], "id"), owner.id, (*earlier[:-1], "id"))


def _report_twice(reading: LoadContext, path: FieldPath, id: str, first: FieldPath) -> None:
    reading.error(path, Msg("rules.id_twice", id=shown(id), first=position(reading.places[first])))


def _check_order(reading: LoadContext, description: Description) -> None:
    indexes = {subsystem.id: index for index, subsystem in enumerate(description.subsystems)}
    for index, subsystem in enumerate(description.subsystems):
        for place, id in enumerate(subsystem.after):
            check_reference(reading, ("subsystems", index, "after", place), id, indexes, ("subsystems",))
    before = {subsystem.id: subsystem.after for subsystem in description.subsystems if subsystem.after}
    try:
        TopologicalSorter(before).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        links = [
            f"{shown(id)} ({position(reading.places['subsystems', indexes[id], 'after'])})"
            for id in circle[:-1][:_MOST_OF_A_CIRCLE_SHOWN]
        ]
        if len(circle) - 1 > len(links):
            links.append("…")
        message = Msg("tree.circle", circle=Join([*links, shown(circle[0])], " → "))
        reading.reject_once(("subsystems", indexes[circle[0]], "after"), message)
