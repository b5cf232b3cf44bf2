"""Expected figures are those of the papers' example, or plain arithmetic on three subsystems."""

import random
from dataclasses import fields, is_dataclass

import pytest

from reportgen.description.models import Instrument, Service
from reportgen.document.blocks import Band, Figure, Notice, Paragraph, Step
from reportgen.document.expressions import evaluate
from reportgen.document.outline import keys, walk
from reportgen.document.printing import aligned
from reportgen.document.sequence import part, stop_line
from reportgen.language import Language, Link, Msg, Ref, Text
from reportgen.methods.sequence import shortest
from reportgen.render.digits import digits_to_recompute
from tests.methods.sequence.cases import calculated, describe, paper, random_rows, rows
from tests.sources import source_faults
from tests.support import check_part

THREE = rows([5, 3, 2], [10, 20, 15])
FORCED = rows([5, 3, 2], [10, 20, 15], mandatory=[False, True, False])


class AnyLabel(dict):
    def __missing__(self, key):
        return "#"


ENGLISH, UKRAINIAN = (Language(code, labels=AnyLabel(some="")) for code in ("en", "uk"))


def plain(phrase, language=ENGLISH):
    return language.plain(phrase).replace("\u00a0", " ")


def made(description):
    made_part = part(description, calculated(description, trials=10, examined=3))
    assert source_faults(description, sections(made_part)) == []
    return made_part


def sections(made_part):
    return [*made_part.chapters, *made_part.inputs, *made_part.appendices]


def block(made_part, key):
    return next(each for each in walk(sections(made_part)) if getattr(each, "key", None) == key)


def prose(blocks):
    return " ".join(plain(each.text) for each in walk(blocks) if isinstance(each, Paragraph | Notice))


def within(value, kind):
    if isinstance(value, kind):
        yield value
    if is_dataclass(value):
        value = [getattr(value, field.name) for field in fields(value)]
    for item in value if isinstance(value, list | tuple) else ():
        yield from within(item, kind)


def check_unprinted(made_part):
    """What `check_part` finds, without the cost of drawing the plots."""
    for message in set(within(made_part, Msg)):
        if not message.key.startswith("units."):
            assert ENGLISH.plain(message)
            assert UKRAINIAN.plain(message)
    own = list(keys(sections(made_part)))
    assert len(own) == len(set(own))
    targets = {each.key for each in within(made_part, Link | Ref)}
    assert {key for key in targets if key.startswith("sequence")} <= set(own)
    assert not list(within([made_part.headlines, made_part.terminal], Ref))
    for step in within(made_part, Step):
        assert digits_to_recompute(step.formula, step.result), step.key


def test_the_papers_example():
    made_part = made(paper("importance", coverage=0.85, basis="elements"))
    check_unprinted(made_part)
    order, stop = (line.answer for line in made_part.headlines)
    assert "8 → 11 → 9 → 6 → 4 → 5 → 10 → 7 → 3." in plain(order)
    assert plain(stop, UKRAINIAN) == (
        "Виконати перевірки № 1–9 із 11. Вони тривають 155 хв (2 год 35 хв) та охоплюють 93,6 % елементів."
    )
    table = block(made_part, "sequence-order")
    assert [isinstance(row, Band) for row in table.rows].index(True) == 9
    assert [plain(cell) for cell in table.rows[8].cells] == ["9", "Subsystem 3", "20", "155", "92.0", "93.6"]
    assert not list(within(made_part.chapters, Figure))
    said = prose(made_part.appendices)
    assert "in 110 min, which is 45 min less, and covers 63.0 % of failures and 87.9 % of elements" in said
    assert "“Subsystem 8”, with 25.0 % of all failures, would then stay unchecked" in said


def test_many_subsystems_with_long_names_and_every_kind_of_input():
    subsystems = [row | {"name": Text.same("<b>$x$ {7} " * 14)} for row in random_rows(random.Random(1), 30)]
    subsystems[0] |= {"failure_rate": None, "failures": 10, "operating_time": 1e6}
    subsystems[1] |= {"failure_rate": None, "failures": 0, "operating_time": 1e5}
    subsystems[2] |= {"failure_rate": None, "mtbf": 3e5, "mandatory": True}
    subsystems[3] |= {"instrument_cost": None, "instrument_reliability": None, "instruments": ["a", "b"]}
    stop = {"coverage": 0.8, "mtbf": 3000, "reliability": {"value": 0.8, "over": 720}, "time_limit": 900}
    instruments = tuple(Instrument(id=name, name=Text.same(name), cost=700, reliability=0.9) for name in "ab")
    description = describe(subsystems, "cost", {"failures": 2, "cost": 0.5}, **stop)
    made_part = made(description.model_copy(update={"instruments": instruments}))
    assert "<b>$x$" not in check_part(made_part)["uk"]
    assert all(len(plain(line.answer)) <= 250 for line in made_part.headlines)
    assert [plain(cell) for cell in block(made_part, "sequence-instruments").rows[0].cells] == ["a", "700", "0.9", "4"]
    assert "0.81" in map(plain, block(made_part, "sequence-subsystems").rows[3].cells)


