"""What makes the file a Word document, and what Word would refuse."""

import io
import re
from dataclasses import dataclass, replace
from typing import get_args

import docx
import pytest

from reportgen.description.models import Picture
from reportgen.document import outline
from reportgen.document.blocks import Block, Column, Figure, Paragraph, Row, Section, Table
from reportgen.language import Msg, Text
from reportgen.render import Renderer
from reportgen.render.docx.references import bookmark_name
from tests.render.cases import AWKWARD, example
from tests.render.docx.word import Word, document_with, every_block, find, sample, volumes, word_of, words


def test_the_sample_holds_every_kind_of_block():
    document = every_block()
    assert {type(block) for block in outline.walk([*document.chapters, *document.appendices])} == set(get_args(Block))


def test_an_unknown_block_is_not_passed_over():
    @dataclass
    class Novelty:
        pass

    with pytest.raises(TypeError, match="Novelty"):
        word_of(document_with([Section("one", "One", [Novelty()])]))


def test_the_files_are_valid_by_the_schemas():
    assert sample("uk-en", layout="framed").schema_errors() == []
    assert word_of(example("fleet-120"), "uk").schema_errors() == []


def test_the_validator_sees_elements_out_of_order():
    opened = docx.Document(io.BytesIO(sample().data))
    properties = find(opened.element.body.getroottree(), ".//w:pPr[w:keepNext]")[0]
    properties.append(properties[0])
    opened.save(saved := io.BytesIO())
    assert any("pStyle" in error for error in Word(saved.getvalue()).schema_errors())


def test_every_style_in_use_is_defined_and_every_paragraph_has_one():
    word = sample("uk-en", layout="framed")
    styles = word.xml("word/styles.xml")
    used = {name for story in word.stories() for name in find(story, "(.//w:pStyle|.//w:rStyle|.//w:tblStyle)/@w:val")}
    used |= set(find(styles, "(.//w:basedOn|.//w:next)/@w:val"))
    assert {"Heading1", "Heading2", "Title", "Caption", "Toc1"} <= used <= set(find(styles, "w:style/@w:styleId"))
    assert not find(word.body, ".//w:p[not(w:pPr/w:pStyle)]")


def test_bookmarks_keep_words_rules_and_every_reference_finds_one():
    for word in (sample("uk-en"), word_of(example("fleet-120"))):
        names = word.bookmarks()
        assert all(re.fullmatch(r"[A-Za-z_]\w{0,39}", name, re.ASCII) for name in names)
        assert (
            len({name.lower() for name in names}) == len(set(find(word.body, ".//w:bookmarkEnd/@w:id"))) == len(names)
        )
        targets = {code.split()[1] for code in word.codes() if code.startswith(("REF", "PAGEREF"))}
        targets |= set(find(word.body, ".//w:hyperlink/@w:anchor"))
        assert len(targets) > 10
        assert targets <= set(names)
        kinds = "".join(kind[0] for kind in find(word.body, ".//w:fldChar/@w:fldCharType"))
        assert re.fullmatch("(bse|bs(bse)+e)+", kinds)


def test_captions_and_references_are_fields_that_hold_their_numbers():
    word = sample()
    assert word.styled("TableCaption") == ["Table 2.1 – Power supply", "Table 2.2 – Power supply"]
    assert word.styled("SmallText") == ["See 2, 2.1, 2.2, 2.1, B, B.1, (B.1), [1], Power supply"]
    counts = [code for code in word.codes() if code.startswith("SEQ Table")]
    assert counts == [r"SEQ Table \* ARABIC \r 1", r"SEQ Table \* ARABIC"]
    cited = find(word.body, ".//w:p[w:pPr/w:pStyle/@w:val='SmallText']//w:instrText/text()")
    assert [code.split()[0] for code in cited] == ["REF"] * 8
    # A heading's own number, without those of the levels above it. The other five are bookmarked text.
    assert [code.split()[2:] for code in cited].count([r"\n", r"\h"]) == 3
    assert not any(r"\r" in code or r"\w" in code for code in word.codes() if code.startswith("REF"))


def test_the_contents_field_holds_what_word_would_collect():
    word = sample()
    assert sum(code.startswith(r'TOC \o "1-2"') for code in word.codes()) == 1
    entries = find(word.body, ".//w:p[starts-with(w:pPr/w:pStyle/@w:val, 'Toc')]/w:hyperlink/@w:anchor")
    listed = "w:style[w:pPr/w:outlineLvl/@w:val < 2]/@w:styleId"
    styles = set(find(word.xml("word/styles.xml"), listed))
    headings = [each for each in find(word.body, ".//w:p") if styles & set(find(each, "w:pPr/w:pStyle/@w:val"))]
    assert entries == [find(heading, "w:bookmarkStart/@w:name")[0] for heading in headings]
    assert word.styled("Toc1")[:3] == ["1Power supply ", "2Power supply ", "Appendix A. Power supply "]


