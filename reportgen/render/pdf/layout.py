"""HTML laid out as pages, with nothing fetched and nothing taken from the clock."""

import contextlib
import gc
import os
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from reportgen.render.pdf.library import require_weasyprint
from reportgen.render.pictures import archival_picture

_SPACE_BEFORE_TAG = re.compile(r"(?<=[^>\s])[ \u00a0](?=</?(?:a|b|i|span|sub|sup)\b)")
_NOTE_RULE = re.compile(r"^::(?:foot)?note-.*$", re.MULTILINE)
_NEEDS_EVERY_RULE = re.compile(r"list-item|footnote|note\(", re.IGNORECASE)


def paginate(html: str) -> Any:
    """The laid-out pages. The HTML holds all that it needs, so every address but `data:` is refused."""
    require_weasyprint()
    from reportgen.render.pdf.filling import FilledHtml

    source = FilledHtml(string=_with_spaces_apart(html), url_fetcher=_picture_fetcher())
    if not _NEEDS_EVERY_RULE.search(html):
        source._ua_stylesheets = lambda _forms: [_lean_defaults()]
    with fixed_font_dates():
        return source.render()


@cache
def _lean_defaults() -> Any:
    """WeasyPrint's default styles, less those that give every element a marker and five marks of notes.

    It keeps a style for each of these whether it is printed or not, which takes more memory than the pages do.
    """
    from weasyprint import CSS, html

    rules = _NOTE_RULE.sub("", html.UA).replace("\n::marker", "\nli::marker, summary::marker")
    return CSS(string=rules)


def _with_spaces_apart(html: str) -> str:
    """When a run of text fits its line but for a last space, WeasyPrint breaks the line after the run's first word."""
    return _SPACE_BEFORE_TAG.sub(r"<last-space>\g<0></last-space>", html)


def _picture_fetcher() -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            response = super().fetch(url, headers)
            if not response.content_type.startswith("image/"):
                return response
            with contextlib.closing(response):
                data = archival_picture(response.read(), response.content_type)
            return URLFetcherResponse(url, data, response.headers)

    return Fetcher(allowed_protocols={"data"})


@contextlib.contextmanager
def fixed_font_dates() -> Iterator[None]:
    """fontTools stamps each font that it saves with the present time, unless this variable is set."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "946684800"
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before


@contextlib.contextmanager
def no_garbage_collection() -> Iterator[None]:
    """Layout makes millions of boxes that all stay in use, so searching them for garbage only costs time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
