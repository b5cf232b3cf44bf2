"""The field of each column: by the user's `columns`, by its header, and by what it holds when the header is short."""

from dataclasses import replace
from itertools import permutations

from reportgen.description.models import Part, Subsystem
from reportgen.description.nodes import PLAIN
from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables import headers
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.items import content
from reportgen.description.tables.items.columns import unit_in, with_tail
from reportgen.description.tables.items.fields import FACTORS, fields_of
from reportgen.description.tables.items.schedule.columns import unit_among
from reportgen.description.tables.items.schedule.intervals import KEYS
from reportgen.description.tables.items.table import ItemTable
from reportgen.description.tables.schema import ColumnField
from reportgen.description.tables.vocabulary import pattern
from reportgen.description.values.numbers import tidy
from reportgen.language import LANGUAGES, Msg, Text

# A second column of these says nothing that a calculation needs.
_FIRST_IS_ENOUGH = ("mode", "part_number", "remedy")
_IN_A_PRODUCT = ("failure_rate", "factor")
# Fewer quantities than this may be 1, 2, 3 by chance.
_FEWEST_NUMBERED_ROWS = 4


def apply_choices(table: ItemTable) -> None:
    """The user's word comes first: a chosen column takes its field from any other."""
    selection = table.selection
    # The numbering may stand in the column of ids, which stays that.
    named = {number: name for name, number in selection.chosen.items() if name != "numbering"}
    chosen = {number: _chosen_column(table, name, number) for number, name in named.items()}
    taken = {column.field for column in chosen.values()}
    for number, column in list(table.fields.items()):
        is_displaced = column.field in taken and not column.label and column.field != "factor"
        # A schedule may have a column of intervals for each meter.
        is_displaced &= column.field != "every" or not unit_among(table.title(number))
        if number in selection.ignored or number in chosen or is_displaced or column.field == "mark":
            del table.fields[number]
        if is_displaced and number not in selection.settled:
            table.passed_over[number] = Msg("input_tables.another_chosen")
    table.fields = dict(sorted((table.fields | chosen).items()))
    # To choose the rate, or the MTBF, is to say that the other is not meant.
    for name, other in (("failure_rate", "mtbf"), ("mtbf", "failure_rate")):
        if name in taken and other not in taken and (number := table.find(other)) and not _gaps(table, name):
            table.passed_over[number] = Msg("input_tables.another_chosen")
            table.drop(other)


def _gaps(table: ItemTable, name: str) -> bool:
    return not all(row.text(table.find(name)) for row in table.rows)


def _chosen_column(table: ItemTable, name: str, number: int) -> ColumnField:
    fields = fields_of(table.model)
    if name not in fields:
        name, _, code = name.rpartition("_")
        return ColumnField(f"{name}.{code}", fields[name])
    column, measure = ColumnField(name, fields[name]), fields[name].measure
    if measure is None or name in KEYS:
        return column
    if unit := table.selection.units.get(name):
        notation = headers.notation_of(tidy(unit), measure.kind)
        if notation is None:
            raise Unreadable(Msg("tables.unit_for_field", text=shown(unit), key=name))
        return replace(column, notation=notation)
    known = table.header.fields.get(number)
    if known and known.kind == measure.kind and known.notation != PLAIN:
        return replace(column, notation=known.notation)
    notation = unit_in(table.header.in_own_words(table.title(number)), measure.kind)
    if notation is None and len(table.header.rows) > 1:
        below = with_tail(column, tidy(table.header.in_own_words(table.header.rows[-1].text(number))))
        notation = below.notation if below else None
    return replace(column, notation=notation or PLAIN)


def find_quantity(table: ItemTable) -> None:
    """Ahead of the names `n` numbers the rows. After them it is the quantity."""
    fields = fields_of(table.model)
    for number, column in table.fields.items():
        if column.label != "lesser id" or "count" not in fields or table.has("count"):
            continue
        keys = {key for key, _ in headers.splits(table.title(number))}
        counts = [row.text(number) for row in table.rows if row.text(number)]
        if not (keys & {"n", "number"} and counts and all(text.isdigit() and len(text) < 5 for text in counts)):
            continue
        labels_before = [each for at, each in table.fields.items() if at < number and each.key in ("id", "name")]
        numbers_the_rows = counts == [str(index) for index in range(1, len(counts) + 1)]
        has_id = any(each.key == "id" for each in labels_before) or table.has("total_rate")
        is_by_chance = has_id and (len(counts) < _FEWEST_NUMBERED_ROWS or table.has("total_rate"))
        if labels_before and (is_by_chance or not numbers_the_rows):
            table.fields[number] = ColumnField("count", fields["count"])


def find_unit_columns(table: ItemTable) -> None:
    """A column that holds only units, as `FIT` or `months`, belongs to the numbers on its left."""
    for number, column in list(table.fields.items()):
        kind, beside = column.kind, number + 1
        known = table.fields.get(beside)
        is_free = beside not in table.selection.settled and (not known or known.label or known.field == "count")
        if kind not in headers.WITH_UNITS or column.field in KEYS or not is_free:
            continue
        filled = [row for row in table.rows if not is_no_value(row.text(beside))]
        if filled and all(table.unit_beside(row, beside, kind) for row in filled):
            table.fields.pop(beside, None)
            table.unit_columns[number] = beside
            table.passed_over[beside] = Msg("input_tables.unit_of", column=str(number))


