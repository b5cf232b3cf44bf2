"""Reading tables: by size, against pandas, and against release 0f5f984 or that of `tables:COMMIT`, `tables:FOLDER`."""

import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from benchmarks.builds import HERE
from benchmarks.figures import Figure, best_time, peak_megabytes
from benchmarks.release import _checkout
from reportgen.description.nodes import Scalar
from reportgen.description.reading import LoadContext
from reportgen.description.tables.service_log import read_log
from reportgen.problems import Place

# Each kind's description, header and row. Both releases read them alike.
_KINDS = {
    "subsystems": (
        "fleet: {size: 9, monitored: 3}\nsubsystems: t.csv",
        "Item;Qty;Failure rate, FIT;Check time, min;Mass, kg",
        lambda n: f"Unit {n};{1 + n % 4};{100 + n * 37 % 900},5;{5 + n % 23};{n % 17}",
    ),
    "tasks": (
        "tasks: t.csv",
        "id;Task;Interval;Duration, min;People",
        lambda n: f"t{n};Look at {n};{('monthly', '250 h or 6 months', '1 year')[n % 3]};{5 + n % 23};{1 + n % 2}",
    ),
    "failure records": (
        "policy: {horizon: 1 year, interval: 100 h, elements: [{id: a, life: {records: t.csv}}]}",
        "Serial No;Hours;Status",
        lambda n: f"S-{n};{100 + n * 37 % 9001};{'failed' if n % 3 else 'running'}",
    ),
}
_TIMED = """
import sys, time, timeit
from reportgen.description import load
print(*(min(timeit.repeat(lambda: load(file), timer=time.process_time, number=1, repeat=7)) for file in sys.argv[1:]))
"""


def run(release: str = "0f5f984") -> Iterator[Figure]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        tree = Path(release).resolve() if Path(release).is_dir() else _checkout(release, folder)
        for kind in _KINDS:
            files = [_described(folder / f"{kind} {rows}", kind, rows) for rows in (200, 2000)]
            turns = [(_seconds(HERE, files), _seconds(tree, files)) for _ in range(3)]
            (small, large), (_, before) = np.min(turns, axis=0)
            detail = f"{1000 * large:.0f} ms against {1000 * before:.0f} ms"
            yield Figure(f"2000 {kind} ÷ the release", large / before, at_most=1, detail=detail)
            yield Figure(f"2000 {kind} ÷ 200", large / small, at_most=12, detail=f"against {1000 * small:.0f} ms")
        yield from _service_log(folder / "log.csv")


def _described(folder: Path, kind: str, rows: int) -> Path:
    text, header, row = _KINDS[kind]
    folder.mkdir()
    (folder / "t.csv").write_text("\n".join([header, *map(row, range(rows))]), encoding="utf-8")
    (folder / "d.yaml").write_text(f"equipment: {{id: x}}\n{text}", encoding="utf-8")
    return folder / "d.yaml"


def _seconds(tree: Path, files: list[Path]) -> list[float]:
    environment = os.environ | {"PYTHONPATH": str(tree)}
    command = [sys.executable, "-c", _TIMED, *map(str, files)]
    return list(map(float, subprocess.check_output(command, cwd=tree, env=environment).split()))


def _service_log(file: Path, rows: int = 500_000) -> Iterator[Figure]:
    draws = np.random.default_rng(0)
    days, events = draws.integers(0, 3000, rows), draws.choice(["service", "task", "reading", "failure"], rows)
    columns = {
        "asset": draws.choice([f"G-{n}" for n in range(1000)], rows),
        "date": np.datetime64("2015-01-01") + days,
        "hours": (days * draws.uniform(1, 12, rows)).round(1),
        "event": events,
        "item": draws.choice([f"part-{n}" for n in range(40)], rows),
        "value": np.where(events == "reading", draws.uniform(0, 9, rows).round(2), np.nan),
        "by": draws.choice(["Іван", "Olha"], rows),
    }
    pd.DataFrame(columns).to_csv(file, index=False)
    ours = best_time(lambda: read_log(LoadContext(file), Scalar(file.name, Place(file.name))))
    theirs = best_time(lambda: pd.read_csv(file))
    detail = f"{ours:.2f} s against {theirs:.2f} s; {peak_megabytes():.0f} MB at most"
    yield Figure("A service log of 500 000 rows ÷ `pandas.read_csv`", ours / theirs, detail=detail)
