"""Overrides that were right for an earlier release. Each test invents what that release had."""

from dataclasses import replace
from pathlib import Path

import pytest

import reportgen
from reportgen.render import fallback, overrides, own_messages
from reportgen.render.released import release
from tests.builder.helpers import QUICK, describe, run

EARLIER = replace(
    release(),
    files=release().files | {"parts/seal.html", "styles/seal.css", "messages/en/seal.yaml"},
    names=release().names | {"seal"},
    attributes={**release().attributes, "Equipment": frozenset({"id", "name", "seal"})},
    messages={
        **release().messages,
        "seal.text": [set()],
        "document.seal": [set()],
        "document.title": [{"seal"}],
        "document.full_title": [set()],
    },
)


@pytest.fixture(autouse=True)
def _after_an_upgrade(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    describe(Path("pump.yaml"))
    for module in (fallback, overrides, own_messages):
        monkeypatch.setattr(module, "release", lambda: EARLIER)


def build(files):
    for name, text in files.items():
        Path("style", name).parent.mkdir(parents=True, exist_ok=True)
        Path("style", name).write_text(text)
    return reportgen.build("pump.yaml", lang="en", format="html", templates="style")


def page(name="pump/pump.en.html"):
    return Path("out", name).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "text", "named"),
    [
        ("parts/seal.html", "OLD", "parts/seal.html"),
        ("styles/seal.css", ".OLD {}", "styles/seal.css"),
        ("messages/en/seal.yaml", "text: OLD", "seal.text"),
        ("messages/en/document.yaml", "seal: OLD", "document.seal"),
        ("messages/en/document.yaml", "title: OLD {seal}", "document.title"),
        ("messages/en/document.yaml", "full_title: OLD", "document.full_title"),
        ("parts/footer.html", "OLD {{ seal }}", "parts/footer.html"),
        ("parts/footer.html", "OLD {{ 1 is seal }}", "parts/footer.html"),
        ("parts/footer.html", "OLD {{ document.equipment.seal }}", "parts/footer.html"),
        ("parts/footer.html", "OLD {{ say.inline(Msg('document.seal')) }}", "parts/footer.html"),
        ("parts/footer.html", "OLD {{ say.inline(Msg('document.full_title')) }}", "parts/footer.html"),
        ("parts/footer.html", "OLD {% include 'parts/seal.html' %}", "parts/footer.html"),
        ("parts/footer.html", "OLD {{ fitting_size() }}", "parts/footer.html"),
        ("instruction.html", "OLD {% include 'blocks/table.html' %}", "instruction.html"),
        ("index.html", "OLD {{ seal }}", "index.html"),
    ],
)
def test_an_outgrown_override_gets_a_note_and_the_others_apply(name, text, named):
    report = build({name: text, "messages/en/index.yaml": "title: Our shelf"})
    (note,) = report.notes
    assert named in f"{note.place} {note.text.en}"
    assert report.warnings == []
    assert not {"OLD", ".OLD"} & set((page() + page("index.html")).replace(">", " ").replace("<", " ").split())
    assert 'id="fleet"' in page()
    assert "Our shelf" in page("index.html")
    assert "warning" not in page("index.html")


def test_notes_are_repeated_on_the_console_and_do_not_fail_a_strict_build():
    messages = "seal: OLD\ntitle: Our title\nfull_title: Ours for {name}"
    build(
        {
            "messages/en/document.yaml": messages,
            "parts/footer.html": "{% include 'own.html' %}",
            "own.html": "{{ seal }}",
        }
    )
    assert "Our title" in page()
    assert "Ours for Station" in page()
    ran = run("build", "pump.yaml", "--templates", "style", "--strict", *QUICK, GITHUB_ACTIONS="true")
    assert ran.status == 0
    assert "note: not applied, since reportgen no longer prints them: document.seal" in ran.err
    assert "note: your template parts/footer.html" in ran.err
    assert (ran.err.count("::notice"), ran.err.count("::warning")) == (2, 0)


def test_a_removed_template_still_serves_an_override_that_includes_it():
    footer = "{% include 'parts/seal.html' %}<style>{{ style('seal') }}</style>"
    report = build({"parts/footer.html": footer, "parts/seal.html": "Our seal", "styles/seal.css": ".seal {}"})
    assert report.notes + report.warnings == []
    assert "Our seal<style>.seal {}</style>" in page()


def test_an_override_that_hinders_a_shipped_template_is_found():
    def render(kept):
        if "parts/frame.html" in kept:
            raise TypeError("a macro is missing")
        return " ".join(kept)

    text, (note,) = fallback.with_fallback(render, dict.fromkeys(["card.html", "parts/frame.html", "page.html"], b""))
    assert text == "card.html page.html"
    assert "parts/frame.html" in note.text.en
    with pytest.raises(ZeroDivisionError):
        fallback.with_fallback(lambda kept: 1 / 0, {"card.html": b""})


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("messages/en/seal.yaml", "txet: x"),
        ("messages/en/document.yaml", "title: x {sael}"),
        ("parts/footer.html", "{{ sael }}"),
        ("parts/footer.html", "{{ 1 | sael }}"),
        ("parts/footer.html", "{{ document.name }}"),
        ("parts/footer.html", "{{ asset('missing.svg') }}"),
        ("parts/footer.html", "{{ say.inline(Msg('document.sael')) }}"),
        ("parts/footer.html", "{% include 'parts/sael.html' %}"),
        ("parts/footer.html", "{{ 1 / 0 }}"),
    ],
)
def test_what_never_worked_is_still_an_error(name, text):
    with pytest.raises(reportgen.InputError) as raised:
        build({name: text})
    assert {Path(problem.place.file) for problem in raised.value.problems} == {Path("style", name)}
