"""Seeded equipments that mix everything that a forecast rests on. Their data are illustrative."""

import random

import yaml

_CALENDARS = (
    ("3 month", "1 year"),
    ("1 month", "6 month", "1 year"),
    ("5 month", "1 year"),
    ("1 week", "6 month", "2 year"),
    ("2 month", "9 month"),
    ("6 month",),
)


class Equipment:
    """`description` is plain data. One seed gives one equipment."""

    def __init__(self, seed, subsystems=None):
        self._random = random.Random(seed)
        self._is_standby = self._chance(0.2)
        self._usage = self._pick(0.02, 0.05) if self._is_standby else self._pick(1, 1, 0.5)
        self._has_policy = self._chance(0.6)
        self._tasks, self._materials = [], [{"id": "grease", "cost": 80}]
        self._services = [self._service(n, every) for n, every in enumerate(self._pick(*_CALENDARS))]
        listed = [self._subsystem(f"s{n}") for n in range(subsystems or self._random.randint(2, 4))]
        self._other_tasks()
        self.description = {
            "equipment": self._equipment(),
            "subsystems": listed,
            "services": self._services,
            "tasks": self._tasks,
            "materials": self._materials,
            "availability": {"delay": self._pick("0 h", "4 h", "1 d")},
            "costs": {
                "labour": 300,
                **self._maybe(0.5, downtime=self._pick(20, 200)),
                **self._maybe(0.6, holding=0.15),
            },
            **self._maybe(0.7, spares=self._spares()),
            **self._maybe(self._has_policy, policy=self._policy()),
        }
        if self._chance(0.6):
            self.description |= {"isolation": {}, **self._maybe(0.4, crew=self._crew())}
        if "spares" not in self.description:
            self.description["costs"].pop("holding", None)
            for part in (part for each in listed for part in each.get("parts", ())):
                part.pop("stock", None)

    @property
    def text(self):
        return yaml.safe_dump(self.description, sort_keys=False, default_flow_style=None, width=200)

    def _pick(self, *values):
        return self._random.choice(values)

    def _chance(self, probability):
        return self._random.random() < probability

    def _maybe(self, probability, **keys):
        return keys if self._chance(probability) else {}

    def _any_service(self):
        return self._pick(*self._services)["id"]

    def _equipment(self):
        usage = f"{self._usage * 8760:g} h/year"
        if self._is_standby:
            return {"id": "mixed", "standby": True, "usage": [usage, f"{self._pick(12, 26, 50)} starts/year"]}
        return {"id": "mixed", "usage": usage}

    def _service(self, number, every):
        preparation = [{"action": "Stop and lock out", "time": "20 min", "isolates": True}]
        return {
            "id": f"to-{number}",
            "every": every,
            **self._maybe(0.5 if "week" not in every else 0, shutdown=True),
            **self._maybe(0.3, preparation=preparation),
            **self._maybe(0.5, cost=self._pick(100, 500)),
            **self._maybe(0.15, tolerance=0.2),
        }

    def _subsystem(self, id):
        subsystem = {
            "id": id,
            "check_time": f"{self._random.randint(5, 30)} min",
            "repair_time": self._pick("30 min", "2 h", "6 h"),
            **self._maybe(0.6, service=self._any_service()),
        }
        if self._chance(0.15):
            return subsystem | {"mtbf": self._time(self._pick(2, 5))}
        return subsystem | {"parts": [self._part(f"{id}-p{n}", id) for n in range(self._random.randint(1, 3))]}

    def _time(self, years):
        """So many years of the calendar, typed in them or in the hours that are run in them."""
        return f"{years} year" if self._chance(0.4) else f"{years * 8760 * self._usage:.0f} h"

    def _part(self, id, subsystem):
        count, needed = self._pick((1, 1), (1, 1), (1, 1), (3, 3), (2, 1), (2, 1), (3, 2), (4, 2))
        shows = self._pick("at_once", "at_check", "when_lost") if needed < count else "at_once"
        if needed == count and self._chance(0.25):
            shows = "at_check"
        part = {
            "id": id,
            "count": count,
            "needed": needed,
            "shows": shows,
            "part_cost": self._pick(200, 1000, 5000),
            **self._maybe(0.15, stops=False),
            **self._maybe(0.5, failure_loss=self._pick(2000, 20000)),
            **self._maybe(0.3, replacement_cost=400),
            **self._maybe(0.3, check_time=f"{self._random.randint(2, 10)} min"),
            **self._maybe(0.2, stock=self._random.randint(1, 3)),
        }
        if self._chance(0.4):
            return part | {"mtbf": self._time(self._pick(20, 40) if (shows, count) == ("at_check", needed) else 4)}
        part["life"] = self._life(self._pick(1.5, 3, 6))
        if self._has_policy and self._chance(0.6):
            part |= {"level": self._pick(0.6, 0.8), "replace_probability": self._pick(1, 1, 0.5, 0)}
            part |= self._maybe(0.5, service_cost=150)
        if self._chance(0.15 if "level" in part else 0.5):
            self._replace(id, subsystem, count)
        return part

    def _life(self, years):
        kind = self._pick("weibull", "weibull", "dn", "dn", "dm")
        if kind == "weibull":
            return {"distribution": kind, "scale": self._time(years), "shape": self._pick(1.8, 3)}
        return {"distribution": kind, "mean": self._time(years), "cv": self._pick(0.3, 0.6)}

    def _replace(self, id, subsystem, count):
        when = {"service": self._services[-1]["id"]} if self._chance(0.5) else {"every": self._pick("1 year", "2 year")}
        task = {"id": f"change-{id}", "subsystem": subsystem, "time": "40 min", "replaces": [id], **when}
        if self._chance(0.4):
            task["materials"] = {id: count}
            self._materials.append({"id": id, "cost": 700})
        self._tasks.append(task)

    def _other_tasks(self):
        grease = {"id": "grease", "service": self._any_service(), "time": "30 min", "materials": {"grease": 2}}
        self._tasks.append(grease | self._maybe(0.3, people=2))
        if any("preparation" in each for each in self._services) and self._chance(0.5):
            clean = {"id": "clean", "every": self._pick("6 month", "1 year"), "time": "1 h", "state": "isolated"}
            self._tasks.append(clean | self._maybe(0.5, supersedes=["grease"]))
        if self._is_standby and self._chance(0.5):
            self._tasks.append({"id": "test-run", "service": "to-0", "time": "15 min", "state": "running"})

    def _spares(self):
        return {
            "lead_time": self._pick("14 d", "45 d", "120 d"),
            "sets": self._pick(1, 5, 20),
            "confidence": self._pick(0.8, 0.95),
            **self._maybe(0.3 * self._has_policy, ages="same"),
        }

    def _policy(self):
        return {
            "horizon": self._pick("12 year", "20 year"),
            "service": self._pick(*[each for each in self._services if "week" not in each["every"]][:2])["id"],
            "degradation": self._pick("linear", "wiener"),
            "iterations": 2000,
            **self._maybe(0.5, inspection_cost=100),
        }

    def _crew(self):
        return {"check_confidence": self._pick(0.98, 0.999), "specialists": self._pick(1, 2)}
