"""Where one section's result is another's input, the summary does not say more than is known."""

import math

import pytest

import reportgen
from reportgen.document.compose import compose, parts
from reportgen.language import Language
from reportgen.problems import InputError
from reportgen.render import Renderer
from reportgen.revision.inputs import edits
from reportgen.revision.saved import saved_from
from tests.described import results_of
from tests.recompute import check_formulas
from tests.sources import source_faults

BELT = "{id: belt, life: {distribution: weibull, scale: 8000 h, shape: 4}, level: 0.5}"
PAIR = "{id: fan, count: 2, needed: 1, mtbf: 50000 h}"


def equipment(rest, *listed, usage=1):
    return results_of(
        f"equipment: {{id: x, usage: {usage}}}\n"
        f"subsystems: [{{id: s, check_time: 5 min, repair_time: 0 min, parts: [{', '.join(listed)}]}}]\n{rest}"
    )


def summary(results):
    answers = (Language("en").plain(line.answer) for part in parts(results) for line in part.headlines)
    return " ".join(" ".join(answers).split())


def keys(results):
    return {problem.message.key for problem in results.problems}


@pytest.mark.parametrize("services", ["{id: month, every: 1 month}, ", ""])
def test_hidden_failures_are_found_at_the_checks_that_the_policy_adds(services):
    rest = f"services: [{services}{{id: year, every: 1 year}}]\n"
    results = equipment(
        rest + "policy: {horizon: 5 year, interval: 2190 h, iterations: 200}\navailability:", BELT, PAIR
    )
    x = 2190 / 50000
    works = 2 * (1 - math.exp(-x)) / x - (1 - math.exp(-2 * x)) / (2 * x)
    assert 1 - results.availability.value == pytest.approx(1 - works)
    document = compose(results)
    assert source_faults(results.description, [*document.chapters, *document.appendices]) == []
    assert "only by its check at least every 2190" in Renderer().instruction_html(document, "en")


@pytest.mark.parametrize(("horizon", "is_young"), [("3 month", True), ("10 year", False)])
def test_a_horizon_that_ends_before_the_wear_is_named_with_the_availability_and_the_stock(horizon, is_young):
    rest = f"policy: {{horizon: {horizon}, interval: 500 h, iterations: 200}}\navailability:\n"
    results = equipment(rest + "spares: {lead_time: 1 year, sets: 100}", BELT)
    assert summary(results).count("from new, before some parts wear out") == is_young
    assert ("spares.past_horizon" in keys(results)) == is_young
    later = f"belt\u00a0– {100 * 8760 / (8000 * math.gamma(1.25)):.0f}"
    assert (later in Renderer().instruction_html(compose(results), "en")) == is_young


@pytest.mark.parametrize(
    ("failures", "required", "is_in_doubt"), [(1, 0.999, True), (1, 0.998, False), (3, 0.999, False)]
)
def test_an_availability_that_is_met_on_one_failure_is_warned_of(failures, required, is_in_doubt):
    # One failure in 50 000 h allows 5.57 of them, and so a downtime of 5.57 · 12/50 000 = 0.00134.
    part = f"{{id: board, failures: {failures}, operating_time: 50000 h}}"
    results = equipment(f"availability: {{required: {required}, delay: 12 h}}", part)
    assert results.availability.met
    assert ("availability.thin" in keys(results)) == is_in_doubt


def test_calendar_hours_are_named_where_the_hour_meter_shows_others():
    rest = "policy: {horizon: 5 year, iterations: 200, optimize: {min_mtbf: 60000 h}}\navailability:"
    results = equipment(rest, PAIR.replace("}", ", hidden: false}"), usage=0.5)
    assert "calendar h" in summary(results)
    (unmet,) = (each for each in results.problems if each.severity == "unmet")
    assert "120 000 calendar h" in " ".join(Language("en").plain(unmet.message).split())
    assert "calendar h" not in summary(equipment(rest, PAIR))


def test_the_stock_s_line_says_what_services_take():
    rest = "policy: {horizon: 10 year, interval: 500 h, iterations: 200}\nspares: {lead_time: 90 d}"
    assert "restored without a spare" in summary(equipment(rest, BELT))
    assert "restored without a spare" not in summary(
        equipment(rest, BELT.replace("0.5", "0.5, replace_probability: 1"))
    )


def test_the_whole_equipment_s_mtbf_says_that_it_owes_nothing_to_a_policy_with_its_own_list():
    rest = f"policy: {{horizon: 10 year, interval: 500 h, iterations: 200, elements: [{BELT}]}}\navailability:"
    assert "7251 h between failures of any part, without the policy" in summary(equipment(rest, BELT))


@pytest.mark.parametrize(
    "rest",
    [
        "subsystems: [{id: a, elements: 3, check_time: 5 min}, {id: b, elements: 4, check_time: 5 min}]\nsequence:",
        "subsystems: [{id: a, mtbf: 9000 h}, {id: b, mtbf: 8000 h}]\nfleet: {size: 9, monitored: 3}",
    ],
)
def test_a_blank_isolation_key_without_the_data_for_a_chart_is_passed_over(rest):
    text = f"equipment: {{id: x}}\n{rest}\n"
    results = results_of(text + "isolation:")
    assert results.isolation is None
    assert keys(results) == keys(results_of(text))


def test_a_chart_that_is_asked_for_in_so_many_words_still_needs_its_data():
    with pytest.raises(InputError, match="rate"):
        results_of("equipment: {id: x}\nsubsystems: [{id: a}]\nfleet: {size: 9, monitored: 3}\nisolation: {}")


def test_a_part_that_never_fails_is_left_out_of_the_simulation():
    rest, frame = "policy: {horizon: 5 year, interval: 500 h, iterations: 200}", "{id: frame, failure_rate: 0 /h}"
    results = equipment(rest + "\navailability:\nspares: {lead_time: 9 d}", frame, BELT)
    assert results.policy.ordered.failures == equipment(rest, BELT).policy.ordered.failures
    assert results.spares.parts["frame"].stock == 0
    document = compose(results)
    assert source_faults(results.description, [*document.chapters, *document.appendices]) == []
    with pytest.raises(InputError, match="nothing to simulate"):
        equipment(rest, frame)


def test_the_document_has_one_mtbf_under_the_policy():
    results = equipment("policy: {horizon: 5 year, iterations: 200}\navailability:", "{id: board, mtbf: 5000 h}")
    assert summary(results).count("between failures") == 1


def test_a_hidden_part_that_hardly_ever_fails_prints_no_line_that_a_calculator_cannot_redo():
    results = equipment("services: [{id: day, every: 1 d}]\navailability:", "{id: fuse, hidden: true, mtbf: 1e9 h}")
    check_formulas(Renderer().instruction_html(compose(results), "en"))


def test_diff_names_the_time_that_moved_to_the_other_clock():
    def inputs(life):
        results = equipment("spares: {lead_time: 9 d}", f"{{id: cell, mtbf: {life}}}", usage=0.5)
        return saved_from(reportgen.results_dict(results))

    (edit,) = edits(inputs("8760 h"), inputs("1 year"))
    assert (edit.holder.id, edit.field, edit.new) == ("cell", "mtbf_clock", "calendar")
