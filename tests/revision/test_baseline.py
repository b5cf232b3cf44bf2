"""`document.baseline`: the warning, the change notice and the bars in the margin."""

import gzip
import json
import random
import re
import zipfile
from pathlib import Path
from urllib.parse import unquote

import pypdf
import pytest
import yaml
from lxml import html

import reportgen
from reportgen.document import changes
from reportgen.document.blocks import Table
from reportgen.document.outline import walk
from reportgen.language import Join, Language
from tests.builder.helpers import run
from tests.description.helpers import write
from tests.generator import drawn
from tests.render.docx.word import Word
from tests.revision.pump import PUMP, edited, results_json

SAME = ("{revision: 1}", "{revision: 1, baseline: 1.json}")
NEXT = ("{revision: 1}", "{revision: 2, baseline: 1.json}")
LIMIT = ("max: 80", "max: 85")
UNISSUED = "NOT THE ISSUED REVISION"


@pytest.fixture(autouse=True)
def _issued(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("1.json", results_json(PUMP))


def build(*edits, formats="html"):
    write("pump.yaml", edited(PUMP, *edits))
    return run("build", "pump.yaml", "--strict", "--lang", "en", "--format", formats, "--jobs", "1")


def page(volume=""):
    return html.parse(f"out/pump/pump.en{volume}.html").getroot().body


def words(element):
    return " ".join(" ".join(element.itertext()).split())


def barred(volume=""):
    return [words(each) for each in page(volume).find_class("changed")]


def word_parts(volume="", part="word/document"):
    with zipfile.ZipFile(f"out/pump/pump.en{volume}.docx") as archive:
        return [archive.read(name).decode() for name in archive.namelist() if name.startswith(part)]


def test_other_work_under_the_same_revision_is_a_warning_and_the_pages_say_so():
    ran = build(SAME, ("B-1", "B-2"), formats="html,docx")
    assert (ran.status, "[changes.same_revision]" in ran.err) == (1, True)
    assert all(UNISSUED in words(page(volume)) for volume in ("", ".card", ".changes"))
    assert all(UNISSUED in header for header in word_parts(part="word/header"))


@pytest.mark.slow
def test_each_page_of_the_pdf_says_so_and_it_carries_every_file():
    write("common/base.yaml", edited(PUMP, LIMIT))
    write("own/pump.yaml", "extends: ../common/base.yaml\ndocument: {baseline: ../1.json}")
    reportgen.build("own/pump.yaml", lang="en", format="pdf")
    instruction, card = (pypdf.PdfReader(f"out/pump/pump.en{volume}.pdf") for volume in ("", ".card"))
    assert all(UNISSUED in each.extract_text() for each in (*instruction.pages, *card.pages))
    assert set(map(unquote, instruction.attachments)) == {
        "pump.yaml",
        "../common/base.yaml",
        "../1.json",
        "results.json",
    }


@pytest.mark.slow
def test_word_s_bars_keep_to_its_schemas():
    build(SAME, LIMIT, ("Hot oil", "The oil"), ("6 month", "1 year"), ("oil: 2", "oil: 3"), formats="docx")
    assert [Word(path.read_bytes()).schema_errors() for path in Path("out/pump").glob("*.docx")] == [[], []]


def test_other_data_under_the_same_revision_is_none():
    assert build(SAME, ("mtbf: 9000 h", "mtbf: 9100 h")).status == 0
    assert (UNISSUED in words(page()), barred()) == (False, [])
    assert "has not changed" in words(page(".changes"))


def test_a_new_revision_gets_its_notice_and_bars():
    assert build(NEXT, LIMIT, formats="html,docx").status == 0
    notice = words(page(".changes"))
    assert "Revision 2 replaces revision 1. There is 1 change to the work." in notice
    assert "3 Daily round. Step 2 “Read the oil temperature” Upper limit 80 °C 85 °C" in notice
    # Once on its card, and on the checklists of both services.
    assert [["85 °C" in row for row in barred(volume)] for volume in ("", ".card")] == [[True], [True, True]]
    assert word_parts()[0].count('<w:left w:val="single" w:sz="24"') == 3
    assert "Upper limit" in word_parts(".changes")[0]
    assert "pump.en.changes.docx" in Path("out/index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("edit", "shown"),
    [
        (("Hot oil scalds", "The oil scalds"), "The oil scalds"),
        (("B-1", "B-2"), "B-2"),
        (("limit: 7.1", "limit: 8"), "8 mm/s"),
        (("every: 6 month", "every: 1 year"), "every year"),
        (("Open the cover", "Open the covers"), "Open the covers"),
        (("oil: 2", "oil: 3"), "3 l"),
        (("      - {action: Look for leaks}\n", ""), "Daily round"),
        (("leaks}", "leaks, safety: [It is slippery.]}"), "It is slippery"),
    ],
)
def test_a_change_is_barred_in_the_instruction_and_on_the_checklist(edit, shown):
    assert build(NEXT, edit).status == 0
    for volume in ("", ".card"):
        assert any(shown in each for each in barred(volume)), volume
        assert not any("oil temperature" in each or "Vent to zero" in each for each in barred(volume))


def test_a_revision_that_is_its_own_baseline_keeps_its_notice_and_bars():
    build(NEXT, LIMIT)
    issued = barred(), words(page(".changes"))
    Path("2.json.gz").write_bytes(gzip.compress(Path("out/pump/results.json").read_bytes()))
    own = ("{revision: 1}", "{revision: 2, baseline: 2.json.gz}")
    assert build(own, LIMIT).status == 0
    assert (barred(), words(page(".changes"))) == issued
    assert build(own).status == 1


def test_a_new_baseline_rebuilds():
    build(SAME)
    write("1.json", results_json(edited(PUMP, LIMIT)))
    assert build(SAME).status == 1


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (None, "pump.yaml:2:35: error: document.baseline: "),
        ("{", "1.json:1:2: error: this is not valid JSON"),
        ('{"format": 1}', "1.json: error: provenance: "),
        (b"\x1f\x8b\x08", "1.json: error: this is not valid JSON"),
    ],
)
def test_a_baseline_that_cannot_be_read(content, said):
    Path("1.json").unlink() if content is None else write("1.json", content)
    ran = build(NEXT)
    assert (ran.status, said in ran.err) == (2, True), ran.err


