"""Hypothesis's settings, and the slips that people make in typing a description.

The tests are seeded and short. `FUZZ=100 pytest …` runs a hundred times as many examples, on fresh seeds.
"""

import os

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

_FUZZ = int(os.environ.get("FUZZ", "0"))


def examples(count):
    return settings(
        max_examples=count * max(_FUZZ, 1),
        derandomize=not _FUZZ,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


ODD_VALUES = [
    *("", "0", "1", "2", "-1", "0.5", "1e-12", "1e15", "1e400", ".nan", "100 %", "1,500", "null", "[]", "{}", "[[1]]"),
    *("0 h", "1e-6 min", "1e-9 h", "1e12 h", "0 /h", "1e-15 /h", "1e6 /h", "*a", "&a", "dm", "auto", "d.yaml", "'\\0'"),
]
SIGNS = ":-,#[]{}'\"&*!|>%\t\n \x00\u2028\ufeffя0."


@st.composite
def mutated(draw, texts):
    """With a few lines dropped, doubled, given an odd value or mistyped."""
    lines = draw(texts).split("\n")
    for _ in range(draw(st.integers(1, 2))):
        index = draw(st.integers(0, len(lines) - 1))
        line = lines[index]
        cut = draw(st.integers(0, len(line)))
        odd = f"{line.partition(':')[0]}: {draw(st.sampled_from(ODD_VALUES))}"
        mistyped = line[:cut] + draw(st.sampled_from(SIGNS)) + line[cut + 1 :]
        lines[index] = draw(st.sampled_from([odd, odd, odd, "", f"{line}\n{line}", line[:cut], mistyped]))
    return "\n".join(lines)
