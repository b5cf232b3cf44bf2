"""The sections of one equipment agree with each other, and its whole document holds together."""

import json
import math
from functools import cache

import pytest
from scipy.stats import binom, poisson

import reportgen
from reportgen.document.compose import compose
from reportgen.render import Renderer
from tests.described import results_of
from tests.recompute import check_formulas
from tests.sources import source_faults
from tests.support import check_links
from tests.whole_equipment import Equipment

SEEDS = range(1, 11)
YEAR_H = 8760


def refuse(constant):
    raise AssertionError(f"{constant} in the results")


@cache
def calculated(seed, in_days=False):
    equipment = Equipment(seed, in_days)
    results = results_of(equipment.text, log=equipment.records)
    return equipment, results, json.loads(reportgen.results_json(results), parse_constant=refuse)


def parts_of(equipment, saved):
    """By id, as typed and with the defaults; a subsystem or its remainder is one plain unit."""
    subsystems = {each["id"]: each for each in equipment.subsystems}
    typed = {part["id"]: part for each in equipment.subsystems for part in each.get("parts", ())}
    parts = {}
    for id, rate in saved["tree"]["parts"].items():
        part = {"count": 1, "repair_time": subsystems[rate["subsystem"]]["repair_time"]} | rate | typed.get(id, {})
        part.setdefault("needed", part["count"])
        parts[id] = {"hidden": part["needed"] < part["count"]} | part
    return parts


def minutes(text):
    return float(text.removesuffix(" min"))


def check_rates(equipment, saved):
    """One rate of failure, in the tree, the policy, the availability and the spares."""
    parts, availability = parts_of(equipment, saved), saved["availability"]
    assert sum(part["rate_per_h"] for part in parts.values()) == pytest.approx(saved["tree"]["rate_per_h"])
    per_unit = {id: 1 / part["mtbf_h"] for id, part in availability["parts"].items()}
    for id, part in parts.items():
        if availability["parts"][id]["basis"] == "life":
            assert per_unit[id] == pytest.approx(part["unit_rate_per_h"] * equipment.usage)
    assert 1 / availability["failure_mtbf_h"] == pytest.approx(sum(per_unit[id] * parts[id]["count"] for id in parts))
    if saved.get("policy"):
        assert set(saved["policy"]["ordered"]["units"]) == set(parts)
    sets = equipment.description["spares"].get("sets") or equipment.description.get("fleet", {}).get("size", 1)
    for id, stock in saved["spares"]["parts"].items():
        services = saved["policy"]["ordered"]["units"][id]["services_per_h"] if saved.get("policy") else 0
        renewed = services * parts[id].get("replace_probability", 0) * parts[id]["count"] * YEAR_H
        used = sets * (availability["parts"][id]["failures_per_year"] + renewed)
        # The policy's simulation mends a hidden failure at once.
        assert stock["per_year"] == pytest.approx(used, rel=0.1 if services else 1e-6)
        assert stock["fill_rate"] >= 0.95
        if not stock["is_mixed"]:
            assert stock["stock"] == poisson.ppf(0.95, stock["demand"]) + 1


def check_programme(equipment, saved):
    """Services nest, keep the order and the prerequisites, and take the time of their work."""
    subsystems = {each["id"]: each for each in equipment.subsystems}
    services = saved["programme"]["services"] if saved.get("programme") else {}
    typed = {each["id"]: each for each in equipment.description.get("services", ())}
    tasks = {each["id"]: each for each in equipment.description.get("tasks", ())}
    shorter = {"checks": [], "tasks": []}
    for id, service in services.items():
        checks = service["checks"]
        assert set(shorter["checks"]) <= set(checks)
        assert set(shorter["tasks"]) <= set(service["tasks"])
        for place, check in enumerate(checks):
            assert set(subsystems[check].get("after", ())) <= set(checks[:place])
        if saved.get("sequence"):
            assert checks == [each for each in saved["sequence"]["order"] if each in checks]
        if isinstance(criteria := typed[id].get("checks"), dict) and "coverage" in criteria:
            covered = sum(saved["tree"]["subsystems"][each] for each in checks) / saved["tree"]["rate_per_h"]
            assert covered >= criteria["coverage"] - 1e-9
        work = [subsystems[each]["check_time"] for each in checks] + [tasks[each]["time"] for each in service["tasks"]]
        assert service["time_min"] == pytest.approx(sum(map(minutes, work)) + service["steps_time_min"])
        shorter = service


