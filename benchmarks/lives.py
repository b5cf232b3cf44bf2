"""Whether the range from a few failures holds the truth, and how fast many logs are fitted beside the first release."""

import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from statistics import fmean

import numpy as np

import reportgen
from benchmarks.figures import Figure
from reportgen.description.models import Description, Element, Equipment, Life, Policy, Records
from reportgen.language import Text
from reportgen.methods.distributions import DM, DN, Distribution, Exponential, Weibull
from reportgen.methods.policy.plans import NO_SERVICE, ReplacementRule
from reportgen.methods.policy.renewals import simulate

ROOT = Path(__file__).parent.parent
RELEASE = "508a518"
NAME = Text.same("")
HORIZON, INTERVAL, LEVEL = 175_200, 4000, 0.6
TRUE_LIVES: dict[str, Distribution] = {
    "DN, cv 0.5": DN(12_000, 0.5),
    "DN, cv 1": DN(12_000, 1),
    "DM, cv 0.4": DM(12_000, 0.4),
    "Weibull, shape 1.5": Weibull(13_000, 1.5),
    "Weibull, shape 3": Weibull(13_000, 3),
    "exponential": Exponential(12_000),
}
UNITS = 12
# For each true life: without maintenance, and with inspections.
TRIALS = {False: 40, True: 12}
LOGS = 60
_TIMER = """
import sys, time, reportgen
from reportgen.methods import lives
description = reportgen.load(sys.argv[1])
lives.fit(description.policy.elements[0].life.records)
for work in (lambda: lives.calculate(description), lambda: reportgen.calculate(sys.argv[1])):
    start = time.process_time()
    work()
    print(time.process_time() - start)
"""


def run() -> Iterator[Figure]:
    yield from coverage()
    yield from speed()


def coverage() -> Iterator[Figure]:
    """Logs of a dozen units, watched until a third of them are due to have failed."""
    for is_serviced, count in TRIALS.items():
        trials = {name: np.array(list(_trials(law, is_serviced, count))) for name, law in TRUE_LIVES.items()}
        held, by_noise, sufficed, if_exact = 100 * np.concatenate(list(trials.values())).mean(axis=0)
        plan = "with inspections" if is_serviced else "no maintenance"
        each = ", ".join(f"{name}: {100 * rows[:, 0].mean():.0f}" for name, rows in trials.items())
        detail = f"{count} logs of each true life ({each}); the simulation's own interval: {by_noise:.0f} %"
        yield Figure(f"True MTBF within the 95 % range, {plan}, %", held, at_least=85, detail=detail)
        detail = f"the same logs; with the fit taken as exact: {if_exact:.0f} %"
        yield Figure(f"Spares suffice, {plan}, %", sufficed, at_least=85, detail=detail)


def _trials(law: Distribution, is_serviced: bool, count: int) -> Iterator[list[float]]:
    rng = np.random.default_rng(1)
    rule = ReplacementRule("linear", INTERVAL, LEVEL) if is_serviced else NO_SERVICE
    [failures], [services] = simulate(law, [rule], HORIZON, 50_000, rng)
    true_mtbf, parts = HORIZON / fmean(failures.tolist()), failures + services
    end = float(np.quantile(law.draw(rng, 10_000), 1 / 3))
    for _ in range(count):
        # A log with no failure is refused, so it gives no range to judge.
        while (lives := law.draw(rng, UNITS)).min() > end:
            pass
        log = Records(name="log", times=np.minimum(lives, end), failed=lives < end, counts=[1] * UNITS, unit="h")
        life = Life(distribution="auto", records=log)
        element = Element(id="a", name=NAME, life=life, level=LEVEL if is_serviced else None, replace_probability=1)
        policy = Policy(horizon=HORIZON, interval=INTERVAL, iterations=500, elements=(element,))
        ordered = reportgen.calculate(Description(equipment=Equipment(id="x", name=NAME), policy=policy)).policy.ordered
        ranges = ordered.with_fit_uncertainty.mtbf_h, ordered.mtbf_h
        stocks = ordered.elements["a"].spares, ordered.with_fit_uncertainty.elements["a"].spares_if_exact
        held = [each.low <= true_mtbf <= (each.high or np.inf) for each in ranges]
        yield [*held, *((parts <= stock).mean() for stock in stocks)]


def speed(logs: int = LOGS) -> Iterator[Figure]:
    """The release is taken from the repository's history, so this needs a clone."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=False)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        description = _write_logs(folder, logs)
        now = _seconds(ROOT, description)
        if archive.returncode:
            yield Figure("One log fitted, ms", 1000 * now[0] / logs, detail="the release is not in this checkout")
            return
        with tarfile.open(fileobj=BytesIO(archive.stdout)) as tar:
            tar.extractall(folder / "release", filter="data")
        then = _seconds(folder / "release", description)
    for work, before, after, target in zip(("Fits", "Whole calculation"), then, now, (5, None), strict=True):
        detail = f"{logs} elements, each with a log of 40 units: {before:.1f} s then, {after:.1f} s now"
        yield Figure(f"{work}, times as fast as release {RELEASE}", before / after, at_least=target, detail=detail)


def _write_logs(folder: Path, count: int) -> Path:
    rng = np.random.default_rng(2)
    lines = ["equipment: {id: logs}", "policy:", "  horizon: 10 year", "  elements:"]
    for number in range(count):
        lives, ends = 30_000 * rng.weibull(rng.uniform(1, 4), 40) + 1, rng.uniform(15_000, 60_000, 40)
        rows = (f"{min(life, end):.0f},{life < end:d}" for life, end in zip(lives.tolist(), ends.tolist(), strict=True))
        (folder / f"{number}.csv").write_text("\n".join(["hours,failed", *rows]), encoding="utf-8")
        lines.append(f"    - {{id: e{number}, life: {{records: {number}.csv}}}}")
    (folder / "logs.yaml").write_text("\n".join(lines), encoding="utf-8")
    return folder / "logs.yaml"


def _seconds(tree: Path, description: Path) -> list[float]:
    """Processor time of the fits alone, and of reading and calculating the whole description."""
    environment = os.environ | {"PYTHONPATH": str(tree)}
    command = [sys.executable, "-c", _TIMER, str(description)]
    done = subprocess.run(command, cwd=tree, env=environment, capture_output=True, text=True, check=True)
    return [float(line) for line in done.stdout.split()]
