"""Life distributions fitted to records of failures and of units still running, or to readings of wear."""

from reportgen.methods.lives.cautions import fit_findings
from reportgen.methods.lives.draws import DRAWS, draw_laws, spread
from reportgen.methods.lives.elements import Fitted, calculate, findings, fitted_life, law_used
from reportgen.methods.lives.fitting import fit
from reportgen.methods.lives.results import LifeFits
from reportgen.methods.lives.wear import WearLife, fit_wear

__all__ = [
    "DRAWS",
    "Fitted",
    "LifeFits",
    "WearLife",
    "calculate",
    "draw_laws",
    "findings",
    "fit",
    "fit_findings",
    "fit_wear",
    "fitted_life",
    "law_used",
    "spread",
]
