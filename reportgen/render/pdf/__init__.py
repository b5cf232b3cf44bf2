"""PDF: the HTML pages, laid out by WeasyPrint."""

import gc

from reportgen.document import outline
from reportgen.document.blocks import Table
from reportgen.document.outline import Document
from reportgen.language import Msg
from reportgen.problems import InputError, Problem
from reportgen.render.formats import Volume
from reportgen.render.html import volume_html
from reportgen.render.pdf.layout import no_garbage_collection, paginate
from reportgen.render.pdf.library import install_advice, logged, require_weasyprint
from reportgen.render.pdf.writing import write_pdf
from reportgen.render.request import Request

__all__ = ["install_advice", "no_garbage_collection", "paginate", "require", "require_weasyprint", "write", "write_pdf"]

# WeasyPrint holds every page at once, and this many cells take about 1.5 GB.
PDF_CELLS = 100_000
_LAST_OF_MARKUP = 0x7F


def require() -> None:
    """Raise `EnvironmentProblem` on a machine that cannot make a PDF."""
    require_weasyprint()


def write(request: Request) -> dict[Volume, bytes]:
    _check_size(request.document)
    with no_garbage_collection():
        return {volume: _volume_pdf(request, volume) for volume in request.volumes("pdf")}


def _volume_pdf(request: Request, volume: Volume) -> bytes:
    names = {request.file_name("html", one): request.file_name("pdf", one) for one in request.volumes("pdf")}
    attachments = {} if volume == "card" else request.attachments

    def written(html: str) -> bytes:
        data = write_pdf(paginate(html), attachments, request.document.info.date, names)
        # What is left of the pages is full of cycles. Only the young objects need be searched for them.
        gc.collect(0)
        return data

    html = volume_html(request, volume)
    with logged() as log:
        data = written(html)
        if lacking := [code for code in log.unprintable if code > _LAST_OF_MARKUP]:
            # An archive file may not hold a character without a glyph. The page has already warned of these.
            data = written(html.translate(dict.fromkeys(lacking, "?")))
    for error in log.errors:
        request.warn(Msg("render.left_out", cause=error[:200]))
    return data


def _check_size(document: Document) -> None:
    blocks = outline.walk([*document.chapters, *document.appendices])
    cells = sum(len(block.rows) * len(block.columns) for block in blocks if isinstance(block, Table))
    if cells > PDF_CELLS:
        raise InputError([Problem("error", Msg("render.too_large", cells=cells, limit=PDF_CELLS))])
