"""Expected values are printed in Sakovych et al. 2020 and Hnatiuk et al. 2020, or follow from their Table 1."""

import math

import pytest
from pydantic import TypeAdapter

from reportgen.methods.sequence import SequenceResult, findings
from tests.methods.sequence.cases import calculated, paper

IDS = [str(number) for number in range(1, 12)]


@pytest.mark.parametrize(
    ("method", "order", "index_sum", "by_elements", "by_failures", "mean_time"),
    [
        ("listed", "1 2 3 4 5 6 7 8 9 10 11", None, (10, 160), (10, 160), 112.6),
        ("cost", "11 6 7 5 3 8 4 2 1 10 9", pytest.approx(1650.18, abs=0.005), (10, 170), (7, 125), 85.7),
        ("importance", "8 11 9 6 4 5 10 7 3 1 2", pytest.approx(309.640, abs=0.0005), (9, 155), (8, 135), 86.3),
        # Σ p/τ = 1.85 × Σ z/t, with z in 1e-6 per hour: 1.85 × 5.6.
        ("rate_per_time", "8 11 6 5 7 3 4 1 2 9 10", pytest.approx(10.36), (11, 185), (7, 125), 81.65),
    ],
)
def test_orders_and_stops(method, order, index_sum, by_elements, by_failures, mean_time):
    elements = calculated(paper(method, coverage=0.85, basis="elements"))
    failures = calculated(paper(method, coverage=0.8))
    assert elements.order == failures.order == tuple(order.split())
    assert elements.totals.index == index_sum
    assert (elements.stop.count, elements.stop.time_min) == by_elements
    assert (failures.stop.count, failures.stop.time_min) == by_failures
    assert elements.stop.met
    assert failures.stop.met
    assert elements.mean_time_to_fault_min == pytest.approx(mean_time)
    assert [elements.subsystems[name].rank for name in elements.order] == list(range(1, 12))


def test_the_shortest_set_by_elements_leaves_out_a_quarter_of_the_failures():
    result = calculated(paper("shortest", coverage=0.85, basis="elements"))
    assert result.order == ("11", "6", "5", "7", "3", "4", "10", "8", "1", "2", "9")
    assert result.shortest.subsystems == result.order[:7]
    assert (result.stop.count, result.stop.time_min, result.shortest.optimal) == (7, 110, True)
    assert result.stop.coverage == result.shortest.coverage == pytest.approx(2760 / 3140)
    assert result.stop.coverage_failures == pytest.approx(0.63)


def test_the_shortest_set_by_failures():
    shortest = calculated(paper("cost", coverage=0.8)).shortest
    assert (len(shortest.subsystems), shortest.time_min, shortest.coverage) == (7, 125, pytest.approx(0.84))


def test_table_2_of_sakovych():
    result = calculated(paper("cost", "complex-11-printed"))
    printed = [result.subsystems[name] for name in IDS]
    indexes = [93.1, 83.7, 242.9, 112.7, 170.4, 316.1, 125.0, 160.4, 14.4, 24.5, 353.1]
    preferences = [0.0549, 0.0493, 0.1432, 0.0664, 0.1005, 0.1863, 0.0737, 0.0946, 0.0085, 0.0144, 0.2082]
    assert [each.index for each in printed] == pytest.approx(indexes, abs=0.1)
    assert [each.preference for each in printed] == pytest.approx(preferences, abs=0.0001)
    assert [each.rank for each in printed] == [8, 9, 3, 7, 4, 2, 6, 5, 11, 10, 1]
    assert result.totals.index == pytest.approx(1696.3, abs=0.05)


def test_table_2_of_hnatiuk():
    result = calculated(paper("importance", "complex-11-printed"))
    printed = [result.subsystems[name] for name in IDS]
    indexes = [4.934, 2.973, 6.612, 27.707, 13.792, 36.998, 4.189, 118.691, 27.471, 7.321, 61.207]
    preferences = [0.0158, 0.0095, 0.0212, 0.0888, 0.0442, 0.1186, 0.0134, 0.3805, 0.0881, 0.0235, 0.1964]
    assert [each.index for each in printed] == pytest.approx(indexes, abs=0.001)
    assert [each.preference for each in printed] == pytest.approx(preferences, abs=0.0002)
    assert [each.rank for each in printed] == [9, 11, 8, 4, 6, 3, 10, 1, 5, 7, 2]
    assert printed[7].preference == pytest.approx(0.3805, abs=0.00005)


def test_six_checks_do_not_give_the_coverage_that_sakovych_reads_off_its_plot():
    result = calculated(paper("cost", "complex-11-printed", coverage=0.8))
    assert result.progress[5].coverage == pytest.approx(0.74)
    assert result.stop.count == 7


@pytest.mark.parametrize(
    ("method", "stop", "count", "printed"),
    [
        # The rates in this order add up to 20, 27, 37, 43, 68, 74; the targets need 50, 71.2 and 66.7.
        ("cost", {"mtbf": 20_000}, 5, 4),
        ("cost", {"reliability": {"value": 0.95, "over": 720}}, 6, 4),
        # 25, 45, 52, 62, 66, 72.
        ("importance", {"mtbf": 15_000}, 6, 5),
        # 4, 8, 18, 28, 34, 41, 47, 72.
        ("listed", {"mtbf": 20_000}, 8, 7),
        ("listed", {"reliability": {"value": 0.95, "over": 720}}, 8, 7),
    ],
)
def test_counts_for_mtbf_and_reliability_are_near_those_read_off_the_plots(method, stop, count, printed):
    found = calculated(paper(method, "complex-11-printed", **stop)).stop.count
    assert found == count
    assert abs(found - printed) <= 2


def test_mtbf_and_reliability_after_every_check():
    result = calculated(paper("importance"))
    rates = [25, 45, 49, 56, 66, 72, 76, 82, 92, 96, 100]
    assert [state.mtbf_h for state in result.progress] == pytest.approx([1e6 / rate for rate in rates])
    assert [state.reliability for state in result.progress] == pytest.approx([math.exp(-720e-6 * z) for z in rates])


def test_gains():
    description = paper("importance", coverage=0.85, basis="elements")
    result = calculated(description)
    listed, full, shortest = result.gains.listed, result.gains.full_check, result.gains.shortest
    assert (listed.checks, listed.checks_share, listed.time_min, listed.time_share) == (1, 0.1, 5, 5 / 160)
    assert (full.checks, full.checks_share, full.time_min, full.time_share) == (2, 2 / 11, 30, 30 / 185)
    assert (shortest.checks, shortest.time_min) == (-2, -45)
    assert set(result.alternatives) == {"cost", "rate_per_time", "shortest", "listed"}
    assert findings(description, result) == []


def test_the_result_round_trips_through_json():
    result = calculated(paper("importance", coverage=0.85, basis="elements"))
    adapter = TypeAdapter(SequenceResult)
    assert adapter.validate_json(adapter.dump_json(result, warnings="error")) == result
    assert "np." not in repr(result)
