import sys
from dataclasses import replace
from pathlib import Path
from unittest import mock

import pytest

from reportgen.methods.fleet import section
from reportgen.render.pdf import install_advice
from tests.builder.helpers import FLEET, QUICK, UNMET_CREW, contents, describe, edit, run, run_apart, stamps

OUT = Path("out")
BAD = "fleet: {size: many, monitored: 3}\n"
HEAVY = {"numpy", "pandas", "scipy", "matplotlib", "weasyprint", "jinja2", "rich", "babel"}


def build(*more, **environment):
    return run("build", "in", *QUICK, *more, **environment)


def test_both_languages_by_default_and_one_edition_of_both_on_request():
    path = describe(Path("мої описи/x.yaml"), id="mast")
    for out, more, editions in (("out", (), ("uk", "en")), ("обидві мови", ("--lang", "uk-en"), ("uk-en",))):
        ran = run("build", path, "--out", out, "--format", "html", "--jobs", 1, *more)
        assert (ran.status, ran.out) == (0, "")
        pages = {f"mast.{edition}{card}.html" for edition in editions for card in ("", ".card")}
        assert contents(Path(out, "mast")).keys() == {*pages, "results.json"}


def test_a_repeated_list_option_adds_to_the_list():
    describe(Path("in/a.yaml"))
    stale = run("build", "in", "--check", "--lang", "uk-en", "--lang", "en", "--format", "pdf", "--format", "html").out
    assert all(f"a.{edition}.{format}" in stale for edition in ("en", "uk-en") for format in ("html", "pdf"))
    assert "a.uk." not in stale


def test_a_bad_file_keeps_its_output_and_does_not_stop_the_others():
    describe(Path("in/a.yaml"))
    build()
    before = stamps(OUT)
    describe(Path("in/a.yaml"), BAD)
    ran = build()
    assert ran.status == 2
    assert f"{Path('in/a.yaml')}:2:15: error: fleet.size" in ran.err
    assert stamps(OUT) == before
    describe(Path("in/b.yaml"))
    assert build().status == 2
    assert (OUT / "b/b.en.html").exists()
    assert stamps(OUT / "a").items() <= before.items()


@pytest.mark.parametrize("other", ["a", "A"])
def test_two_descriptions_with_one_id_are_both_refused_even_if_one_is_built(other):
    describe(Path("in/a.yaml"))
    build()
    before = stamps(OUT)
    describe(Path("in/b.yaml"), id=other, name="Other")
    for ran in (build(), run("validate", "in")):
        assert ran.status == 2
        assert ran.err.count("equipment.id") == 2
        assert "a.yaml:1:17" in ran.err
        assert "b.yaml:1:17" in ran.err
    assert stamps(OUT) == before


def test_one_file_named_twice_is_no_conflict():
    assert build(describe(Path("in/a.yaml")).absolute()).status == 0


@pytest.mark.parametrize("equipment_id", ["../x", "index.html", ".reportgen"])
def test_an_id_that_cannot_name_a_folder(equipment_id):
    describe(Path("in/a.yaml"), id=equipment_id)
    assert build().status == 2
    assert list(Path().iterdir()) == [Path("in")]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing.yaml"], "missing.yaml"),
        (["n" * 300], "nnn"),
        (["empty"], "no .yaml"),
        (["in", "--lang", "de"], "uk, en, uk-en"),
        (["in", "--format", ""], "html, pdf"),
        (["in", "--jobs", "0"], "--jobs"),
        (["in", "--templates", "missing"], "--templates"),
        (["in", "--forse"], "Did you mean --force?"),
        (["in", "--jobs", "many"], "value of --jobs"),
        (["in", "--out"], "value of --out"),
        (["in", "--zz", "--messages=uk"], "параметра --zz немає"),
        ([], "PATH"),
    ],
)
def test_bad_usage(arguments, words):
    describe(Path("in/a.yaml"))
    Path("empty").mkdir()
    ran = run("build", *arguments)
    assert ran.status == 2
    assert words in ran.err
    assert not OUT.exists()


