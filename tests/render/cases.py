"""Descriptions that strain the pages, and a way to render them."""

import random
from dataclasses import replace
from functools import cache

import yaml

from reportgen.description import load
from reportgen.document.compose import compose
from reportgen.methods.calculation import calculate
from tests.support import INPUTS

AWKWARD = r"""<b>x</b> & {{ 7*7 }} $x_1$ 5% a\b "q" 'r' **s** </style>"""


def long_name(number):
    words = f"Блок {number} приймально-передавальний високочастотний з автоматичним регулюванням підсилення "
    return (words * 2)[:149] + "я"


def subsystems(count, name=long_name, with_steps=0):
    rng = random.Random(count)
    return [
        {
            "id": f"s{number}",
            "name": name(number),
            "failure_rate": f"{rng.randint(1, 90)}e-6 /h",
            "check_time": f"{rng.randint(2, 40)} min",
            "elements": rng.randint(10, 900),
        }
        | (
            {"steps": [{"action": name(number), "parameter": name(number), "min": 1, "unit": "V"}]}
            if number <= with_steps
            else {}
        )
        for number in range(1, count + 1)
    ]


def write(folder, **sections):
    path = folder / "case.yaml"
    description = {"format": 1, "equipment": {"id": "case", "name": long_name(0)}} | sections
    path.write_text(yaml.safe_dump(description, allow_unicode=True), encoding="utf-8")
    return path


def document_of(path):
    return compose(calculate(load(path)))


@cache
def example(name):
    return document_of(INPUTS / f"{name}.yaml")


def made_of(folder, **sections):
    return document_of(write(folder, **sections))


def in_layout(document, layout):
    return replace(document, info=document.info.model_copy(update={"layout": layout}))
