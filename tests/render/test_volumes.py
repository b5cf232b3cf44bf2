"""The appendices as a second volume, and the list of abbreviations."""

import io
import re
from dataclasses import replace
from urllib.parse import unquote

import pytest
from pypdf import PdfReader

from reportgen.document.blocks import Paragraph, Section
from reportgen.language import Text
from reportgen.render import Renderer
from reportgen.render.abbreviations import abbreviations
from reportgen.render.edition import Edition
from reportgen.render.formats import FORMATS
from tests.render.cases import example, made_of


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    document = made_of(
        tmp_path_factory.mktemp("volumes"),
        equipment={"id": "РЛС-1"},
        document={"appendices": "separate"},
        fleet={"size": 120, "monitored": 102},
    )
    rendered = Renderer().render(document, "en", ["html", "pdf"], ["uk", "en"])
    assert rendered.problems == ()
    return rendered.files


def test_the_files_are_those_that_the_builder_expects(files):
    assert sorted(files) == sorted(
        f"РЛС-1.en{volume}.{suffix}" for volume in ("", ".calculations", ".card") for suffix in ("html", "pdf")
    )
    assert "РЛС-1.en.calculations.pdf" in files
    assert FORMATS["pdf"].outputs(example("fleet-120").info) == ("instruction", "card")


def test_every_link_finds_its_place_in_one_volume_or_the_other(files):
    pages = {name: files[name].decode() for name in ("РЛС-1.en.html", "РЛС-1.en.calculations.html")}
    ids = {name: set(re.findall(r' id="([^"]+)"', html)) for name, html in pages.items()}
    assert [{"summary", "inputs"} & found for found in ids.values()] == [{"summary"}, {"inputs"}]
    crossing = 0
    for name, html in pages.items():
        for file, key in re.findall(r'<a href="([^"#]*)#([^"]+)"', html):
            assert key in ids[unquote(file) or name]
            crossing += bool(file)
    assert crossing > 3
    assert ".uk.calculations.html" in pages["РЛС-1.en.calculations.html"]


def test_a_link_in_the_pdf_opens_the_other_pdf(files):
    first = PdfReader(io.BytesIO(files["РЛС-1.en.pdf"]))
    links = [link.get_object() for page in first.pages for link in page.get("/Annots", ())]
    actions = [link["/A"] for link in links if "/A" in link]
    assert {(action["/S"], action["/F"]["/UF"]) for action in actions} == {("/GoToR", "РЛС-1.en.calculations.pdf")}
    second = PdfReader(io.BytesIO(files["РЛС-1.en.calculations.pdf"]))
    assert {action["/D"] for action in actions} <= set(second.named_destinations)


@pytest.mark.parametrize(("edition", "listed"), [("uk", ["ТО"]), ("en", ["MTBF"]), ("uk-en", ["ТО", "MTBF"])])
def test_only_the_abbreviations_that_are_used_are_listed(edition, listed):
    text = Text(uk="ТО-1 крана DN 50. ТОЧНО, без ЗІПу", en="The MTBF of a DN 50 valve, in CBMs")
    document = replace(example("fleet-120"), chapters=[Section("only", "", [Paragraph(text)])], appendices=[])
    assert [row.cells[0] for row in abbreviations(document, Edition(edition, {})).rows] == listed
    assert abbreviations(replace(document, chapters=[]), Edition(edition, {})) is None
