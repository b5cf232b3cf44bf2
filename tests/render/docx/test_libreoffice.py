"""The pages that LibreOffice makes of the file."""

import io
import re

import docx
import pytest

from reportgen.document.blocks import Column, Row, Section, Table
from tests.render.docx.word import (
    Word,
    document_with,
    every_block,
    needs_libreoffice,
    printed,
    repacked,
    sample,
    word_of,
)

pytestmark = needs_libreoffice


def with_stale_references(word):
    """So that a right number on the page can only have come from the field."""
    shown = r'( REF [^<]*</w:instrText>.*?<w:t xml:space="preserve">)[^<]*'
    body, count = re.subn(shown, r"\1?", word.parts["word/document.xml"].decode())
    assert count > 8
    return Word(repacked(word, {"word/document.xml": body.encode()}))


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    long = Table("long", "Long", [Column("Repeated")], [Row([number]) for number in range(70)])
    docx.Document().save(words_own := io.BytesIO())
    files = printed(
        tmp_path_factory.mktemp("printed"),
        report=with_stale_references(sample()),
        framed=sample("uk", layout="framed"),
        restyled=word_of(every_block(), overrides={"reference.docx": words_own.getvalue()}),
        long=word_of(document_with([Section("one", "One", [long])])),
    )
    return {name: [" ".join(page.extract_text().split()) for page in pdf.pages] for name, pdf in files.items()}


def test_the_fields_give_the_numbers_of_the_other_formats(pages):
    text = " ".join(pages["report"])
    assert "See 2, 2.1, 2.2, 2.1, B, B.1, (B.1), [1], Power supply" in text
    for numbered in ("2 POWER SUPPLY", "2.1 Power supply", "B.1 Power supply", "Table 2.2 –", "Figure 2.1 –"):
        assert numbered in text
    assert "¿" not in text


def test_an_organisations_styles_leave_the_numbers_as_they_are(pages):
    text = " ".join(pages["restyled"])
    assert "See 2, 2.1, 2.2, 2.1, B, B.1, (B.1), [1], Power supply" in text
    assert "Table 2.2 –" in text
    assert "1 Contents" not in text


def test_the_contents_give_the_true_pages(pages):
    report = pages["report"]
    for entry, heading in (("Appendix B. Power supply", "APPENDIX B"), ("Change record", "CHANGE RECORD")):
        number = int(re.search(rf"{entry} ?\.+ ?(\d+)", report[1])[1])
        assert heading in report[number - 1]


def test_a_framed_sheet_has_its_title_block(pages):
    framed = pages["framed"]
    sheets = framed[:-2]
    assert all("Інв. № ориг." in page for page in sheets)
    assert ["Н.контр." in page for page in sheets] == [False, True] + [False] * (len(sheets) - 2)
    assert ["№ докум." in page for page in framed] == [False] + [True] * (len(sheets) - 1) + [False] * 2


def test_a_long_table_repeats_its_header(pages):
    assert sum("Repeated" in page for page in pages["long"]) == 2
