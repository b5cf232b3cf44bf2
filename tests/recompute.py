"""A reviewer with a calculator: reads each printed substitution from the HTML and works it out.

It shares no code with the product: the page's own characters are turned into a Python expression.
"""

import math
import re
from decimal import Decimal
from xml.etree import ElementTree

_FUNCTIONS = {
    "ln": math.log,
    "exp": math.exp,
    "sqrt": math.sqrt,
    "log": lambda base: lambda value: math.log(value) / math.log(base),
    "C": lambda chosen, total: math.comb(round(total), round(chosen)),
    "ceil": lambda value: math.ceil(round(value, 9)),
    "floor": lambda value: math.floor(round(value, 9)),
    "Γ": math.gamma,
    "Φ": lambda value: (1 + math.erf(value / math.sqrt(2))) / 2,
    "abs": abs,
    "max": max,
    "min": min,
}
_SIGNS = {"−": "-", "·": "*", "⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")", "\u00a0": "", ";": ","}


def _source(element):
    def inside(node):
        return (node.text or "") + "".join(_source(child) + (child.tail or "") for child in node)

    kind = element.get("class")
    if kind == "fraction":
        return f"(({inside(element[0])})/({inside(element[1])}))"
    if kind == "scripts":
        return f"({inside(element[0])}; {inside(element[1])})"
    if kind == "root":
        return f"sqrt({inside(element)})"
    return {"sup": "**({})", "sub": "({})"}.get(element.tag, "{}").format(inside(element))


def _calculate(element):
    text = re.sub(r"(?<=\d),(?=\d)", ".", _source(element)).replace("√", "")
    text = "".join(_SIGNS.get(character, character) for character in text)
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text)
    return eval(text, {"__builtins__": {}}, _FUNCTIONS)


def substitutions(html):
    """For each line with numbers: its text, what they give, the printed result, and its last digit's worth."""
    for source in re.findall(r'<div class="math">.*?</div>', html, re.DOTALL):
        line = ElementTree.fromstring(source)
        numbers = line.find(".//*[@class='numbers']")
        if numbers is None:
            continue
        result = line.find(".//*[@class='result']")
        if result.text is None:
            result = result[0]
        digits = re.match(r"−?\d+(?:\u00a0\d{3})*(?:[.,]\d+)?", result.text)[0]
        printed = Decimal(digits.replace("−", "-").replace(",", ".").replace("\u00a0", ""))
        if result.text.startswith(digits + "·10"):
            printed = printed.scaleb(int(result[0].text.replace("−", "-")))
        yield " ".join("".join(line.itertext()).split()), _calculate(numbers), printed


def check_formulas(html):
    """Every substitution gives its printed result, to the digits shown. Returns how many there were, at least 1."""
    lines = list(substitutions(html))
    assert lines, "no formula with numbers was found"
    for text, value, printed in lines:
        half = 0.5 * 10.0 ** printed.as_tuple().exponent * (1 + 1e-6)
        # A formula gives a share, whose result may be printed in per cent.
        expected = 100 * value if text.endswith("%") else value
        assert abs(expected - float(printed)) <= half, f"{text} gives {value}"
    return len(lines)
