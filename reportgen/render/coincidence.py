"""Curves that hide one another, which the legend must say."""

import numpy as np

from reportgen.document.plots import Curve, LinePlot
from reportgen.language import Msg, Phrase
from reportgen.render.axes import Scale

# About the width of a line, as a share of the plot's height.
_NEAR = 0.012
_SAMPLES = 60
# Curves that merely cross run together for less of their length.
_LEAST_SHARE = 1 / 3


def curve_labels(plot: LinePlot, x: Scale, y: Scale) -> list[Phrase]:
    """Each curve's label, which names an earlier curve or a limit that covers all or much of it."""
    lines = [curve for curve in plot.curves if curve.kind in ("line", "marked", "steps") and len(curve.x) > 1]
    limits = [
        Curve(mark.label, [x.low, x.high], [mark.y] * 2) for mark in plot.marks if mark.x is None and mark.y is not None
    ]
    labels = {id(curve): curve.label for curve in plot.curves}
    for position, curve in enumerate(lines):
        others = [other for other in (*lines[:position], *limits) if other.label != ""]
        shares = [_share_covered(curve, other, x, y) for other in others]
        if curve.label != "" and max(shares, default=0) >= _LEAST_SHARE:
            key = "document.coincides" if max(shares) == 1 else "document.coincides_partly"
            labels[id(curve)] = Msg(key, label=curve.label, other=others[shares.index(max(shares))].label)
    return [labels[id(curve)] for curve in plot.curves]


def _share_covered(curve: Curve, other: Curve, x: Scale, y: Scale) -> float:
    across = np.linspace(x.share(min(curve.x)), x.share(max(curve.x)), _SAMPLES)
    distance = np.abs(_heights(curve, across, x, y) - _heights(other, across, x, y))
    return float(np.mean(distance <= _NEAR))


def _heights(curve: Curve, across: np.ndarray, x: Scale, y: Scale) -> np.ndarray:
    """As drawn; NaN beyond the curve's ends."""
    xs, ys = np.array(sorted((x.share(a), y.share(b)) for a, b in zip(curve.x, curve.y, strict=True))).T
    if curve.kind == "steps":
        heights = ys[np.maximum(np.searchsorted(xs, across, side="right") - 1, 0)]
    else:
        heights = np.interp(across, xs, ys)
    return np.where((across >= xs[0]) & (across <= xs[-1]), heights, np.nan)
