import math
import random
import re

import pytest

from reportgen.document.blocks import Step
from reportgen.document.expressions import Var, apply, total
from reportgen.language import Language, Num, percent
from reportgen.render.html.formulas import set_step
from tests.recompute import check_formulas


def printed(formula, result, code="uk"):
    language = Language(code)
    line = set_step(Step("step", "", "x", formula, result), language)
    shown = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: f"<sup>{match[0].translate(LOWERED)}</sup>", language.plain(result))
    return (
        line,
        f'<div class="math"><span class="numbers">{line.numbers}</span><span class="result">{shown}</span></div>',
    )


LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789")


def random_formula(rng, depth):
    """A formula and, worked beside it in plain Python, its value."""
    if depth == 0 or rng.random() < 0.15:
        value = rng.choice([rng.uniform(-9, 9), rng.uniform(0, 1), rng.randint(1, 30000), rng.uniform(1, 9) * 1e-6])
        return Var("a", value), value
    (a, x), (b, y) = random_formula(rng, depth - 1), random_formula(rng, depth - 1)
    return rng.choice(
        [
            lambda: (a + b, x + y),
            lambda: (a - b, x - y),
            lambda: (a * b, x * y),
            lambda: (a / b, x / y),
            lambda: (-a, -x),
            lambda: (a**2, x**2),
            lambda: (a**b, math.pow(x, y)),
            lambda: (apply("ln", a), math.log(x)),
            lambda: (apply("sqrt", a), math.sqrt(x)),
            lambda: (apply("log", 3, a), math.log(x) / math.log(3)),
            lambda: (apply("max", a, b), max(x, y)),
            lambda: (total(Var("a_i", 0), [a, b]), x + y),
        ]
    )()


@pytest.mark.parametrize("code", ["uk", "en"])
def test_random_formulas_recompute_from_what_is_printed(code):
    rng = random.Random(1)
    checked = 0
    for _ in range(1500):
        try:
            formula, value = random_formula(rng, 3)
        except (ArithmeticError, ValueError):
            continue
        if not 1e-30 < abs(value) < 1e30:
            continue
        line, html = printed(formula, Num(value), code)
        if line.numbers and line.recomputes:
            checked += check_formulas(html)
    assert checked > 700


def test_digits_are_added_until_the_line_recomputes():
    line, html = printed(1 - Var("P", 0.999912345678), Num(1 - 0.999912345678))
    assert line.numbers == "1\u00a0− 0,99991235"
    assert check_formulas(html) == 1


def test_a_share_may_give_a_result_in_per_cent():
    line, html = printed(Var("a", 102) / Var("b", 120), percent(0.85))
    assert line.recomputes
    assert check_formulas(html) == 1


def test_a_wrong_result_is_noticed_by_the_renderer_and_by_the_test():
    line, html = printed(Var("a", 2) * Var("b", 3), Num(6.01))
    assert not line.recomputes
    with pytest.raises(AssertionError, match="gives 6"):
        check_formulas(html)
