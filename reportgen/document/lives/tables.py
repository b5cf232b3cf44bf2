"""The fitted laws side by side."""

from collections.abc import Iterator

from reportgen.description.models import Records
from reportgen.document.blocks import Column, Paragraph, Row, Table
from reportgen.document.tables import Cells, table_of
from reportgen.language import Join, Msg, Num, Phrase, percent
from reportgen.language.units import HOURS
from reportgen.methods.distributions import LawName
from reportgen.methods.lives import Fitted, LifeFits
from reportgen.methods.lives.cautions import LAW_TITLES, REASONS
from reportgen.methods.lives.fitting import TIME_PARAMETERS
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
_UNITS = {"h": HOURS, "d": Msg("lives.days"), "year": Msg("lives.years")}


def time_unit(fits: Fitted) -> Phrase | None:
    return _UNITS.get(fits.unit or "", fits.unit)


def with_unit(title: Phrase, fits: Fitted) -> Phrase:
    unit = time_unit(fits)
    return title if unit is None else Join([title, unit])


def ranked(fits: LifeFits) -> list[tuple[LawName, Fit]]:
    return [(law, fit) for law in fits.ranking if (fit := fits.fits[law])]


def census(records: Records, fits: LifeFits) -> Paragraph:
    total = Num(fits.total_time, time_unit(fits), digits=6)
    running = fits.units - fits.failures
    sentences = [
        Msg("lives.census", file=records.name, units=fits.units, failures=fits.failures, running=running, total=total)
    ]
    if records.mode:
        sentences.append(Msg("logs.note_mode", mode=records.mode))
    if fits.late_entries:
        sentences.append(Msg("lives.census_late", units=fits.late_entries))
    if fits.failures_between_bounds:
        sentences.append(Msg("lives.census_bounds", failures=fits.failures_between_bounds))
    if fits.rounding:
        sentences.append(Msg("lives.census_rounded", step=Num(fits.rounding, time_unit(fits))))
    return Paragraph(Join(sentences, " "))


def comparison(key: str, caption: Phrase, fits: LifeFits, chosen: LawName) -> Table:
    laws, found = zip(*ranked(fits), strict=True)
    cells: Cells = {
        Column(Msg("lives.column_law"), "left"): [LAW_LABELS[law] for law in laws],
        Column(Msg("lives.column_likelihood")): [Num(fit.log_likelihood, decimals=2) for fit in found],
        Column("AICc"): [None if fit.aicc is None else Num(fit.aicc, decimals=2) for fit in found],
        Column(Msg("lives.column_gap")): [Num(fit.largest_gap, decimals=3) for fit in found],
        Column(Msg("lives.column_p")): [fit.goodness and Num(fit.goodness.p_value, digits=2) for fit in found],
        Column(Msg("lives.column_verdict"), "left"): [_verdict(fit) for fit in found],
    }
    return table_of(key, caption, cells, Msg("lives.comparison_note"), bold={laws.index(chosen)})


def _verdict(fit: Fit) -> Msg:
    if fit.goodness is None:
        return Msg("lives.verdict_untested")
    return Msg("lives.verdict_poor" if fit.goodness.poor else "lives.verdict_fair")


def parameters(key: str, caption: Phrase, fits: Fitted, chosen: LawName, *, with_others: bool = False) -> Table:
    level = percent(fits.confidence)
    columns = [
        Column(Msg("lives.column_law"), "left"),
        Column(Msg("lives.column_parameter"), "left"),
        Column(Msg("lives.column_estimate")),
        Column(Msg("lives.column_low", level=level)),
        Column(Msg("lives.column_high", level=level)),
    ]
    rows = []
    for law in fits.ranking if with_others and isinstance(fits, LifeFits) else (chosen,):
        if (fit := fits.fits[law]) is None:
            continue
        for position, (name, estimate) in enumerate(fit.intervals.items()):
            title = with_unit(_PARAMETERS[name], fits) if name in TIME_PARAMETERS else _PARAMETERS[name]
            values = (estimate.value, estimate.low, estimate.high)
            cells: list[Phrase] = [Msg("lives.no_limit") if value is None else Num(value) for value in values]
            if name in TIME_PARAMETERS and isinstance(fit, Fit) and fit.beyond_records:
                cells = [Msg("lives.beyond"), "–", "–"]
            is_marked = with_others and law == chosen
            rows.append(Row(["" if position else LAW_LABELS[law], title, *cells], "chosen" if is_marked else ""))
    return Table(key, caption, columns, rows)


def modes(key: str, fits: LifeFits) -> Table:
    """Each cause of failure alone. The Weibull shape says at a glance whether it is one of wear."""
    columns = [
        Column(Msg("lives.column_cause"), "left"),
        Column(Msg("lives.column_failures")),
        Column(Msg("lives.column_best"), "left"),
        Column(with_unit(Msg("lives.column_mean"), fits)),
        Column(with_unit(Msg("lives.column_scale"), fits)),
        Column(Msg("lives.column_shape")),
    ]
    rows = []
    for cause, own in fits.modes.items():
        best, weibull = own.fits[own.best] if own.best else None, own.fits.weibull
        cells: list[Phrase] = [cause, own.failures, LAW_LABELS[own.best] if own.best else "–"]
        cells.append(Num(best.mean) if best and not best.beyond_records else "–")
        cells.append(Num(weibull.scale) if weibull and not weibull.beyond_records else "–")
        rows.append(Row([*cells, Num(weibull.shape) if weibull else "–"]))
    return Table(key, Msg("lives.modes_title"), columns, rows, Msg("lives.modes_note"))


def missing_laws(fits: LifeFits) -> Iterator[Paragraph]:
    for law, reason in fits.missing.items():
        yield Paragraph(Msg("lives.missing", law=LAW_TITLES[law], reason=REASONS[reason]))
