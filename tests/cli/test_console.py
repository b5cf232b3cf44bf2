import errno
import json
import os
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from unittest import mock

import pytest

from reportgen.cli import starters
from tests.builder.helpers import FLEET, POLICY, QUICK, describe, run, run_apart, started

UNSET = dict.fromkeys(("REPORTGEN_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"), "")


@pytest.mark.parametrize(
    ("variables", "options", "word"),
    [
        ({"LANG": "uk_UA.UTF-8"}, [], "помилка"),
        ({"LANG": "uk_UA.UTF-8", "LC_ALL": "C"}, [], "error"),
        ({"LANG": "en_GB.UTF-8", "LANGUAGE": "pl:uk:en"}, [], "помилка"),
        ({"LANG": "de_DE.UTF-8"}, [], "error"),
        ({"LANG": "uk_UA.UTF-8", "REPORTGEN_LANG": "en"}, [], "error"),
        ({"LANG": "uk_UA.UTF-8"}, ["--lang", "en"], "error"),
        ({"REPORTGEN_LANG": "en"}, ["--messages", "UK"], "помилка"),
    ],
)
def test_the_language_of_messages(variables, options, word):
    assert f"missing.yaml: {word}: " in run("validate", "missing.yaml", *options, **UNSET | variables).err


def test_help_in_ukrainian_on_a_windows_code_page():
    ran = run_apart("--help", environment={"REPORTGEN_LANG": "uk", "PYTHONIOENCODING": "cp1251"}, encoding="cp1251")
    assert (ran.status, "Зібрати документи" in ran.out, "Options" in ran.out) == (0, True, False)


@pytest.mark.parametrize("command", ["build", "calc", "validate", "init", "schema", "fit", "diff"])
def test_every_option_has_its_help_and_its_place_in_the_manual(command):
    manual = (Path(__file__).parents[2] / "docs/commands.md").read_text(encoding="utf-8")
    english, ukrainian = (run(command, "--help", REPORTGEN_LANG=code).out for code in ("en", "uk"))
    options = set(re.findall(r"--\w+", english))
    assert "--help" in options
    assert options == set(re.findall(r"--\w+", ukrainian))
    assert [option for option in options if option not in manual] == []


@pytest.mark.parametrize(
    ("arguments", "words"), [([], "Commands:"), (["biuld"], "Try: build."), (["schema", "x"], "more")]
)
def test_a_command_line_that_is_not_understood(arguments, words):
    ran = run(*arguments)
    assert (ran.status, ran.out, words in ran.err) == (2, "", True)


@pytest.mark.parametrize(
    ("encoding", "shown"),
    [
        ("utf-8", "Ґанок «ліс» ≤ 10⁻² ν"),
        ("cp1251", "Ґанок «ліс» <= 10^-2 nu"),
        ("cp866", 'Ганок "лiс" <= 10^-2 nu'),
        ("ascii", '\\u0490\\u0430\\u043d\\u043e\\u043a "\\u043bi\\u0441" <= 10^-2 nu'),
    ],
)
def test_any_console_gets_the_nearest_text_and_the_same_json(encoding, shown):
    path = describe(Path("a.yaml"), name="Ґанок «ліс» ≤ 10⁻² ν")
    ran = run("calc", path, "--lang", "uk", encoding=encoding)
    assert (ran.status, ran.out.splitlines()[0]) == (0, shown)
    ran = run("calc", path, "--json", encoding=encoding)
    assert encoding == "utf-8" or ran.out.isascii()
    assert json.loads(ran.out)["equipment"]["name"]["uk"] == "Ґанок «ліс» ≤ 10⁻² ν"


def test_users_text_is_not_markup():
    name = "[bold]x[/red] :smile:"
    body = f"subsystems: [{{id: a, name: '{name}', mtbf: 9000 h, check_time: 5 min}}]\nsequence: {{method: listed}}\n"
    ran = run("calc", describe(Path("a.yaml"), body, name=f"'{name}'"))
    assert ran.status == 0
    assert ran.out.count(name) >= 2


def test_a_control_character_does_not_reach_the_terminal():
    assert "\x1b" not in run("validate", "\x1b[2J.yaml").err


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(
    ("arguments", "body", "title"), [(["calc", "--json"], POLICY, "Simulating"), (["build", *QUICK], FLEET, "Building")]
)
def test_progress_shows_on_a_terminal_only(arguments, body, title):
    path = describe(Path("a.yaml"), body)
    ours, theirs = os.openpty()
    shown = b""
    with started(*arguments, path, stderr=theirs, stdout=subprocess.DEVNULL, environment={"TERM": "xterm"}) as process:
        os.close(theirs)
        with suppress(OSError), os.fdopen(ours, "rb", buffering=0) as terminal:
            while chunk := terminal.read(4096):
                shown += chunk
        assert process.wait() == 0
    assert title.encode() in shown
    assert b"100%" in shown
    describe(path, body, name="Other")
    assert title not in run(*arguments, path).err


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have no such names")
def test_a_file_name_that_is_not_in_the_systems_encoding():
    path = Path(os.fsdecode("опис.yaml".encode("cp1251")))
    describe(path, FLEET + "document: {logo: missing.png}\n", id="a")
    ran = run("build", path, *QUICK)
    assert ran.status == 0, ran.err
    assert "????.yaml" in Path("out/a/a.en.html").read_text(encoding="utf-8")
    assert Path("out/a/results.json").read_text(encoding="utf-8") == run("calc", path, "--json").out
    assert run("build", path, *QUICK, "--check").status == 0


def test_a_full_disk_under_standard_output_is_no_fault_of_ours():
    with mock.patch.object(starters, "write_utf8", side_effect=OSError(errno.ENOSPC, "No space left on device")):
        ran = run("schema")
    assert (ran.status, "No space left" in ran.err, "internal error in reportgen" in ran.err) == (3, True, False)
