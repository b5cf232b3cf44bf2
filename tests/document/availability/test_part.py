"""The availability and the spares as printed."""

import random

import pytest

from reportgen.document.availability.section import part as availability_part
from reportgen.document.compose import compose
from reportgen.document.spares.section import part as spares_part
from reportgen.document.units.section import part as units_part
from reportgen.forecast.availability.findings import shown
from reportgen.language import Language
from tests.described import FEW_RECORDS, REDUNDANCY, results_of
from tests.forecast import plans
from tests.simulation.equipments import Equipment
from tests.sources import source_faults
from tests.support import check_part


def random_description(seed):
    draw = random.Random(seed)

    def part(number):
        count = draw.choice([1, 1, 2, 3, 6, 30])
        hours = 10 ** draw.uniform(3, 8)
        life = draw.choice([f"mtbf: {hours:.0f} h", f"life: {{distribution: weibull, scale: {hours:.0f} h, shape: 2}}"])
        needed, hidden = draw.randint(1, count), draw.random() < 0.5
        return f"{{id: p{number}, count: {count}, needed: {needed}, hidden: {hidden}, {life}}}"

    parts = ", ".join(map(part, range(draw.choice([1, 4, 15]))))
    return (
        f"equipment: {{id: x, usage: {draw.choice([1, 0.3])}}}\n"
        f"subsystems: [{{id: s, check_time: 1 h, repair_time: 2 h, parts: [{parts}]}}]\n"
        f"services: [{{id: a, every: {draw.choice([1, 30, 700])} d, shutdown: {draw.random() < 0.5}}}]\n"
        f"availability: {{required: 0.999, delay: {draw.choice([0, 5])} h}}\n"
        f"spares: {{lead_time: 30 d, sets: {draw.choice([1, 500])}}}\n"
    )


CASES = {
    "redundancy": REDUNDANCY,
    "unchecked": REDUNDANCY.replace("services: [{id: quarterly, every: 3 month}]\n", ""),
    "fitted": REDUNDANCY.replace("mtbf: 8000 h", "life: {records: log.csv}"),
    **{name.lower(): text for name, text in vars(plans).items() if name.isupper()},
    "when lost": REDUNDANCY.replace("needed: 1,", "needed: 1, shows: when_lost, stock: 2, required: 0.9,"),
    "no remainder": REDUNDANCY.replace("id: cooling", "id: cooling\n    repair_time: 1 h\n    mtbf: 4000 h"),
    **{f"mixed-{seed}": Equipment(seed).text.replace("iterations: 2000", "iterations: 100") for seed in range(6)},
    **{f"random-{seed}": random_description(seed) for seed in range(10)},
}


@pytest.mark.parametrize("name", CASES)
def test_every_line_recomputes_from_its_sources(name):
    results = results_of(CASES[name], log=FEW_RECORDS)
    check_part(availability_part(results))
    check_part(units_part(results))
    if results.spares:
        check_part(spares_part(results))
    document = compose(results)
    assert source_faults(results.description, [*document.chapters, *document.appendices]) == []


def test_the_body_orders_the_checks_the_stock_and_the_materials():
    text = (
        REDUNDANCY
        + "tasks: [{id: wash, service: quarterly, materials: {soap: 0.25}}]\nmaterials: [{id: soap, unit: kg}]\n"
    )
    results = results_of(text)
    assert "only by its check at each “quarterly”" in check_part(availability_part(results))["en"]
    assert "2.5\u00a0kg" in check_part(spares_part(results))["en"]


@pytest.mark.parametrize(
    ("value", "required", "printed"), [(0.979097, None, "0.9791"), (0.9989999, 0.999, "0.9989999"), (1, 0.9, "1")]
)
def test_an_availability_is_never_rounded_up_to_its_requirement(value, required, printed):
    assert Language("en").plain(shown(value, required)) == printed
