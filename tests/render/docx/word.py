"""Documents made of given blocks, and a reader of Word files that shares no code with the product."""

import io
import re
import shutil
import subprocess
import tempfile
from dataclasses import replace
from functools import cache
from pathlib import Path
from zipfile import ZipFile

import pytest
from lxml import etree
from openxml_audit import OpenXmlValidator
from pypdf import PdfReader

from reportgen.document.blocks import (
    Band,
    Blanks,
    Checklist,
    Column,
    Figure,
    Items,
    Notice,
    Paragraph,
    Row,
    Section,
    SignOff,
    Step,
    Table,
    TickBox,
)
from reportgen.document.expressions import Var
from reportgen.document.plots import TreeNode
from reportgen.language import Join, Link, Num, Ref, Text
from reportgen.render import Renderer
from tests.render.cases import example

NAMES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
    "r": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
}
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")


def find(element, path):
    return element.xpath(path, namespaces=NAMES)


def words(element):
    return "".join(find(element, ".//w:t/text()")).replace("\u00a0", " ")


class Word:
    def __init__(self, data):
        self.data = data
        with ZipFile(io.BytesIO(data)) as archive:
            self.parts = {name: archive.read(name) for name in archive.namelist()}
        self.body = self.xml("word/document.xml")

    def xml(self, name):
        return etree.fromstring(self.parts[name])

    def stories(self):
        """The body, the headers and the footers."""
        return [self.xml(name) for name in self.parts if re.match(r"word/(document|header\d+|footer\d+)\.xml", name)]

    def styled(self, style):
        return [words(each) for each in find(self.body, f".//w:p[w:pPr/w:pStyle/@w:val='{style}']")]

    def codes(self):
        return [code.strip() for story in self.stories() for code in find(story, ".//w:instrText/text()")]

    def bookmarks(self):
        return find(self.body, ".//w:bookmarkStart/@w:name")

    def schema_errors(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "checked.docx")
            path.write_bytes(self.data)
            errors = [error.description for error in OpenXmlValidator().validate(path).errors]
        # The validator asks for a theme, which is needed only by styles that name its fonts or colours.
        needs_theme = any(re.search(rb"w:\w*[tT]heme\w*=", data) for data in self.parts.values())
        return [error for error in errors if needs_theme or "relationships/theme' is missing" not in error]


def document_with(chapters, appendices=(), cards=(), /, **info):
    base = example("fleet-120")
    changed = base.info.model_copy(update=info)
    return replace(base, info=changed, chapters=chapters, appendices=appendices, sources=base.sources[:1], cards=cards)


def volumes(document, edition="en", overrides=None):
    rendered = Renderer(overrides).render(document, edition, ["docx"])
    assert rendered.problems == ()
    return {name: Word(data) for name, data in rendered.files.items()}


def word_of(document, edition="en", overrides=None):
    (only,) = volumes(document, edition, overrides).values()
    return only


def every_block(text=None, **info):
    """Each kind of block and of cell, with `text` wherever a user's words can stand."""
    text = text or Text(uk="Блок живлення", en="Power supply")
    columns = [Column(text, "left"), Column("x"), Column("ok", "center")]
    rows = [
        *(Band(level, text) for level in ("heading", "warning", "caution", "note", "stop")),
        Row([text, Num(4e-6), TickBox()], "chosen", "row"),
        Row([text, Blanks([text, "2"]), ""], "muted"),
        Row(["", "", ""], "writable"),
    ]
    forms = [Checklist([text] * 4, in_columns=True), Checklist([text] * 2), SignOff([text, text])]
    source = f"source-{example('fleet-120').sources[0]}"
    cited = Join([*map(Ref, ("work", "inner", "second", "tree", "sums", "deep", "half", source)), Link("row", text)])
    work = [
        *(Notice(level, text) for level in ("decision", "unmet", "warning", "caution", "note")),
        Items(text, [text, text]),
        Items(None, [text, text], numbered=True),
        Table("first", text, columns, rows, text),
        Section("inner", text, [Table("second", text, columns, rows[:1]), *forms], "together"),
        Figure("tree", text, TreeNode(text, "check", children=[TreeNode(text, "end", "yes")]), text),
    ]
    half = Step("half", text, "h", Var("T_k", 3, meaning=text) / 2, Num(1.5, text))
    return document_with(
        [Section("summary", text, [Paragraph(Join(["See", cited], " "))], "own-page"), Section("work", text, work)],
        [Section("data", text, [Paragraph(text)]), Section("sums", text, [Section("deep", text, [half])])],
        [
            Section("upright", "Monthly", [Table("first", text, columns, rows), Section("part", text, forms)]),
            Section("turned", "Yearly", [Table("wide", None, columns, rows)], "landscape"),
        ],
        **info,
    )


@cache
def sample(edition="en", **info):
    return word_of(every_block(**info), edition)


def printed(folder, **files):
    """The PDF that LibreOffice makes of each file."""
    for name, word in files.items():
        (folder / f"{name}.docx").write_bytes(word.data)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", *(f"{name}.docx" for name in files)]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=300)
    return {name: PdfReader(folder / f"{name}.pdf") for name in files}


def repacked(word, changes):
    with ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, data in (word.parts | changes).items():
            if data is not None:
                archive.writestr(name, data)
    return packed.getvalue()
