"""Small descriptions in the current folder, and their problems as a user reads them."""

from pathlib import Path

import openpyxl
import pytest

from reportgen.description import load
from reportgen.language import Language
from reportgen.problems import InputError
from tests.description.hints import check_hints

HEAD = "equipment: {id: x}\n"
# For descriptions whose point lies outside any calculation.
FLEET = "fleet: {size: 10, monitored: 5}\n"
ENGLISH, UKRAINIAN = Language("en"), Language("uk")


def write(name, content):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return name


def read(text):
    return load(write("d.yaml", text))


def with_subsystem(*lines):
    """Its first line is line 5, and its keys start in column 5."""
    return HEAD + FLEET + "subsystems:\n  - id: a\n" + "".join(f"    {line}\n" for line in lines)


def subsystem(*lines):
    return read(with_subsystem(*lines)).subsystems[0]


def said(problems):
    """In English; each must be printable in Ukrainian too."""
    assert all(UKRAINIAN.plain(problem.phrase()) for problem in problems)
    return [ENGLISH.plain(problem.phrase()).replace("\u00a0", " ") for problem in problems]


def errors(source, reader=read):
    with pytest.raises(InputError) as caught:
        reader(source)
    check_hints(
        source if reader is read else None, [each for each in caught.value.problems if each.severity == "error"]
    )
    return [line for line in said(caught.value.problems) if ": error: " in line]


def error(source, reader=read):
    [only] = errors(source, reader)
    return only


def warnings(text):
    return said(read(text).origin.warnings)


def workbook(name, change=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if change:
        change(book.worksheets[0])
    book.save(name)
    return name
