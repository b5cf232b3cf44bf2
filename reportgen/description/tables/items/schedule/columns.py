"""The columns of a schedule that say when its work is due."""

from dataclasses import dataclass, replace

from reportgen.description.models import Task
from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables import headers
from reportgen.description.tables.body import is_no_value
from reportgen.description.tables.grid import Cell, SheetRow
from reportgen.description.tables.items.schedule.intervals import KEYS, is_event, reads_as_timing, unit_of
from reportgen.description.tables.items.table import ItemTable
from reportgen.description.tables.schema import ColumnField, Header
from reportgen.description.tables.source import BLANK, Chosen
from reportgen.description.tables.table import SheetColumn
from reportgen.description.tables.vocabulary import pattern, terms
from reportgen.description.values.numbers import is_bare_number, tidy
from reportgen.language import Msg, Num


@dataclass(frozen=True)
class TimingColumn:
    """A bare number in it has the `unit` of its header, or that of the column `units_in`."""

    number: int
    field: str
    unit: str
    units_in: int
    # Under the key's own name, `every`, hours mean what they do in a description.
    is_key: bool


def unit_among(text: str) -> str:
    """The one unit among the words of a header, with its thousands: `periodMonths`, `Interval, 1000 km`."""
    words = pattern("operating_hours").sub(" h ", headers.words_of(text.replace("(s)", "s")))
    found = {unit[1] for word in words.split() if (unit := unit_of(word)) and unit[0] == 1}
    return f"{'thousand ' if pattern('in_thousands').search(words) else ''}{found.pop()}" if len(found) == 1 else ""


def timing_field(header: str) -> tuple[str, str] | None:
    """The field and the label of a header whose every word is of an interval. A unit alone is a mere `hint`."""
    words = pattern("operating_hours").sub(" ", headers.words_of(header))
    if pattern("times_a_year").fullmatch(words):
        return "per_year", ""
    rest = " ".join(word for word in pattern("in_thousands").sub("", words).split() if not unit_of(word))
    if pattern("first_due").fullmatch(rest):
        return "first", ""
    if pattern("interval").fullmatch(rest) and (unit_among(header) or "limit" not in rest):
        return "every", ""
    return ("every", "hint") if unit_among(header) and not rest and not pattern("adverb").search(words) else None


def with_marks(header: Header, below: list[SheetRow]) -> Header:
    """Columns of marks make a row the header of a table of tasks. Their services may stand in a second row."""
    # Ukrainian forms number the columns in a row under the header.
    below = [row for row in below if not all(cell.text == str(at) for at, cell in row.cells.items())]
    lower, rows = (header.rows[-1], below) if header.rows[1:] or not below else (below[0], below[1:])
    own = {at: cell for at, cell in lower.cells.items() if cell.text != header.rows[0].text(at)}
    labels = {at for at, each in header.fields.items() if each.key in ("id", "name")}
    is_data = any(at in labels or tidy(cell.text) in terms("marks") for at, cell in own.items())
    is_marked = any(own.keys() & row.cells for row in rows)
    if is_marked and not is_data and all(_are_marks(own[at].text, [row.text(at) for row in rows]) for at in own):
        unit = unit_among(header.rows[0].text(min(own)))
        own = {at: Cell(f"{c.text} {unit}") if unit and is_bare_number(c.text) else c for at, c in own.items()}
        titles = replace(header.titles, cells=dict(sorted((header.titles.cells | own).items())))
        fields = {at: each for at, each in header.fields.items() if at not in own}
        header, below = replace(header, rows=[header.rows[0], lower], titles=titles, fields=fields), rows
    texts = {at: [row.text(at) for row in below] for at in header.titles.cells.keys() - header.fields.keys()}
    marked = [at for at in texts if any(texts[at]) and _are_marks(header.titles.text(at), texts[at])]
    return replace(header, fields=header.fields | dict.fromkeys(marked, ColumnField("mark")))


def _are_marks(header: str, texts: list[str]) -> bool:
    """Yes and no are marks only under an interval or a month."""
    others = {tidy(text) for text in texts if not is_no_value(text)} - terms("marks")
    are_answers = others <= terms("yes_marks") | terms("no_marks")
    return not others or (are_answers and (reads_as_timing(header) or is_event(tidy(header))))


def mark_columns(table: ItemTable) -> list[SheetColumn]:
    unread = table.unread() if table.model is Task else []
    return [each for each in unread if each.values and _are_marks(each.header, each.values)]


