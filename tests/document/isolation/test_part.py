from random import Random

import pytest

from reportgen.language import Language
from reportgen.methods.calculation import calculate
from tests.described import results_of
from tests.document.isolation.parts import both_parts as part
from tests.document.printed_steps import linked_rows, printed_rows
from tests.methods.isolation.cases import chain, checks_of, described, random_chain, random_table, table
from tests.sources import source_faults
from tests.support import check_part

# The faults and checks, and words that the page must hold.
CASES = {
    "chain": (chain([30, 5, 10, 25, 8, 22], [2, 6, 3, 4, 5]), "proven optimal"),
    "one fault": (chain([1], []), "Mend 0"),
    "nothing separates": (table([1, 2], [(1, [0, 1])]), "Try the remedies in turn"),
    "groups and idle checks": (
        table([5, 1, 2, 0], [(2, [0]), (1, [1, 2, 3]), (1, []), (1, [3])]),
        "No check separates the faults within a group",
    ),
    "heuristic": (random_table(Random(3), 70, 24), "not proven optimal"),
}


def built(isolation):
    results = calculate(described(isolation))
    return results.isolation, part(results)


@pytest.mark.parametrize(("isolation", "words"), CASES.values(), ids=CASES)
def test_each_case_prints_and_recomputes(isolation, words):
    result, printed = built(isolation)
    assert words in check_part(printed, formulas=bool(result.steps))["en"]
    assert source_faults(described(isolation), printed.appendices) == []
    assert all(len(Language("uk").plain(headline.answer)) < 250 for headline in printed.headlines)


def result_of(isolation, printed_check, fault):
    """The check's time, and whether this fault fails it."""
    ids = {each.name.en: each.id for each in isolation.checks or isolation.faults}
    time, detected = checks_of(isolation)[ids[printed_check]]
    return time, fault.id in detected


def test_the_printed_steps_lead_every_fault_to_itself_or_its_group():
    draws = Random(7)
    cases = [random_chain(draws, draws.randint(2, 15)) for _ in range(15)]
    cases += [random_table(draws, draws.randint(6, 15), draws.randint(4, 9)) for _ in range(25)]
    for isolation in [*cases, random_table(draws, 70, 24)]:
        result, printed = built(isolation)
        steps = {row[0]: row[1:] for row in printed_rows(printed, "isolation-steps")}
        groups = printed_rows(printed, "isolation-groups") if result.ambiguous else []
        spent = {}
        for fault in isolation.faults:
            order, spent[fault] = "Go to step 1", 0
            while order.startswith("Go to step "):
                check, minutes, passed, failed = steps[order.split()[-1]]
                time, fails = result_of(isolation, check, fault)
                assert float(minutes) == time
                order, spent[fault] = failed if fails else passed, spent[fault] + time
            if order.startswith("Go to fault group "):
                number = order.split()[4]
                members = [(name, remedy) for group, name, _, remedy in groups if group == number]
                assert (fault.name.en, f"{fault.remedy.en}.") in members
            else:
                assert f": {fault.name.en}.\n{fault.remedy.en}.\nConfirm" in order
        weight = sum(fault.weight for fault in spent)
        assert sum(fault.weight * time for fault, time in spent.items()) / weight == pytest.approx(result.mean_time_min)
        assert max(spent.values()) == result.worst_time_min


def test_tapping_the_links_of_either_page_ends_at_the_fault():
    isolation = random_chain(Random(8), 12)
    for html in check_part(built(isolation)[1]).values():
        rows = linked_rows(html, "isolation-step-")
        for fault in isolation.faults:
            link = "isolation-step-1"
            while link:
                _, (check, _), _, passed, failed = rows[link]
                text, link = failed if result_of(isolation, check, fault)[1] else passed
                link = None if "Mend" in text else link
            assert f"{fault.name.en}. {fault.remedy.en}. " in text


def test_the_summarys_times_count_the_first_steps_and_the_last_test():
    results = results_of("""\
equipment: {id: x}
subsystems:
  - id: a
    check_time: 50 min
    parts: [{id: b, mtbf: 1000 h, check_time: 4 min}, {id: c, mtbf: 3000 h}]
isolation:
  symptoms: [{id: dead, faults: [b, c], steps: [{action: Look at the fuse, time: 6 min}]}]
""")
    printed = part(results)
    assert source_faults(results.description, printed.appendices) == []
    check_part(printed)
    answer = Language("en").plain(printed.headlines[0].answer).replace("\u00a0", " ")
    assert "takes 10 min on average and 10 min at worst" in answer
