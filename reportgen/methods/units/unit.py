"""One unit under its part's schedule."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

from reportgen.description.equipment import TreePart
from reportgen.methods.distributions import Distribution, Exponential, Weibull
from reportgen.methods.outages import FailurePattern
from reportgen.methods.standby import Standby, Unseen
from reportgen.methods.upkeep import PartSchedule, UnitCourse, Upkeep, gaps

# The mean time between failures is the mean `life`, is `solved` for the schedule, or is from the `policy`'s simulation.
Basis = Literal["life", "solved", "policy"]
# So that a unit which is replaced long before it could fail still has a finite MTBF.
_LEAST_RATE = 1e-15
# With checks closer than this share of a life, a constant rate gives the time undetected to within 3 %.
_FAR_APART = 0.18
_LIVES_TO_SETTLE = 6


class EventRates(NamedTuple):
    """Of one unit in a calendar hour, when each failure is mended at once. `services` are on condition or by age."""

    failures: float
    services: float


@dataclass(frozen=True)
class UnitPlan:
    """A part, its life in calendar hours, and what is done to it.

    `simulated` is what the policy found for this very schedule: drop it when the schedule changes.
    """

    part: TreePart
    life: Distribution
    schedule: PartSchedule
    standby: Standby | None = None
    simulated: EventRates | None = None


@dataclass(frozen=True)
class Unit:
    """What happens to one unit. Rates are per calendar hour, and a unit that lies failed does not fail again."""

    basis: Basis
    # As if every failure showed at once, unless it is hidden: what a failure at rest adds is in `unseen`.
    pattern: FailurePattern
    failures_per_h: float
    # The failures that no scheduled replacement mends.
    repairs_per_h: float
    call_outs_per_h: float
    # The share of the noticed failures, or losses of the group, that bring a call-out. A check finds the others.
    call_out_share: float
    # Replacements that an inspection calls for, which come at random; and those by the calendar or by age.
    services_per_h: float
    renewals_per_h: float
    # For standby equipment.
    unseen: Unseen | None = None
    # A hidden failure that nothing would find. The rates are then those of a failure that shows at once.
    is_unchecked: bool = False

    @property
    def mtbf_h(self) -> float:
        """Of the time in which it works."""
        return self.pattern.mtbf_h

    @property
    def unseen_h(self) -> float:
        """The mean time for which a failure that would show at once lies unseen, because the equipment is at rest."""
        is_dormant = self.unseen and self.unseen.standby.fails_at_rest and self.pattern.shows != "at_check"
        return self.unseen.mean_h if self.unseen and is_dormant else 0.0

    def scaled(self, rates: EventRates, usual: EventRates) -> "Unit":
        """With another life, which has these rates in place of the usual ones."""
        factor = max(rates.failures, _LEAST_RATE) / usual.failures
        return replace(
            self,
            pattern=self.pattern.scaled(factor),
            failures_per_h=self.failures_per_h * factor,
            repairs_per_h=self.repairs_per_h * factor,
            call_outs_per_h=self.call_outs_per_h * factor,
            services_per_h=rates.services if self.services_per_h else 0.0,
        )


def wears_out(life: Distribution) -> bool:
    """False when a used unit is at least as good as a new one, so that no replacement can help."""
    return not (isinstance(life, Exponential) or (isinstance(life, Weibull) and life.shape <= 1))


def unit_of(plan: UnitPlan) -> Unit:
    part, schedule = plan.part, plan.schedule
    is_constant = isinstance(plan.life, Exponential)
    upkeep = schedule.dated(in_the_long_run=is_constant)
    is_unchecked = part.shows == "at_check" and not schedule.is_looked_at
    is_hidden = part.hidden and schedule.is_looked_at
    between = gaps(upkeep.looks_h or schedule.dated(in_the_long_run=True).looks_h) if is_hidden else ()
    is_spared = part.needed < part.count and part.shows == "at_once"
    course = _course(plan, upkeep, is_hidden) if is_hidden or is_spared or not plan.simulated else None
    basis, failures, services = _rates(plan, course, is_hidden)
    in_step = course if is_hidden or is_spared else None
    pattern = FailurePattern("at_once" if is_unchecked else part.shows, 1 / failures, between, in_step)

    unseen = Unseen.of(plan.standby, upkeep) if plan.standby else None
    is_dormant = unseen is not None and unseen.standby.fails_at_rest
    share = 0.0 if pattern.shows == "at_check" else 1 - unseen.found_by_checks if unseen and is_dormant else 1.0
    if pattern.shows != "at_once":
        failures *= pattern.working(part.count, part.needed, 0)
        if course and upkeep.new_at_h and part.shows == "when_lost":
            # A unit that a call-out has fitted fails only if it has time to wear out before it is replaced.
            left_h = max(upkeep.new_at_h[0] - plan.life.mean, _LEAST_RATE)
            failures -= (failures - course.failures_per_h) * math.exp(float(plan.life.log_sf(left_h)))
    elif unseen and is_dormant:
        failures /= 1 + failures * unseen.mean_h
    noticed = pattern.outages(part.count, part.needed, 0).per_h / part.count if part.shows == "when_lost" else failures
    mended = (course.mended_per_h if course else _mended(upkeep, pattern.mtbf_h)) if is_hidden else 0.0
    if mended and part.shows == "when_lost":
        mended *= pattern.left_for_the_visit(part.count, part.needed)
    is_on_condition = bool(schedule.level)
    by_calendar = _per_hour(schedule)
    return Unit(
        basis,
        pattern,
        failures,
        max(0.0, failures - mended),
        share * noticed,
        share,
        services * is_on_condition,
        by_calendar or services * (not is_on_condition),
        unseen,
        is_unchecked,
    )


def _course(plan: UnitPlan, upkeep: Upkeep, is_hidden: bool) -> UnitCourse | None:
    """Units that were fitted together age together. None where they fail at a steady rate."""
    if isinstance(plan.life, Exponential):
        return None
    if not (upkeep.is_horizon or upkeep.new_at_h):
        return _settled(plan, upkeep) if is_hidden else None
    if upkeep.age_h and not upkeep.inspections_h:
        # Each unit is replaced on its own day.
        return None
    from reportgen.methods.policy.solver.visits import follow

    # No credit is taken for inspecting a life that does not wear out.
    if upkeep.level and not wears_out(plan.life):
        upkeep = replace(upkeep, checks_h=upkeep.looks_h, inspections_h=(), level=None)
    return follow(plan.life, upkeep, is_hidden)


def _settled(plan: UnitPlan, upkeep: Upkeep) -> UnitCourse | None:
    """A hidden unit in the long run. It is always new at a check, which tells only when the checks are far apart."""
    if max(gap for gap, _ in gaps(upkeep.looks_h)) < _FAR_APART * plan.life.mean:
        return None
    from reportgen.methods.policy.solver.visits import follow

    half_h = upkeep.span_h * math.ceil(_LIVES_TO_SETTLE * plan.life.mean / upkeep.span_h)
    course = follow(plan.life, replace(plan.schedule, horizon_h=2 * half_h).dated(), True)
    kept = course.shares.cumsum() > 0.5 + 1e-9
    shares = course.shares[kept] / course.shares[kept].sum()
    cells = (course.rates, course.down_before, course.down_after, course.lengths_h, course.services)
    return UnitCourse(float(shares @ course.rates[kept]), 0.0, 0.0, shares, *(each[kept] for each in cells))


def _rates(plan: UnitPlan, course: UnitCourse | None, is_hidden: bool) -> tuple[Basis, float, float]:
    """The failures in an hour for which the unit works, and its services in a calendar hour."""
    services = plan.simulated.services if plan.simulated else 0.0
    if plan.simulated and not (course and is_hidden) and not isinstance(plan.life, Exponential):
        return "policy", max(plan.simulated.failures, _LEAST_RATE), services
    if course is None:
        return "life", 1 / plan.life.mean, services
    working = 1 - float(course.shares @ (course.down_before + course.down_after)) / 2
    failures = max(course.failures_per_h / max(working, _LEAST_RATE), _LEAST_RATE)
    return "solved", failures, course.services_per_h if wears_out(plan.life) else services


def _mended(upkeep: Upkeep, mtbf_h: float) -> float:
    """At a constant rate, the hidden failures an hour that lie in the gaps which a scheduled replacement ends."""
    if not (new_at := set(upkeep.new_at_h)):
        return 0.0
    ended = (end - start for start, end in pairwise((0.0, *upkeep.looks_h)) if end in new_at)
    return math.fsum(-math.expm1(-gap / mtbf_h) for gap in ended) / upkeep.span_h


def _per_hour(schedule: PartSchedule) -> float:
    """The policy's renewals by the calendar, at the rate at which the schedule has them."""
    return len(schedule.renewals.times_h) / schedule.renewals.length_h if schedule.renewals else 0.0
