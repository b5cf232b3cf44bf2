"""Keeps the workers busy: the longest types first, each calculated once, its editions rendered side by side."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from reportgen.assets import Overrides
from reportgen.builder.failures import Failure, attempt
from reportgen.builder.jobs import Calculated, Earlier, Pages, calculate_type, render_editions
from reportgen.builder.options import Options
from reportgen.builder.survey import Pending
from reportgen.builder.workers import Workers

Editions = tuple[str, ...]


@dataclass
class Made:
    """What has come back for one type. `pages` has a place for each rendering job, in the order of the editions."""

    pending: Pending
    calculated: Calculated | None = None
    pages: dict[Editions, Pages | None] = field(default_factory=dict)
    failure: Failure | None = None
    jobs_left: int = 1


def make_all(
    types: Sequence[Pending],
    options: Options,
    overrides: Overrides,
    workers: Workers,
    earlier: Callable[[Pending], Earlier | None],
    progress: Callable[[float], None],
) -> Iterator[Made]:
    """Yields each type as it is finished. Only a few are in hand at a time, however many there are."""
    count = workers.prepare(len(types) * len(options.editions))
    # One renderer shares plots between editions, so they are parted only when there is someone to share the work with.
    groups = [(edition,) for edition in options.editions] if count > 1 else [options.editions]
    step = 1 / (1 + len(groups))
    # A job in reserve, so that no worker waits while files are being written.
    most_running = count + 1 if count > 1 else 1
    # Calculating here lets a long simulation show its progress.
    calculates_here = not workers.is_remote and (count == 1 or len(types) == 1)
    to_calculate = deque(sorted(types, key=lambda pending: -pending.effort))
    to_render: deque[tuple[Made, Editions, Calculated]] = deque()
    running: dict[Future[Any], tuple[Made, Editions]] = {}
    done = 0.0

    def start_calculation(pending: Pending) -> Future[Any]:
        job = partial(calculate_type, pending.pickled_description(), earlier(pending), overrides)
        if calculates_here:
            job = partial(job, lambda share: progress(done + share * step))
        return (Workers() if calculates_here else workers).submit(partial(attempt, job, str(pending.path)))

    while to_calculate or to_render or running:
        while len(running) < most_running and (to_render or to_calculate):
            if to_render:
                made, editions, calculated = to_render.popleft()
                job = partial(render_editions, calculated, editions, options, overrides)
                running[workers.submit(partial(attempt, job, str(made.pending.path)))] = made, editions
            else:
                pending = to_calculate.popleft()
                running[start_calculation(pending)] = Made(pending), ()
        for future in workers.completed(running):
            made, editions = running.pop(future)
            made.jobs_left -= 1
            done += step
            match future.result():
                case Calculated() as calculated:
                    made.calculated, made.pages, made.jobs_left = calculated, dict.fromkeys(groups), len(groups)
                    to_render += ((made, group, calculated) for group in groups)
                case Pages() as pages:
                    made.pages[editions] = pages
                case Failure() as failure:
                    made.failure = failure
                    done += 0 if editions else step * len(groups)
            progress(done)
            if not made.jobs_left:
                yield made