def test_a_baseline_of_other_equipment_is_warned_of():
    assert "[changes.other_equipment]" in build(NEXT, ("id: pump", "id: pump-2")).err


def test_a_baseline_is_found_beside_the_file_that_names_it():
    write("pump.yaml", edited(PUMP, NEXT))
    assert reportgen.calculate(write("own/d.yaml", "extends: ../pump.yaml")).revision.changes == ()


def test_the_results_of_an_earlier_release_serve_as_far_as_they_go():
    saved = Path(__file__).parents[1] / "release/second"
    write("1.json.gz", (saved / "results/generator-set.json.gz").read_bytes())
    content = yaml.safe_load((saved / "inputs/generator-set.yaml").read_bytes())
    content["document"] |= {"revision": "next", "baseline": "1.json.gz"}
    step = next(step for task in content["tasks"] for step in task.get("steps", ()) if "max" in step)
    step["max"] = 98765
    revision = reportgen.calculate(write("g.yaml", yaml.safe_dump(content))).revision
    [change] = [each for each in revision.changes if each.group == "limits" and each.operations]
    assert (revision.is_partial, change.new.value, change.marks[0].kind) == (True, 98765, "step")


def places(value, key=None):
    """Each mapping, with the key of the list or field that holds it."""
    if isinstance(value, dict):
        yield key, value
    for inner, each in value.items() if isinstance(value, dict) else ():
        for item in each if isinstance(each, list) else [each]:
            yield from places(item, inner)


def possible_edits(content):
    """(heading, the edit, words that the notice must then hold)."""
    for key, item in places(content):
        if "action" in item:
            if "max" in item:
                yield "limits", lambda item=item: item.update(max=987_654), "987654"
            yield "steps", lambda item=item: item.update(action="Wholly other words"), "Whollyotherwords"
            yield "steps", lambda item=item: item.update(on_deviation="Another remedy"), "Anotherremedy"
        if key == "parameter" and "limit" in item:
            yield "limits", lambda item=item: item.update(limit=987654), "987654"
        if key in ("services", "tasks") and "every" in item:
            yield "intervals", lambda item=item: item.update(every="997 d"), "997days"
        if key in ("parts", "materials", "tools") and "id" in item and "quantity" not in item:
            yield "parts", lambda item=item: item.update(part_number="NEW-1"), "NEW-1"
        for name, heading, new in (
            ("safety", "safety", "Mind the new gap"),
            ("steps", "steps", {"action": "A new step"}),
        ):
            if isinstance(listed := item.get(name), list) and key != "document" and (key or name == "safety"):
                yield heading, lambda listed=listed, new=new: listed.insert(0, new), "new"
                if len(listed) > 1:
                    yield heading, lambda listed=listed: listed.pop(0), "—"


def calculated(draft, folder):
    try:
        return reportgen.calculate(draft.save(folder))
    except reportgen.InputError:
        return None


@pytest.mark.parametrize("seed", [0, 2, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(3, 20))])
def test_every_edit_of_a_limit_interval_step_part_or_warning_reaches_the_notice(seed, tmp_path):
    def fresh():
        sizes = dict.fromkeys(("frame", "subsystems", "services", "tasks"), "full")
        draft = drawn(seed, **sizes, **dict.fromkeys(("policy", "tables", "crew", "fleet", "family"), "absent"))
        draft.content["document"] = {"revision": 1}
        return draft

    if (issued := calculated(fresh(), tmp_path)) is None:
        pytest.skip("this draft is refused")
    write("1.json", reportgen.results_json(issued))
    count, checked = len(list(possible_edits(fresh().content))), 0
    for number in random.Random(seed).sample(range(count), min(count, 12)):
        draft = fresh()
        heading, edit, shown = list(possible_edits(draft.content))[number]
        edit()
        draft.content["document"]["baseline"] = "1.json"
        if results := calculated(draft, tmp_path):
            tables = (each for each in walk([changes.compose(results)]) if isinstance(each, Table))
            [table] = [each for each in tables if each.key == f"changes-{heading}-table"]
            printed = Language("en").plain(Join(cell for row in table.rows for cell in row.cells))
            assert shown in re.sub(r"\s", "", printed), number
            assert "changes.same_revision" in [problem.code for problem in results.problems]
            assert json.loads(reportgen.results_json(results))["revision"]["unissued"]
            checked += 1
    assert checked
