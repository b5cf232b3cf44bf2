"""The cells of a matrix: faults down the side and checks along the top, or the other way round."""

import re
from dataclasses import dataclass, replace

from reportgen.description.models.base import Measure
from reportgen.description.nodes import Notation, Scalar
from reportgen.description.reading import LoadContext, Unreadable
from reportgen.description.tables import headers
from reportgen.description.tables.body import decimal_of, is_no_value, name_ignored
from reportgen.description.tables.grid import Row
from reportgen.description.tables.items.fields import QUANTITY
from reportgen.description.tables.items.structure.rates import as_typed
from reportgen.description.tables.items.table import number_of
from reportgen.description.tables.matrix.layout import KINDS, Layout, Title, is_marked, layout_of, merit
from reportgen.description.tables.opening import open_named
from reportgen.description.tables.source import TableSource
from reportgen.description.tables.uses import record_use
from reportgen.description.values.numbers import tidy
from reportgen.language import Msg, Phrase
from reportgen.problems import FieldPath, Problem

_SHEET_NAMES = ("matrix", "isolation", "матриця", "матрица")
_SOUND = re.compile(
    r"no (?:fault|failure)s?|fault[ -]free|healthy|(?:справн|исправн|працездатн|работоспособн)\w+(?: стан| состояние)?"
)
_MEASURES = {
    "mtbf": Measure("hours", 1e-9, 1e12),
    "failure_rate": Measure("rate", 1e-15, 1e6, zero=True),
    "weight": Measure("number", 1e-18, 1e18, zero=True),
}
# `T1 (2 min)`.
_WITH_TIME = re.compile(r"(.+?)\s*[(,]\s*([0-9][0-9.,]* ?[^\W\d]+\.?)\)?")


@dataclass(eq=False)
class Line:
    """A fault or a check, with its values by their fields."""

    values: dict[str, Scalar]

    @property
    def id(self) -> str:
        return self.values["id"].text


@dataclass
class Matrix:
    """`marks` holds each fault with each check that it fails."""

    faults: list[Line]
    checks: list[Line]
    marks: set[tuple[Line, Line]]


def read_matrix(reading: LoadContext, source: TableSource, path: FieldPath) -> Matrix:
    name, sheet = open_named(reading, source.path, lambda sheet: merit(sheet, source), _SHEET_NAMES)
    layout = layout_of(reading, path, sheet, source)
    side = [_line(layout, [(title, row, number) for number, title in layout.columns.items()]) for row in layout.body]
    titled_rows = [(Title("id"), layout.header), *layout.rows]
    top = [_line(layout, [(title, row, number) for title, row in titled_rows]) for number in layout.marked]
    marks = {
        (along, down) if layout.is_turned else (down, along)
        for down, row in zip(side, layout.body, strict=True)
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
        problem = Problem("error", Msg("tables.matrix_needs_times"), path[:-1], sheet.place(layout.header.number))
        reading.advice.append((frozenset(["time"]), problem))
    _remark_on(reading, path, name, layout)
    return matrix


def _line(layout: Layout, cells: list[tuple[Title, Row, int]]) -> Line:
    values = {}
    for title, row, number in cells:
        cell, place = row.cells.get(number), layout.sheet.place(row.number, number)
        if title.field == "id" and cell is None:
            raise Unreadable(Msg("tables.empty_cell"), place)
        if cell is None or (title.field != "id" and is_no_value(cell.text)):
            continue
        notation = Notation()
        if title.field in KINDS:
            decimal = decimal_of(layout.sheet, [row], list(row.cells))
            notation = headers.cell_notation(cell, replace(title.notation, decimal=decimal), KINDS[title.field])
        values[title.field] = Scalar(cell.text, place, notation=notation, fault=cell.fault)
    return Line(values)


def _against_sound_state(matrix: Matrix) -> Matrix:
    """A table of states has a line for the sound one, often of ones. A fault fails the checks in which it differs."""
    sound = next((fault for fault in matrix.faults if _SOUND.fullmatch(_label(fault))), None)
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


def _label(line: Line) -> str:
    return tidy(line.values["name"].text if "name" in line.values else line.id)


def _settle_weight(fault: Line) -> None:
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


def _take_time_from_id(check: Line) -> None:
    match = _WITH_TIME.fullmatch(check.id[: headers.LONGEST_HEADER])
    if match and "time" not in check.values and headers.notation_of(match[2].lstrip("0123456789., "), "minutes"):
        typed = check.values["id"]
        check.values |= {"id": replace(typed, text=match[1]), "time": replace(typed, text=match[2])}


def _remark_on(reading: LoadContext, path: FieldPath, name: str, layout: Layout) -> None:
    rows = [*layout.all_rows, *(row for _, row in layout.rows)]
    read = {*layout.columns, *layout.marked, *layout.selection.settled}
    name_ignored(reading, path, layout.sheet, [layout.header], rows, read)
    marks = Msg("input_tables.as_fault_marks" if layout.is_turned else "input_tables.as_check_marks")
    uses: dict[int, Phrase] = dict.fromkeys(layout.marked, marks)
    for number, title in layout.columns.items():
        uses[number] = Msg(f"input_tables.as_{title.field.partition('.')[0]}")
    record_use(reading, path, name, layout.header, layout.body, layout.selection, uses)
