"""SVG pictures whose references would keep a build drawing for hours."""

import pytest

from reportgen.description import load
from reportgen.methods.calculation import calculate
from tests.render.cases import write

DOT = '<rect id="n0" width="1" height="1"/>'


def nested(level, depth):
    """Each level draws the one below it ten times."""
    return "".join(level.replace("THIS", f"n{n}").replace("BELOW", f"n{n - 1}") for n in range(1, depth + 1))


USES = '<g id="THIS">' + '<use href="#BELOW"/>' * 10 + "</g>"
PATTERNS = '<pattern id="THIS"><g fill="url(#BELOW)">' + "<rect/>" * 10 + "</g></pattern>"
MASKS = '<style>.THIS{mask:url(#BELOW)}</style><mask id="THIS">' + '<rect class="THIS"/>' * 10 + "</mask>"
MARKERS = '<marker id="THIS"><polyline style="marker-mid: url(#BELOW)" points="' + "1,1 " * 10 + '"/></marker>'


def logo(folder, body):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">{body}</svg>'
    (folder / "logo.svg").write_text(svg)
    results = calculate(load(write(folder, document={"logo": "logo.svg"}, fleet={"size": 120, "monitored": 120})))
    codes = [problem.message.key for problem in results.problems if problem.field[:1] == ("document",)]
    return bool(results.description.document.logo.data), codes


REFUSED = {
    "itself": '<use id="a" href="#a"/>',
    "its group": '<g id="a"><g><use xlink:href="#a"/></g></g>',
    "each other": '<g id="a"><use href="#b"/><use href="#b"/></g><g id="b"><use href="#a"/><use href="#a"/></g>',
    "uses": DOT + nested(USES, 9),
    "patterns": DOT + nested(PATTERNS, 9),
    "masks by class": DOT + nested(MASKS, 9),
    "markers": DOT + nested(MARKERS, 9),
    "a long chain": "".join(f'<use id="n{n}" href="#n{n + 1}"/>' for n in range(3000)),
    "a long path": '<path id="n0" d="M0 0' + "L1 1" * 50_000 + '"/>' + nested(USES, 3),
}
KEPT = {
    "a thousand dots": DOT + nested(USES, 3),
    "a scatter plot": DOT + '<use href="#n0"/>' * 30_000,
    "a missing target": '<use href="#none"/><a id="top" href="#top"><rect/></a>',
    "a gradient for all": '<g fill="url(#g)"><linearGradient id="g"><stop/></linearGradient><rect/></g>',
    "clipped by class": '<style>.c{clip-path:url(#c)}</style><clipPath id="c"><rect/></clipPath><rect class="c"/>',
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_picture_that_never_ends_is_left_out_with_a_warning(tmp_path, case):
    assert logo(tmp_path, REFUSED[case]) == (False, ["render.picture_grows"])


@pytest.mark.parametrize("case", KEPT)
def test_ordinary_references_are_kept(tmp_path, case):
    assert logo(tmp_path, KEPT[case]) == (True, [])
