"""Operating time and calendar time, which differ for equipment that does not always run."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Self

from reportgen.description.models import Description, Life
from reportgen.problems import FieldPath

HOURS_A_YEAR = 8760


@dataclass(frozen=True)
class Clocks:
    """A life, a rate or an interval counts operating time if typed in hours, and calendar time if in days or more.

    `usage` is the share of the calendar in which the equipment runs.
    """

    usage: float
    typed_in_days: Collection[FieldPath]

    @classmethod
    def of(cls, description: Description) -> Self:
        return cls(description.equipment.usage or 1.0, description.origin.typed_in_days)

    def is_calendar(self, path: FieldPath) -> bool:
        """For a life, `path` is that of the life itself."""
        fields = (path, *((*path, name) for name in ("mean", "scale", "records", "readings")))
        return any(field in self.typed_in_days for field in fields)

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
