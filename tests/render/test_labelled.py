"""Figures that hold their own words, and users' pictures as pixels."""

import io
from itertools import combinations, pairwise

import pytest
from PIL import Image

from reportgen.description.models import Picture
from reportgen.document.plots import Axis, Curve, LinePlot, MapPlot, Mark, TreeNode
from reportgen.language import Text
from reportgen.render.edition import Edition
from reportgen.render.labelled import UnreadablePicture, labelled, plot_images, users_image
from tests.render.cases import long_name

WIDTH = 490
LONG = Text(uk=long_name(1), en="Transceiver with automatic gain control " * 3)
X, Y = Axis(Text(uk="Час, год", en="Time, h")), Axis(LONG)


def chain(depth, label):
    node = TreeNode("last", "end", "no")
    for number in range(depth):
        node = TreeNode(label, "check", "no", [TreeNode(f"leaf{number}", "end", "yes"), node])
    return node


PLOTS = {
    "lines": LinePlot(X, Y, [Curve(LONG, [0, 1], [1e6, 2e6]), Curve("other", [0, 1], [0, 9])], [Mark("limit", y=5e5)]),
    "map": MapPlot(X, Y, range(11), range(12), [[1234567.0] * 11] * 12, "cost", (1, 1), "best", [(0, 0)], "limit"),
    "across": chain(4, "12"),
    "downwards": chain(9, Text(uk=f"Крок\n{long_name(1)}", en="Step\nother")),
}
EXPECTED = {
    "lines": ["Час, год / Time, h", "0,4", "2 000 000", "other", "limit"],
    "map": ["cost", "best", "11", "1 234 567", "(1 234 567)"],
    "across": ["12", "yes", "no", "leaf3", "last"],
    "downwards": ["yes", "no", "leaf8", "last"],
}


@pytest.mark.parametrize("kind", PLOTS)
def test_every_word_is_drawn_inside_the_picture_and_clear_of_the_others(kind):
    canvas = labelled(PLOTS[kind], Edition("uk-en", {}), WIDTH)
    assert set(EXPECTED[kind]) <= {word.text.replace("\u00a0", " ") for word in canvas.words}
    for word in canvas.words:
        assert -0.01 <= word.left < word.right <= WIDTH + 0.01, word
        assert -0.01 <= word.top < word.bottom <= canvas.height, word
    for a, b in combinations(canvas.words, 2):
        across, down = min(a.right, b.right) - max(a.left, b.left), min(a.bottom, b.bottom) - max(a.top, b.top)
        assert min(across, down) < 0.01, (a, b)
    (image,) = plot_images(canvas, 2000)
    pixels = Image.open(io.BytesIO(image.data)).convert("L")
    scale = pixels.width / WIDTH
    assert pixels.height == pytest.approx(image.height * scale, abs=3)
    assert all(pixels.crop([round(edge * scale) for edge in word[1:]]).getextrema()[0] < 100 for word in canvas.words)


def test_a_tall_tree_is_cut_between_its_boxes():
    canvas = labelled(PLOTS["downwards"], Edition("uk", {}), WIDTH)
    slices = canvas.slices(200)
    assert (slices[0][0], slices[-1][1], len(slices) > 2) == (0, canvas.height, True)
    assert all(0 < bottom - top <= 200 for top, bottom in slices)
    for (_, cut), (start, _) in pairwise(slices):
        assert cut == start
        assert not any(word.top < cut < word.bottom for word in canvas.words)


def test_a_character_that_no_font_has_is_reported():
    assert labelled(TreeNode("⌀120 漢", "end"), Edition("en", {}), WIDTH).lacking == {"漢"}


def svg(attributes, content=""):
    data = f'<svg xmlns="http://www.w3.org/2000/svg" {attributes}>{content}</svg>'.encode()
    return Picture(name="a.svg", media_type="image/svg+xml", data=data)


@pytest.mark.parametrize(
    ("attributes", "size"),
    [
        ('width="200" height="100"', (150, 75)),
        ('width="2in" height="1in"', (144, 72)),
        ('viewBox="0 0 10 10"', (180, 180)),
        ('width="90000" height="9000"', (490, 49)),
    ],
)
def test_an_svg_keeps_its_shape_and_fits(attributes, size):
    image = users_image(svg(attributes), WIDTH, 180)
    assert (image.width, image.height) == pytest.approx(size, rel=0.01)


def test_the_words_of_an_svg_are_drawn_in_our_font_whichever_it_names():
    def drawn(style):
        return users_image(svg('width="90" height="30"', f'<text y="20" {style}>Гніздо X1</text>'), 90, 30).data

    assert Image.open(io.BytesIO(drawn(""))).getbbox() is not None
    assert drawn("") == drawn('font-family="Arial"') == drawn('style="font-family: monospace"')


def test_an_svg_of_no_size_is_refused():
    with pytest.raises(UnreadablePicture):
        users_image(svg('width="0" height="0"'), WIDTH, 180)


def test_a_photograph_is_turned_upright_and_put_into_screen_colours():
    for mode in ("RGB", "CMYK"):
        exif = Image.Exif()
        exif[0x0112] = 6
        Image.new(mode, (80, 40)).save(saved := io.BytesIO(), "JPEG", exif=exif)
        image = users_image(Picture(name="a.jpg", media_type="image/jpeg", data=saved.getvalue()), WIDTH, 180)
        stored = Image.open(io.BytesIO(image.data))
        assert (stored.size, stored.mode, stored.getexif().get(0x0112, 1)) == ((40, 80), "RGB", 1)
        assert (image.format, image.width, image.height) == ("jpeg", 30, 60)
