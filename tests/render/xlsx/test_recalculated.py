"""LibreOffice works the formulas out from nothing, once for all of these tests."""

import math
from dataclasses import replace
from functools import cache

import pytest

import reportgen
from reportgen.document.blocks import Column, Row, Section, Table
from reportgen.document.compose import compose
from reportgen.document.expressions import FUNCTIONS, Const, Input, Rank, SumUpTo, Var, apply, computed, product, total
from reportgen.language import Num
from reportgen.methods.calculation import calculate
from reportgen.render.xlsx.looks import share
from tests.described import REDUNDANCY, results_of
from tests.forecast.test_costs import SITE
from tests.render.xlsx.workbooks import Made, at, formula_cells, needs_office, recalculated, with_field
from tests.sources import worked_numbers
from tests.support import INPUTS

pytestmark = [needs_office, pytest.mark.slow]

EXAMPLES = sorted(path.stem for path in INPUTS.glob("*.yaml"))
# Illustrative data.
WAITING = """\
equipment: {id: waiting, usage: 50 %}
subsystems:
  - {id: earth, failure_rate: 1e-6 /h, check_time: 9 min, mandatory: true}
  - {id: power, failure_rate: 4e-6 /h, check_time: 20 min}
  - {id: radio, mtbf: 4 year, check_time: 10 min, after: [power]}
  - {id: modem, failure_rate: 30e-6 /h, check_time: 4 min, after: [power]}
  - {id: fan, failure_rate: 22e-6 /h, check_time: 11 min, after: [earth]}
  - {id: mast, failure_rate: 9e-6 /h, check_time: 7 min}
sequence: {stop: {mtbf: 2 year, reliability: {value: 0.9, over: 1000 h}, time_limit: 60 min}}
"""
TIED = """\
equipment: {id: tied}
subsystems:
  - {id: a, failure_rate: 4e-6 /h, check_time: 20 min}
  - {id: b, failure_rate: 12e-6 /h, check_time: 45 min}
  - {id: c, failure_rate: 9e-6 /h, check_time: 5 min}
sequence: {stop: {coverage: 0.5}}
"""
PRICED = SITE.replace("spares: {lead_time: 1 d, sets: 2}\n", "").replace(", stock: 3", "").replace(", stock: 5", "")
# The description, and the new value of each input in the unit of its cell.
CHANGES = {
    "complex-11": {("subsystems", 2, "check_time"): 1, ("sequence", "stop", "coverage"): 0.55},
    "waiting": {("subsystems", 3, "check_time"): 40, ("subsystems", 1, "check_time"): 45},
    "tied": {("subsystems", 0, "check_time"): 15},
    "redundancy": {
        ("subsystems", 1, "parts", 0, "mtbf"): 7000,
        ("subsystems", 2, "parts", 0, "mtbf"): 9000,
        ("availability", "delay"): 9,
    },
    "priced": {
        ("subsystems", 0, "parts", 0, "mtbf"): 7000,
        ("subsystems", 0, "parts", 0, "part_cost"): 1300,
        ("costs", "trades", 0, "cost"): 250,
        ("costs", "downtime"): 170,
        ("services", 0, "cost"): 90,
    },
    "crew-51": {("crew", "check_time"): 4.5, ("crew", "check_confidence"): 0.999},
    "fleet-120": {("fleet", "restore_time"): 3, ("fleet", "monitored"): 90},
}
# A step that is worked for the first check stays with that subsystem.
FOR_THE_FIRST = (
    "sequence-share-",
    "sequence-preference",
    "sequence-index",
    "sequence-mean-index",
)

X = Var("x", 120, source=Input(("fleet", "size")))
ZERO = X - 120
MANY = tuple(Var("", 120 + (7 * n) % 400, source=X + (7 * n) % 400) for n in range(400))


def nested(depth):
    return X if depth == 0 else apply("abs", nested(depth - 1) + 1)


