"""Which row stands under which: by a parent column, a level, the numbering, or a column of subsystems."""

import re
from typing import Literal

from reportgen.description import limits
from reportgen.description.models import Part
from reportgen.description.nodes import Scalar
from reportgen.description.reading import Unreadable, shown
from reportgen.description.spelling import advice
from reportgen.description.tables.items.table import Item, ItemTable, name_key
from reportgen.description.tables.vocabulary import meanings, pattern, terms
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg

Parents = dict[Item, Item]
_LAST_STEP = re.compile(r"(.*\w)\.[0-9]+|([0-9.,-]*[0-9])[,-][0-9]+|((?:[0-9]*[A-ZА-Я]+[0-9]+)+?)-?[A-ZА-Я]+[0-9]+")
_EMPTY_STEPS = re.compile(r"(?<=[0-9])(?:[.,]0+)*\.?$")
_LONGEST = 60


def fill_down(items: list[Item], *names: str) -> None:
    """A group that is named once holds for the rows below it, until a row names another under any of the `names`."""
    current: dict[str, Scalar] = {}
    for item in items:
        if own := {name: item.values[name] for name in names if name in item.values}:
            current = own
        item.values.update(current)


def settle_subsystem_column(table: ItemTable, items: list[Item]) -> None:
    """In a table of subsystems that column either names other rows, and is a parent column, or names groups."""
    named = {item.text("subsystem") for item in items}
    if any(item.label in named and "subsystem" not in item.values for item in items if item.label):
        table.take("subsystem", "parent")
        for item in items:
            if "subsystem" in item.values:
                item.values["parent"] = item.values.pop("subsystem")
    else:
        fill_down(items, "subsystem")


def by_parent_column(table: ItemTable, items: list[Item]) -> Parents:
    """A parent that has no row of its own is left in the `subsystem` field, as the name of a group."""
    rows: dict[str, list[Item]] = {}
    for item in items:
        for text in {item.text("id"), item.name, *map(item.row.text, numbering_columns(table))} - {""}:
            rows.setdefault(tidy(text), []).append(item)
    parents, unknown = {}, []
    for item in items:
        typed = tidy(item.text("parent"))
        if others := [other for other in rows.get(typed, []) if other is not item]:
            above = [other for other in others if other.row.number < item.row.number]
            parents[item] = above[-1] if above else others[0]
        elif typed and typed not in rows and typed not in terms("no_parent"):
            unknown.append(item)
    tops = [item for item in items if item not in parents]
    if parents and unknown and len(unknown) < len(tops):
        typed = unknown[0].text("parent")
        message = Msg("tables.no_parent", text=shown(typed), advice=advice(typed, [item.label for item in items]))
        raise Unreadable(message, unknown[0].values["parent"].place)
    # One parent of all the subsystems is the equipment itself.
    if table.model is Part or len({item.text("parent") for item in unknown}) > 1 or len(unknown) < len(tops):
        for item in unknown:
            item.values.setdefault("subsystem", item.values["parent"])
    return parents


def level_header(table: ItemTable) -> Literal["stated", "plain", "remarked"]:
    """Whether the header says that its levels are a tree's, says just `Level`, or adds something else, as `dBm`."""
    title = tidy(table.title("indenture"))
    name = re.split(r" ?[,(\[*:]", title)[0]
    if table.is_chosen("indenture") or name not in terms("plain_level") or pattern("of_a_tree").search(title):
        return "stated"
    return "plain" if title.rstrip(":* ") == name else "remarked"


def levels(table: ItemTable, items: list[Item]) -> list[int]:
    """Empty unless each row has one and the first row is at the top."""
    has_letters = level_header(table) == "stated"
    depths = [_depth(item.text("indenture"), has_letters) for item in items]
    known = [depth for depth in depths if depth is not None]
    return known if known and len(known) == len(items) and known[0] == min(known) else []


def by_level(table: ItemTable, items: list[Item]) -> Parents:
    """Raises when the column holds no levels of a tree."""
    if depths := levels(table, items):
        return by_depth(items, depths)
    odd = next((item for item in items if _depth(item.text("indenture"), True) is None), items[0])
    raise table.refusal("tables.not_level", "indenture", odd.row)


def by_depth(items: list[Item], depths: list[int]) -> Parents:
    """Each row stands under the nearest row above it with a lower level."""
    parents = {}
    above: list[tuple[int, Item]] = []
    for item, depth in zip(items, depths, strict=True):
        while above and above[-1][0] >= depth:
            above.pop()
        if above:
            parents[item] = above[-1][1]
        above.append((depth, item))
    return parents


def _depth(text: str, has_letters: bool) -> int | None:
    """From `2`, `..2`, `L2` or `assembly`; or from an indenture code, where `A` is the top."""
    word = tidy(text)
    if has_letters and len(word) == 1 and "a" <= word <= "k":
        return ord(word) - ord("a")
    digits = meanings("depths").get(word) or word.removeprefix("level").lstrip(". l")
    return int(digits) if digits.isascii() and digits.isdigit() and len(digits) < 4 else None


def numbering_columns(table: ItemTable) -> list[int]:
    """The column of ids, and those like `№` that gave way to it."""
    labels = [number for number, column in table.header.fields.items() if column.label in ("id", "lesser id", "item")]
    unused = [number for number in labels if number not in {*table.fields, *table.selection.ignored}]
    return [number for number in (table.selection.chosen.get("numbering"), table.find("id"), *unused) if number]


def by_numbering(table: ItemTable, items: list[Item]) -> tuple[int, Parents]:
    """The first column where any row has a parent, as `1.2` has `1`, with those parents."""
    for column in numbering_columns(table):
        rows = {plain_number(item.row.text(column)): item for item in reversed(items)}
        parents = {}
        for item in items:
            # The numbering may start again in each group, so the nearest row above counts.
            rows[plain_number(item.row.text(column))] = item
            number = number_above(item.row.text(column))
            while number and number not in rows:
                number = number_above(number)
            if number:
                parents[item] = rows[number]
        if parents:
            return column, parents
    return 0, {}


def nested(items: list[Item], parents: Parents) -> list[Item]:
    """The top rows, with the rows below each in its `parts`."""
    for item in items:
        top, depth = item, 0
        while top in parents and depth <= limits.NESTING:
            top, depth = parents[top], depth + 1
        if depth > limits.NESTING:
            place = (item.values.get("parent") or next(iter(item.values.values()))).place
            raise Unreadable(Msg("tables.parent_circle", limit=limits.NESTING), place)
        if item in parents:
            parents[item].parts.append(item)
    return [item for item in items if item not in parents]


def grouped(tops: list[Item]) -> list[Item]:
    """Rows that name a `subsystem` go under it. Its own row has no other name, or the same; else one is made."""
    groups: dict[str, Item] = {}
    result = []
    for item in tops:
        cell = item.values.pop("subsystem", None)
        if cell is None:
            result.append(item)
            continue
        key = name_key(cell.text)
        if key in groups:
            groups[key].parts.append(item)
            continue
        is_own_row = key in (name_key(item.text("id")), name_key(item.name)) or not item.label
        groups[key] = item if is_own_row else Item(item.row, {}, [item])
        groups[key].values.setdefault("id", cell)
        result.append(groups[key])
    return result


def plain_number(text: str) -> str:
    """`1.`, `1.0` and `1.0.0` are `1`."""
    return _EMPTY_STEPS.sub("", text[:_LONGEST])


def number_above(text: str) -> str:
    """Empty for a number at the top."""
    match = _LAST_STEP.fullmatch(plain_number(text))
    return plain_number(next(filter(None, match.groups()))) if match else ""
