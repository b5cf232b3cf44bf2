"""A checkout with CRLF line ends gives the same bytes, and finds them current."""

import hashlib
import json
import shutil
from pathlib import Path

import pytest
from PIL import Image

import reportgen
from reportgen.assets import TEMPLATES
from reportgen.line_ends import with_lf
from tests.builder.helpers import FROM_TABLE, TABLE, contents, describe, edit, run_apart, stamps

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8">\n<rect width="8" height="8"/>\n</svg>\n'
OPTIONS = {"lang": "en", "templates": "style"}


def check_out_with_crlf(*folders):
    for folder in folders:
        for name, data in contents(Path(folder)).items():
            if b"\0" not in data:
                Path(folder, name).write_bytes(data.replace(b"\n", b"\r\n"))


@pytest.fixture
def library():
    describe(Path("in/a.yaml"), FROM_TABLE + "document: {logo: logo.svg}\n")
    Path("in/parts.csv").write_text(TABLE)
    Path("in/logo.svg").write_text(SVG)
    Path("style/messages/en").mkdir(parents=True)
    Path("style/messages/en/index.yaml").write_text("title: Ours\n")


def test_inputs_templates_and_outputs(library):
    typed = Path("in/a.yaml").read_bytes()
    reportgen.build("in", **OPTIONS)
    first = contents(Path("out"))
    check_out_with_crlf("in", "style", "out")
    assert contents(Path("out")) != first
    before = stamps(Path("out"))
    assert reportgen.build("in", check=True, **OPTIONS).stale == []
    assert reportgen.build("in", **OPTIONS).outcomes[0].state == "current"
    assert stamps(Path("out")) == before

    reportgen.build("in", "again", **OPTIONS)
    assert contents(Path("again")) == first
    described = json.loads(first["a/results.json"])["provenance"]["files"][0]
    assert (described["size"], described["sha256"]) == (len(typed), hashlib.sha256(typed).hexdigest())

    edit(Path("in/parts.csv"), "10 min", "11 min")
    assert Path("out/a/a.en.pdf") in reportgen.build("in", check=True, **OPTIONS).stale


def test_the_products_own_files(library):
    reportgen.build("in", format="html", **OPTIONS)
    shutil.copytree(Path(reportgen.__file__).parent, "reportgen")
    shutil.copytree(TEMPLATES, "reportgen/templates", dirs_exist_ok=True)
    check_out_with_crlf("reportgen")
    # `python -m` takes the package from the current folder.
    ran = run_apart("build", "in", "-o", "again", "-j1", "--lang", "en", "--format", "html", "--templates", "style")
    assert ran.status == 0, ran.err
    assert contents(Path("again")) == contents(Path("out"))


def test_a_picture_is_not_text():
    Image.new("RGB", (8, 8)).save("a.png")
    data = Path("a.png").read_bytes()
    assert b"\r\n" in data
    assert with_lf(data) == data


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_text_in_any_encoding(encoding):
    """In UTF-16 the two bytes of U+0A0D or U+0D0A are those of CRLF."""
    text = "\ufeffЩогла\u0a0d\u0d0a\n\nb\n"
    assert with_lf(text.replace("\n", "\r\n").encode(encoding)) == text.encode(encoding)
