"""What a reader should know before trusting a fit."""

from collections.abc import Iterator

from reportgen.language import Msg, Num, given, percent
from reportgen.language.units import HOURS
from reportgen.methods.distributions import LawName
from reportgen.methods.lives.fitting import FARTHEST, WIDEST_RATIO
from reportgen.methods.lives.results import Fit, LifeFits, Reason
from reportgen.methods.lives.wear import WearLife
from reportgen.problems import Problem

FEW_FAILURES = 10
# With fewer failed by the end of the records, the mean rests on the law's tail rather than on what was seen.
LEAST_FAILED_SHARE = 0.5
# An AICc higher by this much leaves a law with next to no support (Burnham and Anderson's rule).
DECISIVE_AICC = 10
# For readings of wear: the units, the share of the way to the limit, and the factor by which the drift may change.
FEW_UNITS, LEAST_REACHED, MOST_REACHED, STEADY_WITHIN = 5, 0.5, 5, 1.25

LAW_TITLES: dict[LawName, Msg] = {
    "dn": Msg("lives.law_dn"),
    "dm": Msg("lives.law_dm"),
    "weibull": Msg("lives.law_weibull"),
    "exponential": Msg("lives.law_exponential"),
}
REASONS: dict[Reason, Msg] = {
    "no_failures": Msg("lives.no_failures"),
    "no_scatter": Msg("lives.no_scatter"),
    "no_maximum": Msg("lives.no_maximum"),
    "beyond_records": Msg("lives.beyond_records", times=FARTHEST),
    "out_of_range": Msg("lives.out_of_range", ratio=Num(WIDEST_RATIO)),
    "undetermined": Msg("lives.undetermined"),
}


def fit_findings(fits: LifeFits | WearLife) -> list[Problem]:
    """Warnings about the best distribution, or why there is none."""
    if fits.best is None:
        return [Problem("warning", nothing_fits(fits))]
    return [Problem("warning", message) for message in cautions(fits, fits.best)]


def nothing_fits(fits: LifeFits | WearLife) -> Msg:
    if isinstance(fits, LifeFits):
        return Msg("lives.nothing_fits", reason=REASONS[fits.missing["exponential"]])
    wear = fits.wear
    if wear.drift * wear.distance > 0:
        return Msg("lives_wear.too_few")
    return Msg("lives_wear.no_approach", start=Num(wear.start), drift=Num(wear.drift), limit=given(wear.limit))


def cautions(fits: LifeFits | WearLife, law: LawName, is_serviced: bool = True) -> Iterator[Msg]:
    """Early failures spoil no result of a part that is never serviced, if its mean lies within the records."""
    if isinstance(fits, WearLife):
        yield from _of_wear(fits)
        return
    fit = fits.fits[law]
    assert fit is not None
    weibull = fits.fits.weibull
    if fits.early_failures and weibull and (is_serviced or weibull.beyond_records):
        yield Msg("lives.early_failures", shape=Num(weibull.shape, decimals=3))
    if law == "exponential" and fits.is_beyond_records(fits.best):
        yield Msg("lives.constant_in_place", longest=Num(fits.longest_time, HOURS))
        return
    yield from _of_agreement(fits, law, fit)
    if fits.failures < FEW_FAILURES:
        yield Msg("lives.few_failures", failures=fits.failures, enough=FEW_FAILURES)
    failed_share = 1 - fits.kaplan_meier.survival[-1]
    if fit.beyond_records:
        yield Msg("lives.mean_beyond", share=percent(failed_share, 2))
        return
    if failed_share < LEAST_FAILED_SHARE and not (fits.kaplan_meier.start and fit.mean < fits.longest_time):
        times = Num(fit.mean / fits.longest_time, digits=2)
        yield Msg("lives.extrapolated", share=percent(failed_share, 2), times=times)
    if fit.intervals["mean"].high is None:
        yield Msg("lives.mean_unbounded")


def _of_agreement(fits: LifeFits, law: LawName, fit: Fit) -> Iterator[Msg]:
    if fit.goodness and fit.goodness.poor:
        tests = (other.goodness for name in fits.ranking if (other := fits.fits[name]))
        key = "lives.all_poor" if all(test and test.poor for test in tests) else "lives.poor"
        yield Msg(key, law=LAW_TITLES[law], gap=Num(fit.largest_gap, digits=2))
    best = fits.fits[fits.ranking[0]]
    assert best is not None
    if fit.aicc is not None and best.aicc is not None and fit.aicc - best.aicc > DECISIVE_AICC:
        yield Msg("lives.better_law", law=LAW_TITLES[law], best=LAW_TITLES[fits.ranking[0]])


def _of_wear(life: WearLife) -> Iterator[Msg]:
    wear, fit = life.wear, life.fits["dn"]
    assert fit is not None
    if wear.drift_change is not None and not 1 / STEADY_WITHIN < wear.drift_change < STEADY_WITHIN:
        yield Msg("lives_wear.not_steady", times=Num(wear.drift_change, digits=2))
    if life.units < FEW_UNITS:
        yield Msg("lives_wear.few_units", units=life.units, enough=FEW_UNITS)
    if wear.reached > MOST_REACHED:
        yield Msg("lives_wear.far_past", times=Num(wear.reached, digits=2), limit=given(wear.limit))
    if wear.reached < LEAST_REACHED:
        yield Msg("lives_wear.extrapolated", share=percent(wear.reached, 2))
    if fit.intervals["mean"].high is None:
        yield Msg("lives.mean_unbounded")
