"""Fault tables for the tests, and the best tree by plain exhaustive search."""

from functools import cache

from reportgen.description.models import Check, Description, Equipment, Fault, Isolation
from reportgen.language import Text
from reportgen.methods.isolation.catalogue import Catalogue


def described(isolation):
    return Description(equipment=Equipment(id="faults", name=Text.same("Faults")), isolation=isolation)


def posed(isolation):
    (scope,) = Catalogue(described(isolation), None).scopes()
    return scope.posed


def chain(weights, times):
    return Isolation(faults=[_fault(n, weight, [*times, None][n]) for n, weight in enumerate(weights)])


def table(weights, checks):
    """`checks` are pairs of a time and the positions of the faults detected."""
    return Isolation(
        faults=[_fault(n, weight, None) for n, weight in enumerate(weights)],
        checks=[
            Check(id=f"t{n}", name=Text.same(f"Test {n}"), time=time, detects=[f"f{fault}" for fault in detected])
            for n, (time, detected) in enumerate(checks)
        ],
    )


def _fault(n, weight, time):
    return Fault(id=f"f{n}", name=Text.same(f"Unit {n}"), weight=weight, check_time=time, remedy=Text.same(f"Mend {n}"))


def random_chain(draws, faults):
    return chain(_weights(draws, faults), [draws.randint(1, 9) for _ in range(faults - 1)])


def random_table(draws, faults, checks):
    share = draws.choice([0.15, 0.3, 0.5])
    rows = [(draws.randint(1, 9), [n for n in range(faults) if draws.random() < share]) for _ in range(checks)]
    return table(_weights(draws, faults), rows)


def _weights(draws, faults):
    return [1, *(draws.choice([0, 1, 2, 3, 10, 40]) for _ in range(faults - 1))]


def checks_of(isolation):
    """By id, each check's time and the ids that fail it."""
    if isolation.checks:
        return {check.id: (check.time, frozenset(check.detects)) for check in isolation.checks}
    ids = [fault.id for fault in isolation.faults]
    return {fault.id: (fault.check_time, frozenset(ids[: n + 1])) for n, fault in enumerate(isolation.faults[:-1])}


def least_mean_time(isolation):
    weights = {fault.id: fault.weight for fault in isolation.faults}
    checks = checks_of(isolation).values()

    @cache
    def best(suspects):
        weight = sum(weights[fault] for fault in suspects)
        splits = [(time, suspects & detected, suspects - detected) for time, detected in checks]
        return min((weight * time + best(one) + best(other) for time, one, other in splits if one and other), default=0)

    return best(frozenset(weights)) / sum(weights.values())
