"""Makes the first save of a watch as quick as the later ones.

The first build may have had nothing to do, or have left it all to the workers. Either way this process, which makes
the HTML after a save, has loaded no library and drawn no plot.
"""

import pickle
import time
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from reportgen.builder.discovery import saved_at
from reportgen.builder.failures import attempt
from reportgen.builder.options import BuildOptions
from reportgen.builder.output.folder import OutputFolder
from reportgen.builder.own_templates import checked_templates
from reportgen.builder.report import BuildOutcome
from reportgen.builder.workers.base import Workers
from reportgen.builder.workers.jobs import CachedResults, calculate_type, render_editions
from reportgen.builder.workers.schedule import MOST_TYPES_HERE
from reportgen.builder.workers.watching import Watching

_MOST_DESCRIPTIONS = 8
_MOST_SECONDS = 10
# A save would have to wait too long for a larger type to be gone through.
_MOST_RESULTS_BYTES = 2 * 2**20


def warm_up(outcomes: Sequence[BuildOutcome], options: BuildOptions, workers: Workers, watching: Watching) -> None:
    """Make the HTML of the descriptions that were saved last, and throw it away. A save raises `Superseded`."""
    if workers.is_remote or options.check:
        return
    if options.formats != ("html",):
        workers.prepare(len(options.editions))
    sound = {outcome.path: outcome.id for outcome in outcomes if outcome.id and outcome.state != "failed"}
    built = [outcome.path for outcome in outcomes if outcome.state == "built"]
    made_here = built if len(built) <= MOST_TYPES_HERE and "html" in options.formats else []
    deadline = time.monotonic() + _MOST_SECONDS
    for path in sorted(sound, key=saved_at, reverse=True)[:_MOST_DESCRIPTIONS]:
        watching.raise_if_superseded()
        if time.monotonic() < deadline and path not in made_here:
            attempt(partial(_go_through, path, sound[path], options, watching), str(path))


def _go_through(path: Path, equipment_id: str, options: BuildOptions, watching: Watching) -> None:
    from reportgen.description import load

    earlier = CachedResults.read(OutputFolder(options.out), equipment_id)
    if earlier is None or len(earlier.results_json) > _MOST_RESULTS_BYTES:
        return
    overrides, _ = checked_templates(options.templates)
    pickled = pickle.dumps(load(path))
    calculated = calculate_type(pickled, earlier, overrides, lambda _: watching.raise_if_superseded())
    for edition in options.editions:
        watching.raise_if_superseded()
        render_editions(calculated, (edition,), replace(options, formats=("html",)), overrides)
