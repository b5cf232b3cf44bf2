"""Whole builds, timed as a user runs them: by the wall clock, in a fresh process.

One part alone: `python -m benchmarks builds:cold`, `builds:watch` or `builds:workers`.
"""

import os
import re
import shutil
import signal
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from string import Template
from tempfile import TemporaryDirectory

from benchmarks.figures import Figure

HERE = Path(__file__).resolve().parent.parent
INPUTS = HERE / "inputs"
MANY, FEW = 20, 5
EDITS = 6
# Short documents are the hard case for two workers, since each must first import the libraries.
SHORT_TYPE = Template("""\
equipment: {id: $id}
fleet: {size: 120, monitored: 102, mtbf: $mtbf h, restore_time: 1 h, required_availability: 0.99}
""")


@dataclass(frozen=True)
class Run:
    """What a command took, with its workers. `peak_mb` is of the largest process."""

    seconds: float
    processor_seconds: float
    peak_mb: float


def run(*chosen: str) -> Iterator[Figure]:
    """All the parts, or those that are named."""
    parts = {"cold": _examples, "watch": _watch, "workers": _library}
    for name in chosen or parts:
        if name not in parts:
            sys.exit(f"No part is named {name}. The parts: {', '.join(parts)}.")
        with TemporaryDirectory() as folder:
            yield from parts[name](Path(folder))


def _examples(out: Path) -> Iterator[Figure]:
    cold = run_module("reportgen", "build", INPUTS, "--out", out).seconds
    idle = min(run_module("reportgen", "build", INPUTS, "--out", out).seconds for _ in range(5))
    pages = sorted(out.glob("*/*.html"))
    times = {page: run_module("weasyprint", page, out / "plain.pdf").seconds for page in pages}
    plain = sum(times.values())
    without_cards = sum(seconds for page, seconds in times.items() if ".card." not in page.name)
    detail = f"{cold:.1f} s against {plain:.1f} s for {len(pages)} files ({without_cards:.1f} s without field cards)"
    yield Figure("Cold build of inputs/ ÷ weasyprint on its HTML", cold / plain, at_most=0.5, detail=detail)
    yield Figure("Build with nothing changed ÷ cold build", idle / cold, at_most=0.05, detail=f"{idle:.2f} s")


def watch_delays(folder: Path, inputs: Path = INPUTS, tree: Path = HERE) -> tuple[float, list[float]]:
    """The seconds of a cold build of the relay station, and from each save under a watch to its HTML.

    The watch starts on a finished folder. Each later save comes while the PDFs of the one before are being made.
    """
    path = shutil.copytree(inputs, folder / "inputs") / "relay-station.yaml"
    arguments = ["build", path, "--out", folder / "out", "--messages", "en"]
    cold = run_module("reportgen", *arguments, tree=tree).seconds
    command = [sys.executable, "-m", "reportgen", *map(str, arguments), "--watch"]
    with subprocess.Popen(command, cwd=tree, stderr=subprocess.PIPE, encoding="utf-8") as watch:
        try:
            _read_until(watch, "Watching")
            delays = []
            for number in range(EDITS):
                time.sleep(1)
                delays.append(_time_to_html(watch, path, number))
        finally:
            watch.send_signal(signal.SIGINT)
    # Not every text of a description is printed.
    page = (folder / "out/relay-station/relay-station.en.html").read_text(encoding="utf-8")
    if page.count("Reworded") < EDITS / 2:
        raise RuntimeError("the edits are not in the HTML")
    return cold, delays


def _watch(folder: Path) -> Iterator[Figure]:
    cold, delays = watch_delays(folder)
    name = "Under --watch, from a save of wording to all the HTML ÷ cold build of the relay station"
    middle = statistics.median(delays)
    detail = f"{middle:.2f} s against {cold:.1f} s; the median of {EDITS} edits"
    yield Figure(name, middle / cold, at_most=0.1, detail=detail)
    detail = ", ".join(f"{delay:.2f}" for delay in delays) + " s"
    yield Figure("The same for the slowest edit", max(delays) / cold, at_most=0.1, detail=detail)


def _time_to_html(watch: subprocess.Popen[str], path: Path, number: int) -> float:
    """Rewords one English text. The edits are spread evenly over the description."""
    text = path.read_text(encoding="utf-8")
    starts = [match.end() for match in re.finditer(r'\ben: "?(?=[A-Z])', text)]
    at = starts[number * len(starts) // EDITS]
    saved = time.perf_counter()
    path.write_text(f"{text[:at]}Reworded {text[at:]}", encoding="utf-8")
    _read_until(watch, "the HTML in")
    return time.perf_counter() - saved


def _read_until(watch: subprocess.Popen[str], words: str) -> None:
    for line in watch.stderr or ():
        if words in line:
            return
        if ": error: " in line:
            raise RuntimeError(line)
    raise RuntimeError(f"the watch ended without saying {words!r}")


def _library(folder: Path) -> Iterator[Figure]:
    paths = [folder / f"type-{number}.yaml" for number in range(MANY)]
    for number, path in enumerate(paths):
        path.write_text(SHORT_TYPE.substitute(id=path.stem, mtbf=20 + number), encoding="utf-8")
    one, two, few = _build(paths, 1), _build(paths, 2), _build(paths[:FEW], 1)
    detail = f"{one.seconds:.1f} s against {two.seconds:.1f} s"
    yield Figure(f"Speed of two workers ÷ one, {MANY} types", one.seconds / two.seconds, at_least=1.7, detail=detail)
    detail = f"{one.peak_mb:.0f} MB against {few.peak_mb:.0f} MB; {two.peak_mb:.0f} MB a process with two workers"
    yield Figure(f"Peak memory, {MANY} types ÷ {FEW}", one.peak_mb / few.peak_mb, at_most=1.1, detail=detail)


def _build(paths: list[Path], jobs: int) -> Run:
    with TemporaryDirectory() as out:
        return run_module("reportgen", "build", *paths, "--out", out, "--jobs", jobs)


def run_module(module: str, *arguments: object, tree: Path = HERE) -> Run:
    """Python looks for a module in the working folder first, so it runs the code of the checkout `tree`."""
    command = [sys.executable, "-m", module, *map(str, arguments)]
    start = time.perf_counter()
    with subprocess.Popen(command, cwd=tree, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{process.args} ended with status {os.waitstatus_to_exitcode(status)}")
    return Run(
        time.perf_counter() - start,
        usage.ru_utime + usage.ru_stime,
        usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10),
    )
