"""What Word and Excel files share: each is a zip archive of XML."""

import io
import re
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

# The file under `--templates` that holds an organisation's styles for Word.
WORD_REFERENCE = "reference.docx"
_SPACING = re.compile("[\t\v\f\r\x85]")
_NOT_IN_XML = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_UNIX = 3


def xml_text(text: str) -> str:
    """Without the control characters that XML forbids; those that part words become spaces, and line feeds stay."""
    return _NOT_IN_XML.sub("", _SPACING.sub(" ", text))


def reproducible_zip(data: bytes) -> bytes:
    """The same archive, with nothing in it of the time or the system that made it."""
    packed = io.BytesIO()
    with ZipFile(io.BytesIO(data)) as source, ZipFile(packed, "w") as archive:
        for name in source.namelist():
            entry = ZipInfo(name)
            entry.create_system = _UNIX
            archive.writestr(entry, source.read(name), ZIP_STORED if name.endswith((".png", ".jpeg")) else ZIP_DEFLATED)
    return packed.getvalue()
