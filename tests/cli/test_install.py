"""The package as a user gets it: installed outside the checkout. Its libraries are those of this environment."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.builder.helpers import contents

ROOT = Path(__file__).parents[2]
_OFFLINE = ("--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--disable-pip-version-check")

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


def call(*command, cwd, **environment):
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=os.environ | environment, capture_output=True)
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    return done.stdout.decode()


def pip(verb, *arguments, cwd):
    call(sys.executable, "-m", "pip", verb, *_OFFLINE, *arguments, cwd=cwd)


def repository(folder):
    """The working tree's sources, committed, so that a file which git ignores is missed here too."""
    for name in ("reportgen", "templates"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid")
    for words in (("init",), ("add", "."), (*author, "commit", "--message", "Test")):
        call("git", *words, cwd=folder, GIT_CONFIG_GLOBAL=os.devnull)
    return folder


def from_wheel(folder):
    source, site = repository(folder / "source"), folder / "from wheel"
    pip("wheel", source, cwd=folder)
    pip("install", "--no-compile", "--target", site, *folder.glob("*.whl"), cwd=folder)
    return source, site


def test_a_wheel_holds_every_module_and_template(tmp_path):
    source, site = from_wheel(tmp_path)
    templates = {f"templates/{name}": data for name, data in contents(source / "templates").items()}
    assert contents(site / "reportgen") == contents(source / "reportgen") | templates


@pytest.mark.slow
def test_a_wheel_and_a_git_url_install_one_program_whose_starter_builds(tmp_path):
    source, site = from_wheel(tmp_path)
    pip("install", "--no-compile", "--target", "from git", f"git+{source.as_uri()}", cwd=tmp_path)
    assert contents(site / "reportgen") == contents(tmp_path / "from git/reportgen")

    work = tmp_path / "мої описи"
    work.mkdir()
    installed = {"cwd": work, "PYTHONPATH": str(site)}
    where = "from reportgen import assets; print(assets.TEMPLATES)"
    assert call(sys.executable, "-c", where, **installed).strip() == str(site / "reportgen/templates")
    call(site / "bin/reportgen", "init", "x.yaml", **installed)
    # One language, since laying out the pages is most of this test's time.
    assert call(site / "bin/reportgen", "build", "x.yaml", "--strict", "--lang", "uk", **installed) == ""
    made = contents(work / "out/x")
    stems = ("x.uk", "x.uk.card")
    assert made.keys() == {"results.json", *(f"{stem}.{kind}" for stem in stems for kind in ("html", "pdf"))}
    assert all(made[f"{stem}.pdf"].startswith(b"%PDF") for stem in stems)
    assert (work / "out/index.html").exists()
