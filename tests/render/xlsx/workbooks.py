"""Workbooks of descriptions, and LibreOffice to calculate them afresh."""

import io
import shutil
import subprocess
from functools import cached_property

import openpyxl
import pytest

from reportgen.document.compose import compose
from reportgen.render import xlsx
from reportgen.render.edition import Edition
from reportgen.render.request import Request
from reportgen.render.xlsx.plan import WorkbookLayout

needs_office = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")


class Made:
    def __init__(self, results, edition="en", document=None):
        self.results = results
        self.request = Request(document or compose(results), edition, results=results)
        self.plan = WorkbookLayout(
            self.request.document, results.description, Edition(edition, {}, self.request.labels)
        )
        self.by_key = {result.key: result for result in self.plan.results}

    @cached_property
    def data(self):
        return xlsx.write(self.request)["instruction"]

    @cached_property
    def book(self):
        return self.opened()

    def opened(self, **options):
        return openpyxl.load_workbook(io.BytesIO(self.data), **options)

    def changed(self, inputs):
        """The workbook with these inputs typed in, by their paths."""
        book = self.opened()
        for path, value in inputs.items():
            at(book, self.plan.inputs.cells[path]).value = value
        return book


def at(book, address):
    return book[address.sheet].cell(address.row, address.column)


def formula_cells(book):
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]


def recalculated(folder, books):
    """The values of each workbook. openpyxl saves formulas without values, so LibreOffice has to work them out."""
    paths = {name: folder / f"{number}.xlsx" for number, name in enumerate(books)}
    for name, book in books.items():
        book.save(paths[name])
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out", *paths.values()]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return {name: openpyxl.load_workbook(folder / "out" / path.name, data_only=True) for name, path in paths.items()}


def with_field(model, path, value):
    """A copy of a description with one field changed."""
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(step, int):
        return (*model[:step], with_field(model[step], rest, value), *model[step + 1 :])
    return model.model_copy(update={step: with_field(getattr(model, step), rest, value)})
