"""One invented log, to be written in many ways."""

from collections import Counter

from reportgen.description.records import Options, read_records
from reportgen.description.tables.source import source_of_flags
from tests.description.helpers import write

FAILED = (1720, 880, 2960, 4090, 2240, 350)
RUNNING = (5200, 5200, 6100)
ROWS = [(time, time in FAILED) for time in (1720, 5200, 880, 2960, 5200, 4090, 2240, 6100, 350)]
PLAIN = Counter((0, time, time, failed) for time, failed in ROWS)


def table(header, if_failed, if_running, tail=""):
    """In the two forms of a row, `t` is its time and `i` its number."""
    lines = [(if_failed if failed else if_running).format(t=t, i=i) for i, (t, failed) in enumerate(ROWS, 1)]
    return "\n".join([header, *lines, tail])


def opened(content, columns=(), where=(), ignore=(), **options):
    return read_records(source_of_flags(str(write("r.csv", content)), columns, where, ignore), Options(**options))


def units(content, *args, **options):
    """How many units have each entry age, last working age, time and state."""
    records, _ = opened(content, *args, **options)
    entries = records.entries or [0] * len(records.times)
    found = Counter()
    rows = zip(entries, records.last_working or records.times, records.times, records.failed, strict=True)
    for row, count in zip(rows, records.counts, strict=True):
        found[row] += count
    return found


def codes(content, *args, **options):
    return [problem.code for problem in opened(content, *args, **options)[1].warnings]