def check_availability(equipment, saved):
    """Worked again by the midpoint rule, with the programme's intervals and the search that is printed."""
    availability, value = saved["availability"], 1.0
    intervals = saved["programme"]["check_intervals_h"] if saved.get("services") else {}
    checks = (job for job in saved["plan"]["jobs"] if job["kind"] == "check" and job["schedule"])
    # With no services, the policy's inspections still bring their subsystems' checks.
    intervals = intervals or {job["id"]: job["schedule"]["interval_h"] for job in checks}
    delay_h = {"0 h": 0, "3 h": 3, "2 d": 48}[equipment.description["availability"]["delay"]]
    search_min, right = saved["isolation"]["mean_time_min"] if saved.get("isolation") else 0, 1
    if one_fault := saved.get("crew") and saved["crew"]["one_fault"]:
        search_min, right = one_fault["search_time_min"], one_fault["correct_diagnosis"]
    for id, part in parts_of(equipment, saved).items():
        if part["hidden"] and part["subsystem"] not in intervals:
            assert availability["value"] is None
            return
        up = availability["parts"][id]["mtbf_h"]
        if availability["parts"][id]["basis"] != "life" and (part["hidden"] or part["needed"] < part["count"]):
            # Units that wear out together are measured against the simulation.
            value *= availability["parts"][id]["availability"]
            continue
        down = delay_h + (search_min + minutes(part["repair_time"])) / 60 / right
        interval = intervals[part["subsystem"]] if part["hidden"] else 0
        works = [up / (up + down) * math.exp(-interval * (n + 0.5) / 2000 / up) for n in range(2000)]
        value *= binom.sf(part["needed"] - 1, part["count"], works).mean()
    assert 1 - availability["value"] == pytest.approx(1 - value, rel=1e-4)
    assert availability["with_services"] <= availability["value"]
    if saved.get("fleet"):
        size, outages_h = equipment.description["fleet"]["size"], availability["mean_up_time_h"]
        assert saved["fleet"]["timeliness"]["failure_rate_per_h"] == pytest.approx(size / outages_h)


def numbers_in(value, path=()):
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from numbers_in(inner, (*path, key))
    elif isinstance(value, float | int):
        yield path, value


@pytest.mark.parametrize("seed", SEEDS)
def test_the_figures_agree(seed):
    equipment, _, saved = calculated(seed)
    check_rates(equipment, saved)
    check_programme(equipment, saved)
    check_availability(equipment, saved)


@pytest.mark.parametrize("seed", SEEDS)
def test_times_typed_in_days_give_the_same_results(seed):
    (equipment, _, in_hours), (_, _, in_days) = calculated(seed), calculated(seed, in_days=True)
    # The draws of a fitted life are seeded by its records as typed, so what rests on them differs by their noise.
    drawn = () if "log.csv" in equipment.text else ("policy", "availability", "spares")
    for name in ("tree", "sequence", "isolation", "crew", "programme", "fleet", *drawn):
        expected = dict(numbers_in(in_hours.get(name), (name,)))
        assert dict(numbers_in(in_days.get(name), (name,))) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_whole_document_holds_together(seed):
    _, results, _ = calculated(seed, in_days=seed % 2 == 1)
    document = compose(results)
    assert source_faults(results.description, [*document.chapters, *document.appendices]) == []
    renderer = Renderer()
    for language in ("uk", "en"):
        html = renderer.instruction_html(document, language)
        check_links(html)
        check_formulas(html)
