"""The PDF as an archive file and for a screen reader, from a description with every awkward input."""

import base64
import io
import os
import shutil
import subprocess
import sys

import pytest
from PIL import Image
from pypdf import PdfReader

from reportgen.render import Renderer
from tests.render.cases import made_of, subsystems

SIGNS = "⌀120 ▲ ≤ ₴ ⚠"
PICTURES = {
    "plain.png": ("RGB", (200, 0, 0)),
    "clear.png": ("RGBA", (0, 0, 200, 90)),
    "deep.png": ("I;16", 30000),
    "photo.jpg": ("RGB", (0, 200, 0)),
    "print.jpg": ("CMYK", (255, 0, 0, 0)),
}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("archive")
    for name, (mode, colour) in PICTURES.items():
        Image.new(mode, (30, 20), colour).save(folder / name)
    inside = base64.b64encode((folder / "print.jpg").read_bytes()).decode()
    (folder / "drawing.svg").write_text(
        f"""<svg xmlns="http://www.w3.org/2000/svg" width="200" height="60">
        <image href="data:image/jpeg;base64,{inside}" width="30" height="20"/>
        <text y="40" font-family="Arial" opacity="0.5">Ø <tspan style="font-family: monospace">Ω ✓</tspan></text>
        </svg>""",
        encoding="utf-8",
    )
    pictures = [*PICTURES, "drawing.svg"]
    listed = subsystems(len(pictures), lambda number: f"Shaft {SIGNS}" if number == 1 else f"Unit {number}", 1)
    document = made_of(
        folder,
        equipment={"id": "case", "name": SIGNS},
        document={"logo": "plain.png", "layout": "framed", "appendices": "separate"},
        subsystems=[entry | {"picture": picture} for entry, picture in zip(listed, pictures, strict=True)],
        sequence={"method": "rate_per_time", "stop": {"coverage": 0.8}},
    )
    rendered = Renderer().render(document, "uk", ["pdf"], attachments={"дані/fans.csv": b"1", "results.json": b"{}"})
    assert rendered.problems == ()
    return rendered.files


@pytest.fixture(scope="module")
def volumes(files):
    return [PdfReader(io.BytesIO(files[name])) for name in ("case.uk.pdf", "case.uk.calculations.pdf")]


def tags(node):
    yield node
    for child in (child.get_object() for child in node["/K"]):
        if isinstance(child, dict) and "/S" in child:
            yield from tags(child)


def tags_of(reader):
    return list(tags(reader.root_object["/StructTreeRoot"]["/K"]))


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_verapdf_accepts_every_volume(files, tmp_path):
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    # It checks each file against the standards that the file itself claims.
    done = subprocess.run(["verapdf", "--format", "text", "-v", *files], cwd=tmp_path, capture_output=True, text=True)
    verdicts = sorted((line.split()[0], line.split()[-1]) for line in done.stdout.splitlines())
    assert verdicts == [("PASS", "3a")] * 3 + [("PASS", "ua1")] * 3, done.stdout + done.stderr


def test_pictures_are_in_screen_colours_and_keep_them(volumes):
    images = {image.name: image for image in volumes[0].pages[0].images}.values()
    objects = [image.indirect_reference.get_object() for image in images]
    assert {image["/ColorSpace"] for image in objects} == {"/DeviceRGB", "/DeviceGray"}
    assert not any(image["/Interpolate"].value for image in objects)
    colours = [image.image.convert("RGB").getpixel((5, 5)) for image in images]
    for wanted in [(0, 255, 255), (117, 117, 117), (200, 0, 0)]:
        assert any(colour == pytest.approx(wanted, abs=3) for colour in colours), wanted


def test_signs_in_a_heading_and_text_in_a_picture_are_set_in_the_documents_own_fonts(volumes):
    assert SIGNS.replace(" ", "") in "".join(volumes[0].pages[0].extract_text().split())
    fonts = volumes[0].pages[0]["/Resources"]["/Font"].values()
    assert all("+Report-" in font.get_object()["/BaseFont"] for font in fonts)


def test_an_attachment_from_a_folder_has_a_plain_name(volumes):
    assert sorted({file.get_object()["/UF"] for file in volumes[0].root_object["/AF"]}) == [
        "results.json",
        "дані%2Ffans.csv",
    ]


def test_figures_formulas_and_links_have_alternative_text(volumes):
    found = [tag for reader in volumes for tag in tags_of(reader)]
    figures = [tag["/Alt"] for tag in found if tag["/S"] == "/Figure"]
    assert len(figures) > len(PICTURES) + 2, "the pictures, the logo and a plot"
    assert all(figures)
    assert any(")/(" in tag["/Alt"] for tag in found if tag["/S"] == "/Formula")
    links = [link.get_object()["/Contents"] for link in volumes[0].pages[1]["/Annots"]]
    assert any("Вихідні дані" in text for text in links)


def test_a_table_has_one_header_and_full_rows(volumes):
    tables = [tag for reader in volumes for tag in tags_of(reader) if tag["/S"] == "/Table"]
    assert tables
    for table in tables:
        rows = [tag for tag in tags(table) if tag["/S"] == "/TR"]
        widths = {sum(cell.get_object().get("/A", {}).get("/ColSpan", 1) for cell in row["/K"]) for row in rows}
        assert len(widths) == 1
        assert [tag["/S"] for tag in tags(table)].count("/THead") <= 1


def test_the_fonts_stay_with_a_cyrillic_temporary_folder_under_windows_1251(tmp_path):
    locale = "uk_UA.CP1251"
    command = ["localedef", "-i", "C", "-f", "CP1251", "--force", tmp_path / locale]
    if shutil.which("localedef"):
        subprocess.run(command, capture_output=True)
    if not (tmp_path / locale / "LC_CTYPE").exists():
        pytest.skip("no such locale can be made here")
    folder = os.fsencode(tmp_path) + "/Тимчасова".encode("cp1251")
    os.mkdir(folder)  # noqa: PTH102
    settings = {"TMPDIR": os.fsdecode(folder), "LOCPATH": str(tmp_path), "LC_ALL": locale, "PYTHONUTF8": "0"}
    program = """if True:
        import sys
        assert sys.getfilesystemencoding() == "cp1251"
        from reportgen.render import pdf
        from reportgen.render.html.fonts import embedded_fonts
        page = f"<style>{embedded_fonts('')[0]} p {{font-family: 'Report Serif'}}</style><p>Text"
        sys.stdout.buffer.write(pdf.write_pdf(pdf.paginate(page), {}, None))"""
    done = subprocess.run([sys.executable, "-c", program], env=os.environ | settings, capture_output=True)
    assert done.returncode == 0, done.stderr
    (font,) = PdfReader(io.BytesIO(done.stdout)).pages[0]["/Resources"]["/Font"].values()
    assert font.get_object()["/BaseFont"].endswith("+Report-Serif")
