import json
import os
import shutil
from pathlib import Path
from unittest import mock

import pytest
from PIL import Image

import reportgen
from reportgen.builder.cache import fingerprints
from reportgen.methods import policy
from tests.builder.helpers import FLEET, FROM_TABLE, POLICY, TABLE, contents, describe, edit, stamps

OUT = Path("out")


def states(paths="in", **options):
    report = reportgen.build(paths, **{"lang": "en", "format": "html"} | options)
    return {outcome.id: outcome.state for outcome in report.outcomes}


@pytest.fixture
def library():
    describe(Path("in/a.yaml"))
    describe(Path("in/deeper/b.yml"))
    assert states() == {"a": "built", "b": "built"}


def test_nothing_is_written_when_only_file_times_change(library):
    before = stamps(OUT)
    os.utime("in/a.yaml", (0, 0))
    assert states() == {"a": "current", "b": "current"}
    assert stamps(OUT) == before


def test_an_edit_that_keeps_size_and_time_rebuilds_that_type_alone(library):
    before, times = stamps(OUT / "b"), Path("in/a.yaml").stat()
    edit(Path("in/a.yaml"), "102", "108")
    os.utime("in/a.yaml", ns=(times.st_atime_ns, times.st_mtime_ns))
    assert states() == {"a": "built", "b": "current"}
    assert json.loads((OUT / "a/results.json").read_bytes())["fleet"]["completeness"] == 108 / 120
    assert stamps(OUT / "b") == before


@pytest.mark.parametrize("name", ["a/a.en.html", "a/a.en.card.html", "a/results.json", "index.html"])
@pytest.mark.parametrize("damage", [Path.unlink, lambda path: path.write_text("spoilt")], ids=["deleted", "changed"])
def test_a_damaged_output_is_stale_and_is_mended(library, name, damage):
    whole = contents(OUT)
    damage(OUT / name)
    assert reportgen.build("in", lang="en", format="html", check=True).stale == [OUT / name]
    states()
    assert contents(OUT) == whole


def test_a_named_table_counts():
    describe(Path("in/a.yaml"), FROM_TABLE)
    Path("in/parts.csv").write_text(TABLE)
    assert [states(), states()] == [{"a": "built"}, {"a": "current"}]
    edit(Path("in/parts.csv"), "10 min", "90 min")
    assert states() == {"a": "built"}
    # 4 / 15 against 9 / 90 failures per minute of checking.
    assert json.loads((OUT / "a/results.json").read_bytes())["sequence"]["order"] == ["psu", "modem"]


def test_a_missing_picture_counts_when_it_appears():
    describe(Path("in/a.yaml"), FLEET + "document: {logo: logo.png}\n")
    assert [states(), states()] == [{"a": "built"}, {"a": "current"}]
    Image.new("RGB", (8, 8)).save("in/logo.png")
    assert [states(), states()] == [{"a": "built"}, {"a": "current"}]
    assert "data:image/png" in (OUT / "a/a.en.html").read_text(encoding="utf-8")


def test_options_count_but_their_order_does_not(library):
    assert states("in/a.yaml", lang="uk,en") == {"a": "built"}
    assert states("in/a.yaml", lang=["EN", "uk"]) == {"a": "current"}
    assert states("in/a.yaml", lang="uk,en", force=True) == {"a": "built"}


def test_templates_count(library):
    own = Path("style/messages/en/index.yaml")
    own.parent.mkdir(parents=True)
    for title in ("Our manuals", "Our library"):
        own.write_text(f"title: {title}\n")
        assert states("in/a.yaml", templates="style") == {"a": "built"}
        assert title in (OUT / "index.html").read_text(encoding="utf-8")
    assert states("in/a.yaml", templates="style") == {"a": "current"}


def test_another_product_rebuilds_everything(library):
    with mock.patch.object(fingerprints, "product_fingerprint", return_value="another"):
        assert states() == {"a": "built", "b": "built"}


def test_the_code_and_the_libraries_are_in_the_fingerprint(monkeypatch):
    fingerprint = fingerprints.code_fingerprint.__wrapped__
    monkeypatch.setattr(fingerprints, "_PACKAGE", Path("package"))
    monkeypatch.syspath_prepend("site")
    seen = [fingerprint()]
    for path in map(Path, ("package/module.py", "site/numpy-99.0.dist-info", "site/unrelated-1.0.dist-info")):
        path.parent.mkdir(exist_ok=True)
        path.touch()
        seen.append(fingerprint())
    assert seen[0] != seen[1] != seen[2] == seen[3]


def test_a_cached_output_serves_another_checkout(library):
    shutil.move("in", "elsewhere")
    shutil.move("out", "cache")
    assert states("elsewhere", out="cache") == {"a": "current", "b": "current"}


@pytest.mark.parametrize("damage", [b"", b"[]", b'{"id": "a", "sources": []}', b"\xff"])
def test_a_damaged_manifest_costs_only_a_rebuild(library, damage):
    whole = contents(OUT)
    (OUT / ".reportgen/types/a.json").write_bytes(damage)
    assert states() == {"a": "built", "b": "current"}
    assert contents(OUT) == whole


def test_wording_does_not_rerun_the_simulation_but_numbers_and_force_do():
    path = describe(Path("in/a.yaml"), POLICY + "  optimize: {intervals: [500 h, 900 h], levels: [0.5, 0.7]}\n")
    with mock.patch.object(policy, "calculate", wraps=policy.calculate) as simulation:
        states()
        edit(path, "name: Fan", "name: Blower")
        edit(path, "Station", "Mast")
        assert states() == {"a": "built"}
        assert simulation.call_count == 1
        reused = contents(OUT)
        states(force=True)
        assert simulation.call_count == 2
        assert contents(OUT) == reused
        edit(path, "part_cost: 4", "part_cost: 5")
        states()
        assert simulation.call_count == 3


def test_files_of_an_earlier_description_are_kept_and_named():
    path = describe(Path("in/a.yaml"))
    states(lang="uk,en")
    assert reportgen.build(path, lang="en", format="html").outcomes[0].outdated == ()
    edit(path, "102", "108")
    outdated = reportgen.build(path, lang="en", format="html").outcomes[0].outdated
    assert set(outdated) == {OUT / "a/a.uk.html", OUT / "a/a.uk.card.html"}
    assert (OUT / "index.html").read_text(encoding="utf-8").count("(outdated)") == 2


def test_a_second_volume_comes_and_goes_with_the_description():
    path, volume = describe(Path("in/a.yaml")), OUT / "a/a.en.calculations.html"
    states()
    describe(path, FLEET + "document: {appendices: separate}\n")
    assert volume in reportgen.build(path, lang="en", format="html", check=True).stale
    assert [states(), states()] == [{"a": "built"}, {"a": "current"}]
    assert 'Calculations:\n<a href="a/a.en.calculations.html">' in (OUT / "index.html").read_text(encoding="utf-8")
    volume.unlink()
    assert reportgen.build(path, lang="en", format="html", check=True).stale == [volume]
    assert (states(), volume.exists()) == ({"a": "built"}, True)
    describe(path)
    (outcome,) = reportgen.build(path, lang="en", format="html").outcomes
    assert (volume in outcome.outputs, outcome.outdated) == (False, (volume,))
