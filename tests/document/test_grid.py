"""The checklist of frequent work is a grid with a column for each visit."""

import io
import re
import zipfile

import pytest

from reportgen.document.blocks import Band, Row, SignOff, Table
from reportgen.document.outline import walk
from reportgen.language import Language
from reportgen.render import Renderer, pdf
from reportgen.render.html import volume_html
from reportgen.render.request import Request
from tests.render.cases import made_of
from tests.render.layout import faults, page_text

plain = Language("en").plain
BELTS = {"part": "belt", "action": "Press the belt", "parameter": "Sag", "min": 8, "max": 12, "unit": "mm"}
GUARD = {"id": "guard", "action": "Shake the guard", "critical": True, "safety": ["It may be hot"]}


def document_due(folder, **timing):
    drive = {"id": "drive", "service": "often", "parts": [{"id": "belt", "count": 2}], "steps": [BELTS, GUARD]}
    return made_of(folder, subsystems=[drive], services=[{"id": "often", **timing}])


def tables(document):
    return [block for block in walk(document.cards) if isinstance(block, Table)]


def visits(table):
    return [column.title for column in table.columns if column.align == "narrow"]


def words(table):
    return [" ".join(map(plain, row.cells[:2])) if isinstance(row, Row) else plain(row.text) for row in table.rows]


@pytest.mark.parametrize(
    ("timing", "columns"),
    [
        ({"every": "1 week"}, 13),
        ({"every": "2 d"}, 16),
        ({"every": "1 d"}, 31),
        ({"every": "8 h"}, 31),
        ({"every": "1 d", "months": [6, 7]}, 31),
        ({"when": "Before each use", "per_year": 250}, 31),
        ({"when": "Before each use", "per_year": 52}, 13),
        ({"every": "8 d"}, 0),
        ({"when": "After a storm", "per_year": 2}, 0),
        ({"when": "After a storm"}, 0),
        ({"once": "1 d"}, 0),
    ],
)
def test_weekly_or_more_frequent_work_has_a_month_of_columns(tmp_path, timing, columns):
    document = document_due(tmp_path, **timing)
    assert visits(tables(document)[0]) == list(range(1, columns + 1))
    heading = next(block for block in walk(document.cards) if isinstance(block, SignOff))
    assert ("Shift" in " ".join(map(plain, heading.labels))) == (timing.get("every") == "8 h")


@pytest.mark.parametrize("every", ["1 d", "1 week"])
def test_the_grid_says_all_that_the_ordinary_checklist_does(tmp_path, every):
    ordinary = tables(document_due(tmp_path, every="1 month"))[0]
    said = "\n".join(words(tables(document_due(tmp_path, every=every))[0]))
    texts = [row.text if isinstance(row, Band) else cell for row in ordinary.rows for cell in _cells(row)]
    assert len(texts) > 8
    position = 0
    for text in filter("–".__ne__, map(plain, texts)):
        position = said.index(text, position)


def _cells(row):
    return [None] if isinstance(row, Band) else row.cells[:-1]


def test_each_unit_and_the_meter_have_room_for_a_number_on_each_day(tmp_path):
    _, first, second, _ = tables(document_due(tmp_path, every="1 d"))
    assert visits(first) + visits(second) == list(range(1, 32))
    names = [re.sub(r"\s+", " ", text).strip() for text in words(first)]
    assert names == ["Hour meter reading, h", "1.1 Sag, mm – No. 1", "1.1 Sag, mm – No. 2"]
    assert min(column.width for column in first.columns[2:]) > 12


@pytest.mark.parametrize("edition", ["uk", "en"])
def test_a_month_of_daily_work_takes_one_sheet(tmp_path, edition):
    document = document_due(tmp_path, every="1 d")
    pages = pdf.paginate(volume_html(Request(document, edition), "card"))
    assert list(faults(pages)) == []
    assert [page.width > page.height for page in pages.pages] == [True, True]
    assert " ".join(map(str, range(1, 32))) in " ".join(page_text(pages.pages[0]).split())
    (word,) = Renderer().render(document, edition, ["docx"]).files.values()
    xml = zipfile.ZipFile(io.BytesIO(word)).read("word/document.xml").decode()
    assert 'w:orient="landscape"' in xml
    assert 33 in {grid.count("<w:gridCol") for grid in re.findall("<w:tblGrid>.*?</w:tblGrid>", xml)}
