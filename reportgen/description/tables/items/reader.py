"""A table of subsystems, parts, steps and the like, as the nodes that the same list in YAML would give."""

import re
from contextlib import suppress
from dataclasses import replace
from datetime import date
from itertools import zip_longest

from reportgen.description import limits
from reportgen.description.models import Asset, Element, Model, Part, Service, Subsystem, Task, TaskStep
from reportgen.description.nodes import ListNode, MappingEntry, MappingNode, Node, Scalar
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.description.slots import slots_of
from reportgen.description.tables.body import date_reader
from reportgen.description.tables.headers import words_of
from reportgen.description.tables.items.doubts import refuse_doubtful
from reportgen.description.tables.items.fields import OWNER_KEYS, SAFETY_LEVELS, ServiceMarks
from reportgen.description.tables.items.opening import open_items, unit_fault
from reportgen.description.tables.items.remarks import remark_on
from reportgen.description.tables.items.schedule.rows import settle_schedule
from reportgen.description.tables.items.structure import hierarchy, parents
from reportgen.description.tables.items.structure.joining import computed
from reportgen.description.tables.items.structure.modes import join_modes
from reportgen.description.tables.items.structure.rates import settle_rate
from reportgen.description.tables.items.structure.step_limits import settle_limits
from reportgen.description.tables.items.table import Item, ItemTable
from reportgen.description.tables.source import source_of
from reportgen.description.tables.vocabulary import pattern
from reportgen.language import Msg
from reportgen.problems import FieldPath

# `oil: 9`, `oil = 9`, `oil × 9` or `oil (9)`.
_MATERIAL = re.compile(r"(.+?)\s*(?:[:=×*(]|\s[xх]\s?|\s[-–—]\s)\s*([0-9][0-9.,]*)\)?")
_BETWEEN_MATERIALS = re.compile(r"[;\n]|,(?![0-9])")


def table_as_list(reading: LoadContext, node: Node, model: type[Model], path: FieldPath, with_owners: bool) -> ListNode:
    table, timing = open_items(reading, source_of(reading, node, path), model, path)
    if not with_owners and model in (Part, TaskStep):
        _refuse_several_owners(table)
    if model is Task and table.has("quantity") and not table.has("materials") and not table.is_chosen("quantity"):
        table.drop("quantity")
    faulty = _drop_faulty_columns(table)
    refuse_doubtful(table, bool(timing) or table.has("per_year"))
    items = table.items()
    items = settle_schedule(table, items, timing) if model in (Service, Task) else _structured(table, items)
    for field in faulty:
        reading.rejected.update((*path, index, *field.split(".")) for index in range(len(items)))
    remark_on(table, items)
    kept = OWNER_KEYS if with_owners else ()
    return ListNode(table.sheet.place(table.rows[0].number, 1), [_node(table, item, model, kept) for item in items])


def _refuse_several_owners(table: ItemTable) -> None:
    """Under one subsystem, a table that names several would give it the rows of them all."""
    for name in filter(table.has, OWNER_KEYS):
        number = table.find(name)
        owners = list(dict.fromkeys(row.text(number) for row in table.rows if row.text(number)))
        if len(owners) > 1 and number not in table.selection.filters:
            raise table.refusal("tables.several_owners", name, setting=table.keeping(name, owners[0]))


def _drop_faulty_columns(table: ItemTable) -> list[str]:
    """Reports the columns whose unit is wrong, and goes on without them to find what else is."""
    faults = {number: fault for number in table.fields if (fault := unit_fault(table, number))}
    is_plain = table.model is Element or (table.model is Subsystem and not table.has("count", "mode", "total_rate"))
    fields = []
    for number, fault in faults.items():
        if not is_plain:
            raise Unreadable(fault, table.place(number))
        table.reading.error(table.path, fault, table.place(number))
        table.passed_over[number] = fault
        fields.append(table.fields.pop(number).field)
    return fields


def _structured(table: ItemTable, items: list[Item]) -> list[Item]:
    if table.model is TaskStep:
        parents.fill_down(items, *OWNER_KEYS)
        items = [item for item in items if item.values.keys() - set(OWNER_KEYS)]
        for item in items:
            settle_limits(table, item)
        items = _by_number(table, items)
    if table.model is Asset:
        _settle_assets(table, items)
    for item in items if table.has("total_cost") else ():
        if "cost" not in item.values and (total := table.number(item, "total_cost")) is not None:
            price = total / (table.number(item, "quantity") or 1)
            item.values["cost"] = computed(table, "cost", price, item.values["total_cost"])
    if table.model not in (Subsystem, Part):
        return items
    if len(items) > limits.SUBSYSTEMS + limits.PARTS:
        raise Unreadable(Msg("limits.items", count=len(items), limit=limits.SUBSYSTEMS + limits.PARTS))
    if table.model is Subsystem and table.has("subsystem"):
        parents.settle_subsystem_column(table, items)
    else:
        parents.fill_down(items, "subsystem")
    if table.has("mode", "ratio", "mode_rate", "mode_mtbf"):
        items = join_modes(table, items)
    else:
        for item in items:
            settle_rate(table, item)
    if table.model is Subsystem:
        return hierarchy.as_subsystems(table, hierarchy.row_tree(table, items))
    items = [item for item in items if item.values.keys() - {"subsystem"}]
    return hierarchy.as_parts(table, hierarchy.row_tree(table, items))


