"""The generator example's second revision."""

import pytest

import reportgen
from reportgen.revision.comparison import changes_between
from reportgen.revision.saved import read_saved, saved_from
from tests.revision.pump import rows_of
from tests.support import INPUTS


def test_its_notice_has_one_change_of_each_kind():
    revision = reportgen.calculate(INPUTS / "generator-set.yaml").revision
    found = {(group, old, new[:24]) for group, *_, old, new in (row.split(" | ") for row in rows_of(revision.of_work))}
    assert (revision.since, revision.unissued) == ("1", False)
    assert found >= {
        ("safety", "—", "Warning. The sockets car"),
        ("limits", "50 %", "75 %"),
        ("intervals", "4 years", "3 years"),
        ("steps", "—", "Check that the coolant i"),
        ("parts", "LP-35", "LP-40"),
    }


@pytest.mark.slow
def test_its_baseline_is_that_of_revision_1():
    fresh = saved_from(reportgen.results_dict(reportgen.calculate(INPUTS / "generator-set/revision-1.yaml")))
    saved = read_saved(INPUTS / "generator-set/issued-1.json.gz")
    changes = (each for each in changes_between(saved, fresh) if each.group != "figures")
    assert rows_of(changes) == [], "run `make baseline`"
