"""What the description says of each part, and what the printed plan orders for it."""

from dataclasses import dataclass

YEAR = 8760.0


@dataclass(frozen=True)
class Search:
    """One way from a symptom to a fault: the minutes of its checks, and how many readings could be misjudged."""

    minutes: float = 0.0
    readings: int = 0
    people: int = 1


@dataclass(frozen=True)
class Part:
    id: str
    subsystem: str
    count: int
    needed: int
    shows: str
    stops: bool
    life: dict
    ages_at_rest: bool
    repair_h: float
    repair_people: int
    trade: dict | None
    searches: tuple[Search, ...]
    level: float | None
    renewal_age_h: float | None
    # None when a spare is always at hand.
    stock: int | None
    part_number: str | None
    part_cost: float
    replacement_cost: float
    failure_loss: float
    service_cost: float
    replace_probability: float

    @property
    def is_single_point(self):
        """Work on one of its units puts the equipment out of use."""
        return self.stops and self.needed == self.count


class Instruction:
    def __init__(self, results):
        given = self.given = results["inputs"]
        self.plan = results["plan"]
        policy, spares = given.get("policy", {}), given.get("spares", {})
        if policy.get("elements"):
            policy = {}
        self.horizon_h = policy.get("horizon") and policy["horizon"] / self._share(policy, "horizon", results)
        self.degradation, self.inspection_cost = policy.get("degradation"), policy.get("inspection_cost", 0)
        self.delay_h = given.get("availability", {}).get("delay", 0)
        self.right_reading = given.get("crew", {}).get("check_confidence", 1)
        self.sets = (results.get("spares") or {}).get("sets", 1)
        self.lead_time_h = spares.get("lead_time", 0)
        self.is_one_age = spares.get("ages") == "same"
        self.prices = given.get("costs", {})
        self.usage = results["tree"]["usage"]
        self.starts_a_year = _starts(given["equipment"]) if given["equipment"].get("standby") else None
        self.parts = {id: self._part(id, node, results) for id, node in results["tree"]["parts"].items()}

    @staticmethod
    def _share(section, key, results):
        return 1 if section.get(f"{key}_clock") == "calendar" else results["tree"]["usage"]

    def hourly_rate(self, trade=None):
        names = {name.casefold() for name in (trade or {}).values()}
        own = (each["cost"] for each in self.prices.get("trades", ()) if each["trade"].casefold() in names)
        return next(own, self.prices.get("labour", 0))

    def _part(self, id, node, results):
        subsystem = next(each for each in self.given["subsystems"] if each["id"] == node["subsystem"])
        listed = next((each for each in subsystem["parts"] if each["id"] == id), None)
        part, rated = listed or {}, listed or subsystem
        count = part.get("count", 1)
        needed = part.get("needed", count)
        steps = [
            step for job in self.plan["jobs"] for step in job["steps"] if step["part"] and step["part"]["id"] == id
        ]
        stock = (results.get("spares") or {}).get("parts", {}).get(id, {}).get("stock")
        return Part(
            id,
            subsystem["id"],
            count,
            needed,
            part.get("shows") or ("at_check" if part.get("hidden", needed < count) else "at_once"),
            part.get("stops", True),
            node["calendar_life"],
            any(value == "calendar" for value in [*rated.values(), *rated.get("life", {}).values()]),
            part.get("repair_time", subsystem.get("repair_time", 0)) / 60,
            part.get("repair_people", subsystem.get("repair_people", 1)),
            self._repairers(subsystem),
            tuple(self._searches(id, subsystem["id"], part.get("check_time", 0))) or (Search(),),
            next((step["threshold"]["level"] for step in steps if step["threshold"]), None),
            next((step["age_h"] for step in steps if step["age_h"]), None),
            stock,
            part.get("part_number"),
            *(part.get(key, 0) for key in _PRICES),
        )

    def _repairers(self, subsystem):
        """Whoever checks a subsystem repairs it."""
        job = next(job for job in self.plan["jobs"] if (job["kind"], job["id"]) == ("check", subsystem["id"]))
        at = job["schedule"] and job["schedule"]["service"]
        return job["trade"] or next((each.get("trade") for each in self.given["services"] if each["id"] == at), None)

    def _searches(self, id, subsystem, test_min):
        """By each chart that lists the fault, or else down the checks in their order."""
        charts = self.plan["troubleshooting"]
        if not charts or self.given["isolation"]["faults"]:
            return
        listing = [each for each in charts["procedures"] if id in each["faults"]]
        for procedure in listing:
            steps = procedure["rounds"] or procedure["steps"]
            path, ending = _walk(steps, id) if steps else ([], None)
            made = [procedure["checks"][check] for step in path for check in step["checks"]]
            is_tested = (ending and ending["is_measured"]) or any(
                (it["of"], it["subject"]) == ("part", id) for it in made
            )
            minutes = sum(step["time_min"] for step in path) + (0 if is_tested else test_min)
            minutes += sum(step["time_min"] or 0 for step in procedure["first_steps"])
            yield Search(minutes, len(made), max((len(step["checks"]) for step in steps), default=1))
        if not listing:
            checks = [job for job in self.plan["jobs"] if job["kind"] == "check"]
            made = checks[: [job["id"] for job in checks].index(subsystem) + 1]
            yield Search(sum(job["time_min"] or 0 for job in made) + test_min, len(made))


_PRICES = ("part_cost", "replacement_cost", "failure_loss", "service_cost", "replace_probability")


def _starts(equipment):
    return next(each["value"] for each in equipment["usage_by_meter"] if each["meter"] == "starts")


def _walk(steps, fault, number=1):
    """The steps on the way to a fault, and the ending; None if it does not lie beyond this step."""
    step = steps[number - 1]
    for branch in step["branches"]:
        if branch["step"]:
            found = _walk(steps, fault, branch["step"])
        else:
            found = ([], branch["ending"]) if fault in branch["ending"]["faults"] else None
        if found:
            return [step, *found[0]], found[1]
    return None
