"""The cost of a year, worked out again by plain arithmetic. Illustrative data."""

import pytest

import reportgen
from reportgen.document.compose import compose
from reportgen.document.costs.section import part
from tests.described import FEW_RECORDS, results_of
from tests.sources import source_faults
from tests.support import check_part

SITE = """\
equipment: {id: site}
subsystems:
  - id: radio
    check_time: 30 min
    repair_time: 2 h
    parts:
      - {id: board, mtbf: 8760 h, part_cost: 1000, failure_loss: 5000, repair_people: 2, stock: 3}
      - {id: fuse, count: 2, mtbf: 17520 h, part_cost: 10, replacement_cost: 90, stock: 5}
services: [{id: quarterly, every: 3 month, shutdown: true, cost: 400, trade: {uk: монтер, en: fitter}}]
tasks:
  - {id: climb, service: quarterly, time: 1 h, people: 2, trade: rigger, materials: {grease: 2}}
  - {id: fuses, every: 1 year, time: 15 min, replaces: [fuse]}
materials: [{id: grease, cost: 50}]
availability:
spares: {lead_time: 1 d, sets: 2}
costs: {labour: {Монтер: 200, rigger: 500}, downtime: 100, holding: 10 %}
"""
# A life of 5000 h ± 1 % is found half gone at each third inspection: 10 times in the horizon.
WORN = """\
equipment: {id: site}
subsystems:
  - id: cooling
    check_time: 6 min
    parts:
      - {id: fan, repair_time: 3 h, life: {distribution: dn, mean: 5000 h, cv: 0.01}, level: 0.5,
         part_cost: 700, replace_probability: 0.5}
services: [{id: often, every: 1000 h}]
policy: {horizon: 30500 h, service: often, iterations: 200, inspection_cost: 40}
costs: {labour: 100}
"""


def printed(results):
    document = compose(results)
    assert source_faults(results.description, [*document.chapters, *document.appendices]) == []
    return check_part(part(results))["en"]


def test_every_item():
    results = results_of(SITE)
    hours = 4 * 1.5 + 0.25 + 2 * 2
    expected = {
        "labour": (4 * 0.5 + 0.25) * 200 + 4 * 2 * 500,
        "visits": 4 * 400,
        "materials": 4 * 2 * 50,
        "replacements": 2 * 10,
        "repairs": 1000 + 2 * 2 * 200 + 10 + 90,
        "losses": 5000 + 100 * hours,
        "holding": 0.1 * (3 * 1000 + 5 * 10) / 2,
    }
    saved = reportgen.results_dict(results)["costs"]
    assert saved["items"] == pytest.approx(expected, rel=1e-3)
    assert (saved["per_year"], saved["unpriced"]) == (pytest.approx(sum(saved["items"].values())), [])
    assert "have no price" not in printed(results)
    assert "outages caused by these parts: fuse" in printed(results_of(SITE.replace("downtime: 100, ", "")))


def test_a_part_that_a_task_lists_as_a_material_is_paid_for_once():
    text = SITE.replace("replaces: [fuse]", "replaces: [fuse], materials: {fuse: 2}")
    items = results_of(text.replace("[{id: grease", "[{id: fuse, cost: 12}, {id: grease")).costs.items
    assert (items.replacements, items.materials) == (0, pytest.approx(400 + 24))


@pytest.mark.parametrize(
    ("stated", "each"),
    [("", 350 + 300), ("service_cost: 80, ", 80 + 350), ("replacement_cost: 60, ", 0.5 * 760 + 0.5 * 300)],
)
def test_a_stated_cost_stands_for_the_labour_of_a_replacement_on_condition(stated, each):
    results = results_of(WORN.replace("part_cost:", stated + "part_cost:"))
    assert results.costs.items.replacements == pytest.approx(10 * 8760 / 30500 * each)
    assert (results.costs.items.visits, results.costs.items.labour) == pytest.approx((8.76 * 40, 8.76 * 0.1 * 100))
    printed(results)


def test_what_has_no_price_is_named():
    text = SITE.replace(", rigger: 500", "").replace("part_cost: 1000, ", "").replace(", cost: 50}", "}")
    results = results_of(text)
    assert results.costs.unpriced == ("labour", "board", "grease")
    assert "board, grease" in printed(results)
    assert "board" not in results_of(SITE.replace("part_cost: 1000", "part_cost: 0")).costs.unpriced


def test_a_fitted_life_gives_the_cost_a_range():
    results = results_of(SITE.replace("mtbf: 8760 h", "life: {records: log.csv}"), log=FEW_RECORDS)
    assert results.costs.range.low < results.costs.per_year < results.costs.range.high
    assert "interval: " in printed(results)


def test_without_a_price_there_is_no_cost():
    assert results_of("equipment: {id: x}\ntasks: [{id: t, every: 1 year, time: 1 h}]").costs is None


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("rigger: 500", "riger: 500", "costs.unknown_trade"),
        ("rigger: 500", "rigger: 500, Rigger: 1", "costs.trade_twice"),
        ("availability:\n", "", "costs.downtime_unknown"),
    ],
)
def test_a_mistake_in_the_prices_is_named(old, new, code):
    try:
        problems = results_of(SITE.replace(old, new)).problems
    except reportgen.InputError as error:
        problems = error.problems
    assert [(each.code, each.field[0], bool(each.place.line)) for each in problems] == [(code, "costs", True)]
