"""In which order to check the subsystems, and when to stop (Sakovych et al. 2020; Hnatiuk et al. 2020)."""

from reportgen.methods.sequence.calculation import calculate
from reportgen.methods.sequence.problems import findings
from reportgen.methods.sequence.results import SequenceResult

__all__ = ["SequenceResult", "calculate", "findings"]
