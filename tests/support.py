"""Shared checks on what a calculation adds to the document."""

import re
from collections import Counter
from pathlib import Path
from typing import get_args

from reportgen.description.models import DocumentInfo, Equipment
from reportgen.document.blocks import Section
from reportgen.document.outline import Document, keys
from reportgen.document.part import Source
from reportgen.document.records import change_record
from reportgen.document.summary import decisions_table
from reportgen.language import Language, Text
from reportgen.render import Renderer
from tests.recompute import check_formulas

INPUTS = Path(__file__).parent.parent / "inputs"
# Sections of other parts that a part may refer to.
_ELSEWHERE = ("lives", "cards", "safety", "sequence", "crew", "isolation", "policy", "fleet", "provenance")


def check_links(html, allowed=lambda key: False):
    ids = Counter(re.findall(r' id="([^"]+)"', html))
    assert [key for key, count in ids.items() if count > 1] == [], "doubled keys"
    assert {key for key in re.findall(r'href="#([^"]+)"', html) if key not in ids and not allowed(key)} == set()


def check_part(part):
    """Print a part in both languages. Fails on a missing message, a dead link or a step that does not recompute."""
    chapters = [Section("summary", "", [decisions_table(part.headlines)]), *part.chapters]
    appendices = [Section("inputs", "", part.inputs), *part.appendices, Section("sensitivity", "", part.sensitivity)]
    own = set(keys([*chapters, *appendices]))
    chapters += [Section(key, "", []) for key in _ELSEWHERE if key not in own]
    info = DocumentInfo()
    equipment = Equipment(id="part", name=Text.same("part"))
    document = Document(equipment, info, chapters, appendices, get_args(Source), change_record(info), [[]])
    renderer = Renderer()
    pages = {}
    for code in ("uk", "en"):
        pages[code] = html = renderer.instruction_html(document, code)
        check_links(html, lambda key: key.startswith("card-"))
        check_formulas(html)
        # The terminal and the index have no numbered tables to refer to.
        language = Language(code)
        for headline in part.headlines:
            assert language.plain(headline.answer)
        for table in part.terminal:
            for row in table.rows:
                for cell in getattr(row, "cells", None) or [row.text]:
                    language.plain(cell)
    return pages
