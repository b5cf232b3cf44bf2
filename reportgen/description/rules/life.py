"""The rules for a `life`, of a part or of an element of the policy."""

from reportgen.description.models import Life
from reportgen.description.reading import Reading
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

_PARAMETERS = {"dn": ("mean", "cv"), "dm": ("mean", "cv"), "weibull": ("scale", "shape"), "exponential": ("mean",)}
_ALL_PARAMETERS = ("mean", "cv", "scale", "shape")


def check_life(reading: Reading, path: FieldPath, life: Life) -> None:
    stated = [name for name in _ALL_PARAMETERS if getattr(life, name) is not None]
    if reading.given(path, life, "records"):
        for name in stated:
            reading.reject_once((*path, name), Msg("rules.one_of", keys=Join(("records", name))))
    elif life.distribution == "auto":
        reading.reject_once((*path, "distribution"), Msg("rules.auto_needs_records"))
    elif needed := _PARAMETERS.get(life.distribution):
        message = Msg("rules.law_takes", law=life.distribution, keys=Join(needed))
        for name in _ALL_PARAMETERS:
            # A table has a cv column for all its rows, and an exponential life's is 1.
            is_implied = (life.distribution, name, life.cv) == ("exponential", "cv", 1)
            if (name in needed) != (name in stated) and not is_implied:
                reading.reject_once((*path, name), message)
