import pytest

from reportgen.language import Language
from reportgen.methods.crew import calculate, findings
from reportgen.methods.crew.results import CrewChoice
from reportgen.problems import InputError
from tests.methods.crew.cases import described, option


def said(description):
    problems = findings(description, calculate(description))
    return [Language("en").plain(problem.phrase()).replace("\u00a0", " ") for problem in problems]


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"damage": 0.01, "specialists": 2, "max_restore_time": 20}, ("joint", 2)),
        ({"specialists": 2}, ("independent", 1)),
        ({"specialists": 3, "minimize": "time"}, ("joint", 3)),
        ({"specialists": 3, "minimize": "time", "hourly_rates": (60,), "max_cost": 35}, ("joint", 2)),
        # An apprentice who is paid little makes the faster pair the cheaper too.
        ({"specialists": 2, "hourly_rates": (200, 20)}, ("joint", 2)),
        # With equal costs the faster wins.
        ({"specialists": 2, "hourly_rates": (0,)}, ("joint", 2)),
        # One round finds any of three elements, so a third person adds nothing.
        ({"elements": 3, "specialists": 4, "check_confidence": 1, "minimize": "time"}, ("joint", 2)),
    ],
)
def test_the_recommendation(fields, expected):
    description = described(**fields)
    result = calculate(description)
    assert (result.recommended.kind, result.recommended.size) == expected
    assert findings(description, result) == []


def test_zone_search_needs_a_zone_for_everybody():
    options = calculate(described(specialists=3, zones=2)).options
    expected = [("independent", 1), ("joint", 2), ("joint", 3), ("zone", 2)]
    assert [(each.kind, each.size) for each in options] == expected


def test_a_loser_is_given_its_margin():
    (loss,) = calculate(described(specialists=2)).losses
    assert (loss.option, loss.measure) == (CrewChoice("joint", 2), "labour")
    assert loss.margin == pytest.approx((2 * 16.728 - 22.885) / 60, rel=1e-3)


def test_a_limit_met_on_paper_is_met():
    fields = {"elements": 8, "check_time": 0.1, "repair_time": 0, "check_confidence": 1}
    assert option("independent", 1, **fields, max_restore_time=0.3).feasible


def test_with_no_feasible_option_the_nearest_and_its_excess_are_named():
    description = described(specialists=2, max_restore_time=15)
    assert calculate(description).recommended is None
    (text,) = said(description)
    assert "crew.max_restore_time" in text
    assert "joint search by 2 specialists: the time to restore of 16.7 min is 1.7 min over the limit (15 min)" in text


def test_the_deviation_alone_can_reject_an_option():
    # 256 elements: ρ = ½·(255 + 8)·g·p⁷ and ρ_max = 255·g·p⁷.
    breaches = option("independent", 1, elements=256).breaches
    expected = {"deviation": 131.5 * 0.005 * 0.995**7, "deviation_max": 255 * 0.005 * 0.995**7}
    assert {breach.limit: breach.value for breach in breaches} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"damage": 0.25}, "warning: crew.damage"),
        ({"elements": 1000, "damage": 0.005, "check_confidence": 0.999}, "warning: crew.damage"),
        ({"damage": 0.1, "check_confidence": 0.9997}, "warning: crew.check_confidence"),
        ({"damage": 0.1, "form": "maximal"}, "warning: crew.form"),
        ({"damage": 0.9}, "Check every element in turn"),
        ({"elements": 4096, "check_confidence": 1e-12}, "Use more reliable checks"),
        ({"elements": 2, "zones": 2, "specialists": 2, "minimize": "time"}, "warning: crew.zones"),
    ],
)
def test_warnings(fields, words):
    assert any(words in text for text in said(described(**fields)))


def test_the_papers_range_does_not_concern_one_defect():
    assert said(described(damage=0.001, check_confidence=1)) == []


def test_too_long_a_walk_is_refused_at_its_field():
    with pytest.raises(InputError, match=r"crew\.elements: .*form: minimal"):
        calculate(described(elements=50_000, form="maximal"))


def test_the_damage_curve_passes_through_the_decision():
    result = calculate(described(elements=400, damage=0.05, specialists=2))
    curve = result.damage_curves[0]
    assert curve.restore_time_min[curve.damage.index(0.05)] == pytest.approx(485.99, abs=0.005)


def test_zone_search_is_judged_on_whole_zones():
    fields = {"elements": 400, "damage": 0.05, "specialists": 4, "zones": 5, "max_restore_time": 130}
    result = calculate(described(**fields))
    three, four = result.options[-2:]
    # Either way somebody takes two of the five zones, each a fifth of the work.
    assert (three.restore_time_min, four.restore_time_min) == pytest.approx((195.3, 195.3), abs=0.05)
    assert four.even_share_time_min == pytest.approx(195.3 * 5 / 8, abs=0.05)
    assert result.recommended is None
