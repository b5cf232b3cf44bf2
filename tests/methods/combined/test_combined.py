"""Expected figures are plain sums over the parts, and a simulated store."""

import re

import numpy as np
import pytest

from reportgen.document.compose import compose
from reportgen.language import Language
from reportgen.methods.spares.stock import backorders
from reportgen.render import Renderer
from tests.described import results_of
from tests.recompute import check_formulas
from tests.sources import source_faults

# The fan fails most without maintenance, and hardly ever with it.
SITE = """
equipment: {id: site}
subsystems:
  - id: cooling
    check_time: 2 min
    repair_time: 10 min
    parts: [{id: fan, life: {distribution: dn, mean: 5000 h, cv: 0.3}, level: 0.5, replace_probability: 1}]
  - {id: radio, failure_rate: 20e-6 /h, check_time: 20 min, repair_time: 60 min}
  - {id: mast, failure_rate: 10e-6 /h, check_time: 60 min, repair_time: 240 min}
  - {id: earth, failure_rate: 5e-6 /h, check_time: 60 min, repair_time: 30 min}
sequence: {method: rate_per_time, stop: {coverage: 80 %}}
isolation: {symptoms: [{id: dead, faults: [cooling, radio, mast]}]}
crew: {specialists: 1, check_confidence: 0.9, max_restore_time: 1 h}
policy: {horizon: 10 year, interval: 1500 h, iterations: 300}
"""
STORE = """
equipment: {id: site}
subsystems: [{id: radio, mtbf: 20000 h, check_time: 5 min, repair_time: 1 h}]
services: [{id: yearly, every: 1 year, shutdown: true}]
availability: {required: 0.999, delay: 4 h}
spares: {lead_time: 1000 h}
"""


def summary(results):
    document = compose(results)
    assert source_faults(results.description, [*document.chapters, *document.appendices]) == []
    table = next(block for block in document.chapters[0].blocks if getattr(block, "key", "") == "summary-decisions")
    return " ".join(Language("en").plain(row.cells[1]) for row in table.rows).replace("\u00a0", " ")


def test_the_checks_and_the_search_are_weighted_by_the_failures_that_remain():
    results = results_of(SITE)
    fan = 1 / results.policy.ordered.units["fan"].mtbf_h
    assert fan < 10e-6
    assert results.sequence.stop.count == 1
    # The chart checks the cooling, then the radio; the mast is what is left.
    search = fan * 2 + 30e-6 * 22
    repair = fan * 10 + 20e-6 * 60 + 10e-6 * 240
    found = results.combined.remaining
    assert found.coverage == pytest.approx(fan / (fan + 35e-6))
    assert found.uncovered_share == pytest.approx(5e-6 / (fan + 35e-6))
    assert found.search_time_min == pytest.approx(search / (fan + 30e-6))
    assert found.restore_time_min == pytest.approx((search + repair) / (fan * 0.9 + 30e-6 * 0.81))
    assert results.crew.recommended.restore_time_min < 60 < found.restore_time_min
    assert "which is over the 60 min allowed" in summary(results)


def test_nothing_is_said_when_the_policy_services_no_part():
    results = results_of(SITE.replace(", level: 0.5", "").replace("interval: 1500 h, ", "interval: 20 year, "))
    assert results.combined.remaining is None
    assert "failures that remain" not in summary(results)


def test_one_spare_is_awaited_for_half_the_lead_time_when_it_is_gone():
    """With s = 1, B = m − 1 + exp(−m)."""
    results = results_of(STORE)
    demand = 1000 / 20000
    wait = 1000 * (demand - 1 + np.exp(-demand)) / demand
    assert results.spares.parts["radio"].stock == 1
    assert results.spares.parts["radio"].wait_h == pytest.approx(wait)
    found = results.combined.with_stock
    assert found.value == pytest.approx(20000 / (20000 + 5 + wait))
    assert found.with_services == pytest.approx(found.value * (1 - 5 / 60 / 8760))
    assert results.availability.met
    assert "This stock of spares is too small for the requirement" in summary(results)
    assert "too small" not in summary(results_of(STORE.replace("1000 h}", "1000 h, confidence: 0.99}")))


@pytest.mark.parametrize(("stock", "demand"), [(1, 0.4), (7, 3), (60, 55)])
def test_the_wait_is_that_of_a_simulated_store(stock, demand):
    """In lead times. Demand number i takes the part that demand number i − s ordered."""
    times = np.cumsum(np.random.default_rng(stock).exponential(1 / demand, 2_000_000))
    waits = np.maximum(0, times[:-stock] + 1 - times[stock:])
    assert backorders(stock, [demand]) / demand == pytest.approx(waits.mean(), rel=0.05)


# A life of 5000 h ± 1 % is found half gone at each third inspection.
RENEWED = """
equipment: {id: site}
subsystems:
  - id: cooling
    check_time: 6 min
    parts: [{id: fan, count: 2, repair_time: 3 h, life: {distribution: dn, mean: 5000 h, cv: 0.01}, level: 0.5}]
  - {id: radio, mtbf: 20000 h, check_time: 6 min, repair_time: 1 h}
policy: {horizon: 30500 h, interval: 1000 h, iterations: 200}
availability: {required: 0.999}
"""


@pytest.mark.parametrize("stocked", ["", "spares: {lead_time: 10 h}"])
@pytest.mark.parametrize("services", ["", "services: [{id: often, every: 1000 h, shutdown: true}]"])
def test_each_renewal_on_condition_stops_the_equipment_for_its_repair_time(stocked, services):
    results = results_of(f"{RENEWED}{stocked}\n{services}")
    share = 2 * 10 * 3 / 30500
    before = (results.combined.with_stock if stocked else results.availability).with_services
    assert results.combined.with_renewals.hours_per_year == pytest.approx(8760 * share)
    assert results.combined.with_renewals.value == pytest.approx(before * (1 - share))
    assert before > 0.999 > before * (1 - share)
    assert "The requirement is then not met" in summary(results)
    assert check_formulas(Renderer().instruction_html(compose(results), "uk"))


def test_a_standby_unit_takes_over_during_a_renewal():
    assert results_of(RENEWED.replace("count: 2", "count: 2, needed: 1, hidden: false")).combined.with_renewals is None


def test_the_body_gives_the_figures_that_remain_beside_the_first_ones():
    results = results_of(SITE + "availability: {delay: 3 h}")
    text = re.sub("<.*?>", "", Renderer().instruction_html(compose(results), "en"))
    text, found = text.replace("\u00a0", " "), results.combined.remaining
    assert float(re.search(r"does not prevent, they cover (\S+) %", text)[1]) == pytest.approx(
        100 * found.coverage, rel=0.005
    )
    assert f"the mean time to restore is {found.restore_time_min:.0f} min. The wait of 3 h before work starts" in text
    assert "below the 80 % that the checks were chosen for" in summary(results)


def test_a_calendar_mtbf_is_given_in_running_hours_too():
    results = results_of(SITE.replace("{id: site}", "{id: site, usage: 25 %}"))
    said = re.search(r"That is ([\d\s]+) h of operation", summary(results))[1]
    assert float("".join(said.split())) == pytest.approx(results.policy.ordered.mtbf_h.value / 4, rel=0.005)
