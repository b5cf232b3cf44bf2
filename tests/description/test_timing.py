"""Slips and contradictions in when work is due."""

import pytest

from reportgen.problems import InputError
from tests.described import results_of
from tests.description.helpers import said


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (
            "tasks: [{id: t, every: 1 year, once: 50 h}]",
            "`once` contradicts `every` at 2:24; keep one of them, or write",
        ),
        ("tasks: [{id: t, months: 5, when: Rain}]", "`when` contradicts `months` at 2:25"),
        ("tasks: [{id: t, months: 5, first: 50 h}]", "`first` needs a repeat interval"),
        ("tasks: [{id: t, months: 13}]", "“13” is not a month"),
        ("tasks: [{id: t, months: [May, ju]}]", "“ju” is not a month"),
        ("tasks: [{id: t, every: 1 year, per_year: 2}]", "when"),
        ("tasks: [{id: t, when: Rain, tolerance: 10 %}]", "every"),
        ("tasks: [{id: t, every_operating: [1 km, 2 км]}]", "“2 км” is on the same meter as the value at 2:35"),
        ("tasks: [{id: t, every_operating: 5 laps}]", "“5 laps” is not an amount on a meter"),
        ("tasks: [{id: t, once: 50}]", "give a unit"),
        ("tasks: [{id: t, once: -5 km}]", "cannot be negative"),
        ("services: [{id: a, every: 1 d, includes: b}, {id: b, every: 1 year, includes: []}]", "“b” (at 2:46)"),
        ("services: [{id: a, once: 1 d, includes: b}, {id: b, when: Rain, includes: a}]", "include one another"),
        ("services: [{id: a, every: 1 d, includes: c}]", "“c”"),
        (
            "services: [{id: a, once: 1 d}]\n"
            "policy: {horizon: 1 year, service: a, elements: [{id: e, life: {distribution: exponential, mean: 9 d}}]}",
            "does not recur at known times",
        ),
    ],
)
def test_an_error_names_its_cause(body, words):
    with pytest.raises(InputError) as error:
        results_of(f"equipment: {{id: x}}\n{body}")
    (line,) = said(error.value.problems)
    assert words in line


def test_a_usage_on_a_meter_needs_its_period():
    with pytest.raises(InputError) as error:
        results_of("equipment: {id: x, usage: 30000 km}\ntasks: [{id: t, every: 1 d}]")
    assert "30000 km/year" in said(error.value.problems)[0]
