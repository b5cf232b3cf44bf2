"""The subsystems and their parts, with every default filled in. Their rates are in the result of `methods.rates`."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, Literal

from reportgen.description.models import Description, Element, Fault, Life, Part, Subsystem, TaskStep
from reportgen.description.models.parts import Shows
from reportgen.language import Msg, in_every_language
from reportgen.problems import FieldPath

RATE_FIELDS = ("failure_rate", "mtbf", "failures", "operating_time")
_EVIDENT = {"shows": "at_once", "hidden": False}


class TreePart(Part):
    """Anything that fails and is replaced, wherever the description lists it.

    It is a `listed` part; a `whole` subsystem that lists none; the `other` parts, which make up a subsystem's rate; or
    an item of a section's `own` list, which has no `subsystem`. `path` leads to where it was typed.
    """

    needed: int
    shows: Shows
    # One unit's failure waits for a check.
    hidden: bool
    repair_people: int
    kind: Literal["listed", "whole", "other", "own"]
    subsystem: str
    path: FieldPath
    repair_time_path: FieldPath
    # How likely a listed fault is, in place of a rate.
    weight: float | None = None
    # The keys that were typed for a listed part.
    stated: frozenset[str] = frozenset()

    @property
    def has_rate(self) -> bool:
        return self.kind == "other" or self.life is not None or states_rate(self)


@dataclass(frozen=True)
class PartList:
    """The parts that a section works on: the equipment's, or with `is_own` those that it lists itself at `path`."""

    parts: dict[str, TreePart]
    is_own: bool
    path: FieldPath

    @property
    def in_equipment(self) -> dict[str, TreePart]:
        """An own list says nothing of the equipment's parts, even of one that has the same id."""
        return {} if self.is_own else self.parts


def states_rate(item: Subsystem | Part) -> bool:
    return any(getattr(item, name) is not None for name in RATE_FIELDS)


def has_rate(subsystem: Subsystem) -> bool:
    """Its own, or the sum over its parts."""
    parts = subsystem.parts
    return states_rate(subsystem) or (bool(parts) and all(part.life or states_rate(part) for part in parts))


def measures_wear(step: TaskStep, part: TreePart) -> bool:
    """A step with a unit or limits of its own may be measuring something else of the part."""
    parameter = part.parameter
    if parameter is None:
        return False
    if step.unit is not None and parameter.unit is not None:
        return bool(set(step.unit.versions) & set(parameter.unit.versions))
    if step.has_limits:
        return step.unit == parameter.unit and step.parameter in (None, parameter.name)
    return step.unit is None


class EquipmentTree:
    """The one resolved equipment. An `other` part is wherever one may be: the rates tell if anything is left for it."""

    def __init__(self, description: Description) -> None:
        self._description = description
        self.subsystems = {each.id: each for each in description.subsystems}
        self.paths: dict[str, FieldPath] = {
            each.id: ("subsystems", at) for at, each in enumerate(description.subsystems)
        }
        self.parts_of = dict(
            zip((each.id for each in description.subsystems), _resolved(_Same(description.subsystems)), strict=True)
        )
        self.parts = {part.id: part for parts in self.parts_of.values() for part in parts}

    @cached_property
    def maintained(self) -> PartList:
        """What the policy works on; nothing when there is no policy."""
        policy = self._description.policy
        return self._part_list("policy", "elements", policy.elements if policy else None)

    @cached_property
    def faults(self) -> PartList:
        """What the fault isolation charts tell apart; nothing when there are none."""
        isolation = self._description.isolation
        return self._part_list("isolation", "faults", isolation.faults if isolation else None)

    def _part_list(self, section: str, key: str, own: Sequence[Element | Fault] | None) -> PartList:
        if not own:
            return PartList({} if own is None else self.parts, False, (section,))
        parts = {item.id: _own(item, (section, key, index)) for index, item in enumerate(own)}
        return PartList(parts, True, (section, key))

    @property
    def lists_parts(self) -> bool:
        return any(each.parts for each in self.subsystems.values())

    def parts_named(self, id: str) -> tuple[TreePart, ...]:
        """A subsystem's id stands for all its parts."""
        return self.parts_of[id] if id in self.parts_of else (self.parts[id],)

    def with_prerequisites(self, ids: Iterable[str]) -> set[str]:
        """These subsystems, and all that must be checked before them."""
        found, waiting = set(), list(ids)
        while waiting:
            if (id := waiting.pop()) not in found:
                found.add(id)
                waiting += self.subsystems[id].after
        return found


