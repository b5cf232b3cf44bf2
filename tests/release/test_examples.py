"""The examples of release 508a518 give what they gave. The tests of this folder alone expect earlier output."""

import gzip
import json
import math
from pathlib import Path

import pytest

import reportgen

FOLDER = Path(__file__).parent / "format_1"
EXAMPLES = sorted((FOLDER / "inputs").glob("*.yaml"))


def differences(old, new, path=""):
    """The paths at which the old content is not within the new. A later release may add keys."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            yield from differences(value, new[key], f"{path}.{key}") if key in new else [f"{path}.{key}"]
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, f"{path}[{index}]")
    elif isinstance(old, float) and isinstance(new, int | float):
        if not math.isclose(old, new, rel_tol=1e-6):
            yield path
    elif old != new:
        yield path


def test_a_lost_or_changed_value_is_noticed():
    assert list(differences({"a": [1.0, {"b": 2}], "c": 3}, {"a": [1.1, {"b": 2, "new": 1}]})) == [".a[0]", ".c"]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_keeps_its_results(example):
    saved = json.loads(gzip.decompress((FOLDER / "results" / f"{example.stem}.json.gz").read_bytes()))
    assert list(differences(saved, reportgen.results_dict(reportgen.calculate(example)))) == []
