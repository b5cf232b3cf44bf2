"""A tree that no column states outright. The rows must bear it out, since a flat list may look the same."""

import math
import re
from collections.abc import Iterator
from itertools import pairwise

from reportgen.description.models import Subsystem
from reportgen.description.reading import shown
from reportgen.description.tables.items.structure import parents
from reportgen.description.tables.items.structure.parents import Parents, number_above, plain_number
from reportgen.description.tables.items.structure.rates import count_of, rate_cell, rate_of
from reportgen.description.tables.items.table import Item, ItemTable
from reportgen.description.tables.totals import summed_columns
from reportgen.description.tables.vocabulary import meanings, pattern
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg

_SLACK = 0.01
# A sum with nothing else to speak for it must be nearer than that.
_EXACT = 1e-3
_MOST_SUMMED = 200
_ROMAN = re.compile("[IVXІХ]+")
# Among fewer small numbers, one is often the sum of the rest by chance.
_FEWEST_WITHOUT_A_NAME = 4


def by_plain_level(table: ItemTable, items: list[Item]) -> Parents:
    """A column called `Level` may hold levels of repair, of danger or of a signal, so the numbers must confirm it."""
    depths, is_plain = parents.levels(table, items), parents.level_header(table) == "plain"
    found = parents.by_depth(items, depths) if depths else {}
    is_number = all(item.text("indenture").lstrip("Ll").isdigit() for item in items)
    if found and (
        not is_number or _rates_confirm_hierarchy(table, found) or (is_plain and _only_parents_are_checked(found))
    ):
        return found
    if found and (is_plain or all(lower <= upper + 1 for upper, lower in pairwise(depths))):
        # Quantities beside the levels make it a bill of materials, which may list only some of an item's parts.
        is_tree = is_plain and table.has("count") and not _are_all_checked(found)
        key = "tables.level_taken" if is_tree else "tables.level_left_out"
        table.warn(key, "indenture", used=table.choosing(indenture="indenture"))
        if is_tree:
            return found
        table.passed_over[table.find("indenture")] = Msg("input_tables.not_read")
    elif is_plain and not depths and _is_tree_with_gaps(table, items):
        return parents.by_level(table, items)
    table.drop("indenture")
    return {}


def by_numbering(table: ItemTable, items: list[Item]) -> Parents:
    """An outline, `1.2` under `1`, states a tree unless each row is checked by itself; `A1A2` only suggests one."""
    column, found = parents.by_numbering(table, items)
    if not found:
        return {}
    is_outline = not any(item.row.text(column)[:1].isalpha() and "." not in item.row.text(column) for item in found)
    is_stated = "numbering" in table.selection.chosen or (is_outline and not _are_all_checked(found))
    if not (is_stated or _rates_confirm_hierarchy(table, found) or _only_parents_are_checked(found)):
        child, parent = next(iter(found.items()))
        key = "tables.numbering_left_out" if _are_all_checked(found) else "tables.numbering_taken"
        names = {"item": shown(child.row.text(column)), "parent": shown(parent.row.text(column))}
        table.warn(key, column, child.row, used=table.choosing(numbering=column), **names)
        if _are_all_checked(found):
            return {}
    if column not in table.fields:
        table.passed_over[column] = Msg("input_tables.as_numbering")
    return found


def _are_all_checked(found: Parents) -> bool:
    """Whether the rows below have rates and check times of their own, like those above."""
    return all("check_time" in item.values and rate_cell(item) for item in (*found, *found.values()))


def _only_parents_are_checked(found: Parents) -> bool:
    has_own = [("check_time" in child.values, "check_time" in parent.values) for child, parent in found.items()]
    return (False, True) in has_own


def _is_tree_with_gaps(table: ItemTable, items: list[Item]) -> bool:
    """Levels that start at the top, beside quantities, are a bill of materials even when one is missing."""
    levels = [int(text) for item in items if (text := item.text("indenture")).isdigit() and len(text) < 4]
    return bool(levels) and levels[0] == min(levels) < max(levels) and table.has("count")


def by_look(table: ItemTable, items: list[Item]) -> Parents:
    """By indents; or, where the rates add up, by codes or by a word like `including`."""
    if len(items) < 2:
        return {}
    if found := _by_indent(table, items):
        table.note("input_tables.by_indent")
        return found
    sums = _by_sums(table, items) if not table.has("subsystem") else {}
    announced = {item: top for item, top in sums.items() if pattern("including").search(tidy(top.name or top.label))}
    for found in (_by_leading_number(items), _by_code(items), *_by_kind(table, items), announced):
        if found and _rates_confirm_hierarchy(table, found):
            table.note("input_tables.by_sums")
            return found
    heads = list(dict.fromkeys(sums.values()))
    # Among small numbers such sums come by chance, and rows that are each checked are subsystems.
    are_checked = all("check_time" in item.values for item in items)
    if len(heads) > 1 and not are_checked and 4 * (len(sums) + len(heads)) > 3 * len(items):
        table.warn("tables.maybe_sums", 0, heads[0].row, first=shown(heads[0].label), second=shown(heads[1].label))
    return {}


