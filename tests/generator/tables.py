"""The other places where a list may stand: at the top level, or in a table."""

_OWNERS = (("subsystems", "steps", "subsystem"), ("tasks", "steps", "task"))
_STAGES = (("services", "preparation", "preparation"), ("services", "close_up", "close_up"))


def add(draft):
    if draft.flag():
        _lift(draft, "parts", [("subsystems", "parts", "subsystem")])
    if draft.flag():
        _lift(draft, "steps", [*_OWNERS, *_STAGES])
    for key in ("subsystems", "tasks", "materials", "tools"):
        if draft.items(key) and all(map(_fits_a_row, draft.items(key))):
            draft.content[key] = _table(draft, draft.items(key))


def _lift(draft, name, sources):
    """Each item then names its owner."""
    for among, key, link in sources:
        for owner in draft.items(among):
            for item in owner.pop(key, ()):
                draft.content.setdefault(name, []).append({link: owner["id"], **item})


def _fits_a_row(item):
    return not any(isinstance(value, dict | list) for value in item.values())


def _table(draft, items):
    keys = list(dict.fromkeys(key for item in items for key in item))
    rows = [[item.get(key, "") for key in keys] for item in items]
    if draft.is_minimal:
        return draft.table([keys, *rows])
    header = ["Позначка" if key == "id" else key for key in keys]
    name = draft.table([[*header, "site", "mass"], *([*row, "north", 2] for row in rows)])
    options = {"columns": {"id": "Позначка"}, "where": {"site": "north"}, "ignore": ["mass"]}
    constant = {} if "name" in keys or items[1:] else {"name": items[0]["id"]}
    return {"table": name, **options, "values": {"site": {"north": "N"}}, "set": constant}
