"""No page is left a quarter empty, whatever falls at its foot."""

import re
from dataclasses import replace

import pytest

from reportgen.document.blocks import Column, Figure, Notice, Paragraph, Row, Section, Table
from reportgen.document.plots import Axis, Curve, LinePlot, TreeNode
from reportgen.render import Renderer, pdf
from tests.render.cases import example
from tests.render.layout import (
    faults,
    nearly_empty_pages,
    page_text,
    pages_of,
    pages_of_a_few_lines,
    parted_cards,
    small_print,
)

PLOT = Figure("block", "Plot", LinePlot(Axis("x"), Axis("y"), [Curve("a", [0, 1], [0, 1])]), "A line")
TREE = Figure("block", "Tree", TreeNode("1", "check", "", [TreeNode("end", "end", "b")] * 12), "A tree")
CARD = Section("block", "Card", [Table("steps", "Steps", [Column("Step")], [Row(["step"])] * 14)], "together")


def html_of(block, lines):
    before = [Paragraph(f"Before {number}.") for number in range(lines)]
    after = Section("after", "Next", [Paragraph("A sentence that follows. " * 12)] * 4)
    chapter = Section("only", "Only", [Section("first", "First", [*before, block]), after])
    return Renderer().instruction_html(
        replace(example("fleet-120"), chapters=[chapter], appendices=[], sources=[]), "en"
    )


@pytest.mark.parametrize(("block", "lines"), [(PLOT, 20), (TREE, 19), (CARD, 19)], ids=["plot", "tree", "card"])
def test_a_block_that_does_not_fit_leaves_no_gap(block, lines, monkeypatch):
    html = html_of(block, lines)
    pages = pdf.paginate(html)
    assert [*nearly_empty_pages(pages), *faults(pages)] == []
    text = " ".join(map(page_text, pages.pages))
    assert (text.count("Before"), text.count("follows"), text.count("Figure")) == (lines, 48, block is not CARD)
    assert int(re.search(r"Next\D*(\d+)", page_text(pages.pages[1]))[1]) == pages_of(pages, "after")[0]

    monkeypatch.setattr("reportgen.render.pdf.filling._MOST_EMPTY", 1)
    assert list(nearly_empty_pages(pdf.paginate(html))) == [3], "this case needs no filling"


def test_a_last_row_stands_alone_rather_than_leave_a_gap():
    rows = [
        Row([f"{name} " * words]) for name, words in (("first", 90), ("first", 90), ("second", 250), ("third", 400))
    ]
    pages = pdf.paginate(html_of(Table("block", "Steps", [Column("Step")], rows), 2))
    assert [*nearly_empty_pages(pages), *faults(pages)] == []
    assert ["second" in page_text(pages.pages[number - 1]) for number in pages_of(pages, "block")] == [True, False]


def test_the_last_lines_of_an_appendix_do_not_take_a_page_of_their_own(monkeypatch):
    def pages_taken():
        closing = Section("basis", "Basis", [Paragraph("An assumption.")] * 3, "small-print")
        appendix = Section("only", "Only", [*[Paragraph("A line.")] * 29, closing])
        document = replace(example("fleet-120"), chapters=[], appendices=[appendix], sources=[])
        pages = pdf.paginate(Renderer().instruction_html(document, "en"))
        assert list(faults(pages)) == []
        assert " ".join(map(page_text, pages.pages)).count("An assumption") == 3
        return sum("A line" in text or "An assumption" in text for text in map(page_text, pages.pages))

    assert pages_taken() == 1
    monkeypatch.setattr("reportgen.render.pdf.closer._CLOSER", ())
    assert pages_taken() == 2


@pytest.mark.parametrize("kind", ["text", "table", "chapters"])
def test_no_page_is_given_to_a_few_last_lines_or_rows(kind, monkeypatch):
    def laid_out(lines):
        table = Table("rows", "Rows", [Column("Name")], [Row(["A line."])] * lines)
        appendix = Section("only", "Only", [table] if kind == "table" else [Paragraph("A line.")] * lines)
        document = replace(example("fleet-120"), chapters=[], appendices=[appendix], sources=[])
        if kind == "chapters":
            first = Section("first", "First", appendix.blocks[:1])
            document = replace(document, chapters=[first, replace(appendix, blocks=appendix.blocks[1:])], appendices=[])
        return pdf.paginate(Renderer().instruction_html(document, "en"))

    tight = {"text": 34, "table": 38, "chapters": 32}[kind]
    for lines in (tight, tight + 2, tight + 4):
        pages = laid_out(lines)
        assert [*pages_of_a_few_lines(pages), *faults(pages)] == []
        assert " ".join(map(page_text, pages.pages)).count("A line") == lines
    monkeypatch.setattr("reportgen.render.pdf.closer._CLOSER", ())
    assert list(pages_of_a_few_lines(laid_out(tight))) == [4]


@pytest.mark.parametrize("lines", [14, 19, 24])
def test_a_card_starts_on_the_page_where_its_steps_do(lines):
    rows = [Row(["step " * 60], key=f"step-{number}") for number in range(6)]
    blocks = [
        Paragraph("Facts. " * 30),
        PLOT,
        Notice("note", "Take care."),
        Table("steps", "Steps", [Column("Step")], rows),
    ]
    chapter = Section(
        "cards", "Cards", [*[Paragraph("Before.")] * lines, Section("card-1", "Card", blocks, "together")]
    )
    html = Renderer().instruction_html(
        replace(example("fleet-120"), chapters=[chapter], appendices=[], sources=[]), "en"
    )
    pages = pdf.paginate(html)
    assert [*parted_cards(pages), *faults(pages)] == []
    if lines == 14:
        assert parted_cards(pdf.paginate(html.replace("#cards > section >", "#none >"))) == ["card-1"]


def test_the_check_of_type_size_sees_small_print():
    pages = pdf.paginate('<div class="chapter"><p style="font-size:10pt">small</p><p>usual<sub>i</sub></p></div>')
    assert list(small_print(pages)) == ["small"]


def test_a_table_comes_out_the_same_when_its_pages_are_laid_out_twice():
    tall = "<br>".join(f"line {number}" for number in range(70))
    rows = "".join(f"<tr><td>row {n}<td><b>{tall if n == 30 else n}</b><div>x</div><td>" for n in range(60))
    table = f"<table><thead><tr><th>a<th>b<th>c<tbody>{rows}</table><p id=end>End"
    once = pdf.paginate(table)
    # A page number that is known only at the end makes WeasyPrint lay out its page again.
    twice = pdf.paginate("<style>td div::after {content: target-counter('#end', page)}</style>" + table)
    last = len(once.pages)
    assert [page_text(page).replace(f"x{last}", "x") for page in twice.pages] == list(map(page_text, once.pages))
    assert f"x{last}" in page_text(twice.pages[0])
    assert pdf.write_pdf(twice, {}, None).startswith(b"%PDF")
