"""What a build is asked to make."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.language import LANGUAGES, MAIN_LANGUAGES, Join, Msg
from reportgen.language.languages import BILINGUAL
from reportgen.problems import InputError, Problem
from reportgen.render.formats import DEFAULT_FORMATS, FORMATS

if TYPE_CHECKING:
    from reportgen.description.models import Description

EDITIONS = (*LANGUAGES, BILINGUAL)
RESULTS_NAME = "results.json"
INDEX_NAME = "index.html"


@dataclass(frozen=True)
class BuildOptions:
    """The editions and formats to make, and where to put them."""

    out: Path
    editions: tuple[str, ...] = MAIN_LANGUAGES
    formats: tuple[str, ...] = DEFAULT_FORMATS
    templates: Path | None = None
    force: bool = False
    check: bool = False

    def output_names(self, description: Description) -> tuple[str, ...]:
        """The files that these options make of one description."""
        names = (
            FORMATS[name].file_name(description.equipment.id, edition, volume)
            for edition in self.editions
            for name in sorted(self.formats)
            for volume in FORMATS[name].outputs(description.document)
        )
        return (*names, RESULTS_NAME)


def editions_from(typed: str | Iterable[str]) -> tuple[str, ...]:
    """The editions that `--lang` names."""
    return _chosen("--lang", typed, EDITIONS)


def formats_from(typed: str | Iterable[str]) -> tuple[str, ...]:
    """The formats that `--format` names."""
    return _chosen("--format", typed, tuple(FORMATS))


def _chosen(option: str, typed: str | Iterable[str], known: tuple[str, ...]) -> tuple[str, ...]:
    """In the order of `known`, so that `en,uk` and `uk,en` are the same build."""
    text = typed if isinstance(typed, str) else ",".join(typed)
    words = set(text.lower().replace(",", " ").split())
    if not words or not words <= set(map(str.lower, known)):
        message = Msg("build.unknown_choice", option=option, typed=text, known=Join(known))
        raise InputError([Problem("error", message)])
    return tuple(word for word in known if word.lower() in words)
