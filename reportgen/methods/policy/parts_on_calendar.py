"""What the calendar does to the parts that a policy works on, whatever its own rule: replacements, and outages."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from reportgen.description.equipment import TreePart
from reportgen.description.models import Life
from reportgen.methods.cycles import Cycle, merged
from reportgen.methods.distributions import law_of
from reportgen.methods.outages import FailurePattern, outage_share
from reportgen.methods.results import Inputs, Results
from reportgen.methods.units.unit import UnitPlan, unit_of
from reportgen.methods.upkeep import PartSchedule, gaps


class PartsOnCalendar:
    """`lives` are in calendar hours."""

    def __init__(self, inputs: Inputs | Results, parts: Mapping[str, TreePart], lives: Mapping[str, Life]) -> None:
        self._inputs, self._parts, self._lives = inputs, parts, lives
        self._checks = inputs.services.check_cycles() if inputs.services else {}
        self._redundant = {id: it for id, it in parts.items() if it.needed < it.count and it.failure_loss}

    @cached_property
    def replacements(self) -> dict[str, Cycle]:
        """When tasks replace each part. That changes nothing for a constant rate."""
        description = self._inputs.description
        if not any(task.replaces for task in description.tasks):
            return {}
        from reportgen.methods.programme import calculate
        from reportgen.methods.units.schedules import PartSchedules

        schedules = PartSchedules(description, calculate(description, self._inputs.services, (), None).operations)
        wearing = (
            it for id, it in self._parts.items() if it.subsystem and self._lives[id].distribution != "exponential"
        )
        return {part.id: cycle for part in wearing if (cycle := schedules.without_policy(part).replacements)}

    def unserviced_shares(self) -> Iterator[tuple[str, float]]:
        """By redundant part, the share of its failures that lose the group, when each unit runs to failure."""
        for id, part in self._redundant.items():
            checks = self._checks.get(part.subsystem) if part.hidden else None
            # A spare unit whose failure no check would find spares the equipment nothing.
            if checks or part.shows != "at_check":
                between = gaps(PartSchedule(checks).dated().looks_h)
                yield id, self._share(part, FailurePattern(part.shows, law_of(self._lives[id]).mean, between))

    def shares_under(self, policy: PartSchedule, is_searched: bool) -> Iterator[tuple[str, float]]:
        """The same under the policy's inspections and horizon. A search has yet to choose the levels."""
        inspected = {part.subsystem for part in self._parts.values() if part.level and not is_searched}
        for id, part in self._redundant.items():
            visits = policy.inspections if part.subsystem in inspected else None
            own = replace(
                policy,
                checks=merged([self._checks.get(part.subsystem), visits]),
                inspections=visits if part.level else None,
                level=part.level if visits else None,
                replacements=self.replacements.get(id),
            )
            unit = None if part.level and is_searched else unit_of(UnitPlan(part, law_of(self._lives[id]), own))
            if unit and not unit.is_unchecked:
                yield id, self._share(part, unit.pattern)

    def _share(self, part: TreePart, pattern: FailurePattern) -> float:
        asked = self._inputs.description.availability
        delay_h = asked.delay if asked and part.shows != "at_check" else 0
        return outage_share(pattern, part.count, part.needed, delay_h + (part.repair_time or 0) / 60)
