"""SHA-256 of bytes, files and values."""

import hashlib
from contextlib import suppress
from pathlib import Path


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def file_sha256(path: Path) -> str | None:
    """None for anything but a readable file."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return None


def fingerprint(*parts: object) -> str:
    """Of values whose `repr` says all about them."""
    return sha256(ascii(parts).encode())
