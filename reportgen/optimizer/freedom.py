"""What the search may change: what is asked for, has its prices, and is neither fixed nor protected."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cached_property

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.equipment.precautions import Precautions
from reportgen.description.models import Costs, Subsystem, Task
from reportgen.language import Text
from reportgen.methods.programme.operations import time_of
from reportgen.methods.results import Results
from reportgen.methods.units.unit import wears_out


class Freedom:
    """Checks move along the `chain`: the longest periodic service and the ever shorter ones that it includes.

    `unpriced` gathers, by choice and by the key that is missing, the items for which that choice was refused.
    """

    def __init__(self, results: Results, vary: Collection[str]) -> None:
        self.results, self.vary, self.description = results, vary, results.description
        self.tree, self.prices = EquipmentTree(self.description), self.description.costs or Costs()
        assert results.forecast is not None
        self.forecast = results.forecast
        self.stated = {service.id: service for service in self.description.services}
        self.services = results.programme.services if results.programme else {}
        self.chain, self._precautions = self._chain(), Precautions(self.description)
        self.checked_at: dict[str, str | None] = dict.fromkeys(self.tree.subsystems)
        for id in reversed(self.chain):
            self.checked_at |= dict.fromkeys(self.services[id].checks, id)
        self.replacing: dict[str, list[Task]] = defaultdict(list)
        for task in self.description.tasks:
            for id in task.replaces:
                self.replacing[id].append(task)
        self.unpriced: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
        # The choices that were open for at least one item.
        self.opened: set[str] = set()

    def _chain(self) -> list[str]:
        chain: list[str] = []
        for id, service in reversed(self.services.items()):
            is_dated = self.stated[id].is_periodic and service.interval_h
            if is_dated and (not chain or id in self.services[chain[0]].includes):
                chain.insert(0, id)
        return chain

    def includes(self, service: str, other: str | None) -> bool:
        """Whether work that is due at `other` is done at this service."""
        return other in self.services[service].includes

    def _is_open(self, choice: str, id: str, **has: object) -> bool:
        """Each keyword is a key that the choice rests on, with whether it is given."""
        missing = [key for key, is_given in has.items() if not is_given]
        for key in missing:
            self.unpriced[choice, key][id] = None
        if not missing:
            self.opened.add(choice)
        return not missing

    def has_labour_price(self, trade: Text | None) -> bool:
        trades = [trade or self.stated[id].trade for id in self.chain] or [trade]
        return all(self.prices.hourly_rate(each) is not None for each in trades)

    def keeps_fixed_services(self, was: str | None, now: str | None) -> bool:
        """A fixed service gains and loses no work."""
        fixed = (id for id, service in self.stated.items() if service.fixed)
        return all(self.includes(id, was) == self.includes(id, now) for id in fixed)

    # The policy

    @cached_property
    def keeps_policy_search(self) -> bool:
        """What `policy.optimize` adopted cannot be typed out, or its requirement would go with it."""
        policy, result = self.description.policy, self.results.policy
        if not (policy and result and policy.optimize) or policy.elements:
            return False
        return bool(policy.optimize.min_mtbf) or result.ordered.strategy in ("age", "calendar")

    @cached_property
    def inspected(self) -> dict[str, float]:
        """The threshold of each part that has one."""
        plans = self.forecast.plans.items()
        return {id: plan.schedule.level for id, plan in plans if plan.schedule.level and plan.schedule.inspections}

    @cached_property
    def moves_inspections(self) -> bool:
        """They are routine work of a service on the chain, or there are none yet."""
        policy, now = self.description.policy, self.results.plan.inspection
        if policy is None or policy.elements or self.keeps_policy_search or not self.chain:
            return False
        return now is None or (now.is_routine and now.service in self.chain)

    @cached_property
    def inspected_at(self) -> str | None:
        now = self.results.plan.inspection
        return now.service if now and self.moves_inspections else None

    # Checks

    @cached_property
    def _held_by_inspections(self) -> set[str]:
        held = () if self.moves_inspections else self.inspected
        return self.tree.with_prerequisites(self.tree.parts[id].subsystem for id in held)

    def is_protected(self, subsystem: Subsystem) -> bool:
        """Its check is never made rarer, since the forecast does not know what it is worth."""
        parts = self.tree.parts_of[subsystem.id]
        steps = [*subsystem.steps, *(part.test for part in parts if part.test)]
        guards = any(not part.stops and part.required is None and part.fixed is not False for part in parts)
        return subsystem.fixed is not False and (subsystem.mandatory or guards or any(step.critical for step in steps))

    def check_services(self, subsystem: Subsystem) -> list[str | None]:
        """Where its check may be, the present place first."""
        now = self.checked_at[subsystem.id]
        is_held = subsystem.fixed or subsystem.id in self._held_by_inspections
        if "checks" not in self.vary or is_held or subsystem.service not in (None, *self.chain):
            return [now]
        others = [id for id in self._check_places(subsystem, now) if id != now]
        timed, priced = time_of(subsystem.check_time, subsystem.steps), self.has_labour_price(subsystem.trade)
        is_open = others and self._is_open("checks", subsystem.id, labour=priced, check_time=timed)
        return [now, *others] if is_open else [now]

    def _check_places(self, subsystem: Subsystem, now: str | None) -> Iterator[str]:
        plans = self.results.services.services if self.results.services else {}
        for id in self.chain:
            if self.is_safe(subsystem, now, id) and self.keeps_fixed_services(now, id):
                yield id
            # A service's own criteria are a requirement.
            own = plans[id].own_stop
            if (id == now and self.is_protected(subsystem)) or (own and subsystem.id in own.checks):
                return

    def is_safe(self, work: Subsystem | Task, was: str | None, now: str) -> bool:
        """Work keeps its precautions: it goes only where the equipment is stopped, prepared or isolated, if it was."""
        if work.state == "running":
            return True
        precautions, home = self._precautions, was or self.chain[-1]
        if work.state == "isolated" or precautions.guards[home].isolates:
            return precautions.guards[now].isolates
        return precautions.may_move(work, home, now)

    @property
    def can_isolate(self) -> bool:
        return any(self._precautions.guards[id].isolates for id in self.chain)

    @cached_property
    def side_checks(self) -> dict[str, list[str]]:
        """By subsystem, the services off the chain that check it on their own account."""
        checking = self.results.services.to_check() if self.results.services else {}
        return {id: [each for each in services if each not in self.chain] for id, services in checking.items()}

    # Parts

    def is_fixed(self, part: TreePart) -> bool:
        return bool(self.tree.subsystems[part.subsystem].fixed if part.fixed is None else part.fixed)

    def _may_be_serviced(self, part: TreePart, choice: str) -> bool:
        plan = self.forecast.plans.get(part.id)
        is_searched = self.keeps_policy_search and part.level is not None
        return bool(
            choice in self.vary and plan and wears_out(plan.life) and not self.is_fixed(part) and not is_searched
        )

    def varies_level(self, part: TreePart) -> bool:
        """A part has something to read if it has a `parameter` or a `level`."""
        is_readable = (part.level or part.parameter) and (self.moves_inspections or part.id in self.inspected)
        if not (is_readable and self._may_be_serviced(part, "levels")):
            return False
        priced = part.service_cost or part.replacement_cost or not part.repair_time or self._is_work_priced(part)
        return self._is_open("levels", part.id, part_cost="part_cost" in part.stated, labour=priced)

    def takes_new_task(self, part: TreePart) -> bool:
        if self.replacing.get(part.id) or not self._may_be_serviced(part, "replacements"):
            return False
        priced = not part.repair_time or self._is_work_priced(part)
        return self._is_open("replacements", part.id, part_cost="part_cost" in part.stated, labour=priced)

    def _is_work_priced(self, part: TreePart) -> bool:
        return self.has_labour_price(self.tree.subsystems[part.subsystem].trade)

    def moves_task(self, task: Task) -> bool:
        """A task that alone replaces its parts, at a service of the chain or at a plain interval."""
        parts = [self.tree.parts[id] for id in task.replaces]
        is_plain = task.service in self.chain or (task.is_periodic and not task.first and not task.every_by_meter)
        is_alone = all(len(self.replacing[part.id]) == 1 and not self.is_fixed(part) for part in parts)
        if task.fixed or task.supersedes or task.id in self.referred_to or not (is_plain and is_alone):
            return False
        if not any(self._may_be_serviced(part, "replacements") for part in parts):
            return False
        materials = {each.id: each.cost for each in self.description.materials}
        has_prices = all("part_cost" in part.stated for part in parts)
        has_materials = all(materials[use.id] is not None for use in task.materials)
        priced = self.has_labour_price(task.trade) or not time_of(task.time, task.steps)
        return self._is_open("replacements", task.id, part_cost=has_prices, cost=has_materials, labour=priced)

    @cached_property
    def referred_to(self) -> set[str]:
        """The tasks that others name."""
        names = (name for task in self.description.tasks for name in (*task.before, *task.after, *task.supersedes))
        return {name.removeprefix("task:") for name in names}

    def varies_stock(self, part: TreePart) -> bool:
        """A subsystem without `parts` has no price, and no key for a stock."""
        if "stock" not in self.vary or not self.description.spares or part.kind == "other" or self.is_fixed(part):
            return False
        has_holding = self.prices.holding is not None
        return self._is_open("stock", part.id, part_cost="part_cost" in part.stated, holding=has_holding)

    # Intervals

    def interval_moves(self, id: str) -> tuple[bool, bool]:
        """Whether the service may come more often, and whether less often."""
        tasks = [task for task in self.description.tasks if task.service == id]
        checked = [self.tree.subsystems[each] for each, at in self.checked_at.items() if at == id]
        inspected = [self.tree.parts[each] for each in self.inspected if self.inspected_at == id]
        is_fixed = any([self.stated[id].fixed, *(it.fixed for it in tasks), *(it.fixed for it in checked)]) or any(
            map(self.is_fixed, inspected)
        )
        if is_fixed or not self._is_open("intervals", id, labour=self.has_labour_price(None)):
            return False, False
        return True, not any(task.fixed is None for task in tasks) and not any(map(self.is_protected, checked))
