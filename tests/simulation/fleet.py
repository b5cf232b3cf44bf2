"""One run of a fleet and its store. Each unit has one event ahead of it: whatever will first happen to it."""

import heapq
import itertools
import math
from bisect import bisect, bisect_left
from collections import Counter, deque

from tests.simulation.diary import EPS
from tests.simulation.instruction import YEAR


class Asset:
    """`entered` is when it was new. Standby equipment makes one run in every `period_h`, the first at `phase`."""

    def __init__(self, instruction, entered, phase):
        self.entered, self.lost, self.down_since = entered, 0, 0.0
        self.outages, self.stops, self.lives = [], [], [entered]
        self.period_h = instruction.starts_a_year and YEAR / instruction.starts_a_year
        if self.period_h:
            self.run_h, self.phase = self.period_h * instruction.usage, phase * self.period_h

    def hours_run(self, time):
        runs, within = divmod(time - self.phase, self.period_h)
        return runs * self.run_h + min(within, self.run_h)

    def time_of(self, hours_run):
        runs, within = divmod(hours_run, self.run_h)
        return self.phase + runs * self.period_h + within

    def next_running(self, time):
        within = (time - self.phase) % self.period_h if self.period_h else 0
        return time + self.period_h - within if within and within > self.run_h else time


class Group:
    """The units of one part in one asset."""

    def __init__(self, asset, part, life, dates, counts):
        self.asset, self.part, self.life, self.dates, self.counts = asset, part, life, dates, counts
        self.units = [Unit(self) for _ in range(part.count)]
        self.failed, self.lost_since, self.replaced_at = 0, 0.0, math.inf

    def next_of(self, ages, now):
        place = bisect(ages, now - self.asset.entered + EPS)
        return self.asset.entered + ages[place] if place < len(ages) else math.inf


class Unit:
    """`state` is working, unnoticed, reported or mending. A new `serial` cancels the events of the unit before it."""

    __slots__ = ("dies", "group", "serial", "state", "waiting")

    def __init__(self, group):
        self.group, self.state, self.serial, self.waiting = group, "working", 0, False


