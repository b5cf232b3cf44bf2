"""The bytes of the description and of the files that it names."""

import os
import posixpath
import unicodedata
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from reportgen.description import limits
from reportgen.description.reading import LoadContext, Unreadable, shown
from reportgen.language import Msg
from reportgen.line_ends import with_lf


class NoSuchFile(Unreadable):
    pass


def read_bytes(path: Path, name: str, most: int) -> bytes:
    """Text comes with LF line ends, so that its hash and its copy in the PDF are the same in every checkout."""
    try:
        if path.is_dir():
            raise Unreadable(Msg("files.folder", name=shown(name)))
        with path.open("rb") as file:
            data = file.read(most + 1)
    except (FileNotFoundError, NotADirectoryError):
        raise NoSuchFile(Msg("files.missing", name=shown(name))) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise Unreadable(Msg("files.cannot_open", name=shown(name), reason=reason)) from None
    if len(data) > most:
        raise Unreadable(Msg("limits.file_size", name=shown(name), limit=most // limits.MEGABYTE))
    return with_lf(data)


def relative_name(reading: LoadContext, typed: str) -> str:
    """One spelling on every system. It leads from the description's folder, so no output holds a full path."""
    folder = reading.folder
    if Path(typed).is_absolute():
        folder = ""
        # On Windows there is no way from one drive to another.
        with suppress(ValueError):
            typed = os.path.relpath(os.path.realpath(typed), os.path.realpath(reading.path.parent))
    if PureWindowsPath(typed).anchor:
        raise Unreadable(Msg("files.not_relative", name=shown(typed)))
    name = posixpath.normpath(posixpath.join(folder, typed.replace("\\", "/")))
    # The text was composed on reading, but a name made on macOS may hold й as и and a breve.
    decomposed = unicodedata.normalize("NFD", name)
    return decomposed if decomposed != name and _exists(reading.path.parent / decomposed) else name


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:
        return False


def read_named(reading: LoadContext, name: str, most: int) -> bytes:
    """A file that the description names, which thereby becomes a part of its origin."""
    if name not in reading.files:
        path = reading.path.parent / name
        if _exists(path) and not path.is_file():
            raise Unreadable(Msg("files.folder", name=shown(name)))
        if reading.bytes_read > limits.TOTAL_BYTES:
            raise _too_much()
        try:
            reading.files[name] = read_bytes(path, name, most)
        except NoSuchFile:
            reading.missing[name] = None
            raise
        reading.bytes_read += len(reading.files[name])
        if reading.bytes_read > limits.TOTAL_BYTES:
            raise _too_much()
    return reading.files[name]


def _too_much() -> Unreadable:
    return Unreadable(Msg("limits.total_size", limit=limits.TOTAL_BYTES // limits.MEGABYTE))