@pytest.mark.parametrize("method", ["rate_per_time", "shortest"])
@pytest.mark.parametrize(
    ("subsystems", "stop", "line"),
    [
        (THREE, {}, "planned checks: everything is checked in 45 min."),
        (THREE[:1], {"coverage": 0.5}, "planned checks: everything is checked in 10 min."),
        (THREE, {"coverage": 0.8}, "End of the planned checks: the criteria are met in 30 min."),
        (THREE, {"mtbf": 200_000, "time_limit": 60}, "End of the planned checks: the criteria are met in 10 min."),
        (THREE, {"reliability": {"value": 0.5, "over": 720}}, "in 45 min. The criteria are not met."),
        (THREE, {"reliability": {"value": 1 - 1e-12, "over": 1}}, "checks: the criteria hold without any check."),
        (THREE, {"time_limit": 31}, "checks, after 30 min: the next check would exceed the limit of 31 min."),
        (THREE, {"coverage": 0.9, "time_limit": 31}, "the limit of 31 min. The criteria are not met."),
        (THREE, {"mtbf": 1e6, "time_limit": 5}, "checks: the first check alone would exceed the limit of 5 min."),
        (FORCED, {"time_limit": 15}, "the mandatory checks are done in 20 min. The time limit is exceeded."),
        (rows([0, 4], [0.25, 9]), {"time_limit": 10}, "planned checks: everything is checked in 9.25 min."),
        ([{"elements": 9, "check_time": 1}, {"elements": 1, "check_time": 3}], {"coverage": 0.9}, "met in 1 min."),
    ],
)
def test_every_way_to_stop(subsystems, stop, line, method):
    description = describe(subsystems, method, **stop)
    result = calculated(description, trials=4, examined=2)
    made_part = part(description, result)
    check_unprinted(made_part)
    assert source_faults(description, sections(made_part)) == []
    band = block(made_part, "sequence-order").rows[result.stop.count]
    assert band == Band("stop", stop_line(description, result))
    assert line in plain(band.text)
    assert not list(within(band, Link | Ref))


@pytest.mark.parametrize(
    ("subsystems", "stop", "words"),
    [
        (THREE, {"coverage": 0.8}, "no set of checks meets the criteria in less time"),
        (THREE, {"coverage": 0.7}, "in 25 min, which is 5 min less"),
        (THREE, {"coverage": 0.7, "time_limit": 26}, "Unlike the order adopted, the shortest set meets the criteria"),
        (THREE, {"time_limit": 26}, "70.0 % of failures, in 25 min. It adds check No. 3."),
        (THREE, {"time_limit": 30}, "no permitted set of checks covers more"),
        (THREE, {}, "the shortest set is the full check"),
        (rows([1, 1, 8], [1, 1, 9]), {"coverage": 0.8}, "It leaves out checks No. 1, 2."),
    ],
)
def test_the_order_is_compared_with_the_shortest_set(subsystems, stop, words):
    made_part = made(describe(subsystems, "listed", **stop))
    check_unprinted(made_part)
    assert words in prose(made_part.appendices)


def test_a_loss_against_the_listed_order_is_called_a_loss():
    said = prose(made(describe(rows([8, 1, 1], [9, 1, 1]), coverage=0.8)).appendices)
    assert "takes 2 checks more (200.0 %) and 2 min more (22.2 %)" in said


@pytest.mark.parametrize("stop", [{"coverage": 0.5}, {"time_limit": 200}])
def test_a_search_that_was_cut_short_claims_no_proof(stop, monkeypatch):
    monkeypatch.setattr(shortest.select, "__defaults__", (((1, 1),),))
    generator = random.Random(2)
    rates = [generator.uniform(1, 60) for _ in range(14)]
    made_part = made(describe(rows(rates, [rate + 5 for rate in rates]), "shortest", **stop))
    check_unprinted(made_part)
    said = prose([block(made_part, "sequence-rivals")])
    assert "is not proven" in said
    assert "It is proven" not in said


def test_a_coverage_just_short_of_the_target_does_not_read_as_the_target():
    table = block(made(describe(rows([7999.6, 2000.4], [1, 1]), coverage=0.8)), "sequence-order")
    assert plain(table.rows[0].cells[-1]) == "79.996"


