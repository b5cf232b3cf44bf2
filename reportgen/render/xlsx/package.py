"""The workbook as a file, with the values of its formulas, which openpyxl cannot write."""

import io
import math
import re
import zipfile
from collections.abc import Mapping

from reportgen.description.tables.workbooks.writing import workbook_bytes
from reportgen.render.xlsx.sheet import Book

# Text cannot match: its < is escaped.
_FORMULA = re.compile(rb'(<c r="([A-Z]+\d+)"[^>]*><f>[^<]*</f>)<v(?: ?/>|></v>)')


def file_bytes(book: Book) -> bytes:
    # The builder knows its own files by this name.
    book.workbook.properties.lastModifiedBy = "reportgen"
    plain = workbook_bytes(book.workbook)
    values = {sheet.page.path.lstrip("/"): sheet.values for sheet in book.sheets}
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(plain)) as parts, zipfile.ZipFile(packed, "w") as archive:
        for entry in parts.infolist():
            data = parts.read(entry)
            if entry.filename in values:
                data = _with_values(data, values[entry.filename])
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _with_values(xml: bytes, values: Mapping[str, float]) -> bytes:
    def filled(match: re.Match[bytes]) -> bytes:
        value = values[match[2].decode()]
        return match[1] + (f"<v>{value:.16g}</v>".encode() if math.isfinite(value) else b"")

    return _FORMULA.sub(filled, xml)
