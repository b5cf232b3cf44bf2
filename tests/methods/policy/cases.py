import json
from pathlib import Path
from tempfile import TemporaryDirectory

import reportgen
from reportgen.description.models import Description, Element, Equipment, Life, Policy
from reportgen.language import Text
from reportgen.methods.policy import findings
from reportgen.methods.policy.effort import EffortCounter
from reportgen.methods.policy.estimator import Estimator
from reportgen.methods.policy.plans import PolicyItem, current_plan
from reportgen.methods.policy.sampling import Sampler

TWENTY_YEARS = 175_200


def dn(mean=10_000, cv=1):
    return Life(distribution="dn", mean=mean, cv=cv)


def weibull(scale, shape):
    return Life(distribution="weibull", scale=scale, shape=shape)


def exponential(mean):
    return Life(distribution="exponential", mean=mean)


def element(id="a", life=None, name=None, **fields):
    return Element(id=id, name=Text.same(name or id), life=life or dn(), **fields)


def policy_of(*elements, horizon=TWENTY_YEARS, iterations=500, **fields):
    return Policy(horizon=horizon, iterations=iterations, elements=elements, **fields)


def described(policy):
    return Description(format=1, equipment=Equipment(id="x", name=Text.same("X")), policy=policy)


def estimated(policy):
    """The given policy alone, which is quicker than `calculate` with its comparisons."""
    items = [PolicyItem.of(each) for each in policy.elements]
    estimator = Estimator(policy, items, Sampler(policy.horizon, policy.seed, EffortCounter(1, None)))
    return estimator.outcome(current_plan(policy, items))


def codes(policy, result):
    return {problem.message.key.removeprefix("policy_problems.") for problem in findings(policy, result)}


def near(estimate, truth, slack=0.0):
    """Within the interval's full width, which is about four standard errors."""
    assert estimate.high - estimate.low <= 0.1 * abs(truth), "so wide an interval would hold a wrong value too"
    return abs(estimate.value - truth) <= estimate.high - estimate.low + slack


FAN = {"id": "fan", "life": {"distribution": "dn", "mean": "6000 h", "cv": 0.3}, "level": 0.6}
PRICED_FAN = FAN | {"part_cost": 10, "failure_loss": 200, "service_cost": 2, "replace_probability": 1}
SERVICES = [
    {"id": "monthly", "every": "1 month"},
    {"id": "half", "every": "6 month"},
    {"id": "year", "every": "1 year"},
]


def from_yaml(*parts, policy=None, subsystem=None, equipment=None, **sections):
    """The results of a description of one subsystem with these parts."""
    content = {
        "equipment": {"id": "x", **(equipment or {})},
        "subsystems": [{"id": "cooling", "check_time": "5 min", "parts": list(parts), **(subsystem or {})}],
        "policy": {"horizon": "4 year", "iterations": 400, **(policy or {})},
        **sections,
    }
    with TemporaryDirectory() as folder:
        path = Path(folder, "x.yaml")
        path.write_text(json.dumps(content), encoding="utf-8")
        return reportgen.calculate(path)


def warned(results):
    return {(problem.code.removeprefix("policy_problems."), problem.field_name) for problem in results.problems}
