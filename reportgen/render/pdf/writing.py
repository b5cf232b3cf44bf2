"""Laid-out pages as a tagged archive file: PDF/A-3a and PDF/UA-1."""

import datetime
import re
from collections.abc import Mapping
from functools import partial
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote, unquote

import pydyf

from reportgen.render.html.pictures import data_url
from reportgen.render.pdf.layout import fixed_font_dates
from reportgen.render.pdf.library import require_weasyprint
from reportgen.render.pdf.tags import TaggedPage, TagTree

# Stated here because the system's own table differs from machine to machine.
_MEDIA_TYPES = {
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".csv": "text/csv",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
}
_UNDATED = datetime.date(2000, 1, 1)
_VARIANT = "pdf/a-3a, tagged by reportgen"
# PDF/A allows the PDF/UA mark only with this description of it.
_ACCESSIBLE = b"""<rdf:Description rdf:about="" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/" pdfuaid:part="1"/>
<rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name><pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas></rdf:Description>"""


def write_pdf(
    pages: Any, attachments: Mapping[str, bytes], date: datetime.date | None, volumes: Mapping[str, str] | None = None
) -> bytes:
    """Uses the pages up. `volumes` gives, for each HTML file that they link to, the PDF that stands for it."""
    tree = TagTree(pages._html.etree_element)
    tagged = pages.copy([TaggedPage(page, tree) for page in pages.pages])
    files = [_attachment(name, data, date or _UNDATED) for name, data in sorted(attachments.items())]

    def finish(_document: Any, pdf: Any) -> None:
        tree.write(pdf)
        _declare_accessible(pdf)
        for item in pdf.objects:
            if isinstance(item, pydyf.Stream) and "Interpolate" in item.extra:
                # PDF/A forbids it. Viewers smooth a picture all the same.
                item.extra["Interpolate"] = "false"
            elif isinstance(item, dict) and item.get("Subtype") == "/Link" and "A" in item:
                _lead_to_volume(item, volumes or {})

    with fixed_font_dates():
        return bytes(tagged.write_pdf(pdf_variant=_archive_variant(), attachments=files, finisher=finish))


def _archive_variant() -> str:
    """WeasyPrint's PDF/A-3a without its own tags."""
    from weasyprint.pdf import VARIANTS, pdfa

    _, untagged_options = VARIANTS["pdf/a-3u"]
    VARIANTS.setdefault(_VARIANT, (partial(pdfa.pdfa, version=3, variant="A"), untagged_options))
    return _VARIANT


def _attachment(name: str, data: bytes, date: datetime.date) -> Any:
    weasyprint = require_weasyprint()
    moment = datetime.datetime.combine(date, datetime.time())
    media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
    return weasyprint.Attachment(
        url=data_url(media_type, data),
        url_fetcher=weasyprint.URLFetcher(allowed_protocols={"data"}),
        # Programs that save attachments make no folders.
        name=re.sub(r"[%/\\]", lambda sign: quote(sign[0], safe=""), name),
        description=name,
        created=moment,
        modified=moment,
        relationship="Data" if name == "results.json" else "Source",
    )


def _declare_accessible(pdf: Any) -> None:
    metadata = pdf.objects[int(pdf.catalog["Metadata"].split()[0])]
    metadata.stream[0] = metadata.stream[0].replace(b"</rdf:RDF>", _ACCESSIBLE + b"</rdf:RDF>")


def _lead_to_volume(link: Any, volumes: Mapping[str, str]) -> None:
    """A link to another volume's HTML opens that volume's PDF at the same place."""
    address, _, key = link["A"]["URI"].string.partition("#")
    if name := volumes.get(unquote(address)):
        file = pydyf.Dictionary({"F": pydyf.String(name.encode()), "UF": pydyf.String(name)})
        place = pydyf.String(key) if key else pydyf.Array([0, "/Fit"])
        link["A"] = pydyf.Dictionary({"Type": "/Action", "S": "/GoToR", "F": file, "D": place})
