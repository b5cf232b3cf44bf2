"""The fleet's times from the equipment's availability. One part in series gives T_o = MTBF and a downtime of D."""

import math

import pytest

import reportgen
from tests.document.rates.test_part import printed
from tests.methods.rates.cases import calculated

UNIT = "subsystems: [{id: a, mtbf: 2400 h, repair_time: 1 h}]\navailability: {delay: 3 h}\n"


@pytest.mark.parametrize(
    ("typed", "usage", "mtbf", "restore_time"),
    [
        ("size: 120", 1, 20, 4),
        ("size: 120, restore_time: 5 h", 0.5, 40, 5),
        ("mtbf: 15 h", 0.5, 30, 4),
        ("mtbf: 1 d", 0.5, 24, 4),
    ],
)
def test_the_times_default_to_those_of_the_equipment(typed, usage, mtbf, restore_time):
    text = UNIT + f"fleet: {{{typed}, required_availability: 0.9}}"
    results = calculated(text, f"{{id: x, usage: {usage}}}")
    timing = results.fleet.timeliness
    assert (timing.mtbf_h, timing.restore_time_h) == pytest.approx((mtbf, restore_time))
    down, rate = restore_time / (mtbf + restore_time), 1 / mtbf + 1 / restore_time
    assert results.fleet.interval_h == pytest.approx(-math.log(1 - 0.1 / down) / rate)
    printed(results)


def test_a_hidden_part_that_is_never_checked_leaves_the_fleet_without_times():
    unit = UNIT.replace("mtbf: 2400 h", "parts: [{id: b, mtbf: 2400 h, hidden: true}]")
    results = calculated(unit + "fleet: {size: 120, required_availability: 0.9}")
    assert results.fleet.timeliness is None
    assert "fleet.no_times" in [problem.code for problem in results.problems]
    printed(results)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (UNIT + "fleet: {required_availability: 0.9}", "also needs size"),
        ("fleet: {size: 9, required_availability: 0.9}", "mtbf, restore_time, or an `availability` section"),
    ],
)
def test_what_the_defaults_need_is_named(text, words):
    with pytest.raises(reportgen.InputError, match=words):
        calculated(text)
