"""Curves that hide one another, which the legend must say."""

import numpy as np

from reportgen.document.plots import Curve, LinePlot
from reportgen.language import Msg, Phrase
from reportgen.render.axes import Scale

# Distances are in heights of the plot. This is about the width of a line.
_NEAR = 0.012
# Curves that part by more are seen to differ, however long the tails that they share.
_APART = 0.06
_LEAST_SHARE = 0.8
_SAMPLES = 100


def curve_labels(plot: LinePlot, x: Scale, y: Scale, aspect: float) -> list[Phrase]:
    """Each curve's label, which names an earlier curve or a limit that hides it. `aspect` is width over height."""
    lines = [curve for curve in plot.curves if curve.kind in ("line", "marked", "steps") and len(curve.x) > 1]
    limits = [
        Curve(mark.label, [x.low, x.high], [mark.y] * 2) for mark in plot.marks if mark.x is None and mark.y is not None
    ]
    paths = {id(curve): _path(curve, x, y, aspect) for curve in (*lines, *limits)}
    labels = {id(curve): curve.label for curve in plot.curves}
    for position, curve in enumerate(lines):
        others = [other for other in (*lines[:position], *limits) if other.label != ""]
        shares = [_share_hidden(paths[id(curve)], paths[id(other)]) for other in others]
        if curve.label != "" and max(shares, default=0) >= _LEAST_SHARE:
            cover = others[shares.index(max(shares))]
            # Only the first curve is drawn thick, which is quicker to find than its name.
            other = Msg("document.thick_line") if cover is plot.curves[0] else Msg("document.line", name=cover.label)
            key = "document.coincides" if max(shares) == 1 else "document.coincides_nearly"
            labels[id(curve)] = Msg(key, label=curve.label, other=other)
    return [labels[id(curve)] for curve in plot.curves]


def _path(curve: Curve, x: Scale, y: Scale, aspect: float) -> np.ndarray:
    """The corners of the line as drawn, as complex numbers."""
    corners = np.array([complex(aspect * x.share(a), y.share(b)) for a, b in zip(curve.x, curve.y, strict=True)])
    if curve.kind == "steps":
        return np.asarray(np.repeat(corners.real, 2)[1:] + 1j * np.repeat(corners.imag, 2)[:-1])
    return corners


def _share_hidden(path: np.ndarray, cover: np.ndarray) -> float:
    along = np.concatenate(([0], np.cumsum(np.abs(np.diff(path)))))
    points = np.interp(np.linspace(0, along[-1], _SAMPLES), along, path)
    offsets, sides = points[:, None] - cover[:-1], np.diff(cover)
    feet = np.clip((offsets * sides.conj()).real / np.maximum(np.abs(sides) ** 2, 1e-18), 0, 1)
    distances = np.abs(offsets - feet * sides).min(axis=1)
    return float(np.mean(distances <= _NEAR)) if distances.max() <= _APART else 0
