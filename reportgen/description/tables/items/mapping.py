"""The field of each column: by the user's `columns`, by its header, and by what it holds when the header is short."""

import re
from dataclasses import replace

from reportgen.description.models import Model, Part, Subsystem
from reportgen.description.nodes import PLAIN
from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables import headers
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.items import content
from reportgen.description.tables.items.columns import Column, unit_in, with_tail
from reportgen.description.tables.items.fields import FACTORS, fields_of
from reportgen.description.tables.items.structure.schedule import is_called_every
from reportgen.description.tables.items.table import Table
from reportgen.description.values import units
from reportgen.description.values.numbers import tidy
from reportgen.language import LANGUAGES, Msg, Text

# A second column of these says nothing that a calculation needs.
_FIRST_IS_ENOUGH = ("mode", "part_number", "remedy")
_IN_A_PRODUCT = ("failure_rate", "factor")
# Fewer quantities than this may be 1, 2, 3 by chance.
_FEWEST_NUMBERED_ROWS = 4
_OF_A_TOTAL = re.compile(r"λ|lambda|rate|\bfit\b|fpmh|total|нтенсивн")


def choosable_fields(model: type[Model]) -> list[str]:
    """What `columns` may name: the fields, and each text in each language."""
    fields = fields_of(model)
    texts = [name for name, slot in fields.items() if slot.type is Text]
    return [
        *fields,
        *(["numbering"] if "indenture" in fields else []),
        *(f"{name}_{code}" for name in texts for code in LANGUAGES),
    ]


def apply_choices(table: Table) -> None:
    """The user's word comes first: a chosen column takes its field from any other."""
    selection = table.selection
    # The numbering may stand in the column of ids, which stays that.
    named = {number: name for name, number in selection.chosen.items() if name != "numbering"}
    chosen = {number: _chosen_column(table, name, number) for number, name in named.items()}
    taken = {column.field for column in chosen.values()}
    for number, column in list(table.columns.items()):
        is_displaced = column.field in taken and not column.label and column.field != "factor"
        if number in selection.ignored or number in chosen or is_displaced:
            del table.columns[number]
        if is_displaced and number not in selection.settled:
            table.passed_over[number] = Msg("input_tables.another_chosen")
    table.columns = dict(sorted((table.columns | chosen).items()))
    # To choose the rate, or the MTBF, is to say that the other is not meant.
    for name, other in (("failure_rate", "mtbf"), ("mtbf", "failure_rate")):
        if name in taken and other not in taken and (number := table.find(other) or 0) and not _gaps(table, name):
            table.passed_over[number] = Msg("input_tables.another_chosen")
            table.drop(other)


def _gaps(table: Table, name: str) -> bool:
    return not all(row.text(table.find(name) or 0) for row in table.rows)


def _chosen_column(table: Table, name: str, number: int) -> Column:
    fields = fields_of(table.model)
    if name not in fields:
        name, _, code = name.rpartition("_")
        return Column(f"{name}.{code}", fields[name])
    column, measure = Column(name, fields[name]), fields[name].measure
    if measure is None:
        return column
    if unit := table.selection.units.get(name):
        notation = headers.notation_of(tidy(unit), measure.kind)
        if notation is None:
            raise Unreadable(Msg("tables.unit_for_field", text=shown(unit), key=name))
        return replace(column, notation=notation)
    known = table.header.columns.get(number)
    if known and known.slot.measure and known.slot.measure.kind == measure.kind and known.notation != PLAIN:
        return replace(column, notation=known.notation)
    notation = unit_in(table.header.in_own_words(table.title(number)), measure.kind)
    if notation is None and len(table.header.rows) > 1:
        below = with_tail(column, tidy(table.header.in_own_words(table.header.rows[-1].text(number))))
        notation = below.notation if below else None
    return replace(column, notation=notation or PLAIN)


def find_quantity(table: Table) -> None:
    """Ahead of the names `n` numbers the rows. After them it is the quantity."""
    fields = fields_of(table.model)
    for number, column in table.columns.items():
        if column.label != "lesser id" or "count" not in fields or table.has("count"):
            continue
        keys = {key for key, _ in headers.splits(table.title(number))}
        counts = [row.text(number) for row in table.rows if row.text(number)]
        if (
            keys.isdisjoint(("n", "number"))
            or not counts
            or not all(text.isdigit() and len(text) < 5 for text in counts)
        ):
            continue
        labels_before = [each for at, each in table.columns.items() if at < number and each.key in ("id", "name")]
        numbers_the_rows = counts == [str(index) for index in range(1, len(counts) + 1)]
        has_id = any(each.key == "id" for each in labels_before) or table.has("total_rate")
        is_by_chance = has_id and (len(counts) < _FEWEST_NUMBERED_ROWS or table.has("total_rate"))
        if labels_before and (is_by_chance or not numbers_the_rows):
            table.columns[number] = Column("count", fields["count"])


def find_unit_columns(table: Table) -> None:
    """A column that holds only units, as `FIT` or `months`, belongs to the numbers on its left."""
    for number, column in list(table.columns.items()):
        kind, beside = column.slot.measure.kind if column.slot.measure else "", number + 1
        known = table.columns.get(beside)
        is_free = beside not in table.selection.settled and (not known or known.label or known.field == "count")
        filled = [row for row in table.rows if not is_no_value(row.text(beside))]
        if kind not in ("rate", "hours", "minutes") or not (is_free and filled):
            continue
        if all(table.unit_beside(row, beside, kind) for row in filled):
            table.columns.pop(beside, None)
            table.unit_columns[number] = beside
            table.passed_over[beside] = Msg("input_tables.unit_of", column=str(number))


