"""What the readings call for: critical steps that stand failed, and units whose wear will reach its threshold."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from reportgen.description.equipment import TreePart
from reportgen.description.log.fleet_log import FleetLog
from reportgen.methods.log.history import ServiceHistory
from reportgen.methods.log.lives import clock_of
from reportgen.methods.log.wear import wear_paths
from reportgen.plan import Job, Plan, WorkStep
from reportgen.plan.steps import Stage
from reportgen.upcoming.log_items import log_item


def failed_critical(plan: Plan, log: FleetLog) -> Iterator[tuple[str, WorkStep, pd.DataFrame]]:
    """Each critical step's item, with the last row of every unit on which it has failed and not passed since."""
    owners: list[Job | Stage] = [*plan.jobs, *(stage for visit in plan.visits for stage in visit.stages)]
    steps = {item: step for of in owners for step in of.steps if step.critical and (item := log_item(of, step))}
    rows = log.rows[(log.rows["event"] == "reading") & log.rows["item"].isin(steps) & (log.rows["result"] != "skipped")]
    for item, own in rows.groupby("item", observed=True):
        step = steps[str(item)]
        if step.part is None or step.part.count == 1:
            own = own.assign(position=0)
        last = own.drop_duplicates(["asset", "position"], keep="last")
        judged = zip(last["result"], last["value"], strict=True)
        has_failed = np.array([(result or step.verdict(value)) == "fail" for result, value in judged], bool)
        yield str(item), step, last[has_failed]


def reaching(history: ServiceHistory, part: TreePart, level: float) -> pd.DataFrame:
    """For each fitted unit whose wear grows: its `asset`, `position`, the `day` last read, and when it is `due`.

    The wear goes on along the line through its first and last readings; with one reading, from the new unit's 0.
    """
    meter = clock_of(part.life, history.log)
    rows = wear_paths(history, part, meter)
    paths = rows[rows["is_current"]].groupby("path")
    first, last = paths.first(), paths.last()
    is_single = (first["age"] == last["age"]) & last["is_known"]
    span = last["age"] - first["age"].where(~is_single, 0)
    slope = (last["wear"] - first["wear"].where(~is_single, 0)) / span.where(span > 0)
    at = last["at"] + (level - last["wear"]) / slope.where(slope > 0)
    due = history.log.tracks[meter].day_of(last["asset"].to_numpy(), at.to_numpy())
    return last.assign(due=np.where(last["wear"] >= level, last["day"], np.maximum(due, last["day"])))
