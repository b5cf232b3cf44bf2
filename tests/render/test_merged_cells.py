"""A step with no limits or remedy takes their room, and a heading may be bold in part."""

import re

from reportgen.document.blocks import Band, Column, Row, Section, Table
from reportgen.language import Join, Strong
from reportgen.render import Renderer
from tests.render.docx.word import document_with, find, word_of, words

ROWS = [
    Band("heading", Join([Strong("Oil"), "Five minutes"], ". ")),
    Row(["1", "Drain", "", "", "x"], merges=True),
    Row(["2", "Fill", "", "Top up", "x"], merges=True),
    Row(["3", "Look", "", "", "x"]),
]
DOCUMENT = document_with([Section("only", "Only", [Table("steps", None, [Column(name) for name in "abcde"], ROWS)])])
SPANS = [[5], [1, 3, 1], [1, 2, 1, 1], [1, 1, 1, 1, 1]]


def test_in_html():
    body = re.search(r'id="steps".*?<tbody>(.*?)</tbody>', Renderer().instruction_html(DOCUMENT, "en"), re.DOTALL)[1]
    cells = (re.findall(r'<td(?: colspan="(\d)")?', row) for row in body.split("<tr")[1:])
    assert [[int(span or 1) for span in row] for row in cells] == SPANS


def test_in_word():
    (table,) = (each for each in find(word_of(DOCUMENT).body, ".//w:tbl") if "Drain" in words(each))
    rows = [find(row, "w:tc") for row in find(table, "w:tr")[1:]]
    assert [[int(*find(cell, ".//w:gridSpan/@w:val") or [1]) for cell in row] for row in rows] == SPANS
    assert [words(run) for run in find(rows[0][0], ".//w:r[w:rPr/w:b or w:rPr/w:rStyle/@w:val='Strong']")] == ["Oil"]
