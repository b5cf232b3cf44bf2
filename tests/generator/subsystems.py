"""Subsystems and their parts. They have what the sections that are present need, and the rest by chance."""

from tests.generator import lives
from tests.generator.steps import repair_people, safety, step, steps


def add(draft):
    is_ranked = not draft.is_minimal and draft.chance(0.4)
    found = draft.content["subsystems"] = []
    draft.several(lambda: found.append(_subsystem(draft, is_ranked)), 5)


def _subsystem(draft, is_ranked):
    subsystem = draft.named("system")
    parts = draft.optional(0.6, parts=draft.several(lambda: _part(draft)))
    if not parts and _needs_rates(draft):
        subsystem |= lives.rate(draft)
    elif parts and not draft.is_wild:
        # More often than its parts can fail, which leaves a remainder.
        subsystem |= draft.optional(0.2, mtbf="5 h")
    needed = {
        "check_time": draft.has("sequence", "isolation", "crew"),
        "repair_time": draft.has("availability", "crew") or is_ranked,
    }
    for key, is_needed in needed.items():
        subsystem |= {key: draft.minutes()} if is_needed else draft.optional(**{key: draft.minutes()})
    factors = {
        "elements": draft.whole(1, 10**4),
        "importance": draft.cost(),
        "error_probability": draft.share(high=0.4),
        "instrument_cost": draft.cost(),
        "instrument_reliability": draft.share(0.6, 1),
    }
    return {
        **subsystem,
        **(factors if is_ranked else {}),
        **parts,
        **repair_people(draft),
        **draft.optional(
            0.3,
            instruments=draft.some(draft.ids("instruments")),
            mandatory=draft.flag(),
            after=draft.some(draft.ids("subsystems"), 1, 2),
            part_number=draft.word(),
            picture=draft.picture(),
            safety=safety(draft),
            people=draft.whole(1, 2),
            trade=draft.text(),
        ),
        **draft.optional(steps=steps(draft, [part["id"] for part in parts.get("parts", ())])),
    }


def _needs_rates(draft):
    return draft.has("sequence", "isolation", "crew", "policy", "availability", "spares") or draft.chance(0.3)


def _part(draft):
    part, count = draft.named("part"), draft.pick(1, 2, 3, 30)
    if _needs_rates(draft):
        part |= draft.pick(lives.rate(draft), {"life": lives.life(draft), **lives.wear(draft)})
    return {
        **part,
        **draft.either({"count": count}, {"count": count, "needed": draft.whole(1, count)}),
        **lives.costs(draft),
        **draft.optional(0.7, check_time=draft.minutes()),
        **draft.optional(
            0.3,
            part_number=draft.word(),
            hidden=draft.flag(),
            repair_time=draft.pick(draft.minutes(), draft.minutes(), "0 min"),
            remedy=draft.text(),
            test=step(draft),
        ),
        **repair_people(draft),
    }
