"""Services and tasks, with their materials and tools."""

from tests.generator import timing
from tests.generator.sequence import criteria
from tests.generator.steps import safety, steps


def add_services(draft):
    found = draft.content["services"] = []
    draft.several(lambda: found.append(_service(draft)), 4)
    for subsystem in draft.items("subsystems"):
        subsystem |= draft.optional(0.2, service=draft.one_of("services"))


def _service(draft):
    scopes = ["none", "all", {"scope": draft.pick("none", "all")}]
    if "sequence" in draft.content:
        scopes += ["planned", {"scope": "planned"}, criteria(draft), criteria(draft)]
    due = timing.when_due(draft)
    return {
        **draft.named("service"),
        **due,
        **timing.includes(draft, due),
        **draft.optional(
            0.4,
            checks=draft.pick(*scopes),
            shutdown=draft.flag(),
            max_time=draft.minutes(),
            trade=draft.text(),
            safety=safety(draft),
            preparation=steps(draft),
            close_up=steps(draft),
        ),
    }


def add_tasks(draft):
    draft.content |= draft.optional(
        0.7, materials=draft.several(lambda: _material(draft)), tools=draft.several(lambda: _tool(draft))
    )
    found = draft.content["tasks"] = []
    draft.several(lambda: found.append(_task(draft)), 5)


def _material(draft):
    return draft.named("material") | draft.optional(unit=draft.text(), part_number=draft.word(), cost=draft.cost())


def _tool(draft):
    return draft.named("tool") | draft.optional(part_number=draft.word())


def _task(draft):
    service = draft.one_of("services")
    used = {id: draft.number(0.1, 20) for id in draft.some(draft.ids("materials"))}
    return {
        **draft.named("task"),
        **({"service": service} if service and draft.flag() else timing.when_due(draft)),
        **draft.optional(0.8, time=draft.minutes()),
        **draft.optional(
            0.4,
            subsystem=draft.one_of("subsystems"),
            people=draft.whole(1, 3),
            trade=draft.text(),
            tools=draft.some(draft.ids("tools")),
            materials=draft.pick(used or None, [{"id": id, "quantity": amount} for id, amount in used.items()]),
            safety=safety(draft),
            steps=steps(draft, draft.ids("parts")),
        ),
    }
