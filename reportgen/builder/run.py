"""One build, from the paths to the report."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import SpooledTemporaryFile

from reportgen.assets import Overrides
from reportgen.builder.cache.fingerprints import style_fingerprint
from reportgen.builder.cache.survey import Pending, Staleness
from reportgen.builder.discovery import find_descriptions
from reportgen.builder.hashes import fingerprint
from reportgen.builder.options import RESULTS_NAME, BuildOptions
from reportgen.builder.output.folder import OutputFolder, cannot_write
from reportgen.builder.output.index import index_entries, index_page
from reportgen.builder.output.manifest import Manifest
from reportgen.builder.own_templates import checked_templates, placed_in
from reportgen.builder.report import BuildOutcome, Listener, Report
from reportgen.builder.workers.base import Workers
from reportgen.builder.workers.batches import BuildState
from reportgen.builder.workers.jobs import CachedResults
from reportgen.builder.workers.schedule import JobQueue
from reportgen.builder.workers.watching import Superseded, Watching
from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem, InputError, Problem

_SPOOL_IN_MEMORY = 8 * 2**20


def run_build(
    paths: Sequence[Path],
    options: BuildOptions,
    workers: Workers,
    listener: Listener | None = None,
    watching: Watching | None = None,
) -> Report:
    """What concerns one description is in its outcome; only what stops the whole build is raised."""
    overrides, template_problems = checked_templates(options.templates)
    descriptions, problems = find_descriptions(paths, filter(None, (options.out, options.templates)))
    try:
        report = _Build(options, overrides, workers, listener or Listener(), watching).run(descriptions)
    except Superseded:
        raise
    except BaseException:
        workers.stop()
        raise
    return replace(report, problems=(*template_problems, *problems, *report.problems))


class _Build:
    """Surveys the descriptions, has the stale ones made, and writes their files and the index."""

    def __init__(
        self,
        options: BuildOptions,
        overrides: Overrides,
        workers: Workers,
        listener: Listener,
        watching: Watching | None,
    ) -> None:
        self._options = options
        self._overrides = overrides
        self._workers = workers
        self._listener = listener
        self._watching = watching
        self._folder = OutputFolder(options.out)
        self._style = style_fingerprint(overrides)
        self._staleness = Staleness(self._folder, options, fingerprint(self._style, options.editions, options.formats))
        self._outcomes: dict[Path, BuildOutcome] = {}

    def run(self, descriptions: Sequence[Path]) -> Report:
        obstacles: list[Msg] = []
        notes: list[Problem] = []
        stale_index = None
        with SpooledTemporaryFile(_SPOOL_IN_MEMORY) as spool:
            try:
                survey = self._staleness.survey(descriptions, spool)
            except OSError as error:
                raise EnvironmentProblem(cannot_write(Path(error.filename or "TMPDIR"), error)) from error
            for outcome in survey.failed:
                self._finish(outcome)
            for path, manifest in survey.current.items():
                self._finish(self._outcome(path, manifest))
            pending = list(survey.pending.values())
            # When every description is bad, the output folder is left exactly as it is.
            needs_index = bool(pending or (survey.current and not self._index_is_current()))
            if self._options.check:
                promised = self._check(pending)
                changes = any(map(self._changes_index, pending)) or not self._index_is_current(promised)
                stale_index = self._folder.index if needs_index and changes else None
            elif needs_index or (survey.current and self._folder.was_interrupted):
                with self._folder.locked(self._listener.waiting):
                    self._make(pending)
                    notes, obstacles = self._write_index()
        return Report(tuple(self._outcomes[path] for path in descriptions), tuple(notes), tuple(obstacles), stale_index)

    def _check(self, types: Sequence[Pending]) -> set[Path]:
        """Returns the files that a build would make."""
        for pending in types:
            stale = tuple(self._options.out / pending.id / name for name in self._staleness.stale_names(pending))
            self._finish(BuildOutcome(pending.path, "stale", pending.id, outputs=stale))
        return {path for pending in types for path in self._outcomes[pending.path].outputs}

    def _changes_index(self, pending: Pending) -> bool:
        manifest = self._folder.manifest(pending.id)
        if manifest is None or manifest.sources != pending.sources:
            return True
        linked = manifest.outputs.keys() - manifest.outdated
        return not linked.issuperset(pending.names)

    def _make(self, types: Sequence[Pending]) -> None:
        needed = []
        for pending in types:
            # The build that held the lock before this one may have done the work.
            if not self._staleness.stale_names(pending) and (manifest := self._folder.manifest(pending.id)):
                self._finish(self._outcome(pending.path, manifest))
            else:
                needed.append(pending)
        if not needed:
            return
        self._listener.advanced(0)
        schedule = JobQueue(
            needed, self._options, self._overrides, self._workers, self._earlier, self._listener, self._watching
        )
        try:
            for made in schedule:
                outcome = self._publish(made)
                if not made.jobs_left:
                    self._finish(outcome)
                elif outcome.state == "built":
                    self._listener.drafted(outcome)
        except Superseded:
            # It marks the files that were left behind as outdated.
            self._write_index()
            raise

    def _earlier(self, pending: Pending) -> CachedResults | None:
        return None if self._options.force else CachedResults.read(self._folder, pending.id)

    def _publish(self, made: BuildState) -> BuildOutcome:
        pending, calculated = made.pending, made.calculated
        if made.failure:
            errors = (placed_in(self._options.templates, self._overrides, error) for error in made.failure.errors)
            return BuildOutcome.of_failure(pending.path, replace(made.failure, errors=tuple(errors)), pending.id)
        assert calculated
        files = {RESULTS_NAME: calculated.results_json}
        notes = list(calculated.notes)
        obstacles: list[Msg] = []
        for pages in filter(None, made.pages.values()):
            files |= pages.files
            notes += pages.notes
            obstacles += pages.obstacles
        recipe = "" if obstacles or made.jobs_left or made.refusals else self._staleness.recipe
        distinct_notes = tuple(dict.fromkeys(notes))
        manifest = Manifest(
            pending.id,
            pending.sources,
            recipe,
            calculated.simulation,
            {},
            distinct_notes,
            calculated.summary,
            pending.names,
        )
        obstacles += self._folder.publish(manifest, files)
        if obstacles:
            return replace(self._outcome(pending.path, manifest), state="failed", outputs=(), obstacles=(*obstacles,))
        outcome = self._outcome(pending.path, self._folder.manifest(pending.id) or manifest)
        if made.refusals and not made.jobs_left:
            written = tuple(path for path in outcome.outputs if path.name in files)
            return replace(outcome, state="failed", outputs=written, errors=(*made.refusals,))
        return replace(outcome, state="built")

    def _outcome(self, path: Path, manifest: Manifest) -> BuildOutcome:
        folder = self._options.out / manifest.id
        return BuildOutcome(
            path,
            "current",
            manifest.id,
            sources=tuple(path.parent / source.name for source in manifest.sources),
            outputs=tuple(folder / name for name in manifest.names),
            outdated=tuple(folder / name for name in manifest.outdated if (folder / name).exists()),
            notes=tuple(note.under(path.parent) for note in manifest.notes),
        )

    def _finish(self, outcome: BuildOutcome) -> None:
        self._outcomes[outcome.path] = outcome
        self._listener.finished(outcome)

    def _index_is_current(self, promised: Collection[Path] = ()) -> bool:
        return self._folder.index_is_current(fingerprint(self._style, index_entries(self._folder, promised)))

    def _write_index(self) -> tuple[list[Problem], list[Msg]]:
        """Returns the notes on its template, and what kept it from being written."""
        entries = index_entries(self._folder)
        if not entries:
            return [], []
        try:
            page, notes = index_page(entries, self._overrides)
        except InputError as error:
            raise InputError(placed_in(self._options.templates, self._overrides, p) for p in error.problems) from None
        return notes, self._folder.publish_index(fingerprint(self._style, entries), page)
