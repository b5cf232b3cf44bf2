import numpy as np
import pytest

from reportgen.document.blocks import Paragraph, Step
from reportgen.document.content import SectionContent
from reportgen.document.lives import fit_figure, part, terminal
from reportgen.document.outline import walk
from reportgen.language import Language
from reportgen.methods.lives import calculate, fit, fit_findings
from tests.methods.lives.cases import (
    bathtub,
    described,
    early_failures_only,
    inspected_once,
    mixed,
    readings,
    records,
    watched,
    wearing,
    worn,
)
from tests.sources import source_faults
from tests.support import check_part

CASES = {
    "each law": ([(law, wearing()) for law in ("dn", "dm", "weibull", "exponential")], "as the description specifies"),
    "bathtub": ([("auto", bathtub())], "None of the distributions describes"),
    "missing laws": ([("auto", early_failures_only())], "no finite maximum"),
    "one failure": ([("auto", records([5]))], "only 1 failure"),
    "narrow law": ([("dn", records([99, 100, 101, 102]))], "too few failures"),
    "unbounded mean": ([("dn", records([2, 9, 30], [40]))], "no upper confidence limit"),
    "long records": ([("auto", wearing(400))], "too many to list"),
    "early failures": ([("auto", early_failures_only())], "Scheduled replacement makes them worse"),
    "late entry": ([("exponential", watched()), ("auto", watched())], "began at some age"),
    "bounds": ([("exponential", mixed()), ("auto", mixed())], "Turnbull’s estimate"),
    "one inspection": ([("auto", inspected_once(90))], "Turnbull’s estimate"),
    "rounded": ([("auto", records(np.repeat([1, 2, 3, 4, 5], [3, 9, 12, 8, 2])))], "rounded to 1 h"),
    "causes": ([("auto", records([1, 2, 4]).model_copy(update={"causes": ("<Fan>", "b", "b")}))], "Each cause"),
    "wear": (
        [("auto", readings(*worn(units, steps))) for units, steps in ((6, 8), (1, 8), (6, 1), (101, 2))],
        "Mean wear",
    ),
}


@pytest.mark.parametrize(("lives", "words"), CASES.values(), ids=CASES)
def test_appendix_prints_and_recomputes(lives, words):
    description = described(*lives)
    added = part(description, calculate(description))
    assert source_faults(description, [*added.inputs, *added.appendices]) == []
    has_steps = any(isinstance(block, Step) for block in walk(added.appendices))
    page = check_part(added, formulas=has_steps)["en"]
    assert words in page.replace("\u00a0", " ")
    assert "<Fan>" not in page


def test_no_records_add_nothing():
    assert part(described(), calculate(described())) == SectionContent()


@pytest.mark.parametrize("code", ["uk", "en"])
@pytest.mark.parametrize("log", [wearing(), early_failures_only(), records([], [5]), records([1, 2, 4], unit=None)])
def test_terminal_output_needs_no_references(log, code):
    fits, language = fit(log), Language(code)
    phrases = [problem.message for problem in fit_findings(fits)]
    for block in terminal(log, fits):
        phrases += [block.text] if isinstance(block, Paragraph) else [cell for row in block.rows for cell in row.cells]
    assert "log.csv" in " ".join(map(language.plain, phrases))


def test_a_long_estimate_is_thinned_but_keeps_its_ends():
    log = records(np.arange(1, 1001), [2000] * 1000)
    observed = fit_figure(log, fit(log)).content.curves[0]
    assert len(observed.x) < 310
    assert (observed.x[0], observed.y[0], observed.x[-1]) == (0, 1, 2000)
    assert observed.y == pytest.approx([1 - min(time, 1000) / 2000 for time in observed.x])
