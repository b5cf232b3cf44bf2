"""The printed figures against an event simulation of people who follow the plan: the examples and seeded equipments."""

import statistics
from collections.abc import Iterator
from pathlib import Path

import reportgen
from benchmarks.figures import Figure
from tests.described import results_of
from tests.simulation.comparison import TOLERANCES, Comparison, compare
from tests.simulation.equipments import Equipment

EXAMPLES = [Path(__file__).parents[1] / "inputs" / f"{name}.yaml" for name in ("relay-station", "generator-set")]
SEEDS = range(60)
_WORK = 150_000


def run(part: str = "") -> Iterator[Figure]:
    """`part` is `examples` or `seeds`, for that alone."""
    for path in EXAMPLES if part != "seeds" else ():
        found = compare(reportgen.results_dict(reportgen.calculate(path)), 20 * _WORK)
        yield from _figures(path.stem, [("", each) for each in found])
    found_by_seed = [(f"seed {seed}, ", each) for seed in SEEDS if part != "examples" for each in _of_seed(seed)]
    yield from _figures(f"{len(SEEDS)} equipments", found_by_seed)


def _of_seed(seed: int) -> list[Comparison]:
    """Among a thousand figures some lie three errors out by chance, so a miss is measured again, at more length."""
    results = reportgen.results_dict(results_of(Equipment(seed).text))
    found = compare(results, _WORK)
    return compare(results, 5 * _WORK, seed=2) if any(each.is_miss for each in found) else found


def _figures(name: str, found: list[tuple[str, Comparison]]) -> Iterator[Figure]:
    for kind, tolerance in TOLERANCES.items():
        if not (own := [pair for pair in found if pair[1].kind == kind]):
            continue
        clear = [pair for pair in own if not pair[1].is_within_noise]
        median = 100 * statistics.median(abs(each.difference) for _, each in own)
        detail = f"{len(own)} compared, median {median:.1f} %, {sum(each.is_miss for _, each in own)} missed"
        worst = max(clear, key=lambda pair: abs(pair[1].difference), default=None)
        detail += f"; {worst[0]}{worst[1]}" if worst else ""
        value = 100 * abs(worst[1].difference) if worst else 0
        yield Figure(f"{name}, {kind}: worst difference beyond the noise, %", value, None, 100 * tolerance, detail)
