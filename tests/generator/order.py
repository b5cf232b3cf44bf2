"""The order of work, and what a check needs."""


def add(draft):
    services, tasks, subsystems = map(draft.items, ("services", "tasks", "subsystems"))
    for service in services:
        for key, mark in (("preparation", "isolates"), ("close_up", "restores")):
            for step in service.get(key, ()):
                step |= draft.optional(**{mark: draft.chance(0.8)})
    isolates = any(step.get("isolates") for service in services for step in service.get("preparation", ()))
    for work in (*subsystems, *tasks):
        work |= draft.optional(state=draft.pick("running", *["isolated"] * isolates))
    for subsystem in subsystems:
        subsystem |= draft.optional(0.3, tools=draft.some(draft.ids("tools")))
    for place, task in enumerate(tasks):
        # Each looks only back, so that there is no circle.
        earlier = [f"task:{each['id']}" for each in tasks[:place]]
        checks = [f"check:{id}" for id in draft.ids("subsystems")]
        task |= draft.optional(0.4, supersedes=draft.some(earlier, 1, 1))
        if place == 0:
            task |= draft.optional(before=draft.some(checks, 1, 2))
        else:
            task |= draft.optional(after=draft.some(earlier + checks, 1, 2))