@pytest.mark.parametrize("template", ["index.html", "card.html"])
@pytest.mark.parametrize("text", ["\n{% if %}", "\n{{ nothing.here }}"])
def test_a_broken_template_is_bad_input_at_its_own_path(template, text):
    describe(Path("in/a.yaml"))
    Path("style").mkdir()
    Path("style", template).write_text(text)
    ran = build("--templates", "style")
    assert ran.status == 2
    assert f"{Path('style', template)}:2: error" in ran.err


def test_check_lists_what_is_stale_and_writes_nothing():
    path = describe(Path("in/a.yaml"))
    describe(Path("in/b.yaml"))
    assert build("--check").status == 1
    assert not OUT.exists()
    build()
    ran = build("--check")
    assert (ran.status, ran.out) == (0, "")
    edit(path, "102", "108")
    before = stamps(OUT)
    ran = build("--check")
    assert ran.status == 1
    names = ("a/a.en.html", "a/a.en.card.html", "a/results.json", "index.html")
    assert ran.out.splitlines() == [str(OUT / name) for name in names]
    assert stamps(OUT) == before


@pytest.mark.parametrize(
    "body",
    [UNMET_CREW, FLEET + "document: {logo: missing.png}\n", FLEET + "document: {organization: 漢}\n"],
    ids=["unmet", "of the reader", "of the renderer"],
)
def test_strict_and_its_warnings_are_the_same_when_nothing_is_rebuilt(body):
    describe(Path("in/a.yaml"), body)
    first, second = build("--strict"), build("--strict")
    assert (first.status, second.status, build().status, build("--check", "--strict").status) == (1, 1, 0, 1)
    assert "Built: 0" in second.err
    assert first.err.splitlines()[:-2] == second.err.splitlines()[:-1] != []


def test_strict_passes_a_clean_description():
    describe(Path("in/a.yaml"))
    assert build("--strict").status == 0


def test_without_pango_the_html_is_written_and_the_pdfs_are_still_owed():
    describe(Path("in/a.yaml"))
    describe(Path("in/b.yaml"))
    with mock.patch.dict(sys.modules, weasyprint=None):
        for _ in range(2):
            ran = build("--format", "pdf")
            assert ran.status == 3
            assert ran.err.count(dict(install_advice().args)["command"]) == 1
    assert contents(OUT / "b").keys() == {"b.en.html", "b.en.card.html", "results.json"}
    assert str(OUT / "b/b.en.pdf") in build("--format", "pdf", "--check").out


def test_a_fault_of_our_own_is_one_line_and_stops_one_type():
    describe(Path("in/a.yaml"))
    describe(Path("in/b.yaml"), UNMET_CREW)
    with mock.patch.object(section, "METHOD", replace(section.METHOD, calculate=lambda inputs: 1 / 0)):
        ran = build()
        with pytest.raises(ZeroDivisionError):
            build(REPORTGEN_TRACEBACK="1")
    assert ran.status == 3
    assert "a.yaml: internal error in reportgen: ZeroDivisionError" in ran.err
    assert (OUT / "b/b.en.html").exists()


def test_annotations_under_github_actions(tmp_path):
    describe(Path("in/a,b.yaml"), "fleet: {size: 5%, monitored: 3}\n", id="a")
    describe(Path("in/c.yaml"), UNMET_CREW)
    ran = build(GITHUB_ACTIONS="true", GITHUB_WORKSPACE=str(tmp_path.parent))
    error, warning = (line for line in ran.err.splitlines() if line.startswith("::"))
    assert error.startswith(f"::error file={tmp_path.name}/in/a%2Cb.yaml,line=2,col=15::fleet.size: ")
    assert "5%25" in error
    assert warning.startswith(f"::warning file={tmp_path.name}/in/c.yaml,line=2,")
    assert "::" not in build().err


@pytest.mark.parametrize("arguments", [["--help"], ["build", "--help"], ["build", "in", *QUICK]])
def test_help_and_an_idle_build_import_nothing_heavy(arguments):
    describe(Path("in/a.yaml"), UNMET_CREW if "in" in arguments else FLEET)
    build()
    ran = run_apart(*arguments, python=("-X", "importtime", "-m", "reportgen"))
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in ran.err.splitlines()}
    assert ran.status == 0
    assert "typer" in imported
    assert imported & HEAVY == set()
