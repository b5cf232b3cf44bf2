"""An organisation's own templates, styles and messages, checked before anything is built."""

from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import PurePosixPath

import jinja2

from reportgen.assets import TEMPLATES, Overrides, read_asset
from reportgen.language import Msg
from reportgen.problems import InputError, Place, Problem
from reportgen.render.html.templates import asset_text, environment, style_sheet
from reportgen.render.office import WORD_REFERENCE
from reportgen.render.own_messages import applicable_messages, check_messages
from reportgen.render.released import release


def check_overrides(overrides: Overrides) -> list[Problem]:
    """Places are relative to the overrides' folder."""
    return [problem for name in sorted(overrides) for problem in _check(name, overrides)]


def applicable(overrides: Overrides) -> Overrides:
    """Overrides without errors, less the messages that reportgen has outgrown."""
    return {name: applicable_messages(name, data) if _is_catalogue(name) else data for name, data in overrides.items()}


def _is_catalogue(name: str) -> bool:
    return name.endswith(".yaml") and (name in release().files or read_asset(name, {}) is not None)


def _check(name: str, overrides: Overrides) -> Iterator[Problem]:
    suffix = PurePosixPath(name).suffix
    if name == WORD_REFERENCE:
        yield from _check_reference(overrides[name])
    if suffix not in (".html", ".css", ".yaml"):
        return
    try:
        text = asset_text(name, overrides) or ""
    except UnicodeDecodeError:
        yield Problem("error", Msg("render.not_utf8"), place=Place(name))
        return
    if _is_catalogue(name):
        yield from check_messages(name, overrides[name])
    elif read_asset(name, {}) is None and not _is_included(name, overrides):
        yield _unused(name)
    elif suffix == ".html":
        try:
            environment(overrides).parse(text)
        except jinja2.TemplateSyntaxError as error:
            yield Problem(
                "error", Msg("render.template_failed", cause=str(error.message)), (), Place(name, error.lineno)
            )
    else:
        for address in style_sheet(name, overrides)[1]:
            yield Problem("warning", Msg("render.address_refused", address=address), place=Place(name))


def _check_reference(data: bytes) -> Iterator[Problem]:
    from reportgen.render.docx.own_styles import read_reference

    try:
        read_reference(data)
    except InputError as error:
        yield from error.problems


def _unused(name: str) -> Problem:
    if name in release().files:
        return Problem("note", Msg("overrides.file_removed"), place=Place(name))
    paths = TEMPLATES.rglob(f"*{PurePosixPath(name).suffix}")
    nearest = get_close_matches(name, sorted(path.relative_to(TEMPLATES).as_posix() for path in paths), 1, 0)[0]
    return Problem("warning", Msg("render.overrides_nothing", nearest=nearest), place=Place(name))


def _is_included(name: str, overrides: Overrides) -> bool:
    """Whether another of the organisation's files names this one."""
    path = PurePosixPath(name)
    mentions = {".html": [name], ".css": [f'style("{path.stem}")', f"style('{path.stem}')"]}.get(path.suffix, [])
    return any(mention.encode() in data for mention in mentions for data in overrides.values())
