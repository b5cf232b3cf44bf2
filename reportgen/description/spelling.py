"""Which known word a mistyped one was meant to be."""

import difflib
import re
from collections.abc import Collection

from reportgen.description.reading import shown
from reportgen.language import Join, Msg

_LOOK_ALIKES = str.maketrans("авеікмнорстухѕјп", "abeikmhopctyxsjn")
_SEPARATORS = re.compile(r"[\s_-]+")
_LONGEST_COMPARED = 40
_MOST_LISTED = 20


def as_key(text: str) -> str:
    """`Check time` and `check-time` are `check_time`."""
    return _SEPARATORS.sub("_", text.strip().casefold())


def skeleton(text: str) -> str:
    """The same for words that look the same, whether typed in Latin or Cyrillic letters."""
    return as_key(text).translate(_LOOK_ALIKES)


def looks_alike(first: str, second: str) -> bool:
    """Whether the two differ by their alphabets alone."""
    return skeleton(first) == skeleton(second) and as_key(first) != as_key(second)


def nearest(word: str, known: Collection[str], cutoff: float = 0.6) -> str | None:
    by_skeleton = {skeleton(candidate): candidate for candidate in known}
    bones = skeleton(word)
    if bones in by_skeleton or len(bones) > _LONGEST_COMPARED:
        return by_skeleton.get(bones)
    close = difflib.get_close_matches(bones, by_skeleton, 1, cutoff)
    return by_skeleton[close[0]] if close else None


def advice(word: str, known: Collection[str]) -> Msg:
    meant = nearest(word, known)
    if meant is None:
        listed = [shown(candidate) for candidate in list(known)[:_MOST_LISTED]]
        return Msg("reading.choose_from", known=Join([*listed, "…"] if len(known) > _MOST_LISTED else listed))
    if looks_alike(meant, word):
        return Msg("reading.look_alike", meant=shown(meant))
    return Msg("reading.did_you_mean", meant=shown(meant))
