"""Columns of text that share a width by what they hold."""

from collections.abc import Iterable

from reportgen.language import Phrase, in_every_language


def widths(columns: Iterable[Iterable[Phrase]], whole: float, least: float) -> list[float]:
    """Squares favour the long cells, which set the height of their rows."""
    needs = [1 + sum(in_every_language(cell).longest ** 2 for cell in cells) for cells in columns]
    spare = whole - least * len(needs)
    return [round(least + spare * need / sum(needs), 1) for need in needs]
