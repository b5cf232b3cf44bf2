"""The formulas of one element's fit, with its numbers."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

from reportgen.description.models import Records
from reportgen.document.blocks import Block, Column, Paragraph, Row, Step, Table
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, Var, apply, computed, total
from reportgen.document.lives.inputs import MOST_RECORDS_LISTED
from reportgen.language import Join, Msg, Num, Ref, percent
from reportgen.language.units import HOURS
from reportgen.methods.lives import LifeFits
from reportgen.methods.lives.results import DmFit, Fit, Goodness, GoodnessBin, MeanCvFit, WeibullFit
from reportgen.problems import FieldPath

_FIT = NumericalValue("fit")
_COUNTED = NumericalValue("numerically")


@dataclass(frozen=True)
class Counted:
    """Where the totals of the records come from: from their rows, unless those are too many to list."""

    units: Expr | NumericalValue = _COUNTED
    failures: Expr | NumericalValue = _COUNTED
    total_time: Expr | NumericalValue = _COUNTED
    longest_time: Input | NumericalValue = _COUNTED

    @classmethod
    def of(cls, path: FieldPath, records: Records, fits: LifeFits) -> Self:
        if len(records.times) > MOST_RECORDS_LISTED:
            return cls()

        def typed(name: str, row: int) -> Var:
            return Var("", getattr(records, name)[row], source=Input((*path, name, row)))

        def worked(row: int) -> Expr:
            return typed("times", row) - typed("entries", row) if records.entries else typed("times", row)

        entries = records.entries or [0] * len(records.times)
        rows = [row for row, time in enumerate(records.times) if records.failed[row] or time > entries[row]]
        general = Var("", 0)
        return cls(
            total(general, (typed("counts", row) for row in rows)),
            total(general, (typed("counts", row) for row in rows if records.failed[row])),
            total(general, (typed("counts", row) * worked(row) for row in rows)),
            Input((*path, "times", records.times.index(fits.longest_time))),
        )


def law_steps(key: str, counted: Counted, fits: LifeFits, fit: Fit) -> Iterator[Block]:
    """The law's mean, and its survival at the longest time, so that a point of the plot can be checked."""
    t = Var("t", fits.longest_time, Msg("lives_steps.time"), counted.longest_time)
    is_worked = type(fit) is Fit and not fits.failures_between_bounds
    mean = Var("μ", fit.mean, Msg("lives_steps.mean"), StepRef(f"{key}-mean") if is_worked else _FIT)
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
            failures = Var("r", fits.failures, Msg("lives_steps.failures"), counted.failures)
            if is_worked:
                mean_formula = Var("T", fits.total_time, Msg("lives_steps.total_time"), counted.total_time) / failures
            survival = apply("exp", -(t / mean))
    if mean_formula is not None:
        yield Step(f"{key}-mean", Msg("lives_steps.mean_lead"), "μ", mean_formula, Num(fit.mean, HOURS))
    last = math.exp(float(fit.law.log_sf(fits.longest_time)))
    if _overflows(fit, last):
        yield Step(f"{key}-survival", Msg("lives_steps.survival_lead"), "R(t)", survival, None)
    else:
        yield Step(f"{key}-survival", Msg("lives_steps.survival_lead_worked"), "R(t)", survival, Num(last))


def _overflows(fit: Fit, survival: float) -> bool:
    """Whether a factor of the survival leaves a calculator's range, as exp(2/ν²) does for a narrow DN law."""
    return survival < 1e-6 or (type(fit) is MeanCvFit and fit.cv < 0.1)


def ranking_steps(key: str, counted: Counted, fits: LifeFits, fit: Fit) -> Iterator[Block]:
    failed = Var("L_f", fit.log_density_sum, Msg("lives_steps.density_sum"), _FIT)
    running = Var("L_s", fit.log_survival_sum, Msg("lives_steps.survival_sum"), _FIT)
    likelihood = Var("L", fit.log_likelihood, Msg("lives_steps.likelihood"), StepRef(f"{key}-likelihood"))
    lead = Msg("lives_steps.likelihood_lead")
    summed = failed + running
    if fits.failures_between_bounds:
        summed += Var("L_b", fit.log_interval_sum, Msg("lives_steps.interval_sum"), _FIT)
    if fits.late_entries:
        summed -= Var("L_e", fit.log_entry_sum, Msg("lives_steps.entry_sum"), _FIT)
    yield Step(f"{key}-likelihood", lead, "L", summed, Num(likelihood.value, decimals=2))
    if fit.aicc is not None:
        k = Var("k", fit.parameter_count, Msg("lives_steps.parameter_count"), Const(fit.parameter_count))
        n = Var("n", fits.units, Msg("lives_steps.units"), counted.units)
        formula = 2 * k - 2 * likelihood + 2 * k * (k + 1) / (n - k - 1)
        yield Step(f"{key}-aicc", Msg("lives_steps.aicc_lead"), "AICc", formula, Num(fit.aicc, decimals=2))


def goodness_steps(key: str, fits: LifeFits, goodness: Goodness | None) -> Iterator[Block]:
    if goodness is None:
        yield Paragraph(Msg("lives_steps.untested"))
        return
    cells = goodness.cells
    is_inspected = cells[0].inspected is not None
    sentences = [
        Msg("lives_steps.inspected_lead" if is_inspected else "lives_steps.cells_lead", table=Ref(f"{key}-cells"))
    ]
    if not is_inspected and (fits.failures_between_bounds or fits.rounding):
        sentences.append(Msg("lives_steps.cells_shared"))
    yield Paragraph(Join(sentences, " "))
    columns = [
        Column(Msg("lives_steps.column_ages"), "center"),
        *([Column(Msg("lives_steps.column_inspected"))] if is_inspected else []),
        Column(Msg("lives_steps.column_observed")),
        Column(Msg("lives_steps.column_expected")),
        Column(Msg("lives_steps.column_binomial" if is_inspected else "lives_steps.column_deviation")),
    ]
    rows = [
        Row(
            [
                Msg("lives_steps.ages", start=Num(start), end=Num(cell.end)),
                *([cell.inspected] if cell.inspected else []),
                cell.observed if isinstance(cell.observed, int) else Num(cell.observed),
                Num(cell.expected),
                computed(f"{key}-cell-{number}", Num(cell.deviation, decimals=4), _deviation(cell)),
            ]
        )
        for number, (start, cell) in enumerate(zip([0, *(cell.end for cell in cells)], cells, strict=False), 1)
    ]
    yield Table(f"{key}-cells", Msg("lives_steps.cells_caption"), columns, rows)
    general = Var("d_j", cells[0].deviation, Msg("lives_steps.deviation"))
    terms = (Var("", cell.deviation, source=StepRef(f"{key}-cell-{number}")) for number, cell in enumerate(cells, 1))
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


def _deviation(cell: GoodnessBin) -> Expr:
    observed, expected = Var("O", cell.observed, source=_COUNTED), Var("E", cell.expected, source=_FIT)
    variance = expected * (1 - expected / Var("n", cell.inspected, source=_COUNTED)) if cell.inspected else expected
    return (observed - expected) ** 2 / variance
