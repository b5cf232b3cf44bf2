"""The HTML in a real Chromium."""

import re

import pytest

from reportgen.render import Renderer
from tests.browser import opened, sideways_scroll
from tests.recompute import check_formulas
from tests.render.cases import example, long_name, made_of, subsystems
from tests.support import check_links

# Tables and formulas scroll inside their own box; text and the labels of plots must fit.
_CUT_OFF = """() => [...document.querySelectorAll("h1, h2, h3, p, li, figcaption, .notice, .plot span:not(:empty)")]
    .filter(node => !node.closest(".scroll"))
    .filter(node => {
        const words = document.createRange();
        words.selectNodeContents(node);
        const box = words.getBoundingClientRect();
        return box.left < 0 || box.right > innerWidth;
    })
    .map(node => node.textContent)"""


def written(document, folder, editions):
    renderer = Renderer()
    for edition in editions:
        rendered = renderer.render(document, edition, ["html"], editions)
        assert rendered.problems == ()
        for name, data in rendered.files.items():
            (folder / name).write_bytes(data)
    return sorted(folder.glob("*.html"))


def check_on_screens(page, path):
    page.goto(path.as_uri())
    for width in (1280, 375):
        page.set_viewport_size({"width": width, "height": 800})
        assert not sideways_scroll(page), f"{path.name} at {width} px"
        assert page.evaluate(_CUT_OFF) == []


@pytest.mark.parametrize("first", ["uk", "uk-en"])
@pytest.mark.slow
def test_the_full_example(tmp_path, first):
    files = written(example("relay-station"), tmp_path, [first, "en"])
    with opened(files) as page:
        for path in files:
            html = path.read_text(encoding="utf-8")
            check_links(html)
            assert ".card." in path.name or check_formulas(html) > 25
            check_on_screens(page, path)
            assert page.locator(".plot:not([aria-label]), img:not([alt]), [aria-label=''], [alt='']").count() == 0
            for target in page.eval_on_selector_all("a:not([href^='#'])", "links => links.map(link => link.href)"):
                assert target in [file.as_uri() for file in files]

        page.goto((tmp_path / f"relay-station.{first}.html").as_uri())
        page.set_viewport_size({"width": 375, "height": 667})
        assert page.locator("#summary > :nth-child(2)").bounding_box()["y"] < 560, "the summary is on the first screen"
        page.click(".toolbar a[hreflang=en]")
        assert page.get_attribute("html", "lang") == "en"
        rows = page.locator("#summary tbody tr", has_text=re.compile(r"\d"))
        assert rows.count() == rows.filter(has=page.locator("a")).count() > 5
        steps = page.eval_on_selector_all(".appendix .step", "steps => steps.map(step => `#${step.id}`)")
        times = page.locator("#summary tbody a", has_text=re.compile(r"^[\d.]+\smin$")).all()
        minutes = next(link for link in times if link.get_attribute("href") in steps)
        promised, _ = minutes.inner_text().split()
        minutes.click()
        derived, unit = page.locator(".appendix .step:target .result").inner_text().split()
        # The summary may give fewer digits.
        assert (round(float(derived), len(promised.partition(".")[2])), unit) == (float(promised), "min")


def test_long_names_on_a_phone_even_with_no_space_in_them(tmp_path):
    def name(number):
        return long_name(number) if number == 2 else f"{number}{'Ж' * 149}"

    document = made_of(
        tmp_path,
        equipment={"id": "case", "name": name(0)},
        subsystems=subsystems(3, name, with_steps=2),
        sequence={"method": "rate_per_time"},
    )
    files = written(document, tmp_path, ["uk-en"])
    with opened(files) as page:
        for path in files:
            check_on_screens(page, path)
