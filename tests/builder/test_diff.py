import json
import re
from html import escape
from pathlib import Path
from unittest import mock

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from reportgen.builder.diff.markdown import escaped
from reportgen.methods.estimate import Estimate
from reportgen.revision import figures
from reportgen.revision.noise import within_noise
from tests.builder.helpers import FLEET, POLICY, UNMET_CREW, describe, run
from tests.description.helpers import write

_MARKDOWN = MarkdownIt().enable(["table", "strikethrough"])
SEQUENCE = """\
subsystems:
  - {id: psu, failure_rate: 4e-6 /h, check_time: 15 min}
  - {id: modem, failure_rate: 9e-6 /h, check_time: 10 min}
sequence: {method: rate_per_time, stop: {coverage: 0.6}}
"""


def diff(body, old, new, *options):
    assert old in body
    paths = describe(Path("old.yaml"), body, id="a"), describe(Path("new.yaml"), body.replace(old, new), id="a")
    ran = run("diff", *paths, *options)
    assert ran.status == 0, ran.err
    return ran.out.replace("\u00a0", " ")


def row(markdown, subject):
    return next(line for line in markdown.splitlines() if line.startswith(f"| {subject}"))


def test_order_and_stopping_point():
    """Per minute the modem finds 0.9 against the supply's 0.27, then 0.1. It alone covers 9 / 13 of the failures."""
    text = diff(SEQUENCE, "10 min", "90 min")
    assert "| Order of checks | modem; psu | psu; modem |" in text
    assert "| Number of planned checks | 1 | 2 |" in text
    assert "| Duration of the planned checks | 10 min | 105 min |" in text
    assert "| Coverage | 69.2 % | 100 % |" in text
    assert text.split("### Input data")[1].strip().splitlines()[2:] == ["| modem. Check time | 10 min | 90 min |"]
    assert "| Охоплення | 69,2 % | 100 % |" in diff(SEQUENCE, "10 min", "90 min", "--lang", "uk")


def test_the_same_value_typed_otherwise_is_no_change():
    assert diff(SEQUENCE, "15 min", "0,25 год").strip().endswith("No changes.")
    assert diff(SEQUENCE, "15 min", "0,25 год", "--quiet") == diff(SEQUENCE, "psu", "psu", "--quiet") == ""


def test_an_added_item_is_one_row_and_shifts_nothing():
    text = diff(SEQUENCE, "subsystems:\n", "subsystems:\n  - {id: fan, failure_rate: 1e-6 /h, check_time: 2 min}\n")
    (added,) = [line for line in text.splitlines() if "2 min" in line and "Subsystem |" in line]
    assert "| Subsystem | — | fan; " in added
    assert "### Input data" not in text


def test_a_small_change_gets_the_digits_that_show_it():
    assert "| Duration of the planned checks | 10 min | 10.0001 min |" in diff(SEQUENCE, "10 min", "10.0001 min")


def test_crew_and_its_warning():
    text = diff(UNMET_CREW, "max_restore_time: 1 min", "max_restore_time: 60 min")
    assert "| Crew | no option meets the requirements | independent search, 1 specialist |" in text
    assert "### Resolved warnings" in text


def test_isolation():
    """The likeliest of three units in a chain is split off first."""
    units = "{id: a, weight: 9, check_time: 1 min}, {id: b, weight: 1, check_time: 1 min}, {id: c, weight: 3}"
    text = diff(f"isolation: {{faults: [{units}]}}\n", "weight: 3", "weight: 30")
    assert "| Fault isolation: checks in step order | a; b | b; a |" in text


def test_a_section_that_appears():
    plan = "plan: {good_share: 0.05, false_alarm_risk: 0.05, bad_share: 0.15, miss_risk: 0.075}"
    assert row(diff(FLEET, "102", f"102, {plan}"), "Sampling plan").startswith("| Sampling plan | — | sample ")


