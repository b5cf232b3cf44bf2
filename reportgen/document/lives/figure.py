"""The fitted distributions against the survival that was observed."""

from reportgen.description.models import Records
from reportgen.document.blocks import Figure
from reportgen.document.lives.tables import LAW_LABELS, ranked, time_unit, with_unit
from reportgen.document.plots import Axis, Curve, LinePlot
from reportgen.language import Msg, Num, percent
from reportgen.methods.lives import LifeFits

_MOST_STEPS = 300


def fit_figure(records: Records, fits: LifeFits, key: str = "lives-figure") -> Figure:
    curves = [_observed(fits), *(Curve(LAW_LABELS[law], fits.curve_times, fit.survival) for law, fit in ranked(fits))]
    start = fits.kaplan_meier.start
    share = Msg("lives.axis_survival_from", age=Num(start, time_unit(fits))) if start else Msg("lives.axis_survival")
    plot = LinePlot(Axis(with_unit(Msg("lives.axis_time"), fits), low=0), Axis(share, high=1), curves)
    return Figure(key, Msg("lives.figure_caption", file=records.name), plot, Msg("lives.figure_alt"))


def _observed(fits: LifeFits) -> Curve:
    estimate = fits.kaplan_meier
    count = len(estimate.times)
    # More steps than a page can show only make the drawing large.
    kept = range(count - 1, -1, -(1 + count // _MOST_STEPS))[::-1]

    def levels(values: tuple[float, ...]) -> list[float]:
        shown = [1.0, *(values[step] for step in kept)]
        return [*shown, shown[-1]]

    if estimate.fall_starts:
        # The records do not say where in each span the estimate falls, so a straight line crosses it.
        ages = [age for step in kept for age in (estimate.fall_starts[step], estimate.times[step])]
        shares = [share for share in levels(estimate.survival)[:-1] for _ in range(2)]
        return Curve(Msg("lives.observed_turnbull"), [estimate.start, *ages, fits.longest_time], shares)
    return Curve(
        Msg("lives.observed", level=percent(fits.confidence)),
        [estimate.start, *(estimate.times[step] for step in kept), fits.longest_time],
        levels(estimate.survival),
        "steps",
        (levels(estimate.low), levels(estimate.high)),
    )
