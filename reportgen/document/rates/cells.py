"""How the tree's rates stand in tables."""

from reportgen.document.expressions import Expr, computed
from reportgen.document.printing import NO_VALUE, RATE_SCALE
from reportgen.language import Num, Phrase


def rate_cell(key: str, rate: float | None, formula: Expr) -> Phrase:
    """Per million operating hours."""
    return NO_VALUE if rate is None else computed(key, Num(RATE_SCALE * rate), RATE_SCALE * formula)
