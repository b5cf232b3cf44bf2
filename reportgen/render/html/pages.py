"""Whole pages, and the names that their templates see."""

from collections.abc import Sequence
from types import SimpleNamespace
from urllib.parse import quote

from reportgen.assets import Overrides
from reportgen.document.blocks import Block, Figure, Section, Step
from reportgen.language import Msg
from reportgen.problems import Problem
from reportgen.render import figures
from reportgen.render.abbreviations import abbreviations
from reportgen.render.fonts import fitting_size
from reportgen.render.formats import MAIN_VOLUMES, Volume
from reportgen.render.html.edition import HtmlEdition
from reportgen.render.html.fonts import embedded_fonts
from reportgen.render.html.formulas import SetStep, set_step
from reportgen.render.html.pictures import data_url, picture_url
from reportgen.render.html.templates import PageSheet, render_template
from reportgen.render.legend import Legend
from reportgen.render.request import Request
from reportgen.render.sheets import unit_blanks
from reportgen.render.svg import draw
from reportgen.render.tables import LANDSCAPE_WIDTH_MM, TEXT_WIDTH_MM, lay_out
from reportgen.version import __version__

_FONTS = "/* fonts */"
_MOST_CHARACTERS_NAMED = 10
_FIGURES = SimpleNamespace(
    map_grid=figures.map_grid,
    key_ems=figures.key_ems,
    tree_widths=figures.tree_widths,
    tree_indent=figures.tree_indent,
    TREE_EMS=figures.TREE_EMS,
    picture_url=picture_url,
    data_url=data_url,
)


def volume_html(request: Request, volume: Volume) -> str:
    """The page of one volume, made once for each request."""
    if volume not in request.html:
        request.html[volume] = _instruction(request, volume) if volume in MAIN_VOLUMES else _loose(request, volume)
    return request.html[volume]


def figure_html(figure: Figure, language: str) -> str:
    say = HtmlEdition(language, {}, links=False)
    return _page("figure.html", say, {}, [], block=figure, labels={})


def _instruction(request: Request, volume: Volume) -> str:
    """The whole instruction, or one of its two volumes."""
    other_volume = request.other_volume(volume)
    other_file = quote(request.file_name("html", other_volume)) if other_volume else ""
    elsewhere = dict.fromkeys(request.elsewhere(volume), other_file)
    say = HtmlEdition(request.edition, request.overrides, request.labels, elsewhere=elsewhere)
    others = [edition for edition in request.editions if edition != request.edition]
    part = request.part(volume)
    return _page(
        "instruction.html",
        say,
        request.overrides,
        request.problems,
        document=part,
        labels=request.labels,
        abbreviations=abbreviations(part, say),
        other_editions={other: request.file_name("html", volume, other) for other in others},
        card_file=request.file_name("html", "card"),
        volume=volume if other_volume else None,
        other_volume=other_volume,
        other_volume_file=other_file,
        appendices_elsewhere=request.document.appendices if other_volume == "calculations" else [],
    )


def _loose(request: Request, volume: Volume) -> str:
    """The card or a supplement: sheets with no contents and no numbers."""
    say = HtmlEdition(request.edition, request.overrides, links=False)
    document = request.document
    template, blocks = (
        ("card.html", document.cards) if volume == "card" else ("supplement.html", [request.supplement(volume)])
    )
    blocks = _as_sheets(blocks)
    return _page(template, say, request.overrides, request.problems, document=document, blocks=blocks, labels={})


def _as_sheets(blocks: Sequence[Block]) -> list[Block]:
    return [
        PageSheet(block.key, block.title, _as_sheets(block.blocks), block.style, block.changed)
        if isinstance(block, Section)
        else block
        for block in blocks
    ]


def _page(template: str, say: HtmlEdition, overrides: Overrides, problems: list[Problem], **names: object) -> str:
    def warn(message: Msg) -> None:
        problems.append(Problem("warning", message))

    def checked_step(step: Step) -> SetStep:
        line = set_step(step, say.first)
        if not line.recomputes:
            warn(Msg("render.step_disagrees", step=step.key))
        return line

    html, notes = render_template(
        template,
        overrides,
        say=say,
        version=__version__,
        draw=draw,
        set_step=checked_step,
        legend=Legend(),
        lay_out=lay_out,
        TEXT_WIDTH_MM=TEXT_WIDTH_MM,
        LANDSCAPE_WIDTH_MM=LANDSCAPE_WIDTH_MM,
        fitting_size=fitting_size,
        unit_blanks=unit_blanks,
        figures=_FIGURES,
        **names,
    )
    problems += notes
    css, lacking = embedded_fonts(html)
    if lacking:
        named = ", ".join(f"{character} (U+{ord(character):04X})" for character in lacking[:_MOST_CHARACTERS_NAMED])
        warn(Msg("render.missing_glyphs", characters=named))
    return html.replace(_FONTS, css, 1)
