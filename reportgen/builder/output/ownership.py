"""Telling a file that reportgen wrote from one of the user's."""

import io
import os
import re
import zlib
from contextlib import suppress
from pathlib import Path

# How HTML, PDF and JSON name their maker. It tells our files when the manifests have been lost.
_OUR_MARK = re.compile(rb'name="generator" content="reportgen|CreatorTool>reportgen|"generator": "reportgen"')
_PDF_METADATA = re.compile(rb"/Type /Metadata[^>]*>>\s*stream\r?\n")
_MOST_METADATA_BYTES = 2**20
# An office program puts its user's name here when it saves the file, which is then no longer ours.
_LAST_SAVED_BY_US = re.compile(rb"lastModifiedBy[^>]*>reportgen")


def is_free_or_ours(path: Path) -> bool:
    """Whether an output may be written at this path."""
    if not os.path.lexists(path):
        return True
    if path.is_symlink() or not path.is_file():
        return False
    with suppress(OSError, zlib.error):
        data = path.read_bytes()
        if data.startswith(b"PK"):
            return _is_our_office_file(data)
        if metadata := _PDF_METADATA.search(data):
            data = zlib.decompressobj().decompress(data[metadata.end() :], _MOST_METADATA_BYTES)
        return bool(_OUR_MARK.search(data))
    return False


def _is_our_office_file(data: bytes) -> bool:
    from zipfile import BadZipFile, ZipFile

    try:
        with ZipFile(io.BytesIO(data)) as archive, archive.open("docProps/core.xml") as properties:
            return bool(_LAST_SAVED_BY_US.search(properties.read(_MOST_METADATA_BYTES)))
    except (BadZipFile, KeyError, RuntimeError, EOFError, ValueError):
        return False
