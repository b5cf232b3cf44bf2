"""Many runs of the fleet, and the figures of one asset and one year with their standard errors."""

import math
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from tests.simulation.diary import EPS, Diary
from tests.simulation.fleet import Fleet
from tests.simulation.instruction import YEAR, Instruction
from tests.simulation.lives import Draws, Life

_LEAST_RUNS = 20
# Whole cycles of most calendars.
_LONG_RUN_H = 120 * YEAR
_WINDOW_H = 24 * YEAR
_ITEMS = ("labour", "visits", "materials", "replacements", "repairs", "losses", "holding")


class Estimate(NamedTuple):
    value: float
    error: float


def simulate(results, work=200_000, seed=1):
    """The figures of a results.json's plan, by name. `work` is about the number of events to spend.

    With a policy each asset lives from new to the horizon. Without one the figures are long-run means.
    """
    instruction = Instruction(results)
    random = np.random.default_rng(seed)
    uniform = Draws(random.random)
    lives = {id: Life(part.life, random) for id, part in instruction.parts.items()}
    long_run = Diary(instruction, _LONG_RUN_H)
    diary = Diary(instruction, instruction.horizon_h) if instruction.horizon_h else long_run
    dates = {id: diary.dates(part) for id, part in instruction.parts.items()}
    stops, scheduled = _ScheduledStops(diary), long_run.yearly()
    runs = []
    while work > 0 or len(runs) < _LEAST_RUNS:
        fleet = Fleet(instruction, lives, dates, uniform, instruction.horizon_h or _WINDOW_H)
        for _ in range(instruction.sets):
            fleet.add(*_entry(instruction, dates, uniform))
        fleet.run()
        runs.append(_totals(fleet, stops, scheduled))
        work -= fleet.work + 20 * instruction.sets
    return _figures(instruction, runs)


def _entry(instruction, dates, uniform):
    """When an asset was new, and from when it is followed."""
    if instruction.is_one_age:
        return 0.0, 0.0
    if instruction.horizon_h:
        entered = -instruction.lead_time_h - uniform() * instruction.horizon_h
        return entered, entered
    firsts = [ages[0] for each in dates.values() for ages in (each.replacements, each.looks) if ages]
    start = -min(2 * max(YEAR, instruction.lead_time_h, *firsts), _WINDOW_H)
    return start - (1 - uniform()) * _LONG_RUN_H / 2, start


class _ScheduledStops:
    """The hours for which scheduled work has stopped an asset up to an age: services, and replacements outside them."""

    def __init__(self, diary):
        stopping = [(age, it) for age, it in diary.entries if it.stop_h or it.replacement_stop_h]
        self._ages = np.array([age for age, _ in stopping])
        hours = np.array([(0, 0), *((visit.stop_h, visit.replacement_stop_h) for _, visit in stopping)])
        self._so_far = hours.cumsum(0)

    def between(self, first_ages, last_ages):
        first, last = (np.searchsorted(self._ages, np.asarray(ages) + EPS) for ages in (first_ages, last_ages))
        return (self._so_far[last] - self._so_far[first]).sum(0)


def _totals(fleet, stops, scheduled):
    instruction = fleet.instruction
    years = len(fleet.assets) * fleet.end / YEAR
    totals = Counter({key: amount * years for key, amount in scheduled.items()}, years=years)
    for asset in fleet.assets:
        _add_downtime(totals, asset, stops, fleet.end)
    for id, counts in fleet.counts.items():
        part = instruction.parts[id]
        rate = instruction.hourly_rate(part.trade)
        totals.update({f"{key}/{id}": amount for key, amount in counts.items()})
        totals["failures"] += counts["failures"]
        # A stated cost stands for the job's labour.
        labour = part.replacement_cost * counts["repairs"] or rate * counts["repair_labour_h"]
        totals["repairs"] += part.part_cost * counts["repairs"] + labour
        totals["losses"] += part.failure_loss * counts["outages"]
        totals["replacements"] += (part.part_cost + part.replacement_cost) * counts["services_with_part"]
        unpaid = counts["services"] - bool(part.replacement_cost) * counts["services_with_part"]
        labour = part.service_cost * counts["services"] or rate * part.repair_h * part.repair_people * unpaid
        totals["replacements"] += labour
        value = (part.stock or 0) * part.part_cost / instruction.sets
        totals["holding"] += instruction.prices.get("holding", 0) * value * years
    totals["losses"] += instruction.prices.get("downtime", 0) * totals["total_h"]
    totals["cost"] = sum(totals[item] for item in _ITEMS)
    return totals


def _add_downtime(totals, asset, stops, end):
    """A stop that begins while the asset is down anyway adds nothing."""
    down_h = sum(last - first for first, last in asset.outages)
    edges = np.array([0.0, *(time for outage in asset.outages for time in outage), end])
    # A visit that ends an outage begins as the repair does; its stop is taken to follow.
    starts, ends = edges[0::2], edges[1::2]
    planned = np.zeros(2)
    for entered, retired in pairwise([*asset.lives, math.inf]):
        planned += stops.between(*(np.clip(times, entered, retired) - entered for times in (starts, ends)))
    planned[1] += sum(hours for _, hours in asset.stops)
    totals["unplanned_h"] += down_h
    totals["services_h"] += planned[0]
    totals["replacements_h"] += planned[1]
    totals["total_h"] += down_h + planned.sum()
    if asset.period_h:
        totals["starts"] += end / asset.period_h
        spoilt = set()
        for outage in asset.outages:
            first, last = (asset.hours_run(time) / asset.run_h for time in outage)
            spoilt.update(range(math.floor(first + 1e-9), math.ceil(last - 1e-9)))
        totals["starts_spoilt"] += len(spoilt)


def _figures(instruction, runs):
    def ratio(top, bottom="years"):
        tops, bottoms = (np.array([run[key] for run in runs], float) for key in (top, bottom))
        if not bottoms.sum():
            return None
        value = tops.sum() / bottoms.sum()
        return Estimate(
            float(value), float((tops - value * bottoms).std(ddof=1) / math.sqrt(len(runs)) / bottoms.mean())
        )

    whole = ("failures", "unplanned_h", "services_h", "replacements_h", "total_h", "labour_h", "cost", *_ITEMS)
    figures = {key: ratio(key) for key in whole}
    figures["years"] = Estimate(sum(run["years"] for run in runs), 0)
    figures["starts_spoilt"] = ratio("starts_spoilt", "starts")
    for id in instruction.parts:
        figures |= {
            f"{key}/{id}": ratio(f"{key}/{id}") for key in ("failures", "lost_h", "outages", "services", "demands")
        }
        figures[f"fill_rate/{id}"] = ratio(f"filled/{id}", f"demands/{id}")
    return {key: estimate for key, estimate in figures.items() if estimate is not None}
