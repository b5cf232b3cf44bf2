from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import TypeAdapter

from reportgen.methods.fleet import FleetResult, calculate, findings, plans, sample_to_take
from reportgen.problems import InputError
from tests.methods.fleet.cases import described, exactly_up_to, risks


@pytest.mark.parametrize(("size", "expected"), [(120, (49, 4)), (1_000_000, (80, 7))])
def test_reference_plans(size, expected):
    # As R's AcceptanceSampling gives.
    plan = calculate(described(size=size, plan=risks())).plan
    assert (plan.sample, plan.accept) == expected


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.data(), st.integers(2, 45), st.integers(0, 60), st.integers(0, 60))
def test_plan_is_the_first_of_all_that_meet_both_risks(data, size, alpha, beta):
    good = data.draw(st.integers(0, size - 1))
    bad = data.draw(st.integers(good + 1, size))
    expected = next(
        (n, c)
        for n in range(1, size + 1)
        for c in range(n + 1)
        if exactly_up_to(size, bad, n, c) <= Fraction(beta, 100)
        and 1 - exactly_up_to(size, good, n, c) <= Fraction(alpha, 100)
    )
    result = calculate(described(size=size, plan=risks(good / size, alpha / 100, bad / size, beta / 100)))
    assert (result.plan.sample, result.plan.accept) == expected
    *smaller, last = result.plan_search.candidates
    assert last == result.plan
    assert not any(candidate.meets_risks for candidate in smaller)


def test_a_risk_of_zero_needs_certainty():
    # Only a sample that must hold more than 50 000 of the 150 000 faulty units rules the good fleet out.
    plan = calculate(described(size=1_000_000, plan=risks(false_alarm=0, miss=0))).plan
    assert (plan.sample, plan.accept) == (850_000 + 50_001, 50_000)


def test_no_plan_when_both_shares_are_the_same_count():
    description = described(size=10, plan=risks(good=0.05, bad=0.14), found_faulty=1)
    result = calculate(description)
    assert result.plan is None
    assert (result.plan_search.good_units, result.plan_search.bad_units) == (1, 1)
    assert [(p.severity, p.field[-1]) for p in findings(description, result)] == [
        ("unmet", "plan"),
        ("warning", "found_faulty"),
    ]


@pytest.mark.parametrize(("own", "taken"), [((20, 1), (49, 4)), ((50, 4), (50, 4)), ((120, 0), (49, 4))])
def test_the_given_sample_stands_only_if_it_meets_the_risks(own, taken):
    description = described(size=120, sample=own[0], accept=own[1], plan=risks())
    result = calculate(description)
    assert sample_to_take(description.fleet, result.plan, result.plan_search) == taken


def test_the_count_found_belongs_to_the_given_sample_or_else_the_plan():
    assert calculate(described(size=120, plan=risks(), found_faulty=2)).upper_bound.sample == 49
    assert calculate(described(size=120, plan=risks(), found_faulty=2, sample=20)).upper_bound.sample == 20


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"size": 120, "plan": risks(), "found_faulty": 50}, "found_faulty"),
        ({"size": 10**12, "plan": risks()}, "size"),
        ({"mtbf": 20, "restore_time": 1, "required_availability": 1}, "required_availability"),
    ],
)
def test_refusals_name_their_field(fields, field):
    with pytest.raises(InputError) as refusal:
        calculate(described(**fields))
    assert refusal.value.problems[0].field == ("fleet", field)
    assert field in str(refusal.value)


def test_the_search_stops_at_its_limit(monkeypatch):
    monkeypatch.setattr(plans, "MOST_ROUNDS", 5)
    with pytest.raises(InputError, match="limit of 5 rounds"):
        calculate(described(size=100_000, plan=risks(0.5, 0.49, 0.5001, 0.49)))


def test_result_survives_json():
    timing = {"mtbf": 20, "restore_time": 1, "required_availability": 0.96}
    sample = {"sample": 20, "accept": 1, "faulty_share": 0.1, "found_faulty": 2}
    result = calculate(described(size=120, monitored=102, plan=risks(), **timing, **sample))
    adapter = TypeAdapter(FleetResult)
    assert adapter.validate_json(adapter.dump_json(result)) == result
    assert result.completeness == 0.85
