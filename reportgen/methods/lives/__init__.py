"""Life laws fitted to records of failures and of units still running."""

from reportgen.methods.lives.cautions import fit_findings
from reportgen.methods.lives.elements import calculate, findings, law_used, with_fitted_lives
from reportgen.methods.lives.fitting import fit
from reportgen.methods.lives.results import LifeFits

__all__ = ["LifeFits", "calculate", "findings", "fit", "fit_findings", "law_used", "with_fitted_lives"]
