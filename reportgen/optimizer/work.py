"""What a piece of scheduled work adds to a year, found by putting an hour of it on the real programme."""

from dataclasses import dataclass

from reportgen.description.models import Costs, Description, Task
from reportgen.language import Text
from reportgen.methods import programme, services
from reportgen.methods.programme import Operation, Programme
from reportgen.optimizer.settings import TaskTime

_HOUR_MIN = 60.0


@dataclass(frozen=True)
class HourOfWork:
    """An hour of one person's work each time: its yearly cost, and the hours that it adds to the services' stops."""

    operation: Operation
    cost: float
    shutdown_h: float


class WorkProbe:
    def __init__(self, description: Description) -> None:
        self._prices = description.costs or Costs()
        bare = tuple(service.model_copy(update={"checks": None}) for service in description.services)
        self._bare = description.model_copy(update={"subsystems": (), "tasks": (), "policy": None, "services": bare})
        self._services = services.calculate(self._bare, None, None) if bare else None
        self._empty = self._programme()
        self._hours: dict[tuple[TaskTime, Text | None, float], HourOfWork] = {}

    def hour(self, when: TaskTime, trade: Text | None = None, tolerance: float = 0) -> HourOfWork:
        key = when, trade, tolerance
        if key not in self._hours:
            found = self._programme(_task(when, trade=trade, tolerance=tolerance))
            self._hours[key] = HourOfWork(found.operations[0], *self._added(found, self._empty))
        return self._hours[key]

    def _programme(self, *tasks: Task) -> Programme:
        return programme.calculate(self._bare.model_copy(update={"tasks": tasks}), self._services, (), None)

    def _added(self, found: Programme, without: Programme) -> tuple[float, float]:
        cost, other = (
            sum(each.labour_h * (self._prices.hourly_rate(each.trade) or 0) for each in it.trades)
            for it in (found, without)
        )
        return cost - other, found.shutdown_h_per_year - without.shutdown_h_per_year


def _task(when: TaskTime, **fields: object) -> Task:
    timing = {"every": when.every_h} if when.every_h else {"service": when.service}
    return Task(id="probe", name=Text.same("probe"), time=_HOUR_MIN).model_copy(update=timing | fields)
