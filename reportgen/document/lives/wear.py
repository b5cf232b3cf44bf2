"""A life from readings of wear: its table, its plot and its formulas."""

from collections.abc import Iterator
from itertools import pairwise

from reportgen.description.models import Readings
from reportgen.document.blocks import Block, Column, Figure, Paragraph, Row, Step, Table
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, Var, apply, computed, total
from reportgen.document.lives.tables import time_unit, with_unit
from reportgen.document.plots import Axis, Curve, LinePlot, Mark
from reportgen.language import Msg, Num, Ref, given
from reportgen.methods.lives.wear import LEAST_CV, MOST_CV, WearLife
from reportgen.problems import FieldPath

_MOST_UNITS_LISTED = 100
_MOST_POINTS = 600
_TOO_MANY = NumericalValue("numerically")


def census(readings: Readings, life: WearLife) -> Paragraph:
    count = sum(unit.readings for unit in life.wear.units)
    longest = Num(life.longest_time, time_unit(life))
    limit = given(life.wear.limit)
    return Paragraph(
        Msg("lives_wear.census", file=readings.name, readings=count, units=life.units, longest=longest, limit=limit)
    )


def rates(life: WearLife) -> Paragraph:
    wear = life.wear
    noise, scatter = Num(wear.noise_variance**0.5), Num(wear.unit_variance**0.5)
    return Paragraph(Msg("lives_wear.rates", drift=Num(wear.drift, digits=5), noise=noise, scatter=scatter))


def wear_figure(readings: Readings, life: WearLife, key: str = "lives-figure") -> Figure:
    points = [point for series in readings.series for point in zip(series.times, series.values, strict=True)]
    times, values = zip(*points[:: 1 + len(points) // _MOST_POINTS], strict=True)
    wear, fit = life.wear, life.fits["dn"]
    end = fit.mean if fit else life.longest_time
    curves = [
        Curve(Msg("lives_wear.mean_line"), [0, end], [wear.start, wear.start + wear.drift * end]),
        Curve(Msg("lives_wear.points"), times, values, "points"),
    ]
    axes = Axis(with_unit(Msg("lives.axis_time"), life), low=0), Axis(Msg("lives_wear.axis_reading"))
    plot = LinePlot(*axes, curves, [Mark(Msg("lives_wear.limit_mark"), y=wear.limit)])
    return Figure(key, Msg("lives_wear.figure_caption", file=readings.name), plot, Msg("lives_wear.figure_alt"))


def wear_steps(key: str, path: FieldPath, readings: Readings, life: WearLife) -> Iterator[Block]:
    """`path` is that of the life."""
    wear, fit = life.wear, life.fits["dn"]
    assert fit is not None
    is_listed = life.units <= _MOST_UNITS_LISTED
    if is_listed:
        yield Paragraph(Msg("lives_wear.units_lead", table=Ref(f"{key}-units")))
        yield _units_table(key, path, readings, life)

    def var(symbol: str, value: float, meaning: str, source: Input | StepRef | NumericalValue | Expr) -> Var:
        return Var(symbol, value, Msg(f"lives_wear.{meaning}"), source)

    def step(name: str, symbol: str, formula: Expr, result: Num) -> Step:
        return Step(f"{key}-{name}", Msg(f"lives_wear.lead_{name}"), symbol, formula, result)

    def summed(terms: list[Expr]) -> NumericalValue | Expr:
        return total(Var("", 0), terms) if is_listed else _TOO_MANY

    slopes, squares, times = (
        [
            Var("", getattr(unit, name), source=StepRef(f"{key}-{name}-{number}"))
            for number, unit in enumerate(wear.units, 1)
        ]
        for name in ("slope", "squares", "time")
    )
    n = var("n", life.units, "units", Const(life.units))
    drift = var("m", wear.drift, "drift", StepRef(f"{key}-drift"))
    slope_sum = var("S_m", wear.drift * life.units, "slope_sum", summed([*slopes]))
    yield step("drift", "m", slope_sum / n, Num(wear.drift, digits=5))
    count = sum(unit.readings for unit in wear.units)
    has_noise = count > 2 * life.units
    noise = var("V_w", wear.noise_variance, "noise", StepRef(f"{key}-noise") if has_noise else Const(0))
    if has_noise:
        square_sum = var("S_Q", sum(unit.squares for unit in wear.units), "square_sum", summed([*squares]))
        formula = square_sum / (var("N", count, "readings", Const(count)) - 2 * n)
        yield step("noise", "V_w", formula, Num(wear.noise_variance))
    scatter = var("V_u", wear.unit_variance, "scatter", StepRef(f"{key}-scatter") if life.units > 1 else Const(0))
    if life.units > 1:
        deviations = summed([(slope - drift) ** 2 / (n - 1) for slope in slopes])
        observed = life.units / sum(1 / unit.time for unit in wear.units)
        inverse = Var("", life.units / observed, source=summed([1 / time for time in times]))
        rest = var("V_m", wear.slope_variance, "slope_variance", deviations) - noise / var(
            "T", observed, "observed", n / inverse
        )
        yield step("scatter", "V_u", apply("max", 0, rest), Num(wear.unit_variance))
    firsts = [_point(path, readings, unit, 0) for unit in range(life.units if is_listed else 0)]
    start = var("x_0", wear.start, "start", summed([(value - drift * time) / n for time, value in firsts]))
    yield step(
        "distance", "D", var("x_L", wear.limit, "limit", Input((*path, "limit"))) - start, Num(wear.distance, digits=5)
    )
    distance = var("D", wear.distance, "distance", StepRef(f"{key}-distance"))
    yield step("mean", "μ", distance / drift, Num(fit.mean, time_unit(life)))
    cv = apply("sqrt", noise / (drift * distance) + scatter / drift**2)
    bounded = {LEAST_CV: apply("max", LEAST_CV, cv), MOST_CV: apply("min", MOST_CV, cv)}
    yield step("cv", "ν", bounded.get(fit.cv, cv), Num(fit.cv))


def _point(path: FieldPath, readings: Readings, unit: int, position: int) -> tuple[Var, Var]:
    series, here = readings.series[unit], (*path, "readings", "series", unit)
    time = Var("t", series.times[position], source=Input((*here, "times", position)))
    return time, Var("x", series.values[position], source=Input((*here, "values", position)))


def _units_table(key: str, path: FieldPath, readings: Readings, life: WearLife) -> Table:
    columns = [Column(Msg("lives_wear.column_unit"), "left")]
    columns += [
        Column(Msg(f"lives_wear.column_{name}")) for name in ("readings", "first", "last", "time", "slope", "squares")
    ]
    rows = []
    for number, unit in enumerate(life.wear.units, 1):
        points = [_point(path, readings, number - 1, position) for position in range(unit.readings)]
        (began, first), (ended, last) = points[0], points[-1]
        slope = Var("m_i", unit.slope, source=StepRef(f"{key}-slope-{number}"))
        terms = ((x2 - x1 - slope * (t2 - t1)) ** 2 / (t2 - t1) for (t1, x1), (t2, x2) in pairwise(points))
        cells = [
            computed(f"{key}-time-{number}", given(unit.time), ended - began),
            computed(f"{key}-slope-{number}", Num(unit.slope, digits=5), (last - first) / (ended - began)),
            computed(f"{key}-squares-{number}", Num(unit.squares), total(Var("", 0), terms)),
        ]
        rows.append(Row([unit.id, unit.readings, given(first.value), given(last.value), *cells]))
    return Table(f"{key}-units", Msg("lives_wear.units_caption"), columns, rows)
