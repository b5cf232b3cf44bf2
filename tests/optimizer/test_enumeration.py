"""The search against the full calculation of every plan."""

import itertools
import random

import numpy as np
import pytest

from reportgen.optimizer.selection import PlanOption, Selector
from tests.optimizer.cases import PUMP, calculated, data, item, least_cost, proposed, setting

SERVICES = ("monthly", "quarterly", "yearly")


@pytest.mark.parametrize("seed", range(8))
def test_the_selector_finds_the_cheapest_within_the_limits(seed):
    draw = random.Random(seed)
    groups = [
        [PlanOption(draw.random(), {"a": draw.random(), "b": draw.uniform(-1, 1)}) for _ in range(3)] for _ in range(5)
    ]
    within = [
        sum(option.cost for option in taken)
        for taken in itertools.product(*groups)
        if sum(option.uses["a"] for option in taken) <= 1.6 and sum(option.uses["b"] for option in taken) <= 0
    ]
    selector = Selector(groups)
    found = selector.cheapest(selector.costs, {"a": 1.6})
    assert (found and (found.cost, found.bound)) == (pytest.approx((min(within),) * 2) if within else None)


def constrained(seed):
    """Four checks under every kind of constraint, with the services that each may have."""
    draw = random.Random(seed)
    subsystems, allowed = [], {}
    for number in range(4):
        id, now = f"s{number}", draw.choice(SERVICES)
        part = {"id": f"p{number}", "mtbf": f"{draw.randint(1, 9)}00000 h", "part_cost": 500, "shows": "at_check"}
        subsystem = {"id": id, "check_time": f"{draw.randint(10, 50)} min", "repair_time": "1 h", "service": now}
        rule = draw.choice(["free", "free", "mandatory", "freed", "fixed", "critical", "alarm", "required"])
        subsystem |= {
            "mandatory": {"mandatory": True},
            "freed": {"mandatory": True, "fixed": False},
            "fixed": {"fixed": True},
            "critical": {"steps": [{"action": "Try the guard", "critical": True}]},
        }.get(rule, {})
        part |= {"alarm": {"stops": False}, "required": {"stops": False, "required": 0.995}}.get(rule, {})
        if draw.random() < 0.5:
            subsystem["state"] = "running"
        # The monthly service neither stops nor prepares the equipment.
        first = 0 if now == "monthly" or "state" in subsystem else 1
        last = SERVICES.index(now) if rule in ("mandatory", "critical", "alarm") else 2
        allowed[id] = (now,) if rule == "fixed" else SERVICES[first : last + 1]
        subsystems.append(subsystem | {"parts": [part], "people": draw.choice([1, 2])})
    before, after = sorted(subsystems[:2], key=lambda each: SERVICES.index(each["service"]))
    after["after"] = [before["id"]]
    quarterly_min = sum(int(each["check_time"][:-4]) for each in subsystems if each["service"] != "yearly")
    description = {
        "equipment": {"id": "small"},
        "subsystems": subsystems,
        "services": [
            {"id": "monthly", "every": "1 month", "trade": "operator"},
            {"id": "quarterly", "every": "3 month", "shutdown": True, "max_time": f"{quarterly_min + 35} min"},
            {"id": "yearly", "every": "1 year", "shutdown": True},
        ],
        "availability": {"required": draw.choice([0.97, 0.985, 0.99]), "basis": draw.choice(["unplanned", "total"])},
        "costs": {"labour": 300, "trades": {"operator": 100}, "downtime": draw.choice([0, 5, 40])},
    }
    return description, allowed, (before["id"], after["id"])


@pytest.mark.parametrize("seed", [*range(3), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(3, 30))])
def test_checks_under_every_constraint(seed):
    description, allowed, (before, after) = constrained(seed)
    pairs = [
        pair
        for pair in itertools.product(allowed[before], allowed[after])
        if np.diff([*map(SERVICES.index, pair)]) >= 0
    ]

    def place(plan, pair):
        item(plan, before)["service"], item(plan, after)["service"] = pair

    both = [lambda plan, pair=pair: place(plan, pair) for pair in pairs]
    least = least_cost(description, both, *(setting(id, "service", *allowed[id]) for id in ("s2", "s3")))
    proposal = proposed(description)
    found = {id: each.service for id, each in proposal.results.programme.usual_checks().items()}
    assert all(found[id] in allowed[id] for id in allowed)
    assert proposal.results.programme.services["quarterly"].met
    assert proposal.after.met == (least is not None)
    if least:
        assert proposal.after.cost_per_year == pytest.approx(least, rel=1e-3)
        assert 0.99 * least <= proposal.lower_bound <= least * (1 + 1e-3)


def replacing(part, *intervals):
    def edit(plan, every):
        task = {"id": f"change-{part}", "every": every, "time": "1 h", "replaces": [part]}
        plan["tasks"] = [*plan.get("tasks", ()), *[task] * bool(every)]

    return [lambda plan, every=every: edit(plan, every) for every in intervals]


@pytest.mark.parametrize("required", [pytest.param(0.99, marks=pytest.mark.slow), 0.9994])
def test_a_replacement_and_two_stocks(required):
    description = data(PUMP)
    del description["policy"], description["subsystems"][1]
    description["availability"]["required"] = required
    belt = replacing("belt", None, "3 month", "6 month", "9 month", "1 year", "2 year")
    least = least_cost(description, belt, setting("belt", "stock", 1, 2, 3), setting("motor", "stock", 1, 2, 3))
    proposal = proposed(description)
    assert proposal.after.cost_per_year == pytest.approx(least, rel=1e-6)
    saved = sum(change.saving_per_year for change in proposal.changes)
    assert saved == pytest.approx(calculated(description).costs.per_year - least, rel=1e-3)


@pytest.mark.slow
def test_a_threshold_against_a_replacement():
    description = data(PUMP)
    del description["spares"], description["costs"]["holding"], description["subsystems"][0]
    description["policy"]["iterations"] = 20_000

    def inspect(plan, level, service):
        item(plan, "seal")["level"], plan["policy"]["service"] = level, service

    pairs = itertools.product((0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9), ("quarterly", "yearly"))
    cares = [lambda plan, pair=pair: inspect(plan, *pair) for pair in pairs]
    least = least_cost(description, [*cares, *replacing("seal", None, "6 month", "9 month", "1 year", "2 year")])
    assert proposed(description).after.cost_per_year == pytest.approx(least, rel=0.01)