class Fleet:
    """Counts what happens from time 0 to `end`, in `counts` by part, and in each asset's `outages` and `stops`."""

    def __init__(self, instruction, lives, dates, random, end):
        self.instruction, self._lives, self._dates, self._random, self.end = instruction, lives, dates, random, end
        self._events, self._ticket, self.now, self.work = [], itertools.count(), 0.0, 0
        self.counts = {id: Counter() for id in instruction.parts}
        self._shelf = {id: part.stock for id, part in instruction.parts.items()}
        self._queues = {id: deque() for id in instruction.parts}
        # Parts on order for units that have been made new in another way. So many fewer are ordered next.
        self._surplus = Counter()
        self.assets, self._groups = [], []

    def add(self, entered, start):
        """An asset that is followed from `start`. If it was new before then, its units are of all ages."""
        asset = Asset(self.instruction, entered, self._random())
        groups = [
            Group(asset, part, self._lives[id], self._dates[id], self.counts[id])
            for id, part in self.instruction.parts.items()
        ]
        self.assets.append(asset)
        self._groups += groups
        self._at(start, self._commission, (groups, start > entered))

    def run(self):
        events = self._events
        while events:
            self.now, _, action, subject, serial = heapq.heappop(events)
            if serial is None or subject.serial == serial:
                action(subject)
        self.now = self.end
        for group in self._groups:
            self._count_failed(group, -group.failed)

    def _at(self, time, action, subject, serial=None):
        if time < self.end + EPS:
            heapq.heappush(self._events, (time, next(self._ticket), action, subject, serial))

    def _count(self, group, key, amount=1):
        if self.now > 0:
            group.counts[key] += amount

    # Units

    def _commission(self, subject):
        """With a horizon, an asset that reaches it gives way to a new one."""
        groups, is_old = subject
        asset = groups[0].asset
        if not is_old and self.now > asset.entered:
            asset.entered = self.now
            asset.lives.append(self.now)
        for group in groups:
            self._plan_replacement(group)
            for unit in group.units:
                self._renew(unit, group.life.draw_met() * self._random() if is_old else None)
        if horizon := self.instruction.horizon_h:
            self._at(self.now + horizon + 10 * EPS, self._commission, (groups, False))

    def _plan_replacement(self, group):
        group.replaced_at = group.next_of(group.dates.replacements, self.now)
        self._at(group.replaced_at, self._replace, group)

    def _replace(self, group):
        """Scheduled work has its parts ordered ahead, and mends a failed unit at no further cost."""
        self._plan_replacement(group)
        for unit in group.units:
            self._renew(unit)

    def _renew(self, unit, life=None):
        group, now = unit.group, self.now
        part, asset = group.part, group.asset
        if unit.state != "working":
            self._count_failed(group, -1)
        self._surplus[part.id] += unit.waiting
        unit.serial += 1
        unit.state, unit.waiting = "working", False
        self.work += 1
        life = life or group.life.draw()
        unit.dies = now + life
        if asset.period_h and not part.ages_at_rest:
            unit.dies = asset.time_of(asset.hours_run(now) + life * self.instruction.usage)
        last = min(unit.dies, group.replaced_at)
        if (due := self._due(group, life, unit.dies, last)) < last:
            self._at(due, self._worn, unit, unit.serial)
        elif unit.dies < group.replaced_at:
            self._at(unit.dies, self._fail, unit, unit.serial)

    def _due(self, group, life, dies, last):
        """When a new unit will be found worn, or will reach its age."""
        part, ages, now, entered = group.part, group.dates.inspections, self.now, group.asset.entered
        if part.renewal_age_h:
            if not self.instruction.plan["services"]:
                return now + part.renewal_age_h
            # At the last visit before it passes that age.
            place = max(bisect(ages, now - entered + part.renewal_age_h + EPS), bisect(ages, now - entered + EPS) + 1)
            return entered + ages[place - 1] if place < len(ages) else math.inf
        if not part.level:
            return math.inf
        if self.instruction.degradation == "linear":
            return group.next_of(ages, now + part.level * (dies - now))
        read, pace = group.life.random_wear(life), life / (dies - now)
        for place in range(bisect(ages, now - entered + EPS), bisect_left(ages, last - entered)):
            self.work += 0.5
            if read((entered + ages[place] - now) * pace) >= part.level:
                return entered + ages[place]
        return math.inf

    def _count_failed(self, group, change):
        """Start or end an outage. Say whether the group has just been lost."""
        part, asset, now = group.part, group.asset, self.now
        was_lost = part.count - group.failed < part.needed
        group.failed += change
        is_lost = part.count - group.failed < part.needed
        if is_lost == was_lost:
            return False
        if is_lost:
            group.lost_since = now
            if part.stops and not asset.lost:
                asset.down_since = now
        else:
            self._count(group, "lost_h", now - max(group.lost_since, 0))
            if part.stops and asset.lost == 1 and now > 0:
                asset.outages.append((max(asset.down_since, 0), now))
        asset.lost += part.stops * (1 if is_lost else -1)
        return is_lost

    def _fail(self, unit):
        group, now = unit.group, self.now
        part = group.part
        unit.state = "unnoticed"
        self.work += 3
        self._count(group, "failures")
        if is_lost := self._count_failed(group, 1):
            self._count(group, "outages")
        shows = group.asset.next_running(now)
        if part.shows == "at_once":
            self._at(shows, self._call_out, unit, unit.serial)
        elif part.shows == "when_lost" and is_lost:
            self._at(shows, self._call_out_for_group, unit, unit.serial)
        if part.shows != "at_once" or shows > now:
            self._at(group.next_of(group.dates.looks, now), self._find, unit, unit.serial)

    def _find(self, unit):
        """The technician is on site: there is no journey and no search."""
        if unit.state == "unnoticed":
            unit.state = "reported"
            self._ask(unit)

    def _call_out(self, unit, others=()):
        """Travel, then follow the chart. A misjudged reading wastes one search and one repair."""
        if unit.state != "unnoticed":
            return
        part = unit.group.part
        search = part.searches[int(self._random() * len(part.searches))]
        searches = 1
        while self._random() > self.instruction.right_reading**search.readings:
            searches += 1
        searching_h, wasted_h = searches * search.minutes / 60, (searches - 1) * part.repair_h
        self._count(unit.group, "repair_labour_h", searching_h * search.people + wasted_h * part.repair_people)
        for each in (unit, *others):
            each.state = "reported"
            self._at(self.now + self.instruction.delay_h + searching_h + wasted_h, self._ask, each, each.serial)

    def _call_out_for_group(self, unit):
        self._call_out(unit, [each for each in unit.group.units if each.state == "unnoticed" and each is not unit])

    def _worn(self, unit):
        part = unit.group.part
        if self._random() >= part.replace_probability:
            return self._prevent(unit, takes_part=False)
        if part.renewal_age_h:
            return self._prevent(unit, takes_part=True)
        self._ask(unit)
        if unit.waiting:
            # It works on until its part comes.
            self._at(unit.dies, self._fail, unit, unit.serial)
        return None

    def _prevent(self, unit, takes_part):
        group = unit.group
        self._count(group, "services")
        self._count(group, "services_with_part", takes_part)
        if group.part.is_single_point and self.now > 0:
            group.asset.stops.append((self.now, group.part.repair_h))
        self._renew(unit)

    # The store: one for one, first come first served

    def _ask(self, unit):
        group = unit.group
        id = group.part.id
        if unit.waiting or unit.state == "mending":
            # It was found worn, and its part was ordered then.
            return
        if self._shelf[id] is None:
            self._fit(unit)
            return
        self._count(group, "demands")
        if self._surplus[id]:
            self._surplus[id] -= 1
        else:
            self._at(self.now + self.instruction.lead_time_h, self._deliver, id)
        if self._shelf[id]:
            self._shelf[id] -= 1
            self._count(group, "filled")
            self._fit(unit)
        else:
            unit.waiting = True
            self._queues[id].append((unit, unit.serial))

    def _deliver(self, id):
        queue = self._queues[id]
        while queue:
            unit, serial = queue.popleft()
            if unit.serial == serial:
                self._fit(unit)
                return
        self._shelf[id] += 1

    def _fit(self, unit):
        unit.waiting = False
        if unit.state == "working":
            self._prevent(unit, takes_part=True)
            return
        group = unit.group
        unit.state = "mending"
        self._count(group, "repairs")
        self._count(group, "repair_labour_h", group.part.repair_h * group.part.repair_people)
        self._at(self.now + group.part.repair_h, self._renew, unit, unit.serial)
