"""The formulas of one element's fit, with its numbers."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Column, Paragraph, Row, Step, Table
from reportgen.document.expressions import Const, Expr, Found, Var, Worked, apply, computed, total
from reportgen.language import Msg, Num, Ref, percent
from reportgen.language.units import HOURS
from reportgen.methods.lives import LifeFits
from reportgen.methods.lives.results import Cell, DmFit, Fit, Goodness, MeanCvFit, WeibullFit

_FIT = Found("fit")
_COUNTED = Found("numerically")


def law_steps(key: str, fits: LifeFits, fit: Fit) -> Iterator[Block]:
    """The law's mean, and its survival at the longest time, so that a point of the plot can be checked."""
    t = Var("t", fits.longest_time, Msg("lives_steps.time"), _COUNTED)
    mean = Var("μ", fit.mean, Msg("lives_steps.mean"), _FIT if type(fit) is MeanCvFit else Worked(f"{key}-mean"))
    survival: Expr
    mean_formula: Expr | None = None
    match fit:
        case WeibullFit():
            scale = Var("η", fit.scale, Msg("lives_steps.scale"), _FIT)
            shape = Var("β", fit.shape, Msg("lives_steps.shape"), _FIT)
            mean_formula, survival = scale * apply("Γ", 1 + 1 / shape), apply("exp", -((t / scale) ** shape))
        case DmFit():
            median = Var("m", fit.median, Msg("lives_steps.median"), _FIT)
            shape = Var("α", fit.shape, Msg("lives_steps.dm_shape"), _FIT)
            mean_formula = median * (1 + shape**2 / 2)
            survival = apply("Φ", (median - t) / (shape * apply("sqrt", median * t)))
        case MeanCvFit():
            cv = Var("ν", fit.cv, Msg("lives_steps.cv"), _FIT)
            width = cv * apply("sqrt", mean * t)
            survival = apply("Φ", (mean - t) / width) - apply("exp", 2 / cv**2) * apply("Φ", -((mean + t) / width))
        case _:
            failures = Var("r", fits.failures, Msg("lives_steps.failures"), _COUNTED)
            mean_formula = Var("T", fits.total_time, Msg("lives_steps.total_time"), _COUNTED) / failures
            survival = apply("exp", -(t / mean))
    if mean_formula is not None:
        yield Step(f"{key}-mean", Msg("lives_steps.mean_lead"), "μ", mean_formula, Num(fit.mean, HOURS))
    if _overflows(fit):
        yield Step(f"{key}-survival", Msg("lives_steps.survival_lead"), "R(t)", survival, None)
    else:
        yield Step(f"{key}-survival", Msg("lives_steps.survival_lead_worked"), "R(t)", survival, Num(fit.survival[-1]))


def _overflows(fit: Fit) -> bool:
    """Whether a factor of the survival leaves a calculator's range, as exp(2/ν²) does for a narrow DN law."""
    return fit.survival[-1] < 1e-6 or (type(fit) is MeanCvFit and fit.cv < 0.1)


def ranking_steps(key: str, fits: LifeFits, fit: Fit) -> Iterator[Block]:
    failed = Var("L_f", fit.log_density_sum, Msg("lives_steps.density_sum"), _FIT)
    running = Var("L_s", fit.log_survival_sum, Msg("lives_steps.survival_sum"), _FIT)
    likelihood = Var("L", fit.log_likelihood, Msg("lives_steps.likelihood"), Worked(f"{key}-likelihood"))
    lead = Msg("lives_steps.likelihood_lead")
    yield Step(f"{key}-likelihood", lead, "L", failed + running, Num(likelihood.value, decimals=2))
    if fit.aicc is not None:
        k = Var("k", fit.parameter_count, Msg("lives_steps.parameter_count"), Const(fit.parameter_count))
        n = Var("n", fits.units, Msg("lives_steps.units"), _COUNTED)
        formula = 2 * k - 2 * likelihood + 2 * k * (k + 1) / (n - k - 1)
        yield Step(f"{key}-aicc", Msg("lives_steps.aicc_lead"), "AICc", formula, Num(fit.aicc, decimals=2))


def goodness_steps(key: str, fits: LifeFits, goodness: Goodness | None) -> Iterator[Block]:
    if goodness is None:
        yield Paragraph(Msg("lives_steps.untested"))
        return
    cells = goodness.cells
    yield Paragraph(Msg("lives_steps.cells_lead", table=Ref(f"{key}-cells")))
    columns = [
        Column(Msg("lives_steps.column_ages"), "center"),
        Column(Msg("lives_steps.column_observed")),
        Column(Msg("lives_steps.column_expected")),
        Column(Msg("lives_steps.column_deviation")),
    ]
    rows = [
        Row(
            [
                Msg("lives_steps.ages", start=Num(start), end=Num(cell.end)),
                Num(cell.observed),
                Num(cell.expected),
                computed(f"{key}-cell-{number}", Num(cell.deviation, decimals=4), _deviation(cell)),
            ]
        )
        for number, (start, cell) in enumerate(zip([0, *(cell.end for cell in cells)], cells, strict=False), 1)
    ]
    yield Table(f"{key}-cells", Msg("lives_steps.cells_caption"), columns, rows)
    general = Var("d_j", cells[0].deviation, Msg("lives_steps.deviation"))
    terms = (Var("", cell.deviation, source=Worked(f"{key}-cell-{number}")) for number, cell in enumerate(cells, 1))
    chi_square = total(general, terms, "j=1", str(len(cells)))
    yield Step(f"{key}-chi-square", Msg("lives_steps.chi_square_lead"), "χ^2", chi_square, Num(goodness.chi_square))
    if goodness.chi_square <= goodness.critical_value:
        verdict = Msg("lives_steps.test_passed")
    else:
        verdict = Msg("lives_steps.test_failed" if goodness.poor else "lives_steps.test_harmless")
    yield Paragraph(
        Msg(
            "lives_steps.critical",
            freedom=goodness.degrees_of_freedom,
            level=percent(1 - fits.confidence),
            critical=Num(goodness.critical_value),
            verdict=verdict,
        )
    )


def _deviation(cell: Cell) -> Expr:
    observed, expected = Var("O", cell.observed, source=_COUNTED), Var("E", cell.expected, source=_FIT)
    return (observed - expected) ** 2 / expected
