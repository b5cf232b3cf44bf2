"""The options side by side: the table with each one's verdict, and the two plots of restore time."""

from collections.abc import Iterator, Mapping

from reportgen.description.models import Crew, Description
from reportgen.document.blocks import Block, Column, Figure, Paragraph, Row, Table
from reportgen.document.crew.sheet import CrewWorksheet
from reportgen.document.plots import Axis, Curve, LinePlot, Mark
from reportgen.language import Join, Msg, Num, Phrase, Ref, given, units
from reportgen.methods.crew.decision import applicable, choice_of
from reportgen.methods.crew.findings import breach_figures
from reportgen.methods.crew.job import crew_of
from reportgen.methods.crew.options import ALLOWED_DEVIATION, ALLOWED_DEVIATION_MAX
from reportgen.methods.crew.results import CrewChoice, CrewResult, InapplicableOption, Kind, Loss, Option

# Times that span more than this ratio are drawn on a logarithmic axis.
WIDEST_PLAIN_AXIS = 50
HEADROOM = 1.12


def kind_name(option: CrewChoice | Option | InapplicableOption) -> Phrase:
    return Msg(f"crew.kind_{option.kind}")


def short_name(option: CrewChoice | Option) -> Phrase:
    return Msg("crew.short_name", kind=kind_name(option), n=option.size)


def options_table(
    description: Description, result: CrewResult, sheets: Mapping[CrewChoice, CrewWorksheet] | None = None
) -> Table:
    """With `sheets` its figures know their formulas."""
    priced = bool(crew_of(description).hourly_rates)
    columns = [
        Column(Msg("crew.kind_column"), "left", 15),
        Column(Msg("crew.size_column"), "center", 7),
        Column(Msg("crew.time_column"), "right", 14),
        Column(Msg("crew.labour_column"), "right", 13),
        *([Column(Msg("crew.cost_column", money=units.money(description.currency)), "right", 12)] if priced else []),
        Column(Msg("crew.verdict_column"), "left", 39),
    ]
    losses = {loss.option: loss for loss in result.losses}
    rows = []
    for option in result.options:
        if isinstance(option, InapplicableOption):
            blank = ["–"] * (3 if priced else 2)
            rows.append(Row([kind_name(option), option.size, *blank, Msg(f"crew.verdict_{option.reason}")], "muted"))
            continue
        values = (("time", option.restore_time_min, 1), ("labour", option.labour_h, 2), ("cost", option.cost, 2))
        sheet = sheets[choice_of(option)] if sheets else None
        figures = [
            (sheet and sheet.cell(f"option-{name}", name, decimals=decimals)) or Num(value, decimals=decimals)
            for name, value, decimals in values
            if value is not None
        ]
        verdict = _verdict(description, option, losses.get(choice_of(option)))
        cells = [kind_name(option), option.size, *figures, verdict]
        rows.append(Row(cells, "chosen" if option == result.recommended else ""))
    limits = list(_limits(description, result))
    formulas = Msg("crew.labour_and_cost" if priced else "crew.labour_is") if sheets else None
    said = [each for each in (Msg("crew.limits", limits=Join(limits, "; ")) if limits else None, formulas) if each]
    note = Join(said, " ") if said else None
    return Table("crew-options", Msg("crew.options_caption"), columns, rows, note)


def _limits_deviation(result: CrewResult) -> bool:
    """On the charts, only a chain has a fault location error."""
    return not result.charts or any(option.deviation is not None for option in result.options)


def _limits(description: Description, result: CrewResult) -> Iterator[Phrase]:
    crew = crew_of(description)
    if crew.max_restore_time is not None:
        yield Msg("crew.limit_time", limit=given(crew.max_restore_time, units.MINUTES))
    if crew.max_cost is not None:
        yield Msg("crew.limit_cost", limit=given(crew.max_cost, units.money(description.currency)))
    if _limits_deviation(result):
        yield Msg("crew.limit_deviation", mean=given(ALLOWED_DEVIATION), largest=given(ALLOWED_DEVIATION_MAX))


def _verdict(description: Description, option: Option, loss: Loss | None) -> Phrase:
    if option.breaches:
        breaches = (
            Msg(f"crew.over_{each.limit}", excess=breach_figures(description, each)["excess"])
            for each in option.breaches
        )
        return Msg("crew.verdict_rejected", breaches=Join(breaches, "; "))
    if loss is None:
        return Msg("crew.verdict_recommended")
    unit = {"cost": units.money(description.currency), "labour": units.PERSON_HOURS, "restore_time": units.MINUTES}
    if loss.measure in unit:
        return Msg(
            f"crew.verdict_{loss.measure}",
            margin=Num(loss.margin, unit[loss.measure], decimals=1 if loss.measure == "restore_time" else 2),
        )
    return Msg(f"crew.verdict_{loss.measure}")


def time_plots(crew: Crew, result: CrewResult, shown: Option) -> Iterator[Block]:
    options = applicable(result.options)
    if len(options) > 1:
        curves = [_size_curve(options, kind) for kind in dict.fromkeys(option.kind for option in options)]
        axis = Axis(Msg("crew.size_axis"), 0.5, crew.specialists + 0.5, whole_numbers=True)
        plot = _plot(crew, shown, axis, shown.size, curves)
        yield Figure("crew-by-size", Msg("crew.size_caption"), plot, _alternative(shown, Msg("crew.size_caption")))
    if not result.damage_curves:
        return
    curves = [
        Curve(short_name(curve.option), [100 * share for share in curve.damage], curve.restore_time_min)
        for curve in result.damage_curves
    ]
    plot = _plot(crew, shown, Axis(Msg("crew.damage_axis"), low=0), 100 * result.defects / result.elements, curves)
    lead = Msg("crew.damage_lead", figure=Ref("crew-by-damage"))
    yield Paragraph(Join([lead, Msg("crew.damage_maximal")], " ") if crew.form == "maximal" else lead)
    yield Figure("crew-by-damage", Msg("crew.damage_caption"), plot, _alternative(shown, Msg("crew.damage_caption")))


def _size_curve(options: list[Option], kind: Kind) -> Curve:
    own = [option for option in options if option.kind == kind]
    sizes, times = [option.size for option in own], [option.restore_time_min for option in own]
    return Curve(Msg(f"crew.kind_{kind}"), sizes, times, "marked")


def _plot(crew: Crew, shown: Option, axis: Axis, place: float, curves: list[Curve]) -> LinePlot:
    chosen = Mark(
        Msg("crew.chosen_mark") if shown.feasible else Msg("crew.nearest_mark"), place, shown.restore_time_min
    )
    marks = [chosen]
    if (limit := crew.max_restore_time) is not None:
        marks.insert(0, Mark(Msg("crew.limit_mark", limit=given(limit, units.MINUTES)), y=limit))
    times = [time for curve in curves for time in curve.y] + [mark.y or 0 for mark in marks]
    log = max(times) > WIDEST_PLAIN_AXIS * min(times) > 0
    title = Msg("crew.time_axis")
    return LinePlot(axis, Axis(title, log=True) if log else Axis(title, 0, HEADROOM * max(times)), curves, marks)


def _alternative(shown: Option, caption: Phrase) -> Phrase:
    time = Num(shown.restore_time_min, units.MINUTES, 3)
    return Msg("crew.plot_alternative", caption=caption, option=short_name(shown), time=time)
