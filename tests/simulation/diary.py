"""Every visit in one asset's life, as people would enter them in a diary, and what each means for each part."""

from bisect import bisect
from collections import Counter, defaultdict
from dataclasses import dataclass, field

from tests.simulation.instruction import YEAR

EPS = 1e-4
# A service this many times as frequent as the next keeps its own rhythm.
_OWN_RHYTHM = 10


@dataclass
class Visit:
    """What one occasion takes, and the parts that it looks at, reads for wear, renews and replaces."""

    stop_h: float = 0.0
    replacement_stop_h: float = 0.0
    labour_h: float = 0.0
    costs: Counter = field(default_factory=Counter)
    looks: set = field(default_factory=set)
    inspects: set = field(default_factory=set)
    renews: set = field(default_factory=set)
    replaces: set = field(default_factory=set)
    runs: bool = False


@dataclass
class Dates:
    """The ages of the asset at which something is done to one part. Nothing is looked at that is replaced anyway."""

    looks: list = field(default_factory=list)
    inspections: list = field(default_factory=list)
    # With whether a task does it, and not the policy.
    replacements: list = field(default_factory=list)
    by_task: list = field(default_factory=list)


class Diary:
    def __init__(self, instruction, span_h):
        self._instruction, self._plan, self.span_h = instruction, instruction.plan, span_h
        self._services = {each["id"]: each for each in instruction.given["services"]}
        self._tasks = {each["id"]: each for each in instruction.given["tasks"]}
        self._materials = {each["id"]: each for each in instruction.given["materials"]}
        self._visits = {}
        self.entries = sorted([*self._of_services(), *self._apart()], key=lambda entry: entry[0])

    def yearly(self):
        """The scheduled labour and costs of a mean year."""
        times = Counter(id(visit) for _, visit in self.entries)
        totals = Counter()
        for visit in self._visits.values():
            for key, amount in {"labour_h": visit.labour_h, **visit.costs}.items():
                totals[key] += amount * times[id(visit)] * YEAR / self.span_h
        return totals

    def dates(self, part):
        dates = Dates()
        shows_at_a_run = self._instruction.starts_a_year and part.shows == "at_once"
        for age, visit in self.entries:
            if part.id in visit.replaces or part.id in visit.renews:
                dates.replacements.append(age)
                dates.by_task.append(part.id in visit.replaces)
                continue
            if part.id in visit.looks or (visit.runs and shows_at_a_run):
                dates.looks.append(age)
            if part.id in visit.inspects:
                dates.inspections.append(age)
        return dates

    def _included(self, id):
        return {id, *self._plan["services"][id]["includes"]}

    def _of_services(self):
        visits, own = self._plan["services"], {}
        # A service's dates follow from those of the services that include it.
        for id in sorted(visits, key=lambda id: -len(self._included(id))):
            longer = [each for each in own if id in self._included(each)]
            taken = sorted(age for each in longer for age in own[each])
            next_h = min((visits[each]["interval_h"] or YEAR / 12 for each in longer if own[each]), default=0)
            own[id] = self._own_dates(visits[id], taken, next_h)
        done = Counter()
        for age, id in sorted((age, id) for id, ages in own.items() for age in ages if age <= self.span_h + EPS):
            done.update(self._included(id))
            yield age, self._visit(visits[id], done)

    def _own_dates(self, sheet, taken=(), next_h=0):
        """When it is done under its own name, if the services that include it are done at the ages `taken`."""
        every_h, months = sheet["interval_h"], sheet["months"]
        if months and every_h:
            raise NotImplementedError("Work at an interval within a season is not simulated.")
        if months:
            ages = ((year + month / 12) * YEAR for year in range(int(self.span_h / YEAR) + 1) for month in months)
            return sorted(age for age in ages if not any(abs(age - each) < EPS for each in taken))
        if sheet["when"]:
            # Events are taken to come evenly.
            stated = self._services.get(sheet["id"]) or self._tasks[sheet["operations"][0]["id"]]
            every_h = stated.get("per_year") and YEAR / stated["per_year"]
        if every_h is None:
            return []
        if next_h >= _OWN_RHYTHM * every_h - EPS:
            replaced = {round(age / every_h) for age in taken}
            return [n * every_h for n in range(1, int(self.span_h / every_h) + 2) if n not in replaced]
        dates, last = [], 0.0
        while last <= self.span_h:
            following = bisect(taken, last + EPS)
            if following < len(taken) and taken[following] <= last + every_h * (1 + sheet["tolerance"]) + EPS:
                last = taken[following]
            else:
                dates.append(last := last + every_h)
        return dates

    def _apart(self):
        for sheet in self._plan["other_visits"]:
            if sheet["kind"] == "apart":
                visit = self._visit(sheet, None)
                yield from ((age, visit) for age in self._own_dates(sheet) if age <= self.span_h + EPS)

    def _visit(self, sheet, done):
        """`done` counts the times that each service has been done, this one included."""

        def is_due(schedule):
            return not schedule["service"] or done[schedule["service"]] % schedule["every"] == 0

        jobs = [self._plan["jobs"][entry["number"] - 1] for entry in sheet["operations"]]
        schedules = [entry["schedule"] or job["schedule"] for entry, job in zip(sheet["operations"], jobs, strict=True)]
        due = {job["number"]: (job, when) for job, when in zip(jobs, schedules, strict=True) if is_due(when)}
        work = [(job, when) for job, when in due.values() if not due.keys() & job["skipped_for"]]
        inspection = self._plan["inspection"]
        inspects = bool(inspection and sheet["inspects"] and is_due(inspection))
        key = (sheet["kind"], sheet["id"], inspects, *(job["number"] for job, _ in work))
        if key not in self._visits:
            self._visits[key] = self._new_visit(sheet, work, inspects)
        return self._visits[key]

    def _new_visit(self, sheet, work, inspects):
        instruction, visit = self._instruction, Visit()
        service = self._services[sheet["id"]] if sheet["kind"] == "service" else {}
        stopping = self._stopping(sheet["id"]) if service else []
        stopped = {id for each in stopping for id in self._included(each)}
        visit.costs["visits"] = service.get("cost", 0) + inspects * instruction.inspection_cost
        numbers = {job["number"] for job, _ in work}
        stages = [each for each in sheet["stages"] if not each["only_for"] or numbers & set(each["only_for"])]
        self._charge(visit, _hours(stages), service.get("trade"))
        # Steps that have come from a service with a shutdown bring that with them.
        brought = [each for each in stages if each["of"] not in stopped and self._stopping(each["of"])]
        brought = [each for each in brought if not service or each["of"] not in self._included(sheet["id"])]
        if service.get("shutdown"):
            visit.stop_h = _hours(stages)
        else:
            usual = (each for id in stopping for each in self._plan["services"][id]["stages"] if not each["only_for"])
            visit.stop_h = _hours([*usual, *brought])
        for job, when in work:
            parts = self._effects(visit, job, inspects)
            hours = 0 if job["kind"] == "renewal_by_age" else (job["time_min"] or 0) / 60
            if job["kind"] == "renewal" and parts[0].service_cost:
                visit.labour_h += hours
            else:
                self._charge(visit, hours * job["people"], job["trade"] or service.get("trade"))
            if when["service"] in stopped or _is_within(brought, sheet, job):
                visit.stop_h += hours
            elif job["state"] != "running" and any(part.is_single_point for part in parts):
                visit.replacement_stop_h += hours
        return visit

    def _stopping(self, id):
        """Without a shutdown of its own, a service stops the equipment for the work of the included ones with one."""
        if self._services[id]["shutdown"]:
            return [id]
        stopping = [each for each in self._included(id) if self._services[each]["shutdown"]]
        return [each for each in stopping if not any(each in self._included(it) for it in stopping if it != each)]

    def _charge(self, visit, labour_h, trade):
        visit.labour_h += labour_h
        visit.costs["labour"] += labour_h * self._instruction.hourly_rate(trade)

    def _effects(self, visit, job, inspects):
        """Enter what the job does to the parts, and return those that it makes new."""
        parts = self._instruction.parts
        if inspects:
            read = {step["part"]["id"] for step in job["steps"] if step["threshold"]} & parts.keys()
            visit.inspects |= read
            visit.looks |= read
        if job["kind"] == "check":
            visit.looks |= {part.id for part in parts.values() if part.subsystem == job["id"]}
        elif job["kind"] == "renewal_by_age" and job["id"] in parts:
            visit.inspects.add(job["id"])
        elif job["kind"] == "renewal" and job["id"] in parts:
            part = parts[job["id"]]
            visit.renews.add(part.id)
            each = part.service_cost + part.replace_probability * (part.part_cost + part.replacement_cost)
            visit.costs["replacements"] += part.count * each
            return [part]
        elif job["kind"] == "task":
            return self._task_effects(visit, self._tasks[job["id"]])
        return []

    def _task_effects(self, visit, task):
        visit.runs |= task.get("state") == "running"
        names = defaultdict(bool)
        for use in task["materials"]:
            material = self._materials[use["id"]]
            visit.costs["materials"] += use["quantity"] * material.get("cost", 0)
            names[material["id"]] = names[material.get("part_number", "")] = True
        replaced = [self._instruction.parts[id] for id in task.get("replaces", ())]
        for part in replaced:
            visit.replaces.add(part.id)
            if not (names[part.id] or names[part.part_number]):
                visit.costs["replacements"] += part.count * part.part_cost
        return replaced


def _hours(stages):
    return sum(step["time_min"] or 0 for stage in stages for step in stage["steps"]) / 60


def _is_within(stages, sheet, job):
    """The last of these stages that stands above the job opens, and does not close."""
    place = [entry["number"] for entry in sheet["operations"]].index(job["number"])
    above = [stage["kind"] for stage in stages if stage["before"] <= place]
    return bool(above) and above[-1] in ("preparation", "isolation")
