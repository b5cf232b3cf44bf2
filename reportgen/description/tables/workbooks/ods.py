"""ODS, through odfpy."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from typing import Any
from xml.sax import make_parser
from xml.sax.handler import feature_namespaces

from odf.load import LoadParser
from odf.namespaces import FONS, OFFICENS, STYLENS, TABLENS, TEXTNS
from odf.opendocument import OpenDocument

from reportgen.description import limits
from reportgen.description.reading import Unreadable
from reportgen.description.tables.grid import Cell, Sheet, SheetRow
from reportgen.description.tables.workbooks import cells
from reportgen.description.tables.workbooks.archive import LimitedArchive
from reportgen.description.tables.workbooks.sheets import fill_merged, sheets_to_read
from reportgen.description.values.numbers import leading_number, tidy

_CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"
_CELLS = ((TABLENS, "table-cell"), (TABLENS, "covered-table-cell"))
_ROW_GROUPS = ((TABLENS, "table-header-rows"), (TABLENS, "table-row-group"), (TABLENS, "table-rows"))
_SPACES = {(TEXTNS, "s"): " ", (TEXTNS, "tab"): " ", (TEXTNS, "line-break"): "\n"}
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_ERROR = re.compile(r"#(?:[^\W\d][\w/]*[!?]|N/A|Н/Д)|Err:[0-9]+")
_LENGTH = re.compile(r"([0-9]{1,3}(?:\.[0-9]+)?)(cm|mm|in|pt)")
_BLANKS_IN = {"cm": 6, "mm": 0.6, "in": 15, "pt": 0.2}
_RAISED_POSITION = re.compile(r"super|[1-9]")


def read_ods(data: bytes, file: str, wanted: str | None) -> list[Sheet]:
    document = _load(data, file)
    hidden = _styles_with(document, (TABLENS, "display"), re.compile("false"))
    raised = _styles_with(document, (STYLENS, "text-position"), _RAISED_POSITION)
    tables = {
        table.attributes[TABLENS, "name"]: table
        for spreadsheet in _children(document.body, (OFFICENS, "spreadsheet"))
        for table in _children(spreadsheet, (TABLENS, "table"))
    }
    is_visible = {name: table.attributes.get((TABLENS, "style-name")) not in hidden for name, table in tables.items()}
    names, indents = sheets_to_read(is_visible, file, wanted), _indents(document)
    return [_sheet(Sheet(file, name), tables[name], raised, indents) for name in names]


def _load(data: bytes, file: str) -> Any:
    """The cells alone. odfpy's own `load` unpacks pictures too, and returns half a document from a damaged file."""
    document = OpenDocument("application/vnd.oasis.opendocument.spreadsheet", add_generator=False)
    document._parsing = "content.xml"
    parser = make_parser()
    parser.setFeature(feature_namespaces, True)
    parser.setContentHandler(LoadParser(document))
    with LimitedArchive(data, file, limits.ODS_TAGS) as archive:
        parser.parse(archive.open("content.xml"))
    return document


def _children(element: Any, *names: tuple[str, str]) -> list[Any]:
    return [child for child in element.childNodes if getattr(child, "qname", None) in names]


def _styles_with(document: Any, attribute: tuple[str, str], value: re.Pattern[str]) -> set[str]:
    return {
        style.attributes[STYLENS, "name"]
        for style in _children(document.automaticstyles, (STYLENS, "style"))
        for properties in style.childNodes
        if properties.attributes and value.match(properties.attributes.get(attribute, ""))
    }


def _indents(document: Any) -> dict[str, int]:
    """The left margin of each style, in blanks."""
    indents = {}
    for style in _children(document.automaticstyles, (STYLENS, "style")):
        for properties in _children(style, (STYLENS, "paragraph-properties")):
            if margin := _LENGTH.fullmatch(properties.attributes.get((FONS, "margin-left"), "")):
                indents[style.attributes[STYLENS, "name"]] = round(float(margin[1]) * _BLANKS_IN[margin[2]])
    return indents


def _count(element: Any, name: str) -> int:
    return max(int(element.attributes.get((TABLENS, name), 1)), 1)


