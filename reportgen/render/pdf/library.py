"""WeasyPrint, and what to install when it does not load."""

import contextlib
import io
import logging
import platform
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem

_NO_GLYPH = re.compile(r"\.notdef glyph .*\(U\+([0-9A-F]+)\)", re.DOTALL)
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


@dataclass
class Log:
    """What WeasyPrint could not use in a document."""

    errors: list[str] = field(default_factory=list)
    # The code points that no font had, not even the system's.
    unprintable: set[int] = field(default_factory=set)


@contextlib.contextmanager
def logged() -> Iterator[Log]:
    """WeasyPrint only logs a picture, a font or a character that it cannot use."""
    log = Log()

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            message = record.getMessage()
            if record.levelno >= logging.ERROR:
                log.errors.append(message)
            elif lacking := _NO_GLYPH.fullmatch(message):
                log.unprintable.add(int(lacking[1], 16))

    logger, collector = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield log
    finally:
        logger.removeHandler(collector)
