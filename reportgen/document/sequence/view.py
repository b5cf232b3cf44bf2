"""A description with its sequence result, and how their names and numbers are shown."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from reportgen.description.equipment import EquipmentTree
from reportgen.description.models import Description, Stop, Subsystem
from reportgen.document.blocks import Column
from reportgen.document.printing import fewest_decimals, name_length
from reportgen.document.study import is_study
from reportgen.language import Join, Link, Msg, Num, Phrase, Text, percent
from reportgen.language.units import MINUTES, duration
from reportgen.methods.sequence import SequenceResult
from reportgen.methods.sequence.calculation import settings
from reportgen.methods.sequence.detectable import is_for_detectable
from reportgen.methods.sequence.results import Basis, Factor, Gain, Method, Progress
from reportgen.methods.thresholds import at_least

METHOD_NAMES: dict[Method, Msg] = {
    "importance": Msg("sequence.method_importance"),
    "cost": Msg("sequence.method_cost"),
    "rate_per_time": Msg("sequence.method_rate_per_time"),
    "shortest": Msg("sequence.method_shortest"),
    "listed": Msg("sequence.method_listed"),
}
FACTOR_NAMES: dict[Factor, Msg] = {
    "metrology": Msg("sequence.factor_metrology"),
    "importance": Msg("sequence.factor_importance"),
    "failures": Msg("sequence.factor_failures"),
    "check_time": Msg("sequence.factor_check_time"),
    "repair_time": Msg("sequence.factor_repair_time"),
    "cost": Msg("sequence.factor_cost"),
    "error": Msg("sequence.factor_error"),
}
COVERAGE_TITLES: dict[Basis, Msg] = {
    "failures": Msg("sequence.coverage_failures_title"),
    "elements": Msg("sequence.coverage_elements_title"),
}
LONGEST_SHORT_NAME = 40
_MOST_NAMED = 50
_LONG_MINUTES = 120
RANK_COLUMN = Column(Msg("sequence.rank_title"), "center")
NAME_COLUMN = Column(Msg("sequence.subsystem_title"), "left")


@dataclass(frozen=True)
class SequenceView:
    description: Description
    result: SequenceResult

    @cached_property
    def stop(self) -> Stop:
        return settings(self.description).stop

    @cached_property
    def ranked(self) -> Sequence[Subsystem]:
        return sorted(self.description.subsystems, key=lambda subsystem: self.rank(subsystem.id))

    @cached_property
    def positions(self) -> dict[str, int]:
        """Each subsystem's place in the description, from 0."""
        return {subsystem.id: position for position, subsystem in enumerate(self.description.subsystems)}

    def rank(self, subsystem_id: str) -> int:
        return self.result.subsystems[subsystem_id].rank

    def subsystem(self, subsystem_id: str) -> Subsystem:
        return self.ranked[self.rank(subsystem_id) - 1]

    @cached_property
    def is_named(self) -> bool:
        return any(each.name != Text.same(each.id) for each in self.ranked)

    @cached_property
    def tags_are_names(self) -> bool:
        """The appendices' tables give names while they are short and few, and otherwise codes."""
        short = all(name_length(each) <= LONGEST_SHORT_NAME for each in self.ranked)
        return self.is_named and short and len(self.ranked) <= _MOST_NAMED

    @property
    def tag_column(self) -> Column:
        return NAME_COLUMN if self.tags_are_names else Column(Msg("sequence.id_title"), "center")

    def tag(self, subsystem_id: str) -> Phrase:
        return self.subsystem(subsystem_id).name if self.tags_are_names else subsystem_id

    @property
    def has_rates(self) -> bool:
        return self.result.totals.failure_rate_per_h is not None

    @property
    def bases(self) -> list[Basis]:
        """The coverages for which there is data."""
        return [basis for basis in COVERAGE_TITLES if coverage(self.result.stop, basis) is not None]

    @cached_property
    def is_study(self) -> bool:
        return is_study(self.description, "sequence")

    @property
    def judged(self) -> list[Basis]:
        """The one coverage that the checks are chosen by, if there is data for any."""
        return [basis for basis in self.bases if basis == self.result.basis]

    @property
    def tabled(self) -> list[Basis]:
        """Checks that are chosen by elements may cover few of the failures, so that coverage is shown too."""
        return self.bases if self.is_study or self.result.basis == "elements" else self.judged

    @property
    def has_observed(self) -> bool:
        of_parts = any(part.failures is not None for each in self.ranked for part in each.parts)
        return self.has_rates and (of_parts or any(each.observed for each in self.result.subsystems.values()))

    @cached_property
    def mandatory(self) -> set[str]:
        """With their prerequisites."""
        return EquipmentTree(self.description).with_prerequisites(each.id for each in self.ranked if each.mandatory)

    @property
    def has_mandatory(self) -> bool:
        return bool(self.mandatory)

    @cached_property
    def has_prerequisites(self) -> bool:
        return any(each.after for each in self.ranked)

    @property
    def has_rivals(self) -> bool:
        """One subsystem has one order, and without rates or elements there is nothing to compare orders by."""
        return len(self.ranked) > 1 and bool(self.bases)

    @property
    def gains(self) -> dict[str, Gain]:
        """Those worth stating: between two full checks, or with no check at all, there is none."""
        result = self.result
        found = {"full": result.gains.full_check} if result.unchecked else {}
        if result.method != "listed" and (result.unchecked or result.gains.listed.checks):
            found["listed"] = result.gains.listed
        return found if result.stop.count else {}

    @property
    def methods(self) -> list[Method]:
        """The chosen method, then its rivals, those that are always there first."""
        by_interest: tuple[Method, ...] = ("listed", "shortest", "importance", "cost", "rate_per_time")
        return [self.result.method, *(method for method in by_interest if method in self.result.alternatives)]

    @cached_property
    def _time_decimals(self) -> int:
        return fewest_decimals([subsystem.check_time or 0 for subsystem in self.ranked], 2)

    @cached_property
    def _coverage_decimals(self) -> int:
        """Enough that no coverage reads as meeting the target when it does not, or the reverse."""
        target = self.stop.coverage or 0
        shares = [state.coverage for state in self.result.progress]
        shares += [plan.stop.coverage for plan in self.result.alternatives.values()]
        for places in range(1, 7):
            if all(at_least(round(share, places + 2), target) == at_least(share, target) for share in shares):
                break
        return places

    def time_cell(self, minutes: float) -> Num:
        return Num(minutes, decimals=self._time_decimals)

    def time(self, minutes: float) -> Num:
        return Num(minutes, MINUTES, decimals=fewest_decimals([minutes], self._time_decimals))

    @property
    def time_to_stop(self) -> Phrase:
        """A link to its step; a long time is also given in hours."""
        minutes = self.result.stop.time_min
        time = Link("sequence-time", self.time(minutes))
        return time if minutes < _LONG_MINUTES else Msg("sequence.in_hours", time=time, hours=duration(minutes / 60))

    def share(self, share: float) -> Num:
        return percent(share, decimals=0 if share in (0, 1) else self._coverage_decimals)

    def coverage_cells(self, state: Progress, bases: Sequence[Basis]) -> list[Phrase]:
        """Per cent, for columns whose titles say so. A coverage short of the whole never reads as 100."""
        shares = (100 * (coverage(state, basis) or 0) for basis in bases)
        return [Num(share, decimals=self._places_short_of_whole(share)) for share in shares]

    def _places_short_of_whole(self, per_cent: float) -> int:
        enough = (places for places in range(self._coverage_decimals, 8) if round(per_cent, places) < 100)
        return next(enough, self._coverage_decimals)

    def covered(self, state: Progress, bases: Sequence[Basis]) -> Phrase:
        """Such as "92.0 % of failures and 93.6 % of elements"."""
        of_failures = "sequence.of_found" if is_for_detectable(self.description) else "sequence.of_failures"
        keys = {"failures": of_failures, "elements": "sequence.of_elements"}
        shares = [Msg(keys[basis], share=self.share(coverage(state, basis) or 0)) for basis in bases]
        return Join(shares or [Msg("sequence.of_subsystems", share=self.share(state.coverage))], Msg("sequence.and"))


def coverage(state: Progress, basis: Basis) -> float | None:
    return state.coverage_failures if basis == "failures" else state.coverage_elements
