"""Whole builds, timed as a user runs them: by the wall clock, in a fresh process."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from string import Template
from tempfile import TemporaryDirectory

from benchmarks.figures import Figure

INPUTS = Path(__file__).parent.parent / "inputs"
MANY, FEW = 20, 5
ROUNDS = 3
# Short documents are the hard case for two workers, since each must first import the libraries.
SHORT_TYPE = Template("""\
equipment: {id: $id}
fleet: {size: 120, monitored: 102, mtbf: $mtbf h, restore_time: 1 h, required_availability: 0.99}
""")


@dataclass(frozen=True, order=True)
class Run:
    """`peak_mb` is of the largest process, workers included."""

    seconds: float
    peak_mb: float


def run() -> Iterator[Figure]:
    with TemporaryDirectory() as folder:
        yield from _examples(Path(folder, "examples"))
        yield from _library(Path(folder))


def _examples(out: Path) -> Iterator[Figure]:
    cold = _python("reportgen", "build", INPUTS, "--out", out).seconds
    idle = min(_python("reportgen", "build", INPUTS, "--out", out).seconds for _ in range(5))
    pages = sorted(out.glob("*/*.html"))
    times = {page: _python("weasyprint", page, out / "plain.pdf").seconds for page in pages}
    plain = sum(times.values())
    without_cards = sum(seconds for page, seconds in times.items() if ".card." not in page.name)
    detail = f"{cold:.1f} s against {plain:.1f} s for {len(pages)} files ({without_cards:.1f} s without field cards)"
    yield Figure("Cold build of inputs/ ÷ weasyprint on its HTML", cold / plain, at_most=1, detail=detail)
    yield Figure("Build with nothing changed ÷ cold build", idle / cold, at_most=0.05, detail=f"{idle:.2f} s")


def _library(folder: Path) -> Iterator[Figure]:
    paths = [folder / f"type-{number}.yaml" for number in range(MANY)]
    for number, path in enumerate(paths):
        path.write_text(SHORT_TYPE.substitute(id=path.stem, mtbf=20 + number), encoding="utf-8")
    # In turns, so that a slow spell of the machine falls on all three.
    rounds = [(_build(paths, 1), _build(paths, 2), _halves_side_by_side(paths)) for _ in range(ROUNDS)]
    one, two, halves = map(min, zip(*rounds, strict=True))
    few = _build(paths[:FEW], 1)
    ratios = ", ".join(f"{alone.seconds / shared.seconds:.2f}" for alone, shared, _ in rounds)
    detail = f"{one.seconds:.1f} s against {two.seconds:.1f} s; by round {ratios}"
    yield Figure(f"Speed of two workers ÷ one, {MANY} types", one.seconds / two.seconds, at_least=1.7, detail=detail)
    name = "The same for two separate builds of half the types each"
    yield Figure(name, one.seconds / halves.seconds, detail=f"{halves.seconds:.1f} s")
    detail = f"{one.peak_mb:.0f} MB against {few.peak_mb:.0f} MB; {two.peak_mb:.0f} MB a process with two workers"
    yield Figure(f"Peak memory, {MANY} types ÷ {FEW}", one.peak_mb / few.peak_mb, at_most=1.1, detail=detail)


def _build(paths: list[Path], jobs: int) -> Run:
    with TemporaryDirectory() as out:
        return _python("reportgen", "build", *paths, "--out", out, "--jobs", jobs)


def _halves_side_by_side(paths: list[Path]) -> Run:
    with ThreadPoolExecutor(2) as threads:
        return max(threads.map(_build, (paths[::2], paths[1::2]), (1, 1)))


def _python(module: str, *arguments: object) -> Run:
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-m", module, *map(str, arguments)], stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{process.args} ended with status {os.waitstatus_to_exitcode(status)}")
    return Run(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
