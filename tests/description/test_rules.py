"""The rules between fields, and the warnings of unit slips."""

import pytest

from reportgen.description import load
from reportgen.language import Text
from tests.described import results_of
from tests.description.helpers import FLEET, HEAD, error, errors, read, warnings, with_subsystem
from tests.support import INPUTS

BASIC = "mtbf: 1 year, check_time: 10 min"
COST = f"{BASIC}, repair_time: 5 min, instrument_cost: 9, instrument_reliability: 0.9"
FULL = f"{COST}, importance: 1, error_probability: 0.1"
CREW = "crew: {elements: 9, check_time: 1 min, repair_time: 1 min, check_confidence: 0.99, %s}"
LIFE = "life: {distribution: exponential, mean: 1 year}"


def sequence(*subsystems, settings=""):
    items = "".join(f"- {{id: s{number}, {fields}}}\n" for number, fields in enumerate(subsystems))
    return f"subsystems:\n{items}sequence: {{{settings}}}\n"


def policy(element, more=""):
    return f"policy: {{horizon: 1 year, elements: [{{id: a, {element}}}], {more}}}"


def faults(*fields, checks=""):
    items = ", ".join(f"{{id: f{number}, {each}}}" for number, each in enumerate(fields))
    return f"isolation: {{faults: [{items}], checks: [{checks}]}}"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "nothing to calculate"),
        ("sequence:", "sequence: this also needs subsystems"),
        (sequence(BASIC, "mtbf: 1 year"), "subsystems[1].check_time: the check sequence needs"),
        (sequence(BASIC, "check_time: 1 min, elements: 4"), "subsystems[1].failure_rate: "),
        (sequence("mtbf: 1 year", "mtbf: 1 year"), "(no subsystem has it)"),
        (sequence(BASIC, settings="stop: {coverage: 1, basis: elements}"), "subsystems[0].elements: "),
        (sequence("elements: 3, check_time: 1 min", settings="stop: {mtbf: 1 h}"), "needs the subsystems’ failure"),
        (sequence(FULL, f"{COST}, importance: 1", settings="method: importance"), "set `error: 0`"),
        (sequence(FULL.replace("5 min", "0 min")), "subsystems[0].repair_time: the method `importance` divides"),
        (sequence(f"{BASIC}, failure_rate: 1 FIT"), "only one of failure_rate, mtbf"),
        (sequence("failures: 3, check_time: 1 min"), "failures: this also needs operating_time"),
        (sequence(f"{BASIC}, steps: [{{action: a, min: 2, max: 1}}]"), "2 is more than `max`"),
        (sequence(f"{BASIC}, steps: [{{action: a, nominal: 24, min: -1, max: 1}}]"), "not as deviations"),
        (sequence(f"{BASIC}, steps: [{{action: a, instrument: dmm}}]"), "no “dmm” in `instruments`"),
        (CREW % "zones: 10", "crew.zones: 10 is more than `elements`"),
        (CREW % "specialists: 3, hourly_rates: [1, 2]", "2 rates for 3 specialists"),
        (CREW % "max_cost: 5", "needs hourly_rates"),
        (faults("", ""), "faults[0].check_time: without `checks`"),
        (faults("", checks="{id: t, time: 1 min, detects: [f1]}"), "detects[0]: there is no “f1” in `faults`"),
        (faults("weight: 0, check_time: 1 min", "weight: 0"), "total weight is zero"),
        (faults("weight: 1, check_time: 1 min", "failure_rate: 1 FIT"), "faults[1].weight: other faults have"),
        (policy(f"{LIFE}, level: 0.5"), "policy.interval: an element has a `level`"),
        (policy("life: {distribution: dn, mean: 1 year}"), "life.cv: the distribution `dn` is defined by mean, cv"),
        (policy("life: {distribution: exponential, mean: 1 year, shape: 2}"), "life.shape: the distribution"),
        (policy("life: {distribution: auto}"), "give the records"),
        (policy("life: {mean: 1 year}"), "life.distribution: this is required"),
        (policy(f"{LIFE}, parameter: {{nominal: 1, limit: 1}}"), "the limit equals the nominal"),
        ("fleet: {size: 5}", "nothing to assess"),
        ("fleet: {size: 5, monitored: 6}", "6 is more than `size`"),
        ("fleet: {mtbf: 5 h, restore_time: 1 h}", "needs required_availability"),
        ("fleet: {size: 9, sample: 3, found_faulty: 4}", "4 is more than `sample`"),
        ("fleet: {size: 9, found_faulty: 4}", "needs sample"),
        ("fleet: {size: 9, plan: {good_share: .2, bad_share: .1, false_alarm_risk: .1, miss_risk: .1}}", "be above"),
        (FLEET + "instruments: [{id: a, cost: 5 грн}, {id: b, cost: 5 USD}]", "[1].cost: this cost is in USD"),
        (FLEET + "currency: EUR\ninstruments: [{id: a, cost: 5 грн}]", "currency is EUR"),
    ],
)
def test_a_broken_rule_gives_one_error(text, expected):
    assert expected in error(HEAD + text)


