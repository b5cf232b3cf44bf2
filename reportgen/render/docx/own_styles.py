"""An organisation's styles, from reference.docx in its templates folder."""

import io
import re
import zlib
from dataclasses import dataclass
from typing import Any
from zipfile import BadZipFile, ZipFile

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.part import Part
from docx.oxml.ns import qn
from docx.oxml.parser import parse_xml

from reportgen.language import Msg
from reportgen.problems import InputError, Place, Problem
from reportgen.render.office import WORD_REFERENCE

_MOST_UNPACKED_MB = 200
# What a damaged archive or its XML raises. lxml's errors are SyntaxErrors.
_DAMAGE = (
    BadZipFile,
    zlib.error,
    EOFError,
    LookupError,
    ValueError,
    SyntaxError,
    RuntimeError,
    AttributeError,
    OSError,
)
_VALUE, _ID = qn("w:val"), qn("w:styleId")
_NUMBERING = f"{qn('w:pPr')}/{qn('w:numPr')}"


@dataclass(frozen=True)
class OwnStyles:
    """The styles and the theme that reference.docx brings."""

    # The root of styles.xml.
    styles: Any
    # The fonts and colours that the styles may name.
    theme: bytes | None


def read_reference(data: bytes) -> OwnStyles:
    """Raises `InputError` for a file that is not a Word document."""
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _MOST_UNPACKED_MB * 2**20:
                raise _refusal(Msg("word.reference_too_large", limit=_MOST_UNPACKED_MB))
        main = OpcPackage.open(io.BytesIO(data)).main_document_part
        styles: Any = parse_xml(main.part_related_by(RELATIONSHIP_TYPE.STYLES).blob)
        themes: list[Part] = [
            link.target_part for link in main.rels.values() if link.reltype == RELATIONSHIP_TYPE.THEME
        ]
        # A theme that holds pictures would need them copied too.
        theme = next((part.blob for part in themes if not part.rels), None)
        if theme is not None:
            parse_xml(theme)
    except _DAMAGE:
        raise _refusal(Msg("word.reference_damaged")) from None
    if styles.tag != qn("w:styles") or styles.getroottree().docinfo.doctype:
        raise _refusal(Msg("word.reference_damaged"))
    return OwnStyles(styles, theme)


def _refusal(message: Msg) -> InputError:
    return InputError([Problem("error", message, place=Place(WORD_REFERENCE))])


def merged(ours: Any, theirs: Any) -> Any:
    """Their styles and defaults, with those of ours that they lack.

    Styles are matched by name: a Ukrainian Word gives Heading 1 the id `1`, and Normal the id `a`.
    """
    our_styles = {_identity(style): style for style in _styles(ours)}
    our_ids = {style.get(_ID) for style in our_styles.values()}
    new_ids = {}
    for style in _styles(theirs):
        old_id = style.get(_ID, "")
        match = our_styles.pop(_identity(style), None)
        new_ids[old_id] = match.get(_ID) if match is not None else f"{old_id}Own" if old_id in our_ids else old_id
        style.set(_ID, new_ids[old_id])
        _take_numbering(style, match)
    for link in theirs.iter(qn("w:basedOn"), qn("w:next"), qn("w:link")):
        link.set(_VALUE, new_ids.get(link.get(_VALUE), link.get(_VALUE, "")))
    _stop_inherited_numbering(theirs)
    defaults = {style.get(qn("w:type")) for style in _styles(theirs) if style.get(qn("w:default")) in ("1", "true")}
    their_names = {name for _, name in map(_identity, _styles(theirs))}
    for (kind, name), style in our_styles.items():
        if kind in defaults:
            style.attrib.pop(qn("w:default"), None)
        # They have this name for another kind of style.
        if name in their_names:
            style.name_val += " (reportgen)"
        theirs.append(style)
    if theirs.find(qn("w:docDefaults")) is None:
        theirs.insert(0, ours.find(qn("w:docDefaults")))
    return theirs


def _styles(root: Any) -> list[Any]:
    return list(root.findall(qn("w:style")))


def _identity(style: Any) -> tuple[str, str]:
    name = style.find(qn("w:name"))
    return style.get(qn("w:type"), "paragraph"), "" if name is None else name.get(_VALUE, "").casefold()


def _stop_inherited_numbering(styles: Any) -> None:
    """Word's TOC Heading is based on Heading 1, and would take the first chapter's number."""
    for style in _styles(styles):
        base = style.find(qn("w:basedOn"))
        is_like_heading = base is not None and re.fullmatch(r"Heading\d", base.get(_VALUE))
        if is_like_heading and style.find(_NUMBERING) is None:
            style.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = 0


def _take_numbering(style: Any, ours: Any) -> None:
    """Their lists are not copied, and the numbers in the text must stay those of the PDF."""
    for numbering in list(style.iter(qn("w:numPr"))):
        numbering.getparent().remove(numbering)
    numbering = None if ours is None else ours.find(_NUMBERING)
    if numbering is not None:
        style.get_or_add_pPr().get_or_add_numPr().extend(list(numbering))