class _Same:
    """Subsystems as the key of a cache. They are frozen, and comparing them by value would take as long as the work."""

    def __init__(self, subsystems: tuple[Subsystem, ...]) -> None:
        self.subsystems = subsystems

    def __hash__(self) -> int:
        return id(self.subsystems)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.subsystems is self.subsystems


@lru_cache(maxsize=1)
def _resolved(key: _Same) -> list[tuple[TreePart, ...]]:
    """Every section asks for the tree, so the last one is kept."""
    return [tuple(_parts(subsystem, ("subsystems", index))) for index, subsystem in enumerate(key.subsystems)]


def _parts(subsystem: Subsystem, path: FieldPath) -> Iterator[TreePart]:
    inherited: dict[str, Any] = {
        "subsystem": subsystem.id,
        "repair_time": subsystem.repair_time,
        "repair_people": subsystem.repair_people or 1,
        "repair_time_path": (*path, "repair_time"),
    }
    single: dict[str, Any] = inherited | {"path": path, "needed": 1, **_EVIDENT}
    if not subsystem.parts:
        own = {name: getattr(subsystem, name) for name in ("id", "name", "part_number", "check_time", *RATE_FIELDS)}
        yield TreePart.model_construct(kind="whole", **single, **own)
        return
    listed = [_listed(part, (*path, "parts", index), inherited) for index, part in enumerate(subsystem.parts)]
    yield from listed
    if states_rate(subsystem) and all(part.has_rate for part in listed):
        name = in_every_language(Msg("tree.other", name=subsystem.name))
        yield TreePart.model_construct(kind="other", id=f"{subsystem.id}.other", name=name, **single)


def _listed(part: Part, path: FieldPath, inherited: dict[str, Any]) -> TreePart:
    fields = vars(part) | inherited
    if part.repair_time is not None:
        fields |= {"repair_time": part.repair_time, "repair_time_path": (*path, "repair_time")}
    fields["repair_people"] = part.repair_people or inherited["repair_people"]
    fields["needed"] = part.needed or part.count
    has_spares = fields["needed"] < part.count
    shows = part.shows or ("at_check" if (has_spares if part.hidden is None else part.hidden) else "at_once")
    # With no unit to spare, the first failure is the loss of the group.
    shows = "at_once" if shows == "when_lost" and not has_spares else shows
    fields |= {"shows": shows, "hidden": shows != "at_once", "stated": frozenset(part.model_fields_set)}
    return TreePart.model_construct(kind="listed", path=path, **fields)


def _own(item: Element | Fault, path: FieldPath) -> TreePart:
    fields: dict[str, Any] = vars(item) | {"needed": getattr(item, "count", 1), "subsystem": "", **_EVIDENT}
    fields.setdefault("repair_people", 1)
    return TreePart.model_construct(kind="own", path=path, repair_time_path=(*path, "repair_time"), **fields)


def lives_in(description: Description) -> Iterator[tuple[FieldPath, Element | Part, Life]]:
    """Each life that the description gives, with its path and its owner."""
    for index, subsystem in enumerate(description.subsystems):
        for place, part in enumerate(subsystem.parts):
            if part.life:
                yield ("subsystems", index, "parts", place, "life"), part, part.life
    for index, element in enumerate(description.policy.elements if description.policy else ()):
        yield ("policy", "elements", index, "life"), element, element.life
