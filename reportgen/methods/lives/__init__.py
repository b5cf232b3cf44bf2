"""Life distributions fitted to records of failures and of units still running."""

from reportgen.methods.lives.cautions import fit_findings
from reportgen.methods.lives.draws import DRAWS, draw_laws, spread
from reportgen.methods.lives.elements import calculate, findings, fitted_life, law_used
from reportgen.methods.lives.fitting import fit
from reportgen.methods.lives.results import LifeFits

__all__ = [
    "DRAWS",
    "LifeFits",
    "calculate",
    "draw_laws",
    "findings",
    "fit",
    "fit_findings",
    "fitted_life",
    "law_used",
    "spread",
]
