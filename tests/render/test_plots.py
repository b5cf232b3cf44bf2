"""A plot must put each value where its axis says it is."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.document.plots import Axis, Curve, LinePlot, MapPlot, Mark
from reportgen.language import Language
from reportgen.language.numbers import rounded
from reportgen.render.axes import scale_of
from reportgen.render.figures import key_cells, map_grid
from reportgen.render.svg import draw

VALUES = st.lists(
    st.builds(lambda digits, power: digits * 10.0**power, st.integers(1, 99999), st.integers(-14, 8)), min_size=1
)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(VALUES, st.booleans(), st.sampled_from([None, 0.0]), st.sampled_from([None, 13, 24]))
def test_an_axis_holds_its_data_and_each_tick_reads_as_its_position(values, log, low, room):
    scale = scale_of(Axis("", low=low, log=log), values, room)
    assert all(0 <= scale.percent(value) <= 100 for value in values)
    printed = [float(rounded(tick).value) for tick in scale.ticks]
    assert printed
    assert printed == sorted(set(printed))
    for tick, reading in zip(scale.ticks, printed, strict=True):
        assert 0 <= scale.percent(reading) <= 100
        assert scale.percent(reading) == pytest.approx(scale.percent(tick.value), abs=0.1)


def test_a_curve_passes_through_the_ticks_of_its_values():
    drawing = draw("plot", LinePlot(Axis(""), Axis("", log=True), [Curve("", [0, 5, 10], [1, 10, 100])]))
    width, height = map(float, re.search(r'viewBox="0 0 (\S+) (\S+)"', drawing.svg).groups())
    numbers = [float(number) for number in re.findall(r"[\d.]+", re.findall(r' d="([^"]*)"', drawing.svg)[-1])]
    across, up = [100 * x / width for x in numbers[::2]], [100 - 100 * y / height for y in numbers[1::2]]
    assert across == pytest.approx([drawing.x.percent(value) for value in (0, 5, 10)], abs=0.02)
    assert up == pytest.approx([drawing.y.percent(value) for value in (1, 10, 100)], abs=0.02)
    assert up[1] == pytest.approx((up[0] + up[2]) / 2, abs=0.02)


@pytest.mark.parametrize(("columns", "rows"), [(3, 5), (20, 9), (70, 31)])
def test_a_map_keeps_each_value_at_its_place_and_shows_the_chosen_cell(columns, rows):
    values = [[1000 * y + x for x in range(columns)] for y in range(rows)]
    grid = map_grid(MapPlot(Axis(""), Axis(""), range(columns), range(rows), values, "", chosen=(rows - 2, 1)))
    for down, cells in grid.rows:
        for across, cell in zip(grid.across, cells, strict=True):
            assert cell.value == (1000 * across + down if grid.turned else 1000 * down + across)
    assert [cell.value for _, cells in grid.rows for cell in cells if cell.chosen] == [1000 * (rows - 2) + 1]


@pytest.mark.parametrize(
    ("second", "legend"),
    [
        (Curve("B", [0, 10], [0, 100]), "B (coincides with the thick line)"),
        (Curve("B", [0, 5, 10], [0.3, 50.3, 100.3]), "B (coincides with the thick line)"),
        (Curve("B", [0, 9, 10], [0, 90, 96]), "B (nearly coincides with the thick line)"),
        (Curve("B", [0, 7, 10], [0, 70, 20]), "B"),
        (Curve("B", [0, 10], [40, 40]), "B (coincides with “Limit”)"),
        (Curve("B", [0, 10], [100, 0]), "B"),
        (Curve("B", [0, 10], [0, 100], "points"), "B"),
    ],
)
def test_the_legend_says_which_curves_hide_one_another(second, legend):
    plot = LinePlot(Axis(""), Axis(""), [Curve("A", [0, 5, 10], [0, 50, 100]), second], [Mark("Limit", y=40)])
    assert [Language("en").plain(label) for _, label in draw("plot", plot).legend] == ["A", legend, "Limit"]


@pytest.mark.parametrize(("values", "log"), [([0, 175], False), ([130, 2900], False), ([3.4, 8200], True)])
def test_no_data_lie_far_past_the_outermost_ticks(values, log):
    scale = scale_of(Axis("", log=log), values)
    assert scale.percent(scale.ticks[0].value) - scale.percent(min(values)) <= 6
    assert scale.percent(max(values)) - scale.percent(scale.ticks[-1].value) <= 6


@pytest.mark.parametrize(
    ("widths", "cells"),
    [
        ([10, 20], None),
        ([19, 19, 19], [24, 24, 24]),
        ([15] * 6, [16] * 6),
        ([40, 11, 11, 11, 11], [48, 12, 12, 12, 12]),
    ],
)
def test_a_legend_stands_in_columns_and_takes_the_fewest_rows(widths, cells):
    assert key_cells(widths, 48) == cells
