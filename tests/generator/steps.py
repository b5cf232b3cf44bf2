"""Steps and safety notes, wherever they stand."""


def safety(draft):
    def note():
        level = draft.pick("warning", "caution", "note")
        return draft.pick(draft.word(), {"text": draft.text(), **draft.optional(level=level)})

    return draft.several(note, 2)


def step(draft, parts=()):
    """`parts` are the ids of those that it may measure."""
    limits = draft.optional(nominal=0, min=-0.5, max=draft.pick(0, draft.cost()), unit=draft.text())
    return {
        "action": draft.text(),
        **draft.either(limits),
        **draft.optional(
            0.3,
            id=draft.named("step")["id"],
            part=draft.pick(*parts or [None]),
            time=draft.minutes(),
            parameter=draft.text(),
            instrument=draft.one_of("instruments"),
            on_deviation=draft.text(),
            safety=safety(draft),
            critical=draft.flag(),
        ),
    }


def steps(draft, parts=()):
    return draft.several(lambda: step(draft, parts))


def repair_people(draft):
    """More than one only where no crew's size can contradict it."""
    return draft.optional(0.2, repair_people=1 if draft.has("crew") else draft.whole(1, 3))
