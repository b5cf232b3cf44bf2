"""SHA-256 of bytes, files and values."""

import hashlib
from contextlib import suppress
from pathlib import Path

from reportgen.line_ends import with_lf


def sha256(data: bytes) -> str:
    """Of text, as if its lines ended in LF."""
    return hashlib.sha256(with_lf(data)).hexdigest()


def file_sha256(path: Path) -> str | None:
    """None for anything but a readable file."""
    with suppress(OSError):
        if path.is_file():
            return sha256(path.read_bytes())
    return None


def fingerprint(*parts: object) -> str:
    """Of values whose `repr` says all about them."""
    return sha256(ascii(parts).encode())
