"""Each further format against the PDF of the same document.

Every time is the processor's, in a fresh process: it takes in the format's own imports, and nothing is remembered.
"""

import pickle
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import reportgen
from benchmarks.figures import Figure
from reportgen.document.compose import compose
from reportgen.render import Renderer

FORMATS = ("docx", "xlsx")
EXAMPLES = ("fleet-120", "complex-11", "relay-station")
INPUTS = Path(__file__).parent.parent / "inputs"


def run() -> Iterator[Figure]:
    for example in EXAMPLES:
        results = pickle.dumps(reportgen.calculate(INPUTS / f"{example}.yaml"))
        pdf = _seconds_apart(results, "pdf")
        for name in FORMATS:
            own = _seconds_apart(results, name)
            yield Figure(f"{example}: {name} against PDF", own / pdf, at_most=1, detail=f"{own:.2f} s, {pdf:.2f} s")


def _seconds_apart(results: bytes, name: str) -> float:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_seconds, results, name).result()


def _seconds(pickled_results: bytes, name: str) -> float:
    results = pickle.loads(pickled_results)
    document = compose(results)
    start = time.process_time()
    Renderer().render(document, "uk", [name], results=results)
    return time.process_time() - start