def test_headers_repeat_and_only_a_row_that_fits_a_page_is_kept_whole():
    table = Table("long", None, [Column("x", "left")], [Row(["short"]), Row(["long " * 2000])])
    word = word_of(document_with([Section("one", "One", [table])]))
    rows = find(word.body, ".//w:tbl[w:tblPr/w:tblStyle/@w:val='ReportTable']")[0].findall("{*}tr")
    assert [len(find(row, "w:trPr/w:tblHeader")) for row in rows] == [1, 0, 0]
    assert [len(find(row, "w:trPr/w:cantSplit")) for row in rows] == [1, 1, 0]


def test_every_run_has_the_language_of_its_words():
    word = sample("uk-en", layout="framed")
    languages = {}
    for run in (run for story in word.stories() for run in find(story, ".//w:r[w:t]|.//m:r")):
        (language,) = find(run, "w:rPr/w:lang/@w:val")
        languages.setdefault(words(run), set()).add(language)
    assert (languages["Блок живлення"], languages["Power supply"]) == ({"uk-UA"}, {"en-GB"})


def test_the_cards_close_the_file_on_sheets_of_their_own():
    word = sample()
    assert word.styled("CardHeading") == ["Monthly", "Yearly"]
    assert [size.get(f"{{{size.nsmap['w']}}}orient") for size in find(word.body, ".//w:pgSz")] == [None] * 3 + [
        "landscape"
    ]


def test_two_volumes_link_to_each_other():
    files = volumes(every_block(appendices="separate"))
    first, second = files.pop("fleet-120.en.docx"), files.pop("fleet-120.en.calculations.docx")
    assert not files
    assert [len(each.styled("AppendixHeading")) for each in (first, second)] == [0, 2]
    assert [len(each.styled("CardHeading")) for each in (first, second)] == [2, 0]
    assert first.styled("SmallText") == sample().styled("SmallText")
    crossing = set(find(first.body, ".//w:hyperlink[@r:id]/@w:anchor"))
    assert bookmark_name("half") in crossing
    assert crossing <= set(second.bookmarks())
    assert {code.split()[1] for code in first.codes() if code.startswith("REF")} <= set(first.bookmarks())
    assert b'Target="fleet-120.en.calculations.docx"' in first.parts["word/_rels/document.xml.rels"]


def test_users_text_stays_text():
    typed = AWKWARD + ' =1+1 { PAGE } </w:t><w:fldSimple w:instr="DATE"/> ]]> &amp;'

    def with_words(text):
        named = dict.fromkeys(("designation", "organization"), Text.same(text))
        document = every_block(Text.same(text), layout="framed", revision=text, **named)
        return word_of(replace(document, equipment=document.equipment.model_copy(update={"name": Text.same(text)})))

    word, plain = with_words(typed), with_words("x")
    assert word.codes() == plain.codes()
    assert word.styled("Title") == word.styled("Heading1")[:1] == find(word.body, ".//wp:docPr/@descr") == [typed]
    assert docx.Document(io.BytesIO(word.data)).core_properties.subject == typed
    # Field marks of the old binary format, among other things that XML forbids.
    assert with_words("a\x00\x13b\x14\x15\x0bc\ud800\uffff").styled("Title") == ["ab c"]


def test_a_picture_is_stored_once_and_one_that_cannot_be_drawn_is_reported():
    def figure(key, size):
        svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="{size}" height="{size}"/>'.encode()
        return Figure(key, "Caption", Picture(name=f"{key}.svg", media_type="image/svg+xml", data=svg), "What it shows")

    document = document_with([Section("one", "One", [figure("a", 9), figure("b", 9), figure("empty", 0)])])
    rendered = Renderer().render(document, "en", ["docx"])
    word = Word(rendered.files["fleet-120.en.docx"])
    assert [problem.message for problem in rendered.problems] == [Msg("word.picture_left_out", name="empty.svg")]
    assert find(word.body, ".//wp:docPr/@descr") == ["What it shows"] * 2
    assert [name for name in word.parts if "media" in name] == ["word/media/image1.png"]


def test_a_line_feed_is_a_line_break():
    word = word_of(document_with([Section("one", "One", [Paragraph("a\nb\n")])]))
    (run,) = find(word.body, ".//w:p[w:pPr/w:pStyle/@w:val='BodyText']/w:r")
    assert [(child.tag.rpartition("}")[2], child.text) for child in run[1:]] == [("t", "a"), ("br", None), ("t", "b")]
