import pytest

from reportgen.document.blocks import Figure, Notice, Paragraph, Section, Step, Table
from reportgen.document.fleet import part
from reportgen.document.outline import walk
from reportgen.language import Language
from reportgen.methods.calculation import calculate as calculate_all
from reportgen.methods.fleet import calculate, findings
from tests.methods.fleet.cases import described, exactly_up_to, risks
from tests.sources import source_faults
from tests.support import check_part

TIMING = {"mtbf": 20, "restore_time": 1, "required_availability": 0.96}
SAMPLE = {"size": 120, "sample": 20, "accept": 1, "faulty_share": 0.1}

# The fields, and words that the chapter's decisions must hold.
CASES = {
    "everything": ({**TIMING, **SAMPLE, "monitored": 102, "plan": risks(), "found_faulty": 2}, "Check 49 assets"),
    "interval rounded down": (TIMING, "every 1 h 40 min"),
    "interval in minutes": ({**TIMING, "required_availability": 0.99}, "every 13 min"),
    "no limit": ({**TIMING, "required_availability": 0.9}, "no limit"),
    "all monitored": ({"size": 1, "monitored": 1}, "100 %"),
    "given sample": (SAMPLE, "no more than 1 is faulty"),
    "given sample suffices": ({**SAMPLE, "sample": 50, "accept": 4, "plan": risks()}, "Check 50 assets"),
    "given sample is the plan": ({**SAMPLE, "sample": 49, "accept": 4, "plan": risks()}, "Check 49 assets"),
    "passed on too small a sample": ({**SAMPLE, "plan": risks(), "found_faulty": 0}, "Repeat the check"),
    "rejected": ({**SAMPLE, "found_faulty": 20}, "do not accept"),
    "plan and its result": ({"size": 1_000_000, "plan": risks(), "found_faulty": 7}, "The fleet is accepted"),
    "long sums": ({"size": 2000, "plan": risks(bad=0.09)}, "picked at random"),
    "huge sample": ({"size": 100_000, "plan": risks(bad=0.055), "found_faulty": 3}, "picked at random"),
    "no plan": ({"size": 10, "plan": risks(bad=0.14), "found_faulty": 1}, "No sampling plan exists"),
    "every unit": ({"size": 4, "plan": risks()}, "every asset of the 4"),
    "bound alone": ({"size": 20, "sample": 20, "found_faulty": 3}, "at most 3"),
    "nothing faulty": ({**SAMPLE, "faulty_share": 0, "accept": 0}, "only if none"),
    "all faulty": ({**SAMPLE, "faulty_share": 1, "accept": 20}, "Check 20 assets"),
}


def said_in(blocks):
    for block in blocks:
        if isinstance(block, Section):
            yield from said_in(block.blocks)
        elif isinstance(block, Notice | Paragraph):
            yield Language("en").plain(block.text).replace("\u00a0", " ")


@pytest.mark.parametrize(("fields", "decision"), CASES.values(), ids=CASES)
def test_each_subset_of_fields_prints_recomputes_and_decides(fields, decision):
    description = described(**fields)
    result = calculate(description)
    built = part(description, result)
    check_part(built, formulas=not decision.startswith(("No sampling", "every asset")))
    assert source_faults(description, built.appendices) == []
    assert decision in " ".join(said_in(built.chapters))
    assert built.headlines
    for language in (Language("uk"), Language("en")):
        assert all(len(language.plain(headline.answer)) < 300 for headline in built.headlines)
        assert all(language.plain(problem.message) for problem in findings(description, result))


def summary(**fields):
    description = described(**fields)
    headlines = part(description, calculate(description)).headlines
    return " ".join(Language("en").plain(line.answer) for line in headlines).replace("\u00a0", " ")


def test_a_sample_that_passes_is_reported_with_what_it_leaves_open():
    assert exactly_up_to(120, 53, 5, 0) > 0.05 > exactly_up_to(120, 54, 5, 0)
    assert round(100 * exactly_up_to(120, 12, 5, 0)) == 58
    said = summary(size=120, sample=5, accept=0, faulty_share=0.1, found_faulty=0)
    assert f"with 95 % confidence, at most {100 * 53 / 120:.1f} % of the fleet was faulty" in said
    assert "A fleet with 10 % faulty passes 58 % of the time" in summary(size=120, sample=5, accept=0, faulty_share=0.1)


def test_the_chance_to_pass_is_that_of_the_sample_ordered():
    chance = float(100 * exactly_up_to(120, 18, 49, 4))
    assert f"15 % faulty passes {chance:.1f} % of the time" in summary(**SAMPLE, plan=risks())


def test_the_interval_is_not_called_a_maintenance_interval():
    assert "not a maintenance interval" in summary(**TIMING)


def test_a_sample_that_cannot_fail_is_warned_of():
    description = described(**SAMPLE | {"accept": 20})
    assert [problem.code for problem in findings(description, calculate(description))] == ["fleet.accepts_all"]


def test_the_body_holds_no_plots_or_comparisons():
    description = described(**CASES["everything"][0])
    built = part(description, calculate(description))
    assert not any(isinstance(block, Figure | Table) for block in walk(built.chapters))
    assert sum(isinstance(block, Figure) for block in walk(built.appendices)) == 2


def test_the_risks_that_are_judged_and_worked_are_those_of_the_sample_to_take():
    results = calculate_all(described(**CASES["given sample suffices"][0]))
    risks = [float(1 - exactly_up_to(120, 6, 50, 4)), float(exactly_up_to(120, 18, 50, 4))]
    assert [each.value for each in results.requirements] == pytest.approx(risks)
    steps = {it.key: it for it in walk(part(results.description, results.fleet).appendices) if isinstance(it, Step)}
    assert [steps[key].result.value for key in ("fleet-false-alarm", "fleet-miss")] == pytest.approx(risks)
