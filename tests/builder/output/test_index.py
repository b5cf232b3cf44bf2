import re
import shutil
from pathlib import Path
from urllib.parse import unquote

import pytest

from tests.browser import opened, sideways_scroll
from tests.builder.helpers import FLEET, QUICK, UNMET_CREW, describe, run

INDEX = Path("out/index.html")


@pytest.fixture
def library():
    describe(Path("in/a.yaml"), FLEET + "document: {revision: 7, logo: missing.png}\n", name="{uk: Щогла, en: Mast}")
    describe(Path("in/b.yaml"), UNMET_CREW, id="станція", name="'<b>{{ 7*7 }} & " + "W" * 130 + "'")
    assert run("build", "in", *QUICK).status == 0


def test_it_lists_every_type_when_one_is_rebuilt_and_drops_a_deleted_one(library):
    describe(Path("in/c.yaml"), name="Newcomer")
    run("build", "in/c.yaml", *QUICK)
    page = INDEX.read_text(encoding="utf-8")
    # 102 of 120 is 85 %.
    for words in ("Щогла", "Mast", "Newcomer", "revision 7", "редакція 7", "85\u00a0%", "missing.png", "not met"):
        assert words in page
    assert "&lt;b&gt;{{ 7*7 }} &amp;" in page
    linked = {unquote(address) for address in re.findall(r'<a href="([^"#]+)"', page)}
    assert linked == {path.relative_to("out").as_posix() for path in Path("out").glob("[!.]*/*")}
    shutil.rmtree("out/a")
    run("build", "in/c.yaml", *QUICK)
    assert "Mast" not in INDEX.read_text(encoding="utf-8")


def test_on_a_phone_it_fits_fetches_nothing_and_switches_language(library):
    with opened([INDEX]) as page:
        page.goto(INDEX.resolve().as_uri())
        for label, shown, hidden in (("Українська", "Щогла", "Mast"), ("English", "Mast", "Щогла")):
            page.click(f"label:text('{label}')")
            text = page.inner_text("main")
            assert (shown in text, hidden in text) == (True, False)
            assert not sideways_scroll(page)
