"""An organisation's own templates, styles and messages."""

import base64

import pytest

from reportgen.problems import InputError
from reportgen.render import Renderer
from reportgen.render.overrides import check_overrides
from tests.render.cases import example

MARK = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>'


def page(overrides, edition="en"):
    return Renderer(overrides).instruction_html(example("fleet-120"), edition)


def test_single_files_and_single_messages_are_replaced_and_the_rest_stays():
    overrides = {
        "parts/footer.html": b'<div class="footer">Own {{ document.equipment.id }} {% include "mine.html" %}</div>',
        "mine.html": b"footer",
        "styles/custom.css": "\ufeffh1 { background: url(../mark.svg) }\r\n".encode(),
        "mark.svg": MARK,
        "messages/en/document.yaml": b"summary: At a glance\n",
    }
    assert check_overrides(overrides) == []
    html = page(overrides)
    assert "Own fleet-120 footer" in html
    assert f"url(data:image/svg+xml;base64,{base64.b64encode(MARK).decode()})" in html
    assert "At a glance" in html
    assert "Change record" in html
    assert "At a glance" not in page(overrides, "uk") + page({})


@pytest.mark.parametrize(
    ("name", "data", "severity", "words", "line"),
    [
        ("parts/foter.html", b"x", "warning", "parts/footer.html", None),
        ("parts/footer.html", b"\n{% if %}", "error", "template", 2),
        ("parts/footer.html", "Підвал".encode("cp1251"), "error", "UTF-8", None),
        ("styles/custom.css", b"h1 { background: url(../../up.png) }", "warning", "up.png", None),
        ("messages/en/document.yaml", b"sumary: x", "error", "summary", None),
        ("messages/en/document.yaml", b"revision: Issue {number}", "error", "number", None),
        ("messages/en/document.yaml", b"title: x\nsummary: a: b", "error", "name: text", 2),
    ],
)
def test_a_fault_is_named_with_its_place(name, data, severity, words, line):
    (problem,) = check_overrides({name: data})
    assert (problem.severity, problem.place.file, problem.place.line) == (severity, name, line)
    assert words in problem.text.en


def test_an_undefined_name_is_bad_input_at_its_line():
    with pytest.raises(InputError, match=r"parts/footer.html:2: error: .*misspelt"):
        page({"parts/footer.html": b"\n{{ misspelt }}"})
