"""Whatever validates builds in every format; anything else gives a result or status 2.

`FUZZ=100 pytest -m slow tests/test_any_description.py` goes on to a hundred times as many seeds.
"""

import json
import os
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given
from hypothesis import strategies as st

import reportgen
from reportgen.document.compose import compose
from reportgen.problems import InputError
from reportgen.render.formats import FORMATS
from tests.builder.helpers import run
from tests.description.helpers import said
from tests.description.strategies import examples, mutated
from tests.generator import alone, drawn
from tests.generator.keys import schema_keys, used_keys
from tests.sources import source_faults

SEARCHED = range(600)
MORE = range(100, 100 + 20 * int(os.environ.get("FUZZ", "1")))
WITHOUT_PDF = [name for name in FORMATS if name != "pdf"]
# The least that a description can ask for.
SMALLEST = [
    *((name,) for name in ("tasks", "services", "isolation", "crew", "policy", "fleet")),
    *(("subsystems", name) for name in ("sequence", "services", "availability", "spares")),
]


def refuse(constant):
    raise AssertionError(f"{constant} in the results")


def validated(draft, folder):
    """Its results, or None if `validate` refuses it."""
    try:
        return reportgen.calculate(draft.save(folder))
    except InputError:
        return None


def check_builds(draft, folder, formats, languages):
    results = validated(draft, folder)
    if results is None:
        pytest.skip("this draft is refused")
    content = json.loads(reportgen.results_json(results), parse_constant=refuse)
    assert all(content[name] for name in ("sequence", "crew", "policy", "fleet") if name in draft.content)
    assert all(line.startswith(str(folder)) for line in said(results.problems))
    document = compose(results)
    assert source_faults(results.description, [*document.chapters, *document.appendices]) == []
    reportgen.build(folder / "d.yaml", folder / "out", lang=languages, format=formats)
    for name in formats:
        assert all(any((folder / "out/x").glob(f"x.{each}.*{name}*")) for each in languages), name


@cache
def seeds_with_every_key():
    """Few seeds whose descriptions can be read and use all the keys between them, and the keys that none uses."""
    lacking, chosen = schema_keys(), []
    keys = {seed: used_keys(drawn(seed).content) for seed in SEARCHED}
    while keys[best := max(keys, key=lambda seed: len(keys[seed] & lacking))] & lacking:
        with TemporaryDirectory() as folder:
            try:
                reportgen.load(drawn(best).save(Path(folder)))
            except InputError:
                del keys[best]
                continue
        chosen.append(best)
        lacking -= keys[best]
    return chosen, lacking


def test_the_generator_has_every_key_of_the_schema():
    assert sorted(seeds_with_every_key()[1]) == [], "give each a value in its topic of tests/generator"


@pytest.mark.slow
def test_most_drafts_are_valid(tmp_path):
    assert sum(validated(drawn(seed), tmp_path / str(seed)) is not None for seed in range(20)) >= 14


@pytest.mark.parametrize("topics", SMALLEST, ids="+".join)
def test_the_smallest_descriptions_build(topics, tmp_path):
    draft = alone(1, "minimal", *topics)
    assert validated(draft, tmp_path)
    check_builds(draft, tmp_path, list(FORMATS) if topics == ("tasks",) else ["html"], ["uk"])


@pytest.mark.parametrize("seed", range(3))
def test_a_valid_description_builds(seed, tmp_path):
    check_builds(drawn(seed), tmp_path, WITHOUT_PDF, [("uk", "en", "uk-en")[seed]])


@pytest.mark.slow
def test_every_key_builds(tmp_path):
    for place, seed in enumerate(seeds_with_every_key()[0]):
        if validated(drawn(seed), tmp_path / str(seed)):
            formats = WITHOUT_PDF if place else list(FORMATS)
            check_builds(drawn(seed), tmp_path / str(seed), formats, [("uk", "en")[place % 2]])


@pytest.mark.slow
@pytest.mark.parametrize("seed", MORE)
def test_more_valid_descriptions_build(seed, tmp_path):
    check_builds(drawn(seed), tmp_path, WITHOUT_PDF if seed % 10 else list(FORMATS), [("uk", "en")[seed % 2]])


@examples(25)
@given(st.integers(0, 10**6).map(drawn), st.data())
def test_a_mutated_description_gives_a_result_or_status_2(draft, data):
    with TemporaryDirectory() as folder:
        path = draft.save(Path(folder), data.draw(mutated(st.just(draft.yaml))))
        try:
            expected = 0, said(reportgen.calculate(path).problems)
        except InputError as error:
            expected = 2, said(error.problems)
        ran = run("calc", path, "--json")
    assert ran.status == expected[0], ran.err
    assert all(line.startswith(folder) for line in expected[1])
    assert ran.status == 2 or json.loads(ran.out, parse_constant=refuse)
