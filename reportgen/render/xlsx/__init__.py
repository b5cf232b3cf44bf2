"""The calculations as a workbook: the inputs, and every step and computed row as a formula on them."""

from reportgen.language import Join, Msg
from reportgen.render.edition import Edition
from reportgen.render.formats import Volume
from reportgen.render.office import xml_text
from reportgen.render.request import Request
from reportgen.render.xlsx.extra_sheets import first_cell, write_fixed, write_working
from reportgen.render.xlsx.formulas import Formulas
from reportgen.render.xlsx.guide import finish_guide, start_guide
from reportgen.render.xlsx.package import file_bytes
from reportgen.render.xlsx.plan import WorkbookLayout
from reportgen.render.xlsx.results import ResultCells
from reportgen.render.xlsx.sheet import Book


def write(request: Request) -> dict[Volume, bytes]:
    if request.results is None:
        raise ValueError("a workbook needs the results that the document was composed from")
    # A cell's name is looked up and filtered by, so it stays as typed.
    document, edition = request.document, Edition(request.edition, request.overrides, request.labels, as_typed=True)
    plan = WorkbookLayout(document, request.results.description, edition)
    cells = {result.key: result.cell for result in plan.results}
    formulas = Formulas(plan.inputs.cells, cells, first_cell(plan.names["working"]), first_cell(plan.names["fixed"]))
    results = ResultCells(plan.results, formulas)

    book = Book(edition)
    guide = start_guide(book, plan.names["guide"], document)
    plan.inputs.write(book)
    for planned in plan.sheets:
        planned.write(book, results)
    if formulas.working:
        write_working(book, formulas.working, results, plan.inputs)
    if formulas.fixed:
        write_fixed(book, formulas.fixed)
    finish_guide(book, guide, document, plan.names["inputs"])
    for sheet in book.sheets:
        sheet.mark_differences()
    title = Join([document.equipment.name, Msg("workbook.subtitle")], ". ")
    book.workbook.properties.title = xml_text(edition.first.plain(title))
    book.workbook.properties.language = edition.first.code
    return {"instruction": file_bytes(book)}
