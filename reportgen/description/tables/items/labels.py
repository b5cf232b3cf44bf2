"""Which columns name the rows, when the header has no plain `id` or `name`, and which one gathers them in groups."""

import re
from dataclasses import replace

from reportgen.description.models import Model, Subsystem, Task
from reportgen.description.tables import headers
from reportgen.description.tables.grid import SheetRow
from reportgen.description.tables.items.fields import fields_of
from reportgen.description.tables.schema import ColumnField
from reportgen.description.values.units import PIECES

_CODE = re.compile(r"\S*[0-9]\S*")
_LONGEST_NAME = 60
_OF_SEVERAL_ROWS = ("mode", "ratio", "mode_rate", "subsystem", "parent", "indenture")


def settle_labels(
    columns: dict[int, ColumnField], titles: SheetRow, rows: list[SheetRow], model: type[Model]
) -> dict[int, ColumnField]:
    """The columns, where each label has become the id, the name or the subsystem, or is gone."""
    fields = fields_of(model)
    columns = _with_one_group(columns, titles, rows)
    labels = {at: each for at, each in sorted(columns.items()) if each.label and each.key in ("id", "name")}
    settled = {number: column for number, column in columns.items() if number not in labels}
    if model is Task and all(column.key != "name" for column in settled.values()):
        settled |= _subject(labels, titles, rows)
    if model is Subsystem and (group := _group_column(columns, titles, rows)):
        settled[group] = ColumnField("subsystem", fields["subsystem"])
        del labels[group]

    def take(number: int, field: str) -> bool:
        taken = {column.field for column in settled.values()}
        wanted = labels[number].field if labels[number].key == field else field
        is_translation = "." in wanted and wanted not in taken
        if field not in fields or not (is_translation or all(each.key != field for each in settled.values())):
            return False
        settled[number] = replace(labels.pop(number), field=wanted, slot=fields[field])
        return True

    has_name = any(column.key == "name" for column in settled.values())
    for number, column in list(labels.items()):
        if column.label.startswith("lesser"):
            # Beside a column of names, `Subsystem` holds the ids.
            take(number, "id" if has_name and column.field == "name" else column.key)
    is_named = any(column.key in ("id", "name") for column in settled.values())
    may_repeat = not is_named or any(column.field in _OF_SEVERAL_ROWS for column in settled.values())
    for kind in ("id", "name", "own", "item", "group", "description"):
        for number in [number for number, column in labels.items() if column.label == kind]:
            texts = [row.text(number) for row in rows if row.text(number)]
            # Where the rows have names already, a column that repeats itself only sorts them into kinds.
            uses = _uses(kind, texts, is_named) if may_repeat or kind == "own" or len(set(texts)) == len(rows) else ()
            for field in uses:
                if take(number, field):
                    break
    return dict(sorted(settled.items()))


def _subject(labels: dict[int, ColumnField], titles: SheetRow, rows: list[SheetRow]) -> dict[int, ColumnField]:
    """Beside the words of a task, `Component` or `Equipment` is what it is done on, and leaves the `labels`."""
    texts = {at: {row.text(at) for row in rows} for at in labels}
    worded = [at for at in labels if not all(map(_CODE.fullmatch, filter(None, texts[at])))]
    own = [at for kind in ("own", "description") for at in worded if labels[at].label == kind]
    things = [at for at in labels if labels[at].label in ("item", "group")]
    things = [at for at in things if at in worded or len(texts[at]) < len(rows)]
    is_export = any(headers.speaks_of(cell.text, "last_or_next") for cell in titles.cells.values())
    is_name = things and len(texts[things[0]]) == len(rows) and not is_export
    if not own or (is_name and (own[0] < things[0] or labels[own[0]].label == "description")):
        return {}
    labels[own[0]] = replace(labels[own[0]], label="own")
    for at in things:
        del labels[at]
    parts = [at for at in things if not (is_export and headers.speaks_of(titles.text(at), "asset"))]
    return {at: ColumnField("subject") for at in parts[-1:] if len(texts[at]) > 1}


def _is_group(header: str) -> bool:
    return headers.by_key("other_labels").get(headers.header_key(header)) == "group"


def _with_one_group(columns: dict[int, ColumnField], titles: SheetRow, rows: list[SheetRow]) -> dict[int, ColumnField]:
    """Of `System`, `Subsystem`, `Assembly` ahead of a column of parts, the first that parts the rows gathers them."""
    groups = [at for at, column in columns.items() if column.label and _is_group(titles.text(at))]
    lowest = [at for at, column in columns.items() if column.key == "name" and at not in groups]
    if len(groups) < 2 or not lowest or not all(row.text(lowest[0]) for row in rows):
        return columns
    kept = next((at for at in groups if len({row.text(at) for row in rows} - {""}) > 1), groups[-1])
    return {at: column for at, column in columns.items() if at == kept or at not in groups}


def _uses(kind: str, texts: list[str], is_named: bool) -> tuple[str, ...]:
    """What a column with these texts can serve as, the likelier first."""
    if all(text.casefold() in PIECES for text in texts):
        return ()
    if kind == "description":
        return ("name",) if all(len(text) <= _LONGEST_NAME for text in texts) else ()
    if kind == "name":
        return ("name",)
    if all(map(_CODE.fullmatch, texts)):
        return ("id",) if kind == "id" else ("id", "name")
    words = ("id",) if kind == "id" else ("name", "id")
    return tuple(field for field in words if field != "id" or not is_named)


def _group_column(columns: dict[int, ColumnField], titles: SheetRow, rows: list[SheetRow]) -> int | None:
    """A column like `Subsystem` that repeats, or is filled in once for several rows, beside one that names them."""
    fields = {column.field: number for number, column in columns.items() if not column.label}
    if fields.keys() & {"subsystem", "parent", "indenture"}:
        return None
    names = [n for n, each in columns.items() if each.key in ("id", "name") and each.label not in ("lesser id", "id")]
    if "mode" not in fields:
        names += [number for number, column in columns.items() if column.label == "id"]
    for number in names:
        if not columns[number].label or not _is_group(titles.text(number)):
            continue
        texts = [row.text(number) for row in rows]
        others = [[row.text(other) for row in rows] for other in names if other != number]
        if any(set(texts) & set(other) - {""} and "" in texts for other in others):
            return number
        if _stand_alone(columns, rows, number):
            return None
        if any(_gathers(texts, other) for other in others):
            return number
    return None


def _stand_alone(columns: dict[int, ColumnField], rows: list[SheetRow], group: int) -> bool:
    """Rows that each have a check time, and an id or a name that does not rest on the `group`, are subsystems."""
    times = [number for number, column in columns.items() if column.field == "check_time"]
    if not times or not all(row.text(times[0]) for row in rows):
        return False
    plain = {number: column for number, column in columns.items() if column.label in ("", "lesser id", "lesser name")}
    keys = ("id",) if group in plain else ("id", "name")
    own = [number for number, column in plain.items() if column.key in keys]
    return any(len({row.text(number) for row in rows}) == len(rows) for number in own if number != group)


def _gathers(groups: list[str], names: list[str]) -> bool:
    """Whether some group, which may be named only in its first row, has rows of different names."""
    members: dict[str, set[str]] = {}
    group = ""
    for typed, name in zip(groups, names, strict=True):
        group = typed or group
        # A first row without a name is the group's own; a later one goes on with the item above it.
        if group and (name or group not in members):
            members.setdefault(group, set()).add(name)
    return any(len(names) > 1 for names in members.values())
