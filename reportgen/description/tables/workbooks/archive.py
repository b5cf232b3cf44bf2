"""The limits on size, which stand between a packed workbook and the library that reads it."""

import io
import zipfile
from typing import IO, Any

from reportgen.description import limits
from reportgen.description.reading import Unreadable
from reportgen.language import Msg
from reportgen.problems import Place

# Excel's "Strict Open XML" differs from the usual kind, for a table, by these names alone.
_STRICT_NAMES = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"http://purl.oclc.org/ooxml/officeDocument/": b"http://schemas.openxmlformats.org/officeDocument/2006/",
}


def is_open_document(data: bytes) -> bool:
    """By the names of its parts, which a ZIP file holds unpacked."""
    return b"opendocument" in data[:200] or (b"META-INF/manifest.xml" in data and b"[Content_Types].xml" not in data)


class LimitedArchive(zipfile.ZipFile):
    """Counts the bytes and the XML tags of each part that is opened, and refuses before a limit is passed."""

    def __init__(self, data: bytes, file: str, most_tags: int) -> None:
        super().__init__(io.BytesIO(data))
        self._place, self._most_tags = Place(file), most_tags
        self._unpacked = self._tags = 0
        # Only deflating is unpacked a piece at a time, and spreadsheets use nothing else.
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in self.infolist()):
            raise zipfile.BadZipFile

    def check_size(self, name: str) -> None:
        if self._unpacked + self.getinfo(name).file_size > limits.UNPACKED_BYTES:
            raise Unreadable(Msg("limits.unpacked", limit=limits.UNPACKED_BYTES // limits.MEGABYTE), self._place)

    def open(self, name: str | zipfile.ZipInfo, *_: Any, **__: Any) -> IO[bytes]:
        name = name if isinstance(name, str) else name.filename
        self.check_size(name)
        with super().open(name) as part:
            data = part.read(self.getinfo(name).file_size)
        self._unpacked += len(data)
        # No spreadsheet declares entities, and they can grow without end.
        if b"<!DOCTYPE" in data or b"\x00" in data:
            raise zipfile.BadZipFile
        self._tags += data.count(b"<")
        if self._tags > self._most_tags:
            raise Unreadable(Msg("limits.tags", limit=self._most_tags), self._place)
        for strict, usual in _STRICT_NAMES.items():
            data = data.replace(strict, usual)
        return io.BytesIO(data)
