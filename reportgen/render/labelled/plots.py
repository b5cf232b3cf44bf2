"""Curves and maps, with their words."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from reportgen.document.plots import LinePlot, MapPlot
from reportgen.language import Join, Msg, Num, Phrase, Strong
from reportgen.render.axes import Scale
from reportgen.render.figures import MapCell, key_cells, map_grid
from reportgen.render.labelled.canvas import MIDDLE, RIGHT, Canvas
from reportgen.render.labelled.lettering import LEADING, Label
from reportgen.render.svg import draw

_INLINE = " / "
_GAP = 4
_SAMPLE_WIDTH = 28
_CHOSEN = "#b00020"
_INNER_SVG = re.compile(r'viewBox="0 0 ([\d.]+) ([\d.]+)"[^>]*>(.*)</svg>', re.DOTALL)

# Draws an entry's sample, given its left edge and its top.
_Sample = Callable[[float, float], object]


def draw_lines(canvas: Canvas, plot: LinePlot) -> None:
    drawing = draw("plot", plot)
    top = canvas.write(canvas.label(plot.y.title, canvas.width, _INLINE), 0, 0) + 2 * _GAP
    y_ticks = [(drawing.y.share(tick.value), canvas.once(tick)) for tick in drawing.y.ticks]
    overhang = max((canvas.once(tick).width / 2 for tick in drawing.x.ticks), default=0) + 1
    left = max([overhang, *(label.width + _GAP + 1 for _, label in y_ticks)])
    width = canvas.width - left - max(overhang, 2 * _GAP)
    height = _embed(canvas, drawing.svg, width, left, top)
    canvas.box(left, top, width, height)
    for share, label in y_ticks:
        canvas.write(label, left - _GAP, top + (1 - share) * height - label.height / 2, RIGHT)
    bottom = _x_axis(canvas, drawing.x, plot.x.title, left, width, top + height + _GAP)
    _key(canvas, [(partial(_embed, canvas, svg, _SAMPLE_WIDTH), label) for svg, label in drawing.legend], bottom)


def _embed(canvas: Canvas, svg: str, width: float, left: float, top: float) -> float:
    """Returns the drawing's height."""
    own_width, own_height, body = _INNER_SVG.findall(svg)[0]
    scale = width / float(own_width)
    height = float(own_height) * scale
    place = f"translate({left:.2f} {top:.2f}) scale({scale:.5f})"
    body = body.replace(" href=", " xlink:href=")
    canvas.add(f'<g transform="{place}" stroke-linejoin="round">{body}</g>', top, top + height)
    return height


def _x_axis(canvas: Canvas, scale: Scale, title: Phrase, left: float, width: float, top: float) -> float:
    for tick in scale.ticks:
        canvas.write(canvas.once(tick), left + scale.share(tick.value) * width, top + 3, MIDDLE)
    label = canvas.label(title, canvas.width, _INLINE)
    middle = min(max(left + width / 2, label.width / 2), canvas.width - label.width / 2)
    return canvas.write(label, middle, top + canvas.size * LEADING + _GAP + 1, MIDDLE)


def _key(canvas: Canvas, entries: Sequence[tuple[_Sample | None, Phrase]], top: float) -> None:
    """The legend, in one centred row or in columns."""
    lead, space = _SAMPLE_WIDTH + _GAP, 3 * _GAP
    rows: list[list[tuple[_Sample | None, Label, float]]] = []
    labels = [(sample, canvas.label(phrase, canvas.width - lead - space, _INLINE)) for sample, phrase in entries]
    widths = [label.width + (lead if sample else 0) + space for sample, label in labels]
    cells = key_cells(widths, canvas.width)
    for (sample, label), width in zip(labels, cells or widths, strict=True):
        if not rows or sum(taken for _, _, taken in rows[-1]) + width > canvas.width + 0.01:
            rows.append([])
        rows[-1].append((sample, label, width))
    top += _GAP
    for row in rows:
        left = space / 2 if cells else (canvas.width - sum(widths) + space) / 2
        for sample, label, width in row:
            if sample:
                sample(left, top)
            canvas.write(label, left + (lead if sample else 0), top)
            left += width
        top += max(label.height for _, label, _ in row) + 1


def draw_map(canvas: Canvas, plot: MapPlot) -> None:
    grid = map_grid(plot)
    across, down = (plot.y, plot.x) if grid.turned else (plot.x, plot.y)
    left = 0.2 * canvas.width
    width = (canvas.width - left - 1) / len(grid.across)
    height = canvas.size * LEADING + _GAP

    def centred(phrase: Phrase, x: float, top: float, room: float) -> None:
        label = canvas.once(phrase)
        if label.width > room - _GAP:
            label = canvas.once(phrase, canvas.size * (room - _GAP) / label.width)
        canvas.write(label, x + room / 2, top + (height - label.height) / 2, MIDDLE)

    start = canvas.write(canvas.label(plot.value_title, canvas.width, _INLINE), 0, 0) + _GAP
    side = canvas.label(Strong(down.title), left - _GAP)
    head = canvas.label(Strong(across.title), canvas.width - left - _GAP, _INLINE)
    top = start + max(side.height, head.height + height) + _GAP
    canvas.write(side, left / 2, (start + top - side.height) / 2, MIDDLE)
    canvas.write(head, (left + canvas.width) / 2, top - height - head.height, MIDDLE)
    for column, value in enumerate(grid.across):
        centred(Strong(Num(value)), left + column * width, top - height, width)
    for value, cells in grid.rows:
        centred(Strong(Num(value)), 0, top, left)
        for column, cell in enumerate(cells):
            x = left + column * width
            canvas.box(x, top, width, height, fill="#" + f"{cell.grey:02x}" * 3, stroke="none")
            if cell.chosen:
                _outline(canvas, width, height, x, top)
            centred(_cell_text(cell), x, top, width)
        top += height
    for x in (0.5, canvas.width - 1):
        canvas.line(x, start, x, top, 0.5)
    for y in (start, top):
        canvas.line(0.5, y, canvas.width - 1, y, 0.5)
    entries: list[tuple[_Sample | None, Phrase]] = []
    if plot.chosen:
        entries.append((partial(_outline, canvas, _SAMPLE_WIDTH, canvas.size * LEADING), plot.chosen_label))
    if plot.barred:
        entries.append((None, Join([Msg("document.in_brackets"), plot.barred_label], " – ")))
    _key(canvas, entries, top)


def _cell_text(cell: MapCell) -> Phrase:
    number = Num(cell.value, digits=3)
    text = Join(["(", number, ")"], "") if cell.barred else number
    return Strong(text) if cell.chosen else text


def _outline(canvas: Canvas, width: float, height: float, left: float, top: float) -> None:
    canvas.box(left + 0.9, top + 0.9, width - 1.8, height - 1.8, stroke=_CHOSEN, stroke_width=1.8)
