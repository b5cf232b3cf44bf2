"""HTML to PDF/A, with nothing fetched and nothing taken from the clock."""

import contextlib
import datetime
import gc
import io
import logging
import os
import platform
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath
from typing import Any

from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem

_APT = "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
_INSTALL_COMMANDS = {
    "debian": _APT,
    "ubuntu": _APT,
    "fedora": "sudo dnf install pango",
    "rhel": "sudo dnf install pango",
    "arch": "sudo pacman -S pango",
    "alpine": "apk add pango harfbuzz-subset",
    "suse": "sudo zypper install libpango-1_0-0",
}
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


def install_advice() -> Msg:
    if sys.platform == "win32":
        return Msg("render.pango_windows", command="pacman -S mingw-w64-ucrt-x86_64-pango")
    if sys.platform == "darwin":
        return Msg("render.pango", command="brew install pango")
    try:
        release = platform.freedesktop_os_release()
    except OSError:
        release = {}
    systems = f"{release.get('ID', '')} {release.get('ID_LIKE', '')}".split()
    return Msg(
        "render.pango", command=next((_INSTALL_COMMANDS[name] for name in systems if name in _INSTALL_COMMANDS), _APT)
    )


def require_weasyprint() -> Any:
    try:
        # When Pango is missing, WeasyPrint prints advice of its own to standard output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError) as error:
        raise EnvironmentProblem(install_advice()) from error
    return weasyprint


@contextlib.contextmanager
def logged_errors() -> Iterator[list[str]]:
    """WeasyPrint only logs a picture or a font that it cannot use."""
    messages: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            messages.append(record.getMessage())

    logger, collector = logging.getLogger("weasyprint"), Collector(logging.ERROR)
    logger.addHandler(collector)
    try:
        yield messages
    finally:
        logger.removeHandler(collector)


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
    from reportgen.render.figures import data_url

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
