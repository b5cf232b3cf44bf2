"""A build or a watch, as the console shows it."""

import sys
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from reportgen.builder.notes import Note
from reportgen.builder.options import BuildOptions
from reportgen.builder.report import BuildOutcome, Listener, Report
from reportgen.builder.run import run_build
from reportgen.builder.watch.rounds import watch
from reportgen.builder.watch.warm_up import warm_up
from reportgen.builder.workers.base import Workers
from reportgen.builder.workers.choice import open_workers
from reportgen.builder.workers.watching import Superseded, Watching
from reportgen.cli.console import Console, Status
from reportgen.cli.progress import ProgressBar
from reportgen.cli.streams import printable
from reportgen.language import Join, Msg
from reportgen.problems import Problem


def build_or_watch(
    paths: Sequence[Path],
    options: BuildOptions,
    console: Console,
    jobs: int | None,
    scheduler: str | None,
    watching: bool,
) -> None:
    with open_workers(jobs, scheduler, apart=watching) as workers:
        if watching:
            _keep_building(paths, options, workers, console.language.code)
        else:
            _build_once(paths, options, workers, _Reporter(console))


class _Reporter(Listener):
    """A line for each description that needed anything, with its problems. `sources` are the files that were read."""

    def __init__(self, console: Console) -> None:
        self.console = console
        self.bar = ProgressBar(console.language.plain(Msg("cli.building")))
        self.sources: list[Path] = []
        self._told: dict[Path, tuple[Note, ...]] = {}
        self._refusals: list[Problem] = []

    def waiting(self) -> None:
        self.console.say(Msg("cli.waiting"))

    def advanced(self, share: float) -> None:
        self.bar.show(share)

    def expects(self, path: Path, seconds: float) -> None:
        self.console.expect(path, seconds)

    def refused(self, error: Problem) -> None:
        self._refusals.append(error)
        self.console.problems([error])

    def drafted(self, outcome: BuildOutcome) -> None:
        self.sources += outcome.sources
        self._told[outcome.path] = outcome.notes
        self.console.notes(outcome.notes)
        self.console.say(Msg("cli.drafted", folder=str(outcome.outputs[0].parent)))

    def finished(self, outcome: BuildOutcome) -> None:
        self.sources += outcome.sources
        # A shared file that is at fault may lie outside the folders that are watched.
        self.sources += (Path(error.place.file) for error in outcome.errors if error.place)
        told = self._told.get(outcome.path, ())
        self.console.notes(note for note in outcome.notes if note not in told)
        self.console.problems(error for error in outcome.errors if error not in self._refusals)
        self.console.obstacles(outcome.obstacles)
        if outcome.state == "built":
            self.console.say(Msg("cli.built", path=str(outcome.path), folder=str(outcome.outputs[0].parent)))
        if outcome.outdated:
            self.console.say(Msg("cli.outdated", files=Join(map(str, outcome.outdated))))


def _build_once(
    paths: Sequence[Path],
    options: BuildOptions,
    workers: Workers,
    reporter: _Reporter,
    watching: Watching | None = None,
) -> Report:
    with reporter.bar:
        report = run_build(paths, options, workers, reporter, watching)
    console = reporter.console
    console.problems(report.problems)
    console.obstacles(report.obstacles)
    for path in report.stale:
        print(printable(str(path), sys.stdout), flush=True)
        console.raise_status(Status.FOUND)
    count = Counter(outcome.state for outcome in report.outcomes)
    tally = {"current": count["current"], "failed": count["failed"], "warnings": len(report.warnings)}
    if options.check:
        console.say(Msg("cli.checked", stale=len(report.stale), **tally))
    elif report.outcomes:
        console.say(Msg("cli.tally", built=count["built"], **tally))
    return report


def _keep_building(paths: Sequence[Path], options: BuildOptions, workers: Workers, code: str) -> None:
    is_warm = False

    def build_and_warm_up(reporter: _Reporter, watching: Watching) -> None:
        nonlocal is_warm
        report = _build_once(paths, options, workers, reporter, watching)
        if not is_warm:
            is_warm = True
            warm_up(report.outcomes, options, workers, watching)

    def one_round(watching: Watching) -> list[Path]:
        nonlocal options
        reporter = _Reporter(Console(code))
        with suppress(Superseded):
            reporter.console.attempt(lambda: build_and_warm_up(reporter, watching), "build")
            reporter.console.say(Msg("cli.watching"))
            options = replace(options, force=False)
        return reporter.sources

    with suppress(KeyboardInterrupt):
        watch(paths, options, one_round)
