"""A `--templates` folder written for an earlier release builds: each override applies, or a note names it."""

import json
import re
import shutil
from pathlib import Path

import pytest
import yaml

import reportgen
from reportgen.assets import TEMPLATES
from reportgen.builder.own_templates import read_templates
from reportgen.language.catalogue import parse_messages
from reportgen.render.overrides import applicable, check_overrides
from reportgen.render.own_messages import arguments
from reportgen.render.released import release
from tests.builder.helpers import QUICK, run
from tests.recompute import check_formulas
from tests.release.promise import DESCRIPTIONS, FIRST, SECOND, unpack

MARK = "§own§"
each_release = pytest.mark.parametrize("released", [FIRST, SECOND], ids=["first", "second"])


def catalogues(overrides):
    return {name: parse_messages(data) for name, data in overrides.items() if name.endswith(".yaml")}


def marked_copy(released):
    """Every file of the release, with a mark in each template and style sheet and in the title."""
    folder = unpack(released, "templates")
    for path in folder.rglob("*.html"):
        text, mark = path.read_text(encoding="utf-8"), f"<!--{MARK}{path.relative_to(folder).as_posix()}-->"
        marked = text.replace("{% block body %}", "{% block body %}" + mark) if "{% extends" in text else text + mark
        path.write_text(marked, encoding="utf-8")
    for path in folder.rglob("*.css"):
        path.write_text(f"{path.read_text(encoding='utf-8')}.own-{path.stem} {{ top: 0 }}", encoding="utf-8")
    path = folder / "messages/en/document.yaml"
    path.write_text(yaml.safe_dump(parse_messages(path.read_bytes()) | {"title": f"{MARK} title"}), encoding="utf-8")
    return folder


def test_the_shipped_records_are_those_of_the_releases():
    files, expected = set(), {}
    for released in (FIRST, SECOND):
        folder = unpack(released, "templates")
        overrides, used = read_templates(folder), {}
        shutil.rmtree(folder)
        files |= overrides.keys()
        for file, messages in catalogues(overrides).items():
            for name, text in messages.items():
                used.setdefault(f"{Path(file).stem}.{name}", set()).update(arguments(text))
        for key, names in used.items():
            if names not in expected.setdefault(key, []):
                expected[key].append(names)
    assert release().files == files
    assert release().messages == expected


@each_release
def test_every_released_message_and_file_applies_or_is_named_in_a_note(released):
    overrides = read_templates(unpack(released, "templates"))
    notes = check_overrides(overrides)
    assert {note.severity for note in notes} <= {"note"}
    named = {(note.place.file, word) for note in notes for word in re.findall(r"\w+\.\w+", note.text.en)}
    kept = catalogues(applicable(overrides))
    assert sum(map(len, kept.values())) > 1000
    for file, messages in catalogues(overrides).items():
        for name, text in messages.items():
            assert kept[file].get(name) == text or (file, f"{Path(file).stem}.{name}") in named
    gone = {name for name in overrides.keys() - kept.keys() if not (TEMPLATES / name).is_file()}
    for name in gone - {note.place.file for note in notes}:
        assert any(Path(name).stem.encode() in data for data in overrides.values()), name


@pytest.mark.parametrize("released", [pytest.param(FIRST, marks=pytest.mark.slow), SECOND], ids=["first", "second"])
def test_a_folder_that_overrides_everything_builds_whole_documents(released):
    folder = marked_copy(released)
    paths = [DESCRIPTIONS["relay-station"], DESCRIPTIONS["every_key"]]
    report = reportgen.build(paths, lang="uk-en", format="html", templates=folder)
    saved = [json.loads(path.read_bytes()) for path in Path("out").glob("*/results.json")]
    assert sorted(each.code for each in report.warnings) == sorted(w["code"] for s in saved for w in s["warnings"])

    pages = {path.name: path.read_text(encoding="utf-8") for path in Path("out").rglob("*.html")}
    everything = "".join(pages.values())
    noted = " ".join(f"{note.place} {note.text.en}" for note in report.notes)
    assert f"{MARK} title" in everything
    for name in ("page", "instruction", "card", "index", "parts/title", "parts/frame", "blocks/table", "blocks/step"):
        assert f"{MARK}{name}.html" in everything or f"{name}.html" in noted
    for name in ("text", "tables", "print", "custom"):
        assert f".own-{name}" in everything or f"{name}.css" in noted
    assert re.findall(r"\b[A-Z]\w+\(\w+=.{,40}| object at 0x", everything) == [], "an object is printed as code"
    instruction = pages["relay-station.uk-en.html"]
    assert check_formulas(instruction) > 25
    for key in ("summary", "sequence", "crew", "isolation", "policy", "fleet", "inputs"):
        assert f' id="{key}"' in instruction


@each_release
def test_a_folder_that_overrides_everything_passes_a_strict_build(released):
    ran = run("build", DESCRIPTIONS["crew-51"], "--templates", unpack(released, "templates"), "--strict", *QUICK)
    assert ran.status == 0, ran.err
    assert "warnings: 0" in ran.err


def test_the_example_of_the_released_manual_applies_whole():
    report = reportgen.build(DESCRIPTIONS["fleet-120"], format="html", templates=FIRST.folder / "style")
    assert report.warnings + report.notes == []
    english, ukrainian = (Path(f"out/fleet-120/fleet-120.{code}.html").read_text("utf-8") for code in ("en", "uk"))
    for words in ("Servicing schedule", "Depot 7: ", "h2 { color: #005a32; }", '<img src="data:image/svg+xml;base64,'):
        assert words in english
    assert "Регламент обслуговування" in ukrainian
