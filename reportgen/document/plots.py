"""What a figure shows. Words stand outside the drawing, in the axis titles and the legend, so they never overlap."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.language import Phrase


@dataclass(frozen=True)
class Axis:
    """The title carries the unit. A limit left out is taken from the data; a limit given must contain the data."""

    title: Phrase
    low: float | None = None
    high: float | None = None
    log: bool = False
    whole_numbers: bool = False


@dataclass(frozen=True)
class Curve:
    """Curves differ in dashes and marks, by their order; the first is the heaviest. At most six to a plot."""

    label: Phrase
    x: Sequence[float]
    y: Sequence[float]
    kind: Literal["line", "marked", "steps", "points"] = "line"
    # The lower and upper edges of a shaded interval.
    band: tuple[Sequence[float], Sequence[float]] | None = None


@dataclass(frozen=True)
class Mark:
    """A limit (a line at `x` or at `y`) or a decision (a point at both)."""

    label: Phrase
    x: float | None = None
    y: float | None = None


@dataclass(frozen=True)
class LinePlot:
    x: Axis
    y: Axis
    curves: Sequence[Curve]
    marks: Sequence[Mark] = ()


@dataclass(frozen=True)
class MapPlot:
    """Shaded cells with their values printed, `values[row][column]` at `ys[row]` and `xs[column]`.

    Cells are equally spaced. `barred` cells, as (row, column), are hatched; the `chosen` one has a heavy outline.
    """

    x: Axis
    y: Axis
    xs: Sequence[float]
    ys: Sequence[float]
    values: Sequence[Sequence[float]]
    value_title: Phrase
    chosen: tuple[int, int] | None = None
    chosen_label: Phrase = ""
    barred: Sequence[tuple[int, int]] = ()
    barred_label: Phrase = ""


@dataclass(frozen=True)
class TreeNode:
    """A box of a drawn tree. `branch` is the short label of the edge that leads to it."""

    label: Phrase
    kind: Literal["check", "end", "continued"]
    branch: Phrase = ""
    children: Sequence["TreeNode"] = ()


Plot = LinePlot | MapPlot | TreeNode
