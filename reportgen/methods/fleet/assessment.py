"""Each question that the `fleet` section asks, put together."""

from typing import TYPE_CHECKING

from reportgen.description.equipment import Clocks
from reportgen.description.models import Description, Fleet
from reportgen.language import Msg, percent
from reportgen.methods.fleet import sampling
from reportgen.methods.fleet.plans import Planner
from reportgen.methods.fleet.results import (
    Characteristic,
    Confidence,
    FleetResult,
    SampleSearch,
    SamplingPlan,
    UpperBound,
)
from reportgen.methods.fleet.timeliness import timeliness
from reportgen.problems import InputError, Problem

LARGEST_FLEET = 10_000_000

if TYPE_CHECKING:
    from reportgen.forecast.availability.results import AvailabilityResult


def calculate(description: Description, availability: "AvailabilityResult | None" = None) -> FleetResult:
    fleet = description.fleet
    assert fleet is not None
    if fleet.size is not None and fleet.size > LARGEST_FLEET:
        raise _error(Msg("fleet.error_size", limit=LARGEST_FLEET), "size")
    if fleet.required_availability == 1:
        raise _error(Msg("fleet.error_availability"), "required_availability")
    interval = timing = None
    mtbf, restore_time = _times(fleet, Clocks.of(description), availability)
    if mtbf and restore_time and fleet.required_availability is not None:
        interval, timing = timeliness(mtbf, restore_time, fleet.required_availability)
    confidence = _confidence(fleet)
    plan, search = _plan(fleet)
    return FleetResult(
        acceptance_probability=confidence.hypergeometric.probability if confidence else None,
        acceptance_probability_binomial=confidence.binomial.probability if confidence else None,
        interval_h=interval,
        completeness=fleet.monitored / fleet.size if fleet.size and fleet.monitored is not None else None,
        plan=plan,
        upper_bound=_upper_bound(fleet, plan),
        confidence=confidence,
        timeliness=timing,
        plan_search=search,
        characteristics=_characteristics(fleet, plan, search),
    )


def _times(
    fleet: Fleet, clocks: Clocks, availability: "AvailabilityResult | None"
) -> tuple[float | None, float | None]:
    """The fleet's MTBF and time to restore in calendar hours: as typed, or else T_o/N and T_o·(1 − A)/A.

    A is one unit's availability, and T_o its mean time between outages.
    """
    mtbf, restore_time = fleet.mtbf and clocks.calendar(("fleet", "mtbf"), fleet.mtbf), fleet.restore_time
    if availability and availability.unplanned and availability.mean_up_time_h:
        outages, value = availability.mean_up_time_h, availability.unplanned
        mtbf = mtbf or (outages / fleet.size if fleet.size else None)
        restore_time = restore_time or outages * (1 - value) / value
    return mtbf, restore_time


def findings(description: Description, result: FleetResult) -> list[Problem]:
    fleet, search, bound = description.fleet, result.plan_search, result.upper_bound
    assert fleet is not None
    found = []
    if fleet.required_availability is not None and result.timeliness is None:
        found.append(Problem("warning", Msg("fleet.no_times"), ("fleet", "required_availability")))
    if search and result.plan is None:
        found.append(Problem("unmet", no_plan_reason(fleet, search), ("fleet", "plan")))
    if fleet.found_faulty is not None and bound is None:
        found.append(Problem("warning", Msg("fleet.no_sample_for_bound"), ("fleet", "found_faulty")))
    if bound and bound.accept is not None and not bound.accepted:
        message = Msg("fleet.rejected", found=bound.found_faulty, sample=bound.sample, accept=bound.accept)
        found.append(Problem("unmet", message, ("fleet", "found_faulty")))
    if result.confidence and result.confidence.hypergeometric.faulty_units == 0 and fleet.faulty_share:
        found.append(Problem("warning", Msg("fleet.share_rounds_to_none"), ("fleet", "faulty_share")))
    taken = sample_to_take(fleet, result.plan, search)
    if taken and taken[1] >= taken[0]:
        found.append(Problem("warning", Msg("fleet.accepts_all"), ("fleet", "accept")))
    return found


