"""What a format is given to write one edition of a document."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING

from reportgen.assets import Overrides
from reportgen.document import outline
from reportgen.document.blocks import Section
from reportgen.document.outline import Document
from reportgen.language import Language, Msg
from reportgen.language.languages import codes_in
from reportgen.problems import Problem
from reportgen.render.formats import FORMATS, MAIN_VOLUMES, Volume

if TYPE_CHECKING:
    from reportgen.methods.calculation import Results


@dataclass
class Request:
    """One edition of a document, with the results behind it and the problems met in writing it."""

    document: Document
    # A language's code, or two joined by a dash.
    edition: str
    overrides: Overrides = field(default_factory=dict)
    # All the editions of the build, for the links between them.
    editions: Sequence[str] = ()
    # The description's files and results.json, by name.
    attachments: Mapping[str, bytes] = field(default_factory=dict)
    # What the document was composed from, with `results.description`.
    results: Results | None = None
    problems: list[Problem] = field(default_factory=list)
    # The pages made so far: the PDF is laid out from them too.
    html: dict[Volume, str] = field(default_factory=dict)

    @cached_property
    def labels(self) -> dict[str, str]:
        """The number of each section, table, figure and formula, by its key."""
        language = Language(codes_in(self.edition)[0], self.overrides)
        return outline.labels(self.document, language.plain(Msg("document.appendix_letters")))

    @property
    def separate(self) -> bool:
        """Whether the appendices are a second volume."""
        return self.document.info.appendices == "separate"

    def volumes(self, file_format: str) -> tuple[Volume, ...]:
        """Those that the format is to write."""
        return FORMATS[file_format].outputs(self.document.info)

    def part(self, volume: Volume) -> Document:
        """The document with only what this volume holds. The `labels` run through both volumes."""
        if not self.separate or volume not in MAIN_VOLUMES:
            return self.document
        if volume == "calculations":
            return replace(self.document, chapters=[])
        return replace(self.document, appendices=[], sources=[])

    def supplement(self, volume: Volume) -> Section:
        """The title and blocks of one of the `SUPPLEMENTS`."""
        section: Section = import_module(f"reportgen.document.{volume}").compose(self.results)
        return section

    def other_volume(self, volume: Volume) -> Volume | None:
        if not self.separate or volume not in MAIN_VOLUMES:
            return None
        return "instruction" if volume == "calculations" else "calculations"

    def elsewhere(self, volume: Volume) -> set[str]:
        """The keys that a link from this volume finds in the other one."""
        if (other := self.other_volume(volume)) is None:
            return set()
        part = self.part(other)
        return {*outline.keys([*part.chapters, *part.appendices]), *(f"source-{source}" for source in part.sources)}

    def file_name(self, file_format: str, volume: Volume = "instruction", edition: str = "") -> str:
        return FORMATS[file_format].file_name(self.document.equipment.id, edition or self.edition, volume)

    def warn(self, message: Msg) -> None:
        self.problems.append(Problem("warning", message))
