"""What the documents say of meters, seasons, events and work that is done once."""

import pytest

from reportgen.document.compose import compose
from reportgen.document.programme.section import part
from reportgen.document.work import Work, phrases
from reportgen.language import Language
from tests.described import results_of
from tests.methods.services.day_by_day import USAGE, draw
from tests.methods.services.test_calendar import UNEVEN
from tests.sources import source_faults
from tests.support import check_part

# Illustrative data.
VAN = """\
equipment: {id: van, usage: [400 h/year, 30000 km/year]}
services:
  - {id: run-in, once: 1000 km, includes: small}
  - {id: small, every: 6 month, every_operating: [250 h, 12000 km], tolerance: 10 %, shutdown: true}
  - {id: large, every: 1 year}
  - {id: winter, months: 10}
  - {id: storm, when: After a storm, per_year: 2}
tasks:
  - {id: oil, service: small, time: 1 h, materials: {oil: 5}}
  - {id: tyres, service: winter, time: 2 h}
  - {id: roof, service: storm, time: 30 min}
  - {id: starter, every_operating: 5000 starts, time: 1 h}
  - {id: wash, every: 1 month, months: May-Sep, time: 1 h}
  - {id: lights, when: Before each use, time: 1 min}
materials: [{id: oil, unit: L, cost: 10}]
"""


def said(phrase, language="en"):
    return Language(language).plain(phrase).replace("\u00a0", " ").replace("\u202f", " ")


@pytest.mark.parametrize(
    ("timing", "english", "ukrainian"),
    [
        (
            "once: 50 h",
            "once, at 50 h of operation from new",
            "одноразово, через 50 год наробітку від початку експлуатації",
        ),
        ("months: [4, 10]", "every year in April and in October", "щороку у квітні та у жовтні"),
        (
            "every: 1 week, months: Nov-Feb",
            "every week, in season (November to February)",
            "раз на тиждень у сезон (листопад – лютий)",
        ),
        ("every_operating: 102 starts", "every 102 starts", "через кожні 102 пуски"),
        ("every: 1 year, tolerance: 0.1", "every year; at most 10 % late", "раз на рік; допустиме запізнення – 10 %"),
        ("when: After a storm", "After a storm", "After a storm"),
    ],
)
def test_a_timing_is_printed_as_it_was_stated(timing, english, ukrainian):
    phrase = phrases.interval_of(Work(results_of(f"equipment: {{id: x}}\nservices: [{{id: s, {timing}}}]")), "s")
    assert (said(phrase).replace(" %", "%"), said(phrase, "uk")) == (english.replace(" %", "%"), ukrainian)


def check_sums(results):
    check_part(part(results))
    document = compose(results)
    assert source_faults(results.description, [*document.chapters, *document.appendices]) == []


@pytest.mark.parametrize("text", [VAN, UNEVEN], ids=["van", "uneven"])
def test_the_printed_sums_can_be_redone(text):
    check_sums(results_of(text))


@pytest.mark.parametrize("seed", range(6))
def test_the_sums_of_drawn_calendars_can_be_redone(seed):
    works = draw(seed)
    tasks = [{"id": work.id, "service": work.id, "time": "1 h", "materials": {"oil": 1}} for work in works]
    services = [work.typed() | {"shutdown": place % 2 == 0} for place, work in enumerate(works)]
    head = f"equipment: {{id: x, usage: {USAGE}}}\nmaterials: [{{id: oil}}]\n"
    check_sums(results_of(f"{head}services: {services}\ntasks: {tasks}"))


def test_the_totals_say_what_they_leave_out():
    results = results_of(VAN)
    # Oil at months 4.8, 9.6 and 12; the tyres once; two storms; five washes.
    assert results.programme.labour_h_per_year == pytest.approx(3 + 2 + 1 + 5)
    year = said(part(results).headlines[-1].answer)
    assert all(words in year for words in ("only once", "event of unknown frequency", "Limits by starts"))


def test_each_visit_of_the_plan_carries_its_timing():
    plan = results_of(VAN).plan
    small, run_in = plan.services["small"], plan.services["run-in"]
    assert [(each.clock, each.every) for each in small.limits] == [("calendar", 4380), ("h", 250), ("km", 12000)]
    assert (small.tolerance, run_in.once[0].every, run_in.includes) == (0.1, 1000, ("small",))
    assert {visit.id: visit.months for visit in plan.other_visits}["task-wash"] == (5, 6, 7, 8, 9)


def test_work_by_the_meter_is_never_reworded_as_days():
    text = "equipment: {id: x}\ntasks: [{id: oil, every_operating: 500 h, time: 1 h}, {id: belt, every: 6 month}]"
    sections = {each.key: each.blocks for each in part(results_of(text)).chapters[0].blocks}
    assert said(sections["programme-plan"][-1].text).endswith("oil – every 500 h of operation.")
    assert "assume 8760 h of operation a year" in said(sections["programme-operations"][-1].text)
