"""reference.docx."""

import io

import docx
import pytest
from docx.shared import Pt

from reportgen.render.docx import own_styles
from reportgen.render.overrides import check_overrides
from tests.render.docx.word import Word, every_block, find, repacked, sample, word_of


def test_styles_are_taken_by_name_whatever_their_ids():
    reference = docx.Document()
    reference.add_paragraph("Their own text")
    reference.styles["Normal"].font.name = "Arial"
    reference.styles["Heading 1"].font.size = Pt(21)
    reference.save(saved := io.BytesIO())
    theirs = Word(saved.getvalue())
    styles = theirs.parts["word/styles.xml"]
    # A Ukrainian Word's ids; and one of ours, on another style.
    for usual, own in ((b'="Heading1"', b'="1"'), (b'Id="Normal"', b'Id="a"'), (b'On w:val="Normal"', b'On w:val="a"')):
        assert usual in styles
        styles = styles.replace(usual, own)
    styles = styles.replace(b'="Quote"', b'="Notice"')
    word = word_of(every_block(), overrides={"reference.docx": repacked(theirs, {"word/styles.xml": styles})})

    opened = docx.Document(io.BytesIO(word.data))
    heading = next(each.style for each in opened.paragraphs if each.style.name == "Heading 1")
    assert (heading.font.size, heading.base_style.font.name) == (Pt(21), "Arial")
    assert opened.styles["Notice Warning"].base_style.name == "Notice"
    merged = word.xml("word/styles.xml")
    ids = find(merged, "w:style/@w:styleId")
    assert len(ids) == len(set(ids))
    assert set(find(merged, ".//w:numId/@w:val")) == {"0", "1", "2"}
    assert find(merged, "w:style[@w:styleId='TOCHeading']//w:numId/@w:val") == ["0"]
    assert word.parts["word/theme/theme1.xml"] == theirs.parts["word/theme/theme1.xml"]
    assert word.parts["word/document.xml"] == sample().parts["word/document.xml"]
    assert word.schema_errors() == []


def test_a_built_file_serves_as_the_reference():
    word = word_of(every_block(), overrides={"reference.docx": sample().data})
    ids = [find(each.xml("word/styles.xml"), "w:style/@w:styleId") for each in (word, sample())]
    assert ids[0] == ids[1]


@pytest.mark.parametrize(
    "damaged",
    [
        lambda word: b"",
        lambda word: b"\xd0\xcf\x11\xe0 a .doc, or a file with a password",
        lambda word: word.data[: len(word.data) // 2],
        lambda word: repacked(word, {"word/styles.xml": None}),
        lambda word: repacked(word, {"word/styles.xml": b"<w:styles"}),
        lambda word: repacked(word, {"word/styles.xml": b"<styleSheet/>"}),
        lambda word: repacked(word, {"_rels/.rels": None}),
        lambda word: repacked(word, {"[Content_Types].xml": b"<Types/>"}),
    ],
)
def test_a_damaged_reference_is_an_error_that_names_it(damaged):
    (problem,) = check_overrides({"reference.docx": damaged(sample())})
    assert (problem.severity, problem.message.key) == ("error", "word.reference_damaged")
    assert problem.place.file == "reference.docx"


def test_a_reference_that_unpacks_too_large_is_refused(monkeypatch):
    assert check_overrides({"reference.docx": sample().data}) == []
    monkeypatch.setattr(own_styles, "_MOST_UNPACKED_MB", 0.01)
    assert [each.message.key for each in check_overrides({"reference.docx": sample().data})] == [
        "word.reference_too_large"
    ]
