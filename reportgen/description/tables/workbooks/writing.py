"""An openpyxl workbook as bytes that do not depend on when, or on which system, it is written."""

import io
import zipfile
from datetime import datetime

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter

# The earliest time that a ZIP file can hold.
_NO_TIME = datetime(1980, 1, 1)


def workbook_bytes(book: Workbook) -> bytes:
    book.properties.creator = "reportgen"
    book.properties.created = book.properties.modified = _NO_TIME
    # `Workbook.save` would put in the time of day.
    written = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(written, "w")).save()
    packed = io.BytesIO()
    with zipfile.ZipFile(written) as parts, zipfile.ZipFile(packed, "w") as archive:
        for name in parts.namelist():
            entry = zipfile.ZipInfo(name, _NO_TIME.timetuple()[:6])
            entry.create_system = 0
            archive.writestr(entry, parts.read(name))
    return packed.getvalue()
