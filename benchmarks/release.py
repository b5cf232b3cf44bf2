"""Today's code side by side with a release, on the release's own inputs, each command in a fresh process.

`python -m benchmarks release` takes release 0f5f984 from Git. `release:COMMIT` and `release:FOLDER` name another, or
its checkout, and a further `:calc`, `:parts`, `:cold` or `:watch` runs one part.
"""

import io
import statistics
import subprocess
import sys
import tarfile
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.builds import HERE, Run, run_module, watch_delays
from benchmarks.equipment import description
from benchmarks.figures import Figure


def run(release: str = "0f5f984", *chosen: str) -> Iterator[Figure]:
    parts = {"calc": _calc, "parts": _parts, "cold": _cold, "watch": _watch}
    if unknown := set(chosen) - parts.keys():
        sys.exit(f"No part is named {min(unknown)}. The parts: {', '.join(parts)}.")
    with TemporaryDirectory() as folder:
        tree = Path(release).resolve() if Path(release).is_dir() else _checkout(release, Path(folder))
        for name in chosen or parts:
            yield from parts[name](tree)


def _checkout(commit: str, folder: Path) -> Path:
    archive = subprocess.run(["git", "archive", commit], cwd=HERE, stdout=subprocess.PIPE, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    subprocess.run([sys.executable, "-m", "compileall", "-q", folder / "reportgen"], check=True)
    return folder


def _calc(release: Path) -> Iterator[Figure]:
    def calc(tree: Path) -> Run:
        return run_module("reportgen", "calc", release / "inputs/policy-10.yaml", tree=tree)

    yield from _compared("`calc` on policy-10", calc, release, repeats=11, at_most=0.65)


def _parts(release: Path) -> Iterator[Figure]:
    with TemporaryDirectory() as folder:
        path = Path(folder, "tree.yaml")
        path.write_text(description(200), encoding="utf-8")

        def calc(tree: Path) -> Run:
            return run_module("reportgen", "calc", path, tree=tree)

        yield from _compared("`calc` on 2000 parts", calc, release, repeats=2, at_most=1.5)


def _cold(release: Path) -> Iterator[Figure]:
    def build(tree: Path) -> Run:
        with TemporaryDirectory() as out:
            return run_module("reportgen", "build", release / "inputs/relay-station.yaml", "--out", out, tree=tree)

    yield from _compared("Cold build of the relay station", build, release, repeats=2, at_most=0.7)


def _compared(
    name: str, command: Callable[[Path], Run], release: Path, repeats: int, at_most: float
) -> Iterator[Figure]:
    """The two take turns, so that both meet the same load. Each is judged by its best time."""
    now, then = zip(*((command(HERE), command(release)) for _ in range(repeats)), strict=True)
    for clock, words, target in (("seconds", "", at_most), ("processor_seconds", ", in processor time", None)):
        ours, theirs = (min(getattr(each, clock) for each in runs) for runs in (now, then))
        detail = f"{ours:.2f} s against {theirs:.2f} s, the least of {repeats}"
        yield Figure(f"{name} ÷ the release{words}", ours / theirs, at_most=target, detail=detail)


def _watch(release: Path) -> Iterator[Figure]:
    medians = []
    for tree in (HERE, release):
        with TemporaryDirectory() as folder:
            medians.append(statistics.median(watch_delays(Path(folder), release / "inputs", tree)[1]))
    now, then = medians
    detail = f"{now:.2f} s against {then:.2f} s, the medians of the same edits"
    yield Figure("Under `--watch`, from a save to the HTML ÷ the release", now / then, at_most=1, detail=detail)
