"""The form in a real Chromium at a phone's size, offline."""

import math

import pytest

import reportgen
from tests.render.form.phone import (
    built,
    choose,
    entry,
    events,
    mark,
    pass_everything,
    phone,
    saved,
    shown,
    type_in,
)


@pytest.fixture(scope="module")
def form(tmp_path_factory):
    return built(tmp_path_factory.mktemp("form"))


@pytest.fixture(scope="module")
def _open_page(form):
    with phone(form) as page:
        yield page


@pytest.fixture
def page(_open_page):
    _open_page.evaluate("localStorage.clear()")
    _open_page.reload()
    choose(_open_page)
    return _open_page


def test_a_reading_gets_the_verdict_of_the_plan_on_and_beside_each_limit(form, page):
    steps = reportgen.calculate(form.parents[2] / "pump.yaml").plan.job("check", "drive").steps
    words = {"pass": "Pass", "worn": "Past the wear threshold", "fail": "Fail"}
    cases = [(steps[0], entry(page, "drive.shake", 1), (5, 7)), (steps[2], entry(page, "drive.3"), (-0.5, 1.5))]
    seen = set()
    for step, box, limits in cases:
        for value in (each for at in limits for each in (math.nextafter(at, -9), at, math.nextafter(at, 9))):
            type_in(box, repr(value))
            assert shown(box) == [words[step.verdict(value)]], value
            seen.add(step.verdict(value))
    assert seen == set(words)


def test_numbers_as_people_type_them(page):
    box = entry(page, "drive.3")
    passing, failing = ["1,5", " 1.5 ", ",5", "−0,5", "0", "0,125", "+1"], ["1,51", "-0.6", "1 000", "2e0"]
    for text in [*passing, *failing, "1,250", "1.2.3", "1 bar", "0x1", "1e999", "1 5"]:
        type_in(box, text)
        expected = "Pass" if text in passing else "Fail" if text in failing else "Type a number"
        assert [said[: len(expected)] for said in shown(box)] == [expected], text


def test_a_sheet_with_a_gap_is_not_saved(page, tmp_path):
    pass_everything(page)
    gaps = [
        (entry(page, "drive.3").locator("[data-role=value]"), ""),
        (page.locator("[name=by]"), " "),
        (page.locator("[data-meter=hours] input"), "-4"),
        (page.locator("[name=date]"), "2999-01-01"),
    ]
    for box, text in gaps:
        good = box.input_value()
        box.fill(text)
        page.click(".save")
        assert page.locator(".lacking").count() == 1
        assert not page.is_visible("#just-saved")
        box.fill(good)
    assert shown(page, "[data-outcome]") == ["The equipment is fit for use"]
    assert events(saved(page, tmp_path)[1])[0] == "service monthly"


def test_what_was_put_right_replaced_or_skipped_is_in_the_rows(page, tmp_path):
    pass_everything(page)
    worn, broken, guard = entry(page, "drive.shake", 1), entry(page, "drive.shake", 2), entry(page, "drive.guard")
    for box, reading in ((worn, "6"), (broken, "9")):
        type_in(box, reading)
        mark(box, "yes", "replaced")
    type_in(broken, "2,1", "again")
    mark(guard, "fail")
    mark(guard, "pass", "again")
    mark(entry(page, "drive.3"), "skipped")
    mark(page.locator("[data-task=grease]"), "skipped")
    mark(page.locator("[data-task=paint]"), "yes", "due")
    mark(page.locator("[data-task=paint]"), "pass")
    assert not page.is_visible("[data-outcome=banned]")
    assert events(saved(page, tmp_path)[1]) == [
        "service monthly",
        "reading monthly.preparation-1 pass",
        "reading bearing 1 6",
        "replacement bearing 1",
        "reading bearing 2 9 fail",
        "failure bearing 2",
        "reading bearing 2 2.1 pass",
        "reading drive.guard fail",
        "reading drive.guard pass",
        "reading drive.3 skipped",
        "task grease skipped",
        "task paint",
    ]


def test_work_on_no_service_is_saved_as_its_tasks(page, tmp_path):
    choose(page, visit="apart.task-flush")
    pass_everything(page)
    assert events(saved(page, tmp_path)[1]) == ["task flush"]


def test_each_asset_has_its_own_draft_and_a_saved_file_can_be_had_again(page, tmp_path):
    pass_everything(page)
    choose(page, "P-2")
    assert entry(page, "drive.3").locator("[data-role=value]").input_value() == ""
    assert shown(page, "#drafts button") == ["P-1 – Monthly service"]
    page.click("#drafts button")
    path, rows = saved(page, tmp_path)
    assert {row["asset"] for row in rows} == {"P-1"}
    assert saved(page, tmp_path, "#files button") == (path, rows)
    choose(page)
    assert entry(page, "drive.3").locator("[data-role=value]").input_value() == ""
    assert page.input_value("[name=by]") == "Olena"


def test_what_is_typed_stays_text(page, tmp_path):
    choose(page, '=A1 <b>"x",/')
    pass_everything(page, by="@Олена")
    page.fill("[name=note]", "'one', \"two\";\n-three")
    path, rows = saved(page, tmp_path)
    assert path.name.endswith("_pump_-A1-b-x-_monthly.csv")
    assert [rows[0][name] for name in ("asset", "by", "note")] == [
        '\'=A1 <b>"x",/',
        "'@Олена",
        "''one', \"two\";\n-three",
    ]
