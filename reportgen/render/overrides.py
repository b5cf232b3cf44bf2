"""Faults in an organisation's own templates, styles and messages, found before anything is built."""

from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import PurePosixPath

import jinja2
import yaml

from reportgen.assets import TEMPLATES, Overrides, read_asset
from reportgen.language import Msg
from reportgen.language.catalogue import MARKUP, parse_messages, shipped_messages
from reportgen.problems import Place, Problem
from reportgen.render.html.templates import asset_text, environment, style_sheet


def check_overrides(overrides: Overrides) -> list[Problem]:
    """Places are relative to the overrides' folder."""
    return [problem for name in sorted(overrides) for problem in _check(name, overrides)]


def _check(name: str, overrides: Overrides) -> Iterator[Problem]:
    suffix = PurePosixPath(name).suffix
    if suffix not in (".html", ".css", ".yaml"):
        return
    try:
        text = asset_text(name, overrides) or ""
    except UnicodeDecodeError:
        yield Problem("error", Msg("render.not_utf8"), place=Place(name))
        return
    if read_asset(name, {}) is None and not _is_included(name, overrides):
        shipped = sorted(path.relative_to(TEMPLATES).as_posix() for path in TEMPLATES.rglob(f"*{suffix}"))
        nearest = get_close_matches(name, shipped, 1, 0)[0]
        yield Problem("warning", Msg("render.overrides_nothing", nearest=nearest), place=Place(name))
    elif suffix == ".html":
        try:
            environment(overrides).parse(text)
        except jinja2.TemplateSyntaxError as error:
            yield Problem(
                "error", Msg("render.template_failed", cause=str(error.message)), (), Place(name, error.lineno)
            )
    elif suffix == ".css":
        for address in style_sheet(name, overrides)[1]:
            yield Problem("warning", Msg("render.address_refused", address=address), place=Place(name))
    else:
        yield from _check_messages(name, overrides[name])


def _is_included(name: str, overrides: Overrides) -> bool:
    return name.endswith(".html") and any(name.encode() in data for data in overrides.values())


def _check_messages(name: str, data: bytes) -> Iterator[Problem]:
    path = PurePosixPath(name)
    shipped = shipped_messages(path.parent.name, path.stem)
    try:
        messages = parse_messages(data)
    except (yaml.YAMLError, ValueError) as error:
        line = error.problem_mark.line + 1 if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark else None
        yield Problem("error", Msg("render.not_a_catalogue"), place=Place(name, line))
        return
    for key, text in messages.items():
        if key not in shipped:
            message = Msg("render.unknown_message", nearest=get_close_matches(key, shipped, 1, 0)[0])
            yield Problem("error", message, (key,), Place(name))
        elif unknown := _arguments(text) - _arguments(shipped[key]):
            message = Msg("render.unknown_argument", argument=min(unknown), shipped=shipped[key])
            yield Problem("error", message, (key,), Place(name))


def _arguments(text: str) -> set[str]:
    """An argument that chooses a plural form also counts as `name:`, since it must be a number."""
    matches = [match for match in MARKUP.finditer(text) if match["name"]]
    return {match["name"] for match in matches} | {
        f"{match['name']}:" for match in matches if match["forms"] is not None
    }