def find_total(table: ItemTable) -> None:
    """A column like `N·λg·πQ` is the rate times the quantity and some other columns, which are thus the factors."""
    fields = fields_of(table.model)
    rate, count = table.find("failure_rate"), table.find("count")
    if not (rate and count) or "total_rate" not in fields or table.has("total_rate", "mode", "ratio"):
        return
    titled = table.header.titles.cells.keys() - table.selection.settled - {rate, count}
    free = [at for at in sorted(titled) if at not in table.fields or table.fields[at].field in _IN_A_PRODUCT]
    free = [at for at in free if table.numbers(at)]
    for total in [at for at in reversed(free) if pattern("of_a_total").search(tidy(table.title(at)))]:
        if factors := content.factors_of(table, total, [rate, count], [at for at in free if at != total]):
            table.fields[total] = ColumnField("total_rate", fields["total_rate"])
            table.fields.update(dict.fromkeys(factors, ColumnField("factor", fields["factor"])))
            return


def settle_doubles(table: ItemTable) -> None:
    """No field is left with two columns. `name` beside `name_en` is in the first language that has no column."""
    first: dict[str, int] = {}
    for number, column in list(table.fields.items()):
        translated = {other.field.rpartition(".")[2] for other in table.fields.values() if _translates(other, column)}
        if translated:
            code = next((code for code in LANGUAGES if code not in translated), LANGUAGES[-1])
            column = replace(column, field=f"{column.field}.{code}")
        if column.field == "factor" and not table.is_chosen(number):
            others = {*first, *table.selection.chosen}
            column = replace(column, field=next((name for name in FACTORS if name not in others), "factor"))
        table.fields[number] = column
        earlier = first.setdefault(column.field, number)
        if earlier == number:
            continue
        if column.field in _FIRST_IS_ENOUGH:
            del table.fields[number]
        elif content.hold_the_same(table, earlier, number):
            del table.fields[number]
            table.passed_over[number] = Msg("input_tables.same_as", column=str(earlier))
        elif column.field == "failure_rate" and (total := content.total_among(table, earlier, number)):
            table.take(total, "total_rate")
            first["failure_rate"] = earlier + number - total
        elif column.field == "failure_rate" and (modes := content.mode_rates_among(table, earlier, number)):
            table.take(modes, "mode_rate")
            first["failure_rate"] = earlier + number - modes
        else:
            name = column.field if column.field in fields_of(table.model) else "_".join(column.field.rsplit(".", 1))
            raise table.doubled(name, earlier, number)


def _translates(other: ColumnField, column: ColumnField) -> bool:
    return column.slot.type is Text and other.field.rpartition(".")[0] == column.field


def drop_empty_rivals(table: ItemTable) -> None:
    """A column with nothing in it gives way to a filled one for the same field, unless it is the ids or the names."""
    filled = {at for row in table.rows for at, cell in row.cells.items() if cell.text}
    taken = {each.field for at, each in table.fields.items() if at in filled}
    for at, each in list(table.fields.items()):
        if each.field in taken and not (at in filled or table.is_chosen(at) or (at in table.labels and not each.label)):
            del table.fields[at]


def settle_prices(table: ItemTable) -> None:
    """Beside a quantity, a cost may be that of the whole line."""
    costs = {
        at: numbers for at, each in table.fields.items() if each.field == "cost" and (numbers := table.numbers(at))
    }
    if (count := table.numbers("quantity")) is None:
        table.drop("quantity", "total_cost")
        return
    for price, total in permutations(costs, 2):
        if table.fields[price].field == "cost" and content.is_product(costs[total], costs[price], count):
            table.take(total, "total_cost")
    is_of_one = table.is_chosen("cost") or headers.speaks_of(table.title("cost"), "price_of_one")
    if len(costs) == 1 and set(count) - {1, None} and not (is_of_one or table.has("total_cost")):
        each, whole = table.choosing(cost="cost"), table.choosing(total_cost="cost")
        table.warn("tables.price_or_total", "cost", each=each, whole=whole)
    if not table.has("total_cost"):
        table.drop("quantity")


def share_units(table: ItemTable) -> None:
    """A total, or a mode's rate, under a header without a unit is in the unit of the rate."""
    rate = table.fields.get(table.find("failure_rate"))
    for number, column in table.fields.items():
        if rate and column.field in ("total_rate", "mode_rate") and column.notation == PLAIN:
            table.fields[number] = replace(column, notation=rate.notation)


def drop_what_does_not_apply(table: ItemTable) -> None:
    """Columns whose short names mean something only beside others."""
    if not table.has("failure_rate", "mtbf", "total_rate", "mode_rate", "mode_mtbf"):
        table.drop("ratio", *FACTORS)
    if table.has("mode") and not table.has("failures") and not table.is_chosen("operating_time"):
        # On a sheet of failure modes this is the length of the mission.
        table.drop("operating_time")
    number = table.find("ratio")
    says_nothing = table.has("mode_rate") and set(table.numbers("ratio") or ()) <= {1, None}
    if number and not table.is_chosen("ratio") and (says_nothing or content.is_share_of_all(table, number)):
        table.drop("ratio")
    elif number and not table.is_chosen("ratio") and not table.has("mode") and not content.has_mode_rows(table):
        # Without modes, α is the factor for the conditions of use.
        table.take(number, next((name for name in FACTORS if not table.has(name)), FACTORS[-1]))
    if table.model is Part and (number := table.find("level")) and not table.is_chosen("level"):
        # A level of service is a share of the life, so whole numbers above one are levels of the tree.
        levels = {row.text(number).lstrip(".") for row in table.rows}
        if all(map(str.isdigit, levels)) and levels - {"0", "1"} and "%" not in table.title(number):
            table.fields[number] = ColumnField("indenture", fields_of(Part)["indenture"])
    if table.model is Subsystem and ("services",) not in table.reading.places and not table.is_chosen("service"):
        table.drop("service")
    if table.model is Subsystem and table.has("mode") and not table.is_chosen("remedy"):
        # There it is a change to the design more often than a repair.
        table.drop("remedy")
