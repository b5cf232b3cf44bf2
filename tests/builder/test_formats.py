"""A format or a volume is its own files and a line; and a format that the document is too large for is refused."""

import io
import sys
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest
from pypdf import PdfReader

import reportgen
from reportgen.document.blocks import Column, Paragraph, Row, Section, Table
from reportgen.language.catalogue import shipped_messages
from reportgen.render import html
from reportgen.render.formats import FORMATS, SUPPLEMENTS, Format
from tests.builder.helpers import FLEET, describe, edit, run
from tests.render.docx.word import Word

ONE_JOB = ("--lang", "en", "--jobs", "1")


def names():
    return sorted(path.name for path in Path("out/a").iterdir())


@pytest.fixture
def named_in_index(monkeypatch):
    monkeypatch.setitem(shipped_messages("en", "index"), "toy", "The toy")


def test_a_second_format_with_the_suffix_of_another(monkeypatch, named_in_index):
    def write(request):
        return {"toy": f"{request.results.description.fleet.size} assets".encode()}

    monkeypatch.setitem(sys.modules, "reportgen.render.toy", SimpleNamespace(write=write))
    monkeypatch.setitem(FORMATS, "toy", Format("toy", "html", ("toy",)))
    path = describe(Path("a.yaml"))
    reportgen.build(path, lang="en", format="html,toy")
    assert names() == ["a.en.card.html", "a.en.html", "a.en.toy.html", "results.json"]
    assert Path("out/a/a.en.toy.html").read_text() == "120 assets"
    assert 'The toy:\n<a href="a/a.en.toy.html">HTML</a>' in Path("out/index.html").read_text(encoding="utf-8")
    Path("out/a/a.en.toy.html").unlink()
    assert Path("out/a/a.en.toy.html") in reportgen.build(path, lang="en", format="html,toy", check=True).stale


def test_a_supplement_is_made_in_each_format_where_it_is_asked_for(monkeypatch, named_in_index):
    def compose(results):
        table = Table("sizes", None, [Column("Assets")], [Row([results.description.fleet.size])])
        return Section("toy", "Notice", [Section("inner", "Fleet", [Paragraph("As counted"), table])])

    monkeypatch.setitem(sys.modules, "reportgen.document.toy", SimpleNamespace(compose=compose))
    monkeypatch.setitem(SUPPLEMENTS, "toy", lambda info: info.revision == "2")
    path = describe(Path("a.yaml"), FLEET + "document: {revision: 1}")
    reportgen.build(path, lang="en", format="html")
    assert not any("toy" in name for name in names())
    edit(path, "revision: 1", "revision: 2")
    reportgen.build(path, lang="en", format="html,pdf,docx,xlsx")
    made = {file.suffix: file.read_bytes() for file in Path("out/a").glob("a.en.toy.*")}
    assert sorted(made) == [".docx", ".html", ".pdf"]
    assert PdfReader(io.BytesIO(made[".pdf"])).pages[0].extract_text().split()[:2] == ["Notice", "FLEET"]
    word = Word(made[".docx"])
    assert (word.styled("CardsHeading"), word.styled("CardText"), word.schema_errors()) == (
        ["Notice"],
        ["As counted"],
        [],
    )
    assert 'href="a/a.en.toy.docx"' in Path("out/index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("formats", "written"), [("html,pdf", ["a.en.card.html", "a.en.html"]), ("pdf", [])])
def test_a_pdf_that_is_too_large_is_refused_before_any_page_and_the_rest_is_written(monkeypatch, formats, written):
    def write(request, write=html.write):
        print("a page", file=sys.stderr)
        return write(request)

    monkeypatch.setattr(html, "write", write)
    monkeypatch.setitem(FORMATS, "pdf", replace(FORMATS["pdf"], most_cells=3))
    path = describe(Path("a.yaml"))
    for _ in range(2):
        ran = run("build", path, "--format", formats, *ONE_JOB)
        assert (ran.status, names()) == (2, [*written, "results.json"])
        assert ran.err.startswith("a.yaml: error: the document’s tables have")
        assert (ran.err.count("limit for a PDF is 3"), ran.err.count("a page")) == (1, bool(written))
    with pytest.raises(reportgen.InputError, match="limit for a PDF"):
        reportgen.build(path, lang="en", format=formats)
