import pytest
from scipy import stats

from reportgen.methods.policy import calculate
from reportgen.methods.policy.intervals import student_quantile
from tests.methods.policy.cases import codes, dn, element, estimated, exponential, policy_of

SEEDS = range(300)


def covers(estimate, truth):
    return estimate.low <= truth and (estimate.high is None or truth <= estimate.high)


def coverage(policy, mtbf, cost):
    outcomes = [estimated(policy.model_copy(update={"seed": seed})) for seed in SEEDS]
    return (
        sum(covers(outcome.mtbf_h, mtbf) for outcome in outcomes) / len(SEEDS),
        sum(covers(outcome.cost_per_h, cost) for outcome in outcomes) / len(SEEDS),
    )


@pytest.mark.parametrize("stop", [{"iterations": 40}, {"iterations": 5000, "precision": 0.1}])
def test_intervals_cover_the_truth_of_exponential_lives(stop):
    units = element("a", exponential(1000), part_cost=2), element("b", exponential(4000), part_cost=10)
    shares = coverage(policy_of(*units, horizon=1500, **stop), 800, 2 / 1000 + 10 / 4000)
    assert shares == pytest.approx((0.95, 0.95), abs=0.035)


def test_intervals_cover_the_reference_values_of_a_serviced_element():
    unit = element(level=0.5, part_cost=2, service_cost=1)
    shares = coverage(policy_of(unit, interval=3000, iterations=50), 175_200 / 4.79, (2 * 4.79 + 22.68) / 175_200)
    assert shares == pytest.approx((0.95, 0.95), abs=0.035)


def test_intervals_hold_when_a_run_sees_about_two_failures():
    policy = policy_of(element(life=exponential(50_000), part_cost=1), horizon=1000, iterations=100)
    assert min(coverage(policy, 50_000, 1 / 50_000)) >= 0.92


@pytest.mark.parametrize("histories", [2, 10, 50, 51, 10_000])
def test_students_quantile(histories):
    assert student_quantile(histories) == pytest.approx(stats.t(histories - 1).ppf(0.975), abs=3e-5)


def test_the_run_stops_soon_after_the_precision_is_reached():
    """A Poisson count of mean 5 needs (1.96/0.02)²/5 = 1921 histories for 2 %."""
    policy = policy_of(element(life=exponential(1000), part_cost=1), horizon=5000, iterations=10**6, precision=0.02)
    result = calculate(policy)
    assert result.current.stopped_by == "precision"
    assert result.current.precision <= 0.02
    assert 1800 <= result.current.histories <= 1921 * 1.6
    assert codes(policy, result) == set()


@pytest.mark.parametrize(
    ("life", "fields", "code"),
    [
        (dn(), {"precision": 0.001}, "imprecise"),
        (dn(10**9, 0.1), {"precision": 0.1}, "too_few_events"),
        (dn(), {"iterations": 30}, "few_histories"),
    ],
)
def test_a_run_that_ends_by_its_count_says_so(life, fields, code):
    policy = policy_of(element(life=life), **{"iterations": 777, **fields})
    result = calculate(policy)
    assert (result.current.stopped_by, result.current.histories) == ("iterations", policy.iterations)
    assert codes(policy, result) == {code}
