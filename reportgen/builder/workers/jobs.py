"""The two jobs that a worker does: calculate a type, and render its editions. Neither touches a disk.

Descriptions and results travel pickled, so the process that hands out the jobs need not import what they hold.
"""

from __future__ import annotations

import gc
import json
import pickle
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reportgen.assets import Overrides
from reportgen.builder.cache.fingerprints import code_fingerprint
from reportgen.builder.hashes import fingerprint
from reportgen.builder.notes import Note
from reportgen.builder.options import RESULTS_NAME, BuildOptions
from reportgen.builder.output.folder import OutputFolder
from reportgen.builder.output.manifest import Summary
from reportgen.language import Msg, in_every_language
from reportgen.problems import InputError
from reportgen.render.formats import usable

if TYPE_CHECKING:
    from reportgen.document.content import SectionContent
    from reportgen.methods.calculation import Results


@dataclass(frozen=True)
class CachedResults:
    """The last build's results.json, and the fingerprints of the numbers that its slow sections started from."""

    simulation: str
    results_json: bytes

    @cached_property
    def content(self) -> Any:
        return json.loads(self.results_json)

    @classmethod
    def read(cls, folder: OutputFolder, equipment_id: str) -> CachedResults | None:
        """None when the folder has no results.json of this type as a build left it."""
        manifest = folder.manifest(equipment_id)
        results_json = folder.saved_results(manifest) if manifest else None
        return cls(manifest.simulation, results_json) if manifest and results_json else None


@dataclass(frozen=True)
class Calculated:
    """What the calculation of one description gives back. `cells` are those of its document's tables."""

    pickled_results: bytes
    results_json: bytes
    simulation: str
    notes: tuple[Note, ...]
    summary: Summary
    cells: int


@dataclass(frozen=True)
class RenderedPages:
    """What a rendering job gives back: the files by name, and what it met on the way."""

    files: dict[str, bytes]
    notes: tuple[Note, ...]
    obstacles: tuple[Msg, ...]


class CalculationDeferred(Exception):
    """A calculation was not started, since it is expected to take this long."""

    def __init__(self, seconds: float) -> None:
        super().__init__(seconds)
        self.seconds = seconds


def calculate_type(
    pickled_description: bytes,
    earlier: CachedResults | None,
    overrides: Overrides,
    progress: Callable[[float], None] | None = None,
    announce: Callable[[float], None] | None = None,
) -> Calculated:
    """The results of one description, with its results.json and its entry in the index."""
    from reportgen.builder.results_file import as_dict, json_text
    from reportgen.document.parts import parts
    from reportgen.methods.calculation import calculate

    description = pickle.loads(pickled_description)
    keys: list[str] = []

    def recall(section: str, numbers: str, result: type) -> Any:
        keys.append(fingerprint(code_fingerprint(), section, numbers))
        if earlier and keys[-1] in earlier.simulation.split():
            return _adapter(result).validate_python(earlier.content[section])
        return None

    results = calculate(description, progress, recall, announce)
    content = as_dict(results)
    notes = tuple(map(Note.from_json, [*content["warnings"], *content["notes"]]))
    contents = parts(results)
    summary = _summary(results, contents, overrides)
    results_json = json_text(content).encode(errors="backslashreplace")
    return Calculated(pickle.dumps(results), results_json, " ".join(keys), notes, summary, _cells(contents))


@cache
def _adapter(result: type) -> Any:
    from pydantic import TypeAdapter

    return TypeAdapter(result)


def calculate_if_short(
    pickled_description: bytes, earlier: CachedResults | None, overrides: Overrides
) -> Calculated | CalculationDeferred:
    """A worker cannot speak in the middle of a job, so it hands a long one back to be announced and sent again."""

    def hand_back(seconds: float) -> None:
        raise CalculationDeferred(seconds)

    try:
        return calculate_type(pickled_description, earlier, overrides, announce=hand_back)
    except CalculationDeferred as long:
        return long


def render_editions(
    calculated: Calculated, editions: tuple[str, ...], options: BuildOptions, overrides: Overrides
) -> RenderedPages:
    """A format that this machine cannot make is left out, and the others are still made."""
    from reportgen.description.acceptance import with_acceptances
    from reportgen.document.compose import compose
    from reportgen.render import Renderer

    formats, obstacles = usable(options.formats)
    results = _with_printable_file_names(pickle.loads(calculated.pickled_results))
    origin = results.description.origin
    attachments = {file.name: file.data for file in origin.files} | {RESULTS_NAME: calculated.results_json}
    document, renderer = compose(results), Renderer(overrides)
    files: dict[str, bytes] = {}
    notes: list[Note] = []
    for edition in editions:
        try:
            rendered = renderer.render(document, edition, formats, options.editions, attachments, results)
        except InputError as error:
            raise InputError(map(origin.locate, error.problems)) from None
        files |= rendered.files
        found = with_acceptances(results.description, map(origin.locate, rendered.problems))
        notes += (Note.of(problem).relative_to(Path(origin.path).parent) for problem in found)
        if "pdf" in formats:
            # Laid-out pages are full of cycles, and would pile up for a dozen documents before a full collection.
            gc.collect(1)
    return RenderedPages(files, tuple(notes), obstacles)


def _with_printable_file_names(results: Results) -> Results:
    """An archive made on Windows may unpack to names whose bytes are no text in this system's encoding."""
    origin = results.description.origin
    files = tuple(replace(file, name=file.name.encode(errors="replace").decode()) for file in origin.files)
    return replace(results, description=results.description.model_copy(update={"origin": replace(origin, files=files)}))


def _cells(contents: Sequence[SectionContent]) -> int:
    from reportgen.document.blocks import Table
    from reportgen.document.outline import walk

    sections = [one for each in contents for one in (*each.chapters, *each.inputs, *each.appendices)]
    return sum(len(block.rows) * len(block.columns) for block in walk(sections) if isinstance(block, Table))


def _summary(results: Results, contents: Sequence[SectionContent], overrides: Overrides) -> Summary:
    info = results.description.document
    headlines = tuple(
        (in_every_language(headline.question, overrides), in_every_language(headline.answer, overrides))
        for part in contents
        for headline in part.headlines
    )
    designation, date = in_every_language(info.designation or ""), in_every_language(info.date or "", overrides)
    name = results.description.equipment.name
    return Summary(name, designation, info.revision or "", date, info.illustrative, headlines)
