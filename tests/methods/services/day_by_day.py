"""A planner who looks at the meters and the wall calendar every evening. It shares no code with the product.

The year has 12 months of 10 "days" of 73 h, so that every limit that the tests draw is reached on a whole day.
"""

import random
from dataclasses import dataclass, field

DAY_H, MONTH, YEAR = 73, 10, 120
# What each meter gains in a day.
PACES = {"h": 5, "km": 200, "starts": 2}
USAGE = [f"{pace * YEAR} {meter}/year" for meter, pace in PACES.items()]


@dataclass
class Work:
    """`limits` are in the meters' units, and in days for the calendar."""

    id: str
    limits: dict = field(default_factory=dict)
    months: tuple = ()
    first: int = 0
    once: int = 0
    tolerance: float = 0
    includes: list | None = None

    @property
    def days(self):
        return min((limit / PACES.get(meter, 1) for meter, limit in self.limits.items()), default=None)

    @property
    def is_periodic(self):
        return bool(self.limits) and not self.months

    def typed(self):
        keys = {
            "every": "calendar" in self.limits and f"{self.limits['calendar'] * DAY_H} h",
            "every_operating": [f"{limit} {meter}" for meter, limit in self.limits.items() if meter in PACES],
            "months": list(self.months),
            "first": self.first and f"{self.first * PACES['km']} km",
            "once": self.once and f"{self.once * PACES['h']} h",
            "tolerance": self.tolerance,
        }
        stated = {} if self.includes is None else {"includes": self.includes}
        return {"id": self.id, **{key: value for key, value in keys.items() if value}, **stated}


def draw(seed):
    """From the most frequent."""
    rng = random.Random(seed)
    works = []
    for days in sorted(rng.sample([1, 2, 3, 7, 10, 20, 25, 30, 40, 50, 60, 110, 120, 240], rng.randint(1, 4))):
        meters = rng.sample(["calendar", *PACES], rng.randint(1, 3))
        limits = {meter: (days + place * 4) * PACES.get(meter, 1) for place, meter in enumerate(meters)}
        work = Work(f"every-{days}", limits, first=rng.choice([0, 0, 0, 4, 33]), tolerance=rng.choice([0, 0, 0.25]))
        if rng.random() < 0.2:
            work.includes = [each.id for each in works if rng.random() < 0.5]
        works.append(work)
    frequent = [each.id for each in works if each.days <= MONTH]
    others = [
        Work("run-in", once=rng.choice([5, 30]), includes=rng.choice([None, [works[0].id]])),
        Work("winter", months=rng.choice([(10,), (4, 10), (12,)]), includes=rng.choice([None, frequent[-1:]])),
        Work("summer", {"calendar": rng.choice([3, 10, 20])}, months=rng.choice([(5, 6, 7, 8, 9), (1, 2, 11, 12)])),
    ]
    return works + [each for each in others if rng.random() < 0.4]


def included_by(works):
    """By id, all the services that do its work too."""
    inside = {}
    for work in works:
        shorter = [each.id for each in works if each.is_periodic and work.is_periodic and each.days < work.days]
        direct = shorter if work.includes is None else work.includes
        inside[work.id] = set(direct).union(*(inside[id] for id in direct))
    return {work.id: [each for each in works if work.id in inside[each.id]] for work in works}


def visits(works, days, is_new):
    """By id, the days on which each is done under its own name."""
    longer = included_by(works)
    counted, done = {}, {}
    for work in sorted(works, key=lambda each: len(longer[each.id])):
        above = longer[work.id]
        recurring = [each for each in above if not each.once]
        nearest = [each for each in above if not any(each in longer[other.id] for other in recurring)]
        steps = [each.days or MONTH for each in nearest if not each.once]
        keeps_rhythm = work.is_periodic and steps and min(steps) >= 10 * work.days
        restarts = set() if keeps_rhythm else {day for each in nearest for day in counted[each.id]}
        counted[work.id] = _evenings(work, restarts, days + 2 * YEAR * len(works), is_new)
        done[work.id] = list(counted[work.id])
        for day in sorted({day for each in above for day in done[each.id]}):
            if done[work.id] and day < days + YEAR * len(works):
                done[work.id].remove(min(done[work.id], key=lambda own: abs(own - day)))
    return {id: [day for day in found if day <= days] for id, found in done.items()}


def _evenings(work, restarts, days, is_new):
    """The days from which its count starts again."""
    if work.once:
        return [work.once] * is_new
    found, since, days_of_season = [], dict.fromkeys(work.limits, 0), 0
    for day in range(1, days + 1):
        for meter in since:
            since[meter] += PACES.get(meter, 1)
        in_season = not work.months or (day - 1) // MONTH % 12 + 1 in work.months
        days_of_season = days_of_season + 1 if in_season else 0
        is_due = any(since[meter] >= limit for meter, limit in work.limits.items())
        if not found and is_new and work.first:
            is_due = day >= work.first
        if not work.limits:
            is_due = day % MONTH == 0
        elif work.months:
            # What fell due out of season is done once the season has run for its interval, or for a month.
            is_due = (is_due or not found) and days_of_season >= min(work.days, MONTH)
        waits = any(later in restarts for later in range(day + 1, day + int(work.tolerance * (work.days or 0)) + 1))
        if day in restarts or (is_due and in_season and not waits):
            found.append(day)
            since = dict.fromkeys(since, 0)
    return found
