"""Formulas over a column of cells. Their values come from one sorting, however many rows ask."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate

from reportgen.render.xlsx.address import Address
from reportgen.render.xlsx.syntax import SUM, Piece, built, reference

# Values that differ by less than this share are equal, and keep their order.
_TIE = "1E-9"


@dataclass(eq=False)
class Range:
    """A column of cells that a formula sums or ranks."""

    top: Address
    values: Sequence[float]
    _sums: dict["Range | None", list[float]] = field(default_factory=dict)

    @cached_property
    def whole(self) -> Piece:
        text = self.top.span(len(self.values))
        return Piece(text, math.nan, reads=(text,))

    def rank(self, index: int) -> Piece:
        """The values that are greater, and the equal ones down to this one. RANK would give ties one place."""
        own = reference(self.top.down(index), self.values[index])
        margin = f"ABS({own.text})*{_TIE}"
        greater = f"SUMPRODUCT(--({self.whole.text}-{own.text}>{margin}))"
        equal = f"SUMPRODUCT(--(ABS({self.top.span(index + 1)}-{own.text})<={margin}))"
        return built(f"{greater}+{equal}", self._places[index], (self.whole, own), SUM)

    def sum_up_to(self, most: Piece, terms: "Range | None") -> Piece:
        """Of the terms beside the values that are at most `most`; without terms, their count."""
        if terms not in self._sums:
            amounts = (terms.values[index] if terms else 1 for index in self._rising)
            self._sums[terms] = list(accumulate(amounts, initial=0.0))
        value = self._sums[terms][bisect_right(self._rising, most.value, key=self.values.__getitem__)]
        chosen = f"({self.whole.text}<={most.text})"
        if terms is None:
            return built(f"SUMPRODUCT(--{chosen})", value, (self.whole, most))
        return built(f"SUMPRODUCT({chosen}*{terms.whole.text})", value, (self.whole, most, terms.whole))

    @cached_property
    def _rising(self) -> list[int]:
        return sorted(range(len(self.values)), key=self.values.__getitem__)

    @cached_property
    def _places(self) -> dict[int, int]:
        levels, level = [], math.inf
        for index in reversed(self._rising):
            if not math.isclose(self.values[index], level, rel_tol=float(_TIE)):
                level = self.values[index]
            levels.append((-level, index))
        return {index: place for place, (_, index) in enumerate(sorted(levels), 1)}


def runs(cells: Sequence[Address]) -> list[list[Address]]:
    """The cells in their order, cut wherever one is not right under the one before."""
    found: list[list[Address]] = []
    for cell in cells:
        if found and found[-1][-1].down(1) == cell:
            found[-1].append(cell)
        else:
            found.append([cell])
    return found
