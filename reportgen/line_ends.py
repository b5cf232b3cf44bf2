"""Line ends are no change: git gives a text file CRLF in one checkout and LF in another."""

import codecs
import re
from contextlib import suppress

_CRLF = re.compile(rb"(?<!\r)\r++\n")
_UTF16 = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


def with_lf(data: bytes) -> bytes:
    """Text with LF for CRLF. A zero byte marks anything else, as it does for git: a picture, workbook, font or PDF."""
    if b"\r" not in data:
        return data
    if encoding := _UTF16.get(data[:2]):
        with suppress(UnicodeError):
            return data.decode(encoding).replace("\r\n", "\n").encode(encoding)
        return data
    return data if b"\0" in data else _CRLF.sub(b"\n", data)
