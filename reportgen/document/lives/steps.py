"""The mean life of a fitted distribution, from its parameters."""

from collections.abc import Iterator

from reportgen.description.models import Records
from reportgen.document.blocks import Step
from reportgen.document.expressions import Expr, Input, NumericalValue, Var, apply, total
from reportgen.document.lives.inputs import MOST_RECORDS_LISTED
from reportgen.language import Msg, Num
from reportgen.language.units import HOURS
from reportgen.methods.lives import LifeFits
from reportgen.methods.lives.results import DmFit, Fit, MeanCvFit, WeibullFit
from reportgen.problems import FieldPath

_FIT = NumericalValue("fit")
_Sum = Expr | NumericalValue


def mean_step(key: str, path: FieldPath, records: Records, fits: LifeFits, fit: Fit) -> Iterator[Step]:
    """Nothing, when the mean is itself the fitted parameter. `path` is that of the records."""
    formula: Expr
    if isinstance(fit, WeibullFit):
        scale = Var("η", fit.scale, Msg("lives_steps.scale"), _FIT)
        formula = scale * apply("Γ", 1 + 1 / Var("β", fit.shape, Msg("lives_steps.shape"), _FIT))
    elif isinstance(fit, DmFit):
        median = Var("m", fit.median, Msg("lives_steps.median"), _FIT)
        formula = median * (1 + Var("α", fit.shape, Msg("lives_steps.dm_shape"), _FIT) ** 2 / 2)
    elif isinstance(fit, MeanCvFit) or fits.failures_between_bounds:
        return
    else:
        time, failures = _totals(path, records)
        formula = Var("T", fits.total_time, Msg("lives_steps.total_time"), time)
        formula /= Var("r", fits.failures, Msg("lives_steps.failures"), failures)
    yield Step(f"{key}-mean", Msg("lives_steps.mean_lead"), "μ", formula, Num(fit.mean, HOURS))


def _totals(path: FieldPath, records: Records) -> tuple[_Sum, _Sum]:
    """The operating time and the failures, from the rows unless those are too many to list."""
    if len(records.times) > MOST_RECORDS_LISTED:
        return NumericalValue("numerically"), NumericalValue("numerically")

    def typed(name: str, row: int) -> Var:
        return Var("", getattr(records, name)[row], source=Input((*path, name, row)))

    def worked(row: int) -> Expr:
        return typed("times", row) - typed("entries", row) if records.entries else typed("times", row)

    entries = records.entries or [0] * len(records.times)
    rows = [row for row, time in enumerate(records.times) if records.failed[row] or time > entries[row]]
    return (
        total(Var("", 0), (typed("counts", row) * worked(row) for row in rows)),
        total(Var("", 0), (typed("counts", row) for row in rows if records.failed[row])),
    )