def no_plan_reason(fleet: Fleet, search: SampleSearch) -> Msg:
    assert fleet.plan is not None
    assert fleet.size is not None
    good, bad = percent(fleet.plan.good_share, 6), percent(fleet.plan.bad_share, 6)
    return Msg("fleet.no_plan", size=fleet.size, good=good, bad=bad, units=search.good_units)


def plan_to_use(result: FleetResult) -> SamplingPlan | None:
    """With its risks: the given sample if it meets their limits, or else the smallest that does."""
    given = result.plan_search.given if result.plan_search else None
    return given if given and given.meets_risks else result.plan


def sample_to_take(fleet: Fleet, plan: SamplingPlan | None, search: SampleSearch | None) -> tuple[int, int] | None:
    """The sample and acceptance number to work to: the description's own, unless they miss the stated risks."""
    if plan and not (search and search.given and search.given.meets_risks):
        return plan.sample, plan.accept
    return _given(fleet)


def _given(fleet: Fleet) -> tuple[int, int] | None:
    return (fleet.sample, fleet.accept) if fleet.sample and fleet.accept is not None else None


def _error(message: Msg, field: str) -> InputError:
    return InputError([Problem("error", message, ("fleet", field))])


def _confidence(fleet: Fleet) -> Confidence | None:
    if not (fleet.size and fleet.sample) or fleet.accept is None or fleet.faulty_share is None:
        return None
    faulty = sampling.faulty_units(fleet.faulty_share, fleet.size)
    return Confidence(
        sampling.exact_acceptance(fleet.size, faulty, fleet.sample, fleet.accept),
        sampling.acceptance(sampling.binomial(fleet.faulty_share, fleet.sample), faulty, fleet.sample, fleet.accept),
        fleet.sample / fleet.size,
    )


def _plan(fleet: Fleet) -> tuple[SamplingPlan | None, SampleSearch | None]:
    if not (fleet.size and fleet.plan):
        return None, None
    good = sampling.faulty_units(fleet.plan.good_share, fleet.size)
    bad = sampling.faulty_units(fleet.plan.bad_share, fleet.size)
    if good >= bad:
        return None, SampleSearch(good, bad)
    planner = Planner(fleet.size, good, bad, fleet.plan)
    plan, given = planner.smallest(), _given(fleet)
    return plan, SampleSearch(
        good_units=good,
        bad_units=bad,
        candidates=planner.candidates(plan),
        good_fleet=sampling.exact_acceptance(fleet.size, good, plan.sample, plan.accept),
        bad_fleet=sampling.exact_acceptance(fleet.size, bad, plan.sample, plan.accept),
        given=planner.judge(*given) if given else None,
    )


def _upper_bound(fleet: Fleet, plan: SamplingPlan | None) -> UpperBound | None:
    sample, accept = (plan.sample, plan.accept) if plan and not fleet.sample else (fleet.sample, fleet.accept)
    size, found = fleet.size, fleet.found_faulty
    if not (size and sample) or found is None:
        return None
    if found > sample:
        raise _error(Msg("fleet.error_found", found=found, sample=sample), "found_faulty")
    most = sampling.most_faulty(size, sample, found, 1 - fleet.confidence)
    return UpperBound(
        sample=sample,
        found_faulty=found,
        confidence=fleet.confidence,
        faulty_units=most,
        faulty_share=most / size,
        at_bound=sampling.exact_acceptance(size, most, sample, found),
        beyond=sampling.exact_acceptance(size, most + 1, sample, found) if most < size else None,
        accept=accept,
        accepted=None if accept is None else found <= accept,
    )


def _characteristics(
    fleet: Fleet, plan: SamplingPlan | None, search: SampleSearch | None
) -> tuple[Characteristic, ...]:
    taken = sample_to_take(fleet, plan, search)
    if not (taken and fleet.size):
        return ()
    sample, accept = taken
    other = (plan.sample, plan.accept) if plan and taken == _given(fleet) else _given(fleet)
    samples = [taken, *([other] if other else [])]
    samples += [(n, accept) for n in (sample // 2, min(2 * sample, fleet.size)) if n > accept]
    marked = max(search.bad_units if search else 0, sampling.faulty_units(fleet.faulty_share or 0, fleet.size))
    return sampling.characteristics(fleet.size, list(dict.fromkeys(samples)), marked)
