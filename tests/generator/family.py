"""A file that the description extends."""

import yaml

# No other topic reads these back.
_SHARED = ("currency", "sensitivity")


def add(draft):
    shared = {"format": 1} | {key: draft.content.pop(key) for key in _SHARED if key in draft.content}
    name = draft.file("yaml", yaml.safe_dump(shared, allow_unicode=True))
    draft.content |= {"extends": draft.pick(name, [name]), **draft.optional(proposal=draft.flag())}