def find_total(table: Table) -> None:
    """A column like `N·λg·πQ` is the rate times the quantity and some other columns, which are thus the factors."""
    fields = fields_of(table.model)
    rate, count = table.find("failure_rate"), table.find("count")
    if not (rate and count) or "total_rate" not in fields or table.has("total_rate", "mode", "ratio"):
        return
    titled = table.header.titles.cells.keys() - table.selection.settled - {rate, count}
    free = [at for at in sorted(titled) if at not in table.columns or table.columns[at].field in _IN_A_PRODUCT]
    free = [at for at in free if content.numbers_in(table, at)]
    for total in [at for at in reversed(free) if _OF_A_TOTAL.search(tidy(table.title(at)))]:
        if factors := content.factors_of(table, total, [rate, count], [at for at in free if at != total]):
            table.columns[total] = Column("total_rate", fields["total_rate"])
            table.columns.update(dict.fromkeys(factors, Column("factor", fields["factor"])))
            return


def settle_doubles(table: Table) -> None:
    """No field is left with two columns. `name` beside `name_en` is in the first language that has no column."""
    fields = fields_of(table.model)
    _find_operating_interval(table)
    first: dict[str, int] = {}
    for number, column in list(table.columns.items()):
        translated = {other.field.rpartition(".")[2] for other in table.columns.values() if _translates(other, column)}
        if translated:
            code = next((code for code in LANGUAGES if code not in translated), LANGUAGES[-1])
            column = replace(column, field=f"{column.field}.{code}")
        if column.field == "factor" and number not in table.selection.chosen.values():
            others = {
                each.field for at, each in table.columns.items() if at in (*first.values(), *table.selection.settled)
            }
            column = replace(column, field=next((name for name in FACTORS if name not in others), "factor"))
        table.columns[number] = column
        earlier = first.setdefault(column.field, number)
        if earlier == number:
            continue
        if column.field in _FIRST_IS_ENOUGH:
            del table.columns[number]
        elif content.hold_the_same(table, earlier, number):
            del table.columns[number]
            table.passed_over[number] = Msg("input_tables.same_as", column=str(earlier))
        elif column.field == "failure_rate" and (total := content.total_among(table, earlier, number)):
            table.columns[total] = replace(table.columns[total], field="total_rate", slot=fields["total_rate"])
            first["failure_rate"] = earlier + number - total
        else:
            raise _doubled(table, column.field, earlier, number)


def _find_operating_interval(table: Table) -> None:
    """A schedule's `Interval, h` is read off the hour meter. Only `every` itself says that hours are the calendar's."""
    for number, column in table.columns.items():
        is_in_hours = column.notation is not None and units.time_unit(column.notation.unit) == "h"
        if column.field == "every" and is_in_hours and not is_called_every(table, number):
            slot = fields_of(table.model)["every_operating"]
            table.columns[number] = replace(column, field="every_operating", slot=slot)


def _translates(other: Column, column: Column) -> bool:
    return column.slot.type is Text and other.field.rpartition(".")[0] == column.field


def _doubled(table: Table, field: str, first: int, second: int) -> Unreadable:
    is_unique = table.title(first) != table.title(second)
    name = field if field in fields_of(table.model) else "_".join(field.rsplit(".", 1))
    setting = table.source.setting({name: table.title(second) if is_unique else str(second)})
    choice = Msg(
        "tables.which_column", number=str(first), first=table.shown(first), second=table.shown(second), setting=setting
    )
    message = Msg("tables.column_twice", key=field, first=choice)
    return Unreadable(message, table.place(second))


def share_units(table: Table) -> None:
    """A total, or a mode's rate, under a header without a unit is in the unit of the rate."""
    rate = table.columns.get(table.find("failure_rate") or 0)
    for number, column in table.columns.items():
        if rate and column.field in ("total_rate", "mode_rate") and column.notation == PLAIN:
            table.columns[number] = replace(column, notation=rate.notation)


def drop_what_does_not_apply(table: Table) -> None:
    """Columns whose short names mean something only beside others."""
    if not table.has("failure_rate", "mtbf", "total_rate", "mode_rate", "mode_mtbf"):
        table.drop("ratio", *FACTORS)
    if table.has("mode") and not table.has("failures") and not table.is_chosen("operating_time"):
        # On a sheet of failure modes this is the length of the mission.
        table.drop("operating_time")
    number = table.find("ratio")
    if number and not table.is_chosen("ratio") and content.is_share_of_all(table, number):
        table.drop("ratio")
    elif number and not table.is_chosen("ratio") and not table.has("mode") and not content.has_mode_rows(table):
        # Without modes, α is the factor for the conditions of use.
        free = next((name for name in FACTORS if not table.has(name)), FACTORS[-1])
        table.columns[number] = replace(table.columns[number], field=free, slot=fields_of(table.model)[free])
    if table.model is Part and (number := table.find("level")) and not table.is_chosen("level"):
        # A level of service is a share of the life, so whole numbers above one are levels of the tree.
        levels = {row.text(number).lstrip(".") for row in table.rows}
        if all(map(str.isdigit, levels)) and levels - {"0", "1"} and "%" not in table.title(number):
            table.columns[number] = Column("indenture", fields_of(Part)["indenture"])
    if table.model is Subsystem and ("services",) not in table.reading.places and not table.is_chosen("service"):
        table.drop("service")
    if table.model is Subsystem and table.has("mode") and not table.is_chosen("remedy"):
        # There it is a change to the design more often than a repair.
        table.drop("remedy")
