"""A new section is its own files and one line in the list."""

import json

import pytest

from reportgen.methods.results import Inputs
from reportgen.sections import SECTIONS
from tests.copied_product import copy_product, run_python

LINE = '    SectionSpec("toy", 95, "Toy", "paint for the sample", needs=("fleet",)),\n'
FILES = {
    "reportgen/description/models/toy.py": """
from reportgen.description.models.base import Count, Model

class Toy(Model):
    coats: Count
""",
    "reportgen/description/rules/toy.py": """
from reportgen.language import Msg

def check(reading, description):
    if description.toy.coats > 9:
        reading.warn(("toy", "coats"), Msg("toy.thick"))
""",
    "reportgen/methods/toy/__init__.py": "",
    "reportgen/methods/toy/section.py": """
from reportgen.language import Msg
from reportgen.methods.decisions import SavedModel
from reportgen.methods.method import Method, ResultTable
from reportgen.problems import Problem

class Paint(SavedModel):
    tins: int

METHOD = Method(
    calculate=lambda inputs: Paint(tins=round(1000 * inputs.fleet.completeness) * inputs.description.toy.coats),
    findings=lambda inputs, paint: [Problem("unmet", Msg("toy.short"), ("toy",))],
    saved=Paint,
    decisions=lambda paint, currency: iter([(Msg("toy.title"), paint.tins)]),
    tables=lambda paint: {"paint": ResultTable([paint | {"id": 1}], ["id"], ["tins"])},
)
""",
    "reportgen/document/toy/__init__.py": "",
    "reportgen/document/toy/section.py": """
from reportgen.document.blocks import Paragraph, Section
from reportgen.document.content import Headline, SectionContent
from reportgen.language import Msg

def part(results):
    return SectionContent(
        headlines=[Headline(Msg("toy.title"), Msg("toy.answer", tins=results.toy.tins))],
        chapters=[Section("toy", Msg("toy.title"), [Paragraph(Msg("toy.order"))])],
        appendices=[Section("toy-sums", Msg("toy.title"), [Paragraph(Msg("toy.reason"))])],
    )
""",
    "templates/messages/en/toy.yaml": """
title: Paint
answer: "{tins} tins"
order: Stir well
reason: Paint settles
short: too little paint
thick: too many coats
""",
    "old.yaml": "equipment: {id: cart}\nfleet: {size: 100, monitored: 37}\ntoy: {coats: 2}\n",
    "new.yaml": "equipment: {id: cart}\nfleet: {size: 100, monitored: 37}\ntoy: {coats: 10}\n",
}
PROGRAM = """
import reportgen
from reportgen.cli import main
import sys
reportgen.build("old.yaml", lang="en", format="html")
print("table:", reportgen.results_tables(reportgen.calculate("old.yaml"))["paint"].tins.sum())
for arguments in (["calc", "old.yaml"], ["diff", "out/cart/results.json", "new.yaml"], ["schema"]):
    sys.argv[1:] = arguments
    try:
        main()
    except SystemExit as exit:
        assert not exit.code
"""


def test_a_toy_section_is_found_everywhere(tmp_path):
    copy_product(tmp_path)
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    listed = tmp_path / "reportgen/sections.py"
    listed.write_text(listed.read_text().replace("\n)\nIN_DOCUMENT_ORDER", f"\n{LINE})\nIN_DOCUMENT_ORDER"))

    printed = run_python(tmp_path, "-c", PROGRAM)
    expected = ("table: 740", "740 tins", "| Paint | 740 | 3700 |", "too many coats", "Asks for paint for the sample.")
    assert [words for words in expected if words not in printed] == []
    results = json.loads((tmp_path / "out/cart/results.json").read_bytes())
    assert (results["toy"], results["inputs"]["toy"]) == ({"tins": 740}, {"coats": 2})
    assert "740 tins" in (tmp_path / "out/index.html").read_text(encoding="utf-8")
    page = (tmp_path / "out/cart/cart.en.html").read_text(encoding="utf-8").replace("\u00a0", " ")
    places = [page.index(words) for words in ("too little paint", "740 tins", "Stir well", "Paint settles")]
    assert places == sorted(places)


def test_each_section_needs_only_earlier_ones():
    names = [section.name for section in SECTIONS]
    needs = [(section.name, need) for section in SECTIONS for need in section.needs]
    assert needs
    assert [(name, need) for name, need in needs if names.index(need) >= names.index(name)] == []


def test_a_result_that_was_not_declared_as_needed_is_not_silently_absent():
    with pytest.raises(AttributeError, match="crew"):
        _ = Inputs(None, {"sequence": None}).crew
