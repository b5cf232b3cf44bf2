"""Random descriptions of a whole equipment, in which every section reads the one tree."""

import random

import yaml

RECORDS = "{unit},failed\n" + "".join(f"{{{n}}},{int(n < 6)}\n" for n in range(10))
_AGES_H = (2400, 4080, 5280, 6960, 8400, 9600, 9840, 9840, 10080, 10080)
_SERVICE_DAYS = (7, 30, 91, 182, 364, 728)


class Equipment:
    """One seed gives one equipment. With `in_days`, its operating times are typed as the calendar days they take."""

    def __init__(self, seed, in_days=False):
        self._random, self._in_days = random.Random(seed), in_days
        self.usage = self._pick(1, 1, 0.5, 0.25, 0.0625)
        self._service_ids = [f"to-{days}" for days in sorted(self._some(_SERVICE_DAYS, 0, 3))]
        self._subsystem_ids = [f"s{n}" for n in range(self._random.randint(1, 5))]
        self._has_sequence = self._chance(0.8)
        self.subsystems = [self._subsystem(place) for place in range(len(self._subsystem_ids))]
        self._parts = [part for each in self.subsystems for part in each.get("parts", ())]
        self.description = {
            "equipment": {"id": "whole", "usage": f"{self.usage * 100} %"},
            "subsystems": self.subsystems,
            **self._programme(),
            **self._maybe(self._has_sequence, sequence=self._sequence()),
            **self._maybe(0.7, isolation=self._isolation()),
            **self._maybe(0.5, crew=self._crew()),
            **self._maybe(0.7, policy=self._policy()),
            "availability": {"delay": self._pick("0 h", "3 h", "2 d"), **self._maybe(0.6, required=0.995)},
            "spares": {"lead_time": self._pick("10 d", "90 d", "2 year"), **self._maybe(0.5, sets=7)},
            **self._maybe(0.5, fleet={"size": self._pick(1, 40), "required_availability": self._pick(0.9, 0.9999)}),
        }

    @property
    def text(self):
        return yaml.safe_dump(self.description, sort_keys=False, default_flow_style=None, width=200)

    @property
    def records(self):
        """The table `log.csv`."""
        ages = (age / self.usage / 24 if self._in_days else age for age in _AGES_H)
        return RECORDS.format(*ages, unit="days" if self._in_days else "hours")

    def _pick(self, *values):
        return self._random.choice(values)

    def _some(self, values, least, most):
        return self._random.sample(list(values), self._random.randint(least, min(most, len(values))))

    def _chance(self, probability):
        return self._random.random() < probability

    def _maybe(self, probability, **keys):
        return keys if self._chance(probability) else {}

    def _operating(self, hours):
        return f"{hours / self.usage / 24!r} d" if self._in_days else f"{hours} h"

    def _hours(self, least, most):
        """Whole days on either clock, so that both ways of typing give the very same number."""
        return 24 * self._random.randint(least // 24, most // 24)

    def _minutes(self, least, most):
        return f"{self._random.randint(least, most)} min"

    def _subsystem(self, place):
        id = self._subsystem_ids[place]
        subsystem = {"id": id, "check_time": self._minutes(2, 30), "repair_time": self._minutes(10, 120)}
        if place and self._chance(0.3):
            subsystem["after"] = self._some(self._subsystem_ids[:place], 1, 2)
        if self._service_ids and self._chance(0.2):
            subsystem["service"] = self._pick(*self._service_ids)
        if self._chance(0.3):
            return subsystem | self._rate()
        subsystem["parts"] = [self._part(f"{id}p{n}") for n in range(self._random.randint(1, 3))]
        if self._chance(0.4):
            subsystem["steps"] = [{"action": "Measure it", "part": subsystem["parts"][0]["id"]}]
        # More often than its parts can fail, which leaves a remainder.
        return subsystem | self._maybe(0.2, mtbf=self._operating(240))

    def _rate(self):
        stated = {"mtbf": self._operating(self._hours(8000, 200_000))}
        seen = {"failures": self._pick(0, 1, 2, 9), "operating_time": f"{self._hours(50_000, 200_000)} h"}
        return self._pick(stated, stated, seen, stated | seen)

    def _life(self):
        time, cv = self._operating(self._hours(5000, 60_000)), self._pick(0.2, 0.5, 1)
        if self._chance(0.08):
            return {"records": "log.csv", "distribution": "weibull"}
        return self._pick(
            {"distribution": self._pick("dn", "dm"), "mean": time, "cv": cv},
            {"distribution": "weibull", "scale": time, "shape": self._pick(0.8, 1.1, 2, 4)},
            {"distribution": self._pick("dn", "dn", "dm"), "mean": time, "cv": cv},
            {"distribution": "exponential", "mean": time},
        )

    def _part(self, id):
        count = self._pick(1, 1, 2, 3)
        part = {"id": id, "count": count, "part_cost": self._pick(0, 20, 300), "failure_loss": self._pick(0, 5000)}
        part |= self._maybe(0.4, needed=self._random.randint(1, count))
        part |= self._maybe(0.2, hidden=self._chance(0.5))
        part |= self._maybe(0.5, repair_time=self._minutes(5, 240))
        part |= self._maybe(0.7, check_time=self._minutes(1, 10))
        part |= self._maybe(0.3, test={"action": "Measure the output", "min": 2.5, "unit": "V"})
        if self._chance(0.35):
            return part | self._rate()
        serviced = {"level": self._pick(0.5, 0.8), "service_cost": 10, "replace_probability": self._pick(0, 0.3, 1)}
        serviced |= self._maybe(0.5, parameter={"name": "Play", "nominal": 1, "limit": 3, "unit": "mm"})
        return part | {"life": self._life()} | self._maybe(0.6, **serviced)

    def _criteria(self):
        return self._pick({"coverage": self._pick(0.5, 0.9)}, {"mtbf": self._operating(9600)}, {"time_limit": "35 min"})

    def _sequence(self):
        return {"method": self._pick("rate_per_time", "shortest", "listed"), "stop": self._criteria()}

    def _programme(self):
        tasks = [self._task(f"t{n}") for n in range(self._random.randint(0, 3))]
        keys = {"services": [self._service(id) for id in self._service_ids], "tasks": tasks}
        return {name: items for name, items in keys.items() if items} | {"materials": [{"id": "oil", "cost": 4}]}

    def _service(self, id):
        service = {"id": id, "every": f"{id[3:]} d", "shutdown": self._chance(0.4)}
        service |= self._maybe(0.2, every_operating=f"{self._hours(100, 2000)} h")
        service |= self._maybe(0.2, max_time="90 min")
        service |= self._maybe(0.3, preparation=[{"action": "Switch off", "time": "5 min"}])
        scopes = ("none", "all", "planned", self._criteria()) if self._has_sequence else ("none", "all")
        return service | self._maybe(0.5, checks=self._pick(*scopes))

    def _task(self, id):
        own = [{"every": self._pick("3 d", "5 month", "3 year")}, {"every_operating": "500 h"}]
        when = self._pick(*own, *({"service": each} for each in self._service_ids))
        task = {"id": id, "time": self._minutes(5, 60), "people": self._pick(1, 2), **when}
        return task | self._maybe(0.5, materials={"oil": 9}) | self._maybe(0.3, subsystem=self._subsystem_ids[0])

    def _isolation(self):
        timed = [part["id"] for part in self._parts if "check_time" in part]
        symptoms = [{"id": "noise", "faults": self._some(self._subsystem_ids, 1, 3)}]
        if len(timed) > 1:
            symptoms.append({"id": "dead", "chain": self._some(timed, 2, 5)})
        return self._maybe(0.6, symptoms=self._some(symptoms, 1, 2))

    def _crew(self):
        crew = {"check_confidence": self._pick(0.99, 0.999), "specialists": self._pick(1, 2, 3)}
        return crew | self._maybe(0.5, minimize="time") | self._maybe(0.3, max_restore_time="90 min")

    def _policy(self):
        policy = {"horizon": self._operating(self._pick(9600, 48_000)), "iterations": 200, "inspection_cost": 5}
        policy["degradation"] = self._pick("linear", "linear", "wiener")
        search = {"optimize": {"levels": [0.5, 0.8], **self._maybe(0.3, min_mtbf=self._operating(4800))}}
        if not self._service_ids:
            search["optimize"]["intervals"] = [self._operating(720), self._operating(2400)]
        at_services = ({"service": id} for id in self._service_ids[-2:])
        return policy | self._pick({"interval": self._operating(self._pick(720, 2400))}, search, *at_services)
