"""The limits on a simulation, tested before any of it runs."""

from collections.abc import Iterator

from reportgen.language import Msg, Num, given
from reportgen.methods.distributions import DM, DM_CV_LIMIT, DN, Weibull
from reportgen.methods.policy import effort, ranges
from reportgen.methods.policy.plans import NO_SERVICE
from reportgen.methods.policy.study import PolicyStudy
from reportgen.methods.policy.workload import planned_work
from reportgen.problems import InputError, Problem

MOST_WORK = 10**10
MOST_RENEWALS = 100_000
MOST_PAIRS = 2500
MOST_CANDIDATES = 250_000
# A description cannot pass these two, but a law fitted to records can.
LARGEST_CV = 100
SMALLEST_SHAPE = 0.1


def check(study: PolicyStudy) -> float:
    """The work of the study. Raises when it is past a limit; each test makes the next one safe to run."""
    for test in (_sizes, _renewals, _candidates):
        if problems := list(test(study)):
            raise InputError(problems)
    work = planned_work(study)
    # Random wear is several times dearer for a law other than DN, which should not decide what can be simulated.
    has_clock = any(item.level and not isinstance(item.law, DN) for item in study.items)
    most = MOST_WORK * (effort.WIENER_ON_A_CLOCK if has_clock else 1)
    if work > most:
        message = Msg("policy_problems.work", work=Num(float(f"{work:.2g}")), limit=Num(most))
        raise InputError([_error(message, "iterations")])
    return work


def _error(message: Msg, *field: str | int) -> Problem:
    return Problem("error", message, ("policy", *field))


def _sizes(study: PolicyStudy) -> Iterator[Problem]:
    policy = study.policy
    for position, item in enumerate(study.items):
        law, field = item.law, ("elements", position)
        if item.replaced and item.replaced.count(policy.horizon) > ranges.MOST_INSPECTIONS:
            yield _error(Msg("policy_problems.replacements", limit=ranges.MOST_INSPECTIONS), *field)
        if isinstance(law, DN) and law.cv > LARGEST_CV:
            yield _error(Msg("policy_problems.cv", cv=Num(law.cv), limit=LARGEST_CV), *field, "life", "cv")
        if isinstance(law, DM) and law.cv >= DM_CV_LIMIT:
            yield _error(Msg("policy_problems.cv", cv=Num(law.cv), limit=Num(DM_CV_LIMIT)), *field, "life", "cv")
        if isinstance(law, Weibull) and law.shape < SMALLEST_SHAPE:
            message = Msg("policy_problems.shape", shape=Num(law.shape), limit=given(SMALLEST_SHAPE))
            yield _error(message, *field, "life", "shape")
    listed = enumerate(policy.optimize.intervals if policy.optimize else ())
    intervals = [(("interval",), policy.interval), *((("optimize", "intervals", n), time) for n, time in listed)]
    for path, interval in intervals:
        if interval is not None and policy.horizon > interval * ranges.MOST_INSPECTIONS:
            yield _error(Msg("policy_problems.inspections", limit=ranges.MOST_INSPECTIONS), *path)


def _renewals(study: PolicyStudy) -> Iterator[Problem]:
    for position, (item, rule) in enumerate(zip(study.items, study.current.rules, strict=True)):
        for field, tested in (("life", NO_SERVICE), ("level", rule)):
            renewals = effort.renewals(item.law, tested, study.policy.horizon)
            if renewals > MOST_RENEWALS:
                shown = Num(float(f"{renewals:.2g}"))
                message = Msg("policy_problems.renewals", renewals=shown, limit=MOST_RENEWALS)
                yield _error(message, "elements", position, field)
                break


def _candidates(study: PolicyStudy) -> Iterator[Problem]:
    if study.policy.optimize is None:
        return
    pairs = max(len(study.intervals), len(study.free_intervals)) * len(ranges.levels(study.policy))
    if pairs > MOST_PAIRS:
        yield _error(Msg("policy_problems.pairs", pairs=pairs, limit=MOST_PAIRS), "optimize")
        return
    count = sum(pairs + len(ages) + len(study.periods) for ages in study.ages.values())
    if count > MOST_CANDIDATES:
        yield _error(Msg("policy_problems.candidates", count=count, limit=MOST_CANDIDATES), "optimize")
