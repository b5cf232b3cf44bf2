"""An invented fleet that follows a description's plan, and whose parts fail as the description says.

`python -m benchmarks.fleet_log` draws the generator example's fleet and log again.
"""

import csv
import math
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import reportgen
from reportgen.description.equipment import Clocks, EquipmentTree, TreePart
from reportgen.description.equipment.clocks import HOURS_A_MONTH
from reportgen.description.log.meters import COLUMNS
from reportgen.methods.distributions import law_of
from reportgen.methods.results import Results
from reportgen.methods.services.calendar import Calendar

EXAMPLE = Path(__file__).parents[1] / "inputs/generator-set.yaml"
LAST_DAY = date(2026, 11, 30)
# The day since entry into service, then the event, item, position and value.
Event = tuple[int, str, str, int | str, str]


def without_fleet() -> Results:
    """The example on its stated rates alone."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "plain.yaml")
        path.write_text(f"extends: {EXAMPLE.as_posix()}\nunset: [assets, log]\n", encoding="utf-8")
        return reportgen.calculate(path)


def write_fleet(results: Results, folder: Path, assets: int, years: float, rows_each: int | None = None) -> None:
    """Of each service that is monthly or more frequent it holds the last visit, or enough to make `rows_each`."""
    rng, paces = np.random.default_rng(1), Clocks.of(results.description).paces
    meters = [meter for meter in ("h", "km", "starts", "cycles") if meter in paces]
    listed: list[list[object]] = [["asset", "site", "in_service"]]
    rows: list[list[object]] = [["asset", "date", *map(COLUMNS.get, meters), "event", "item", "position", "value"]]
    for number in range(1, assets + 1):
        name, days, load = f"DG-{number:02}", int(365 * years * rng.uniform(0.6, 1)), rng.uniform(0.7, 1.4)
        start = LAST_DAY - timedelta(days)
        listed.append([name, f"Site {(number + 1) // 2}", start])
        for day, *event in _events(results, days, load, rows_each, rng):
            shown = (round(day * 24 * paces[meter] * load) for meter in meters)
            rows.append([name, start + timedelta(day), *shown, *event])
    rows[1:] = sorted(rows[1:], key=lambda row: str(row[1]))
    for file, content in (("assets.csv", listed), ("log.csv", rows)):
        with (folder / file).open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream, lineterminator="\n").writerows(content)


def _events(results: Results, days: int, load: float, rows: int | None, rng: np.random.Generator) -> list[Event]:
    description, plan = results.description, results.plan
    equipment = description.equipment
    by_meter = tuple(each.model_copy(update={"value": each.value * load}) for each in equipment.usage_by_meter)
    own = equipment.model_copy(update={"usage": (equipment.usage or 1) * load, "usage_by_meter": by_meter})
    calendar = Calendar.of_services(description.model_copy(update={"equipment": own}))
    events: list[Event] = []
    frequent: list[Event] = []
    inspected: dict[str, list[int]] = {}
    for id, visit in plan.services.items():
        dates = [int(hours // 24) for hours in calendar.visits(id, days * 24, is_new=True)]
        if visit.months:
            # The calendar counts a season from 1 January.
            each_day = (LAST_DAY - timedelta(days - day) for day in range(days))
            dates = [day for day, on in enumerate(each_day) if on.day == 15 and on.month in visit.months]
        done: list[Event] = [(day, "service", id, "", "") for day in dates]
        is_frequent = (visit.interval_h or math.inf) <= HOURS_A_MONTH
        events += done[-1:] if is_frequent else done
        frequent += done[:-1] * is_frequent
        for step in (step for job in plan.jobs_at(visit) for step in job.steps if step.threshold and step.part):
            inspected.setdefault(step.part.id, []).extend(dates)
    for job in plan.jobs:
        if (
            job.kind == "task"
            and job.schedule
            and job.schedule.cycle
            and (job.is_occasional or not job.schedule.service)
        ):
            events += ((int(hours // 24), "task", job.id, "", "") for hours in job.schedule.cycle.times(days * 24))
    for part in EquipmentTree(description).parts.values():
        for position in range(1, part.count + 1):
            history = _unit(results, part, days, load, sorted(set(inspected.get(part.id, ()))), rng)
            events += (
                (day, event, part.id, position if part.count > 1 else "", value) for day, event, value in history
            )
    events += sorted(frequent, reverse=True)[: max((rows or 0) - len(events), 0)]
    # Readings of the meters alone make up any rows that are still lacking.
    spare = rng.choice(days, max((rows or 0) - len(events), 0), replace=False)
    return sorted([*events, *((int(day), "meter", "", "", "") for day in spare)], key=lambda event: event[0])


def _unit(
    results: Results, part: TreePart, days: int, load: float, inspections: list[int], rng: np.random.Generator
) -> Iterator[tuple[int, str, str]]:
    """Its wear is in proportion to its age."""
    assert results.tree
    if (life := results.tree.parts[part.id].calendar_life) is None:
        return
    pace = 1 if part.life and Clocks.of(results.description).is_calendar((*part.path, "life")) else load
    new = 0
    while new < days:
        lasts = max(1, round(float(law_of(life).draw(rng, 1)[0]) / 24 / pace))
        end, event = new + lasts, "failure"
        for day in (day for day in inspections if new < day < end and part.parameter):
            assert part.parameter
            wear = (day - new) / lasts
            yield (
                day,
                "reading",
                f"{part.parameter.nominal + wear * (part.parameter.limit - part.parameter.nominal):.4g}",
            )
            if wear > (part.level or 1):
                end, event = day, "replacement"
                break
        if end <= days:
            yield end, event, ""
        new = end


if __name__ == "__main__":
    EXAMPLE.with_suffix("").mkdir(exist_ok=True)
    write_fleet(without_fleet(), EXAMPLE.with_suffix(""), assets=10, years=5)
