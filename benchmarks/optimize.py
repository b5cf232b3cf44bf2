"""`optimize`: its savings on the examples, its gap to the bound, and its time against `calc`, in fresh processes."""

import io
import json
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import redirect_stdout, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import reportgen
from benchmarks import equipment
from benchmarks.figures import Figure, peak_megabytes
from benchmarks.forecast import EXAMPLES
from tests.optimizer.cases import proposed
from tests.simulation.comparison import compare
from tests.simulation.equipments import Equipment

SEEDS = range(20)


def run(part: str = "") -> Iterator[Figure]:
    """`part` is `examples`, `large` or `seeds`, for that alone."""
    for path in EXAMPLES if part in ("", "examples") else ():
        yield from _of_file(path.stem, path, 10)
    if part in ("", "large"):
        with TemporaryDirectory() as folder:
            path = Path(folder, "large.yaml")
            path.write_text(_large(), encoding="utf-8")
            yield from _of_file("2000 parts", path, 20)
    if part in ("", "seeds"):
        yield from _of_seeds()


def _large() -> str:
    """The equipment of the scaling benchmark, with prices and a requirement that binds."""
    text = re.sub(r"level: 0\.7", "level: 0.7, replace_probability: 1, failure_loss: 3000", equipment.description(200))
    return text.replace("delay: 2 h", "delay: 2 h, required: 0.93") + "costs: {labour: 300, holding: 15 %}\n"


def _of_file(name: str, path: Path, most_ratio: float) -> Iterator[Figure]:
    calc, search = (_measure_apart(command, path) for command in ("calc", "optimize"))
    proposal = search["printed"]
    before, after = (proposal[plan]["cost_per_year"] for plan in ("before", "after"))
    detail = f"{before:.0f} to {after:.0f} a year, {len(proposal['changes'])} changes"
    yield Figure(f"{name}: saving, %", 100 * (1 - after / before), detail=detail)
    yield Figure(f"{name}: gap to the bound, %", 100 * proposal["gap"], at_most=1)
    detail = f"{search['seconds']:.3g} s against {calc['seconds']:.3g} s"
    yield Figure(f"{name}: time ÷ that of `calc`", search["seconds"] / calc["seconds"], None, most_ratio, detail)
    yield Figure(f"{name}: peak memory, MB", search["megabytes"], at_most=1500)


def _of_seeds() -> Iterator[Figure]:
    proposals = [proposed(Equipment(seed).description) for seed in SEEDS]
    name = f"{len(SEEDS)} equipments"
    savings = [1 - each.after.cost_per_year / each.before.cost_per_year for each in proposals]
    yield Figure(f"{name}: median saving, %", 100 * statistics.median(savings))
    yield Figure(f"{name}: largest gap, %", 100 * max(each.gap or 0 for each in proposals), at_most=1)
    simulated = (compare(reportgen.results_dict(each.results), 100_000) for each in proposals)
    costs = [each for found in simulated for each in found if each.kind == "cost"]
    worst = max(costs, key=lambda each: abs(each.difference))
    yield Figure(
        f"{name}: winners whose simulated cost is missed", sum(it.is_miss for it in costs), None, 0, str(worst)
    )


def _measure_apart(command: str, path: Path) -> Any:
    arguments = [sys.executable, "-m", "benchmarks.optimize", command, str(path)]
    return json.loads(subprocess.run(arguments, capture_output=True, check=True).stdout)


if __name__ == "__main__":
    from reportgen.cli import main

    is_search = sys.argv[1] == "optimize"
    printed = io.BytesIO()
    stream = io.TextIOWrapper(printed, "utf-8")
    with redirect_stdout(stream), suppress(SystemExit):
        main([*sys.argv[1:], *["--json"] * is_search])
    content = json.loads(printed.getvalue()) if is_search else None
    print(json.dumps({"seconds": time.process_time(), "megabytes": peak_megabytes(), "printed": content}))
