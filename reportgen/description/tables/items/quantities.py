"""Quantities that no column of quantities gives: in a name, under an unknown header, or as a mark."""

from reportgen.description.reading import shown
from reportgen.description.tables.items.table import ItemTable
from reportgen.description.tables.vocabulary import pattern
from reportgen.description.values import words
from reportgen.description.values.numbers import tidy

_MOST_UNITS = 999


def _is_parts_list(table: ItemTable) -> bool:
    """Whether its rows go by a header like `Item` or `Ref. des.`, and not by the `id` or `name` of a subsystem."""
    labels = [column.label for column in table.fields.values() if column.key in ("id", "name")]
    return all(label and label != "lesser name" for label in labels) and any(label != "lesser id" for label in labels)


def _lacks_quantity(table: ItemTable) -> bool:
    return table.has("failure_rate", "mtbf") and not table.has("count", "total_rate", "mode", "ratio")


def stands_as_quantity(table: ItemTable, number: int) -> bool:
    """Whether it holds small whole numbers between the names and the rates of a parts list, where a quantity stands."""
    if not _lacks_quantity(table):
        return False
    texts = [row.text(number) for row in table.rows if row.text(number)]
    numbers = [each for each in table.numbers(number) or [] if each is not None]
    if not (numbers and all(map(str.isdigit, texts)) and max(numbers) <= _MOST_UNITS):
        return False
    title = tidy(table.title(number))
    if pattern("a_number_of").match(title):
        return True
    first_name = min(table.labels)
    is_between = first_name < number < (table.find("failure_rate") or table.find("mtbf"))
    numbers_the_rows = numbers == list(range(1, len(numbers) + 1))
    return is_between and _is_parts_list(table) and not (numbers_the_rows or pattern("measured").search(title))


def refuse_several_in_a_name(table: ItemTable) -> None:
    """The rate in a row called `R1-R12` may be that of one resistor or of twelve."""
    if not _lacks_quantity(table):
        return
    field = "failure_rate" if table.has("failure_rate") else "mtbf"
    if table.is_chosen(field) or not (_is_parts_list(table) or pattern("of_one_unit").search(tidy(table.title(field)))):
        return
    for number in table.labels:
        if row := next((row for row in table.rows if pattern("several").search(tidy(row.text(number)))), None):
            text, whole = shown(row.text(number)), table.choosing(**{field: field})
            raise table.refusal("tables.several_in_a_name", number, row, text=text, whole=whole)


def refuse_counted_kinds(table: ItemTable) -> None:
    """Beside kinds of element, `Число элементов` is how many there are of each, and not the size of a subsystem."""
    if table.has("count", "total_rate") or not (table.has("elements") and table.has("failure_rate")):
        return
    labels = [table.title(at) for at, column in table.fields.items() if column.key in ("id", "name")]
    if any(pattern("kind_of_element").fullmatch(tidy(title)) for title in labels) and not table.is_chosen("elements"):
        each, whole = table.choosing(count="elements"), table.choosing(elements="elements")
        raise table.refusal("tables.elements_or_count", "elements", each=each, whole=whole)


def refuse_unfitted(table: ItemTable, number: int) -> None:
    """A bill of materials also lists the parts that are left off the board."""
    texts = list(dict.fromkeys(row.text(number) for row in table.rows))
    is_flag = pattern("fitted").fullmatch(tidy(table.title(number))) is not None
    off = [
        text for text in texts if pattern("not_fitted").fullmatch(tidy(text)) or (is_flag and tidy(text) in words.NO)
    ]
    if off and len(off) < len(texts):
        where = table.keeping(number, *(text for text in texts if text not in off))
        raise table.refusal("tables.not_fitted", number, mark=shown(off[0]), where=where)
