"""The programme's operations, sorted by the part that they bear on."""

from collections import defaultdict
from collections.abc import Iterable

from reportgen.description.equipment import TreePart
from reportgen.description.models import Description
from reportgen.methods.cycles import Cycle, merged
from reportgen.methods.policy.ordered import AdoptedPolicy
from reportgen.methods.programme import Operation
from reportgen.methods.upkeep import PartSchedule


class PartSchedules:
    """Work that has no dates in the long run, such as that on an event, earns a part nothing."""

    def __init__(self, description: Description, operations: Iterable[Operation]) -> None:
        tasks = {task.id: task for task in description.tasks}
        cycles: dict[tuple[str, str], list[Cycle | None]] = defaultdict(list)
        for each in operations:
            cycles[each.kind, each.id].append(each.cycle)
            if each.kind == "task":
                for part in tasks[each.id].replaces:
                    cycles["replacement", part].append(each.cycle)
                if tasks[each.id].state == "running":
                    cycles["run", ""].append(each.cycle)
        self._cycles = {key: merged(found) for key, found in cycles.items()}

    def without_policy(self, part: TreePart) -> PartSchedule:
        return PartSchedule(
            checks=self._cycles.get(("check", part.subsystem)),
            replacements=self._cycles.get(("replacement", part.id)),
            runs=self._cycles.get(("run", "")),
        )

    def under(self, policy: AdoptedPolicy, horizon_h: float, part: TreePart) -> PartSchedule:
        own, inspections = self.without_policy(part), self._cycles.get(("inspection", part.id))
        if (age_h := policy.ages_h[part.id]) and policy.occasion:
            inspections = policy.occasion.visits or Cycle.regular(policy.occasion.service_h)
        renewals = self._cycles.get(("renewal", part.id))
        rule = policy.levels[part.id], age_h, policy.degradation
        return PartSchedule(own.checks, inspections, own.replacements, renewals, own.runs, *rule, horizon_h)
