"""The page on revisions, followed to the letter."""

import shlex
import shutil
from pathlib import Path

from tests.builder.helpers import run
from tests.description.helpers import write
from tests.manual.pages import text_of, tokens_of

PAGE, FILE = "docs/revisions.md", Path("inputs/pump.yaml")


def test_it_leads_from_revision_1_to_revision_2(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    printed = ""
    for block in (token for token in tokens_of(PAGE) if token.type == "fence"):
        lines = block.content.splitlines()
        if block.info.startswith("yaml"):
            write(FILE, block.content)
        elif block.info == "diff":
            old, new = (line[1:] for line in lines)
            assert old in FILE.read_text(encoding="utf-8")
            write(FILE, FILE.read_text(encoding="utf-8").replace(old, new))
        else:
            printed += "".join(map(follow, lines))
    assert "[changes.same_revision]" in printed
    [row] = [line for line in text_of(PAGE).splitlines() if line.startswith("| 1 |")]
    assert row in printed.replace("\u00a0", " ")
    notice = " ".join(Path("out/pump/pump.en.changes.html").read_text(encoding="utf-8").split())
    assert [words for words in ("replaces revision 1", "Synthetic oil", "85 °C") if words not in notice] == []


def follow(line):
    program, *arguments = shlex.split(line, comments=True)
    if program != "reportgen":
        {"mkdir": lambda name: Path(name).mkdir(), "cp": shutil.copy}[program](*arguments)
        return ""
    ran = run(*arguments, *(("--format", "html", "--jobs", "1") if arguments[0] == "build" else ()))
    assert ran.status == int(line[-1]), ran.err
    return ran.out + ran.err
