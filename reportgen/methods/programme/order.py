"""The order of the work at one visit, with the steps that make the equipment safe or ready at each change of state."""

import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from graphlib import TopologicalSorter
from typing import Literal

from reportgen.description.equipment.order import WorkKey, WorkLink, WorkNames
from reportgen.description.equipment.precautions import Guard, Precautions
from reportgen.description.models import Description
from reportgen.methods.programme.results import Operation, StagePlace


@dataclass(frozen=True)
class Arrangement:
    """`stopped` is the work that is done under a shutdown which another service's precautions bring."""

    work: tuple[Operation, ...]
    stages: tuple[StagePlace, ...]
    stopped: tuple[Operation, ...]


class WorkOrder:
    def __init__(self, description: Description) -> None:
        self.precautions = Precautions(description)
        self._precedences = list(WorkNames(description).precedences())

    def arrange(self, service: str | None, work: Sequence[Operation]) -> Arrangement:
        """With no `service`, the work is due apart from any."""
        keys = dict.fromkeys(each.key for each in sorted(work, key=lambda each: each.state != "running"))
        places = {key: place for place, key in enumerate(_in_order(list(keys), self._precedences))}
        work = sorted(work, key=lambda each: places[each.key])
        own = self.precautions.guards[service] if service else None
        needs = [self.precautions.needed(each.state, each.home, service) for each in work]
        stages: list[StagePlace] = []
        stopped: list[Operation] = []
        is_first = True
        for start, stop, guards in _spans(work, needs, own):
            opening: list[StagePlace] = []
            closing: list[StagePlace] = []
            for guard, first in guards.items():
                needing = [work[place] for place in range(start, stop) if needs[place] == guard]
                is_always = (guard == own and is_first) or any(each.every == 1 for each in needing)
                only_for = () if is_always else tuple(dict.fromkeys(each.key for each in needing))
                stops = guard != own and guard.stops and not (own and own.stops)
                begin, end = (guard.isolation_from, guard.restoration_to) if guard == own else (0, None)
                opening += _stage(guard, "preparation", slice(begin, None), first, only_for, stops)
                closing[:0] = _stage(guard, "close_up", slice(0, end), stop, only_for, stops)
                stopped += work[first:stop] if stops else ()
                is_first = is_first and guard != own
            stages += opening + closing
        if own:
            stages[:0] = _stage(own, "preparation", slice(0, own.isolation_from), 0)
            stages += _stage(own, "close_up", slice(own.restoration_to if own.changes_state else 0, None), len(work))
        return Arrangement(tuple(work), tuple(_joined(stages)), tuple(dict.fromkeys(stopped)))


def _in_order(keys: Sequence[WorkKey], precedences: Iterable[WorkLink]) -> Iterator[WorkKey]:
    """`before` brings a task forward to just ahead of the other; `after` holds it back until the other is done."""
    places = {key: place for place, key in enumerate(keys)}
    links = [each for each in precedences if each.first in places and each.then in places]
    sorter: TopologicalSorter[WorkKey] = TopologicalSorter(dict.fromkeys(keys, ()))
    ahead_of: dict[WorkKey, list[WorkKey]] = {}
    for each in links:
        sorter.add(each.then, each.first)
        if each.is_brought_forward:
            ahead_of.setdefault(each.first, []).append(each.then)
    turns = dict(places)
    for key in TopologicalSorter(ahead_of).static_order():
        turns[key] = min([turns[key], *(turns[other] for other in ahead_of.get(key, ()))])
    sorter.prepare()
    ready: list[tuple[int, int, WorkKey]] = []
    while sorter.is_active():
        for key in sorter.get_ready():
            heapq.heappush(ready, (turns[key], places[key], key))
        *_, key = heapq.heappop(ready)
        sorter.done(key)
        yield key


def _spans(
    work: Sequence[Operation], needs: Sequence[Guard | None], own: Guard | None
) -> Iterator[tuple[int, int, dict[Guard, int]]]:
    """Each stretch between runs: where it starts and stops, and the place from which each guard is in force."""
    runs = [place for place, each in enumerate(work) if each.state == "running"]
    is_own_due = bool(own and own.changes_state)
    for start, stop in zip([0, *(place + 1 for place in runs)], [*runs, len(work)], strict=True):
        guards: dict[Guard, int] = {}
        if own and is_own_due and stop == len(work):
            guards[own] = start
        needing = {place: guard for place in range(start, stop) if (guard := needs[place])}
        for place, guard in needing.items():
            guards.setdefault(guard, place)
        is_own_due = is_own_due and own not in guards
        if guards:
            # Work that needs no precautions is not kept under those of another service.
            yield start, stop if own in guards else max(needing) + 1, guards


def _stage(
    guard: Guard,
    field: Literal["preparation", "close_up"],
    part: slice,
    before: int,
    only_for: tuple[WorkKey, ...] = (),
    stops: bool = False,
) -> list[StagePlace]:
    of, steps = (guard.opens, guard.preparation) if field == "preparation" else (guard.closes, guard.close_up)
    start, stop, _ = part.indices(len(steps))
    time = math.fsum(step.time or 0 for step in steps[part])
    return [StagePlace(field, of, start, stop, before, time, only_for, stops)] if start < stop else []


def _joined(stages: Iterable[StagePlace]) -> list[StagePlace]:
    """Steps that follow on with no work between them are one stage, and the same steps are not done twice in a row."""
    kept: list[StagePlace] = []
    for each in stages:
        last = kept[-1] if kept else None
        if last is None or (last.field, last.of, last.before) != (each.field, each.of, each.before):
            kept.append(each)
        elif last.stop == each.start and last.only_for == each.only_for:
            kept[-1] = replace(last, stop=each.stop, time_min=last.time_min + each.time_min)
        elif (last.start, last.stop) == (each.start, each.stop):
            kept[-1] = last if each.only_for else each
        else:
            kept.append(each)
    return kept
