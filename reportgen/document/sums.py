"""A sum as a step of an appendix."""

from collections.abc import Sequence

from reportgen.document.blocks import Step
from reportgen.document.expressions import MOST_TERMS_SHOWN, Expr, Series, Var, total
from reportgen.language import Join, Msg, Num, Phrase, Ref


def sum_step(
    key: str,
    lead: Phrase,
    symbol: str,
    terms: Sequence[Expr],
    result: Num,
    *tables: str,
    limits: tuple[str, str] = ("i=1", "M"),
    chosen: Expr | None = None,
) -> Step:
    """The first term also stands for the general one. Of a sum too long to write out, `tables` have the terms."""
    if len(terms) <= MOST_TERMS_SHOWN:
        return Step(key, Join((lead, ":"), ""), symbol, Series("Σ", terms[0], tuple(terms), *limits, chosen), result)
    numbers = Join(map(Ref, tables), Msg("sequence.and"))
    lead = Msg("sequence_appendix.long_sum", lead=lead, tables=numbers, count=len(tables))
    # The printed sum stands in for its terms, so the line goes from the symbols straight to the result.
    whole = Var("", result.value, source=chosen or total(terms[0], terms))
    return Step(key, lead, symbol, total(terms[0], [whole], *limits), result)