def find_units(table: ItemTable) -> None:
    """A column of units gives those of the intervals nearest to it, wherever it stands."""
    timed = [at for at, each in table.fields.items() if each.field in KEYS[:4] and not unit_among(table.title(at))]
    bare = [at for at in timed if any(is_bare_number(text[:30]) for text in table.column(at, table.rows).values)]
    free = table.header.titles.cells.keys() - table.selection.settled - {*table.unit_columns.values(), *timed}
    for at in sorted(free) if bare else ():
        column, known = table.column(at, table.rows), table.fields.get(at)
        are_units = column.mostly(lambda text: unit_among(text) and not any(map(str.isdigit, text)))
        is_named = pattern("unit_of_interval").fullmatch(headers.words_of(column.header)) is not None
        if (not known or known.label) and (are_units or is_named):
            nearest = min(bare, key=lambda each: (abs(each - at), each))
            table.unit_columns |= {each: at for each in bare if each == nearest or each not in table.unit_columns}
            table.fields.pop(at, None)
            table.passed_over[at] = Msg("input_tables.unit_of", column=str(nearest))


def timing_columns(table: ItemTable) -> list[TimingColumn]:
    """They leave the table's `fields`, since a cell in one of them may give several."""
    found = []
    # No task takes weeks, so beside a distance such a `Time` is the other limit.
    spans = table.columns[table.find("time")].values if table.has("time") and not table.is_chosen("time") else []
    if spans and all(unit_among(text) in ("week", "month", "year") for text in spans):
        table.take("time", "every")
    is_translated = any(each.key == "when" and each.field != "when" for each in table.fields.values())
    for at, column in list(table.fields.items()):
        if column.field not in KEYS or (column.field == "when" and is_translated):
            continue
        cells, title = table.columns[at], table.header.in_own_words(table.title(at))
        is_key = title.startswith(column.field) and not table.is_chosen(at)
        field = column.field if table.is_chosen(at) else _field_by_content(table, cells, column, is_key)
        del table.fields[at]
        if field:
            stated = table.selection.units.get(field, "") if table.is_chosen(at) else ""
            below = table.header.in_own_words(table.header.rows[-1].text(at)) if table.header.rows[1:] else ""
            unit = unit_among(stated or title) or ("" if stated else unit_among(below))
            if stated and not unit:
                raise Unreadable(Msg("tables.unit_for_field", text=shown(stated), key=field))
            is_key = is_key and not pattern("operating_hours").search(tidy(title))
            found.append(TimingColumn(at, field, unit, table.unit_columns.get(at, 0), is_key))
            _check_unit(table, found[-1])
    return found


def _field_by_content(table: ItemTable, cells: SheetColumn, column: ColumnField, is_key: bool) -> str | None:
    """`Months` may hold a season or an interval, `Hours` an interval or labour, and `First due` dates."""
    is_hint = column.label or (not is_key and (column.field == "when" or tidy(cells.header) in KEYS[2:]))
    others = [at for at, each in table.fields.items() if each.field in ("every", "service") and not each.label]
    full = [table.fields[at].field for at in others if all(table.columns[at].texts)]
    if cells.content == "dates" and column.field == "first":
        return None
    if is_hint and ("service" in full or (full and column.field == "when") or mark_columns(table)):
        return None
    if column.field == "months" and unit_among(cells.header) and all(map(is_bare_number, cells.values)) and not is_key:
        return None if others or table.has("per_year") else "every"
    is_plain_time = unit_among(cells.header) in ("h", "min") and not headers.speaks_of(cells.header, "operating_hours")
    if column.label and is_plain_time:
        units = [unit_among(table.title(at)) for at in table.header.fields if at != cells.number]
        return "every" if not others and {"month", "km", "mi", "d", "week", "year"} & {*units} else None
    return column.field


def _check_unit(table: ItemTable, column: TimingColumn) -> None:
    """Bare numbers may be hours, days or times a year, and only the user knows which."""
    cells = (row.cells[column.number] for row in table.rows if not is_no_value(row.text(column.number)))
    are_bare = table.columns[column.number].values and all(is_bare_number(c.text[:30]) and not c.unit for c in cells)
    if are_bare and column.field in KEYS[:4] and not (column.unit or column.units_in):
        setting = table.choosing(**{column.field: Chosen(table.label(column.number), BLANK)})
        raise table.refusal("tables.no_unit", column.number, setting=setting)
    meter = column.unit.split()[-1:] in (["h"], ["km"], ["mi"], ["starts"], ["cycles"]) and not column.is_key
    use = Msg(f"input_tables.as_{'every_operating' if meter and column.field == 'every' else column.field}")
    if column.unit:
        thousand, _, name = column.unit.rpartition(" ")
        unit = Msg("input_tables.one_is", value=Num(1000 if thousand else 1, Msg(f"input_tables.unit_{name}")))
        use = Msg("input_tables.remarked", use=use, remark=unit)
    table.passed_over[column.number] = use
