"""HTML to PDF/A, with nothing fetched and nothing taken from the clock."""

import contextlib
import datetime
import gc
import os
import re
from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath
from typing import Any

from reportgen.render.html.pictures import data_url
from reportgen.render.pdf.library import require_weasyprint

# Stated here because the system's own table differs from machine to machine.
_MEDIA_TYPES = {
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".csv": "text/csv",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
}
_SPACE_BEFORE_TAG = re.compile(r"(?<=[^>\s])[ \u00a0](?=</?(?:a|b|i|span|sub|sup)\b)")
_UNDATED = datetime.date(2000, 1, 1)


def paginate(html: str) -> Any:
    """The laid-out pages. The HTML holds all that it needs, so every address but `data:` is refused."""
    weasyprint = require_weasyprint()
    with _fixed_font_dates():
        return weasyprint.HTML(string=_with_spaces_apart(html), url_fetcher=_fetcher()).render()


def _with_spaces_apart(html: str) -> str:
    """When a run of text fits its line but for a last space, WeasyPrint breaks the line after the run's first word."""
    return _SPACE_BEFORE_TAG.sub(r"<last-space>\g<0></last-space>", html)


def _fetcher() -> Any:
    return require_weasyprint().URLFetcher(allowed_protocols={"data"})


def write_pdf(pages: Any, attachments: Mapping[str, bytes], date: datetime.date | None) -> bytes:
    moment = datetime.datetime.combine(date or _UNDATED, datetime.time())
    files = [
        require_weasyprint().Attachment(
            url=data_url(_MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream"), data),
            url_fetcher=_fetcher(),
            name=name,
            description=name,
            created=moment,
            modified=moment,
            relationship="Data" if name == "results.json" else "Source",
        )
        for name, data in sorted(attachments.items())
    ]
    with _fixed_font_dates():
        return bytes(pages.write_pdf(pdf_variant="pdf/a-3u", attachments=files))


@contextlib.contextmanager
def _fixed_font_dates() -> Iterator[None]:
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
