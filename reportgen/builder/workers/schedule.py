"""Keeps the workers busy: each type is calculated once and then rendered."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from dataclasses import replace
from functools import partial
from typing import Any

from reportgen.assets import Overrides
from reportgen.builder.cache.survey import Pending
from reportgen.builder.discovery import saved_at
from reportgen.builder.failures import Failure, attempt
from reportgen.builder.options import BuildOptions
from reportgen.builder.report import Listener
from reportgen.builder.workers.base import Workers
from reportgen.builder.workers.batches import HTML, Batch, BuildState
from reportgen.builder.workers.jobs import (
    CachedResults,
    Calculated,
    CalculationDeferred,
    RenderedPages,
    calculate_if_short,
    calculate_type,
    render_editions,
)
from reportgen.builder.workers.watching import Superseded, Watching
from reportgen.language import Msg
from reportgen.problems import Place, Problem
from reportgen.render.formats import FORMATS

# How much of a type's part of the progress bar its calculation fills.
_CALCULATION_SHARE = 0.3
# Under a watch, the HTML of up to this many types is made sooner by this process, which is warm, than by the workers.
MOST_TYPES_HERE = 3


class JobQueue:
    """Hands out the jobs of a build, and gathers what they give back.

    The longest types go first; under a watch, those saved last, and all the HTML before any other format.
    `earlier` finds a type's last results.
    """

    def __init__(
        self,
        types: Sequence[Pending],
        options: BuildOptions,
        overrides: Overrides,
        workers: Workers,
        earlier: Callable[[Pending], CachedResults | None],
        listener: Listener,
        watching: Watching | None = None,
    ) -> None:
        self._options = options
        self._overrides = overrides
        self._workers = workers
        self._earlier = earlier
        self._listener = listener
        self._watching = watching
        self._most_jobs = len(types) * len(options.editions)
        self._worker_count = 0 if watching else workers.prepare(self._most_jobs)
        if watching:
            here = len(types) <= MOST_TYPES_HERE
            ordered = sorted(types, key=lambda pending: -saved_at(pending.path))
        else:
            # A lone type is calculated here while the workers start, and so a long simulation can show its progress.
            here = self._worker_count == 1 or len(types) == 1
            ordered = sorted(types, key=lambda pending: -pending.effort)
        self._starts_here = here and not workers.is_remote
        self._to_calculate = deque(ordered)
        self._to_render: deque[tuple[BuildState, Batch]] = deque()
        self._to_render_last: deque[tuple[BuildState, Batch]] = deque()
        self._running: dict[Future[Any], tuple[BuildState, Batch | None]] = {}
        self._total_effort = self._effort_left = sum(pending.effort for pending in types)
        self._done = 0.0

    def _started_workers(self) -> Workers:
        """Under a watch they start only when needed, since starting takes the cores from the HTML."""
        self._worker_count = self._worker_count or self._workers.prepare(self._most_jobs)
        return self._workers

    def __iter__(self) -> Iterator[BuildState]:
        """Each type as it is finished; under a watch also before that, with `jobs_left`, when its HTML is ready."""
        try:
            yield from self._work()
        except Superseded:
            # A job cannot be taken back from a worker. Idle ones are kept, since they are warm.
            if self._running:
                self._workers.stop()
            raise

    def _work(self) -> Iterator[BuildState]:
        while self._to_calculate or self._to_render or self._to_render_last or self._running:
            while self._has_room() and self._start_next():
                pass
            done = self._workers.completed(self._running)
            if not done:
                self._raise_if_superseded()
            for future in done:
                made, batch = self._running.pop(future)
                self._receive(made, batch, future.result())
                if not made.jobs_left:
                    self._effort_left -= made.pending.effort
                    yield made
                elif self._watching and batch and batch.formats == HTML and not made.failure:
                    yield made

    def _raise_if_superseded(self) -> None:
        if self._watching:
            self._watching.raise_if_superseded()

    def _has_room(self) -> bool:
        if not self._running:
            return True
        if any(future.done() for future in self._running):
            return False
        # One job waits in reserve, so that no worker is idle while files are being written.
        return len(self._running) <= self._worker_count

    def _start_next(self) -> bool:
        """Rendering goes before the next calculation, so that few types are in hand at a time."""
        if self._to_render:
            self._start_rendering(*self._to_render.popleft())
        elif self._to_calculate:
            self._start_calculation(self._to_calculate.popleft())
        elif self._to_render_last:
            self._raise_if_superseded()
            self._start_rendering(*self._to_render_last.popleft())
        else:
            return False
        return True

    def _start_calculation(self, pending: Pending, announced: bool = False) -> None:
        arguments = pending.pickled_description(), self._earlier(pending), self._overrides
        job: Callable[[], object] = partial(calculate_type if announced else calculate_if_short, *arguments)
        if self._starts_here:
            progress = partial(self._calculation_advanced, pending)
            announce = partial(self._listener.expects, pending.path)
            job = partial(calculate_type, *arguments, progress, announce)
        self._submit(job, self._starts_here, BuildState(pending), None)

    def _calculation_advanced(self, pending: Pending, share: float) -> None:
        self._raise_if_superseded()
        whole = _CALCULATION_SHARE * pending.effort / self._total_effort
        self._listener.advanced(self._done + share * whole)

    def _start_rendering(self, made: BuildState, batch: Batch) -> None:
        assert made.calculated
        options = replace(self._options, formats=batch.formats)
        job = partial(render_editions, made.calculated, batch.editions, options, self._overrides)
        self._submit(job, bool(self._watching) and self._starts_here and batch.formats == HTML, made, batch)

    def _submit(self, job: Callable[[], object], here: bool, made: BuildState, batch: Batch | None) -> None:
        workers = Workers() if here else self._started_workers()
        self._running[workers.submit(partial(attempt, job, str(made.pending.path)))] = made, batch

    def _receive(
        self, made: BuildState, batch: Batch | None, result: Calculated | CalculationDeferred | RenderedPages | Failure
    ) -> None:
        if isinstance(result, CalculationDeferred):
            self._listener.expects(made.pending.path, result.seconds)
            self._start_calculation(made.pending, announced=True)
            return
        made.jobs_left -= 1
        share = (1 - _CALCULATION_SHARE) / len(made.pages) if batch else 1
        if isinstance(result, Calculated):
            self._queue_rendering(made, result)
            share = _CALCULATION_SHARE
        elif isinstance(result, Failure):
            made.failure = result
        elif batch:
            made.pages[batch] = result
        self._done += share * made.pending.effort / self._total_effort
        self._listener.advanced(self._done)

    def _queue_rendering(self, made: BuildState, calculated: Calculated) -> None:
        editions, formats = self._options.editions, self._formats_that_fit(made, calculated.cells)
        first: list[Batch] = []
        last: list[Batch] = []
        if self._watching:
            others = tuple(name for name in formats if name != "html")
            first = [Batch(editions, HTML)] if "html" in formats else []
            last = [Batch((edition,), others) for edition in editions] if others else []
        elif formats and self._may_finish_last(made.pending):
            first = [Batch((edition,), formats) for edition in editions]
        elif formats:
            # Editions rendered together share their plots.
            first = [Batch(editions, formats)]
        made.calculated, made.pages, made.jobs_left = calculated, dict.fromkeys(first + last), len(first + last)
        self._to_render += ((made, batch) for batch in first)
        self._to_render_last += ((made, batch) for batch in last)

    def _formats_that_fit(self, made: BuildState, cells: int) -> tuple[str, ...]:
        """A format for which the document is too large is refused before any page is made."""
        fitting = []
        for name in self._options.formats:
            limit = FORMATS[name].most_cells
            if limit is None or cells <= limit:
                fitting.append(name)
            else:
                message = Msg("render.too_large", cells=cells, limit=limit)
                made.refusals.append(Problem("error", message, place=Place(str(made.pending.path))))
                self._listener.refused(made.refusals[-1])
        return tuple(fitting)

    def _may_finish_last(self, pending: Pending) -> bool:
        """The effort is a rough guess, so half of a worker's share is enough."""
        return self._worker_count > 1 and 2 * pending.effort * self._worker_count > self._effort_left
