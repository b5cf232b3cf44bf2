"""XLSX, read straight from its XML.

The usual readers drop what a right reading needs: that a cell is shown as a percentage, holds an error, or is a formula
that was never worked out. They also fill in every empty cell up to the farthest one.
"""

import io
import posixpath
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from functools import cached_property
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from reportgen.description import limits
from reportgen.description.reading import Unreadable, shown
from reportgen.description.tables.grid import Cell, Row, Sheet
from reportgen.description.tables.stored import Style, stored_number, style_of
from reportgen.language import Msg
from reportgen.problems import Place

_ADDRESS = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_DAMAGE = (zipfile.BadZipFile, zlib.error, SyntaxError, LookupError, ValueError, EOFError, RuntimeError, OSError)
_RAISED = str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺")


def read_workbook(data: bytes, file: str, wanted: str | None) -> list[Sheet]:
    """The sheet of that name, or every visible one."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _Workbook(archive, file).sheets(wanted)
    except _DAMAGE:
        raise Unreadable(Msg("tables.broken_workbook"), Place(file)) from None


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self._archive, self._file = archive, file
        self._unpacked = self._tags = 0
        # Only deflating is unpacked a piece at a time, and spreadsheets use nothing else.
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in archive.infolist()):
            raise zipfile.BadZipFile

    def sheets(self, wanted: str | None) -> list[Sheet]:
        listed = {sheet.attrib["name"]: sheet for sheet in self._elements("xl/workbook.xml", "sheet")}
        if len(listed) > limits.SHEETS:
            raise Unreadable(Msg("limits.sheets", limit=limits.SHEETS), Place(self._file))
        if wanted is None:
            names = [name for name, sheet in listed.items() if sheet.get("state", "visible") == "visible"]
        elif not (names := [name for name in listed if name.strip().casefold() == wanted.casefold()]):
            raise Unreadable(Msg("tables.no_sheet", name=shown(wanted), known=shown(", ".join(listed))))
        links = self._elements("xl/_rels/workbook.xml.rels", "Relationship")
        parts = {link.attrib["Id"]: posixpath.join("/xl", link.attrib["Target"]) for link in links}
        sheets = []
        for name in names:
            link = {_local(key): value for key, value in listed[name].items()}["id"]
            sheets.append(self._sheet(name, posixpath.normpath(parts[link]).lstrip("/")))
        return sheets

    def _elements(self, part: str, *names: str) -> Iterator[Element]:
        """Each element of these names as soon as it ends. It is emptied of its children afterwards."""
        self._unpacked += self._archive.getinfo(part).file_size
        if self._unpacked > limits.UNPACKED_BYTES:
            message = Msg("limits.unpacked", limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
            raise Unreadable(message, Place(self._file))
        data = self._archive.read(part)
        # No spreadsheet declares entities, and they can grow without end.
        if b"<!DOCTYPE" in data or b"\x00" in data:
            raise zipfile.BadZipFile
        self._tags += data.count(b"<")
        if self._tags > limits.WORKBOOK_TAGS:
            raise Unreadable(Msg("limits.tags", limit=limits.WORKBOOK_TAGS), Place(self._file))
        for _, element in ElementTree.iterparse(io.BytesIO(data)):
            if _local(element.tag) in names:
                yield element
                del element[:]

    def _optional(self, part: str, *names: str) -> Iterator[Element]:
        found = next((name for name in self._archive.namelist() if name.casefold() == part), None)
        return self._elements(found, *names) if found else iter(())

    @cached_property
    def _strings(self) -> list[str]:
        return [_rich_text(item) for item in self._optional("xl/sharedstrings.xml", "si")]

    @cached_property
    def _styles(self) -> dict[str, Style]:
        codes: dict[int, str | None] = {}
        numbers: list[int] = []
        for element in self._optional("xl/styles.xml", "numFmts", "cellXfs"):
            if _local(element.tag) == "numFmts":
                codes = {int(each.attrib["numFmtId"]): each.get("formatCode") for each in element}
            else:
                numbers = [int(each.get("numFmtId", 0)) for each in element]
        styles = {number: style_of(number, codes.get(number)) for number in set(numbers)}
        return {str(index): styles[number] for index, number in enumerate(numbers)}

    def _sheet(self, name: str, part: str) -> Sheet:
        sheet, number, merged = Sheet(self._file, name), 0, []
        for element in self._elements(part, "row", "mergeCell"):
            if _local(element.tag) == "mergeCell":
                merged.append(element.attrib["ref"])
                continue
            number, column, cells = int(element.get("r", number + 1)), 0, {}
            for stored in element:
                column = _address(stored.attrib["r"])[1] if "r" in stored.attrib else column + 1
                if len(stored) and (cell := self._cell(stored)).text:
                    cells[column] = cell
            sheet.add(Row(number, cells))
        _fill_merged(sheet, merged)
        return sheet

    def _cell(self, stored: Element) -> Cell:
        children = {_local(child.tag): child for child in stored}
        kind, value = stored.get("t", "n"), (children["v"].text or "") if "v" in children else ""
        if "is" in children:
            return Cell(_rich_text(children["is"]))
        if not value:
            is_pending = "f" in children and kind != "str"
            return Cell("=", fault=Msg("tables.formula_cell")) if is_pending else Cell("")
        match kind:
            case "n":
                return stored_number(value, self._styles.get(stored.get("s", "0"), "plain"))
            case "s":
                return Cell(self._strings[int(value)])
            case "b":
                return Cell("true" if value == "1" else "false")
            case "e":
                return Cell(value, fault=Msg("tables.error_cell", text=shown(value)))
            case "d":
                return Cell(value, fault=Msg("tables.date_cell"))
        return Cell(_clean(value))


def _local(tag: str) -> str:
    return tag.rpartition("}")[2]


def _rich_text(item: Element) -> str:
    """A raised run keeps its meaning: 10 with a raised 3 is not 103."""
    pieces = []
    for run in item:
        if _local(run.tag) in ("t", "r"):
            text = "".join(part.text or "" for part in run.iter() if _local(part.tag) == "t")
            is_raised = any(part.get("val") == "superscript" for part in run.iter())
            pieces.append(text.translate(_RAISED) if is_raised else text)
    return _clean("".join(pieces))


def _clean(text: str) -> str:
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text).replace("\r", "").strip()
    # One character past the limit is enough for the refusal.
    return unicodedata.normalize("NFC", text[: limits.TEXT_LENGTH + 1])


def _address(text: str) -> tuple[int, int]:
    """The row and the column of `B7`."""
    match = _ADDRESS.fullmatch(text)
    if match is None:
        raise ValueError(text)
    column = 0
    for letter in match[1]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(match[2]), column


def _fill_merged(sheet: Sheet, ranges: list[str]) -> None:
    """A cell merged down several rows holds for each of them."""
    positions = {row.number: position for position, row in enumerate(sheet.rows)}
    for cells in ranges:
        first, _, last = cells.partition(":")
        (top, column), (bottom, _) = _address(first), _address(last or first)
        if top in positions and (cell := sheet.rows[positions[top]].cells.get(column)):
            below = sheet.rows[positions[top] + 1 : positions[top] + 1 + max(bottom - top, 0)]
            sheet.count(len(below), top)
            for row in below:
                if row.number <= bottom:
                    row.cells.setdefault(column, cell)
