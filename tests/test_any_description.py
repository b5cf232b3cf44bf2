"""Any valid description gives finite results and builds; any other gives a result or status 2."""

import json
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import given

import reportgen
from reportgen.problems import InputError
from tests.builder.helpers import run
from tests.description.helpers import said
from tests.description.strategies import descriptions, examples, mutated


@contextmanager
def saved(text):
    with TemporaryDirectory() as folder:
        path = Path(folder, "d.yaml")
        path.write_text(text, encoding="utf-8")
        yield path


def refuse(constant):
    raise AssertionError(f"{constant} in the results")


@examples(15)
@given(descriptions())
def test_a_valid_description_gives_finite_results(text):
    with saved(text) as path:
        results = reportgen.calculate(path)
    content = json.loads(reportgen.results_json(results), parse_constant=refuse)
    assert all(name in content for name in ("sequence", "crew", "isolation", "policy", "fleet") if f"\n{name}:" in text)
    assert all(line.startswith(str(path)) for line in said(results.problems))


@examples(2)
@given(descriptions(least=2))
def test_a_valid_description_builds(text):
    with saved(text) as path:
        ran = run("build", path, "--out", path.parent / "out", "--format", "html", "--lang", "uk-en", "--jobs", "1")
        assert ran.status == 0, ran.err
        assert "</html>" in (path.parent / "out/x/x.uk-en.html").read_text(encoding="utf-8")


@examples(25)
@given(mutated(descriptions()))
def test_a_mutated_description_gives_a_result_or_status_2(text):
    with saved(text) as path:
        try:
            expected = 0, said(reportgen.calculate(path).problems)
        except InputError as error:
            expected = 2, said(error.problems)
        ran = run("calc", path, "--json")
    assert ran.status == expected[0], ran.err
    assert all(line.startswith(str(path)) for line in expected[1])
    assert ran.status == 2 or json.loads(ran.out, parse_constant=refuse)
