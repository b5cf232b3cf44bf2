"""PDF: the HTML pages, laid out by WeasyPrint."""

import gc

from reportgen.language import Msg
from reportgen.render.formats import MAIN_VOLUMES, Volume
from reportgen.render.html import volume_html
from reportgen.render.pdf.layout import no_garbage_collection, paginate
from reportgen.render.pdf.library import install_advice, logged, require_weasyprint
from reportgen.render.pdf.writing import write_pdf
from reportgen.render.request import Request

__all__ = ["install_advice", "no_garbage_collection", "paginate", "require", "require_weasyprint", "write", "write_pdf"]

_LAST_OF_MARKUP = 0x7F


def require() -> None:
    """Raise `EnvironmentProblem` on a machine that cannot make a PDF."""
    require_weasyprint()


def write(request: Request) -> dict[Volume, bytes]:
    with no_garbage_collection():
        return {volume: _volume_pdf(request, volume) for volume in request.volumes("pdf")}


def _volume_pdf(request: Request, volume: Volume) -> bytes:
    names = {request.file_name("html", one): request.file_name("pdf", one) for one in request.volumes("pdf")}
    attachments = request.attachments if volume in MAIN_VOLUMES else {}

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
