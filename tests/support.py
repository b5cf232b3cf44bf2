"""Shared checks on what a calculation adds to the document."""

import os
import re
from collections import Counter
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import get_args

from reportgen.description.models import DocumentInfo, Equipment
from reportgen.document.blocks import Section
from reportgen.document.content import Source
from reportgen.document.outline import Document, keys
from reportgen.document.records import change_record
from reportgen.document.summary import decisions_table
from reportgen.language import Language, Link, Ref, Text
from reportgen.render import Renderer
from tests.recompute import check_formulas, substitutions

INPUTS = Path(__file__).parent.parent / "inputs"
# Published data sets are not in the repository: their tests are skipped unless this names a folder with them.
PUBLIC_DATA = Path(os.environ.get("REPORTGEN_PUBLIC_DATA", INPUTS.parent / "public-data"))


def check_links(html):
    ids = Counter(re.findall(r' id="([^"]+)"', html))
    assert ids, "no key was found"
    assert [key for key, count in ids.items() if count > 1] == [], "doubled keys"
    assert {key for key in re.findall(r'href="#([^"]+)"', html) if key not in ids} == set()


def targets(value):
    """The keys that the references and links within a value lead to."""
    if isinstance(value, Link | Ref):
        yield value.key
    if is_dataclass(value):
        value = [getattr(value, field.name) for field in fields(value)]
    for item in value if isinstance(value, list | tuple) else ():
        yield from targets(item)


def _elsewhere(sections):
    """What a part refers to in other parts. Its own keys begin with its name, and a missing one is a dead link."""
    own_names = {key.partition("-")[0] for key in keys(sections)} | {"source"}
    return sorted({key for key in targets(sections) if key.partition("-")[0] not in own_names})


def check_part(part, formulas=True):
    """Print a part in both languages. Fails on a missing message, a dead link or a step that does not recompute.

    A part that has no formula with numbers fails too, unless `formulas=False` says that it must have none.
    """
    chapters = [Section("summary", "", [decisions_table(part.headlines)]), *part.chapters]
    appendices = [Section("inputs", "", part.inputs), *part.appendices]
    chapters += [Section(key, "", []) for key in _elsewhere([*chapters, *appendices])]
    info = DocumentInfo()
    equipment = Equipment(id="part", name=Text.same("part"))
    document = Document(equipment, info, chapters, appendices, get_args(Source), change_record(info), [[]])
    renderer = Renderer()
    pages = {}
    for code in ("uk", "en"):
        pages[code] = html = renderer.instruction_html(document, code)
        check_links(html)
        if formulas:
            check_formulas(html)
        else:
            assert list(substitutions(html)) == []
        # The terminal and the index have no numbered tables to refer to.
        language = Language(code)
        for headline in part.headlines:
            assert language.plain(headline.answer)
        for table in part.terminal:
            for row in table.rows:
                for cell in getattr(row, "cells", None) or [row.text]:
                    language.plain(cell)
    return pages
