"""Keeps the workers busy: the longest types first, each calculated once and then rendered."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from reportgen.assets import Overrides
from reportgen.builder.cache.survey import Pending
from reportgen.builder.failures import Failure, attempt
from reportgen.builder.options import Options
from reportgen.builder.report import Listener
from reportgen.builder.workers.base import Workers
from reportgen.builder.workers.jobs import (
    Calculated,
    Earlier,
    Long,
    Pages,
    calculate_if_short,
    calculate_type,
    render_editions,
)

Editions = tuple[str, ...]
# How much of a type's part of the progress bar its calculation fills.
_CALCULATION_SHARE = 0.3


@dataclass
class Made:
    """What has come back for one type. `pages` has a place for each rendering job, in the order of the editions."""

    pending: Pending
    calculated: Calculated | None = None
    pages: dict[Editions, Pages | None] = field(default_factory=dict)
    failure: Failure | None = None
    jobs_left: int = 1


class Schedule:
    """`earlier` finds a type's last results."""

    def __init__(
        self,
        types: Sequence[Pending],
        options: Options,
        overrides: Overrides,
        workers: Workers,
        earlier: Callable[[Pending], Earlier | None],
        listener: Listener,
    ) -> None:
        self._options = options
        self._overrides = overrides
        self._workers = workers
        self._earlier = earlier
        self._listener = listener
        self._count = workers.prepare(len(types) * len(options.editions))
        # A lone type is calculated here while the workers start, and so a long simulation can show its progress.
        self._calculates_here = not workers.is_remote and (self._count == 1 or len(types) == 1)
        self._to_calculate = deque(sorted(types, key=lambda pending: -pending.effort))
        self._to_render: deque[tuple[Made, Editions]] = deque()
        self._running: dict[Future[Any], tuple[Made, Editions]] = {}
        self._total_effort = self._effort_left = sum(pending.effort for pending in types)
        self._done = 0.0

    def __iter__(self) -> Iterator[Made]:
        """Each type as it is finished. Only a few are in hand at a time, however many there are."""
        # One job waits in reserve, so that no worker is idle while files are being written.
        most_running = self._count + 1 if self._count > 1 else 1
        while self._to_calculate or self._to_render or self._running:
            while len(self._running) < most_running and (self._to_render or self._to_calculate):
                if self._to_render:
                    self._start_rendering(*self._to_render.popleft())
                else:
                    self._start_calculation(self._to_calculate.popleft())
            for future in self._workers.completed(self._running):
                made, editions = self._running.pop(future)
                result = future.result()
                if isinstance(result, Long):
                    self._listener.expects(made.pending.path, result.seconds)
                    self._start_calculation(made.pending, announced=True)
                    continue
                self._receive(made, editions, result)
                if not made.jobs_left:
                    self._effort_left -= made.pending.effort
                    yield made

    def _start_calculation(self, pending: Pending, announced: bool = False) -> None:
        arguments = pending.pickled_description(), self._earlier(pending), self._overrides
        job: Callable[[], object]
        if self._calculates_here:
            workers, announce = Workers(), partial(self._listener.expects, pending.path)
            job = partial(calculate_type, *arguments, partial(self._calculation_advanced, pending), announce)
        else:
            workers = self._workers
            job = partial(calculate_type if announced else calculate_if_short, *arguments)
        self._running[workers.submit(partial(attempt, job, str(pending.path)))] = Made(pending), ()

    def _calculation_advanced(self, pending: Pending, share: float) -> None:
        whole = _CALCULATION_SHARE * pending.effort / self._total_effort
        self._listener.advanced(self._done + share * whole)

    def _start_rendering(self, made: Made, editions: Editions) -> None:
        assert made.calculated
        job = partial(render_editions, made.calculated, editions, self._options, self._overrides)
        self._running[self._workers.submit(partial(attempt, job, str(made.pending.path)))] = made, editions

    def _receive(self, made: Made, editions: Editions, result: Calculated | Pages | Failure) -> None:
        made.jobs_left -= 1
        share = (1 - _CALCULATION_SHARE) * len(editions) / len(self._options.editions)
        match result:
            case Calculated():
                groups = self._groups(made.pending)
                made.calculated, made.pages, made.jobs_left = result, dict.fromkeys(groups), len(groups)
                self._to_render += ((made, group) for group in groups)
                share = _CALCULATION_SHARE
            case Pages():
                made.pages[editions] = result
            case Failure():
                made.failure = result
                share = share if editions else 1
        self._done += share * made.pending.effort / self._total_effort
        self._listener.advanced(self._done)

    def _groups(self, pending: Pending) -> list[Editions]:
        """Editions rendered together share their plots, so they are parted only if this type might finish last."""
        # The effort is a rough guess, so half of a worker's share is enough.
        if self._count > 1 and 2 * pending.effort * self._count > self._effort_left:
            return [(edition,) for edition in self._options.editions]
        return [self._options.editions]
