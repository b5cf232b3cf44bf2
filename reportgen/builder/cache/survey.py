"""Which descriptions are current, which are bad, and which need building."""

from __future__ import annotations

import pickle
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import IO, TYPE_CHECKING

from reportgen.builder.discovery import ID_FIELD, id_conflicts
from reportgen.builder.failures import Failure, attempt
from reportgen.builder.options import BuildOptions
from reportgen.builder.output.folder import OutputFolder
from reportgen.builder.output.manifest import Manifest, SourceRecord, sources_of
from reportgen.builder.report import BuildOutcome
from reportgen.problems import Problem

if TYPE_CHECKING:
    from reportgen.description.models import Description


@dataclass(frozen=True)
class Pending:
    """A description that needs building. It waits in the spool, so that memory does not grow with the library."""

    path: Path
    id: str
    sources: tuple[SourceRecord, ...]
    names: tuple[str, ...]
    effort: int
    spool: IO[bytes]
    offset: int
    length: int

    def pickled_description(self) -> bytes:
        self.spool.seek(self.offset)
        return self.spool.read(self.length)


@dataclass
class Survey:
    """The descriptions of one build, sorted by what they need."""

    current: dict[Path, Manifest] = field(default_factory=dict)
    pending: dict[Path, Pending] = field(default_factory=dict)
    failed: list[BuildOutcome] = field(default_factory=list)


class Staleness:
    """Compares the output folder with what this build would put there."""

    def __init__(self, folder: OutputFolder, options: BuildOptions, recipe: str) -> None:
        self._folder = folder
        self._options = options
        self.recipe = recipe

    def stale_names(self, pending: Pending) -> list[str]:
        """The outputs that are missing, changed, or made from other sources or by another recipe."""
        manifest = self._folder.manifest(pending.id)
        if manifest is None or manifest.sources != pending.sources or not self._has_recipe(manifest):
            return list(pending.names)
        return [name for name in pending.names if not self._folder.is_intact(manifest, name)]

    def _has_recipe(self, manifest: Manifest) -> bool:
        return manifest.recipe == self.recipe and not self._options.force

    def _is_current(self, manifest: Manifest, path: Path) -> bool:
        if not self._has_recipe(manifest) or not all(source.is_in(path.parent) for source in manifest.sources):
            return False
        return bool(manifest.names) and all(self._folder.is_intact(manifest, name) for name in manifest.names)

    def survey(self, paths: Sequence[Path], spool: IO[bytes]) -> Survey:
        """A description whose files are those of a manifest is not even read."""
        by_file_name = defaultdict(list)
        for manifest in self._folder.manifests():
            by_file_name[manifest.sources[0].name].append(manifest)
        survey = Survey()
        for path in paths:
            known = (manifest for manifest in by_file_name[path.name] if self._is_current(manifest, path))
            if current := next(known, None):
                survey.current[path] = current
            elif isinstance(description := attempt(partial(_load, path), str(path)), Failure):
                survey.failed.append(BuildOutcome.of_failure(path, description))
            else:
                survey.pending[path] = _spooled(path, description, self._options, spool)
        _refuse_conflicts(survey)
        return survey


def _load(path: Path) -> Description:
    from reportgen.description import load

    return load(path)


def _spooled(path: Path, description: Description, options: BuildOptions, spool: IO[bytes]) -> Pending:
    offset = spool.tell()
    length = spool.write(pickle.dumps(description))
    sources = sources_of(description.origin)
    names = options.output_names(description)
    return Pending(path, description.equipment.id, sources, names, _effort(description), spool, offset, length)


def _effort(description: Description) -> int:
    """Roughly the number of table rows, the frame and each section counting as fifty. It orders and weighs the work."""
    sections = (description.sequence, description.crew, description.isolation, description.policy, description.fleet)
    rows = sum(5 + len(subsystem.steps) for subsystem in description.subsystems)
    rows += 3 * len(description.isolation.faults) if description.isolation else 0
    rows += 5 * len(description.policy.elements) if description.policy else 0
    rows += sum(2 + len(task.steps) for task in description.tasks) + 10 * len(description.services)
    return rows + 50 * (1 + sum(section is not None for section in sections))


def _refuse_conflicts(survey: Survey) -> None:
    ids = {path: manifest.id for path, manifest in survey.current.items()}
    ids |= {path: pending.id for path, pending in survey.pending.items()}
    for path, message in sorted(id_conflicts(ids).items()):
        survey.current.pop(path, None)
        survey.pending.pop(path, None)
        error = _load(path).origin.locate(Problem("error", message, ID_FIELD))
        survey.failed.append(BuildOutcome(path, "failed", ids[path], errors=(error,)))
