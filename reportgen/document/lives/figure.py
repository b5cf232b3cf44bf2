"""The fitted laws against the Kaplan–Meier estimate."""

from reportgen.description.models import Records
from reportgen.document.blocks import Figure
from reportgen.document.lives.tables import LAW_LABELS, ranked, with_unit
from reportgen.document.plots import Axis, Curve, LinePlot
from reportgen.language import Msg, percent
from reportgen.methods.lives import LifeFits

_MOST_STEPS = 300


def fit_figure(records: Records, fits: LifeFits, key: str = "lives-figure") -> Figure:
    curves = [_observed(fits), *(Curve(LAW_LABELS[law], fits.curve_times, fit.survival) for law, fit in ranked(fits))]
    plot = LinePlot(
        Axis(with_unit(Msg("lives.axis_time"), fits), low=0), Axis(Msg("lives.axis_survival"), high=1), curves
    )
    return Figure(key, Msg("lives.figure_caption", file=records.name), plot, Msg("lives.figure_alt"))


def _observed(fits: LifeFits) -> Curve:
    estimate = fits.kaplan_meier
    count = len(estimate.times)
    # More steps than a page can show only make the drawing large.
    kept = range(count - 1, -1, -(1 + count // _MOST_STEPS))[::-1]

    def levels(values: tuple[float, ...]) -> list[float]:
        shown = [1.0, *(values[step] for step in kept)]
        return [*shown, shown[-1]]

    return Curve(
        Msg("lives.observed", level=percent(fits.confidence)),
        [0, *(estimate.times[step] for step in kept), fits.longest_time],
        levels(estimate.survival),
        "steps",
        (levels(estimate.low), levels(estimate.high)),
    )