def _rows(group: Any) -> Iterator[Any]:
    for child in _children(group, (TABLENS, "table-row"), *_ROW_GROUPS):
        yield from _rows(child) if child.qname in _ROW_GROUPS else [child]


def _sheet(sheet: Sheet, table: Any, raised: set[str], indents: dict[str, int]) -> Sheet:
    """Equal rows and cells are stored once with a count, which for empty ones runs to the edge of the sheet."""
    number, merged = 1, []
    for row in _rows(table):
        column = 1
        found: dict[int, Cell] = {}
        for stored in _children(row, *_CELLS):
            cell, repeats = _cell(stored, raised), _count(stored, "number-columns-repeated")
            if indent := indents.get(stored.attributes.get((TABLENS, "style-name"))):
                cell = replace(cell, indent=cell.indent + indent)
            if cell.text and len(found) <= limits.COLUMNS:
                found.update(dict.fromkeys(range(column, column + min(repeats, limits.COLUMNS + 1)), cell))
            across, down = _count(stored, "number-columns-spanned"), _count(stored, "number-rows-spanned")
            if across * down > 1:
                merged.append((column, number, column + across - 1, number + down - 1))
            column += repeats
        repeats = _count(row, "number-rows-repeated")
        for offset in range(repeats if found else 0):
            sheet.add(SheetRow(number + offset, dict(found)))
        number += repeats
    fill_merged(sheet, merged)
    return sheet


def _cell(stored: Any, raised: set[str]) -> Cell:
    attributes = stored.attributes
    paragraphs = _children(stored, (TEXTNS, "p"))
    text = cells.text_cell(run for each in paragraphs for run in (*_runs(each, raised, False), ("\n", False)))
    # Excel saves an error as the number 0, with the error as its text.
    shows_error = (TABLENS, "formula") in attributes and _ERROR.fullmatch(text.text)
    if shows_error or attributes.get((_CALC, "value-type")) == "error":
        return cells.error_cell(text.text)
    match attributes.get((OFFICENS, "value-type")):
        case "float" | "currency":
            value = float(attributes[OFFICENS, "value"])
            return cells.number_cell(value, _unit_shown(text.text, value))
        case "percentage":
            return cells.percent_cell(float(attributes[OFFICENS, "value"]))
        case "date":
            return cells.date_cell(datetime.fromisoformat(attributes[OFFICENS, "date-value"]))
        case "time":
            return _duration(attributes[OFFICENS, "time-value"])
        case "boolean":
            return cells.flag_cell(attributes[OFFICENS, "boolean-value"] == "true")
        case None if (TABLENS, "formula") in attributes and not paragraphs:
            return cells.UNSAVED_FORMULA
    return text


def _runs(element: Any, raised: set[str], is_raised: bool) -> Iterator[tuple[str, bool]]:
    for child in element.childNodes:
        if child.nodeType == child.TEXT_NODE:
            yield child.data, is_raised
        elif child.qname == (TEXTNS, "s") and element.firstChild is child:
            yield " " * min(int(child.attributes.get((TEXTNS, "c"), 1)), limits.NESTING), False
        elif child.qname in _SPACES:
            yield _SPACES[child.qname], False
        else:
            yield from _runs(child, raised, is_raised or child.attributes.get((TEXTNS, "style-name")) in raised)


def _duration(text: str) -> Cell:
    match = _DURATION.fullmatch(text)
    if match is None or match[1]:
        return Cell(text)
    days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
    return cells.duration_cell(((days * 24 + hours) * 60 + minutes) * 60 + seconds)


def _unit_shown(text: str, value: float) -> str:
    """The words after the number that the cell shows, unless it shows the value in thousands."""
    if text[-1:].isdigit() and " " not in text:
        return ""
    for decimal in ".,":
        try:
            found = leading_number(tidy(text[: limits.NUMBER_LENGTH]), decimal)
        except Unreadable:
            continue
        if found and math.isclose(found[0], value, rel_tol=0.05, abs_tol=0.5):
            return found[1]
    return ""
