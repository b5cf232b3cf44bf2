"""The symbols of the appendix."""

from reportgen.document.expressions import (
    Expr,
    Input,
    NumericalValue,
    StepRef,
    Var,
    computed,
)
from reportgen.language import Msg, Num, Phrase

_MEANINGS: dict[str, Msg] = {
    "Z": Msg("sequence_legend.total_rate"),
    "L_i": Msg("sequence_legend.elements"),
    "L": Msg("sequence_legend.total_elements"),
    "t_i": Msg("sequence_legend.check_time"),
    "t_Σ": Msg("sequence_legend.total_check_time"),
    "t_{r,i}": Msg("sequence_legend.repair_time"),
    "t_{r,Σ}": Msg("sequence_legend.total_repair_time"),
    "V_i": Msg("sequence_legend.importance"),
    "V_Σ": Msg("sequence_legend.total_importance"),
    "P_{z,i}": Msg("sequence_legend.metrology"),
    "q_i": Msg("sequence_legend.error"),
    "p_i": Msg("sequence_legend.failure_share"),
    "τ_i": Msg("sequence_legend.check_time_share"),
    "f_i": Msg("sequence_legend.repair_time_share"),
    "s_i": Msg("sequence_legend.cost_share"),
    "v_i": Msg("sequence_legend.importance_share"),
    "u_i": Msg("sequence_legend.index"),
    "u_Σ": Msg("sequence_legend.total_index"),
    "Z(n)": Msg("sequence_legend.checked_rate"),
    "L(n)": Msg("sequence_legend.checked_elements"),
    "t(n)": Msg("sequence_legend.stop_time"),
    "t(i)": Msg("sequence_legend.running_time"),
    "t_R": Msg("sequence_legend.reliability_time"),
    "n": Msg("sequence_legend.count"),
    "M": Msg("sequence_legend.size"),
    "n_0": Msg("sequence_legend.listed_count"),
    "t_0": Msg("sequence_legend.listed_time"),
}


def var(symbol: str, value: float | None, source: Input | StepRef | NumericalValue | Expr) -> Var:
    """A variable with its meaning. The caller has made sure that the description has the value."""
    if value is None:
        raise ValueError(f"{symbol} has no value")
    return Var(symbol, value, _MEANINGS.get(symbol), source)


def with_formula(key: str, cell: Phrase, formula: Expr) -> Phrase:
    """A cell of a repeated formula. A dash stays a dash."""
    return computed(key, cell, formula) if isinstance(cell, Num) else cell