FORMULAS = {
    "minus square": (-(X**2), -14400),
    "square of minus": ((-X) ** 2, 14400),
    "tower": (2 ** (Const(3) ** 2), 512),
    "negative constant": (X - Const(-3) ** 2 * -2, 138),
    "brackets": (X - (X - 20) / (X / 60) - (1 - X), 189),
    "zero to zero": (ZERO**ZERO, 1),
    "underflow": ((1 / X) ** 400, 0),
    "ceil": (apply("ceil", X * 0.025 + 4e-16) + apply("ceil", -X / 50), 1),
    "floor": (apply("floor", X / 50) + apply("floor", -X / 50), -1),
    "log": (apply("log", 2, X + 8) + apply("ln", apply("exp", X / 60)), 9),
    "root": (apply("sqrt", apply("abs", -X - 1)), 11),
    "gamma": (apply("Γ", X / 240) + apply("Γ", 5), math.sqrt(math.pi) + 24),
    "normal": (apply("Φ", X / 120), 0.8413447460685429),
    "binomial": (apply("binomial", X, 2) + apply("binomial", 2, X), 7140),
    "extremes": (apply("max", *MANY) - apply("min", X, 7), 512),
    "median": (apply("median", *MANY), 319.5),
    "long sum": (total(X, (each * 2 for each in MANY)), 255600),
    "product": (product(X, [X / 60] * 10), 1024),
    "empty": (total(X, []) + product(X, []), 1),
    "deep": (nested(100), 220),
    "rank": (Rank(MANY, 1), 393),
    "sum up to": (SumUpTo(MANY, X + 2, MANY) + SumUpTo(MANY, X + 2), 366),
}


@cache
def made(name):
    if name == "formulas":
        results = made("fleet-120").results
        rows = [Row([key, computed(key, Num(value), formula)]) for key, (formula, value) in FORMULAS.items()]
        table = Table("table", "", [Column("", "left"), Column("")], rows)
        return Made(results, document=replace(compose(results), chapters=[], appendices=[Section("all", "", [table])]))
    texts = {
        "waiting": WAITING,
        "tied": TIED,
        "redundancy": REDUNDANCY[: REDUNDANCY.index("spares:")],
        "priced": PRICED,
    }
    return Made(results_of(texts[name]) if name in texts else reportgen.calculate(INPUTS / f"{name}.yaml"))


@cache
def after_change(name):
    description = made(name).results.description
    for path, value in CHANGES[name].items():
        description = with_field(description, path, value)
    return Made(calculate(description))


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    books = {name: made(name).book for name in [*EXAMPLES, "formulas"]}
    books |= {(name, "changed"): made(name).changed(inputs) for name, inputs in CHANGES.items()}
    return recalculated(tmp_path_factory.mktemp("office"), books)


def close(value):
    return pytest.approx(value, rel=1e-9, abs=1e-300)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_step_and_row_gives_reportgens_result(books, name):
    example, book = made(name), books[name]
    worked = list(worked_numbers(example.request.document.appendices))
    assert worked
    for key, number, _ in worked:
        assert at(book, example.by_key[key].cell).value == close(share(number)), key


@pytest.mark.parametrize("name", [*EXAMPLES, "formulas"])
def test_a_viewer_that_does_not_calculate_shows_the_same_values(books, name):
    stored = made(name).opened(data_only=True)
    for cell in formula_cells(made(name).book):
        shown, worked = (book[cell.parent.title][cell.coordinate].value for book in (stored, books[name]))
        assert shown == close(worked), (cell.parent.title, cell.coordinate)
        assert len(cell.value) < 4000
    assert set(moved(books[name])) == {0}


def moved(book):
    """The guide's count, for each sheet, of the results that differ."""
    return [cell.value for cell in book["Guide"]["C"] if isinstance(cell.value, int)]


@pytest.mark.parametrize("key", FORMULAS)
def test_a_formula_means_the_same_in_a_cell(books, key):
    assert at(books["formulas"], made("formulas").by_key[key].cell).value == close(FORMULAS[key][1])


def test_those_formulas_have_every_function():
    text = repr([formula for formula, _ in FORMULAS.values()])
    assert [name for name in FUNCTIONS if f"function={name!r}" not in text] == []


@pytest.mark.parametrize("name", CHANGES)
def test_a_changed_input_gives_the_results_of_the_changed_description(books, name):
    before, after, book = made(name), after_change(name), books[name, "changed"]
    changed = 0
    for key, result in before.by_key.items():
        is_example = key.startswith(FOR_THE_FIRST) and not key[-1].isdigit()
        if is_example or key not in after.by_key:
            continue
        old, new = share(result.number), share(after.by_key[key].number)
        assert at(book, result.cell).value == close(new), key
        if new != close(old):
            changed += 1
            assert at(book, result.cell.right(2)).value == pytest.approx(new - old, rel=1e-4), key
    assert 2 < changed <= sum(moved(book))


@pytest.mark.parametrize("name", ["complex-11", "waiting", "tied"])
def test_those_changes_move_the_ranks_and_the_stop(name):
    before, after = made(name).results.sequence, after_change(name).results.sequence
    assert before.order != after.order
    assert set(before.order[: before.stop.count]) != set(after.order[: after.stop.count])
