"""A table of the finished page, as its reader sees it."""

import re
from html import unescape

from reportgen.document.blocks import Row, Table
from reportgen.document.outline import walk
from reportgen.language import Language


def printed_rows(part, key):
    """The English text of each cell."""
    english = Language("en", labels={"isolation-way-out": "9.9"})
    (table,) = (block for block in walk(part.chapters) if isinstance(block, Table) and block.key == key)
    rows = (row for row in table.rows if isinstance(row, Row))
    return [[english.plain(cell).replace("\u00a0", " ") for cell in row.cells] for row in rows]


def linked_rows(html, prefix):
    """By id, the rows whose id starts so; each cell is its text and the id that it links to."""
    return {
        key: [_cell(cell) for cell in re.findall(r"<td.*?</td>", row, re.DOTALL)]
        for key, row in re.findall(rf'<tr[^>]* id="({prefix}[^"]+)"(.*?)</tr>', html, re.DOTALL)
    }


def _cell(html):
    link = re.search(r'href="#([^"]+)"', html)
    return " ".join(unescape(re.sub(r"<[^>]+>", "", html.replace("<br>", " "))).split()), link and link[1]
