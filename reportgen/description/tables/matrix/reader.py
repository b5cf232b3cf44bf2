"""The cells of a matrix: faults down the side and checks along the top, or the other way round."""

import re
from dataclasses import dataclass, replace

from reportgen.description.models.base import Measure
from reportgen.description.nodes import Notation, Scalar
from reportgen.description.reading import LoadContext, Unreadable
from reportgen.description.tables import headers
from reportgen.description.tables.body import decimal_of, decimal_signs, is_no_value
from reportgen.description.tables.grid import SheetRow
from reportgen.description.tables.items.fields import QUANTITY
from reportgen.description.tables.items.structure.rates import as_typed
from reportgen.description.tables.items.table import Item, number_of
from reportgen.description.tables.matrix.layout import KINDS, MatrixSchema, is_marked, layout_of
from reportgen.description.tables.pipeline import open_table
from reportgen.description.tables.schema import ColumnField
from reportgen.description.tables.source import TableSource
from reportgen.description.tables.table import SourceTable
from reportgen.description.tables.vocabulary import pattern
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg
from reportgen.problems import FieldPath, Problem

_MEASURES = {
    "mtbf": Measure("hours", 1e-9, 1e12),
    "failure_rate": Measure("rate", 1e-15, 1e6, zero=True),
    "weight": Measure("number", 1e-18, 1e18, zero=True),
}
# `T1 (2 min)`.
_WITH_TIME = re.compile(r"(.+?)\s*[(,]\s*([0-9][0-9.,]* ?[^\W\d]+\.?)\)?")


@dataclass
class Matrix:
    """`marks` holds each fault with each check that it fails."""

    faults: list[Item]
    checks: list[Item]
    marks: set[tuple[Item, Item]]


def read_matrix(reading: LoadContext, source: TableSource, path: FieldPath) -> Matrix:
    table = open_table(reading, path, source, MatrixSchema())
    layout = layout_of(table)
    side = [_line(table, [(title, row, number) for number, title in table.fields.items()]) for row in table.rows]
    titled_rows = [(ColumnField("id"), table.header.titles), *layout.titled]
    top = [_line(table, [(title, row, number) for title, row in titled_rows]) for number in layout.marked]
    marks = {
        (along, down) if layout.is_turned else (down, along)
        for down, row in zip(side, table.rows, strict=True)
        for along, number in zip(top, layout.marked, strict=True)
        if is_marked(row.text(number))
    }
    matrix = Matrix(top, side, marks) if layout.is_turned else Matrix(side, top, marks)
    matrix = _against_sound_state(matrix)
    for fault in matrix.faults:
        _settle_weight(fault)
    for check in matrix.checks:
        _take_time_from_id(check)
    if all("time" not in check.values for check in matrix.checks):
        problem = Problem("error", Msg("tables.matrix_needs_times"), path[:-1], table.place(0))
        reading.advice.append((frozenset(["time"]), problem))
    use = Msg("input_tables.as_fault_marks" if layout.is_turned else "input_tables.as_check_marks")
    uses = {number: Msg(f"input_tables.as_{title.key}") for number, title in table.fields.items()}
    table.finish(dict.fromkeys(layout.marked, use) | uses)
    return matrix


def _line(table: SourceTable, cells: list[tuple[ColumnField, SheetRow, int]]) -> Item:
    values = {}
    for title, row, number in cells:
        cell, place = row.cells.get(number), table.place(number, row)
        if title.field == "id" and cell is None:
            raise Unreadable(Msg("tables.empty_cell"), place)
        if cell is None or (title.field != "id" and is_no_value(cell.text)):
            continue
        notation = Notation()
        if title.field in KINDS:
            signs = decimal_signs(each.text for each in row.cells.values() if not each.stored)
            decimal = decimal_of(table.sheet, signs, row.width)
            notation = headers.cell_notation(
                cell, replace(title.notation or notation, decimal=decimal), KINDS[title.field]
            )
        values[title.field] = Scalar(cell.text, place, notation=notation, fault=cell.fault)
    return Item(cells[0][1], values)


def _against_sound_state(matrix: Matrix) -> Matrix:
    """A table of states has a line for the sound one, often of ones. A fault fails the checks in which it differs."""
    named = (fault for fault in matrix.faults if pattern("sound_state").fullmatch(tidy(fault.name or fault.label)))
    sound = next(named, None)
    if sound is None:
        return matrix
    faults = [fault for fault in matrix.faults if fault is not sound]
    marks = {
        (fault, check)
        for fault in faults
        for check in matrix.checks
        if ((fault, check) in matrix.marks) != ((sound, check) in matrix.marks)
    }
    return Matrix(faults, matrix.checks, marks)


def _settle_weight(fault: Item) -> None:
    """An MTBF gives the rate, and a quantity multiplies the rate or the weight."""
    count, mtbf = fault.values.pop("count", None), fault.values.pop("mtbf", None)
    if mtbf and not fault.values.keys() & {"failure_rate", "weight"}:
        fault.values["failure_rate"] = as_typed(1 / number_of(mtbf, _MEASURES["mtbf"]), mtbf)
    units = number_of(count, QUANTITY) if count else 1
    if units != 1 and (rate := fault.values.get("failure_rate")):
        fault.values["failure_rate"] = as_typed(units * number_of(rate, _MEASURES["failure_rate"]), rate)
    if units != 1 and (weight := fault.values.get("weight")):
        total = units * number_of(weight, _MEASURES["weight"])
        fault.values["weight"] = Scalar(f"{total:.15g}", weight.place, notation=Notation(decimal="."))


def _take_time_from_id(check: Item) -> None:
    match = _WITH_TIME.fullmatch(check.label[: headers.LONGEST_HEADER])
    if match and "time" not in check.values and headers.notation_of(tidy(match[2]).lstrip("0123456789., "), "minutes"):
        typed = check.values["id"]
        check.values |= {"id": replace(typed, text=match[1]), "time": replace(typed, text=match[2])}
