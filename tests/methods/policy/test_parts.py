"""The policy on the tree of parts, and on the calendar's clock."""

import math

import pytest

from reportgen import InputError
from tests.methods.policy.cases import FAN, PRICED_FAN, SERVICES, from_yaml, near, warned
from tests.methods.policy.test_reference import dn_renewals

RELAY = {"id": "relay", "count": 4, "mtbf": "80000 h"}
EVERY_1000_H = {"interval": "1000 h"}


def test_every_part_is_an_element_and_so_is_the_remainder():
    result = from_yaml(FAN, RELAY, policy=EVERY_1000_H, subsystem={"failure_rate": "300e-6 /h"}).policy
    remainder = 300e-6 - 1 / 6000 - 4 / 80_000
    assert list(result.elements) == ["fan", "relay", "cooling.other"]
    assert result.ordered.serviced == ("fan",)
    assert result.ordered.units["relay"].mtbf_h == pytest.approx(80_000)
    assert result.ordered.units["cooling.other"].failures_per_h == pytest.approx(remainder)
    assert near(result.no_maintenance.failures, dn_renewals(6000, 0.3, 35_040) + (50e-6 + remainder) * 35_040)


@pytest.mark.parametrize("is_listed", [False, True])
def test_hours_are_operating_time_and_years_are_calendar_time(is_listed):
    battery = {"id": "battery", "life": {"distribution": "dn", "mean": "2 year", "cv": 0.2}}
    policy = {"interval": "500 h", **({"elements": [FAN, battery]} if is_listed else {})}
    result = from_yaml(FAN, battery, policy=policy, equipment={"usage": "25 %"}).policy
    assert (result.horizon_h, result.ordered.interval_h) == (35_040, 2000)
    assert (result.elements["fan"].mean_h, result.elements["battery"].mean_h) == (24_000, 17_520)


def test_the_required_mtbf_in_hours_is_operating_time():
    """A quarter of the time in use, the relays fail every 20 000 operating hours, or 80 000 calendar hours."""
    for required, meets in (("15000 h", True), ("30000 h", False), ("4 year", True)):
        result = from_yaml(RELAY, policy={"optimize": {"min_mtbf": required}}, equipment={"usage": "25 %"}).policy
        assert result.ordered.meets_min_mtbf is meets


def test_a_redundant_unit_bears_only_the_loss_of_the_outages():
    """Of a pair, a failure stops the equipment only when the other unit is down."""
    pair = {"id": "pair", "count": 2, "needed": 1, "mtbf": "10000 h", "repair_time": "10 h", "failure_loss": 1000}
    seen_at_once = from_yaml(pair | {"hidden": False}).policy.elements["pair"]
    assert seen_at_once.cost_per_failure == pytest.approx(1000 * 10 / 10_010)
    # With r(t) = r·exp(−t/U), the share is 1 − mean(r²)/mean(r) over the year between checks.
    x, r = 8760 / 10_000, 10_000 / 10_010
    share = 1 - r * (1 + math.exp(-x)) / 2
    assert from_yaml(pair, services=SERVICES).policy.elements["pair"].cost_per_failure == pytest.approx(1000 * share)
    assert from_yaml(pair).policy.elements["pair"].cost_per_failure == 1000, "nothing would find the first failure"


def test_a_warning_and_a_limit_name_the_parts_own_field():
    board = {"id": "board", "life": {"distribution": "weibull", "scale": "9000 h", "shape": 1.1}, "level": 0.5}
    assert warned(from_yaml(RELAY, board, policy=EVERY_1000_H)) == {("little_wear", "subsystems[0].parts[1].level")}
    with pytest.raises(InputError) as refusal:
        from_yaml(RELAY, {"id": "fuse", "life": {"distribution": "exponential", "mean": "0.01 h"}})
    assert [problem.field_name for problem in refusal.value.problems] == ["subsystems[0].parts[1].life"]


@pytest.mark.parametrize(
    ("part", "fields", "code", "field"),
    [
        (FAN, {}, "rules.level_needs_interval", "policy.interval"),
        (FAN, {"services": SERVICES}, "policy_problems.level_needs_service", "policy.interval"),
        (FAN, {"services": SERVICES, "policy": {"service": "halve"}}, "rules.unknown_id", "policy.service"),
        (FAN, {"services": SERVICES, "policy": {"service": "half", **EVERY_1000_H}}, "rules.one_of", "policy.service"),
        ({"id": "fan"}, {}, "tree.needs_rate", "subsystems[0].parts[0].failure_rate"),
        (PRICED_FAN, {"subsystems": []}, "reading.required", "policy.elements"),
    ],
)
def test_what_is_refused(part, fields, code, field):
    with pytest.raises(InputError) as refusal:
        from_yaml(part, **fields)
    assert [(problem.code, problem.field_name) for problem in refusal.value.problems] == [(code, field)]


def test_the_delay_lengthens_a_spare_units_downtime():
    """D is 4 h of delay and 10 h of repair."""
    pair = {"id": "pair", "count": 2, "needed": 1, "hidden": False, "mtbf": "10000 h", "failure_loss": 1000}
    results = from_yaml(pair, subsystem={"repair_time": "10 h"}, availability={"delay": "4 h"})
    assert results.policy.elements["pair"].cost_per_failure == pytest.approx(1000 * 14 / 10_014)
