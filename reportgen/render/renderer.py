"""A document's files, as bytes."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from reportgen.assets import Overrides
from reportgen.document.blocks import Figure
from reportgen.document.outline import Document
from reportgen.methods.calculation import Results
from reportgen.problems import Problem
from reportgen.render.formats import FORMATS
from reportgen.render.request import Request


@dataclass(frozen=True)
class Rendered:
    """One edition's files by name, and the problems met in making them."""

    files: dict[str, bytes]
    problems: tuple[Problem, ...]


class Renderer:
    """Writes documents with an organisation's own templates, if it has any."""

    def __init__(self, overrides: Overrides | None = None) -> None:
        self._overrides = overrides or {}

    def render(
        self,
        document: Document,
        edition: str,
        formats: Collection[str],
        editions: Sequence[str] = (),
        attachments: Mapping[str, bytes] | None = None,
        results: Results | None = None,
    ) -> Rendered:
        """One edition's files in each of the formats. The arguments are those of a `Request`."""
        request = Request(document, edition, self._overrides, editions, attachments or {}, results)
        files = {}
        for name in formats:
            for volume, data in FORMATS[name].load().write(request).items():
                files[request.file_name(name, volume)] = data
        return Rendered(files, tuple(dict.fromkeys(request.problems)))

    def instruction_html(self, document: Document, edition: str, editions: Sequence[str] = ()) -> str:
        from reportgen.render.html import volume_html

        return volume_html(Request(document, edition, self._overrides, editions), "instruction")


def figure_page(figure: Figure, language: str) -> bytes:
    """One figure as an HTML page of its own."""
    from reportgen.render.html import figure_html

    return figure_html(figure, language).encode()
