"""WeasyPrint, and what to install when it does not load."""

import contextlib
import io
import logging
import platform
import sys
from collections.abc import Iterator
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


def install_advice() -> Msg:
    if sys.platform == "win32":
        return Msg("render.pango_windows", command="pacman -S mingw-w64-ucrt-x86_64-pango")
    if sys.platform == "darwin":
        libraries = 'export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib:$DYLD_FALLBACK_LIBRARY_PATH"'
        return Msg("render.pango", command=f"brew install pango && {libraries}")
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
