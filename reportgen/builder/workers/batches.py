"""How a type's rendering is divided into jobs, and what has come back from them."""

from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.builder.cache.survey import Pending
from reportgen.builder.failures import Failure
from reportgen.builder.workers.jobs import Calculated, RenderedPages
from reportgen.problems import Problem

HTML = ("html",)


class Batch(NamedTuple):
    """What one rendering job makes."""

    editions: tuple[str, ...]
    formats: tuple[str, ...]


@dataclass
class BuildState:
    """What has come back for one type. `pages` has a place for each rendering job."""

    pending: Pending
    calculated: Calculated | None = None
    pages: dict[Batch, RenderedPages | None] = field(default_factory=dict)
    failure: Failure | None = None
    # Of the formats that are left out, since the document is too large for them.
    refusals: list[Problem] = field(default_factory=list)
    jobs_left: int = 1
