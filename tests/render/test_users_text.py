"""Whatever users type is printed as typed, and a page never reaches for anything outside itself."""

import io
import threading
from html.parser import HTMLParser
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from PIL import Image
from pypdf import PdfReader

from reportgen.description import load
from reportgen.render import Renderer
from tests.render.cases import AWKWARD, document_of, made_of, write

FLEET = {"size": 120, "monitored": 102}


class _Words(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.text = ""
        self.feed(html.partition("<body>")[2])

    def handle_data(self, data):
        self.text += data


def squeezed(text):
    return "".join(text.split())


def test_every_text_is_printed_as_typed(tmp_path):
    typed = []

    def text():
        typed.append(f"{AWKWARD} №{len(typed)}№")
        return typed[-1]

    def note():
        return [{"level": "caution", "text": text()}]

    step = {"action": text(), "parameter": text(), "min": 1, "unit": text(), "on_deviation": text(), "safety": note()}
    wear = {"name": text(), "nominal": 2, "limit": 1, "unit": text()}
    life = {"distribution": "weibull", "scale": "3000 h", "shape": 2}
    document = made_of(
        tmp_path,
        equipment={"id": "case", "name": text()},
        currency=text(),
        document={
            "layout": "framed",
            "designation": text(),
            "organization": text(),
            "revision": text(),
            "signatures": {role: text() for role in ("developed", "checked", "norm_control", "approved")},
            "changes": [{"revision": "1", "note": text()}],
        },
        safety=note(),
        instruments=[{"id": "i", "name": text()}],
        subsystems=[
            {"id": text(), "name": text(), "mtbf": "900 h", "check_time": "5 min", "safety": note(), "steps": [step]},
            {"id": "b", "name": text(), "mtbf": "500 h", "check_time": "9 min", "instruments": ["i"]},
        ],
        sequence={"method": "rate_per_time"},
        isolation={
            "faults": [{"id": "a", "name": text(), "remedy": text()}, {"id": "b"}],
            "checks": [{"id": "t", "name": text(), "time": "1 min", "detects": ["a"]}],
        },
        policy={
            "horizon": "1 year",
            "interval": "1000 h",
            "iterations": 50,
            "elements": [{"id": "e", "name": text(), "life": life, "level": 0.5, "parameter": wear, "part_cost": 2}],
        },
    )
    rendered = Renderer().render(document, "uk", ["html", "pdf"])
    assert rendered.problems == ()
    html = rendered.files["case.uk.html"].decode()
    assert "<b>x</b>" not in html
    reader = PdfReader(io.BytesIO(rendered.files["case.uk.pdf"]))
    assert reader.metadata.title.startswith(document.equipment.name.uk)
    pages = [squeezed(page.extract_text()) for page in reader.pages]
    for printed in (squeezed(_Words(html).text), "".join(pages)):
        assert [words for words in typed if squeezed(words) not in printed] == []
        # Every copy is whole, not just one of each.
        assert printed.count("7*7") == printed.count(squeezed(AWKWARD))
    assert all(squeezed(document.info.designation.uk) in page for page in pages)


def test_a_character_that_no_font_has_is_reported(tmp_path):
    document = made_of(tmp_path, equipment={"id": "case", "name": "Блок 電 ₴ ⁻⁶"}, fleet=FLEET)
    (problem,) = Renderer().render(document, "en", ["html"]).problems
    assert problem.text.en.count("U+") == 1
    assert "U+96FB" in problem.text.en


def test_a_missing_picture_is_reported_and_the_page_goes_without(tmp_path):
    path = write(tmp_path, document={"logo": "gone.png"}, fleet=FLEET)
    assert ["gone.png" in warning.text.en for warning in load(path).origin.warnings] == [True]
    assert "<img" not in Renderer().instruction_html(document_of(path), "en")


@pytest.fixture
def server():
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as listening:
        threading.Thread(target=listening.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{listening.server_port}", asked
        listening.shutdown()


def test_an_address_in_a_template_is_reported_and_not_followed(tmp_path, server):
    address, asked = server
    Image.new("RGB", (9, 9)).save(outside := tmp_path / "outside.png")
    overrides = {
        "parts/footer.html": f'<img src="{address}/a.png"><img src="{outside.as_uri()}">'.encode(),
        "styles/custom.css": f"@import url({address}/b.css); h1 {{ background: url({outside.as_uri()}) }}".encode(),
    }
    rendered = Renderer(overrides).render(made_of(tmp_path, fleet=FLEET), "en", ["pdf"])
    assert asked == []
    assert [image for page in PdfReader(io.BytesIO(rendered.files["case.en.pdf"])).pages for image in page.images] == []
    said = " ".join(problem.text.en for problem in rendered.problems)
    assert "a.png" in said
    assert "outside.png" in said
