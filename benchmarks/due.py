"""`due` on the generator example with a large fleet, against pandas reading and sorting its log.

Each run is a fresh process, and its processor time includes its start-up.
"""

import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.figures import Figure
from benchmarks.fleet_log import EXAMPLE, LAST_DAY

ASSETS, ROWS_EACH = (100, 1000), 500
_DRAW = (
    "import sys, pathlib; from benchmarks.fleet_log import *;"
    f"write_fleet(without_fleet(), pathlib.Path(sys.argv[1]), int(sys.argv[2]), 8, {ROWS_EACH})"
)
_PANDAS = (
    "import sys, time, pandas; start = time.process_time();"
    "pandas.read_csv(sys.argv[1], parse_dates=['date']).sort_values(['asset', 'date']);"
    "print(time.process_time() - start)"
)


def run() -> Iterator[Figure]:
    with TemporaryDirectory() as temporary:
        folder, runs = Path(temporary), []
        path = folder / "fleet.yaml"
        path.write_text(f"extends: {EXAMPLE.as_posix()}\nunset: [assets, log]\nassets: assets.csv\nlog: log.csv\n")
        for assets in ASSETS:
            # Apart, since a child process starts with its parent's peak memory.
            _measure("-c", _DRAW, folder, assets)
            runs.append(min(_measure("-m", "reportgen", "due", path, "--on", LAST_DAY) for _ in range(3)))
        pandas, _, printed = min(_measure("-c", _PANDAS, folder / "log.csv") for _ in range(3))
        _, building, _ = _measure(
            "-m", "reportgen", "build", path, "--out", folder / "out", "--format", "html", "--jobs", 1
        )
    (small, _, _), (large, megabytes, _) = runs
    size = f"{ASSETS[1]} assets and {ASSETS[1] * ROWS_EACH} rows"
    detail = f"{large:.2f} s against {pandas:.2f} s, of which {float(printed):.2f} s after importing pandas"
    yield Figure(f"`due` ÷ pandas reading and sorting the log, {size}", large / pandas, at_most=10, detail=detail)
    yield Figure(
        "Ten times the assets and rows", large / small, at_most=12, detail=f"{large:.2f} s against {small:.2f} s"
    )
    yield Figure("Peak memory of `due`, MB", megabytes, at_most=1000)
    yield Figure("Peak memory of an HTML build, MB", building, at_most=1000)


def _measure(*arguments: object) -> tuple[float, float, bytes]:
    """Its processor seconds, peak megabytes and output."""
    with subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.PIPE) as process:
        assert process.stdout
        printed = process.stdout.read()
        _, status, used = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{arguments} failed")
    return used.ru_utime + used.ru_stime, used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), printed
