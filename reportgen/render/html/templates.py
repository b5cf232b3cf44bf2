"""The Jinja templates and the style sheets, with an organisation's overrides."""

import posixpath
import re
from functools import lru_cache
from pathlib import PurePosixPath

import jinja2
from markupsafe import Markup

from reportgen.assets import Overrides, read_asset
from reportgen.description.models import Picture
from reportgen.document import blocks, plots
from reportgen.language import Join, Msg, Num, Strong, Symbol, given
from reportgen.problems import Problem
from reportgen.render.fallback import with_fallback
from reportgen.render.html.formulas import fits_one_line
from reportgen.render.html.pictures import data_url

_URL = re.compile(r"""@import[^;]*;?|url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*?))\s*\)""", re.IGNORECASE)
_COMMENT = re.compile(r"/\*.*?\*/\s*", re.DOTALL)
_MEDIA_TYPES = {".svg": "image/svg+xml", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".png": "image/png"}


class PageSheet(blocks.Section):
    """A section of the card. It has no number, so it needs a template of its own."""


_TEMPLATES: dict[type, str] = {
    blocks.Paragraph: "blocks/paragraph.html",
    blocks.Notice: "blocks/notice.html",
    blocks.Items: "blocks/items.html",
    blocks.Table: "blocks/table.html",
    blocks.Figure: "blocks/figure.html",
    blocks.Step: "blocks/step.html",
    blocks.SignOff: "blocks/signoff.html",
    blocks.Checklist: "blocks/checklist.html",
    blocks.Section: "blocks/section.html",
    PageSheet: "blocks/sheet.html",
    plots.LinePlot: "figures/lineplot.html",
    plots.MapPlot: "figures/mapplot.html",
    plots.TreeNode: "figures/treenode.html",
    Picture: "figures/picture.html",
}


def asset_text(name: str, overrides: Overrides) -> str | None:
    data = read_asset(name, overrides)
    return None if data is None else data.decode("utf-8-sig").replace("\r\n", "\n")


def asset_url(name: str, overrides: Overrides) -> str | None:
    """A picture or a font from the templates, as a `data:` address."""
    data = read_asset(posixpath.normpath(name), overrides)
    media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
    return None if data is None else data_url(media_type, data)


def style_sheet(name: str, overrides: Overrides) -> tuple[Markup, list[str]]:
    """The CSS with the files that it names put inside it, and the addresses that are not among the templates."""
    refused = []

    def embed(match: re.Match[str]) -> str:
        address = match[1] or match[2] or match[3] or ""
        if address.startswith(("data:", "#")):
            return match[0]
        if address and (url := asset_url(posixpath.join(posixpath.dirname(name), address), overrides)):
            return f"url({url})"
        refused.append(address or match[0])
        return "none" if address else ""

    css = _URL.sub(embed, _COMMENT.sub("", asset_text(name, overrides) or ""))
    return Markup(css.replace("</", "<\\/")), refused


@lru_cache(maxsize=2)
def _environment(files: tuple[tuple[str, bytes], ...]) -> jinja2.Environment:
    overrides = dict(files)

    def load(name: str) -> tuple[str, str, None] | None:
        text = asset_text(name, overrides)
        return None if text is None else (text, name, None)

    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(load),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        Msg=Msg,
        Num=Num,
        Join=Join,
        Strong=Strong,
        Symbol=Symbol,
        given=given,
        template_of=lambda value: _TEMPLATES[type(value)],
        kind_of=lambda value: type(value).__name__.lower(),
        style=lambda name: style_sheet(f"styles/{name}.css", overrides)[0],
        asset=lambda name: asset_url(name, overrides) or jinja2.StrictUndefined(name=name),
    )
    environment.tests["one_line"] = fits_one_line
    return environment


def environment(overrides: Overrides) -> jinja2.Environment:
    return _environment(tuple(sorted(overrides.items())))


def render_template(name: str, overrides: Overrides, **context: object) -> tuple[str, list[Problem]]:
    """The page, and the notes on outgrown `overrides`. A mistake in one is an `InputError` with its file and line."""
    return with_fallback(lambda kept: environment(kept).get_template(name).render(context), overrides)
