"""Random equipment as a description, and its best search by trying every round on plain sets."""

import json
from functools import cache
from itertools import combinations

from tests.described import results_of


def results_for(sections):
    return results_of(f"equipment: {{id: faults}}\n{sections}")


def random_subsystems(draws, most_subsystems=4, most_parts=3, after=0.3):
    """Rates are per million hours. Some parts and subsystems have no check, and some subsystems a remainder."""
    subsystems = []
    for number in range(draws.randint(2, most_subsystems)):
        parts = [
            {"id": f"p{number}{place}", "rate": draws.choice([0, 1, 3, 10, 40]), "count": draws.randint(1, 2)}
            | {"repair": draws.randint(5, 30), "time": draws.choice([None, 1, 2, 3, 5, 8])}
            for place in range(draws.randint(1, most_parts))
        ]
        earlier = [each["id"] for each in subsystems if each["time"] and draws.random() < after]
        time, other = draws.choice([None, 2, 4, 6, 9, 12]), draws.choice([0, 0, 7])
        subsystems.append({"id": f"s{number}", "time": time, "parts": parts, "after": earlier, "other": other})
    subsystems[0]["parts"][0]["rate"] = 5
    draws.shuffle(subsystems)
    return subsystems


def calculated(subsystems, **sections):
    def timed(item):
        return {"check_time": f"{item['time']} min"} if item["time"] else {}

    def part(item):
        rate, repair = f"{item['rate']}e-6 /h", f"{item['repair']} min"
        return {"id": item["id"], "count": item["count"], "failure_rate": rate, "repair_time": repair} | timed(item)

    def subsystem(item):
        rate = item["other"] + sum(each["rate"] * each["count"] for each in item["parts"])
        own = {
            "id": item["id"],
            "after": item["after"],
            "parts": list(map(part, item["parts"])),
            "repair_time": "9 min",
        }
        return own | timed(item) | ({"failure_rate": f"{rate}e-6 /h"} if item["other"] else {})

    content = {"subsystems": list(map(subsystem, subsystems)), "isolation": {}} | sections
    return results_for("\n".join(f"{key}: {json.dumps(value)}" for key, value in content.items()))


def weights_of(subsystem):
    weights = {part["id"]: part["rate"] * part["count"] for part in subsystem["parts"]}
    return weights | ({f"{subsystem['id']}.other": subsystem["other"]} if subsystem["other"] else {})


def tree_problem(subsystems, named=None):
    """The weights of the faults, and by id each check's time, the faults that fail it and its prerequisites."""
    weights, checks = {}, {}
    for each in subsystems:
        own = weights_of(each) if named is None or each["id"] in named else {}
        weights |= own
        if each["time"]:
            checks[each["id"]] = (each["time"], frozenset(own), frozenset(each["after"]))
        for part in each["parts"]:
            if part["time"] and own:
                checks[part["id"]] = (part["time"], frozenset([part["id"]]), frozenset(each["after"]))
    return weights if any(weights.values()) else dict.fromkeys(weights, 1), checks


def chain_problem(subsystems):
    """The same for a chain of whole subsystems."""
    weights, checks = {}, {}
    for each in subsystems:
        times = {part["id"]: part["time"] for part in each["parts"]}
        for id, weight in weights_of(each).items():
            weights[id] = weight
            if times.get(id):
                checks[id] = (times[id], frozenset(weights), frozenset(each["after"]))
        is_awaited = any(each["id"] in other["after"] for other in subsystems)
        if each["time"] and (is_awaited or not times.get(list(weights)[-1])):
            checks[each["id"]] = (each["time"], frozenset(weights), frozenset(each["after"]))
    return weights, checks


def least_time(weights, checks, people=1):
    awaited = frozenset().union(*(firsts for _, _, firsts in checks.values()))

    @cache
    def best(suspects, made):
        dividing = {id for id, (_, failing, _) in checks.items() if suspects & failing and suspects - failing}
        if not dividing:
            return 0
        ready = [id for id in sorted((dividing | awaited) - made) if checks[id][2] <= made]
        costs = []
        for chosen in (each for size in range(1, people + 1) for each in combinations(ready, size)):
            left = {}
            for fault in suspects:
                left.setdefault(tuple(fault in checks[id][1] for id in chosen), set()).add(fault)
            own = sum(weights[fault] for fault in suspects) * max(checks[id][0] for id in chosen)
            costs.append(own + sum(best(frozenset(each), made | awaited & set(chosen)) for each in left.values()))
        return min(costs)

    return best(frozenset(weights), frozenset()) / sum(weights.values())


def follow(rounds, checks, fault):
    """The faults blamed, the time and the readings. A round is its checks and its pairs of failed ones and outcome."""
    number, time, made = 1, 0, []
    while number:
        ids, branches = rounds[number - 1]
        assert all(checks[id][2] <= set(made) for id in ids), "a check comes before its prerequisite"
        made += ids
        time += max(checks[id][0] for id in ids)
        outcome = next(outcome for failed, outcome in branches if all(fault in checks[id][1] for id in failed))
        number = outcome.step
    return outcome.faults, time, len(made)


def rounds_of_steps(steps):
    return [([step.check], [([step.check], step.failed), ([], step.passed)]) for step in steps]


def followed_time(rounds, weights, checks):
    """The mean time of a search, which must end at every fault."""
    ends = {fault: follow(rounds, checks, fault) if rounds else (weights, 0, 0) for fault in weights}
    assert all(fault in blamed for fault, (blamed, _, _) in ends.items())
    return sum(weights[fault] * time for fault, (_, time, _) in ends.items()) / sum(weights.values())
