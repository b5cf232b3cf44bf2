"""The words and marks that say what became of a unit."""

import re
from functools import lru_cache
from typing import Literal

from reportgen.description import limits
from reportgen.description.tables.vocabulary import pattern, terms
from reportgen.description.values import words
from reportgen.description.values.numbers import tidy

# `left` is a failure at some age before the time; `interval`, between two bounds.
State = Literal["failed", "running", "left", "interval"]

_ORDER: tuple[State, ...] = ("left", "interval", "failed", "running")
# To some a cross or a plus marks a failure, and to others a unit that still runs.
_YES = (words.YES | {"да"}) - {"+", "x", "х", "on"}
_NO = (words.NO | {"нет"}) - {"-", "off"}
# SurPyval's further codes, in a column where 1 is a running unit.
_CENSORING_CODES: dict[str, State] = {"-1": "left", "2": "interval"}


@lru_cache(maxsize=1024)
def _word(text: str) -> str:
    word = re.sub(r"[.,]0+$", "", tidy(text[: limits.NUMBER_LENGTH]))
    return re.sub(r"(?<=\w)[-_](?=\w)", " ", word).removesuffix(".")


@lru_cache(maxsize=1024)
def state_in_words(text: str) -> State | None:
    return next((state for state in _ORDER if pattern(f"state_{state}").fullmatch(_word(text))), None)


def is_mark(text: str) -> bool:
    """Whether it is some form of yes or no, or a state in words."""
    word = _word(text)
    return word in words.YES | words.NO or word in _YES | _NO or state_in_words(text) is not None


@lru_cache(maxsize=1024)
def state_of(text: str, one_is_failure: bool) -> State | None:
    """Words mean the same under any header; a yes or a 1 means what the header says."""
    word = _word(text)
    if state := state_in_words(text):
        return state
    if word in _YES or word in _NO:
        return "failed" if (word in _YES) == one_is_failure else "running"
    return None if one_is_failure else _CENSORING_CODES.get(word)


def are_ticks(texts: list[str]) -> bool:
    """Whether some cells hold one kind of tick and the rest are empty or dashes, so that a tick is the header's yes."""
    ticks = {_word(text) for text in texts} - {"", "-"}
    return len(ticks) == 1 and ticks <= {"x", "х", "+", "✓", "✔"} and any(_word(text) not in ticks for text in texts)


def one_is_failure_by(header: str) -> bool | None:
    """From a legend in the header, such as `status (0 = failed)`; None without one."""
    for digit, meaning in re.findall(r"\b([01]) ?[=:-] ?([^,;()01]+)", tidy(header[: limits.NUMBER_LENGTH])):
        if (state := state_in_words(meaning.strip())) in ("failed", "running"):
            return bool((state == "failed") == (digit == "1"))
    return None


def is_no_cause(text: str) -> bool:
    return not text or _word(text) in terms("no_cause")


def may_mark_running(cause: str) -> bool:
    """A lone S or C, or a phrase that is not known but speaks of running."""
    return pattern("hint_of_running").search(_word(cause)) is not None and not marks_running(cause)


def marks_running(cause: str) -> bool:
    """Causes are often lettered, so one letter does not."""
    return len(cause) > 1 and state_in_words(cause) == "running"
