"""What a reader should know before trusting a fit."""

from collections.abc import Iterator

from reportgen.language import Msg, Num, percent
from reportgen.methods.laws import LawName
from reportgen.methods.lives.fitting import FARTHEST, WIDEST_RATIO
from reportgen.methods.lives.results import LifeFits, Reason
from reportgen.problems import Problem

FEW_FAILURES = 10
# With fewer failed by the end of the records, the mean rests on the law's tail rather than on what was seen.
LEAST_FAILED_SHARE = 0.5
# An AICc higher by this much leaves a law with next to no support (Burnham and Anderson's rule).
DECISIVE_AICC = 10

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


def fit_findings(fits: LifeFits) -> list[Problem]:
    """Warnings about the best law, or why there is none."""
    if fits.best is None:
        return [Problem("warning", nothing_fits(fits))]
    return [Problem("warning", message) for message in cautions(fits, fits.best)]


def nothing_fits(fits: LifeFits) -> Msg:
    return Msg("lives.nothing_fits", reason=REASONS[fits.missing["exponential"]])


def cautions(fits: LifeFits, law: LawName) -> Iterator[Msg]:
    fit, best = fits.fits[law], fits.fits[fits.ranking[0]]
    assert fit is not None
    assert best is not None
    if fit.goodness and fit.goodness.poor:
        gap = Num(fit.largest_gap, digits=2)
        tests = (other.goodness for name in fits.ranking if (other := fits.fits[name]))
        if all(test and test.poor for test in tests):
            yield Msg("lives.all_poor", law=LAW_TITLES[law], gap=gap)
        else:
            yield Msg("lives.poor", law=LAW_TITLES[law], gap=gap)
    if fit.aicc is not None and best.aicc is not None and fit.aicc - best.aicc > DECISIVE_AICC:
        yield Msg("lives.better_law", law=LAW_TITLES[law], best=LAW_TITLES[fits.ranking[0]])
    if fits.failures < FEW_FAILURES:
        yield Msg("lives.few_failures", failures=fits.failures, enough=FEW_FAILURES)
    failed_share = 1 - fits.kaplan_meier.survival[-1]
    if failed_share < LEAST_FAILED_SHARE:
        yield Msg(
            "lives.extrapolated", share=percent(failed_share, 2), times=Num(fit.mean / fits.longest_time, digits=2)
        )
    if fit.intervals["mean"].high is None:
        yield Msg("lives.mean_unbounded")
