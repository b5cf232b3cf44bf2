"""What is proposed, what is left alone, and what the reader is told."""

import pytest

import reportgen
from tests.described import FEW_RECORDS
from tests.optimizer.cases import LINE, PUMP, changes, codes, data, item, proposed, varied
from tests.simulation.comparison import compare

BELT = """\
equipment: {id: belt}
subsystems:
  - id: drive
    check_time: 5 min
    repair_time: 1 h
    parts: [{id: belt, life: {distribution: weibull, scale: 16000 h, shape: 3}, part_cost: 900, failure_loss: 15000}]
services: [{id: quarterly, every: 3 month}, {id: yearly, every: 1 year}]
tasks: [{id: change, service: quarterly, time: 30 min, replaces: [belt]}]
costs: {labour: 300}
"""
CLOSE_RECORDS = "hours,failed\n" + "".join(f"{hours},1\n" for hours in range(8000, 16000, 800))
LOCK_OUT = [{"action": "Stop and lock out", "isolates": True}]


def test_the_line_checks_quarterly_only_what_a_check_can_help():
    proposal = proposed(data(LINE))
    items = proposal.results.costs.items
    assert proposal.results.programme.services["quarterly"].checks == ("cooling", "protection")
    assert items.labour + items.visits == pytest.approx(3475)
    assert (proposal.before.met, proposal.after.met) == (False, True)
    assert proposal.results.availability.total == pytest.approx(0.9954, abs=1e-4)
    # Three quarterly visits lose its 30 minutes, at 300 an hour.
    assert next(each for each in proposal.changes if each.id == "radio").saving_per_year == pytest.approx(450)


def test_a_weibull_life_is_replaced_about_every_478_hours():
    part = {"id": "p", "life": {"distribution": "weibull", "scale": "1000 h", "shape": 2.5}}
    subsystem = {"id": "s", "repair_time": "0 min", "parts": [part | {"part_cost": 1, "failure_loss": 4}]}
    proposal = proposed({"equipment": {"id": "x"}, "subsystems": [subsystem], "availability": {}})
    assert changes(proposal) == {("replacement", "p"): (None, pytest.approx(478, rel=0.06))}
    assert proposal.after.cost_per_year / 8760 == pytest.approx(0.00364, abs=1e-5)


@pytest.mark.parametrize("text", [LINE, PUMP], ids=["line", "pump"])
@pytest.mark.slow
def test_people_who_follow_the_winner_get_its_figures(text):
    proposal = proposed(data(text))
    assert proposal.after.cost_per_year < proposal.before.cost_per_year
    assert [each for each in compare(reportgen.results_dict(proposal.results), 60_000) if each.is_miss] == []


def test_a_typed_task_is_made_rarer_only_if_it_says_so():
    assert changes(proposed(data(BELT))) == {}
    assert changes(proposed(varied(BELT, change={"fixed": False}))) == {("replacement", "belt"): (2190, 4380)}
    assert changes(proposed(varied(BELT, change={"service": "yearly"}))) == {("replacement", "belt"): (8760, 4380)}
    assert changes(proposed(varied(BELT, change={"service": "yearly", "fixed": True}))) == {}
    useless = varied(BELT, change={"fixed": False}, belt={"failure_loss": 0})
    assert changes(proposed(useless)) == {("replacement", "belt"): (2190, None)}


def test_a_new_task_goes_only_where_the_equipment_is_isolated():
    description = varied(BELT, yearly={"preparation": LOCK_OUT}, drive={"safety": ["The pulley pinches."]})
    del description["tasks"]
    (task,) = proposed(description).results.description.tasks
    assert (task.service, task.state, task.time, task.replaces) == ("yearly", "isolated", 60, ("belt",))
    assert [note.text.en for note in task.safety] == ["The pulley pinches."]


def test_a_check_keeps_its_lock_out():
    description = varied(LINE, yearly={"preparation": LOCK_OUT}, cooling={"state": "running"})
    proposal = proposed(description)
    assert proposal.results.programme.services["quarterly"].checks == ("cooling",)
    assert not proposal.after.met


@pytest.mark.parametrize("id", ["drive", "belt", "yearly"])
def test_nothing_fixed_changes(id):
    assert ("replacement", "belt") not in changes(proposed(varied(PUMP, **{id: {"fixed": True}}), "replacements,stock"))


def test_only_what_is_listed_varies():
    assert {kind for kind, _ in changes(proposed(data(PUMP), ["stock"]))} == {"stock"}


def test_the_nearest_plan_says_what_binds():
    description = varied(LINE, quarterly={"max_time": "45 min", "checks": "none"})
    proposal = proposed(description)
    assert proposal.results.programme.services["quarterly"].checks == ("protection",)
    assert (proposal.after.met, proposal.lower_bound) == (False, None)
    (binds,) = (each.text.en for each in proposal.problems if each.code == "optimize.binds")
    assert "services.max_time (quarterly)" in binds
    assert "no_plan" in codes(proposal)


def test_a_hidden_part_that_nothing_checks_gets_a_check():
    proposal = proposed(varied(LINE, yearly={"checks": "planned"}))
    assert (proposal.before.downtime_h_per_year, proposal.after.met) == (None, True)
    assert changes(proposal)["check", "protection"] == (None, "quarterly")


def test_a_choice_without_its_prices_is_refused():
    description = data(PUMP)
    del description["costs"]["holding"], item(description, "belt")["part_cost"]
    proposal = proposed(description)
    assert {id for kind, id in changes(proposal) if kind in ("level", "replacement")} == {"seal"}
    assert all(part.stock is None for each in proposal.results.description.subsystems for part in each.parts)
    assert "unpriced" in codes(proposal)
    with pytest.raises(reportgen.InputError, match=r"without costs\.labour"):
        proposed(data(LINE) | {"costs": {}})


def test_downtime_that_nothing_prices_is_pointed_out():
    description = varied(LINE, quarterly={"checks": "all"}) | {"availability": {}}
    assert "downtime_is_free" in codes(proposed(description))


@pytest.mark.parametrize(
    ("records", "expected"), [(CLOSE_RECORDS, "thin"), (FEW_RECORDS, "withheld")], ids=["close", "few"]
)
def test_a_saving_that_rests_on_a_fitted_life(records, expected):
    description = varied(BELT, belt={"life": {"records": "log.csv", "distribution": "weibull"}})
    del description["tasks"]
    proposal = proposed(description, log=records)
    assert expected in codes(proposal)
    assert [change.thin_evidence for change in proposal.changes] == [True] * (expected == "thin")


@pytest.mark.slow
def test_the_policys_own_search_gives_way_unless_it_holds_a_requirement():
    description = varied(PUMP, seal={"level": 0.9})
    description["policy"] |= {"service": "quarterly", "optimize": {"levels": [0.5, 0.7]}}
    assert proposed(description).results.description.policy.optimize is None
    description["policy"]["optimize"]["min_mtbf"] = "5000 h"
    assert "policy.optimize.min_mtbf" in [each.code for each in proposed(description).after.requirements]


@pytest.mark.slow
def test_intervals_vary_on_request_and_never_make_typed_work_rarer():
    description = varied(LINE, yearly={"fixed": True}) | {"availability": {"required": 0.99, "delay": "4 h"}}
    assert changes(proposed(description, "checks,intervals"))["interval", "quarterly"] == (2190, 4380)
    description["tasks"] = [{"id": "sweep", "service": "quarterly", "time": "5 min"}]
    assert all(kind == "check" for kind, _ in changes(proposed(description, "checks,intervals")))
