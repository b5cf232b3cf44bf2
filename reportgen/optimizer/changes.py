"""How a selection differs from the present plan: as changes with their savings, and as edits to the description."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Description
from reportgen.description.models.services import ServiceChecks
from reportgen.methods import services
from reportgen.optimizer.edits import Edits, edited
from reportgen.optimizer.options import PLANNED, UNPLANNED, OptionTable
from reportgen.optimizer.results import ChangeKind, ProposedChange
from reportgen.optimizer.selection import PlanOption
from reportgen.optimizer.settings import Care, ChoiceKey, Setting, TaskTime

Selected = Mapping[ChoiceKey, Setting]
Pending = dict[tuple[str, ...], dict[str, Any] | None]


class PlanEdit(NamedTuple):
    """A change, with each part whose care it alters, before and after."""

    change: ProposedChange
    cares: dict[str, tuple[Care, Care]]


class Differences:
    def __init__(self, table: OptionTable, selected: Selected) -> None:
        self._table, self._freedom, self._selected = table, table.freedom, selected
        self._present = {key: next(iter(options)) for key, options in table.choices.items()}
        self._changed = [key for key, setting in selected.items() if setting != self._present[key]]
        self._cares = {id: care for (_, id), care in selected.items() if isinstance(care, Care)}

    def steps(self) -> Iterator[PlanEdit]:
        """The checks, the inspections, the replacements, the thresholds and the stock, each on top of those before."""
        table, cares = self._table, {id: yields.now for id, yields in self._table.yields.items()}

        lost_h = sum(self._option(id, care).uses[UNPLANNED] for id, care in cares.items())

        def step(
            kind: ChangeKind, id: str, key: ChoiceKey | None, moves: Mapping[str, Care], was: Any, now: Any
        ) -> PlanEdit:
            nonlocal lost_h
            pairs = {part: (cares[part], care) for part, care in moves.items() if care != cares[part]}
            options = [(table.choices[key][self._present[key]], table.choices[key][self._selected[key]])] if key else []
            options += [(self._option(part, old), self._option(part, new)) for part, (old, new) in pairs.items()]
            cares.update(moves)
            cost = sum(old.cost - new.cost for old, new in options)
            less, planned = (sum(old.uses[it] - new.uses[it] for old, new in options) for it in (UNPLANNED, PLANNED))
            # Outages overlap, which the table allows for only roughly.
            unplanned = HOURS_A_YEAR * (math.exp((less - lost_h) / HOURS_A_YEAR) - math.exp(-lost_h / HOURS_A_YEAR))
            lost_h -= less
            cost += (unplanned - table.slope * less) * (self._freedom.prices.downtime or 0)
            hours = unplanned + planned if self._freedom.description.availability else 0.0
            return PlanEdit(ProposedChange(kind, id, was, now, cost, hours), pairs)

        for key in sorted(self._changed, key=lambda key: ("check", "inspection", "task", "part").index(key[0])):
            (kind, id), was, now = key, self._present[key], self._selected[key]
            if kind == "check":
                ids = [part.id for part in self._freedom.tree.parts_of[id] if part.id in cares]
                yield step("check", id, key, self._moved(cares, ids, "checked_at"), was, now)
            elif kind == "inspection":
                ids = [part for part, care in cares.items() if care.level and self._cares[part].level]
                yield step("inspection", "policy", key, self._moved(cares, ids, "inspected_at"), was, now)
            elif kind == "task":
                parts = [part for part in table.tasks[id].task.replaces if part in cares]
                yield step(
                    "replacement",
                    parts[0],
                    key,
                    self._moved(cares, parts, "replaced"),
                    self._hours(was),
                    self._hours(now),
                )
        for id, care in self._cares.items():
            if care.level != cares[id].level:
                yield step(
                    "level", id, None, self._moved(cares, [id], "level", "inspected_at"), cares[id].level, care.level
                )
        for id, care in self._cares.items():
            yields = table.yields[id]
            held, wanted = yields.of(yields.now).stock, yields.of(care).stock
            if held != wanted:
                yield step("stock", id, None, {id: care}, held, wanted)

    def _moved(self, cares: Mapping[str, Care], ids: list[str], *names: str) -> dict[str, Care]:
        """The stock stays what it was until its own turn."""
        yields = self._table.yields
        return {
            id: replace(
                cares[id],
                stock=yields[id].of(cares[id]).stock,
                **{name: getattr(self._cares[id], name) for name in names},
            )
            for id in ids
        }

    def _option(self, part: str, care: Care) -> PlanOption:
        return self._table.of_yield(self._table.yields[part].of(care))

    def _hours(self, when: Setting) -> float | None:
        return self._table.probe.hour(when).operation.interval_h if isinstance(when, TaskTime) else None

    def edits(self) -> Edits:
        edits: Pending = {}
        if any(kind in ("check", "inspection") for kind, _ in self._changed) or self._drops_a_level():
            self._edit_checks(edits)
        if self._changed:
            self._edit_parts(edits)
        for kind, id in self._changed:
            if kind == "task":
                edits["tasks", id] = self._task(id)
        return {path: values for path, values in edits.items() if values != {}}

    def _drops_a_level(self) -> bool:
        return any(self._table.yields[id].now.level and not care.level for id, care in self._cares.items())

    def _edit_checks(self, edits: Pending) -> None:
        """A service keeps its `checks` while all that they order stays. The rest goes by each subsystem's `service`."""
        freedom, results = self._freedom, self._freedom.results
        wanted = {id: at for (kind, id), at in self._selected.items() if kind == "check" and isinstance(at, str)}

        def checks_of(description: Description) -> dict[str, services.ServicePlan]:
            return services.calculate(edited(description, edits), results.tree, results.sequence).services

        for id, at in wanted.items():
            typed = freedom.tree.subsystems[id].service
            if typed in freedom.chain and not freedom.includes(typed, at):
                edits["subsystems", id] = {"service": None}
        for id in freedom.chain:
            if any(not freedom.includes(id, wanted[each]) for each in checks_of(freedom.description)[id].checks):
                edits["services", id] = {"checks": ServiceChecks(scope="none")}
        plans = checks_of(freedom.description)
        for id, at in wanted.items():
            if id not in plans[at].checks:
                edits["subsystems", id] = {"service": at}

    def _edit_parts(self, edits: Pending) -> None:
        freedom, policy = self._freedom, self._freedom.description.policy
        # The policy's own search would undo the thresholds, so what it adopted is typed out.
        sets_levels = policy is not None and not policy.elements and not freedom.keeps_policy_search
        for id, part in freedom.tree.parts.items():
            if (care := self._cares.get(id)) and part.kind == "listed":
                values = {"level": care.level} if sets_levels and care.level != part.level else {}
                edits["subsystems", part.subsystem, "parts", id] = values | (
                    {"stock": care.stock} if care.stock != part.stock else {}
                )
        if policy and sets_levels:
            wanted: dict[str, Any] = {"optimize": None}
            inspection, at = freedom.results.plan.inspection, self._selected["inspection", ""]
            if at or (inspection and policy.optimize and not freedom.moves_inspections):
                wanted |= {"service": at, "interval": None if at or not inspection else inspection.interval_h}
            edits["policy",] = {key: value for key, value in wanted.items() if value != getattr(policy, key)}

    def _task(self, id: str) -> dict[str, Any] | None:
        when, task = self._selected["task", id], self._table.tasks[id].task
        if not isinstance(when, TaskTime):
            return None
        timing = {"service": None if when.every_h else when.service, "every": when.every_h, "every_operating": None}
        values = {key: value for key, value in timing.items() if value != getattr(task, key)}
        if self._table.tasks[id].is_new:
            return {
                "name": task.name,
                **values,
                **{key: value for key, value in task if key in task.model_fields_set - {"id"}},
            }
        return values
