import subprocess
import sys

import pytest

from reportgen.description.models import Life
from reportgen.methods.lives import calculate, findings, fitted_life
from reportgen.problems import InputError
from tests.methods.lives.cases import described, early_failures_only, records, wearing


def test_records_are_replaced_by_the_best_law_or_the_one_asked_for():
    log = wearing(300)
    description = described(("auto", log), ("exponential", log))
    fits = calculate(description)
    given, best, asked = (fitted_life(element.life, fits.get(element.id)) for element in description.policy.elements)
    assert given == description.policy.elements[0].life
    # The law that the records were drawn from.
    assert (best.distribution, best.records) == ("weibull", None)
    assert (best.scale, best.shape) == pytest.approx((1000, 2.5), rel=0.1)
    assert asked.mean == pytest.approx(sum(log.times) / sum(log.failed))
    assert asked == Life(distribution="exponential", mean=asked.mean)


def test_a_law_asked_for_against_the_records_is_warned_of():
    description = described(("auto", wearing()), ("exponential", wearing()))
    problems = findings(description, calculate(description))
    assert {problem.field for problem in problems} == {("policy", "elements", 2, "life", "records")}
    assert [dict(problem.message.args)["caution"].key for problem in problems] == ["lives.poor", "lives.better_law"]


def test_every_element_left_without_a_law_is_reported_at_once():
    with pytest.raises(InputError) as refusal:
        calculate(described(("dn", early_failures_only()), ("auto", records([], [5]))))
    assert [problem.field_name for problem in refusal.value.problems] == [
        "policy.elements[1].life.distribution",
        "policy.elements[2].life.records",
    ]
    assert "no finite maximum" in str(refusal.value)
    assert "no failure" in str(refusal.value)


def test_importing_the_package_leaves_scipy_alone():
    code = "import sys, reportgen.methods.lives, reportgen.methods.fleet; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
