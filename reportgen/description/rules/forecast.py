"""The rules for the keys that say what the plan does to a part, and what a part's failure does to the equipment."""

from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.equipment.replacing import stands_for
from reportgen.description.models import Description
from reportgen.description.reading import LoadContext, shown
from reportgen.description.rules.ids import check_reference
from reportgen.language import Join, Msg


def check_forecast(reading: LoadContext, description: Description) -> None:
    if description.equipment.standby and not reading.is_rejected(("equipment", "usage")):
        paces = Clocks.of(description).paces
        if not description.equipment.usage or "starts" not in paces:
            reading.reject_once(("equipment", "standby"), Msg("availability.standby_needs_meters"))
        elif description.equipment.usage == 1:
            reading.reject_once(("equipment", "standby"), Msg("availability.standby_never_rests"))
    if reading.is_rejected(("subsystems",)):
        return
    tree = EquipmentTree(description)
    for part in tree.parts.values():
        _check_part(reading, description, part)
    _check_replacements(reading, description, tree)


def _check_part(reading: LoadContext, description: Description, part: TreePart) -> None:
    if {"hidden", "shows"} <= part.stated:
        reading.reject_once((*part.path, "shows"), Msg("rules.one_of", keys=Join(("hidden", "shows"))))
    for key, section in (("required", "availability"), ("stock", "spares")):
        if key in part.stated and not reading.given((), description, section):
            reading.reject_once((*part.path, key), Msg("rules.needs", keys=section))


def _check_replacements(reading: LoadContext, description: Description, tree: EquipmentTree) -> None:
    known = dict.fromkeys(id for id, part in tree.parts.items() if part.kind != "other")
    materials = {each.id: each for each in description.materials}
    wearing: dict[str | None, list[TreePart]] = {}
    for part in tree.parts.values():
        if part.life and part.life.distribution != "exponential":
            for name in {part.id, part.part_number} - {None}:
                wearing.setdefault(name, []).append(part)
    for index, task in enumerate(description.tasks):
        for place, id in enumerate(task.replaces):
            path = ("tasks", index, "replaces", place)
            check_reference(reading, path, id, known, ("parts",))
            if id in task.replaces[:place]:
                reading.reject_once(path, Msg("availability.replaced_twice", id=shown(id)))
        if "replaces" in task.model_fields_set:
            continue
        used = (materials[use.id] for use in task.materials if use.id in materials)
        named = (
            (each, part) for each in used for name in (each.id, each.part_number) for part in wearing.get(name, ())
        )
        if part_id := next((part.id for each, part in named if stands_for(each, part)), None):
            reading.warn(("tasks", index, "materials"), Msg("availability.may_replace", id=shown(part_id)))
