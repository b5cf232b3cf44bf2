"""Seeded descriptions drawn from every key, with each section absent, minimal or full.

A topic is a module with `add(draft)`, which puts its keys into `draft.content`. To add a key, give it a value in its
topic, usually inside `draft.optional(...)`. `python -m tests.generator SEED FOLDER` saves one description.
"""

from tests.generator import (
    assets,
    crew,
    family,
    fleet,
    forecast,
    frame,
    isolation,
    order,
    policy,
    schedule,
    sequence,
    subsystems,
    tables,
)
from tests.generator.draft import Draft

# Each with the chance that it is present. A topic may refer to what the earlier ones have added.
TOPICS = {
    "frame": (frame.add, 1),
    "subsystems": (subsystems.add, 0.7),
    "sequence": (sequence.add, 0.5),
    "services": (schedule.add_services, 0.6),
    "tasks": (schedule.add_tasks, 0.6),
    "order": (order.add, 0.7),
    "isolation": (isolation.add, 0.4),
    "crew": (crew.add, 0.3),
    "policy": (policy.add, 0.35),
    "effects": (forecast.add_effects, 0.6),
    "availability": (forecast.add_availability, 0.5),
    "spares": (forecast.add_spares, 0.4),
    "costs": (forecast.add_costs, 0.4),
    "fleet": (fleet.add, 0.25),
    "assets": (assets.add, 0.3),
    "tables": (tables.add, 0.4),
    "family": (family.add, 0.2),
}


def drawn(seed, **sizes):
    """`sizes` fixes topics as "absent", "minimal" or "full". Most drafts are valid; a few are rightly refused."""
    draft = Draft(seed, {name: chance for name, (_, chance) in TOPICS.items()}, sizes)
    for name, (add, _) in TOPICS.items():
        if draft.has(name):
            draft.begin(name)
            add(draft)
    return draft


def alone(seed, size, *names):
    """With these topics and no other."""
    return drawn(seed, **dict.fromkeys(TOPICS, "absent") | dict.fromkeys(("frame", *names), size))
