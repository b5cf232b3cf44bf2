"""No command prints a user's text where a CI runner obeys it."""

import json
import random
import re
import sys
import unicodedata
from pathlib import Path
from unittest import mock

import pytest

from reportgen.cli.runners import without_commands
from reportgen.cli.streams import printable
from reportgen.cli.tables import Printer
from reportgen.language import Language
from tests.builder.helpers import QUICK, UNMET_CREW, describe, run

NAMES = ["::error::x", "\u00a0\u200b::error::x", "a ##[error]x ##vso[task.complete]", "：：error：：x ＃＃［error］"]


def obeyed(text):
    """The lines that the runners' parsers take for commands."""
    seen = "".join(letter for letter in text if unicodedata.category(letter) != "Cf")
    return [line for line in seen.splitlines() if line.strip().startswith("::") or re.search(r"##(vso)?\[", line)]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251"])
@pytest.mark.parametrize("name", NAMES)
def test_names_and_file_names_in_every_command(name, encoding):
    typed = json.dumps(name)
    body = f"subsystems: [{{id: a, name: {typed}, mtbf: 9000 h, check_time: 5 min}}]\nsequence: {{method: listed}}\n"
    path = describe(Path(f"{name}.yaml"), body + UNMET_CREW, id="a", name=typed)
    other = describe(Path("other.yaml"), id="a")
    records = Path(f"{name}.csv")
    records.write_text("hours\n100\n250\n300\n420\n")
    commands = [
        ("calc", path),
        ("calc", path, "--json"),
        ("validate", path),
        ("validate", f"{name}-missing.yaml"),
        ("build", path, *QUICK, "--check", "--out", name),
        ("diff", other, path),
        ("fit", records),
        ("init", f"{name}-new.yaml"),
        (name,),
    ]
    for command in commands:
        ran = run(*command, encoding=encoding)
        assert "error" in ran.out + ran.err
        assert obeyed(ran.out) + obeyed(ran.err) == [], command


def test_json_still_holds_the_name_as_typed():
    ran = run("calc", describe(Path("a.yaml"), name='"###[error]x"'), "--json")
    assert json.loads(ran.out)["equipment"]["name"]["en"] == "###[error]x"


def test_a_line_that_a_terminal_wraps(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "20")
    monkeypatch.setenv("TERM", "xterm")
    with mock.patch.object(sys.stdout, "isatty", return_value=True):
        Printer(Language("en")).title("eighteen-letters-x ::error::x")
    assert ": :error::x" in capsys.readouterr().out.splitlines()[1]


def test_our_own_annotation_is_the_only_command():
    ran = run("validate", "::error::##[error].yaml", GITHUB_ACTIONS="true")
    (line,) = obeyed(ran.err)
    assert line.startswith("::error file=%3A%3Aerror%3A%3A## [error].yaml::")


def test_no_mixture_of_the_signs_gets_through():
    chance = random.Random(1)
    pieces = [":", "::", "#", "##", "[", "vso", " ", "\t", "\n", "\u200b", "\u00a0", "x"]
    texts = ["".join(chance.choices(pieces, k=6)) for _ in range(5000)]
    assert sum(bool(obeyed(text)) for text in texts) > 500
    assert [text for text in texts if obeyed(printable(text, sys.stdout))] == []


@pytest.mark.parametrize("text", ["Назва: опис: 1", "std::vector", "part #3[a]", "C:\\a.yaml:1:2: error", "## Title"])
def test_ordinary_text_is_left_alone(text):
    assert without_commands(text) == text
