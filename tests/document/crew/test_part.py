import pytest

from reportgen.document.crew.chapter import crew_line
from reportgen.language import Language
from reportgen.methods.calculation import calculate
from tests.document.isolation.parts import both_parts
from tests.methods.crew.cases import described
from tests.methods.isolation.cases import chain
from tests.sources import source_faults
from tests.support import check_part

DAMAGED = {"elements": 400, "damage": 0.05, "zones": 4, "specialists": 3}
UNITS = {"elements": 6, "isolation": chain([1] * 6, [1] * 5)}

# The fields, and words that the page must hold.
CASES = {
    "the paper": ({"damage": 0.01, "specialists": 2, "max_restore_time": 20}, "time over the limit by 2.9 min"),
    "several defects": (
        {**DAMAGED, "hourly_rates": (90,), "max_restore_time": 250, "minimize": "time", "specialists": 3, "zones": 5},
        "takes whole zones",
    ),
    "none feasible": ({"elements": 5000, "hourly_rates": (9,), "max_cost": 1}, "Until the limits"),
    "none applicable": ({"damage": 0.9}, "Check every element in turn"),
    "a walk": (
        {"elements": 70, "form": "maximal", "check_confidence": 1},
        "check the outputs of the elements in order",
    ),
    "mixed tree": ({"elements": 20, "outcomes": (4, 3, 2)}, "is one check that covers them all"),
    "a given tree": ({"elements": 7, "leaves": (0, 2, 3, 2)}, "Leaves of the given tree"),
    "named zones": ({**UNITS, "specialists": 2, "zones": 2, "minimize": "time"}, "“Unit 3”"),
    "alone on a chain": (UNITS, "on the fault isolation chart"),
}


@pytest.mark.parametrize(("fields", "words"), CASES.values(), ids=CASES)
def test_each_case_prints_and_recomputes(fields, words):
    description = described(**fields)
    results = calculate(description)
    printed = both_parts(results)
    assert words in check_part(printed)["en"].replace("\u00a0", " ")
    assert source_faults(description, printed.appendices) == []
    for phrase in (crew_line(description, results.crew), *(headline.answer for headline in printed.headlines)):
        assert 0 < len(Language("uk").plain(phrase)) < 250
