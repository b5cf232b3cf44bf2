"""The fitted laws side by side."""

from collections.abc import Iterator

from reportgen.description.models import Records
from reportgen.document.blocks import Column, Paragraph, Row, Table
from reportgen.language import Join, Msg, Num, Phrase, percent
from reportgen.language.units import HOURS
from reportgen.methods.laws import LawName
from reportgen.methods.lives import LifeFits
from reportgen.methods.lives.cautions import LAW_TITLES, REASONS
from reportgen.methods.lives.results import Fit

LAW_LABELS: dict[LawName, Phrase] = {
    "dn": "DN",
    "dm": "DM",
    "weibull": Msg("lives.label_weibull"),
    "exponential": Msg("lives.label_exponential"),
}
_PARAMETERS = {
    "mean": Msg("lives.mean"),
    "cv": Msg("lives.cv"),
    "scale": Msg("lives.scale"),
    "shape": Msg("lives.shape"),
}


def time_unit(fits: LifeFits) -> Phrase | None:
    return HOURS if fits.unit == "h" else fits.unit


def with_unit(title: Phrase, fits: LifeFits) -> Phrase:
    unit = time_unit(fits)
    return title if unit is None else Join([title, unit])


def ranked(fits: LifeFits) -> list[tuple[LawName, Fit]]:
    return [(law, fit) for law in fits.ranking if (fit := fits.fits[law])]


def census(records: Records, fits: LifeFits) -> Paragraph:
    total = Num(fits.total_time, time_unit(fits), digits=6)
    running = fits.units - fits.failures
    return Paragraph(
        Msg("lives.census", file=records.name, units=fits.units, failures=fits.failures, running=running, total=total)
    )


def comparison(key: str, caption: Phrase, fits: LifeFits, chosen: LawName) -> Table:
    columns = [
        Column(Msg("lives.column_law"), "left"),
        Column(Msg("lives.column_likelihood")),
        Column("AICc"),
        Column(Msg("lives.column_gap")),
        Column(Msg("lives.column_p")),
        Column(Msg("lives.column_verdict"), "left"),
    ]
    rows = [
        Row(
            [
                LAW_LABELS[law],
                Num(fit.log_likelihood, decimals=2),
                "–" if fit.aicc is None else Num(fit.aicc, decimals=2),
                Num(fit.largest_gap, decimals=3),
                Num(fit.goodness.p_value, digits=2) if fit.goodness else "–",
                _verdict(fit),
            ],
            "chosen" if law == chosen else "",
        )
        for law, fit in ranked(fits)
    ]
    return Table(key, caption, columns, rows, Msg("lives.comparison_note"))


def _verdict(fit: Fit) -> Msg:
    if fit.goodness is None:
        return Msg("lives.verdict_untested")
    return Msg("lives.verdict_poor" if fit.goodness.poor else "lives.verdict_fair")


def parameters(key: str, caption: Phrase, fits: LifeFits, chosen: LawName) -> Table:
    level = percent(fits.confidence)
    columns = [
        Column(Msg("lives.column_law"), "left"),
        Column(Msg("lives.column_parameter"), "left"),
        Column(Msg("lives.column_estimate")),
        Column(Msg("lives.column_low", level=level)),
        Column(Msg("lives.column_high", level=level)),
    ]
    rows = []
    for law, fit in ranked(fits):
        for position, (name, estimate) in enumerate(fit.intervals.items()):
            title = with_unit(_PARAMETERS[name], fits) if name in ("mean", "scale") else _PARAMETERS[name]
            values = (estimate.value, estimate.low, estimate.high)
            cells = [Msg("lives.no_limit") if value is None else Num(value) for value in values]
            rows.append(Row(["" if position else LAW_LABELS[law], title, *cells], "chosen" if law == chosen else ""))
    return Table(key, caption, columns, rows)


def missing_laws(fits: LifeFits) -> Iterator[Paragraph]:
    for law, reason in fits.missing.items():
        yield Paragraph(Msg("lives.missing", law=LAW_TITLES[law], reason=REASONS[reason]))
