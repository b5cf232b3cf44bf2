"""From the phone to the log, and from there into the results and out of what is due."""

import json

import pytest

import reportgen
from tests.render.form.phone import DESCRIPTION, built, choose, entry, mark, pass_everything, phone, saved, type_in

ASSET = "=P 1, “north”"
FLEET = {
    "assets": [
        {"asset": ASSET, "site": "North", "in_service": "2026-01-20"},
        {"asset": "P-2", "in_service": "2026-01-20"},
        {"asset": "P-0", "in_service": "2020-01-01", "retired": "2020-02-01"},
    ],
    "log": ["returns/"],
}


def due(folder, asset=ASSET):
    found = reportgen.due(folder / "pump.yaml", "2026-03-03", "7 d").due
    return [each.item for each in found if each.asset == asset]


def logged(folder):
    reportgen.build(folder / "pump.yaml", folder / "out", lang="en", format="form")
    return json.loads((folder / "out/pump/results.json").read_bytes())["log"]


@pytest.mark.parametrize("edition", ["en", pytest.param("uk", marks=pytest.mark.slow)])
def test_fill_in_close_reopen_fail_a_critical_step_save_and_rebuild(tmp_path, edition):
    (returns := tmp_path / "returns").mkdir()
    form = built(tmp_path, edition, **FLEET)
    assert "monthly" in due(tmp_path)
    with phone(form, tmp_path / "profile") as page:
        assert page.locator("#asset option").count() == 3, "a retired asset is not offered"
        choose(page, ASSET)
        pass_everything(page, by="-Олена")
        page.fill("[data-meter=hours] input", "230,5")
        type_in(entry(page, "drive.shake", 1), "2,4")
        type_in(entry(page, "drive.shake", 2), "7,5")
        mark(entry(page, "drive.shake", 2), "yes", "replaced")
    with phone(form, tmp_path / "profile") as page:
        mark(entry(page, "drive.guard"), "fail")
        saved(page, returns)

        log = logged(tmp_path)
        assert log["assets"][ASSET]["operating_h"] == 230.5
        assert [log["parts"]["bearing"][name] for name in ("readings", "failures", "replacements")] == [2, 1, 0]
        rows = reportgen.load(tmp_path / "pump.yaml").log.rows
        assert rows[rows["event"] == "reading"].query("item == 'bearing'")["value"].tolist() == [2.4, 7.5]
        assert due(tmp_path)[0] == "drive.guard"
        assert "monthly" not in due(tmp_path)
        assert "monthly" in due(tmp_path, "P-2")

        choose(page, ASSET)
        pass_everything(page, date="2026-03-03")
        mark(page.locator("[data-task=paint]"), "yes", "due")
        mark(page.locator("[data-task=paint]"), "pass")
        saved(page, returns)
        choose(page, ASSET, "apart.task-flush")
        pass_everything(page, date="2026-03-03")
        saved(page, returns)
    assert due(tmp_path) == []

    (drive,) = DESCRIPTION["subsystems"]
    built(tmp_path, edition, **FLEET, document={"revision": "3"}, subsystems=[drive | {"steps": drive["steps"][:1]}])
    assert logged(tmp_path)["parts"]["bearing"]["failures"] == 1, "a form of an earlier revision is still read"