def _by_indent(table: ItemTable, items: list[Item]) -> Parents:
    for number in table.labels:
        named = [item for item in items if number in item.row.cells]
        cells = [item.row.cells[number] for item in named]
        depths = [cell.indent for cell in cells]
        if max(depths, default=0) > 1 and depths.count(1) == 1:
            # Beside true indents, a lone single blank is a slip.
            depths[depths.index(1)] = min(depths)
        if len(set(depths)) < 2:
            continue
        if depths[0] != min(depths):
            # A sum may stand under its rows.
            found = parents.by_depth(named[::-1], depths[::-1])
            if _rates_confirm_hierarchy(table, found):
                return found
            continue
        found = parents.by_depth(named, depths)
        if _rates_confirm_hierarchy(table, found):
            return found
        # One blank is a slip of the finger, and blanks that even out the widths only align the column.
        if max(depths) - min(depths) < 2 or len({cell.indent + len(cell.text) for cell in cells}) == 1:
            continue
        if not (table.has("check_time") and _stand_alone(table, found)):
            return found
        child, parent = next(iter(found.items()))
        table.warn("tables.indent_left_out", number, child.row, item=shown(child.label), parent=shown(parent.label))
    return {}


def _by_leading_number(items: list[Item]) -> Parents:
    """`1.2 Filter` under `1 Power`."""
    rows: dict[str, Item] = {}
    found = {}
    for item in items:
        number = (item.name or item.label).partition(" ")[0]
        if parent := rows.get(number_above(number) or " "):
            found[item] = parent
        rows[plain_number(number)] = item
    return found


def _by_code(items: list[Item]) -> Parents:
    """`110` under `100`, `21-10-00` under `21-00-00`, `A0101` under `A01`, and `Power/Fuse` under `Power`."""
    found = {}
    above: list[tuple[str, Item]] = []
    # In a list that starts at 1, the tenth row is no parent of the eleventh.
    padding = "0-. " if items[0].label.endswith("0") else ""
    for item in items:
        code = item.label.rstrip(padding)
        while above and not (code.startswith(above[-1][0]) and code != above[-1][0]):
            above.pop()
        if above:
            found[item] = above[-1][1]
        if code:
            above.append((code, item))
    return found


def _by_kind(table: ItemTable, items: list[Item]) -> Iterator[Parents]:
    """`1` under `II`; and `part` under `assembly`, in a column of any name."""
    numbers = [item.text("id").rstrip(".") for item in items]
    yield parents.by_depth(items, [0 if _ROMAN.fullmatch(number) else 1 for number in numbers])
    for column in sorted(items[0].row.cells.keys() - table.fields.keys() - table.selection.settled):
        words = [tidy(item.row.text(column)) for item in items]
        if all(word in meanings("depths") and not word.isdigit() for word in words):
            found = parents.by_depth(items, [int(meanings("depths")[word]) for word in words])
            if _rates_confirm_hierarchy(table, found):
                table.passed_over[column] = Msg("input_tables.as_indenture")
                yield found


def _by_sums(table: ItemTable, items: list[Item]) -> Parents:
    """Each row whose rate is the sum of the next two or more."""
    rates = [rate_of(table, item) or 0 for item in items]
    totals = [rate * count_of(item) for rate, item in zip(rates, items, strict=True)]
    found = {}
    for start, item in enumerate(items):
        if item in found or not rates[start]:
            continue
        end, total = start + 1, 0.0
        while end < min(len(items), start + _MOST_SUMMED) and total < rates[start] * (1 - _EXACT):
            total, end = total + totals[end], end + 1
        if end > start + 2 and math.isclose(total, rates[start], rel_tol=_EXACT):
            found.update(dict.fromkeys(items[start + 1 : end], item))
    return found


def _rates_confirm_hierarchy(table: ItemTable, found: Parents) -> bool:
    """Whether most parents are mere headings or have the sum of their rows. One equal row proves nothing."""
    proofs = doubts = 0
    families: dict[Item, list[Item]] = {}
    for item, parent in found.items():
        families.setdefault(parent, []).append(item)
    for parent, children in families.items():
        own = rate_of(table, parent)
        below = sum((rate_of(table, child) or 0) * count_of(child) for child in children)
        if own is None:
            proofs += bool(below) and not parent.values.keys() & {"failures", "elements"}
        elif math.isclose(own, below, rel_tol=_SLACK):
            proofs += len(children) > 1
        else:
            doubts += 1
    return proofs > doubts


def _stand_alone(table: ItemTable, found: Parents) -> bool:
    """Whether the rows below are subsystems as good as those above: no quantities, and no check time lacking."""
    if table.model is not Subsystem or table.has("count"):
        return False
    return not table.has("check_time") or all("check_time" in item.values for item in (*found, *found.values()))


def without_whole(table: ItemTable, tops: list[Item]) -> list[Item]:
    """A first or last row with the sum of the others' rates is left out if its name says that it is the whole."""
    if len(tops) < 3:
        return tops
    rates = [_rate(table, item) for item in tops]
    for end in (0, -1):
        item, first = tops[end], min(tops[end].row.cells)
        is_named = pattern("of_the_whole").search(tidy(item.name or item.label)) is not None
        is_sum = math.isclose(rates[end], sum(rates) - rates[end], rel_tol=0.01 if is_named else 1e-3)
        if item.parts or not (rates[end] and is_sum):
            continue
        if is_named:
            table.warn("tables.whole_left_out", first, item.row, text=shown(item.name or item.label))
            return [other for other in tops if other is not item]
        # A last row that adds up in several columns has a warning of its own.
        is_warned_of = summed_columns(table.rows, table.numeric) > 1
        if len(tops) > _FEWEST_WITHOUT_A_NAME and "check_time" not in item.values and not is_warned_of:
            table.warn("tables.maybe_whole", first, item.row, text=shown(item.name or item.label))
    return tops


def _rate(table: ItemTable, item: Item) -> float:
    own = rate_of(table, item)
    return count_of(item) * (sum(_rate(table, part) for part in item.parts) if own is None else own)
