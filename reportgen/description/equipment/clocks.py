"""Operating time and calendar time, which differ for equipment that does not always run."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Self, get_args

from reportgen.description.models import Description, Life
from reportgen.description.models.meters import Amount, Meter, Used
from reportgen.problems import FieldPath

HOURS_A_YEAR = 8760
HOURS_A_MONTH = HOURS_A_YEAR / 12
KM_IN_A_MILE = 1.609344


def in_common_units(amounts: Iterable[Amount]) -> dict[Meter, float]:
    """With miles as kilometres."""
    return {
        "km" if each.meter == "mi" else each.meter: each.value * (KM_IN_A_MILE if each.meter == "mi" else 1)
        for each in amounts
    }


def paces_of(used: Used) -> dict[Meter, float]:
    """What each meter gains in a calendar hour, where the usage says. With no usage at all, it always runs."""
    paces: dict[Meter, float] = {each.meter: each.value / HOURS_A_YEAR for each in used.usage_by_meter}
    if "km" in paces:
        paces.setdefault("mi", paces["km"] / KM_IN_A_MILE)
    elif "mi" in paces:
        paces["km"] = paces["mi"] * KM_IN_A_MILE
    if used.usage or not paces:
        paces["h"] = used.usage or 1.0
    return paces | {"calendar": 1.0}


def meters_of(description: Description) -> list[Meter]:
    """The meters that the usage and the schedule name; with none, the hours."""
    equipment, works = description.equipment, (*description.services, *description.tasks)
    named = {each.meter for work in works for each in (*work.limits, *work.first, *work.once)}
    named.update((each.meter for each in equipment.usage_by_meter), ["h"] if equipment.usage else [])
    return [meter for meter in get_args(Meter) if meter in named - {"calendar"}] or ["h"]


@dataclass(frozen=True)
class Clocks:
    """A life, a rate or an interval counts operating time if typed in hours, and calendar time if in days or more.

    `usage` is the share of the calendar in which the equipment runs.
    """

    usage: float
    typed_in_days: Collection[FieldPath]
    paces: Mapping[Meter, float] = field(default_factory=dict)

    @classmethod
    def of(cls, description: Description) -> Self:
        equipment = description.equipment
        return cls(equipment.usage or 1.0, description.origin.typed_in_days, paces_of(equipment))

    def earliest(self, limits: Iterable[Amount]) -> tuple[float, Meter] | tuple[None, None]:
        """The calendar hours to the first limit that is reached, and its meter. One with no usage is left out."""
        known = [(each.value / self.paces[each.meter], each.meter) for each in limits if each.meter in self.paces]
        return min(known, key=lambda pair: pair[0]) if known else (None, None)

    def is_calendar(self, path: FieldPath) -> bool:
        """For a life, `path` is that of the life itself."""
        fields = (path, *((*path, name) for name in ("mean", "scale", "records", "readings")))
        return any(each in self.typed_in_days for each in fields)

    def ages_at_rest(self, path: FieldPath) -> bool:
        """Whether the life or the rate of the part at `path` is in calendar time."""
        return any(self.is_calendar((*path, name)) for name in ("life", "mtbf", "failure_rate"))

    def calendar(self, path: FieldPath, hours: float) -> float:
        """The time of the field at `path` in calendar hours."""
        return hours if self.is_calendar(path) else hours / self.usage

    def operating(self, path: FieldPath, hours: float) -> float:
        """The time of the field at `path` in operating hours."""
        return hours * self.usage if self.is_calendar(path) else hours

    def operating_rate(self, path: FieldPath, rate: float) -> float:
        """The rate of the field at `path`, per operating hour."""
        return rate / self.usage if self.is_calendar(path) else rate

    def calendar_life(self, path: FieldPath, life: Life) -> Life:
        """A life that has its parameters, in calendar hours."""
        times = {name: hours for name in ("mean", "scale") if (hours := getattr(life, name))}
        return life.model_copy(update={name: self.calendar(path, hours) for name, hours in times.items()})
