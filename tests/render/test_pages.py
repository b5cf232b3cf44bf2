"""Laid-out pages: nothing past a margin, overlapping or stranded, at any size of description."""

import re
from dataclasses import replace
from itertools import product

import pytest

from reportgen.document.blocks import Column, Row, Section, Table
from reportgen.language import Language
from reportgen.render import Renderer, pdf
from reportgen.render.html import volume_html
from reportgen.render.request import Request
from tests.render.cases import example, in_layout, long_name, made_of, subsystems
from tests.render.layout import (
    faults,
    nearly_empty_pages,
    page_lines,
    page_text,
    pages_of,
    pages_of_a_few_lines,
    parted_cards,
    small_print,
)


def paginated(document, edition):
    with pdf.no_garbage_collection():
        return pdf.paginate(Renderer().instruction_html(document, edition))


def card_pages(document, edition):
    return pdf.paginate(volume_html(Request(document, edition), "card"))


QUICK = ("generator-set", "uk", "framed")


@pytest.mark.parametrize(
    ("name", "edition", "layout"),
    [
        pytest.param(*case, marks=[] if case == QUICK else pytest.mark.slow)
        for case in product(("generator-set", "relay-station"), ("uk", "en", "uk-en"), ("report", "framed"))
    ],
)
def test_the_full_examples(name, edition, layout):
    document = in_layout(example(name), layout)
    pages = paginated(document, edition)
    assert list(faults(pages)) == []
    # Two languages at 11 pt may need a page each.
    assert len(pages_of(pages, "summary")) <= len(edition.split("-"))
    assert len(pages_of(pages, "contents")) == 1
    contents = page_text(pages.pages[1])
    for chapter in document.chapters:
        title = Language(edition[:2]).plain(chapter.title)
        assert int(re.search(rf"{re.escape(title)}\D*?(\d+)", contents)[1]) == pages_of(pages, chapter.key)[0]
    assert [*nearly_empty_pages(pages), *pages_of_a_few_lines(pages), *parted_cards(pages)] == []
    assert list(small_print(pages)) == []
    card = card_pages(document, edition)
    assert [*faults(card), *small_print(card), *pages_of_a_few_lines(card)] == []


@pytest.mark.parametrize(
    ("count", "edition", "layout"),
    [(1, "uk-en", "report"), (11, "uk", "framed"), pytest.param(60, "en", "report", marks=pytest.mark.slow)],
)
def test_subsystems_with_long_names(tmp_path, count, edition, layout):
    document = made_of(
        tmp_path,
        document={"layout": layout, "designation": long_name(1), "organization": long_name(2)},
        subsystems=subsystems(count, lambda number: long_name(number) if number < 30 else f"Unit {number}", 2),
        sequence={"method": "rate_per_time", "stop": {"coverage": 0.8}},
    )
    pages = paginated(document, edition)
    assert list(faults(pages)) == []
    assert len(pages_of(pages, "summary")) == 1
    card = card_pages(document, edition)
    assert list(faults(card)) == []


def test_a_long_field_card_keeps_every_name(tmp_path):
    listed = subsystems(200, lambda number: f"Power supply {number}.")
    document = made_of(tmp_path, subsystems=listed, sequence={"method": "listed", "stop": {"coverage": 0.8}})
    card = card_pages(document, "en")
    assert list(faults(card)) == []
    text = " ".join(map(page_text, card.pages))
    assert list(dict.fromkeys(re.findall(r"Power supply \d+\.", text))) == [entry["name"] for entry in listed]


SINGLE_SECTIONS = {
    "crew": {"elements": 6, "check_time": "3 min", "repair_time": "5 min", "check_confidence": 0.99, "specialists": 2},
    "isolation": {"faults": [{"id": n, "name": long_name(n), "check_time": "2 min"} for n in range(1, 6)]},
    "policy": {
        "horizon": "2 year",
        "interval": "1000 h",
        "iterations": 100,
        "elements": [
            {"id": "a", "name": long_name(1), "life": {"distribution": "dn", "mean": "5000 h", "cv": 1}, "level": 0.5}
        ],
    },
    "fleet": {"size": 120, "monitored": 102},
}


@pytest.mark.parametrize("section", SINGLE_SECTIONS)
def test_one_section_alone_with_the_numbering_closed_up(tmp_path, section):
    document = made_of(tmp_path, **{section: SINGLE_SECTIONS[section]})
    assert [chapter.key for chapter in document.chapters] == ["summary", section]
    assert list(faults(paginated(document, "uk"))) == []


def with_only(document, *blocks):
    return replace(document, chapters=[Section("only", "Only", blocks)], appendices=[], sources=[])


@pytest.mark.parametrize("layout", ["report", "framed"])
def test_a_continued_table_repeats_its_header_and_says_so(layout):
    table = Table("long", "Long", [Column("Header")], [Row([f"row {number}"]) for number in range(50)])
    pages = paginated(with_only(in_layout(example("fleet-120"), layout), table), "uk")
    first, second = pages_of(pages, "long")
    texts = [page_text(page) for page in pages.pages]
    assert [number for number, text in enumerate(texts, 1) if "Header" in text] == [first, second]
    assert [number for number, text in enumerate(texts, 1) if "Продовження таблиці 1.1" in text] == [second]
    if layout == "framed":
        assert [number for number, text in enumerate(texts, 1) if "Н.контр." in text] == [2]
        assert [number for number, text in enumerate(texts, 1) if "№ докум." not in text.replace("\xa0", " ")] == [1]


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        ('<p style="margin-left:150mm;white-space:nowrap">' + "wide " * 9, "side margin"),
        ('<p>one</p><p style="margin-top:-2em">two</p>', "overlaps"),
        ('<table style="table-layout:fixed;width:9mm"><td>overflowing</table>', "out of its cell"),
        ('<h2>Title</h2><p style="break-before:page">text', "stranded"),
        ('<p style="break-after:avoid">1<br>2<br>3<br>4</p><div style="height:250mm"></div>', "breaks off"),
    ],
)
def test_the_page_check_sees_each_kind_of_fault(body, fault):
    assert fault in " ".join(faults(pdf.paginate(body)))


def test_a_line_is_not_cut_short_before_a_link():
    widths = [mm / 2 for mm in range(80, 130)]
    pages = pdf.paginate(
        "".join(f'<p style="width:{mm}mm">First of several short words <a>link</a></p>' for mm in widths)
    )
    assert sum(line.startswith("First of") for page in pages.pages for line in page_lines(page)) == len(widths)
