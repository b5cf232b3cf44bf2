"""The rules for `crew`."""

from reportgen.description import limits
from reportgen.description.equipment import EquipmentTree
from reportgen.description.leaves import checks_by_level
from reportgen.description.models import Crew, Description, Isolation
from reportgen.description.reading import LoadContext, position, shown
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

_CREW = ("crew",)


def with_charts_settled(reading: LoadContext, description: Description) -> Description:
    """A crew without `elements` asks for the charts of the subsystems."""
    crew, has_subsystems = description.crew, bool(reading.given((), description, "subsystems"))
    if crew and has_subsystems and not reading.given(_CREW, crew, "elements", "leaves"):
        return description.model_copy(update={"isolation": description.isolation or Isolation()})
    if ("isolation",) in reading.left_blank and _is_as_first_released(description):
        return description.model_copy(update={"isolation": None})
    return description


def _is_as_first_released(description: Description) -> bool:
    """The first release took an empty `isolation` for one left out, and its descriptions keep that meaning."""
    policy = description.policy
    later = (description.services, description.tasks, description.availability, description.spares)
    if any(later) or any(each.parts for each in description.subsystems) or (policy and not policy.elements):
        return False
    return any((description.sequence, description.crew, policy, description.fleet))


def check(reading: LoadContext, description: Description) -> Crew:
    crew = description.crew
    assert crew is not None
    if crew.leaves:
        crew = _with_leaves(reading, crew)
    if reading.given(_CREW, crew, "elements", "leaves") or not description.isolation:
        _check_own_elements(reading, crew)
    else:
        _check_on_charts(reading, description, crew, description.isolation)
    crew = _with_enough_people(reading, description, crew)
    if 1 < len(crew.hourly_rates) < crew.specialists:
        message = Msg("rules.too_few_rates", rates=len(crew.hourly_rates), specialists=crew.specialists)
        reading.reject_once(("crew", "hourly_rates"), message)
    if crew.max_cost is not None and not reading.given(_CREW, crew, "hourly_rates"):
        reading.reject_once(("crew", "max_cost"), Msg("rules.needs", keys="hourly_rates"))
    return crew


def _with_enough_people(reading: LoadContext, description: Description, crew: Crew) -> Crew:
    """`specialists` is by default the most that a repair needs."""
    tree = EquipmentTree(description)
    part = max((tree.faults.parts or tree.parts).values(), key=lambda part: part.repair_people, default=None)
    if part is None or part.repair_people <= crew.specialists or reading.is_rejected(("crew", "specialists")):
        return crew
    if "specialists" not in crew.model_fields_set:
        return crew.model_copy(update={"specialists": part.repair_people})
    place = reading.places.get((*part.path, "repair_people")) or reading.places[*part.path[:2], "repair_people"]
    message = Msg("work.too_few_specialists", id=shown(part.id), people=part.repair_people, place=position(place))
    reading.reject_once(("crew", "specialists"), message)
    return crew


def _check_own_elements(reading: LoadContext, crew: Crew) -> None:
    if not reading.given(_CREW, crew, "elements", "leaves"):
        reading.reject_once(("crew", "elements"), Msg("reading.required", key="elements", example="51"))
    for name in ("check_time", "repair_time"):
        if getattr(crew, name) is None:
            reading.reject_once(("crew", name), Msg("reading.required", key=name, example="15 min"))
    if crew.elements is not None and crew.zones > crew.elements:
        message = Msg("rules.above", value=crew.zones, key="elements", limit=crew.elements)
        reading.reject_once(("crew", "zones"), message)


def _with_leaves(reading: LoadContext, crew: Crew) -> Crew:
    """`elements` is by default the number of leaves."""
    path = ("crew", "leaves")
    if not crew.outcomes or not all(isinstance(count, int) for count in (*crew.leaves, *crew.outcomes)):
        return crew
    count = sum(crew.leaves)
    if "form" in crew.model_fields_set:
        reading.reject_once(path, Msg("rules.one_of", keys=Join(("form", "leaves"))))
    elif count > limits.LEAVES:
        reading.reject_once(path, Msg("limits.items", count=count, limit=limits.LEAVES))
    elif checks_by_level(crew.leaves, crew.outcomes) is None:
        reading.reject_once(path, Msg("crew_problems.no_tree", outcomes=Join(crew.outcomes)))
    elif crew.elements is None:
        return crew.model_copy(update={"elements": count})
    elif crew.elements != count and not reading.is_rejected(("crew", "elements")):
        place = position(reading.places["crew", "elements"])
        reading.reject_once(path, Msg("crew_problems.leaves_differ", count=count, elements=crew.elements, place=place))
    return crew


def _check_on_charts(reading: LoadContext, description: Description, crew: Crew, isolation: Isolation) -> None:
    for name, plain in (("zones", 1), ("form", "minimal"), ("outcomes", (2,))):
        if getattr(crew, name) != plain:
            reading.reject_once(("crew", name), Msg("crew_problems.needs_elements", key=name))
    if crew.check_time is not None and crew.damage is None:
        reading.warn_unless_rejected(("crew", "check_time"), Msg("crew_problems.check_time_unused"))
    if reading.given(_CREW, crew, "repair_time"):
        return
    untimed: dict[FieldPath, str]
    if reading.given(("isolation",), isolation, "faults"):
        faults = enumerate(isolation.faults)
        untimed = {("isolation", "faults", n, "repair_time"): it.id for n, it in faults if it.repair_time is None}
    else:
        tree = EquipmentTree(description)
        named = {id for symptom in isolation.symptoms for id in (*symptom.chain, *symptom.faults)}
        parts = (part for part in tree.parts.values() if not named or named & {part.id, part.subsystem})
        untimed = {part.repair_time_path: part.id for part in parts if part.repair_time is None}
    for path, id in untimed.items():
        reading.reject_once(path, Msg("crew_problems.needs_repair_time", id=shown(id)))
