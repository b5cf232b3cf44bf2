"""Nothing typed is lost when the browser closes, and the form says so when it cannot promise that."""

import pytest

from tests.browser import sideways_scroll
from tests.render.form.phone import (
    DESCRIPTION,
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

COLUMNS = "asset,date,hours,km,mi,starts,cycles,event,item,position,value,result,by,note,revision"
WORDS = {
    "en": ("Past the wear threshold", "Do not run or use the equipment", "Tighten the bolts"),
    "uk": ("Перейдено поріг ТО", "експлуатувати виріб заборонено", "Підтягнути болти"),
}
NO_STORAGE = "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError'); }})"


@pytest.mark.slow
@pytest.mark.parametrize("edition", ["uk", "en"])
def test_fill_in_close_reopen_fail_a_critical_step_and_save(tmp_path, edition):
    form, (worn, ban, remedy) = built(tmp_path, edition), WORDS[edition]
    with phone(form, tmp_path / "profile") as page:
        choose(page)
        pass_everything(page)
        page.fill("[data-meter=hours] input", "1 250,5")
        type_in(entry(page, "drive.shake", 2), "5,5")
    with phone(form, tmp_path / "profile") as page:
        assert shown(entry(page, "drive.shake", 2)) == [worn]
        assert shown(page, ".remedy:has-text('" + remedy + "')") == []
        mark(entry(page, "drive.guard"), "fail")
        (said,) = shown(entry(page, "drive.guard"), ".remedy > p")
        assert ban in said
        assert remedy in said
        assert not sideways_scroll(page)
        assert min(box.bounding_box()["height"] for box in page.locator(".choice:visible").all()) >= 44
        path, rows = saved(page, tmp_path)
        assert ban in page.inner_text("#just-saved")
    assert path.read_text(encoding="utf-8-sig").startswith(COLUMNS)
    assert {(row["asset"], row["date"], row["hours"], row["by"], row["revision"]) for row in rows} == {
        ("P-1", "2026-03-02", "1250.5", "Olena", "2")
    }
    assert {"service monthly", "reading bearing 2 5.5", "reading drive.guard fail"} <= set(events(rows))


def test_without_storage_the_form_says_so_and_still_saves(tmp_path):
    with phone(built(tmp_path), before=NO_STORAGE) as page:
        assert "cannot keep a draft" in page.inner_text("#no-storage:visible")
        assert not page.is_visible("#kept")
        choose(page)
        pass_everything(page)
        choose(page, "P-2")
        choose(page)
        assert "reading drive.3 1 pass" in events(saved(page, tmp_path)[1])


@pytest.mark.slow
def test_a_draft_from_an_earlier_revision_is_kept_and_called_so(tmp_path):
    with phone(built(tmp_path)) as page:
        choose(page)
        pass_everything(page)
        page.reload()
        assert not page.is_visible("[data-outdated]")
        (drive,) = DESCRIPTION["subsystems"]
        built(tmp_path, subsystems=[drive | {"steps": [*drive["steps"][:2], drive["steps"][2] | {"max": 0.8}]}])
        page.reload()
        assert page.is_visible("[data-outdated]")
        assert shown(entry(page, "drive.3")) == ["Fail"]


@pytest.mark.slow
def test_a_description_cannot_put_markup_into_the_form(tmp_path):
    text = '</template></script><img src=x onerror="alert(1)">'
    tasks = [{"id": "grease", "name": text, "service": "monthly"}]
    with phone(built(tmp_path, "uk-en", tasks=tasks, document={"revision": '"><b>'})) as page:
        choose(page)
        assert text in page.inner_text("[data-task=grease]")
        assert page.locator("img").count() == 0
        assert page.get_attribute("body", "data-revision") == '"><b>'
