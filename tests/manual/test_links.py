"""Every link of the manual leads somewhere, and every page can be reached from the README."""

import re
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

from tests.manual.pages import PAGES, ROOT, tokens_of


def anchors(page):
    """As GitHub and GitLab make them from the headings."""
    titles = [after.content for token, after in pairwise(tokens_of(page)) if token.type == "heading_open"]
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def links(page):
    """(file, anchor) for each link and picture within the repository."""
    children = [child for token in tokens_of(page) for child in token.children or ()]
    for address in filter(None, (child.attrGet("href") or child.attrGet("src") for child in children)):
        parts = urlsplit(address)
        if not parts.scheme:
            file = (ROOT / page).parent / unquote(parts.path) if parts.path else ROOT / page
            yield file.resolve(), unquote(parts.fragment)


def dead_links(page):
    return [(file, anchor) for file, anchor in links(page) if not file.exists() or anchor not in _places(file)]


def _places(file):
    return {"", *(anchors(file) if file.suffix == ".md" else ())}


@pytest.mark.parametrize("page", PAGES)
def test_no_link_is_dead(page):
    assert dead_links(page) == []


def test_a_dead_link_or_anchor_is_found(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("# A `b`, c\n\n[a](#a-b-c) [b](#gone)\n\n| x |\n|---|\n| [c](gone.md) |\n")
    assert [(file.name, anchor) for file, anchor in dead_links(page)] == [("page.md", "gone"), ("gone.md", "")]


def test_the_readme_links_to_every_page():
    linked = {file for file, _ in links("README.md")}
    assert [page for page in PAGES[1:] if Path(ROOT, page).resolve() not in linked] == []
