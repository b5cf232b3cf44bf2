"""Numbers that place a row under another: `1.2` under `1`, and `A1A2` under `A1`."""

import re

_LAST_STEP = re.compile(r"(.*\w)\.[0-9]+|([0-9.,-]*[0-9])[,-][0-9]+|((?:[0-9]*[A-ZА-Я]+[0-9]+)+?)-?[A-ZА-Я]+[0-9]+")
_EMPTY_STEPS = re.compile(r"(?<=[0-9])(?:[.,]0+)*\.?$")
_LONGEST = 60


def plain_number(text: str) -> str:
    """`1.`, `1.0` and `1.0.0` are `1`."""
    return _EMPTY_STEPS.sub("", text[:_LONGEST])


def number_above(text: str) -> str:
    """Empty for a number at the top."""
    match = _LAST_STEP.fullmatch(plain_number(text))
    return plain_number(next(filter(None, match.groups()))) if match else ""
