"""A file that the description extends, and the sources of its figures, and what a search must leave."""

import yaml

# No other topic reads these back.
_SHARED = ("currency", "sensitivity")


def add(draft):
    _cite(draft)
    shared = {"format": 1} | {key: draft.content.pop(key) for key in _SHARED if key in draft.content}
    name = draft.file("yaml", yaml.safe_dump(shared, allow_unicode=True))
    draft.content |= {"extends": draft.pick(name, [name]), **draft.optional(proposal=draft.flag())}


def _cite(draft):
    """A list may have become a table by now."""
    for key in ("subsystems", "services", "tasks"):
        for item in draft.items(key) if isinstance(draft.items(key), list) else ():
            for each in (item, *item.get("parts", ())):
                each |= draft.optional(source=draft.text(), fixed=draft.flag())