def _by_number(table: ItemTable, steps: list[Item]) -> list[Item]:
    """Steps go by a column like `Step` or `№`, where that gives each step of an owner a number of its own."""
    owners = [tuple(map(step.text, OWNER_KEYS)) for step in steps]
    first = {owner: index for index, owner in enumerate(dict.fromkeys(owners))}
    titles = {at: words_of(each.header) for at, each in table.columns.items() if at not in table.selection.ignored}
    for at in [at for at, title in titles.items() if pattern("step_number").fullmatch(title)]:
        texts = [step.row.text(at).rstrip(".") for step in steps]
        if all(re.fullmatch(r"[0-9]{1,6}(?:\.[0-9]{1,3})*", text) for text in texts):
            keys = [(first[owner], *map(int, text.split("."))) for owner, text in zip(owners, texts, strict=True)]
            if len(set(keys)) == len(keys) and keys != sorted(keys):
                table.passed_over[at] = Msg("input_tables.as_order")
                return [step for _, step in sorted(zip(keys, steps, strict=True), key=lambda pair: pair[0])]
    return steps


def _node(table: ItemTable, item: Item, model: type[Model], kept: tuple[str, ...] = ()) -> MappingNode:
    node = MappingNode(table.sheet.place(item.row.number, min(item.row.cells)))
    slots = slots_of(model)
    values = dict(item.values)
    # Without a column of ids, the names serve.
    is_group = table.has("subsystem") or bool(item.parts)
    if "name" in slots and "id" not in values and item.name and (not table.has("id") or is_group):
        values["id"] = next(value for field, value in values.items() if field.partition(".")[0] == "name")
    for number, column in table.fields.items():
        # The empty cell is where a missing value is reported.
        if column.field not in values and column.field in slots and not slots[column.field].many:
            values[column.field] = Scalar("", table.place(number, item.row))
    notes: dict[str, MappingNode] = {}
    for field, value in values.items():
        key, *rest = field.split(".")
        if key in SAFETY_LEVELS and "safety" in slots:
            if key not in notes:
                put(notes.setdefault(key, MappingNode(value.place)), ["level"], Scalar(SAFETY_LEVELS[key], value.place))
            put(notes[key], ["text", *rest], value)
        elif key in slots or key in kept:
            put(node, [key, *rest], _materials(value, values.get("quantity")) if key == "materials" else value)
    if notes:
        listed = [node.get("safety"), *map(notes.get, SAFETY_LEVELS)]
        node = node.replacing("safety", ListNode(node.place, list(filter(None, listed))))
    if item.marks or (model is Task and "every" in values and values["every"].fault):
        node = node.replacing("service", ServiceMarks(node.place, [*item.marks]))
    if item.parts:
        parts = ListNode(node.place, [_node(table, part, Part) for part in item.parts])
        put(node, ["parts"], parts)
    return node


def _settle_assets(table: ItemTable, items: list[Item]) -> None:
    """One date settles the order of day and month for all."""
    fields = [each.field for each in table.fields.values() if each.slot.type is date]
    dates = [cell for item in items for cell in map(item.values.get, fields) if cell]
    read = date_reader(cell.text for cell in dates)
    for cell in dates:
        with suppress(Unreadable):
            cell.text = read(cell.text).date().isoformat()
    for item in items:
        item.values["asset"] = item.values.pop("id", Scalar("", table.place("id", item.row)))


def _materials(cell: Scalar, quantities: Scalar | None) -> Node:
    """`oil: 9; filter` as a list of materials with their quantities, which may have a column of their own."""
    if fault := cell.fault or (quantities and quantities.fault):
        return replace(cell, fault=fault)
    uses: list[Node] = []
    pieces = list(filter(None, map(str.strip, _BETWEEN_MATERIALS.split(cell.text))))
    amounts = _BETWEEN_MATERIALS.split(quantities.text) if quantities else []
    if quantities and (len(amounts) != len(pieces) or any(map(_MATERIAL.fullmatch, pieces))):
        raise Unreadable(Msg("tables.quantity_of_which"), quantities.place)
    for piece, amount in zip_longest(pieces, amounts):
        match = _MATERIAL.fullmatch(piece)
        if match is None and re.search(r"[:=×]", piece):
            raise Unreadable(Msg("tables.not_material", text=shown(piece)), cell.place)
        use = MappingNode(cell.place)
        for key, text in zip(("id", "quantity"), match.groups() if match else [piece], strict=False):
            put(use, [key], replace(cell, text=text))
        if quantities:
            put(use, ["quantity"], replace(quantities, text=amount.strip()))
        uses.append(use)
    return ListNode(cell.place, uses)


def put(mapping: MappingNode, keys: list[str], value: Node) -> None:
    """Adds the value under a path of keys."""
    place = value.place
    if len(keys) == 1:
        mapping.entries.append(MappingEntry(Scalar(keys[0], place), value))
        return
    section = next((entry.value for entry in mapping.entries if entry.key.text == keys[0]), None)
    if not isinstance(section, MappingNode):
        section = MappingNode(place)
        mapping.entries.append(MappingEntry(Scalar(keys[0], place), section))
    put(section, keys[1:], value)
