"""The preparation and close-up under which each service's work is done."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from reportgen.description.equipment.clocks import Clocks
from reportgen.description.equipment.services import inclusions
from reportgen.description.models import Description, Service, Subsystem, Task, TaskStep
from reportgen.description.models.steps import State


@dataclass(frozen=True)
class Guard:
    """The preparation of the service `opens` and the close-up of `closes`. `stops`: the equipment is out of use."""

    opens: str
    closes: str
    stops: bool = field(compare=False)
    preparation: tuple[TaskStep, ...] = field(compare=False)
    close_up: tuple[TaskStep, ...] = field(compare=False)

    @property
    def isolates(self) -> bool:
        return any(step.isolates for step in self.preparation)

    @property
    def isolation_from(self) -> int:
        """A step typed after one that isolates may rest on it, so stays there. With no mark, any step may isolate."""
        marks = [step.isolates for step in self.preparation]
        return marks.index(True) if True in marks else len(marks) if False in marks else 0

    @property
    def changes_state(self) -> bool:
        return self.isolation_from < len(self.preparation)

    @property
    def restoration_to(self) -> int:
        """How many steps of the close-up it takes before the equipment can run: all, unless some are marked."""
        return max((place for place, step in enumerate(self.close_up, 1) if step.restores), default=len(self.close_up))


class Precautions:
    def __init__(self, description: Description) -> None:
        stated = {service.id: service for service in description.services}
        self._includes = inclusions(description.services, Clocks.of(description))
        self.guards = {id: _guard([stated[each] for each in included]) for id, included in self._includes.items()}
        self.shortest_isolating = next((guard for guard in self.guards.values() if guard.isolates), None)

    def needed(self, state: State | None, home: str | None, service: str | None) -> Guard | None:
        """The steps that must have been done for work of the service `home` that falls at `service`."""
        here, own = (self.guards[id] if id else None for id in (service, home))
        if state == "running":
            return None
        if state == "isolated" and not (own and own.isolates):
            return here if here and here.isolates else self.shortest_isolating
        if own is None or not own.changes_state:
            return None
        # A longer service's own preparation takes the place of a shorter one's, unless it would drop the isolation.
        if here and own.opens in self._includes[here.opens] and (here.isolates or not own.isolates):
            return here if here.changes_state else None
        return own

    def is_guarded(self, service: str) -> bool:
        return self.guards[service].stops or bool(self.guards[service].preparation)

    def may_move(self, work: Subsystem | Task, home: str | None, service: str) -> bool:
        """Whether a search may put a check or a task at `service`, when the description has it at `home`."""
        return work.state == "running" or home is None or self.is_guarded(service) or not self.is_guarded(home)


def _guard(included: Sequence[Service]) -> Guard:
    """The work of a shorter service is no safer for being done at a longer one, so its steps are inherited."""
    opens, closes = (
        next((each for each in reversed(included) if key in each.model_fields_set), included[-1])
        for key in ("preparation", "close_up")
    )
    return Guard(opens.id, closes.id, any(each.shutdown for each in included), opens.preparation, closes.close_up)
