"""The equations are read back from their OMML and worked out."""

import math
import random
import re

import pytest
from lxml import etree

from reportgen.document.blocks import Section, Step
from reportgen.document.expressions import Var, apply, evaluate, product, total
from reportgen.language import Language, Num
from reportgen.render.docx.equation_lines import break_lines, width
from reportgen.render.docx.equations import equation
from reportgen.render.docx.markup import root
from reportgen.render.formulas import lay_out_step
from tests.render.docx.word import document_with, find, word_of

SIGNS = {"−": "-", "⋅": "*", "·": "*", "^": "**", "\u00a0": "", ";": ",", "⌈": "ceil(", "⌉": ")"}
FUNCTIONS = {"ln": math.log, "exp": math.exp, "sqrt": math.sqrt, "ceil": math.ceil, "max": max}


def source(element):
    name = etree.QName(element).localname
    if name == "t":
        return element.text
    children = [(etree.QName(child).localname, source(child)) for child in element]
    inner = dict(children)
    if name == "d":
        left, right = find(element, "m:dPr/*/@m:val")
        return left + inner["e"] + right
    pattern = {"f": "(({num})/({den}))", "sSup": "({e})**({sup})", "rad": "sqrt({e})"}.get(name)
    if name == "sSup" and inner["e"] in (")", "⌉"):
        pattern = "{e}**({sup})"
    return pattern.format(**inner) if pattern else "".join(text for _, text in children)


def worked_out(text):
    text = "".join(SIGNS.get(each, each) for each in re.sub(r"(?<=\d),(?=\d)", ".", text))
    return eval(text.strip(), {"__builtins__": {}}, FUNCTIONS)


def random_formula(rng, depth):
    """Its value is positive."""
    if depth == 0:
        return Var("x", rng.choice([rng.randint(2, 90_000), round(rng.uniform(0.1, 9), 3), 4.5e-7]))
    a, b = random_formula(rng, depth - 1), random_formula(rng, rng.randrange(depth))
    bounded = apply("exp", apply("neg", b / (a + b)))
    options = [a + b, a * b, a / b, apply("sqrt", a), apply("^", a, 2), apply("max", a, b), apply("^", 2, a / (a + b))]
    return rng.choice([*options, bounded, apply("ln", a + 2), total(a, [a, b, a])])


@pytest.mark.parametrize("room", [14, 36, 1000])
def test_a_formula_keeps_its_value_and_fits_however_its_lines_break(room):
    rng, language, most_lines = random.Random(room), Language("uk"), 0
    for _ in range(40):
        formula = random_formula(rng, 3)
        value = evaluate(formula, float)
        numbers = lay_out_step(Step("s", "", "y", formula, Num(value, digits=6)), language).numbers
        lines = break_lines([numbers], room)
        text = "".join(source(etree.fromstring(root("w:p", equation(line, "uk-UA")))) for line in lines)
        assert worked_out(text) == pytest.approx(value, rel=1e-4), text
        assert max(map(width, lines)) <= room, text
        most_lines = max(most_lines, len(lines))
    assert (most_lines > 1) == (room < 1000)


def math_of(formula, result=None, edition="en"):
    word = word_of(document_with([Section("one", "One", [Step("s", "", "y", formula, result)])]), edition)
    (line,) = find(word.body, ".//m:oMath")
    return line


def test_a_step_reads_symbol_formula_numbers_result():
    line = math_of(Var("a", 3) / Var("b", 2000), Num(0.0015, "m"), "uk")
    assert source(line).replace("\u00a0", " ") == "y=((a)/(b))=((3)/(2000))=0,0015 m"


def test_indexes_and_limits_stand_in_their_own_places():
    line = math_of(product(Var("T_k^2", 1), [], "k=1", "n") * apply("binomial", Var("n", 5), Var("m", 2)))

    def parts(path):
        return ["".join(each.itertext()) for each in find(line, path)]

    assert find(line, ".//m:naryPr/m:chr/@m:val") == ["∏"]
    assert parts(".//m:nary/m:sub|.//m:nary/m:sup") == ["k=1", "n"]
    assert parts(".//m:sSubSup/*") == ["T", "k", "2", "C", "n", "m"]
