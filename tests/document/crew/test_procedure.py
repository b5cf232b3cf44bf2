"""A crew that knows nothing but the printed tables must find every defect."""

import re
from types import SimpleNamespace

import pytest

from reportgen.document.blocks import Section
from reportgen.document.content import SectionContent
from reportgen.document.crew.procedure import procedure_blocks
from reportgen.document.work.procedure import Volume
from reportgen.methods.crew.job import job_of
from reportgen.methods.crew.procedure import procedure
from tests.document.printed_steps import printed_rows
from tests.methods.crew.cases import described, option
from tests.methods.isolation.cases import chain

ELEMENT = re.compile(r"(No\.|N \+) (\d+)")


def printed(kind, size, isolation=None, **fields):
    description = described(isolation, **fields)
    chosen = option(kind, size, **fields)
    steps = procedure(job_of(description.crew), chosen, named=bool(isolation))
    blocks = list(
        procedure_blocks(description, SimpleNamespace(procedure=steps, elements=description.crew.elements), Volume())
    )
    return chosen, SectionContent(chapters=[Section("crew", "", blocks)])


def follow(steps, order, base, defect):
    """The element blamed, or None for a sound zone, and the steps taken. `defect` is None when there is none."""

    def element(text):
        sign, number = ELEMENT.search(text).groups()
        return int(number) + (base if sign == "N +" else 0)

    taken = 0
    while step := re.search(r"Go to step (\d+)", order):
        if shift := re.search(r"Increase N by (\d+)", order):
            base += int(shift[1])
        _, outputs, passed, failed = steps[int(step[1]) - 1]
        orders = zip(map(element, outputs.split("\n")), failed.split("\n"), strict=True)
        order = next((each for output, each in orders if defect is not None and defect <= output), passed)
        taken += 1
    return None if order == "The zone has no defect" else element(order), taken


def span(text):
    numbers = [int(number) for number in re.findall(r"\d+", text)]
    return range(numbers[0], numbers[-1] + 1)


@pytest.mark.parametrize(
    ("kind", "size", "fields"),
    [
        ("independent", 1, {}),
        ("independent", 1, {"outcomes": (4, 3, 2)}),
        ("independent", 1, {"elements": 12, "form": "maximal"}),
        ("independent", 1, {"elements": 777}),
        ("independent", 1, {"elements": 7, "leaves": (0, 2, 3, 2)}),
        ("independent", 1, {"elements": 40, "leaves": (1, 2, 1, 18, 18), "outcomes": (4,)}),
        ("joint", 2, {}),
        ("joint", 3, {"elements": 14, "isolation": chain([1] * 14, [1] * 13)}),
        ("joint", 4, {"elements": 1001}),
    ],
)
def test_one_defect_is_found_in_the_calculated_number_of_steps(kind, size, fields):
    chosen, part = printed(kind, size, **fields)
    steps = printed_rows(part, "crew-steps")
    elements = range(1, chosen.tree.elements + 1)
    blamed, taken = zip(*(follow(steps, "Go to step 1", 0, defect) for defect in elements), strict=True)
    assert list(blamed) == list(elements)
    assert sum(taken) / len(taken) == pytest.approx(chosen.checks)
    if kind == "joint":
        assert max(row[1].count("Specialist") for row in steps) == size


@pytest.mark.parametrize(("elements", "zones", "size"), [(51, 2, 2), (7, 5, 3), (700, 3, 2), (1501, 2, 2)])
def test_zones_cover_the_equipment_and_a_sound_zone_blames_nobody(elements, zones, size):
    _, part = printed("zone", size, elements=elements, zones=zones)
    steps, rows = printed_rows(part, "crew-steps"), printed_rows(part, "crew-stretches")
    assert sorted(element for row in rows for element in span(row[2])) == list(range(1, elements + 1))
    assert {int(row[0]) for row in rows} == set(range(1, size + 1))
    for _, _, members, start in rows:
        zone = span(members)
        for defect in (*zone, None):
            assert follow(steps, start, zone[0] - 1, defect)[0] == defect


@pytest.mark.parametrize(
    ("kind", "size", "elements", "damage"),
    [("independent", 1, 400, 0.05), ("joint", 3, 400, 0.05), ("zone", 2, 205, 0.04), ("joint", 2, 25, 0.1)],
)
def test_with_several_defects_every_element_is_found_within_its_group(kind, size, elements, damage):
    _, part = printed(kind, size, elements=elements, damage=damage, zones=3)
    steps = printed_rows(part, "crew-steps")
    found = []
    for *_, group_size, outputs, start in printed_rows(part, "crew-stretches"):
        for output in map(int, re.findall(r"\d+", outputs)):
            base = output - int(group_size)
            group = range(base + 1, output + 1)
            blamed = [follow(steps, start, base, defect)[0] for defect in group] if len(group) > 1 else [output]
            assert blamed == list(group)
            found += blamed
    assert sorted(found) == list(range(1, elements + 1))
