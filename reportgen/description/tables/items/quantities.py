"""Quantities that no column of quantities gives: in a name, under an unknown header, or as a mark."""

import re
from dataclasses import replace

from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables.items import content
from reportgen.description.tables.items.table import Table
from reportgen.description.values import words
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg

_KIND_OF_ELEMENT = re.compile(r"(?:part|component) type|(?:тип|найменування|наименование) [еэ]лемент\w+")
_FITTED = re.compile(r"(?:fitted|populated?|installed|mounted|встановлено|установлен[оа]?)\??")
_NOT_FITTED = re.compile(r"dn[pfi]|(?:do )?not (?:fit|fitted|populated?)|не (?:встановл|устанавл|установл)\w+")
# `R1-R12` and `C1, C2`, but not the assembly `A1-A2`; `Fan (x4)`, `4 × Fan`, `Fan, 4 pcs`.
_SEVERAL = re.compile(
    r"^(?![aа]\d)([a-zа-я]{1,3})\d+ ?(?:[-,;…]|\.\.\.?) ?\1\d+|[ (][x*х] ?[2-9]\d*\)?$|^[2-9]\d* ?[x*х] [^\W\d]"
    r"|\b(?:[2-9]|[1-9]\d+) ?(?:pcs|off|шт)\b"
)
_OF_ONE_UNIT = re.compile(r"\b(?:each|per (?:unit|item|part)|одного)\b")
_MEASURED = re.compile(
    r"mass|weight|cost|price|year|temp|sever|critic|prior|class|categ|rank|level|page|sheet|rev|volt|power|length|"
    r"size|zone|slot|rack|pos|code|\bid\b|value|rating|stress|"
    r"мас+а|ва[гр]|вес|ціна|цена|стоим|рік|год|темп|клас|катег|рів|уров|"
    r"напр|потуж|мощ|довж|длин|зона|поз|код|ном[іие]|[°%$]"
)
_A_NUMBER_OF = re.compile(r"(?:число|number),? \(?(?:од|ед|шт|units)\b")
_MOST_UNITS = 999


def _is_parts_list(table: Table) -> bool:
    """Whether its rows go by a header like `Item` or `Ref. des.`, and not by the `id` or `name` of a subsystem."""
    labels = [column.label for column in table.columns.values() if column.key in ("id", "name")]
    return all(label and label != "lesser name" for label in labels) and any(label != "lesser id" for label in labels)


def _lacks_quantity(table: Table) -> bool:
    return table.has("failure_rate", "mtbf") and not table.has("count", "total_rate", "mode", "ratio")


def stands_as_quantity(table: Table, number: int) -> bool:
    """Whether it holds small whole numbers between the names and the rates of a parts list, where a quantity stands."""
    if not _lacks_quantity(table):
        return False
    texts = [row.text(number) for row in table.rows if row.text(number)]
    numbers = [each for each in content.numbers_in(table, number) or [] if each is not None]
    if not (numbers and all(map(str.isdigit, texts)) and max(numbers) <= _MOST_UNITS):
        return False
    title = tidy(table.title(number))
    if _A_NUMBER_OF.match(title):
        return True
    first_name = min(at for at, column in table.columns.items() if column.key in ("id", "name"))
    is_between = first_name < number < (table.find("failure_rate") or table.find("mtbf") or 0)
    numbers_the_rows = numbers == list(range(1, len(numbers) + 1))
    return is_between and _is_parts_list(table) and not (numbers_the_rows or _MEASURED.search(title))


def refuse_several_in_a_name(table: Table) -> None:
    """The rate in a row called `R1-R12` may be that of one resistor or of twelve."""
    if not _lacks_quantity(table):
        return
    field = "failure_rate" if table.has("failure_rate") else "mtbf"
    if table.is_chosen(field) or not (_is_parts_list(table) or _OF_ONE_UNIT.search(tidy(table.title(field)))):
        return
    for number in [at for at, column in table.columns.items() if column.key in ("id", "name")]:
        if row := next((row for row in table.rows if _SEVERAL.search(tidy(row.text(number)))), None):
            whole = table.source.setting({field: table.title(field)})
            message = Msg("tables.several_in_a_name", text=shown(row.text(number)), whole=whole)
            raise Unreadable(message, table.place(number, row))


def refuse_counted_kinds(table: Table) -> None:
    """Beside kinds of element, `Число элементов` is how many there are of each, and not the size of a subsystem."""
    if table.has("count", "total_rate") or not (table.has("elements") and table.has("failure_rate")):
        return
    labels = [table.title(at) for at, column in table.columns.items() if column.key in ("id", "name")]
    if any(_KIND_OF_ELEMENT.fullmatch(tidy(title)) for title in labels) and not table.is_chosen("elements"):
        each, whole = (table.source.setting({field: table.title("elements")}) for field in ("count", "elements"))
        message = Msg("tables.elements_or_count", text=table.shown("elements"), each=each, whole=whole)
        raise Unreadable(message, table.place("elements"))


def refuse_unfitted(table: Table, number: int) -> None:
    """A bill of materials also lists the parts that are left off the board."""
    texts = list(dict.fromkeys(row.text(number) for row in table.rows))
    is_flag = _FITTED.fullmatch(tidy(table.title(number))) is not None
    off = [text for text in texts if _NOT_FITTED.fullmatch(tidy(text)) or (is_flag and tidy(text) in words.NO)]
    if off and len(off) < len(texts):
        kept = tuple(text for text in texts if text not in off)
        where = replace(table.source, where={**table.source.where, table.title(number): kept}).setting()
        ignored = table.source.setting(ignore=[table.title(number)])
        message = Msg("tables.not_fitted", text=table.shown(number), mark=shown(off[0]), where=where, ignored=ignored)
        raise Unreadable(message, table.place(number))
