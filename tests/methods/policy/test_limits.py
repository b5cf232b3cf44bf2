import tracemalloc

import pytest

from reportgen.description.models import Life, Optimize
from reportgen.methods.calculation import calculate as calculate_all
from reportgen.methods.policy import calculate, check_limits, effort
from reportgen.methods.policy.plans import PolicyItem, current_plan
from reportgen.problems import InputError
from tests.methods.policy.cases import described, dn, element, estimated, exponential, policy_of, weibull

MANY = Optimize(intervals=tuple(range(1000, 1100)), levels=tuple(n / 100 for n in range(1, 100)))
CROWD = [element(f"e{n}", level=0.5) for n in range(700)]


@pytest.mark.parametrize(
    ("policy", "code", "field"),
    [
        (policy_of(element(life=dn(1e-6))), "renewals", "policy.elements[0].life"),
        (policy_of(element(life=weibull(1e-6, 0.2))), "renewals", "policy.elements[0].life"),
        (policy_of(element(level=1e-9), interval=0.5), "renewals", "policy.elements[0].level"),
        (policy_of(element(level=0.5), interval=1e-3), "inspections", "policy.interval"),
        (policy_of(element(), iterations=10**9), "work", "policy.iterations"),
        (policy_of(element(count=10**6), iterations=10**4), "work", "policy.iterations"),
        (policy_of(element(level=0.5), optimize=MANY), "pairs", "policy.optimize"),
        (policy_of(*CROWD, optimize=Optimize()), "candidates", "policy.optimize"),
        (policy_of(element(life=Life(distribution="dm", mean=100, cv=3))), "cv", "policy.elements[0].life.cv"),
        (policy_of(element(life=weibull(100, 0.01))), "shape", "policy.elements[0].life.shape"),
    ],
)
def test_a_refusal_names_the_limit_before_anything_is_simulated(policy, code, field):
    for attempt in (check_limits, lambda policy: calculate(policy, lambda share: pytest.fail("it has started"))):
        with pytest.raises(InputError, match="limit") as refusal:
            attempt(policy)
        (problem,) = refusal.value.problems
        assert (problem.message.key, problem.field_name) == (f"policy_problems.{code}", field)


@pytest.mark.parametrize("life", [dn(500, 10), dn(500, 0.01), weibull(50, 0.2), weibull(500, 50), exponential(500)])
@pytest.mark.parametrize("level", [None, 0.01, 0.6])
def test_the_planned_work_is_not_below_the_real_work(life, level):
    policy = policy_of(element(life=life, level=level), horizon=5000, interval=70, degradation="wiener", iterations=200)
    item, outcome = PolicyItem.of(policy.elements[0]), estimated(policy)
    (rule,) = current_plan(policy, [item]).rules
    assert outcome.failures.low + outcome.services.low <= effort.renewals(item.law, rule, policy.horizon)


def test_memory_does_not_grow_with_the_histories():
    tracemalloc.start()
    try:
        estimated(policy_of(element(), horizon=10_000, iterations=1_000_000))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 4_000_000, "less than one number for each history"


def test_only_a_long_simulation_says_its_time_before_it_starts():
    class AnnouncedError(Exception):
        pass

    def stop(seconds):
        raise AnnouncedError(seconds)

    assert calculate_all(described(policy_of(element())), announce=stop).policy
    with pytest.raises(AnnouncedError) as said:
        calculate_all(
            described(policy_of(element(), iterations=4 * 10**8)), lambda _: pytest.fail("started"), None, stop
        )
    assert 60 < said.value.args[0] < 600
