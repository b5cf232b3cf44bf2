"""The CI recipes work for a pull request from a fork, whose run has a bare checkout and none of the settings."""

import re

import yaml

from tests.manual.pages import examples

GITHUB, GITLAB, _ = map(yaml.safe_load, examples("docs/ci.md", "yaml"))


def test_the_submodule_that_is_installed_has_been_checked_out():
    checkout, *steps = GITHUB["jobs"]["documents"]["steps"]
    assert "pip install ./tools/reportgen" in [step.get("run") for step in steps]
    assert (checkout["uses"].partition("@")[0], checkout["with"]["submodules"]) == ("actions/checkout", True)
    assert "pip install ./tools/reportgen" in GITLAB["documents"]["script"]
    assert GITLAB["documents"]["variables"]["GIT_SUBMODULE_STRATEGY"] in ("normal", "recursive")


def test_no_recipe_needs_a_variable_or_a_secret_of_the_repository():
    assert not re.search(r"\b(vars|secrets)\.", str(GITHUB))
    assert "$" not in str(GITLAB)
