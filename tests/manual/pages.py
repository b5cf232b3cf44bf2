"""The README and the pages of docs/, parsed."""

import re
from functools import cache
from pathlib import Path

from markdown_it import MarkdownIt

ROOT = Path(__file__).parents[2]
PAGES = ["README.md", *sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob("docs/**/*.md"))]


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


@cache
def tokens_of(page):
    return MarkdownIt().enable("table").parse(text_of(page))


def examples(page, language):
    return [token.content for token in tokens_of(page) if token.type == "fence" and token.info == language]


def rows_of(page):
    """(the heading above, the cells as typed) for each row of each table, without the headers."""
    heading, cells, tokens = "", [], tokens_of(page)
    for token, following in zip(tokens, [*tokens[1:], None], strict=True):
        if token.type == "heading_open":
            heading = following.content
        elif token.type == "td_open":
            cells.append(following.content)
        elif token.type == "tr_close" and cells:
            yield heading, cells
            cells = []


def names_in(cell):
    return re.findall(r"`([^`]+)`", cell)
