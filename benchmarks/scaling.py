"""Time and memory against the number of subsystems, each size in a fresh process."""

import json
import random
import subprocess
import sys
import time
import timeit
from collections.abc import Callable, Iterator
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.figures import Figure, peak_megabytes

SIZES = (20, 200, 2000)
# For ten times the input.
MOST_GROWTH = 12
MOST_MEGABYTES = 1500
_HEAD = "equipment: {id: scaling}\nsequence: {stop: {coverage: 0.85}}\nsubsystems:"


def run() -> Iterator[Figure]:
    measured = {size: _measure_apart(size) for size in SIZES}
    for name in measured[SIZES[0]]:
        unit = "MB" if "memory" in name else "s"
        for small, large in pairwise(SIZES):
            before, after = measured[small][name], measured[large][name]
            detail = f"{after:.4g} {unit} against {before:.4g} {unit}"
            yield Figure(f"{name}, {large} subsystems ÷ {small}", after / before, at_most=MOST_GROWTH, detail=detail)
    peak = measured[SIZES[-1]]["Peak memory"]
    yield Figure(f"Peak memory, {SIZES[-1]} subsystems, MB", peak, at_most=MOST_MEGABYTES)


def _measure_apart(size: int) -> dict[str, float]:
    command = [sys.executable, "-m", "benchmarks.scaling", str(size)]
    return json.loads(
        subprocess.run(command, cwd=Path(__file__).parent.parent, stdout=subprocess.PIPE, check=True).stdout
    )


def _measure(size: int, folder: Path) -> dict[str, float]:
    import reportgen

    listed, tabled = _write(size, folder)
    description = reportgen.load(listed)
    # Batches of equal length: the least of several very short runs would favour the small sizes.
    batch = max(SIZES) // size

    def seconds(work: Callable[[], object]) -> float:
        return min(timeit.repeat(work, "gc.enable()", time.process_time, repeat=5, number=batch)) / batch

    measured = {
        "Reading YAML": seconds(lambda: reportgen.load(listed)),
        "Reading CSV": seconds(lambda: reportgen.load(tabled)),
        "Calculating": seconds(lambda: reportgen.calculate(description)),
    }
    start = time.process_time()
    reportgen.build(listed, folder / "out", lang="uk", jobs=1)
    measured["Building HTML and PDF"] = time.process_time() - start
    return measured | {"Peak memory": peak_megabytes()}


def _write(size: int, folder: Path) -> tuple[Path, Path]:
    """The same subsystems as a list and as a table."""
    draw = random.Random(1)
    rows = [
        {
            "id": f"s{number}",
            "name": f"Підсистема {number}",
            "failure_rate": f"{draw.uniform(1, 30):.2f}e-6 /h",
            "check_time": f"{draw.randint(5, 40)} min",
            "repair_time": f"{draw.randint(5, 60)} min",
            "elements": str(draw.randint(20, 500)),
            "importance": f"{draw.uniform(0.1, 1):.2f}",
            "error_probability": f"{draw.uniform(0.01, 0.1):.3f}",
            "instrument_reliability": f"{draw.uniform(0.8, 0.99):.2f}",
        }
        for number in range(size)
    ]
    items = "".join("\n- " + "\n  ".join(f"{key}: {value}" for key, value in row.items()) for row in rows)
    table = "\n".join(map(";".join, [rows[0].keys(), *(row.values() for row in rows)]))
    for name, text in {"listed.yaml": _HEAD + items, "tabled.yaml": _HEAD + " t.csv", "t.csv": table}.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder / "listed.yaml", folder / "tabled.yaml"


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        print(json.dumps(_measure(int(sys.argv[1]), Path(scratch))))