def test_a_subsystem_with_a_card_leads_to_it():
    made_part = made(describe(rows([1, 5], [1, 1], steps=[[{"action": Text.same("Look")}], []])))
    assert [link.key for link in within(block(made_part, "sequence-order"), Link)] == ["card-2"]
    assert "task card" in prose(made_part.chapters)


@pytest.mark.parametrize(
    ("rates", "target", "verdicts"),
    [
        ([100, 10, 1], 0.5, ["The order does not change", "the same in 100 % of the trials"]),
        ([1, 1, 1], 2 / 3, ["Ranks shift by up to 2 places", "Checks No. 1–3 often cross the line", "margin is thin"]),
    ],
)
def test_the_sensitivity_gives_verdicts(rates, target, verdicts):
    description = describe(rows(rates, [10] * 3), coverage=target)
    said = prose([block(part(description, calculated(description, trials=200, examined=3)), "sequence-sensitivity")])
    assert [verdict for verdict in verdicts if verdict not in said] == []


@pytest.mark.parametrize(
    ("values", "printed"),
    [
        ([15, 2.5, None], ["15.0", "2.5", "–"]),
        ([1 / 3, 20 / 3, 0], ["0.333", "6.667", "0.000"]),
        ([4e-9, 12345.678], ["4·10⁻⁹", "12 346"]),
    ],
)
def test_a_column_has_one_number_of_decimals_unless_its_values_are_far_apart(values, printed):
    assert [plain(cell) for cell in aligned(values, 3)] == printed


def with_services(description):
    return description.model_copy(update={"services": (Service(id="a", name=Text.same("A"), every=730),)})


def test_the_chapter_names_the_checks_that_no_service_does():
    description = with_services(describe(rows([6, 5, 4, 3, 2, 1], [1] * 6), coverage=0.7))
    made_part = part(description, calculated(description), scheduled={"1", "2", "3", "5"})
    assert "Checks No. 4, 6 are not scheduled." in prose(made_part.chapters)


def test_a_study_has_the_papers_curves_and_gains():
    own = set(keys(made(paper("importance", coverage=0.85, basis="elements")).appendices))
    plots = {f"sequence-{name}-plot" for name in ("failures", "elements", "mtbf", "reliability")}
    assert own >= {*plots, "sequence-progress", "sequence-preference", "sequence-gain-listed-time"}


@pytest.mark.parametrize(
    ("stop", "steps"),
    [
        ({"coverage": 0.85}, ["rate", "coverage"]),
        ({"coverage": 0.85, "basis": "elements"}, ["rate", "other-coverage", "elements", "coverage"]),
        ({"mtbf": 20_000}, ["rate", "coverage", "mtbf"]),
        ({"reliability": {"value": 0.96, "over": 720}}, ["rate", "coverage", "reliability"]),
    ],
)
def test_an_instruction_derives_only_what_its_criteria_use(stop, steps):
    made_part = made(with_services(paper("importance", **stop)))
    check_unprinted(made_part)
    assert [step.key for step in within(made_part, Step)] == [f"sequence-{it}" for it in ("index", "time", *steps)]
    assert not list(within(made_part, Figure))
    assert len(block(made_part, "sequence-order").columns) == 4 + sum("coverage" in step for step in steps)


def test_a_check_names_its_prerequisites_and_the_appendix_gives_their_mean_index():
    made_part = made(describe(rows([1, 7, 2], [1, 1, 2], after=[[], ["1"], []])))
    check_unprinted(made_part)
    assert plain(block(made_part, "sequence-order").rows[1].cells[1]) == "Subsystem 2 (after No. 1)"
    # Eight tenths of the failures in half of the time.
    assert block(made_part, "sequence-mean-index").result.value == pytest.approx(1.6)


def test_the_ranks_are_formulas_of_the_indexes():
    ranks = [row.cells[0].formula for row in block(made(describe(FORCED)), "sequence-indexes").rows]
    assert [evaluate(rank, float) for rank in ranks] == [1, 2, 3]
    # With each index replaced by its reciprocal, only the mandatory check keeps its place.
    assert [evaluate(rank, lambda value: 1 / value) for rank in ranks] == [1, 3, 2]


@pytest.mark.parametrize(("limit", "is_left_out"), [(10, True), (100, False)])
def test_the_summary_says_when_the_subsystem_that_fails_most_is_left_out(limit, is_left_out):
    answer = made(describe(rows([1, 8, 1], [5, 90, 60]), time_limit=limit)).headlines[1].answer
    assert (
        "No. 2 is not among them, though its subsystem fails most (80.0 % of failures)" in plain(answer)
    ) == is_left_out
