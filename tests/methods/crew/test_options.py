"""Expected figures come from Romanenko 2015, from its formulas worked separately, or from enumeration."""

from math import log

import pytest

from reportgen.methods.search_trees import Shape
from tests.methods.crew.cases import enumerated, option

PAPER = {"damage": 0.01, "check_confidence": 0.99, "zones": 2}
DAMAGED = {"elements": 400, "damage": 0.05, "zones": 4}


@pytest.mark.parametrize(
    ("fields", "kind", "size", "printed"),
    [
        (PAPER, "independent", 1, "5.7451 0.9439 23.557"),
        (PAPER, "zone", 2, "4.7692 0.9532 20.256"),
        (PAPER, "joint", 2, "3.7059 0.9283 17.363"),
        ({"damage": 0.01}, "independent", 1, "5.7451 0.9716 22.885"),
        ({"damage": 0.01}, "joint", 2, "3.7059 0.9635 16.728"),
        (DAMAGED, "independent", 1, "122.962 0.9648 485.99"),
        (DAMAGED, "zone", 4, "125.974 0.9663 123.65"),
        (DAMAGED, "joint", 3, "65.195 0.9621 237.93"),
    ],
)
def test_reference_values(fields, kind, size, printed):
    found = option(kind, size, **fields)
    for value, text in zip(
        (found.checks, found.correct_diagnosis, found.restore_time_min), printed.split(), strict=True
    ):
        assert f"{value:.{len(text.split('.')[1])}f}" == text


@pytest.mark.parametrize(("kind", "size", "minutes"), [("independent", 1, 24.0), ("zone", 2, 20.3), ("joint", 2, 17.3)])
def test_the_times_of_the_papers_table_4_fit_one_whole_defect(kind, size, minutes):
    assert option(kind, size, **PAPER).restore_time_min == pytest.approx(minutes, rel=0.02)


@pytest.mark.parametrize(
    ("elements", "kind", "size", "expected"),
    [
        (64, "independent", 1, (0.168230, 0.307203, 0.168230, 0.307203)),
        (27, "joint", 2, (0.052013, 0.078020, 0.039010, 0.063391)),
    ],
)
def test_reference_deviations(elements, kind, size, expected):
    found = option(kind, size, elements=elements)
    published = (found.published_deviation, found.published_deviation_max)
    assert (found.deviation, found.deviation_max, *published) == pytest.approx(expected, abs=5e-7)


@pytest.mark.parametrize(("crew", "rounds"), [(2, 2), (3, 3), (4, 2)])
def test_the_published_estimate_is_the_papers_table_2_for_a_perfect_tree(crew, rounds):
    elements = (crew + 1) ** rounds
    found = option("joint", crew, elements=elements)
    one_wrong = 0.005 * 0.995 ** (crew * rounds - 1)
    assert found.published_deviation == pytest.approx(0.5 * (rounds + (elements - 1) / crew) * one_wrong)
    assert found.published_deviation_max == pytest.approx((elements - 1) / crew * one_wrong)


@pytest.mark.parametrize("form", ["minimal", "maximal"])
@pytest.mark.parametrize(
    ("kind", "size", "outcomes"),
    [*(("independent", 1, each) for each in [(2,), (3,), (4, 3, 2), (2, 5)]), ("joint", 2, (3,)), ("joint", 4, (5,))],
)
def test_trees_agree_with_enumeration(kind, size, outcomes, form):
    for elements in [*range(2, 14), 28]:
        own = outcomes if kind == "independent" else (2,)
        found = option(kind, size, elements=elements, outcomes=own, form=form, check_confidence=0.97)
        exact = (found.checks, found.correct_diagnosis, found.deviation, found.deviation_max)
        expected = enumerated(Shape(outcomes, form), elements, size, 0.97)
        assert (*exact, found.published_deviation, found.published_deviation_max) == pytest.approx(expected)


def test_a_specialist_takes_zones_one_after_another():
    found = option("zone", 2, elements=40, zones=5)
    assert (found.checks, found.elapsed_checks) == (3, 9)
    assert found.restore_time_min == pytest.approx((3 * 9 + 5) / 0.995**3)


def test_several_defects_with_three_outcomes_follow_table_1():
    share, defects, m = 0.04, 20, 3
    a = (m - 1) / (1 - share)
    checks = (1 - share) * (a - 1) * (a + m) / (2 * defects * (m - 1) ** 2) + 2 * (defects - 1)
    checks += defects * log((1 - share) / (share * (m - 1)), m)
    found = option("independent", 1, elements=500, damage=share, outcomes=(3, 2))
    assert (found.checks, found.correct_diagnosis) == pytest.approx((checks, 0.995 ** (1 + checks / defects)))
    # 500 elements in 41.7 groups make groups of exactly 12.
    assert found.deviation == pytest.approx(enumerated(Shape((3, 2), "minimal"), 12, 1, 0.995)[2])


@pytest.mark.parametrize(
    ("kind", "size", "damage", "several"),
    [("independent", 1, 0.01, False), ("joint", 2, 0.0101, True), ("zone", 2, 0.069, False), ("zone", 2, 0.07, True)],
)
def test_where_one_defect_ends_and_several_begin(kind, size, damage, several):
    assert (option(kind, size, elements=100, zones=7, damage=damage).grouping is not None) == several


@pytest.mark.parametrize(("rates", "per_hour"), [((200,), 400), ((200, 150, 90), 350)])
def test_a_crew_is_paid_its_first_rates(rates, per_hour):
    found = option("joint", 2, hourly_rates=rates)
    assert (found.labour_h, found.cost) == pytest.approx((2 * 16.728 / 60, per_hour * 16.728 / 60), rel=1e-4)


def test_more_groups_than_elements_is_not_applicable():
    assert option("independent", 1, damage=0.5).applicable
    assert option("independent", 1, damage=0.51).reason == "too_many_groups"


def test_perfect_readings_never_deviate():
    found = option("independent", 1, check_confidence=1)
    assert (found.correct_diagnosis, found.deviation_max, found.published_deviation) == (1, 0, 0)


def test_an_estimate_too_large_for_a_float_is_left_out():
    found = option("independent", 1, elements=2000, form="maximal")
    assert found.published_deviation is None
    assert found.checks == pytest.approx((2000 * 2001 / 2 - 1) / 2000)
