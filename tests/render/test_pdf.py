import io
import json
from dataclasses import replace

import pytest
from pypdf import PdfReader

from reportgen.language import Language
from reportgen.render import Renderer, pdf
from tests.render.cases import made_of

ATTACHED = {"case.yaml": "ім’я: 1\n".encode(), "results.json": json.dumps({"format": 1}).encode()}


@pytest.mark.parametrize(
    ("edition", "title", "bookmark"),
    [
        ("uk", "Станція. Інструкція з технічного обслуговування", "Додаток А. Вихідні дані"),
        ("en", "Station. Maintenance instruction", "Appendix A. Inputs"),
    ],
    ids=["uk", "en"],
)
def test_an_archival_pdf_that_holds_its_inputs(tmp_path, edition, title, bookmark):
    document = made_of(
        tmp_path,
        equipment={"id": "case", "name": {"uk": "Станція", "en": "Station"}},
        document={"organization": "Works ₴", "date": "2026-03-01"},
        fleet={"size": 120, "monitored": 102},
    )
    rendered = Renderer().render(document, edition, ["pdf"], attachments=ATTACHED)
    assert rendered.problems == ()
    reader = PdfReader(io.BytesIO(rendered.files[f"case.{edition}.pdf"]))
    catalog = reader.root_object

    assert (reader.metadata.title, reader.metadata.author, catalog["/Lang"]) == (title, "Works ₴", edition)
    assert reader.metadata.creation_date.date().isoformat() == "2026-03-01"
    assert b'pdfaid:part="3"' in catalog["/Metadata"].get_data()
    assert catalog["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert bookmark in [entry.title for entry in reader.outline if not isinstance(entry, list)]
    assert {name: versions[0] for name, versions in reader.attachments.items()} == ATTACHED
    files = [file.get_object() for file in catalog["/AF"]]
    assert {file["/UF"]: file["/AFRelationship"] for file in files} == {"case.yaml": "/Source", "results.json": "/Data"}
    assert ("0,85" if edition == "uk" else "0.85") in "".join(page.extract_text() for page in reader.pages)

    fonts = [font.get_object() for page in reader.pages for font in page["/Resources"]["/Font"].values()]
    assert fonts
    for font in fonts:
        assert "+Report-" in font["/BaseFont"], "a font of the system was used"
        assert "/FontFile2" in font["/DescendantFonts"][0].get_object()["/FontDescriptor"]


def test_on_macos_the_advice_says_where_the_library_is_to_be_found(monkeypatch):
    monkeypatch.setattr("sys.platform", "darwin")
    advice = Language("en").plain(pdf.install_advice())
    assert 'brew install pango && export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib' in advice


def test_a_character_that_no_font_has_leaves_no_missing_glyph_in_the_file(tmp_path):
    unassigned = "\U0005abcd"
    document = made_of(tmp_path, equipment={"id": "x", "name": f"A{unassigned}B"}, fleet={"size": 9, "monitored": 9})
    document = replace(document, chapters=[], appendices=[], sources=[], cards=[])
    rendered = Renderer().render(document, "en", ["pdf"])
    assert [problem.message.key for problem in rendered.problems] == ["render.missing_glyphs"]
    assert "A?B" in PdfReader(io.BytesIO(rendered.files["x.en.pdf"])).pages[0].extract_text()
