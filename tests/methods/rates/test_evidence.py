"""Expected values are the closed form (ln 2 + r)/(ln 2/λ₀ + θ), and Garwood's table of Poisson limits."""

import math

import pytest
from scipy import stats

import reportgen
from tests.methods.rates.cases import calculated

LN_2 = math.log(2)
RATED = """\
  - {id: psu, failure_rate: 60e-6 /h, check_time: 10 min}
  - {id: transmitter, failure_rate: 50e-6 /h, check_time: 15 min}
  - {id: receiver, failure_rate: 40e-6 /h, check_time: 15 min}
"""


def with_modem(fields, sequence="{stop: {coverage: 85 %}}", more=""):
    text = f"subsystems:\n{RATED}  - {{id: modem, check_time: 10 min, {fields}}}\nsequence: {sequence}\n{more}"
    return calculated(text)


def codes(results):
    return [problem.code for problem in results.problems]


def test_a_subsystem_that_never_failed_does_not_take_over_the_plan():
    results = with_modem("failures: 0, operating_time: 500 h")
    assert results.sequence.subsystems["modem"].failure_rate_per_h == pytest.approx(48.26e-6, abs=5e-9)
    assert (results.sequence.stop.count, codes(results)) == (4, [])


@pytest.mark.parametrize(
    ("fields", "rate", "conflicts"),
    [
        ("failures: 10, operating_time: 1e5 h", 1e-4, False),
        ("failures: 10, operating_time: 1e5 h, mtbf: 8000 h", (LN_2 + 10) / (LN_2 * 8000 + 1e5), False),
        ("failures: 0, operating_time: 1e4 h, failure_rate: 2e-5 /h", LN_2 / (LN_2 / 2e-5 + 1e4), False),
        # The weighted rate, 13.5e-6 /h, lies below the interval of 10 failures, which starts at 4.795.
        ("failures: 10, operating_time: 1e5 h, failure_rate: 1e-6 /h", 4.795e-5, True),
        ("failures: 0, operating_time: 1e6 h, failure_rate: 1e-4 /h", LN_2 / (LN_2 / 1e-4 + 1e6), True),
    ],
)
def test_a_stated_rate_is_weighed_against_the_records(fields, rate, conflicts):
    results = with_modem(fields, "{}")
    assert results.tree.subsystems["modem"] == pytest.approx(rate, rel=1e-4)
    assert codes(results) == ["tree.conflict"] * conflicts


def test_a_part_is_weighed_against_the_units_of_the_other_parts():
    parts = "{id: a, count: 100, failure_rate: 1e-6 /h}, {id: b, mtbf: 5e5 h}, {id: c, failure_rate: 0 /h}"
    tree = with_modem(f"parts: [{parts}, {{id: d, count: 2, failures: 0, operating_time: 900 h}}]").tree
    # The median of 1, 2, 40, 50 and 60 per million hours.
    unit = LN_2 / (LN_2 / 40e-6 + 900)
    assert tree.parts["d"].unit_rate_per_h == pytest.approx(unit)
    assert tree.subsystems["modem"] == pytest.approx(102e-6 + 2 * unit)


def test_a_guessed_rate_does_not_contradict_the_parts():
    fields = "failures: 0, operating_time: 500 h, parts: [{id: a, failure_rate: 1e-4 /h}]"
    assert with_modem(fields).tree.subsystems["modem"] == pytest.approx(1e-4)
    with pytest.raises(reportgen.InputError, match="these parts fail at"):
        with_modem(fields.replace("500 h", "1e6 h"))


def test_with_nothing_to_weigh_against_the_rate_is_warned_of():
    text = "subsystems: [{id: a, failures: 0, operating_time: 500 h, check_time: 5 min}]\nsequence: {}\n"
    results = calculated(text)
    assert (results.tree.rate_per_h, codes(results)) == (pytest.approx(LN_2 / 500), ["tree.no_prior"])


def test_a_rate_of_zero_cannot_be_a_prior():
    with pytest.raises(reportgen.InputError, match="a rate of zero cannot be weighed"):
        with_modem("failure_rate: 0 /h, failures: 1, operating_time: 500 h")


@pytest.mark.parametrize("method", ["rate_per_time", "shortest"])
@pytest.mark.parametrize("shape", ["{}", "parts: [{{id: card, {}}}]"])
def test_one_early_failure_does_not_cancel_the_other_checks_in_silence(shape, method):
    fields = shape.format("failures: 1, operating_time: 500 h")
    results = with_modem(fields, f"{{method: {method}, stop: {{coverage: 70 %}}}}")
    # At 0.0253/500 h the modem has 25 % of the failures: with psu 55 %, and with the transmitter 80 %.
    assert results.sequence.order[: results.sequence.stop.count] == ("modem",)
    assert (results.sequence.doubt.thin, results.sequence.doubt.checks) == (("modem",), ("psu", "transmitter"))
    assert codes(results) == ["sequence_problems.thin_evidence"]


def test_three_failures_are_not_thin():
    results = with_modem("failures: 3, operating_time: 1500 h")
    assert (results.sequence.stop.count, results.sequence.doubt, codes(results)) == (1, None, [])


def test_two_early_failures_do_not_hide_behind_each_other():
    thin = "".join(f"  - {{id: {id}, failures: 1, operating_time: 500 h, check_time: 5 min}}\n" for id in "ab")
    sequence = calculated(f"subsystems:\n{RATED}{thin}sequence: {{stop: {{coverage: 60 %}}}}\n").sequence
    assert (sequence.stop.count, sequence.doubt.thin, sequence.doubt.checks) == (2, ("a", "b"), ("psu",))


@pytest.mark.parametrize("shape", ["{}", "parts: [{{id: card, {}}}]"])
def test_the_trials_draw_an_observed_rate_from_its_gamma_law(shape):
    fields = shape.format("failures: 2, operating_time: 20000 h")
    found = with_modem(fields, more="sensitivity: {uncertainty: 0.1 %}\n").sequence.sensitivity
    # The modem stays first while its rate is above psu's.
    assert found.ranks["modem"].same_rank_share == pytest.approx(stats.gamma.sf(60e-6 * 20000, 2), abs=0.04)
