"""When each service and task was done on each asset, and the stretch of life of every unit."""

from functools import cached_property

import numpy as np
import pandas as pd

from reportgen.description.equipment import TreePart
from reportgen.description.log.fleet_log import FleetLog
from reportgen.description.log.tracks import pair
from reportgen.description.models import Description
from reportgen.description.models.meters import Meter
from reportgen.methods import programme, services
from reportgen.methods.services.plan import order_of_checks

# What ends a stretch. Of the events of one day the first here counts: a service finds a failure before it renews.
BEGUN, FAILED, REPLACED, RENEWED, RUNNING = range(5)
# The position that stands for all the units of an asset that have no rows of their own.
OTHERS = 0


class ServiceHistory:
    def __init__(self, description: Description, log: FleetLog) -> None:
        self.description, self.log = description, log

    @cached_property
    def _programme(self) -> programme.Programme:
        """Where the tasks fall. That owes nothing to the rates, which the log has yet to give."""
        plans = services.calculate(self.description, None, None)
        return programme.calculate(self.description, plans, order_of_checks(self.description, None), None)

    @cached_property
    def _carriers(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for service in self._programme.services:
            for each in self._programme.work_at(service):
                if each.kind == "task" and each.every == 1:
                    found.setdefault(each.id, []).append(service)
        return found

    @cached_property
    def _work(self) -> dict[tuple[str, str, bool], pd.DataFrame]:
        rows = self.log.rows[self.log.rows["event"].isin(("service", "task"))]
        groups = rows.groupby(["event", "item", rows["result"] == "skipped"], observed=True)
        return {(str(event), str(item), bool(is_skipped)): group for (event, item, is_skipped), group in groups}

    def _rows(self, event: str, ids: list[str], is_skipped: bool = False) -> list[pd.DataFrame]:
        return [self._work[key] for id in ids if (key := (event, id, is_skipped)) in self._work]

    def _joined(self, frames: list[pd.DataFrame]) -> pd.DataFrame:
        return frames[0] if len(frames) == 1 else pd.concat(frames) if frames else self.log.rows.iloc[:0]

    def service_done(self, id: str) -> pd.DataFrame:
        """Its rows, and those of the services that include it."""
        return self._joined(self._rows("service", self._programme.done_at(id)))

    def carriers(self, task: str) -> list[str]:
        """The services at whose every visit the task is done."""
        return self._carriers.get(task, [])

    def was_skipped(self, task: str) -> bool:
        return ("task", task, True) in self._work

    def task_done(self, id: str) -> pd.DataFrame:
        """Its own rows, and those of its services but for the days on which it was skipped."""
        visits = self._joined(self._rows("service", self.carriers(id)))
        for skipped in self._rows("task", [id], is_skipped=True):
            visits = visits[~np.isin(_days(visits), _days(skipped))]
        return self._joined([visits, *self._rows("task", [id])])

    def renewals(self, part: str) -> pd.DataFrame:
        """The work after which every unit of the part was new, once for each asset and day."""
        rows = self._joined([self.task_done(task.id) for task in self.description.tasks if part in task.replaces])
        return self.log.watched(rows).drop_duplicates(["asset", "day"])

    def are_told_apart(self, part: TreePart) -> bool:
        return part.count == 1 or bool(self.log.events(part.id, "failure", "replacement")["position"].all())

    def stretches(self, part: TreePart, meter: Meter) -> pd.DataFrame:
        """A row for each stretch of a unit's life, in order of `asset`, `position` and time, for so many `units`.

        It runs from `first_day` to `last_day`, and on the meter from `first` to `last`, and has an `outcome`. Unless it
        `is_known`, the unit's age at its start is not. Units that are not told apart get only their common renewals.
        """
        log, keys = self.log, ["asset", "position"]
        rows = log.events(part.id, "failure", "replacement", "reading")
        rows = rows.assign(position=1) if part.count == 1 else rows[rows["position"] > 0]
        rows = rows if self.are_told_apart(part) else rows.iloc[:0]
        named = rows[keys].drop_duplicates().assign(units=1)
        rest = part.count - np.bincount(named["asset"], minlength=len(log.start))
        others = pd.DataFrame({"asset": np.flatnonzero(rest), "position": OTHERS, "units": rest[rest > 0]})
        units = pd.concat([named, others], ignore_index=True)

        own, whole, asset = rows[rows["event"] != "reading"], self.renewals(part.id), units["asset"].to_numpy()
        outcomes = np.where(own["event"] == "failure", FAILED, REPLACED)
        changes = [
            own[[*keys, "day"]].assign(units=1, at=log.reading(own, meter), outcome=outcomes),
            units.merge(whole[["asset", "day"]].assign(at=log.reading(whole, meter), outcome=RENEWED), on="asset"),
        ]
        first, last = log.bounds(meter)
        marks = [
            units.assign(day=log.start[asset], at=first[asset], outcome=BEGUN),
            pd.concat(changes).sort_values("outcome", kind="stable").drop_duplicates([*keys, "day"]),
            units.assign(day=log.end[asset], at=last[asset], outcome=RUNNING),
        ]
        ends = pd.concat(marks).sort_values([*keys, "day", "outcome"], ignore_index=True)
        starts, is_end = ends.shift(), ends["outcome"] != BEGUN
        is_new = (log.start <= log.in_service)[ends["asset"]]
        found = ends[[*keys, "units", "outcome"]].assign(
            first_day=starts["day"],
            last_day=ends["day"],
            first=starts["at"],
            last=np.maximum(ends["at"], starts["at"]),
            is_known=(starts["outcome"] != BEGUN) | is_new,
        )
        return found[is_end].reset_index(drop=True)


def _days(rows: pd.DataFrame) -> np.ndarray:
    return pair(rows["asset"].to_numpy(), rows["day"].to_numpy())