def test_another_seed_or_a_slight_change_is_noise_and_twice_the_life_is_not():
    with mock.patch.object(figures, "within_noise", return_value=False):
        assert "MTBF" not in diff(POLICY, "iterations: 200", "iterations: 200\n  seed: 2")
        assert "MTBF, no maintenance" in diff(POLICY, "3000 h", "3020 h")
    assert "MTBF, no maintenance" not in diff(POLICY, "3000 h", "3020 h")
    assert "MTBF, no maintenance" in diff(POLICY, "3000 h", "6000 h")


def test_interval_and_levels():
    body = POLICY + "  optimize: {intervals: [200 h], levels: [0.8]}\n"
    text = diff(body, "[200 h], levels: [0.8]", "[300 h], levels: [0.7]")
    assert "| 200 h | 300 h |" in row(text, "Recommended inspection interval")
    assert "| 0.8 | 0.7 |" in row(text, "Recommended wear threshold")


def test_a_fixed_schedule_that_takes_the_place_of_dear_inspections():
    body = POLICY.replace("part_cost: 4", "part_cost: 40") + "  inspection_cost: 0\n  optimize: {}\n"
    text = diff(body, "inspection_cost: 0", "inspection_cost: 1000")
    assert row(text, "Scheduled replacement that").split(" | ")[1] == "none"
    assert re.search(r"\| (Calendar interval of|Replacement age).* \| — \| \d+ h \|", text)


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        # Half-widths of 3 and 4 make 5 for the difference.
        (Estimate(100, 97, 103), Estimate(104.9, 100.9, 108.9), True),
        (Estimate(100, 97, 103), Estimate(105.1, 101.1, 109.1), False),
        (Estimate(None, 50, None), Estimate(40, 20, 60), True),
        (Estimate(None, 70, None), Estimate(40, 20, 60), False),
    ],
)
def test_the_noise_rule(one, other, expected):
    assert within_noise(one, other) == within_noise(other, one) == expected


def test_results_files_give_the_same_comparison_as_their_descriptions():
    text = diff(SEQUENCE, "10 min", "90 min")
    for side, encoding in (("old", "utf-8"), ("new", "utf-16")):
        Path(f"{side}.json").write_text(run("calc", f"{side}.yaml", "--json").out, encoding=encoding)
    for old in ("old.json", "old.yaml"):
        assert run("diff", old, "new.json").out.replace("\u00a0", " ") == text


@pytest.mark.parametrize("text", ["", "{", "[]", "{}", '{"format": 2}', '{"a": NaN}', "[" * 100_000])
def test_a_file_that_is_not_results(text):
    Path("bad.json").write_text(text)
    ran = run("diff", "bad.json", "missing.yaml")
    assert (ran.status, ran.out) == (2, "")
    assert "bad.json" in ran.err
    assert "missing.yaml" in ran.err


def test_two_folders_are_compared_variant_by_variant():
    for folder, time, own in (("old", "10 min", "gone"), ("new", "90 min", "fresh")):
        write(f"{folder}/base.yaml", SEQUENCE.replace("10 min", time))
        write(f"{folder}/a.yaml", "extends: base.yaml\nequipment: {id: a}")
        for name in ("same", own):
            write(f"{folder}/{name}.yaml", f"equipment: {{id: {name}}}\n{FLEET}")
    ran = run("diff", "old", "new", "--quiet")
    lines = [line for line in ran.out.splitlines() if line.startswith(("## ", "- "))]
    assert lines == ["## a (a)", "## New descriptions", "- fresh.yaml", "## Removed descriptions", "- gone.yaml"]


def test_users_text_is_escaped_everywhere():
    name = "a|b <i>*c*</i> [d](e) @team $x_1$"
    text = diff(FLEET + "document: {organization: plain}\n", "plain", json.dumps(name))
    html = _MARKDOWN.render(text)
    assert f"<td>{escape(name)}</td>" in html


@settings(derandomize=True, max_examples=60, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.text("ab1 _*`~[]()<>&#|\\!$@:;./-я", min_size=1).map(str.strip))
def test_an_escaped_cell_reads_back_as_typed(text):
    html = _MARKDOWN.render(f"| x |\n|---|\n| {escaped(text)} |")
    assert re.findall("<td>(.*)</td>", html) == [escape(text)]
