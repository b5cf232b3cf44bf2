"""Bytes to text: UTF-8, UTF-16, UTF-32 or Windows-1251, and a refusal for what would only be garbled."""

import codecs
import re
import unicodedata

from reportgen.description.reading import Unreadable
from reportgen.language import Msg
from reportgen.problems import Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE = 200_000
_PLAIN_ASCII = b"\t\n" + bytes(range(0x20, 0x7F))
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_MAY_COMBINE = re.compile("[^\x00-\u02ff\u0400-\u0482\u2010-\u2027№]")
_CYRILLIC = "А-Яа-яІіЇїЄєҐґЁё"
_WORD = re.compile(rf"[A-Za-z]*[{_CYRILLIC}Ѐ-џ][A-Za-z{_CYRILLIC}Ѐ-џ]*")
# In one alphabet, but for the Latin i that stands in for і; and with no capital after a small first letter.
_SOUND_WORD = re.compile(rf"(?![а-яіїєґ][А-ЯІЇЄҐ]{{2}})[{_CYRILLIC}iI]+")


def decode(data: bytes, file: str) -> str:
    """With `\\n` for every line end."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        legacy = None if encoding else _windows_1251(data)
        if legacy is None:
            raise Unreadable(Msg("files.encoding"), Place(file, data.count(b"\n", 0, error.start) + 1)) from None
        text = legacy
    # Old DOS programs end a file with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x1a\x00")
    text = re.sub(r"\r\r?\n|\r", "\n", text) if "\r" in text else text
    # Most of a long table is plain ASCII, which need not be searched.
    others = text.encode().translate(None, _PLAIN_ASCII).decode()
    if _CONTROL.search(others) and (control := _CONTROL.search(text)):
        start = control.start()
        place = Place(file, text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start))
        raise Unreadable(Msg("files.not_text", code=f"U+{ord(control[0]):04X}"), place)
    is_composed = not _MAY_COMBINE.search(others)
    return unicodedata.normalize("NFC", text) if not is_composed and _is_cheap_to_compose(text) else text


def _is_cheap_to_compose(text: str) -> bool:
    """Composing takes quadratic time in a run of combining marks, and no language has a long one."""
    return re.search(r"[^\w\s\x00-\x7f]{200}", text) is None


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) < 2 or min(even, odd) * 10 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _windows_1251(data: bytes) -> str | None:
    """None when it does not read as Cyrillic: it is damaged UTF-8, or in another code page."""
    try:
        text = data.decode("cp1251")
    except UnicodeDecodeError:
        return None
    as_utf8 = data.decode("utf-8", "replace")
    if len(data) - len(as_utf8) >= as_utf8.count("\ufffd"):
        return None
    words = [word for word in re.findall(r"[^\W\d_]+", text[:_SAMPLE]) if _WORD.fullmatch(word[:50])]
    unsound = sum(_SOUND_WORD.fullmatch(word) is None for word in words)
    return text if 4 * unsound <= len(words) else None
