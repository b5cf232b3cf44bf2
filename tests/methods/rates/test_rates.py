"""Expected values are closed forms: count / mean life, and the usage's share of 8760 h."""

import math

import pytest

import reportgen
from reportgen.description.equipment import EquipmentTree

COOLING = """\
subsystems:
  - {id: radio, mtbf: 20000 h}
  - id: cooling
    failure_rate: 90e-6 /h
    repair_time: 30 min
    parts:
      - {id: fan, count: 3, needed: 2, life: {distribution: dn, mean: 40000 h, cv: 0.4}}
"""


@pytest.fixture
def load(tmp_path):
    def load(text, equipment="{id: x}"):
        path = tmp_path / "x.yaml"
        path.write_text(f"equipment: {equipment}\n{text}services: [{{id: a, every: 3 month}}]\n", encoding="utf-8")
        return reportgen.load(path)

    return load


def test_what_the_parts_leave_over_is_one_more_part(load):
    tree = reportgen.calculate(load(COOLING)).tree
    rates = {id: part.rate_per_h for id, part in tree.parts.items()}
    assert rates == pytest.approx({"radio": 50e-6, "fan": 75e-6, "cooling.other": 15e-6})
    assert tree.mtbf_h == pytest.approx(1 / 140e-6)


@pytest.mark.parametrize("stated", ["75e-6", "74.3e-6"])
def test_parts_that_fill_their_subsystem_to_within_rounding_leave_nothing(load, stated):
    tree = reportgen.calculate(load(COOLING.replace("90e-6", stated))).tree
    assert list(tree.parts) == ["radio", "fan"]
    assert tree.subsystems["cooling"] == pytest.approx(75e-6)


def test_a_part_inherits_and_a_spare_unit_fails_unseen(load):
    parts = EquipmentTree(load(COOLING)).parts
    assert (parts["fan"].repair_time, parts["fan"].hidden, parts["radio"].hidden) == (30, True, False)


@pytest.mark.parametrize("usage", ["2190 h/year", "6 h/d", "25 %", "0.25", "42 год на тиждень", "182.5 h per month"])
@pytest.mark.parametrize(
    ("given", "calendar_hours"),
    [
        ("mtbf: 1000 h", 4000),
        ("mtbf: 4 year", 35040),
        ("failure_rate: 2 /year", 4380),
        ("failure_rate: 1e6 FIT", 4000),
        ("failures: 10, operating_time: 1 year", 3504),
        ("life: {distribution: weibull, scale: 100 d, shape: 2}", 2400 * math.sqrt(math.pi) / 2),
    ],
)
def test_hours_are_operating_and_days_are_calendar(load, usage, given, calendar_hours):
    description = load(f"subsystems: [{{id: s, parts: [{{id: p, {given}}}]}}]\n", f"{{id: x, usage: {usage}}}")
    tree = reportgen.calculate(description).tree
    assert (tree.mtbf_h, tree.rate_per_h) == pytest.approx((calendar_hours, 4 / calendar_hours))


@pytest.mark.parametrize(
    ("right", "wrong", "code", "line", "other_place"),
    [
        ("90e-6", "74e-6", "tree.parts_exceed", 7, "5:19"),
        ("needed: 2", "needed: 4", "tree.needed_above_count", 8, "8:26"),
        ("id: fan", "id: radio", "rules.id_twice", 8, "3:10"),
        ("id: fan", "id: cooling.other", "tree.id_reserved", 8, ""),
        (
            "life: {distribution: dn, mean: 40000 h, cv: 0.4}",
            "mtbf: 5 year, level: 0.5",
            "tree.level_needs_life",
            8,
            "",
        ),
        ("count: 3,", "count: 3, mtbf: 5 year,", "rules.one_of", 8, ""),
        (
            "20000 h}\n  - id: cooling",
            "20000 h, after: cooling}\n  - id: cooling\n    after: [radio]",
            "tree.circle",
            3,
            "5:5",
        ),
        ("20000 h}", "20000 h, after: [mast]}", "rules.unknown_id", 3, ""),
        ("20000 h}", "20000 h, service: b}", "rules.unknown_id", 3, ""),
        ("20000 h}", "20000 h, steps: [{action: x, part: fin}]}", "rules.unknown_id", 3, ""),
    ],
)
def test_a_contradiction_names_both_places(load, right, wrong, code, line, other_place):
    with pytest.raises(reportgen.InputError) as raised:
        reportgen.calculate(load(COOLING.replace(right, wrong)))
    (problem,) = raised.value.problems
    assert (problem.code, problem.place.line) == (code, line)
    assert other_place in problem.text.en


@pytest.mark.parametrize("usage", ["400 h", "25 h/d", "30", "400 kg/year"])
def test_a_usage_that_is_no_share_of_the_time_is_refused(load, usage):
    with pytest.raises(reportgen.InputError) as raised:
        load(COOLING, f"{{id: x, usage: {usage}}}")
    assert [problem.code for problem in raised.value.problems] == ["values.not_usage"]
