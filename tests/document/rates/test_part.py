"""The tree's part and the sequence's beside it. Expected figures are plain arithmetic, and Garwood's table."""

import re

import pytest

from reportgen.document.blocks import Notice, Step
from reportgen.document.compose import compose
from reportgen.document.outline import walk
from reportgen.document.rates.section import part
from reportgen.language import Language
from reportgen.render import Renderer
from tests.methods.rates.cases import calculated
from tests.recompute import check_formulas
from tests.sources import source_faults, worked_numbers
from tests.support import check_links

EVERY_KIND = """\
subsystems:
  - {id: radio, mtbf: 2 year, check_time: 15 min, mandatory: true, after: [psu]}
  - {id: psu, failures: 10, operating_time: 1e6 h, check_time: 5 min}
  - {id: mast, failures: 0, operating_time: 900 h, check_time: 50 min}
  - id: cooling
    failure_rate: 300e-6 /h
    check_time: 10 min
    parts:
      - {id: fan, count: 3, needed: 2, life: {distribution: dn, mean: 40000 h, cv: 0.4}}
      - {id: belt, life: {distribution: weibull, scale: 9 year, shape: 2}}
  - id: modem
    check_time: 10 min
    parts:
      - {id: card, count: 2, failures: 1, operating_time: 400 h}
      - {id: relay, failure_rate: 0.1 /year, failures: 4, operating_time: 1e5 h}
      - {id: fuse, failures: 0, operating_time: 400 h}
      - {id: case, failure_rate: 0 /h}
sequence: {stop: {coverage: 80 %, reliability: {value: 0.99, over: 30 d}}}
"""
NO_RATES = """\
subsystems:
  - {id: a, check_time: 10 min, after: [c]}
  - {id: b, check_time: 20 min, mtbf: 900 h, parts: [{id: d}]}
  - {id: c, check_time: 5 min}
sequence: {method: listed, stop: {time_limit: 20 min}}
"""


def printed(results):
    """The document's sections, once they have been seen to trace, link and recompute."""
    document = compose(results)
    sections = [*document.chapters, *document.appendices]
    assert source_faults(results.description, sections) == []
    for code in ("uk", "en"):
        html = Renderer().instruction_html(document, code)
        check_links(html)
        check_formulas(html)
    return sections


def summary(sections):
    table = next(block for block in walk(sections) if getattr(block, "key", "") == "summary-decisions")
    return " ".join(Language("en").plain(row.cells[1]) for row in table.rows).replace("\u00a0", " ")


def test_every_kind_of_rate_on_two_clocks():
    sections = printed(calculated(EVERY_KIND, "{id: x, usage: 25 %}"))
    numbers = {key: number.value for key, number, _ in worked_numbers(sections)}
    assert [numbers[f"tree-observed-1{end}"] for end in ("", "-low", "-high")] == pytest.approx(
        [10, 4.795, 18.39], abs=0.001
    )
    assert (numbers["tree-rate-1"], numbers["tree-time-1-calendar"]) == pytest.approx((1e6 / 4380, 17520))
    assert numbers["tree-rate-4-3"] == pytest.approx(300 - 75 - 1e6 / (9 * 2190 * 0.886227), rel=1e-5)
    doubts = " ".join(Language("en").plain(block.text) for block in sections[0].blocks if isinstance(block, Notice))
    assert "of modem rests on two failures or fewer and may be far too high, so also check cooling" in doubts


def test_a_listed_order_without_rates_prints_no_share_of_failures():
    sections = printed(calculated(NO_RATES))
    assert "They take 15 min and cover 66.7 % of the subsystems" in summary(sections)
    assert {block.key for block in walk(sections) if isinstance(block, Step)}.isdisjoint(
        {"sequence-mean-time", "sequence-coverage", "tree-mtbf"}
    )


def test_typed_rates_that_only_the_sequence_uses_add_nothing():
    added = part(calculated("subsystems: [{id: a, mtbf: 900 h, check_time: 5 min}]\nsequence: {}"))
    assert [*added.headlines, *added.inputs, *added.appendices] == []


def test_the_summary_gives_the_whole_equipment_and_names_thin_evidence():
    parts = "{id: b, count: 2, mtbf: 2000 h}, {id: c, failures: 1, operating_time: 1000 h}"
    results = calculated(f"subsystems: [{{id: a, check_time: 5 min, parts: [{parts}]}}]\nsequence: {{}}")
    mtbf, thin = (Language("en").plain(line.answer) for line in part(results).headlines)
    assert "is 500\u00a0h" in mtbf
    assert "of c rests on two failures or fewer" in thin


def test_the_inputs_give_each_part_its_repair_time_and_say_whether_its_failure_shows():
    parts = "[{id: fan, mtbf: 9000 h, repair_time: 25 min}, {id: alarm, mtbf: 9000 h, hidden: true}]"
    sections = printed(
        calculated(f"subsystems: [{{id: a, check_time: 5 min, repair_time: 1 h, parts: {parts}}}]\nsequence: {{}}")
    )
    table = next(block for block in walk(sections) if getattr(block, "key", "") == "tree-rates")
    assert [[Language("en").plain(cell).replace("\u00a0", " ") for cell in row.cells] for row in table.rows] == [
        ["a", "", "", "222.2", ""],
        ["fan", "1", "MTBF 9000 h", "111.1", "25"],
        ["alarm", "1", "MTBF 9000 h; hidden until a check", "111.1", "60"],
    ]


@pytest.mark.parametrize(
    ("shape", "said"), [(3, ["fails less often"]), (0.7, ["may fail more or less often"]), (1, [])]
)
def test_the_mtbf_of_parts_that_age_is_called_a_long_run_figure(shape, said):
    life = f"{{distribution: weibull, scale: 9000 h, shape: {shape}}}"
    document = compose(
        calculated(f"subsystems: [{{id: a, check_time: 5 min, parts: [{{id: belt, life: {life}}}]}}]\nsequence: {{}}")
    )
    assert re.findall("equipment that starts new (.*? often)", Renderer().instruction_html(document, "en")) == said
