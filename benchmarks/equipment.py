"""`calc` with every section on one tree of parts, against a tenth of its size. Each run is a fresh process."""

import json
import os
import random
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.figures import Figure, peak_megabytes

SUBSYSTEMS = (20, 200)
PARTS_EACH = 10
_SECTIONS = """\
sequence: {stop: {coverage: 85 %}}
services: [{id: a, every: 3 month, checks: planned}, {id: b, every: 1 year, shutdown: true}]
isolation: {}
crew: {check_confidence: 0.9995, specialists: 2}
policy: {horizon: 10 year, service: a, iterations: 2000}
availability: {delay: 2 h}
spares: {lead_time: 90 d}
fleet: {size: 50, required_availability: 0.9}
"""


def run() -> Iterator[Figure]:
    with TemporaryDirectory() as folder:
        small, large = (_measure_apart(size, Path(folder)) for size in SUBSYSTEMS)
    sizes = f"{SUBSYSTEMS[1] * PARTS_EACH} parts ÷ {SUBSYSTEMS[0] * PARTS_EACH}"
    for name, unit in (("Time of `calc`", "s"), ("The same without start-up", "s"), ("Peak memory", "MB")):
        detail = f"{large[name]:.3g} {unit} against {small[name]:.3g} {unit}"
        yield Figure(f"{name}, {sizes}", large[name] / small[name], at_most=12, detail=detail)


def description(subsystems: int) -> str:
    """In each subsystem one part wears and is inspected, and one is a redundant pair."""
    draw = random.Random(1)
    lines = ["equipment: {id: tree}", "subsystems:"]
    for number in range(subsystems):
        after = f", after: [s{number - 1}]" if number % 5 == 1 else ""
        lines.append(f"- {{id: s{number}, check_time: {draw.randint(5, 40)} min, repair_time: 30 min{after}, parts: [")
        for place in range(PARTS_EACH):
            life = f"mtbf: {draw.randint(200, 9000)}000 h"
            if place == 0:
                life = f"life: {{distribution: dn, mean: {draw.randint(30, 90)}000 h, cv: 0.5}}, level: 0.7"
            elif place == 1:
                life += ", count: 2, needed: 1"
            lines.append(f"   {{id: p{number}-{place}, {life}, check_time: {draw.randint(1, 9)} min, part_cost: 100}},")
        lines.append("  ]}")
    return "\n".join([*lines, _SECTIONS])


def _measure_apart(size: int, folder: Path) -> dict[str, float]:
    path = folder / f"{size}.yaml"
    path.write_text(description(size), encoding="utf-8")
    command = [sys.executable, "-m", "benchmarks.equipment", str(path)]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


def _calc(path: str) -> None:
    from reportgen.cli import main

    with Path(os.devnull).open("w", encoding="utf-8") as nowhere, redirect_stdout(nowhere):
        try:
            main(["calc", path])
        except SystemExit as stop:
            if stop.code:
                raise


if __name__ == "__main__":
    _calc(sys.argv[1])
    first, peak = time.process_time(), peak_megabytes()
    _calc(sys.argv[1])
    again = time.process_time() - first
    print(json.dumps({"Time of `calc`": first, "The same without start-up": again, "Peak memory": peak}))
