"""The title page."""

import math

from reportgen.language import Msg, Phrase, Strong
from reportgen.render.docx.blocks import BlockWriter
from reportgen.render.docx.figures import users_pictures
from reportgen.render.docx.markup import Para, cell, row, table, twips, value
from reportgen.render.docx.tables import signature_line
from reportgen.render.fonts import MM_PER_POINT, fitting_size, text_width
from reportgen.render.formats import Volume

_HINT_SIZE = 9
_POST, _SIGNATURE = Msg("document.post_and_name"), Msg("document.signature_and_date")
# In millimetres: what the approval block and the signatures leave of the page, less room for the estimate to err.
_ROOM, _LINE = 165, 150
_LEAST_GAP = 3


def title_page(writer: BlockWriter, volume: Volume | None) -> None:
    """`volume` is None when there is only one."""
    say, flow, document = writer.say, writer.flow, writer.request.document
    info = document.info
    heights = []

    def line(style: str, phrase: Phrase, usual: float = 14, most_mm: float = 20) -> Para:
        """A text that is too long for its style's size is set smaller."""
        size = fitting_size(say.plain(phrase), _LINE, most_mm, usual)
        em = size * MM_PER_POINT
        lines = sum(math.ceil(text_width(text, bold=True) * em / _LINE) for text in say.plain_versions(phrase))
        heights.append(1.15 * em * lines + 3)
        return Para(style, say.stacked(phrase, size if size < usual else 0))

    for image in users_pictures(info.logo, writer.request, 60, 20):
        flow.add(Para("TitlePage", writer.file.picture(image, say.plain(Msg("document.logo")))))
        heights.append(image.height * MM_PER_POINT)
    if info.organization:
        flow.add(line("TitlePage", Strong(info.organization)))
    _approval(writer)
    subject = [line("Title", document.equipment.name, 24, 30), line("Subtitle", Msg("document.title"), 17)]
    details = (
        volume and Msg(f"document.volume_{volume}"),
        info.designation and Strong(info.designation),
        info.revision and Msg("document.revision", revision=info.revision),
        info.date,
    )
    subject += (line("TitlePage", detail, most_mm=12) for detail in details if detail)
    if info.illustrative:
        subject.append(line("Illustrative", Msg("document.illustrative"), 11))
    # Neither Word nor LibreOffice has a spring to push the signatures down.
    gap = max((_ROOM - sum(heights)) / 2, _LEAST_GAP)
    subject[0].space_before = twips(0.8 * gap)
    for paragraph in (*subject, Para("Separator", space_before=twips(1.2 * gap))):
        flow.add(paragraph)
    flow.add_table(_signatures(writer))


def _approval(writer: BlockWriter) -> None:
    say, approver = writer.say, writer.request.document.info.signatures.approved or ""
    for paragraph in (
        Para("Approval", say.inline(Strong(Msg("document.approve"))), space_before=twips(8)),
        Para("ApprovalBlank", say.stacked(approver, fitting_size(say.plain(approver), 70, 14, 12))),
        Para("Approval", say.inline(_POST, _HINT_SIZE)),
        Para("ApprovalBlank"),
        Para("Approval", say.inline(_SIGNATURE, _HINT_SIZE)),
    ):
        writer.flow.add(paragraph)


def _signatures(writer: BlockWriter) -> str:
    say, widths, rows = writer.say, [twips(42), twips(84), twips(49)], []
    middle, foot = value("vAlign", "center"), value("vAlign", "bottom")
    for key in ("developed", "checked", "norm_control"):
        name = getattr(writer.request.document.info.signatures, key) or ""
        written = say.inline(name, fitting_size(say.plain(name), 75, 9, 12))
        cells = (
            cell(Para("TableText", say.stacked(Msg(f"document.{key}"))), widths[0], 1, middle),
            cell(signature_line(say.inline(_POST, _HINT_SIZE), written), widths[1], 1, foot),
            cell(signature_line(say.inline(_SIGNATURE, _HINT_SIZE)), widths[2], 1, foot),
        )
        rows.append(row("".join(cells)))
    return table("LayoutTable", widths, "".join(rows))