@pytest.mark.parametrize(
    "text",
    [
        sequence("mtbf: 1 year, chek_time: 1 min"),
        sequence(BASIC, "mtbf: soon, check_time: 1 min"),
        sequence(FULL, settings="method: best"),
        sequence(f"{BASIC}, instruments: [dmm]") + "instruments: dmm",
        "sequense: {}",
        policy(f"{LIFE}, level: 0.5", "interval: 5"),
        policy("life: {records: absent.csv}"),
        policy("life: 5 h"),
        "fleet: {size: many, monitored: 6}",
    ],
)
def test_one_slip_has_no_echo(text):
    assert len(errors(HEAD + text)) == 1


@pytest.mark.parametrize(
    ("text", "method"),
    [
        (sequence(FULL), "importance"),
        (sequence(COST), "cost"),
        (sequence(BASIC), "rate_per_time"),
        (sequence(f"{COST}, importance: 1", settings="weights: {error: 0}"), "importance"),
        (
            sequence(f"{BASIC}, repair_time: 1 min, instruments: a")
            + "instruments: [{id: a, cost: 1, reliability: 1}]",
            "cost",
        ),
    ],
)
def test_the_default_method_is_the_first_with_full_data(text, method):
    description = read(HEAD + text)
    assert (description.sequence.method, description.origin.warnings) == (method, ())


def test_one_gap_does_not_change_the_method_in_silence():
    [warning] = warnings(HEAD + sequence(FULL, f"{COST}, importance: 1"))
    assert "subsystems[1].error_probability: this value is missing, so the subsystems are ranked by `cost`" in warning


def test_the_currency_comes_from_the_costs_when_it_is_not_stated():
    assert read(with_subsystem("instrument_cost: 5 грн")).currency == Text.same("UAH")
    assert read(with_subsystem("instrument_cost: 5") + "currency: грн").currency == Text.same("UAH")
    assert read(with_subsystem("instrument_cost: 5")).currency is None


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (sequence("mtbf: 12 h, check_time: 15 h"), "check_time: this takes 900 min, longer than the MTBF of 12 h"),
        (sequence("failure_rate: 4 /h, check_time: 1 min"), "a failure every 0.25 h"),
        (sequence("failure_rate: 4e-6 FIT, check_time: 1 min"), "power of ten"),
        (sequence(BASIC, BASIC, "mtbf: 1 year, check_time: 10 h"), "[2].check_time: this check takes 600 min, against"),
        (sequence(BASIC, BASIC, "mtbf: 10000 year, check_time: 10 min"), "[2].mtbf: "),
        (sequence(f"{BASIC}, error_probability: 0.94"), "wrong more often than right"),
        (sequence(f"{BASIC}, instrument_reliability: 0.85 %"), "wrong more often than right"),
        ((CREW % "").replace("check_time: 1 min", "check_time: 3 d"), "crew.check_time: "),
        (policy(LIFE, "interval: 3000 d"), "no inspection takes place"),
        (policy(LIFE, "interval: 6 min"), "an inspection every 0.1 h"),
        (policy(LIFE.replace("year", "h")), "less than a day"),
        ("fleet: {mtbf: 20 h, restore_time: 60 h, required_availability: 0.9}", "longer than the MTBF"),
    ],
)
def test_a_likely_slip_of_unit_is_warned_of(text, expected):
    [warning] = warnings(HEAD + text)
    assert expected in warning


@pytest.mark.parametrize("path", sorted(INPUTS.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_examples_raise_no_doubt(path):
    assert load(path).origin.warnings == ()


def test_a_safety_note_may_be_a_translated_text_alone():
    text = "equipment: {id: x}\nservices: [{id: a, every: 1 d}]\nsafety: [{uk: Обережно, en: Take care}]\n"
    (note,) = results_of(text).description.safety
    assert (note.level, note.text.uk, note.text.en) == ("warning", "Обережно", "Take care")
