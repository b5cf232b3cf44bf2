"""A document's files, as bytes."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from reportgen.assets import Overrides
from reportgen.document import outline
from reportgen.document.blocks import Block, Figure, Step, Table
from reportgen.document.expressions import Var, variables
from reportgen.document.outline import Document
from reportgen.document.plots import LinePlot
from reportgen.language import Language, Msg
from reportgen.problems import InputError, Problem
from reportgen.render import figures, pdf
from reportgen.render.drawing import Drawing, draw
from reportgen.render.edition import Edition
from reportgen.render.fonts import embedded_fonts, fitting_size
from reportgen.render.formulas import SetStep, set_step
from reportgen.render.names import file_name
from reportgen.render.pages import render_template
from reportgen.render.tables import lay_out
from reportgen.version import __version__

_FONTS = "/* fonts */"
# WeasyPrint holds every page at once, and this many cells take most of 3 GB.
PDF_CELLS = 100_000
_CARD_PAGES = 2
# More rows than this cannot fit the card's pages, so that form is not worth laying out.
_CARD_ROWS = 110


@dataclass(frozen=True)
class Rendered:
    files: dict[str, bytes]
    problems: tuple[Problem, ...]


class Renderer:
    """Keeps the plots of the document it rendered last, so that the next edition draws none."""

    def __init__(self, overrides: Overrides | None = None) -> None:
        self._overrides = overrides or {}
        self._document: Document | None = None
        self._drawings: dict[str, Drawing] = {}
        self._problems: list[Problem] = []

    def render(
        self,
        document: Document,
        edition: str,
        formats: Collection[str],
        editions: Sequence[str] = (),
        attachments: Mapping[str, bytes] | None = None,
    ) -> Rendered:
        if "pdf" in formats:
            _check_size(document)
        self._problems = []
        identifier = document.equipment.id
        html = self.instruction_html(document, edition, editions)
        files = {}
        if "html" in formats:
            files[file_name(identifier, edition, "html")] = html.encode()
            card = self.card_html(document, edition, document.cards[0])
            files[file_name(identifier, edition, "html", card=True)] = card.encode()
        if "pdf" in formats:
            with pdf.logged_errors() as errors, pdf.no_garbage_collection():
                instruction = pdf.write_pdf(pdf.paginate(html), attachments or {}, document.info.date)
                field_card = pdf.write_pdf(self.card_pages(document, edition), {}, document.info.date)
            files[file_name(identifier, edition, "pdf")] = instruction
            files[file_name(identifier, edition, "pdf", card=True)] = field_card
            self._problems += (Problem("warning", Msg("render.left_out", cause=error[:200])) for error in errors)
        return Rendered(files, tuple(dict.fromkeys(self._problems)))

    def instruction_html(self, document: Document, edition: str, editions: Sequence[str] = ()) -> str:
        if document is not self._document:
            self._document, self._drawings = document, {}
        letters = Language(edition.partition("-")[0], self._overrides).plain(Msg("document.appendix_letters"))
        labels = outline.labels(document, letters)
        identifier = document.equipment.id
        return self.page(
            "instruction.html",
            Edition(edition, self._overrides, labels),
            document=document,
            labels=labels,
            other_editions={other: file_name(identifier, other, "html") for other in editions if other != edition},
            card_file=file_name(identifier, edition, "html", card=True),
        )

    def card_html(self, document: Document, edition: str, blocks: Sequence[Block]) -> str:
        words = Edition(edition, self._overrides, targets=())
        return self.page("card.html", words, document=document, blocks=blocks, labels={})

    def card_pages(self, document: Document, edition: str) -> Any:
        *roomy, tightest = document.cards
        for blocks in roomy:
            if sum(len(block.rows) for block in blocks if isinstance(block, Table)) <= _CARD_ROWS:
                pages = pdf.paginate(self.card_html(document, edition, blocks))
                if len(pages.pages) <= _CARD_PAGES:
                    return pages
        return pdf.paginate(self.card_html(document, edition, tightest))

    def page(self, template: str, edition: Edition, **context: object) -> str:
        html = render_template(
            template,
            self._overrides,
            say=edition,
            version=__version__,
            draw=self._draw,
            set_step=lambda step: self._set_step(step, edition),
            legend=_Legend(),
            lay_out=lay_out,
            fitting_size=fitting_size,
            figures=figures,
            **context,
        )
        css, lacking = embedded_fonts(html)
        if lacking:
            named = ", ".join(f"{character} (U+{ord(character):04X})" for character in lacking[:10])
            self._problems.append(Problem("warning", Msg("render.missing_glyphs", characters=named)))
        return html.replace(_FONTS, css, 1)

    def _draw(self, key: str, plot: LinePlot) -> Drawing:
        if key not in self._drawings:
            self._drawings[key] = draw(plot, key)
        return self._drawings[key]

    def _set_step(self, step: Step, edition: Edition) -> SetStep:
        line = set_step(step, edition.first)
        if not line.recomputes:
            self._problems.append(Problem("warning", Msg("render.step_disagrees", step=step.key)))
        return line


def _check_size(document: Document) -> None:
    blocks = outline.walk([*document.chapters, *document.appendices])
    cells = sum(len(block.rows) * len(block.columns) for block in blocks if isinstance(block, Table))
    if cells > PDF_CELLS:
        raise InputError([Problem("error", Msg("render.too_large", cells=cells, limit=PDF_CELLS))])


class _Legend:
    """Explains each symbol where a chapter or an appendix first uses it."""

    def __init__(self) -> None:
        self._explained: set[object] = set()

    def restart(self) -> str:
        self._explained.clear()
        return ""

    def new_in(self, step: Step) -> list[Var]:
        fresh = []
        for variable in variables(step.formula):
            if variable.meaning is not None and (variable.symbol, variable.meaning) not in self._explained:
                self._explained.add((variable.symbol, variable.meaning))
                fresh.append(variable)
        return fresh


def figure_page(figure: Figure, language: str) -> bytes:
    """One figure as a page of its own."""
    return Renderer().page("figure.html", Edition(language, {}, targets=()), block=figure, labels={}).encode()
