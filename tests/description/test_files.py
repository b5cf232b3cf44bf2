"""The files that a description names."""

import io
from pathlib import Path

import pytest
from PIL import Image

from reportgen.description import inputs_of, load
from tests.description.helpers import FLEET, HEAD, error, read, said, write

SVG = '<svg xmlns="http://www.w3.org/2000/svg">%s</svg>'


def raster(kind):
    data = io.BytesIO()
    Image.new("RGB", (40, 40)).save(data, kind)
    return data.getvalue()


def with_logo(name):
    return load(write("in/d.yaml", f"{HEAD}{FLEET}document:\n  logo: {name}"))


@pytest.mark.parametrize(
    ("data", "media_type"), [(raster("PNG"), "image/png"), (raster("JPEG"), "image/jpeg"), (SVG % "", "image/svg+xml")]
)
def test_a_picture_is_known_by_its_content(data, media_type):
    write("in/мої фото/logo.png", data)
    description = with_logo("мої фото\\logo.png")
    assert (description.document.logo.media_type, description.origin.warnings) == (media_type, ())
    assert inputs_of(description)["document"]["logo"] == {"name": "мої фото/logo.png"}


def test_a_picture_must_lie_within_the_folder():
    outside = Path(write("outside.svg", SVG % "")).resolve()
    Path("in").mkdir()
    Path("in/link.svg").symlink_to(outside)
    for name in ("../outside.svg", outside, "link.svg"):
        assert "outside the description’s folder" in error(name, with_logo)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (raster("PNG")[:50], "not a valid"),
        ("<html/>", "not a valid"),
        (SVG % '<image href="../outside.png"/>', "refers to other files"),
        (SVG % "<style>@import 'other.css';</style>", "refers to other files"),
        (SVG % "<script/>", "script"),
    ],
)
def test_a_picture_that_cannot_be_used_is_left_out_with_a_warning(monkeypatch, data, cause):
    # As it is once a PDF has been made in this process.
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)
    write("in/logo", data)
    description = with_logo("logo")
    assert description.document.logo.data == b""
    assert cause in said(description.origin.warnings)[0]


def test_a_missing_picture_is_a_warning_and_a_missing_table_an_error():
    origin = with_logo("logo.png").origin
    assert (origin.missing, len(origin.warnings)) == (("logo.png",), 1)
    assert "d.yaml:3:13: error: subsystems: there is no file “t.csv”" in error(f"{HEAD}{FLEET}subsystems: t.csv")


def test_a_full_path_is_kept_out_of_the_result():
    table = Path(write("tables/t.csv", "id;L\na;1")).resolve()
    assert read(f"{HEAD}{FLEET}subsystems: {table}").origin.files[1].name == "tables/t.csv"


def test_what_is_not_a_description():
    assert "there is no file" in error("absent.yaml", load)
    assert "not an ordinary file" in error(".", load)
    assert "is a table, not a description" in error(write("t.csv", "id;L\na;1"), load)
