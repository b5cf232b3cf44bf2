"""The file's parts and the relationships between them."""

import datetime
import io
from collections import Counter
from itertools import count
from typing import Any

from docx.opc.constants import CONTENT_TYPE as TYPE
from docx.opc.constants import RELATIONSHIP_TYPE as LINK
from docx.opc.oxml import serialize_part_xml
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.parser import parse_xml
from docx.package import Package

from reportgen.render.docx.markup import emus, escaped, root, value
from reportgen.render.docx.own_styles import merged, read_reference
from reportgen.render.labelled import Image
from reportgen.render.office import reproducible_zip

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_LONGEST_PROPERTY = 255
# Word cannot know the pages' numbers until it has laid them out, so it is asked to update the fields.
_SETTINGS = (
    f"{value('updateFields', 'true')}<w:compat><w:doNotExpandShiftReturn/>"
    '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
    '</w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="center"/></m:mathPr>'
)
# What a machine that lacks a font puts in its place.
_FONTS = "".join(
    f'<w:font w:name="{name}">{value("altName", other)}</w:font>'
    for name, other in (("Times New Roman", "Liberation Serif"), ("Segoe UI Symbol", "DejaVu Sans"))
)
_CORE = (
    '<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" '
    'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" '
    'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">{}</cp:coreProperties>'
)
_VECTORS = (
    '<a:extLst><a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}"><asvg:svgBlip r:embed="{}" '
    'xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main"/></a:ext></a:extLst>'
)


class WordFile:
    """Packs the text, styles, headers and pictures into one file."""

    def __init__(self) -> None:
        self._package = Package()
        self._main = self._part("/word/document.xml", TYPE.WML_DOCUMENT_MAIN, b"")
        self._package.relate_to(self._main, LINK.OFFICE_DOCUMENT)
        self._counts: Counter[str] = Counter()
        self._media: dict[bytes, str] = {}
        self.drawing_ids = count(1)

    def link_to(self, address: str) -> str:
        """The id of a relationship with another file."""
        return self._main.relate_to(address, LINK.HYPERLINK, is_external=True)

    def margin(self, kind: str, content: str, pages: str = "default") -> str:
        """Adds a `header` or a `footer`, and returns a section's reference to it."""
        tag, content_type, link = {
            "header": ("w:hdr", TYPE.WML_HEADER, LINK.HEADER),
            "footer": ("w:ftr", TYPE.WML_FOOTER, LINK.FOOTER),
        }[kind]
        self._counts[kind] += 1
        relationship = self._attach(f"{kind}{self._counts[kind]}.xml", content_type, link, _xml(root(tag, content)))
        return f'<w:{kind}Reference w:type="{pages}" r:id="{relationship}"/>'

    def picture(self, image: Image, alternative: str) -> str:
        """A run that holds the picture."""
        number = next(self.drawing_ids)
        size = f'cx="{emus(image.width)}" cy="{emus(image.height)}"'
        names = f'id="{number}" name="Picture {number}" descr="{escaped(alternative)}"'
        pixels = self._medium(image.data, image.format, f"image/{image.format}")
        vectors = _VECTORS.format(self._medium(image.svg, "svg", "image/svg+xml")) if image.svg else ""
        return (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/><wp:docPr {names}/>'
            '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
            '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {names}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{pixels}">{vectors}</a:blip><a:stretch><a:fillRect/></a:stretch>'
            f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic>'
            "</wp:inline></w:drawing></w:r>"
        )

    def set_styles(self, styles: str, reference: bytes | None) -> None:
        element: Any = parse_xml(styles)
        if reference is not None:
            own = read_reference(reference)
            element = merged(element, own.styles)
            if own.theme:
                self._attach("theme/theme1.xml", TYPE.OFC_THEME, LINK.THEME, own.theme)
        self._attach("styles.xml", TYPE.WML_STYLES, LINK.STYLES, serialize_part_xml(element))

    def set_properties(self, date: datetime.date | None, **texts: str) -> None:
        """The keywords are Dublin Core's. The builder knows its own files by `lastModifiedBy`."""
        content = "".join(f"<dc:{name}>{escaped(text[:_LONGEST_PROPERTY])}</dc:{name}>" for name, text in texts.items())
        content += "<cp:lastModifiedBy>reportgen</cp:lastModifiedBy>"
        for name in ("created", "modified") if date else ():
            content += f'<dcterms:{name} xsi:type="dcterms:W3CDTF">{date}T00:00:00Z</dcterms:{name}>'
        part = self._part("/docProps/core.xml", TYPE.OPC_CORE_PROPERTIES, _xml(_CORE.format(content)))
        self._package.relate_to(part, LINK.CORE_PROPERTIES)

    def save(self, body: str, numbering: str) -> bytes:
        self._attach("numbering.xml", TYPE.WML_NUMBERING, LINK.NUMBERING, _xml(numbering))
        self._attach("settings.xml", TYPE.WML_SETTINGS, LINK.SETTINGS, _xml(root("w:settings", _SETTINGS)))
        self._attach("fontTable.xml", TYPE.WML_FONT_TABLE, LINK.FONT_TABLE, _xml(root("w:fonts", _FONTS)))
        self._main._blob = _xml(root("w:document", f"<w:body>{body}</w:body>"))
        saved = io.BytesIO()
        self._package.save(saved)
        return reproducible_zip(saved.getvalue())

    def _part(self, name: str, content_type: str, data: bytes) -> Part:
        return Part(PackURI(name), content_type, data, self._package)

    def _attach(self, name: str, content_type: str, link: str, data: bytes) -> str:
        return self._main.relate_to(self._part(f"/word/{name}", content_type, data), link)

    def _medium(self, data: bytes, suffix: str, content_type: str) -> str:
        """A picture that is shown many times is stored once."""
        if data not in self._media:
            name = f"media/image{len(self._media) + 1}.{suffix}"
            self._media[data] = self._attach(name, content_type, LINK.IMAGE, data)
        return self._media[data]


def _xml(text: str) -> bytes:
    return (_DECLARATION + text).encode()
